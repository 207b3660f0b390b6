//! `run --each`: the sheet solved for every line of a data file, on all cores, in constant memory and in order.

mod sink;

use std::collections::HashSet;
use std::path::Path;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread;

use indicatif::{ProgressBar, ProgressStyle};

use super::output::{Destination, Format};
use super::{Status, terminal};
use crate::builtins::LIBRARY;
use crate::bulk::plan::Plan;
use crate::bulk::worker::{Counts, Remark, Solved, Worker};
use crate::data::table::{self, Batch, TableFile};
use crate::diagnostic::{Code, Diagnostic, Problem, Result, count};
use crate::eval::Prepared;
use crate::host::Disk;
use crate::limits;
use crate::message::message;
use crate::render::export::no_point_columns;
use crate::render::records::{Encoder, PointColumns, Syntax};
use crate::render::workbook::Workbook;
use crate::sheet::{Entry, Table};
use sink::Sink;

pub struct Job<'a> {
    pub path: &'a Path,
    pub source: &'a str,
    pub settings: &'a [(String, String)],
    pub data: &'a Path,
    pub options: table::Options,
    pub columns: &'a [String],
    pub destination: &'a Destination,
}

impl Job<'_> {
    fn prepare(&self) -> std::result::Result<Prepared, Vec<Diagnostic>> {
        Prepared::new(
            &LIBRARY,
            Arc::new(Disk),
            self.path,
            self.source,
            self.settings,
        )
    }

    pub fn perform(&self) -> Result<Status> {
        let (destination, format) = (
            self.destination,
            self.destination.stated_format()?.unwrap_or(Format::Csv),
        );
        destination.spare(self.data)?;
        // A run with the sheet's own givens shows what kind of value each given and row has.
        let probed = self.prepare().and_then(|mut sheet| match sheet.solve() {
            Ok(()) => Ok(sheet),
            Err(problem) => Err(vec![sheet.diagnostic(problem)]),
        });
        let Ok(mut sheet) = probed.inspect_err(|diagnostics| terminal::report_all(diagnostics))
        else {
            return Ok(Status::Error);
        };
        sheet.doubts().for_each(|doubt| terminal::report(&doubt));
        sheet
            .inputs()
            .iter()
            .try_for_each(|input| destination.spare(input))?;
        let file = TableFile::open(&Disk, self.data, &self.options)?;
        let (mut plan, heading) = (
            Plan::new(&sheet, &file, self.columns, self.settings)?,
            sheet.take_sheet(),
        );
        plan.find_coordinates(&file, &destination.point, format == Format::Geojson);
        plan.notes
            .iter()
            .cloned()
            .for_each(|note| terminal::report(&note.into()));
        for entry in &heading.entries {
            if let Entry::Remark(text) = entry {
                terminal::say(&format!("{}\n", text.english()));
            }
        }
        let (names, dims) = plan.names_and_dims();
        let encoder = match format {
            Format::Csv => Some(Encoder {
                syntax: Syntax::Csv,
                headings: plan.headings.clone(),
            }),
            Format::Json => Some(Encoder {
                syntax: Syntax::Json,
                headings: names.clone(),
            }),
            Format::Geojson => {
                let point = PointColumns::find(&names, &dims, &destination.point)
                    .ok_or_else(no_point_columns)?;
                Some(Encoder {
                    syntax: Syntax::GeoJson(point),
                    headings: names.clone(),
                })
            }
            _ => None,
        };
        let mut sink = match &encoder {
            Some(encoder) => Sink::stream(encoder, destination)?,
            None if format == Format::Xlsx => {
                let mut workbook = Box::<Workbook>::default();
                workbook.add_worksheet("answers", &plan.headings)?;
                Sink::Workbook(workbook)
            }
            None => Sink::Form(Table {
                columns: names,
                ..Table::default()
            }),
        };
        let converts_inputs = !matches!(format, Format::Csv | Format::Xlsx);
        let worker = || {
            Some(Worker::new(
                self.prepare().ok()?,
                &plan,
                encoder.as_ref(),
                converts_inputs,
            ))
        };
        let counts = self.stream(file, &worker, &mut sink)?;
        sink.finish(heading, destination)?;
        Ok(self.summary(counts))
    }

    /// Batches are dealt to the threads in turn and collected in the same turn, which keeps their order.
    fn stream<'a>(
        &self,
        mut file: TableFile,
        worker: &(dyn Fn() -> Option<Worker<'a>> + Sync),
        sink: &mut Sink<'_>,
    ) -> Result<Counts> {
        let bar = file
            .progress()
            .1
            .map_or_else(ProgressBar::no_length, ProgressBar::new);
        bar.set_style(
            ProgressStyle::with_template("{wide_bar} {percent}%  {msg}")
                .unwrap_or_else(|_| ProgressStyle::default_bar()),
        );
        let result = thread::scope(|scope| {
            let (mut dealt, mut collected): (Vec<SyncSender<Batch>>, Vec<Receiver<Solved>>) =
                Default::default();
            for _ in 0..thread::available_parallelism()
                .map_or(1, usize::from)
                .min(32)
            {
                let ((to_worker, batches), (answers, from_worker)) =
                    (sync_channel(2), sync_channel(2));
                let work = move || {
                    worker().and_then(|mut worker| {
                        batches
                            .iter()
                            .try_for_each(|batch| answers.send(worker.solve(&batch)).ok())
                    })
                };
                thread::Builder::new()
                    .stack_size(limits::STACK_BYTES)
                    .spawn_scoped(scope, work)
                    .map_err(super::cannot_start)?;
                dealt.push(to_worker);
                collected.push(from_worker);
            }
            let bar = &bar;
            let reading = scope.spawn(move || {
                for worker in dealt.iter().cycle() {
                    if file
                        .next_batch()?
                        .is_none_or(|batch| worker.send(batch).is_err())
                    {
                        break;
                    }
                    bar.set_position(file.progress().0);
                }
                Ok(file.warnings())
            });
            let (mut total, mut told) = (Counts::default(), Told::default());
            for mut solved in collected
                .iter()
                .cycle()
                .map_while(|worker| worker.recv().ok())
            {
                let Counts {
                    lines,
                    errors,
                    failures,
                    warnings,
                } = solved.counts;
                total = Counts {
                    lines: total.lines + lines,
                    errors: total.errors + errors,
                    failures: total.failures + failures,
                    warnings: total.warnings + warnings,
                };
                solved
                    .remarks
                    .drain(..)
                    .for_each(|(line, remark)| told.tell(self.data, line, remark, bar));
                bar.set_message(count(total.lines as usize, "line"));
                if !sink.take(solved, self.destination)? {
                    break;
                }
            }
            drop(collected);
            reading
                .join()
                .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
                .map(|doubts| (total, doubts))
        });
        bar.finish_and_clear();
        let (total, doubts) = result?;
        doubts
            .into_iter()
            .for_each(|doubt| terminal::report(&Problem::new(Code::Doubtful, doubt).into()));
        Ok(total)
    }

    fn summary(&self, counts: Counts) -> Status {
        let kinds = [
            (
                counts.errors,
                "could not be solved, and the results are left empty",
            ),
            (counts.failures, "failed a control"),
            (counts.warnings, "gave a warning"),
        ];
        for (number, what) in kinds.into_iter().filter(|(number, _)| *number > 0) {
            let capped = if number > limits::REPORTED_ERRORS as u64 {
                " Only the first are listed."
            } else {
                ""
            };
            terminal::say(&format!(
                "{number} of {} {what}.{capped}\n",
                count(counts.lines as usize, "line")
            ));
        }
        if counts.lines == 0 {
            terminal::report(
                &Problem::new(
                    Code::Doubtful,
                    message!("cli-no-lines-under-header", data = self.data.display()),
                )
                .into(),
            );
        }
        if counts.errors > 0 {
            Status::Error
        } else if counts.failures > 0 {
            Status::ControlFailed
        } else {
            Status::Done
        }
    }
}

