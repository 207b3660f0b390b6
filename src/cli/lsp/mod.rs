//! `geosheet lsp`: the language server, on standard input and output.

mod document;
mod positions;

use std::collections::HashMap;

use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use serde_json::{Value, json};

use super::Status;
use crate::diagnostic::{Code, Problem, Result};
use document::Document;

fn broken(error: impl std::fmt::Display) -> Problem {
    Problem::new(Code::File, format!("The talk with the editor broke off: {error}"))
        .help("An editor starts `geosheet lsp` itself. docs/editors.md says how to set one up.")
}

pub fn serve() -> Result<Status> {
    let (connection, threads) = Connection::stdio();
    let capabilities = json!({
        "textDocumentSync": {"openClose": true, "change": 1},
        "hoverProvider": true,
        "completionProvider": {"triggerCharacters": [".", "\\"]},
        "definitionProvider": true,
        "documentFormattingProvider": true,
        "inlayHintProvider": true,
    });
    connection.initialize(capabilities).map_err(broken)?;
    let mut documents: HashMap<String, Document> = HashMap::new();
    let send = |message: Message| connection.sender.send(message).map_err(broken);
    let publish = |uri: &str, diagnostics: Vec<Value>| {
        send(
            Notification::new(
                "textDocument/publishDiagnostics".into(),
                json!({"uri": uri, "diagnostics": diagnostics}),
            )
            .into(),
        )
    };
    for message in &connection.receiver {
        match message {
            Message::Request(request) if connection.handle_shutdown(&request).map_err(broken)? => break,
            Message::Request(request) => send(answer(&mut documents, request).into())?,
            Message::Notification(Notification { method, params }) => {
                let uri = params["textDocument"]["uri"].as_str().unwrap_or("");
                let changed = params["contentChanges"]
                    .as_array()
                    .and_then(|changes| changes.last())
                    .unwrap_or(&params["textDocument"]);
                match (method.as_str(), changed["text"].as_str()) {
                    ("textDocument/didOpen" | "textDocument/didChange", Some(text)) => {
                        documents.entry(uri.into()).or_insert_with(|| Document::new(uri)).change(text)
                    }
                    ("textDocument/didClose", _) if documents.remove(uri).is_some() => publish(uri, Vec::new())?,
                    _ => {}
                }
            }
            Message::Response(_) => {}
        }
        // While keystrokes are waiting, a run would be out of date at once.
        for (uri, document) in documents.iter_mut().filter(|_| connection.receiver.is_empty()) {
            document.news().map(|diagnostics| publish(uri, diagnostics)).transpose()?;
        }
    }
    drop(connection);
    threads.join().map_err(broken).map(|()| Status::Done)
}

fn answer(documents: &mut HashMap<String, Document>, Request { id, method, params }: Request) -> Response {
    let document = params["textDocument"]["uri"].as_str().and_then(|uri| documents.get_mut(uri));
    let asked: fn(&mut Document, &Value) -> Option<Value> = match method.as_str() {
        "textDocument/hover" => Document::hover,
        "textDocument/completion" => Document::completion,
        "textDocument/definition" => Document::definition,
        "textDocument/formatting" => Document::formatting,
        "textDocument/inlayHint" => Document::hints,
        _ => return Response::new_err(id, ErrorCode::MethodNotFound as i32, format!("{method} is not offered")),
    };
    Response::new_ok(id, document.and_then(|document| asked(document, &params)))
}
