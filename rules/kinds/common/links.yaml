# How the rows of a structure are related. rules/mappings/names.yaml says how their names are read.
links:
  structure:
    title: {en: The whole structure, ja: 構造物全体}
    to: [ledger]

  # What is listed, which need not be all there is.
  pier_rows:
    title: {en: The listed piers, ja: 入力された橋脚}
    to: [pier, wall_pier, frame]

  line_rows:
    title: {en: The listed support lines, ja: 入力された支承線}
    to: [support]

  # All there is. A sum over these is unknown while some may be missing.
  piers:
    title: {en: The bridge's piers, ja: 橋のすべての橋脚}
    to: [pier, wall_pier, frame]
    complete_when: of(structure, bridge.has_every_pier)

  supports:
    title: {en: The bridge's support lines, ja: 橋のすべての支承線}
    to: [support]
    complete_when: of(structure, bridge.has_every_line)

  same_pier:
    title: {en: The rows of this pier, ja: 同じ橋脚の行}
    from: [pier, wall_pier, frame]
    to: [pier, wall_pier, frame]
    same: element_id

  carried_by:
    title: {en: The pier beneath, ja: 支持する橋脚}
    from: [support]
    to: [pier, wall_pier, frame]
    by: carried_by

  same_place:
    title: {en: The lines on the same pier or abutment, ja: 同じ橋脚・橋台上の支承線}
    from: [support]
    to: [support]
    same: stands_on

  lines:
    title: {en: The lines on this pier, ja: この橋脚上の支承線}
    from: [pier, wall_pier, frame]
    to: [support]
    naming: stands_on
    complete_when: of(structure, bridge.has_every_line)

  beneath:
    title: {en: The pier that it stands on, ja: 直下の橋脚}
    from: [support]
    to: [pier, wall_pier, frame]
    by: stands_on

  deck:
    title: {en: Its deck, ja: 支持する上部構造}
    from: [support]
    to: [deck]
    by: deck

  deck_lines:
    title: {en: The deck's lines, ja: この連の支承線}
    from: [deck]
    to: [support]
    naming: deck

  same_deck:
    title: {en: The lines of the same deck, ja: 同じ連の支承線}
    from: [support]
    to: [support]
    same: deck
    ordered_by: line_position

  # Without deck rows, lines with one deck_length are taken together. They may be of several like units.
  same_unit:
    title: {en: The lines of girder units of this length, ja: 同じ桁長の連の支承線}
    from: [support]
    to: [support]
    same: girder_unit
    complete_when: of(structure, bridge.has_every_line)

inputs:
  girder_unit:
    title: {en: Lines whose deck_length agrees, ja: deck_length が一致する支承線}
    type: member
    of_kinds: [support]
    from_names: layout

  length_is_unpaired:
    title: {en: No other girder end has its deck_length, ja: 同じ deck_length の桁端が他にない}
    type: boolean
    from_names: layout

  deck:
    title: {en: Deck that the line carries, ja: 支承線が支持する上部構造}
    type: member
    of_kinds: [deck]
    note:
      en: Its member_id. It is needed only on a pier under two girder ends.
      ja: 上部構造の member_id。掛違い部の橋脚上でのみ必要。

  carried_by:
    title: {en: Pier that carries the line, ja: 支承線を支持する橋脚}
    type: member
    of_kinds: [pier, wall_pier, frame]
    aliases: [on_pier, supported_by, 支持橋脚]
    note:
      en: Its member_id or element_id. On an abutment, a blank, A1 or A2.
      ja: 橋脚の member_id または element_id。橋台上では空欄、A1 または A2。

  stands_on:
    title: {en: Pier or abutment that carried_by or the line's name tells, ja: carried_by または名称が示す橋脚・橋台}
    type: member
    of_kinds: [pier, wall_pier, frame]
    from_names: place

  on_an_abutment:
    title: {en: The line stands on an abutment, ja: 橋台上の支承線}
    type: boolean
    from_names: abutment

  name_in_doubt:
    title: {en: Its name may mean another element, ja: 名称が他の部位を指す可能性がある}
    type: boolean
    from_names: doubt
