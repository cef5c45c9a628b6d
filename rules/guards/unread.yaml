# A column whose header was not recognised may hold what a default or an assumption stands in for.
pack: unread
applies_to: [wall_section, pier, wall_pier, shear_wall, pile_head, support, column, frame, foundation]
inputs:
  lookalike_column:
    title: {en: A column that was not read resembles a blank input, ja: 空欄の入力項目に似た、読み込んでいない列}
    type: boolean
    from_members: lookalike

rules:
  columns:
    title: {en: No input was left unread, ja: 入力項目の読み落としの有無}
    applies_when: given(lookalike_column)
    requires: not lookalike_column
    note:
      en: A column that was not read resembles an input that is blank. Correct its header, or fill in the input. problems.csv names it.
      ja: 読み込んでいない列が、空欄の入力項目に似ている。見出しを直すか、その入力項目を記入すること。列名は問題の一覧に示す。
    measure_assumes:
      en: Any measure is sized without the column that was not read.
      ja: 補強量は、読み込んでいない列の値を用いずに求めた。
    source: {ref: tool}
    evidence: policy
