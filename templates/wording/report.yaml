# The calculation report.
title: {en: Seismic Assessment Calculations, ja: 耐震照査計算書}
structure: {en: Structure, ja: 構造物}
no_id: {en: (no id), ja: （番号なし）}
member: {en: Member, ja: 部材}
members: {en: Members, ja: 対象部材}
all_members: {en: All, ja: 全部材}
verdict: {en: Verdict, ja: 判定}
separator: {en: ", ", ja: 、}
colon: {en: ": ", ja: ：}

conclusion: {en: Conclusion, ja: 結論}
headline_ng: {en: Retrofit is needed., ja: 補強が必要である。}
headline_ok: {en: Every member passes the checks that were made., ja: 実施した照査をすべての部材が満足する。}
headline_needs_data: {en: No verdict can be given until more is known., ja: データが不足しており、判定できない。}
headline_invalid: {en: No verdict can be given until errors are corrected., ja: 入力または計算に誤りがあり、判定できない。}
headline_out_of_range: {en: No verdict can be given outside the methods' range., ja: 照査手法の適用範囲外であり、判定できない。}
tally: {en: "Of {total} member(s): {counts}.", ja: "照査した {total} 部材の内訳は、{counts}である。"}
tally_item: {en: "{count} {verdict}", ja: "{verdict} {count} 部材"}
rests_on: {en: "The result rests on assumptions or supplied values, listed in section 2.", ja: 本結果は、第2章に示す仮定または直接入力値を前提とする。}
changed_rules:
  en: "The built-in rules were changed for this run: {changes}."
  ja: "本計算では標準の規則を変更している（{changes}）。"
mean_basis:
  en: These are mean strengths without partial factors, for comparison with tests. Do not use them to decide on safety.
  ja: 安全係数を含まない平均強度による計算であり、実験との比較用である。安全性の判断に用いてはならない。
review:
  en: >-
    A qualified engineer must review this report before it is used. It was produced by software, claims compliance
    with no standard, and uses rules that were not checked in an original; the last section lists them.
  ja: 本書はプログラムによる自動計算の結果であり、使用に先立って有資格技術者の確認を要する。基準類への適合を保証するものではなく、原典で確認していない規則（最終章に示す）を含む。
actions: {en: Members that need action, ja: 対策を要する部材}
finding: {en: Finding, ja: 照査結果}
recommendation: {en: Recommendation, ja: 推奨する対策}
exceeds:
  en: "{title}: {demand} against {limit}, ratio {ratio}."
  ja: "{title}：{demand} が {limit} を上回る（照査値 {ratio}）。"
exceeds_nothing:
  en: "{title}: {demand} against {limit}."
  ja: "{title}：{demand} が {limit} を上回る。"
cell: {en: "Row {row}, {column} “{value}”:", ja: "{row} 行目 {column}「{value}」："}
results: {en: Table of results, ja: 照査結果一覧}
demand: {en: Demand, ja: 作用値}
limit: {en: Limit, ja: 限界値}
ratio: {en: Ratio, ja: 照査値}
failure_mode: {en: Failure mode, ja: 破壊モード}
reasons: {en: Reasons for the verdicts, ja: 判定の理由}
reason: {en: Reason, ja: 理由}
otherwise: {en: No earlier row holds., ja: 上位の条件のいずれにも該当しない。}
advisories: {en: Advisories, ja: 留意事項}

conditions: {en: Inputs and assumptions, ja: 照査条件}
inputs: {en: Inputs, ja: 入力値}
item: {en: Item, ja: 項目}
symbol: {en: Symbol, ja: 記号}
unit: {en: Unit, ja: 単位}
value: {en: Value, ja: 値}
source: {en: Source, ja: 出典}
marks:
  en: "* assumed. † supplied in place of the rule's own value. ? needed and not given."
  ja: "* は仮定値、† は計算によらない直接入力値、? は必要だが未入力の値を示す。"
assumptions: {en: Assumptions and supplied values, ja: 仮定および直接入力値}
no_assumptions: {en: None., ja: なし。}
constants: {en: Coefficients and limits, ja: 係数および限界値}
changed: {en: changed, ja: 変更}

checks: {en: Checks, ja: 照査}
not_worked:
  en: "The working of the most critical members follows. The other {count} appear in the tables only; retrofit explain gives their working."
  ja: "条件の厳しい部材について計算過程を示す。その他の {count} 部材は一覧表による（計算過程は retrofit explain で確認できる）。"
mode_and_strength: {en: Failure mode and strength, ja: 破壊モードと耐力}
remedy: {en: Retrofit needed, ja: 必要補強量}
comparison: {en: "{title}: methods compared", ja: "{title}の算定式の比較"}
method: {en: Method, ja: 算定式}
governs: {en: governs, ja: 採用}
holds: {en: "yes", ja: 該当}
holds_not: {en: "no", ja: 非該当}
undecided: {en: undecided, ja: 判定不能}

basis: {en: Limits and sources, ja: 適用上の注意および出典}
not_checked: {en: What was not checked, ja: 照査していない事項}
unattested: {en: Rules not attested in an original, ja: 原典で確認していない規則}
evidence: {en: Evidence, ja: 区分}
rules: {en: Rules, ja: 該当する規則}
bibliography: {en: Sources, ja: 出典}
run: {en: Record of the run, ja: 計算の記録}
created: {en: Date, ja: 計算日時}
program: {en: Program, ja: プログラム}
input_file: {en: Input file, ja: 入力ファイル}
hash_rules: {en: Rules (SHA-256), ja: 規則のハッシュ値}
hash_inputs: {en: Inputs (SHA-256), ja: 入力のハッシュ値}
