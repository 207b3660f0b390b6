//! The editor's messages. They are read even while a sheet runs, so that the server can see what is out of date.

use std::collections::VecDeque;
use std::sync::mpsc::{Receiver, channel};

use lsp_server::{Message, Notification, RequestId};
use serde_json::json;

pub struct Inbox {
    arriving: Receiver<Message>,
    waiting: VecDeque<Message>,
}

impl Inbox {
    pub fn new(mut messages: impl Iterator<Item = Message> + Send + 'static) -> Self {
        let (sender, arriving) = channel();
        std::thread::spawn(move || messages.try_for_each(|message| sender.send(message).ok()));
        Self {
            arriving,
            waiting: VecDeque::new(),
        }
    }

    /// `None` once the editor has gone.
    pub fn next_message(&mut self) -> Option<Message> {
        self.waiting
            .pop_front()
            .or_else(|| self.arriving.recv().ok())
    }

    fn holds(&mut self, is_wanted: impl Fn(&Notification) -> bool) -> bool {
        self.waiting.extend(self.arriving.try_iter());
        self.waiting
            .iter()
            .any(|message| matches!(message, Message::Notification(notice) if is_wanted(notice)))
    }

    pub fn holds_change_of(&mut self, uri: &str) -> bool {
        self.holds(|notice| {
            matches!(
                &*notice.method,
                "textDocument/didChange" | "textDocument/didClose"
            ) && notice.params["textDocument"]["uri"] == uri
        })
    }

    pub fn holds_cancellation_of(&mut self, request: &RequestId) -> bool {
        self.holds(|notice| {
            notice.method == "$/cancelRequest" && notice.params["id"] == json!(request)
        })
    }
}
