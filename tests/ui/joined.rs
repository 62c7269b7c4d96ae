use static_prime::assert_prime;

const TWO_LINES: &str = "13\n17\n";
// Diffie-Hellman parameters: the prime 65537 and the generator 2.
const DER: &[u8] = b"\x30\x08\x02\x03\x01\x00\x01\x02\x01\x02";
const PEM: &str = "-----BEGIN DH PARAMETERS-----\nMAgCAwEAAQIBAg==\n-----END DH PARAMETERS-----\n";
const G: u8 = 2;

assert_prime!("13 17");
assert_prime!("2^255 - 21", bits = 256);
assert_prime!(hex = "ff:fb:\nA:\n00:07", bits = 16);
assert_prime!(dec = TWO_LINES);
assert_prime!(be_bytes = DER);
assert_prime!(be_bytes = b"\x30\x08\x02\x03\x01\x00\x01\x02\x01\x02");
assert_prime!(be_bytes = PEM.as_bytes());
assert_prime!(hex = PEM);
assert_prime!("-----BEGIN DH PARAMETERS-----");
assert_prime!(G, one_mod = "2 3");

fn main() {}
