# Functions, scopes and flow. The expected values are worked by hand.
check above(2) == 4
fn above(x) = x²

fn shifted(x, by: 1, times: by * 2) = (x + by) * times
check [shifted(1), shifted(1, 2), shifted(1, times: 5), shifted(by: 3, x: 0)] == [4, 12, 10, 18]

fn first_above(xs, limit) {
  for x in xs { if x > limit { return x } }
  -1
}
check first_above([1, 5, 9], 4) == 5 and first_above([], 4) == -1

let count = 10
fn bump() { count = count + 1 }
check bump() == 11 and count == 10

let adders = map(1..3, fn(n) = fn(x) = x + n)
check adders[2](10) == 12

fn outer(n) {
  fn down(k) = if k == 0 { 0 } else { k + down(k - 1) }
  down(n)
}
check outer(100) == 5050

let total = 0
let i = 77
for i in 1..10 {
  if i == 3 { continue }
  if i > 5 { break }
  total = total + i
}
check total == 12 and i == 77
while total > 0 { total = total - 5 }
check total == -3
check len(1..0) == 0 and (0..0.3 step 0.1)[4] == 0.3 and (3..1 step -1) == [3, 2, 1]

sin = sin(30°)
title = 1; step = 2; to = 3; given = 4; logs = 5; m = 6; check = 7
check sin == 0.5 and sin(90°) == 1 and title + step + to + given + logs + m + check == 28

let kept = [1]
let grown = kept
grown = append(grown, grown[1] + 1)
check kept == [1] and grown == [1, 2]
let point = {name: "A", at: [1 m, 2 m]}
point.at[2] = 5 m
check point == {at: [1 m, 5 m], name: "A"}
check false or not (false and 1 / 0 > 0)
