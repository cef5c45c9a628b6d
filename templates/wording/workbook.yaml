sheet_structures: {en: Overview, ja: 構造物一覧}
sheet_members: {en: Members, ja: 部材}
sheet_measures: {en: Measures, ja: 対策}
sheet_records: {en: Records, ja: 確認を要する記録}
sheet_surveys: {en: Surveys, ja: 追加調査}
sheet_problems: {en: Problems, ja: 入力の問題}
sheet_shares: {en: Shares, ja: 荷重の分担}
sheet_columns: {en: Columns, ja: 柱の余裕度}
sheet_column_totals: {en: Column totals, ja: 柱の集計}
"yes": {en: "yes", ja: 該当}
"no": {en: "no", ja: 非該当}
severity_error: {en: Error, ja: エラー}
severity_warning: {en: Warning, ja: 警告}
severity_skipped: {en: Skipped, ja: 読み飛ばし}

column_priority: {en: Rank, ja: 優先順位}
column_structure_id: {en: Structure, ja: 構造物番号}
column_name: {en: Name, ja: 名称}
column_outcome: {en: Result, ja: 結果}
column_reason: {en: Reason, ja: 理由}
column_next_step: {en: Next step, ja: 次の対応}
column_route: {en: Route, ja: 路線}
column_office: {en: Office, ja: 管理事務所}
column_year: {en: Year built, ja: 架設年}
column_year_built: {en: Year built, ja: 架設年}
column_screening: {en: Screening class, ja: スクリーニング区分}
column_verdict: {en: Verdict, ja: 判定}
column_members_verdict: {en: Verdict of the listed members, ja: 入力された部材の判定}
column_recommendation: {en: Recommendation, ja: 対策}
column_needs: {en: Measures, ja: 必要な対策}
column_governing_member: {en: Governing member, ja: 支配部材}
column_damage_chance: {en: "Chance of major damage in 30 years, coarse [%]", ja: "30年間の大被害確率（概算） [%]"}
column_not_checked: {en: Not checked, ja: 照査していない範囲}
column_to_confirm: {en: Record to confirm, ja: 確認する内容}
column_element_id: {en: Element, ja: 部位番号}
column_rank: {en: Rank, ja: 順位}
column_margin: {en: Margin, ja: せん断余裕度}
column_margin_limit: {en: Margin required, ja: 余裕度の下限}
column_columns: {en: Columns and frames, ja: 柱・ラーメンの数}
column_short_of_margin: {en: Short of the margin, ja: 余裕度不足}
column_ng: {en: NG, ja: NG}
column_undecided: {en: Undecided, ja: 未判定}
column_ok: {en: OK, ja: OK}
column_member_id: {en: Member, ja: 部材番号}
column_kind: {en: Kind, ja: 種別}
column_failure_mode: {en: Failure mode, ja: 破壊モード}
column_lateral_strength: {en: "Strength at first failure [kN]", ja: "最初に破壊するときの水平力 [kN]"}
column_utilisation: {en: Ratio, ja: 照査値}
column_governing_rule: {en: Governing check, ja: 支配する照査}
column_missing: {en: Missing inputs, ja: 不足する入力}
column_utilisation_after: {en: Ratio after, ja: 補強後の照査値}
column_failure_mode_after: {en: Failure mode after, ja: 補強後の破壊モード}
column_cost: {en: Cost, ja: 概算費用}
column_foundation_ratio: {en: Demand on the foundation over its limit, ja: 補強後の基礎の照査比}
column_moment_rise: {en: "Base moment, times that as built (greatest of the element)", ja: 基部の曲げ耐力の倍率（部位の最大）}
column_specification_ja: {en: Specification, ja: 仕様}
column_title_ja: {en: Missing fact, ja: 不足している情報}
column_structures: {en: Structures, ja: 構造物数}
column_settles_alone: {en: Of which it is all that is missing, ja: うち、これのみが不足}
column_first_structure: {en: Most urgent, ja: 最優先の構造物}
column_severity: {en: Severity, ja: 区分}
column_file: {en: File, ja: ファイル}
column_sheet: {en: Sheet, ja: シート}
column_row: {en: Row, ja: 行}
column_column: {en: Column, ja: 列}
column_value: {en: Value, ja: 値}
column_problem_ja: {en: Problem, ja: 内容}
