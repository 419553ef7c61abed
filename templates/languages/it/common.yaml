# Italian, machine-translated from en.yaml, which explains the format.
locale: it_IT
compass: {n: N, s: S, e: E, w: O, north: Nord, south: Sud}
time:
  solar: Tempo vero locale
  zone: Tempo vero del fuso {zone}
  mean: Tempo medio locale
  clock: Ora civile · {zone}
