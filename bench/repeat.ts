export function repeat(call: () => unknown, times: number): void {
  for (let i = 0; i < times; i++) call();
}

// Once it has seen several calls, V8 inlines none into it. Inlined, a loop can stay in code that is four times as slow.
for (const call of [() => 0, () => 1, () => 2]) repeat(call, 10_000);
