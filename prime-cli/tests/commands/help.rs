use crate::binary::run;

#[test]
fn each_command_shows_an_example_that_works() {
    let (folder, help) = (tempfile::tempdir().unwrap(), run(&["--help"]).stdout);
    let file = folder.path().join("p.cert").display().to_string();
    let examples = |help: &str| -> Vec<String> {
        help.lines()
            .filter_map(|line| line.strip_prefix("  static-prime "))
            .map(String::from)
            .collect()
    };
    for command in ["check", "factor", "prove", "verify", "field", "find"] {
        let shown = [examples(&help), examples(&run(&[command, "--help"]).stdout)].concat();
        let shown: Vec<_> = shown.iter().filter(|example| example.starts_with(command)).collect();
        assert_eq!(shown.len(), 2, "{command}");
        for example in shown {
            // Every other piece is in quotes.
            let words = example.split('"').enumerate().flat_map(|(i, piece)| {
                if i % 2 == 1 { vec![piece] } else { piece.split_whitespace().collect() }
            });
            let words: Vec<_> =
                words.map(|word| if word == "p.cert" { &file } else { word }).collect();
            assert_eq!(run(&words).status, 0, "{example}");
        }
    }
    run(&[]).fails(2, "Usage");
}

/// These are the arguments that cmd.exe makes of `'2^17'` and of `'2^255 - 19'`.
#[test]
fn single_quotes_get_a_hint_that_works() {
    for arguments in [
        &["find", "--bits", "60", "--one-mod", "'217'"][..],
        &["check", "'2255", "-", "19'"],
        &["field", "'2255", "-", "19'"],
    ] {
        let refused = run(arguments);
        refused.fails(2, "cmd.exe does not take as a quote; write double quotes");
        let suggested = refused.stderr.rsplit('"').nth(1).unwrap();
        assert!(run(&["check", suggested]).stdout.contains("819949 is a probable prime"));
    }
    assert!(!run(&["check", "x"]).stderr.contains("cmd.exe"));
    run(&["check", "2**17-1"]).prints(0, "131071 is prime");
}
