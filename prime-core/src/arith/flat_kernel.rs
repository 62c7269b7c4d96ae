//! The products of the flat ring, written out on local variables for each number of digits.
//!
//! A kernel has a row for each digit `x` of `a`. It takes `x * b` from the columns, which so hold
//! the negative of the sum, and then the multiple of n that clears the lowest column.

/// The lowest digit of `$x`. A named mask would cost a lookup each time.
macro_rules! digit {
    ($x:expr) => {
        $x & 0x0fff_ffff_ffff_ffff
    };
}

/// Defines a method for `FlatRing::product` on the digits with these indices, from the top down,
/// and with these zeros above them. Its rows are `unrolled`, which saves a fifth of the time, or
/// `looped`, which keeps the code, and so the cold build, linear in the digits.
macro_rules! kernel {
    // Each level of the macro's recursion adds the variables of one digit, which hygiene keeps
    // apart from the others.
    ($rows:ident $name:ident $zeros:tt [$index:tt $($lower:tt)*] $([$($down:tt)*] $($up:tt)*)?) => {
        kernel!($rows $name $zeros [$($lower)*] [$($($down)*)? ($index b t)]
            (x b c n t) $($($up)*)?);
    };
    ($rows:ident $name:ident [$($zero:tt)*] []
        $down:tt $(($x:ident $b:ident $c:ident $n:ident $t:ident))+) => {
        #[inline]
        const fn $name(
            &self,
            a: &FlatDigits,
            b: &FlatDigits,
            c: Option<&FlatDigits>,
            cross_factor: i128,
        ) -> FlatDigits {
            let Self { digits: [$($n,)+ ..], inverse, top_digit, .. } = *self;
            let [$($b,)+ ..] = b.0;
            $(let mut $b = $b as i128; let mut $t = 0;)+
            let is_square = cross_factor > 1;
            if is_square {
                $($b *= cross_factor;)+
            }
            $rows!(a is_square inverse $down [$($x)+] [$($b)+] [$($t)+] [$($n)+]);
            if let Some(&Limbs([$($c,)+ ..])) = c {
                $($t += $c as i128;)+
            }
            let mut sum = 0;
            let mut product = [$({ sum = (sum >> 60) - $t; digit!(sum) as u64 },)+ $($zero),*];
            if sum < 0 {
                let [$($t,)+ ..] = product;
                sum = 0;
                product = [
                    $({ sum = (sum >> 60) + $t as i128 + $n; digit!(sum) as u64 },)+
                    $($zero),*
                ];
            }
            if digit!(sum) < top_digit {
                Limbs(product)
            } else {
                self.add(Limbs(product), FlatDigits::ZERO)
            }
        }
    };
}

macro_rules! unrolled {
    ($a:ident $is_square:ident $inverse:ident $down:tt [$($x:ident)+] $b:tt $t:tt $n:tt) => {
        let [$($x,)+ ..] = $a.0;
        $(let $x = $x as i128;)+
        if $is_square {
            unrolled!(@ [] [$($x)+] $b $t $inverse $n);
        } else {
            unrolled!(@ product [$($x)+] $b $t $inverse $n);
        }
    };
    (@ $kind:tt [] $($rest:tt)+) => {};
    (@ product [$x:ident $($a:ident)*] [$($b:ident)+] $($rest:tt)+) => {
        unrolled!(@row [$(($x * $b))+] [product [$($a)*] [$($b)+]] $($rest)+);
    };
    (@ [$($skipped:tt)*] [$x:ident $($a:ident)*] [$diagonal:ident $($b:ident)*] $($rest:tt)+) => {
        unrolled!(@row [$($skipped)* (($x * $diagonal) >> 1) $(($x * $b))*]
            [[$($skipped)* ()] [$($a)*] [$($b)*]] $($rest)+);
    };
    // After its row, the variable of the lowest column goes to the top.
    (
        @row [($($p0:expr)?) ($($p1:expr)?) $(($($p:expr)?))+] [$($next:tt)+]
            [$t0:ident $t1:ident $($t:ident)+]
        $inverse:ident [$n0:ident $n1:ident $($n:ident)+]
    ) => {
        $($t0 -= $p0;)?
        let q = digit!(digit!($t0) * $inverse);
        $t1 += (($t0 - q * $n0) >> 60) - q * $n1 $(- $p1)?;
        $($t -= q * $n $(+ $p)?;)+
        $t0 = 0;
        unrolled!(@ $($next)+ [$t1 $($t)+ $t0] $inverse [$n0 $n1 $($n)+]);
    };
}

macro_rules! looped {
    (
        $a:ident $is_square:ident $inverse:ident [($last:tt $($top:tt)+) $($down:tt)+] $x:tt $b:tt
        [$t0:ident $($t:ident)+] [$n0:ident $($n:ident)+]
    ) => {
        let (mut row, no_diagonal) = (0, if $is_square { 0 } else { usize::MAX });
        while row <= $last {
            let x = $a.0[row] as i128;
            take_row!(x { row | no_diagonal } [] [($last $($top)+) $($down)+]);
            let q = digit!(digit!($t0) * $inverse);
            shift_down!(q (($t0 - q * $n0) >> 60) $t0 $($t $n)+);
            row += 1;
        }
    };
}

/// Takes `x * b` from the columns, which are given from the top down. If `$diagonal` is the index
/// of one, that takes half, and those below it nothing. One jump leads into the row, since a test
/// at each digit would cost too much.
macro_rules! take_row {
    ($x:ident $diagonal:tt [$($arms:tt)*] [($index:tt $b:ident $t:ident)]) => {
        match $diagonal { $($arms)* $index => $t -= ($x * $b) >> 1, _ => $t -= $x * $b }
    };
    ($x:ident $diagonal:tt [$($arms:tt)*] [($index:tt $b:ident $t:ident) $($lower:tt)+]) => {
        'done: {
            take_row!($x $diagonal [$($arms)* $index => { $t -= ($x * $b) >> 1; break 'done }]
                [$($lower)+]);
            $t -= $x * $b;
        }
    };
}

/// Moves each column down by one, less `q` times its digit of n. The lowest takes the `$carry`.
macro_rules! shift_down {
    ($q:ident $(($($carry:tt)+))? $below:ident) => { $below = 0; };
    ($q:ident $(($($carry:tt)+))? $below:ident $t:ident $n:ident $($above:ident)*) => {
        $below = $t - $q * $n $(+ ($($carry)+))?;
        shift_down!($q $t $($above)*);
    };
}
