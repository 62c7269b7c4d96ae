use crate::binary::{finish, run, start};
use crate::support::scratch::ROOT;
use std::fs;

const SAFE: u128 = u128::MAX - 15448;

/// A folder, and the path of a file in it.
fn temporary_path() -> (tempfile::TempDir, String) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("p.cert").display().to_string();
    (folder, path)
}

#[test]
fn what_is_proved_verifies() {
    let (_folder, path) = temporary_path();
    run(&["prove", "2^127 - 1", "-o", &path]).prints(0, "");
    run(&["verify", &path]).prints(0, &format!("{} is prime", i128::MAX));
    run(&["prove", "2^127 - 1"]).prints(0, fs::read_to_string(&path).unwrap().trim_end());
    finish(start(&["verify", "-"]), fs::read(&path).unwrap())
        .prints(0, &format!("{} is prime", i128::MAX));
    run(&["verify", "-"]).fails(2, "stdin: the text is empty");
    run(&["verify", "--safe", &path]).fails(1, "is not prime: 3 divides it");

    run(&["prove", "--safe", &SAFE.to_string(), "-o", &path]).prints(0, "");
    run(&["verify", &path]).prints(0, &format!("{} is prime", SAFE / 2));
    run(&["verify", "--safe", &path]).prints(0, &format!("{SAFE} is a safe prime"));
}

#[test]
fn a_wrong_certificate_is_told_from_a_broken_one() {
    let (_folder, path) = temporary_path();
    let stored = format!("{ROOT}/tests/data/curve25519.cert");
    assert!(run(&["verify", &stored]).stdout.ends_with("819949 is prime\n"));
    let text = fs::read_to_string(stored).unwrap();
    fs::write(&path, text.replacen("819949", "819941", 1)).unwrap();
    run(&["verify", &path]).fails(1, "step 1");
    fs::write(&path, &text[..100]).unwrap();
    run(&["verify", &path]).fails(2, "truncated");
}

#[test]
fn a_failed_or_interrupted_run_leaves_the_folder_as_it_was() {
    let (folder, path) = temporary_path();
    for old in [None, Some("old")] {
        old.inspect(|old| fs::write(&path, old).unwrap());
        run(&["prove", "2^67 - 1", "-o", &path]).fails(1, "193707721 divides it");
        run(&["prove", "--safe", "29", "-o", &path]).fails(1, "29 is not a safe prime");
        run(&["prove", "2^2203 - 1", "-o", &path]).fails(2, "limit of 2,048 bits");
        // The largest prime of 2,048 bits (OEIS A013603), whose proof takes many seconds.
        let mut slow = start(&["prove", "2^2048 - 1557", "-o", &path]);
        std::thread::sleep(std::time::Duration::from_millis(700));
        slow.kill().unwrap();
        assert!(!slow.wait().unwrap().success());
        assert_eq!(fs::read_to_string(&path).ok().as_deref(), old);
        assert_eq!(fs::read_dir(&folder).unwrap().count(), old.iter().len());
    }
    run(&["prove", "7", "-o", &format!("{path}/below")]).fails(2, "cannot write");
}

#[cfg(unix)]
#[test]
fn links_permissions_and_pipes_stay_what_they_are() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let (_folder, path) = temporary_path();
    let link = format!("{path}.link");
    fs::write(&path, "old").unwrap();
    fs::set_permissions(&path, fs::Permissions::from_mode(0o640)).unwrap();
    symlink(&path, &link).unwrap();
    run(&["prove", "7", "-o", &link]).prints(0, "");
    assert_eq!(fs::read_to_string(&path).unwrap(), "7\n");
    assert_eq!(fs::metadata(&path).unwrap().permissions().mode() & 0o777, 0o640);
    run(&["prove", "7", "-o", "/dev/stdout"]).prints(0, "7");
}

#[cfg(unix)]
#[test]
fn a_file_that_the_shell_has_opened_keeps_what_it_held() {
    let (folder, path) = temporary_path();
    for script in [
        "echo a >p.cert; $0 prove 7 -o /dev/stdout >>p.cert; echo b >>p.cert",
        "echo a >p.cert; $0 prove 7 -o /dev/stderr 2>>p.cert; echo b >>p.cert",
        "echo a >p.cert; $0 prove 7 -o /dev/fd/3 3>>p.cert; echo b >>p.cert",
        "echo a >p.cert; ln -s /dev/fd/3 link; $0 prove 7 -o link 3>>p.cert; echo b >>p.cert",
        "{ echo a; $0 prove 7 -o /dev/stdout; echo b; } >p.cert",
    ] {
        let mut shell = std::process::Command::new("sh");
        shell.args(["-ec", script, env!("CARGO_BIN_EXE_static-prime")]).current_dir(&folder);
        assert!(shell.status().unwrap().success());
        assert_eq!(fs::read_to_string(&path).unwrap(), "a\n7\nb\n", "{script}");
    }
}
