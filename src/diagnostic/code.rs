macro_rules! codes {
    ($($name:ident = $id:literal, $meaning:literal;)*) => {
        /// The kind of a problem. A code keeps its meaning in every release.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Code { $(#[doc = $meaning] $name,)* }

        impl Code {
            /// Each code with its meaning.
            pub const ALL: &[(&str, &str)] = &[$(($id, $meaning),)*];
        }
    };
}

codes! {
    Character = "E101", "A character that the language does not use.";
    Text = "E102", "Text in quotes that is not closed, or has an unknown escape.";
    Number = "E103", "A number that is out of range, or split by spaces.";
    DecimalComma = "E104", "A comma where a decimal point was probably meant.";
    Angle = "E105", "An angle that cannot be read, such as one with 61 minutes.";
    Bracket = "E106", "A bracket without its partner.";
    MissingOperator = "E107", "Two values with no operator between them, or a call without brackets.";
    Equals = "E108", "A single = where a comparison or a named argument was meant.";
    Syntax = "E109", "A statement that does not follow the grammar.";
    Misplaced = "E110", "A statement in a place where it has no meaning.";
    UnknownName = "E201", "A name that has no value.";
    Dimension = "E202", "Angles, lengths and plain numbers mixed wrongly.";
    ForgottenRho = "E203", "A formula that lacks ρ, or has one too many.";
    Kind = "E204", "A value of the wrong kind, such as text for a number.";
    Domain = "E205", "A value for which the operation has no result.";
    Arguments = "E206", "Too many, too few or unknown arguments.";
    Missing = "E207", "An item, field or column that does not exist.";
    Format = "E208", "An unknown format, or one that does not suit the value.";
    Tolerance = "E209", "A comparison by ≈ without a usable tolerance.";
    Convergence = "E210", "Successive approximations that do not settle.";
    Raised = "E211", "A sheet or library function stopped with error(…).";
    Network = "E212", "A network whose points the observations and the datum do not determine.";
    File = "E301", "A file that cannot be read or written, or is not a sheet.";
    Module = "E302", "A module that cannot be found or loaded.";
    Setting = "E303", "A --set or another option that does not fit.";
    Data = "E304", "A data file, or a line or cell of one, that cannot be read.";
    Limit = "E401", "One of the limits on size, depth or rounds was passed.";
    Interrupted = "E402", "The run was stopped with Ctrl-C, or took too long for a live view.";
    Doubtful = "W101", "Something that is allowed, but probably not what was meant.";
    Caution = "W102", "A result to treat with care, such as one outside a method's range.";
}

impl Code {
    pub fn id(self) -> &'static str {
        Self::ALL[self as usize].0
    }

    pub fn is_warning(self) -> bool {
        self.id().starts_with('W')
    }
}
