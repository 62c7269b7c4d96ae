//! Other formats are named, with the shell line that the manual has and CI runs.

use crate::binary::{finish, run, start};
use crate::support::scratch::ROOT;
use std::fs;

#[test]
fn another_format_gets_its_name_and_no_verdict() {
    let block = format!("    00:{}\n    ff:ff:ff\n", "ff:".repeat(14));
    let row = format!("20240101000000 2 6 100 2047 2 {}\n", "F".repeat(512));
    let manual = fs::read_to_string(format!("{ROOT}/docs/command.md")).unwrap();
    let folder = tempfile::tempdir().unwrap();
    let file = format!("@{}", folder.path().join("n").display());
    for (contents, name) in [
        (row.clone().into_bytes(), "OpenSSH's moduli"),
        (
            format!("# Time Type Tests Tries Size Generator Modulus\n{row}").into(),
            "OpenSSH's moduli",
        ),
        (format!("{block}A:   \n{block}").into(), "the text that openssl prints"),
        (format!("{block}A:    0\n").into(), "the text that openssl prints"),
        (
            format!("EC-Parameters: (256 bit)\r\nField Type: prime-field\r\nPrime:\r\n{block}")
                .into(),
            "the text that openssl prints",
        ),
        (b"-----BEGIN DH PARAMETERS-----\nMAgCAwEAAQIBAg==\n".into(), "PEM"),
        (b"\x30\x08\x02\x03\x01\x00\x01\x02\x01\x02".into(), "DER"),
        ([&[0x30, 0x81, 200][..], &[2; 200]].concat(), "DER"),
        ([&[0x30, 0x82, 1, 10][..], &[2; 266]].concat(), "DER"),
    ] {
        fs::write(&file[1..], &contents).unwrap();
        for options in [&["check"][..], &["check", "--hex"], &["factor", "--hex"]] {
            for refused in
                [finish(start(options), contents.clone()), run(&[options, &[&file]].concat())]
            {
                refused.fails(2, &format!("this looks like {name}; "));
                let line = refused.stderr.lines().last().unwrap().trim();
                assert!(manual.contains(&line.replace("FILE", "\"$file\"")), "{line}");
            }
        }
    }
}
