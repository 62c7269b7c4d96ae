#[static_prime::field]
struct NoDerive;

fn main() {
    let _ = NoDerive;
}
