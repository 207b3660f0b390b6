// @ts-check
"use strict";

const { LanguageClient } = require("vscode-languageclient/node");

/**
 * @param {import("vscode").ExtensionContext} context
 * @returns {Promise<void>}
 */
exports.activate = function (context) {
  const client = new LanguageClient("geosheet", { command: "geosheet", args: ["lsp"] }, { documentSelector: [{ language: "geosheet" }] });
  context.subscriptions.push(client);
  return client.start();
};
