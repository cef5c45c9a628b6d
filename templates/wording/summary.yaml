# summary.pdf
title: {en: Seismic Assessment Summary, ja: 耐震照査 総括表}
subject: {en: "{total} structure(s)", ja: "対象 {total} 構造物"}
counts: {en: Results at a glance, ja: 照査結果の概要}
structures: {en: Structures, ja: 構造物数}
members: {en: Members, ja: 部材数}
errors:
  en: "{count} cell(s) or row(s) could not be read or computed. problems.csv lists them."
  ja: "読取りまたは計算のできない箇所が {count} 件ある（問題点の一覧表を参照）。"
ledger_note:
  en: Screening uses ledger facts alone. It says where to look first, and never that a structure is safe.
  ja: スクリーニングは台帳情報のみによる。着手の順序を示すもので、安全性を示すものではない。
priority_list: {en: Priority list, ja: 優先順位}
rank: {en: Rank, ja: 順位}
name: {en: Name, ja: 名称}
more: {en: "The other {count} are in the result tables.", ja: "その他の {count} 構造物は結果一覧表による。"}
measures: {en: Measures and quantities, ja: 補強工法および数量}
elements: {en: Elements, ja: 箇所数}
cost: {en: Cost, ja: 概算工事費}
partly: {en: " (for {count})", ja: "（{count} 箇所分）"}
no_measures: {en: No measure was sized., ja: 仕様を算定した補強はない。}
unsized:
  en: "For {count} ng member(s), nothing in the catalogue works. They need an engineer's design."
  ja: "NG のうち {count} 部材は標準の工法で対応できず、個別の設計を要する。"
foundations: {en: No foundation was checked., ja: 基礎は照査していない。}
surveys: {en: Surveys to commission, ja: 追加調査}
fact: {en: Missing fact, ja: 不足している情報}
settles: {en: Of which it is all that is missing, ja: うち、これのみが不足}
first: {en: Most urgent, ja: 最優先の構造物}
no_surveys: {en: No fact that could change a verdict is missing., ja: 判定に影響する不足情報はない。}
rules: {en: Rules to check against the books first, ja: 優先して原典と照合すべき規則}
resting:
  en: "{recalled} verdict(s) or class(es) rest on a recalled rule, and {policy} on a choice of this tool or the owner."
  ja: "未確認の規則に依存する判定・区分は {recalled} 件、本ツールまたは管理者の設定に依存するものは {policy} 件である。"
verdicts: {en: Verdicts, ja: 判定数}
