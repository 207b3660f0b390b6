//! `serve` and `run --watch`.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::{Value, json};

use crate::support::*;

const SHEET: &str = "given d = 100 m\ngiven k = 7\nx = d * 2\ny = x + 1 m\n";

struct Running(Child, BufReader<ChildStdout>);

impl Running {
    fn start(command: &mut Command) -> Self {
        let mut child = command
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let output = BufReader::new(child.stdout.take().unwrap());
        Self(child, output)
    }

    /// What follows these words in its output.
    fn after(&mut self, words: &str) -> String {
        (&mut self.1)
            .lines()
            .map(Result::unwrap)
            .find_map(|line| Some(line.split_once(words)?.1.to_owned()))
            .unwrap()
    }

    fn port_after(&mut self, words: &str) -> u16 {
        self.after(words)
            .split(['/', '.'])
            .next()
            .unwrap()
            .parse()
            .unwrap()
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = (self.0.kill(), self.0.wait());
    }
}

fn serving() -> (Folder, Running, u16) {
    let folder = Folder::new().with("sheet.geo", SHEET);
    let mut server =
        Running::start(program(folder.0.path()).args(["serve", "sheet.geo", "--port", "0"]));
    let port = server.port_after("127.0.0.1:");
    (folder, server, port)
}

fn request(port: u16, line: &str, headers: &str, body: &str) -> (u16, String) {
    let mut stream = TcpStream::connect(("127.0.0.1", port)).unwrap();
    write!(
        stream,
        "{line} HTTP/1.1\r\n{headers}\r\nContent-Length: {}\r\n\r\n{body}",
        body.len()
    )
    .unwrap();
    let mut reader = BufReader::new(stream);
    let head: Vec<String> = (&mut reader)
        .lines()
        .map(|line| line.unwrap().to_lowercase())
        .take_while(|line| !line.is_empty())
        .collect();
    let length = head
        .iter()
        .find_map(|line| line.strip_prefix("content-length:")?.trim().parse().ok())
        .unwrap();
    let mut answer = String::new();
    reader.take(length).read_to_string(&mut answer).unwrap();
    (head[0][9..12].parse().unwrap(), answer)
}

fn post(port: u16, path: &str, body: Value) -> Value {
    serde_json::from_str(
        &request(
            port,
            &format!("POST {path}"),
            &format!("Host: 127.0.0.1:{port}"),
            &body.to_string(),
        )
        .1,
    )
    .unwrap()
}

#[test]
fn only_the_sheet_is_served_and_only_to_its_own_page() {
    let (_folder, _server, port) = serving();
    let own = format!("Host: localhost:{port}");
    assert_eq!(request(port, "GET /", &own, "").0, 200);
    assert_eq!(
        request(port, "GET /", &format!("Host: other.invalid:{port}"), "").0,
        403
    );
    assert_eq!(
        request(
            port,
            "POST /sheet",
            &format!("{own}\r\nOrigin: http://other.invalid"),
            "{}"
        )
        .0,
        403
    );
    for path in ["/sheet.geo", "/../sheet.geo"] {
        assert_eq!(request(port, &format!("GET {path}"), &own, "").0, 404);
    }
}

#[test]
fn a_query_a_head_request_and_a_host_in_capitals_are_answered() {
    let (_folder, _server, port) = serving();
    let own = format!("Host: LOCALHOST:{port}\r\nConnection: close");
    assert!(request(port, "GET /?x=1", &own, "").1.contains("201 m"));
    assert_eq!(request(port, "HEAD /", &own, ""), (200, String::new()));
}

#[test]
fn a_field_warns_of_a_forgotten_ppm() {
    let (folder, _server, port) = serving();
    let _folder = folder.with("sheet.geo", "given k = 2 ppm\nx = k * 1 km");
    let page =
        |text: &str| post(port, "/sheet", json!({"givens": {"k": text}}))["html"].to_string();
    assert!(page("3").contains("has no unit") && !page("3 ppm").contains("has no unit"));
}

#[test]
fn a_field_is_a_value_and_an_endless_loop_is_cut_off() {
    let (folder, _server, port) = serving();
    let asked = |givens: Value| {
        ["html", "messages"]
            .map(|part| post(port, "/sheet", json!({"givens": givens}))[part].to_string())
    };
    assert!(asked(json!({"d": "21 m"}))[0].contains("43 m"));
    let [html, messages] = asked(json!({"d": "1 m + 1 m"}));
    assert!(
        html.contains("43 m") && messages.contains("E303"),
        "{messages}"
    );
    let _folder = folder.with("sheet.geo", "while true { }");
    let [html, messages] = asked(json!({}));
    assert!(
        html.contains("43 m") && messages.contains("endless loop"),
        "{messages}"
    );
}

#[test]
fn watch_runs_the_sheet_again_when_it_is_saved() {
    let folder = Folder::new().with("sheet.geo", SHEET);
    let mut watcher =
        Running::start(program(folder.0.path()).args(["run", "sheet.geo", "--watch"]));
    assert!(watcher.after("201").starts_with(" m"));
    let _folder = folder.with("sheet.geo", SHEET.replace("100 m", "1500 m"));
    assert!(watcher.after("3001").starts_with(" m"));
}

#[test]
#[ignore = "needs chromium and chromedriver"]
fn the_page_works_in_a_browser() {
    let (folder, _server, port) = serving();
    let mut running = Running::start(Command::new("chromedriver").arg("--port=0"));
    let driver = running.port_after("successfully on port ");
    let options = json!({"args": ["--headless", "--no-sandbox", "--disable-gpu", "--disable-dev-shm-usage", "--disable-background-networking"]});
    let opened = post(
        driver,
        "/session",
        json!({"capabilities": {"alwaysMatch": {"timeouts": {"implicit": 30_000}, "goog:chromeOptions": options}}}),
    );
    let session = format!(
        "/session/{}",
        opened["value"]["sessionId"]
            .as_str()
            .unwrap_or_else(|| panic!("{opened}"))
    );
    let perform = |command: &str, body: Value| {
        post(driver, &format!("{session}/{command}"), body)["value"].clone()
    };
    // The driver waits until the element is there.
    let find = |path: &str| {
        let found = perform("element", json!({"using": "xpath", "value": path}));
        assert!(found["error"].is_null(), "{path}: {found}");
        format!(
            "element/{}",
            found
                .as_object()
                .unwrap()
                .values()
                .next()
                .unwrap()
                .as_str()
                .unwrap()
        )
    };
    perform("url", json!({"url": format!("http://127.0.0.1:{port}/")}));
    // Ctrl-A, the value, Enter.
    perform(
        &(find("//input[@name='d']") + "/value"),
        json!({"text": "\u{e009}a\u{e000}21 m\u{e007}"}),
    );
    perform(
        &(find("//*[@data-row='y'][contains(., '43 m')]") + "/click"),
        json!({}),
    );
    find("//*[@data-row='d'][contains(@class, 'used')]");
    find("//*[@data-row='k'][not(contains(@class, 'used'))]");
    assert_eq!(folder.read("sheet.geo"), SHEET);

    let folder = folder.with("sheet.geo", format!("{SHEET}z = y + 1°\n"));
    find("//*[@id='messages'][contains(., 'sheet.geo:5')]");
    find("//*[@data-row='y'][contains(., '43 m')]");
    let _folder = folder.with("sheet.geo", format!("{SHEET}z = y * 10\n"));
    find("//*[@data-row='z'][contains(., '430 m')]");
    request(
        driver,
        &format!("DELETE {session}"),
        &format!("Host: 127.0.0.1:{driver}"),
        "",
    );
}
