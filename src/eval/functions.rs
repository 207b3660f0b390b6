//! What each function does. As a value, a function holds only its declaration and its number here,
//! so that values need know nothing of trees or of the machine.

use std::collections::HashMap;
use std::rc::Rc;

use super::native::{Body, Native};
use crate::resolve::tree::Function;
use crate::value::{Closure, Declaration, Value};

#[derive(Default)]
pub struct Functions {
    built_in: Vec<&'static Native>,
    written: Vec<Rc<Function>>,
    /// By the address of a function in `written`.
    declarations: HashMap<*const Function, Rc<Declaration>>,
}

impl Functions {
    /// What the name of a built-in stands for.
    pub fn value_of(&mut self, native: &'static Native) -> Value {
        if let Body::Constant(make) = native.body {
            return make();
        }
        self.built_in.push(native);
        Value::Native(Rc::new(Declaration {
            number: self.built_in.len() - 1,
            signature: native.signature(),
            doc: None,
        }))
    }

    pub fn declare(&mut self, function: &Rc<Function>) -> Rc<Declaration> {
        let declaration = self
            .declarations
            .entry(Rc::as_ptr(function))
            .or_insert_with(|| {
                self.written.push(function.clone());
                Rc::new(Declaration {
                    number: self.written.len() - 1,
                    signature: function.signature.clone(),
                    doc: function.doc.clone(),
                })
            });
        declaration.clone()
    }

    #[inline(always)]
    pub fn built_in(&self, declaration: &Declaration) -> &'static Native {
        self.built_in[declaration.number]
    }

    #[inline(always)]
    pub fn written(&self, closure: &Closure) -> &Rc<Function> {
        &self.written[closure.function.number]
    }
}
