# A bridge that is said to have hinges within its spans must list them.
pack: bridge
applies_to: [ledger]
rules:
  hinges_listed:
    title: {en: The hinges of a Gerber bridge are listed, ja: ゲルバー部の支承線の入力}
    applies_when: is_bridge
    requires: not stated(is_gerber) or hinge_lines > 0
    needs: [hinge_lines]
    note:
      en: The bridge is said to have Gerber girders, but no support line has on_a_hinge, so a suspended span may fall unseen.
      ja: ゲルバー桁の橋とされているが on_a_hinge の支承線がなく、吊桁の落橋に対する安全性が分からない。
    source: {ref: tool}
    evidence: policy

statements:
  unlisted_hinges:
    column: reason
    sentence: 11
    first_of:
      - {when: not bridge.hinges_listed, en: "said to be a Gerber bridge, but no hinge is listed", ja: ゲルバー橋とされているがゲルバー部の支承線の入力なし}
  hinges_step:
    column: next_step
    sentence: 15
    first_of:
      - {when: not bridge.hinges_listed, en: list each hinge as a support line with on_a_hinge, ja: ゲルバー部を on_a_hinge の支承線として入力}
