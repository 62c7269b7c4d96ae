//! What a `FactorList` keeps, and where it is full.

use super::factor_list::{FactorList, MAX_FACTORS};
use super::tests::number;
use crate::arith::limbs::MAX_LIMBS;
use crate::natural::number::Natural;
use num_bigint::BigUint;
use std::vec::Vec;

fn list_of(numbers: impl IntoIterator<Item = Natural>) -> FactorList {
    let mut list = FactorList::EMPTY;
    numbers.into_iter().for_each(|n| list.insert(&n));
    list
}

/// The least number that has this many limbs.
fn of_limbs(count: usize) -> Natural {
    number(BigUint::from(1u8) << (64 * (count - 1))).value
}

#[test]
fn a_repeated_number_is_listed_once_at_its_first_index() {
    let list = list_of([7, 1 << 64, 2, 7, 2, 1 << 64, 5].map(Natural::from_u128));
    assert_eq!(list.iter().collect::<Vec<_>>(), [7, 1 << 64, 2, 5].map(Natural::from_u128));
    assert_eq!([0, 1, 2, 3].map(|index| list.bits(index)), [3, 65, 2, 3]);
}

#[test]
fn the_least_above_a_floor_is_found_in_any_order() {
    for numbers in [[3, 7, 1 << 64], [1 << 64, 7, 3], [7, 3, 1 << 64], [7, 1 << 64, 3]] {
        let list = list_of(numbers.map(Natural::from_u128));
        for floor in [1, 3, 4, 7, u64::MAX.into(), 1 << 64] {
            let least = numbers.into_iter().filter(|&n| n > floor).min();
            let found = list.least_above(&Natural::from_u128(floor));
            assert_eq!(found, least.map(Natural::from_u128), "{numbers:?} above {floor}");
        }
    }
}

#[test]
fn a_list_overflows_at_one_number_or_one_limb_too_many() {
    let state = |list: FactorList| (list.len, list.overflowed);
    let counting = |count: usize| state(list_of((1..=count as u64).map(Natural::from_u64)));
    assert_eq!(counting(MAX_FACTORS), (MAX_FACTORS, false));
    assert_eq!(counting(MAX_FACTORS + 1), (MAX_FACTORS, true));

    // Each prime of the widest p-1 may leave most of its top limb unused.
    let after_widest = |limbs| state(list_of([of_limbs(MAX_LIMBS), of_limbs(limbs)]));
    assert_eq!(after_widest(MAX_FACTORS), (2, false));
    assert_eq!(after_widest(MAX_FACTORS + 1), (1, true));
}
