//! Stops a run that would not end by itself, or would overflow the thread's stack.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::diagnostic::{Code, Problem, Result, Span};
use crate::limits;
use crate::message::Message;

pub struct Guard {
    /// An address near the start of the thread's stack.
    stack_origin: usize,
    /// How far from there calls may go.
    call_stack_bytes: usize,
    interrupt: Option<Interrupt>,
    /// The rounds after which a loop is taken to be endless.
    pub most_rounds: u64,
}

struct Interrupt {
    flag: Arc<AtomicBool>,
    reason: Message,
}

#[inline(always)]
fn stack_address() -> usize {
    let marker = 0u8;
    std::ptr::from_ref(&marker).addr()
}

impl Guard {
    pub fn new(call_stack_bytes: usize) -> Self {
        Self {
            stack_origin: stack_address(),
            call_stack_bytes,
            interrupt: None,
            most_rounds: limits::LOOP_ROUNDS,
        }
    }

    /// Lets loops run until the flag is raised.
    pub fn make_interruptible(&mut self, flag: Arc<AtomicBool>, reason: Message) {
        self.interrupt = Some(Interrupt { flag, reason });
        self.most_rounds = u64::MAX;
    }

    /// The reason to stop, once the flag is raised.
    #[inline(always)]
    pub fn interruption(&self) -> Option<&Message> {
        let Interrupt { flag, reason } = self.interrupt.as_ref()?;
        flag.load(Ordering::Relaxed).then_some(reason)
    }

    #[inline]
    pub fn check_interrupt(&self, span: Span) -> Result<()> {
        match self.interruption() {
            Some(reason) => Err(Problem::new(Code::Interrupted, reason.clone()).at(span)),
            None => Ok(()),
        }
    }

    /// Whether one more call may be made inside this many.
    #[inline(always)]
    pub fn has_room_for_call(&self, depth: usize) -> bool {
        depth < limits::CALL_DEPTH
            && self.stack_origin.abs_diff(stack_address()) <= self.call_stack_bytes
    }
}