/// How much has been said, so that a bad file does not flood the terminal.
#[derive(Default)]
struct Told {
    counts: [usize; 3],
    has_drawn: bool,
    warnings: Vec<String>,
    doubts: HashSet<usize>,
}

impl Told {
    fn tell(&mut self, data: &Path, line: u64, remark: Remark, bar: &ProgressBar) {
        let (kind, text) = match &remark {
            Remark::Unreadable(fault) => (0, fault.clone()),
            Remark::Error(diagnostic) => (0, format!(": {diagnostic}")),
            Remark::FailedControl(control) => (1, format!(": a control failed: {control}")),
            Remark::Doubt(index, warning) => {
                if self.doubts.insert(*index) {
                    bar.suspend(|| terminal::report(&warning.clone().into()));
                }
                return;
            }
            Remark::Warning(text) if self.warnings.contains(text) => return,
            Remark::Warning(text) => (2, format!(": warning: {text}")),
        };
        self.counts[kind] += 1;
        if self.counts[kind] > limits::REPORTED_ERRORS {
            return;
        }
        bar.suspend(|| {
            terminal::say(&format!("{}, line {line}{text}\n", data.display()));
            match remark {
                Remark::Error(diagnostic) if !std::mem::replace(&mut self.has_drawn, true) => {
                    terminal::report(&diagnostic)
                }
                Remark::Warning(text) => self.warnings.push(text),
                _ => {}
            }
        });
    }
}
