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
            let words = example.split('\'').enumerate().flat_map(|(i, piece)| {
                if i % 2 == 1 { vec![piece] } else { piece.split_whitespace().collect() }
            });
            let words: Vec<_> =
                words.map(|word| if word == "p.cert" { &file } else { word }).collect();
            assert_eq!(run(&words).status, 0, "{example}");
        }
    }
    run(&[]).fails(2, "Usage");
}
