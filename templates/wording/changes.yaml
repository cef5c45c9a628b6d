# What changed between two runs, in the app's results.
against: {en: Compared with, ja: 比較する実行}
nothing: {en: None, ja: 比較しない}
comparing: {en: Comparing the runs…, ja: 実行を比較しています…}
title: {en: "Changes from the run of {run}", ja: "{run} の実行からの変化"}
is_later: {en: "That run is the later one.", ja: 比較先のほうが新しい実行です。}
files: {en: Files, ja: ファイル}
file_added: {en: "{name} (added)", ja: "{name}（追加）"}
file_removed: {en: "{name} (removed)", ja: "{name}（削除）"}
file_changed: {en: "{name} (changed)", ja: "{name}（変更）"}
entered: {en: "What was entered for {name}", ja: "{name} の画面での入力"}
same_files: {en: No change, ja: 変更なし}
other_rules: {en: The rules or their sign-offs differ., ja: 規則またはその照合記録が異なります。}
unknown_files:
  en: Whether a mapping or an overlay was edited is not on record.
  ja: 列の対応やオーバーレイの内容が変わったかどうかは記録がありません。
structures: {en: Structures, ja: 構造物}
same_results: {en: "No class, verdict, measure or rank has changed.", ja: 区分・判定・対策・順位に変化はありません。}
count_own: {en: "{count:,} changed", ja: "変化あり {count:,} 件"}
count_screening: {en: "Class {count:,}", ja: "区分 {count:,}"}
count_verdict: {en: "Verdict {count:,}", ja: "判定 {count:,}"}
count_measure: {en: "Measure {count:,}", ja: "対策 {count:,}"}
count_priority: {en: "Rank {count:,}", ja: "順位 {count:,}"}
count_added: {en: "New {count:,}", ja: "追加 {count:,}"}
count_displaced: {en: "{count:,} of them moved in rank only because others did.", ja: "うち {count:,} 件は、他の構造物の変化で順位だけが動きました。"}
gone: {en: "No longer listed: {count:,}", ja: "一覧からなくなった構造物 {count:,} 件"}
and_more: {en: "and {count:,} more", ja: "ほか {count:,} 件"}
screening: {en: "Class: {was} → {now}", ja: "区分：{was} → {now}"}
verdict: {en: "Verdict: {was} → {now}", ja: "判定：{was} → {now}"}
priority: {en: "Rank: {was} → {now}", ja: "順位：{was} → {now}"}
measure: {en: Its measures changed, ja: 対策が変化}
added: {en: New in this run, ja: この実行で追加}
between: {en: "; ", ja: ／}
member_measure: {en: "{member}: {was} → {now}", ja: "{member}：{was} → {now}"}
no_measure: {en: no sized measure, ja: 補強案なし}
why: {en: "Why?", ja: 原因を調べる}
seeking: {en: Finding the cause…, ja: 原因を調べています…}
displaced: {en: "Its own data and the rules are the same. Other structures moved its rank.", ja: この構造物のデータと規則は同じで、他の構造物の変化で順位が動きました。}
cause: {en: "Cause: {category} “{name}” ({detail}). It moved: {aspects}", ja: "原因：{category}「{name}」（{detail}）。影響：{aspects}"}
no_cause: {en: No single cause was found., ja: 原因を特定できませんでした。}
