# The column `to_confirm` of structures.csv, which records.csv lists: the records that contradict each other or are in doubt.
statements:
  confirm_performance:
    column: to_confirm
    sentence: 10
    first_of:
      - {when: screening.performance_unexplained, en: "the performance is recorded as met, but no work or assessment is", ja: 耐震性能は満足とされているが対策・照査の記録がない}
      - {when: screening.work_without_performance, en: "the piers are retrofitted, but the bridge is below performance 3", ja: 橋脚は対策済だが耐震性能3未満とされている}
      - {when: screening.excused, en: piers from before 1980 on a key route need no work, ja: 重要な路線の古い橋脚が対策不要とされている}
  confirm_culvert:
    column: to_confirm
    sentence: 10
    first_of:
      - {when: screening.culvert_with_seats, en: "work against unseating is outstanding on a culvert, which has no seats", ja: 支承のない溝橋で落橋防止対策が未了とされている}
  confirm_spans:
    column: to_confirm
    sentence: 10
    first_of:
      - {when: screening.piers_on_one_span, en: piers are recorded on a single span, ja: 単径間だが橋脚の記録がある}
      - {when: screening.span_in_doubt, en: "one span is recorded for {bridge_length} m", ja: "橋長 {bridge_length} m で単径間とされている"}
  confirm_age:
    column: to_confirm
    sentence: 10
    first_of:
      - {when: screening.older_year_noted, en: "a remark is older than the bridge: {year_noted:cell}", ja: "架設年より古い記載がある：{year_noted:cell}"}
      - {when: screening.code_too_new and screening.before_1996 and screening.sizeable, en: the edition is later than the year built, ja: 適用基準が架設年より新しい}
  confirm_class:
    column: to_confirm
    sentence: 10
    first_of:
      - {when: screening.key_route_class_a, en: a bridge on or over a key route is in class A, ja: 重要な路線に関わる橋がA種とされている}
  confirm_ground:
    column: to_confirm
    sentence: 10
    first_of:
      - {when: screening.log_contradicts, en: "the ground is said not to liquefy, but its log does", ja: 液状化のおそれなしとされているが柱状図は液状化する}
  confirm_cell:
    column: to_confirm
    sentence: 10
    first_of:
      - {when: given(unread_cell), en: "a cell was not read: {unread_cell:cell}", ja: "読めない記載がある：{unread_cell:cell}"}
