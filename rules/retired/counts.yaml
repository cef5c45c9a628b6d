# Counts that release 0.2 needed to tell where lines stand. Each still has its value, and no rule reads it.
inputs:
  pier_names:
    title: {en: Differently named piers along the bridge, ja: 橋軸方向の入力がある橋脚の名称の数}
    symbol: n_pn
    type: count
    of_kinds: [ledger]
    formula: count(pier_rows, bridge.along)

  line_names:
    title: {en: Differently named support lines, ja: 支承線の名称の数}
    symbol: n_sn
    type: count
    of_kinds: [ledger]
    formula: count(line_rows)

  thrice_ended:
    title: {en: Piers under three girder ends or more, ja: 桁端の支承線が3本以上ある橋脚の数}
    symbol: n_c3
    type: count
    of_kinds: [ledger]
    formula: sum(line_rows, 1 / bridge.ends_here where given(stands_on) and not given(on_an_abutment) and seat.ends_a_span and bridge.ends_here >= 3)

  twice_run:
    title: {en: Piers under two lines of a continuous girder, ja: 中間支点の支承線が2本以上ある橋脚の数}
    symbol: n_c2
    type: count
    of_kinds: [ledger]
    formula: sum(line_rows, 1 / bridge.runs_here where given(stands_on) and not given(on_an_abutment) and seat.is_continuous and bridge.runs_here >= 2)

  ended_and_run:
    title: {en: Piers on which a girder both ends and runs on, ja: 桁端と中間支点の両方がある橋脚の数}
    symbol: n_c1
    type: count
    of_kinds: [ledger]
    formula: sum(line_rows, 1 / bridge.runs_here where given(stands_on) and not given(on_an_abutment) and seat.is_continuous and bridge.ends_here > 0)

  twice_ended_abutments:
    title: {en: Abutments under two girder ends, ja: 桁端の支承線が2本以上ある橋台の数}
    symbol: n_a2
    type: count
    of_kinds: [ledger]
    formula: sum(line_rows, 1 / bridge.ends_here where given(stands_on) and given(on_an_abutment) and seat.ends_a_span and bridge.ends_here >= 2)
