//! A throwaway crate that depends on this one, for what only a real build shows.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

/// The checkout. The command's tests are a folder further down.
pub const ROOT: &str = match option_env!("CARGO_BIN_EXE_static-prime") {
    Some(_) => concat!(env!("CARGO_MANIFEST_DIR"), "/.."),
    None => env!("CARGO_MANIFEST_DIR"),
};

const PROGRAM: &str = if cfg!(windows) { "program.exe" } else { "program" };

/// The `main` of `panics_by_line`.
const RUN_ALL: &str = r#"fn main() {
    std::panic::set_hook(Box::new(|_| {}));
    let mut messages = String::new();
    for function in ALL {
        let thread = std::thread::Builder::new().stack_size(2 << 20).spawn(function).unwrap();
        if let Err(panic) = thread.join() {
            let text = panic.downcast_ref::<&str>().copied();
            messages += text.unwrap_or_else(|| panic.downcast_ref::<String>().unwrap());
        }
        messages.push('\0');
    }
    std::fs::write("panics", messages).unwrap();
}"#;

pub struct Scratch {
    folder: PathBuf,
    edition: &'static str,
}

/// The arguments that give rustc the dependencies of a scratch crate, which cargo builds once.
///
/// Cargo runs one build at a time in a target folder, so the tests would else wait for each other.
static DEPENDENCIES: LazyLock<Vec<String>> = LazyLock::new(|| {
    let scratch = Scratch::new("dependencies");
    scratch.write("src/main.rs", "fn main() {}");
    let output = scratch.cargo_command(&["build", "--offline", "--message-format=json"]).output();
    let output = output.unwrap();
    let report = String::from_utf8(output.stdout).unwrap();
    assert!(output.status.success(), "{report}{}", String::from_utf8_lossy(&output.stderr));
    let library = |name| {
        let is_it = |text: &&str| text.contains(&format!("lib{name}-")) && text.ends_with("rlib");
        // JSON doubles the backslashes of a path on Windows.
        PathBuf::from(report.split('"').find(is_it).unwrap().replace(r"\\", r"\"))
    };
    let link = |name| format!("--extern={name}={}", library(name).display());
    let search = format!("-Ldependency={}", library("static_prime").parent().unwrap().display());
    vec![link("static_prime"), link("hex_literal"), search]
});

/// Runs a command, which must succeed and say nothing. The error holds what it said.
fn run(command: &mut Command) -> Result<(), String> {
    let output = command.output().unwrap();
    let messages = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    if output.status.success() && messages.is_empty() { Ok(()) } else { Err(messages) }
}

impl Scratch {
    pub fn new(name: &str) -> Self {
        Self::in_edition(name, "2024")
    }

    pub fn in_edition(name: &str, edition: &'static str) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        let features = if cfg!(feature = "proof") { r#""proof""# } else { "" };
        let manifest = format!(
            "[package]\nname = \"{name}\"\nedition = \"{edition}\"\n[workspace]\n\
             [dependencies]\nstatic-prime = {{ path = '{ROOT}', features = [{features}] }}\n\
             hex-literal = \"1\"\n[profile.dev]\ndebug = false\nincremental = false\n"
        );
        let scratch = Self { folder, edition };
        scratch.write("Cargo.toml", manifest);
        // The same versions as the tests, which are then already downloaded.
        scratch.write("Cargo.lock", fs::read(Path::new(ROOT).join("Cargo.lock")).unwrap());
        scratch
    }

    /// Adds a line to the dependencies that `cargo` sees. The tests must depend on that crate too,
    /// so that it is already downloaded.
    pub fn depend_on(&self, line: &str) {
        let manifest = fs::read_to_string(self.folder.join("Cargo.toml")).unwrap();
        self.write(
            "Cargo.toml",
            manifest.replace("[profile.dev]", &format!("{line}\n[profile.dev]")),
        );
    }

    pub fn write(&self, path: &str, contents: impl AsRef<[u8]>) {
        let path = self.folder.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    /// Builds this `main.rs`. The error holds the compiler's messages; a warning is one too.
    pub fn build(&self, source: &str) -> Result<(), String> {
        self.build_with_manifest_dir(source, &self.folder)
    }

    pub fn build_with_manifest_dir(&self, source: &str, folder: &Path) -> Result<(), String> {
        self.write("src/main.rs", source);
        run(Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()))
            .args(["src/main.rs", "-o", PROGRAM, "--edition", self.edition])
            .args(&*DEPENDENCIES)
            .env("CARGO_MANIFEST_DIR", folder)
            .current_dir(&self.folder))
    }

    pub fn build_items(&self, items: &str) -> Result<(), String> {
        self.build(&format!("#![allow(unused)]\nuse static_prime::*;\n{items}\nfn main() {{}}\n"))
    }

    /// Builds one item a line, and gives the errors that point at each.
    #[track_caller]
    pub fn errors_by_line(&self, items: &[String]) -> Vec<String> {
        let messages = self.build_items(&items.join("\n")).err().unwrap_or_default();
        assert!(!messages.contains("taking a long time"), "{messages}");
        let mut errors = vec![String::new(); items.len()];
        for error in messages.split("\n\n") {
            for location in error.split("--> src/main.rs:").skip(1).take(1) {
                errors[location.split(':').next().unwrap().parse::<usize>().unwrap() - 3] += error;
            }
        }
        assert_eq!(messages.is_empty(), errors.concat().is_empty(), "{messages}");
        errors
    }

    /// Asserts that just the items marked `false` have an error.
    #[track_caller]
    pub fn builds_only(&self, cases: &[(String, bool)]) {
        let items: Vec<_> = cases.iter().map(|(item, _)| item.clone()).collect();
        let misjudged = cases
            .iter()
            .zip(self.errors_by_line(&items))
            .filter(|((_, builds), error)| *builds != error.is_empty());
        let report: Vec<_> = misjudged
            .map(|((item, builds), error)| format!("must build: {builds}\n{item}\n{error}"))
            .collect();
        assert!(report.is_empty(), "{}", report.join("\n\n"));
    }

    /// Runs each line of statements, unoptimized and with a test thread's stack of 2 MiB. Gives the
    /// message of its panic, or nothing.
    #[track_caller]
    pub fn panics_by_line(&self, lines: &[String]) -> Vec<String> {
        let functions: Vec<_> = lines.iter().map(|line| format!("|| {{ {line} }},")).collect();
        let head = "#![allow(unused)]\nuse static_prime::*; const ALL: &[fn()] = &[";
        assert_eq!(self.build(&format!("{head}\n{}\n];\n{RUN_ALL}", functions.join("\n"))), Ok(()));
        assert_eq!(run(Command::new(self.folder.join(PROGRAM)).current_dir(&self.folder)), Ok(()));
        let messages = fs::read_to_string(self.folder.join("panics")).unwrap();
        messages.split_terminator('\0').map(String::from).collect()
    }

    /// Runs cargo, which must succeed and say nothing.
    pub fn cargo(&self, arguments: &[&str]) -> Result<(), String> {
        run(&mut self.cargo_command(arguments))
    }

    fn cargo_command(&self, arguments: &[&str]) -> Command {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(arguments).current_dir(&self.folder).envs([
            ("CARGO_TERM_QUIET", "true"),
            ("CARGO_TERM_COLOR", "never"),
            ("CARGO_TARGET_DIR", "../target"),
        ]);
        cargo
    }

    /// Asserts that the items give one error, which has this text.
    #[track_caller]
    pub fn refuses(&self, items: &str, text: &str) {
        let messages = self.build_items(items).expect_err(items);
        assert!(
            messages.contains(text) && messages.contains("due to 1 previous error"),
            "{messages}"
        );
        assert!(!messages.contains("taking a long time"), "{messages}");
    }
}
