// A LOTOS protocol of over 600 lines: a relay of hops, each with a sliding window.
export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

const FRAMES = `library NATURAL endlib
type Frames is Natural
  sorts Frames
  opns none : -> Frames
       add : Nat, Frames -> Frames
       size : Frames -> Nat
       drop : Nat, Frames -> Frames
       at : Nat, Frames -> Nat
  eqns forall n, m : Nat, f : Frames
    ofsort Nat
      size (none) = 0;
      size (add (m, f)) = size (f) + 1;
      n == size (f) => at (n, add (m, f)) = m;
      at (n, add (m, f)) = at (n, f);
    ofsort Frames
      drop (n, none) = none;
      n > size (f) => drop (n, add (m, f)) = none;
      drop (n, add (m, f)) = add (m, drop (n, f));
endtype`;

/** Go-back-N over one hop, with processes of its own. */
const hop = (at: number): string => `process Hop${at} [put, get] : noexit :=
  hide send, come, ack, back in
    (Sender [put, send, back] (0, none) ||| Receiver [get, come, ack] (0))
    |[send, come, ack, back]|
    (Data [send, come] ||| Acks [ack, back])
where
  process Sender [put, send, back] (low : Nat, held : Frames) : noexit :=
       [size (held) < 4] ->
         put ?m : Nat [m < 1000];
         Sender [put, send, back] (low, add (m, held))
${range(4)
  .map(
    (k) =>
      `    [] [size (held) > ${k}] ->\n         send !((low + ${k}) mod 8) !at (${k}, held);\n         Sender [put, send, back] (low, held)`,
  )
  .join('\n')}
    [] back ?a : Nat;
       (let done : Nat = ((a + 8) - low) mod 8 in
             [done <= size (held)] -> Sender [put, send, back] (a, drop (done, held))
          [] [done > size (held)] -> Sender [put, send, back] (low, held))
  endproc
  process Receiver [get, come, ack] (wanted : Nat) : noexit :=
       come ?s : Nat ?m : Nat;
       (   [s == wanted] -> get !m; Receiver [get, come, ack] ((s + 1) mod 8)
        [] [s <> wanted] -> Receiver [get, come, ack] (wanted) )
    [] ack !wanted; Receiver [get, come, ack] (wanted)
  endproc
  process Data [send, come] : noexit :=
    send ?s : Nat ?m : Nat;
    (come !s !m; Data [send, come] [] i; Data [send, come])
  endproc
  process Acks [ack, back] : noexit :=
    ack ?a : Nat;
    (back !a; Acks [ack, back] [] i; Acks [ack, back])
  endproc
endproc`;

function relay(hops: number): string {
  const link = (at: number): string => `Hop${at} [l${at}, l${at + 1}]`;
  const chain = range(hops - 1).reduceRight((rest, at) => `${link(at)} |[l${at + 1}]|\n${rest}`, link(hops - 1));
  const inner = range(hops)
    .slice(1)
    .map((at) => `l${at}`);
  return `specification Relay [l0, l${hops}] : noexit\n${FRAMES}\nbehaviour hide ${inner.join(', ')} in\n${chain}\nwhere\n${range(hops).map(hop).join('\n')}\nendspec`;
}

export const PROTOCOL = relay(14);
