// A made-up passenger list. Women and small children mostly survive, and a long rule can learn the tickets by heart.
export function passengers(count) {
  let state = 7;
  const draw = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const rows = Array.from({ length: count }, (_, row) => {
    const [sex, age] = [draw() < 0.35 ? 'female' : 'male', 1 + Math.floor(60 * draw())];
    const survived = draw() < (sex === 'female' || age < 9 ? 0.85 : 0.15);
    return [row + 1, survived ? 'yes' : 'no', sex, age, `T${Math.floor(draw() * 1.5 * count)}`].join();
  });
  return ['id,survived,sex,age,ticket', ...rows].join('\n');
}
