//! Elements and their attributes.

use roxmltree::Node;

use super::Reader;
use crate::diagnostic::{Code, Problem, Result, Span, excerpt};
use crate::message::{Message, message};

pub(super) fn elements<'a, 'b>(parent: Node<'a, 'b>) -> impl Iterator<Item = Node<'a, 'b>> {
    parent.children().filter(Node::is_element)
}

pub(super) fn word<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    node.attribute(name)
        .map(str::trim)
        .filter(|word| !word.is_empty())
}

pub(super) fn finite(text: &str) -> Option<f64> {
    text.parse().ok().filter(|number: &f64| number.abs() < 1e15)
}

impl<'a> Reader<'a> {
    pub(super) fn refusal(&self, node: Node<'_, '_>, message: Message) -> Problem {
        Problem::new(Code::Data, message).at(Span::new(self.file, node.range()))
    }

    pub(super) fn unsupported(&self, node: Node<'_, '_>) -> Problem {
        self.refusal(
            node,
            message!(
                "data-gama-unknown-element",
                element = excerpt(node.tag_name().name())
            ),
        )
    }

    /// Whatever stands where it is not read may be an observation that has lost a bracket.
    pub(super) fn check_content(&self, node: Node<'_, '_>) -> Result<()> {
        let name = node.tag_name().name();
        let holds_text = matches!(name, "description" | "cov-mat");
        let holds_elements = matches!(
            name,
            "gama-local"
                | "network"
                | "points-observations"
                | "obs"
                | "height-differences"
                | "vectors"
                | "coordinates"
        );
        for child in node.children() {
            let text = child.text().unwrap_or("").trim();
            if child.is_element() && !holds_elements {
                let inner = excerpt(child.tag_name().name());
                return Err(self
                    .refusal(
                        child,
                        message!("data-gama-misplaced-element", inner, outer = name),
                    )
                    .help(message!("data-gama-misplaced-element-help", outer = name)));
            } else if child.is_text() && !holds_text && !text.is_empty() {
                let (range, source) = (child.range(), child.document().input_text());
                let start = range.end - source[range.clone()].trim_start().len();
                let end = start
                    + source[start..range.end]
                        .lines()
                        .next()
                        .unwrap_or("")
                        .trim_end()
                        .len();
                return Err(Problem::new(
                    Code::Data,
                    message!("data-gama-stray-text", element = name, text = excerpt(text)),
                )
                .at(Span::new(self.file, start..end))
                .help(message!("data-gama-stray-text-help")));
            }
        }
        Ok(())
    }

    /// Refuses other attributes than these, and content that the element cannot have.
    pub(super) fn allow(&self, node: Node<'_, '_>, known: &str) -> Result<()> {
        self.check_content(node)?;
        match node.attributes().find(|own| {
            own.namespace().is_none()
                && own.name() != "extern"
                && !known.split(' ').any(|name| name == own.name())
        }) {
            Some(odd) => Err(self.refusal(
                node,
                message!(
                    "data-gama-unknown-attribute",
                    attribute = excerpt(odd.name()),
                    element = node.tag_name().name()
                ),
            )),
            None => Ok(()),
        }
    }

    pub(super) fn number(&self, node: Node<'_, '_>, name: &str) -> Result<Option<f64>> {
        word(node, name)
            .map(|text| {
                finite(text).ok_or_else(|| {
                    self.refusal(
                        node,
                        message!(
                            "data-gama-not-a-number",
                            attribute = name,
                            text = excerpt(text)
                        ),
                    )
                    .help(message!("data-gama-not-a-number-help"))
                })
            })
            .transpose()
    }

    pub(super) fn needed<T>(&self, node: Node<'_, '_>, name: &str, value: Option<T>) -> Result<T> {
        value.ok_or_else(|| {
            self.refusal(
                node,
                message!(
                    "data-gama-missing-attribute",
                    element = node.tag_name().name(),
                    attribute = name
                ),
            )
        })
    }

    pub(super) fn choice(
        &self,
        node: Node<'a, '_>,
        name: &str,
        choices: &[&'a str],
    ) -> Result<&'a str> {
        let chosen = word(node, name).unwrap_or(choices[0]);
        choices.contains(&chosen).then_some(chosen).ok_or_else(|| {
            self.refusal(
                node,
                message!(
                    "data-gama-unknown-choice",
                    attribute = name,
                    chosen = excerpt(chosen)
                ),
            )
            .help(message!(
                "data-gama-unknown-choice-help",
                choices = choices.join(", ")
            ))
        })
    }
}
