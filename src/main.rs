fn main() -> std::process::ExitCode {
    geosheet::run_command_line()
}
