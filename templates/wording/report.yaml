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

headline_ng: {en: Retrofit is needed., ja: 補強が必要である。}
headline_ok: {en: Every member passes the checks that were made., ja: 実施した照査をすべての部材が満足する。}
headline_needs_data: {en: No verdict can be given until more is known., ja: データが不足しており、判定できない。}
headline_invalid: {en: No verdict can be given until errors are corrected., ja: 入力または計算に誤りがあり、判定できない。}
headline_out_of_range: {en: No verdict can be given outside the methods' range., ja: 照査手法の適用範囲外であり、判定できない。}
tally: {en: "Members checked: {total} ({counts}).", ja: "照査した {total} 部材の内訳は、{counts}である。"}
tally_item: {en: "{count} {verdict}", ja: "{verdict} {count} 部材"}
rests_on: {en: "The result rests on assumptions or supplied values, listed with the inputs.", ja: 本結果は、照査条件に示す仮定または直接入力値を前提とする。}
doubtful_forces:
  en: The analysis that gave the forces has warnings, or was for screening only. Read its report before relying on this result.
  ja: 断面力を求めた解析は、警告を伴うか簡易法によるものである。本結果を用いる前に解析の報告書を確認すること。
changed_rules:
  en: "The built-in rules were changed for this run: {changes}."
  ja: "本計算では標準の規則を変更している（{changes}）。"
mean_basis:
  en: These are mean strengths without partial factors, for comparison with tests. Do not use them to decide on safety.
  ja: 安全係数を含まない平均強度による計算であり、実験との比較用である。安全性の判断に用いてはならない。
review:
  en: >-
    A qualified engineer must review this report before it is used. It was produced by software, claims compliance
    with no standard, and uses rules that were not checked in an original; its last chapter counts them.
  ja: 本書はプログラムによる自動計算の結果であり、使用に先立って有資格技術者の確認を要する。基準類への適合を保証するものではなく、原典で確認していない規則（計算書の最終章に示す）を含む。
finding: {en: Finding, ja: 照査結果}
recommendation: {en: Recommendation, ja: 推奨する対策}
exceeds:
  en: "{title}: {demand} against {limit}, ratio {ratio}."
  ja: "{title}：{demand} が {limit} を上回る（照査値 {ratio}）。"
exceeds_nothing:
  en: "{title}: {demand} against {limit}."
  ja: "{title}：{demand} が {limit} を上回る。"
cell: {en: "Row {row}, {column} “{value}”:", ja: "{row} 行目 {column}「{value}」："}
blank_cell: {en: "Row {row}, {column}:", ja: "{row} 行目 {column}："}
whole_row: {en: "Row {row}:", ja: "{row} 行目："}
over_ranges: {en: "{verdict} over the ranges", ja: "{verdict}（範囲内の全試算点）"}
results: {en: Table of results, ja: 照査結果一覧}
demand: {en: Demand, ja: 作用値}
ratio: {en: Ratio, ja: 照査値}
failure_mode: {en: Failure mode, ja: 破壊モード}
reasons: {en: Why members are accepted, ja: OK とした理由}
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
changed: {en: changed, ja: 変更}

checks: {en: Checks, ja: 照査}
not_worked:
  en: "The most critical members are worked out here. For the other {count}, see the app's results, index.html or the explain command."
  ja: "条件の厳しい部材について計算過程を示す。その他の {count} 部材は、アプリの結果の画面、index.html または explain コマンドで確認できる。"
method: {en: Method, ja: 算定式}
governs: {en: governs, ja: 採用}

basis: {en: "Evidence, sources and record", ja: 根拠・出典・計算の記録}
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
hash_inputs: {en: This structure's inputs (SHA-256), ja: 本構造物の入力のハッシュ値}

author: {en: Prepared by, ja: 作成}
checker: {en: Checked by, ja: 照査}
approver: {en: Approved by, ja: 承認}
signed_name: {en: Name, ja: 氏名}
signed_date: {en: Date, ja: 日付}
contents: {en: Contents, ja: 目次}
missing: {en: "Not given: {titles}.", ja: "次の入力がない：{titles}。"}
check: {en: Check, ja: 照査項目}
utilisation: {en: Utilisation (demand over limit), ja: 照査値（作用値／限界値）}
path: {en: "Path to the decision: {member}", ja: "判定の流れ：{member}"}
sections_note:
  en: To scale, in mm. Bars known only as an area are drawn as one strip or circle of that area.
  ja: 寸法は mm。断面積のみが与えられた鉄筋は、同じ面積の帯または円で示す。
load_direction: {en: load, ja: 荷重方向}
analysis: {en: "The design forces come from this analysis:", ja: 設計断面力は次の解析による。}

measures: {en: Choice of measure, ja: 補強工法の選定}
measure: {en: Measure, ja: 工法}
outcome_chosen: {en: chosen, ja: 採用}
outcome_ruled_out: {en: ruled out, ja: 適用不可}
outcome_unbuildable: {en: ruled out, ja: 適用不可}
outcome_falls_short: {en: falls short, ja: 性能不足}
outcome_unproven: {en: unproven, ja: 確認不能}
comparison_of_measures: {en: Measures that work, ja: 工法比較表}
measure_chosen:
  en: "The lightest size that passes. With the next lighter ({size}), {gap}."
  ja: "照査を満足する最小の仕様である。1段階軽い仕様（{size}）では、{gap}。"
measure_falls_short:
  en: "No size passes. With the one that comes closest ({size}), {gap}."
  ja: "いずれの仕様も照査を満足しない。最も近い仕様（{size}）でも、{gap}。"
measure_unproven:
  en: No size can be shown to pass, as a check lacks data or is out of its range.
  ja: データ不足または適用範囲外の照査があり、いずれの仕様も効果を確認できない。
measure_ruled_out: {en: "Ruled out: {obstacle}.", ja: "「{obstacle}」に該当するため適用できない。"}
measure_unbuildable: {en: "No size meets this: {obstacle}.", ja: "「{obstacle}」を満たす仕様がない。"}
measure_present: {en: The member has this measure already., ja: 同じ補強が施工済みである。}
gap: {en: "{member} fails in “{title}” at {ratio}", ja: "{member} が「{title}」を満たさない（照査値 {ratio}）"}
gap_plain: {en: "{member} does not pass “{title}”", ja: "{member} が「{title}」を満たさない"}
with_rise: {en: "{size} (base moment ×{rise})", ja: "{size}（基部の曲げ耐力 {rise} 倍）"}
overloads:
  en: "{works}, under which the foundation needs an engineer's review (demand {ratio} times its limit)"
  ja: "{works}、基礎は要検討（作用が限界値の {ratio} 倍）"
drawn_in: {en: "Once the other measures are built: {works}", ja: "他の部位の補強後に必要：{works}"}
drawn_in_alone:
  en: "It fails once the other measures are built, and no measure was found for it."
  ja: "他の部位の補強後に照査を満たさなくなるが、適用できる対策がない。"
closest:
  en: "Nothing usual works. The closest is {size}, which fails “{title}” at {ratio}."
  ja: "標準の工法では満足しない。最も近い {size} でも「{title}」の照査値は {ratio} である。"
closest_plain:
  en: "Nothing usual works. The closest is {size}, which fails “{title}”."
  ja: "標準の工法では満足しない。最も近い {size} でも「{title}」を満たさない。"
limited_by: {en: " Other sizes do not meet: {limits}.", ja: "ほかの仕様は「{limits}」を満たさない。"}
passes_at:
  en: " It passes with a superstructure weight of {weight} kN, which isolation, dampers or load sharing may reach."
  ja: "免震化・ダンパー・反力分散などで上部構造の分担重量を {weight} kN にできれば満足する。"
nothing_works:
  en: Nothing in the catalogue can be shown to work, so an engineer must design the measure.
  ja: 標準の工法では照査を満足することを確認できないため、技術者による個別の設計を要する。
size: {en: Size, ja: 仕様}
quantities: {en: Quantities, ja: 数量}
before: {en: Before, ja: 補強前}
after: {en: After, ja: 補強後}
change: {en: Change, ja: 増減}
displacement: {en: Displacement (mm), ja: 水平変位 (mm)}
load: {en: Lateral load (kN), ja: 水平力 (kN)}
inertia_force: {en: Inertia force, ja: 慣性力}
section_after: {en: "Section with the measure: {member}", ja: "補強後の断面：{member}"}
railway_record: {en: "Summary of the checks: {name}", ja: "照査結果の総括：{name}"}
mechanism: {en: "Mechanism, in mm: {member}", ja: "崩壊機構（mm）：{member}"}
mechanism_after: {en: "Mechanism with the measure: {member}", ja: "補強後の崩壊機構：{member}"}
curve_caption: {en: "Capacity up to the allowable displacement: {member}", ja: "許容変位までの水平力－変位関係：{member}"}
stays_brittle:
  en: "{member} passes, but would still fail in shear under a larger force."
  ja: "{member} は照査を満足するが、補強後も想定を超える作用ではせん断破壊する。"
foundation: {en: What the foundation must take, ja: 基礎に伝わる作用の増加}
bearing_slices: {en: The ground at the foundation, ja: 基礎に接する地盤の定数}
foundation_holds:
  en: The foundation was judged again under the strengthened pier, and carries it.
  ja: 補強後の橋脚に対して基礎を再照査し、満足することを確認した。
foundation_overloaded:
  en: >-
    The foundation was judged again under the strengthened pier, and falls short. An engineer must decide whether to
    accept that or to strengthen the foundation.
  ja: 補強後の橋脚に対して基礎を再照査した結果、満足しない。許容するか基礎を補強するかは技術者の判断を要する。
foundation_note:
  en: The foundation was not checked. It must take the moment and the weight after the retrofit.
  ja: 基礎は照査していない。補強後の曲げ耐力および重量に対して別途照査すること。

cautions: {en: Cautions and further surveys, ja: 留意事項および追加調査}
surveys: {en: Further surveys, ja: 追加調査を要する事項}
priority: {en: Screening and priority, ja: スクリーニングおよび優先度}
screening: {en: Screening, ja: スクリーニング区分}
facts: {en: Recorded facts, ja: 構造物の記録}
rule_book: {en: Rule Book, ja: 照査規則集}
in_other_cases: {en: otherwise, ja: 上記以外}
list_separator: {en: "; ", ja: 、}
in_unit: {en: " ({unit})", ja: "（{unit}）"}
headline_members_pass:
  en: The listed members pass, but the structure has no verdict yet.
  ja: 入力された部材はすべて照査を満足するが、構造物全体の判定はできない。
still_needed: {en: "Before the whole bridge can be OK:", ja: 橋全体を OK とするには、次の解消が必要である。}
within:
  en: "{title}: {demand} within {limit}, ratio {ratio}."
  ja: "{title}：{demand} は {limit} 以下（照査値 {ratio}）。"
also_fails: {en: "Also fails: {titles}.", ja: "ほかに満たさない照査：{titles}。"}
results_chapter: {en: Results, ja: 照査結果}
results_note: {en: "A check shows its demand, its limit and their ratio.", ja: 照査の欄は、作用値と限界値、およびその比（照査値）を示す。}
design_record: {en: "Design record (設計調書): {name}", ja: "設計調書 橋脚躯体（地震時保有水平耐力法）：{name}"}
by_given_forces: {en: By the given forces, ja: 有（入力断面力）}
dynamic_check: {en: Check by dynamic analysis, ja: 動的解析による照査の有無}
not_made: {en: Not made, ja: 無}
governing_check: {en: Check that governs, ja: 決定要因}
height_caption:
  en: "{member}: elevation in mm, and the inertia force against the ultimate moment and the highway shear capacity without load reversals"
  ja: "{member}：側面図（mm）と、慣性力による断面力・終局曲げモーメント・せん断耐力（繰返しの影響を除く）の高さ方向の分布"
curves_caption:
  en: "{member}: moment and curvature at cracking, first yield and the ultimate state; the spectrum, with the pier's period"
  ja: "{member}：M－φ 関係（ひび割れ・初降伏・終局）と、水平震度のスペクトル上の固有周期"
rejected: {en: Measures not taken, ja: 不採用の工法}
working: {en: Calculation, ja: 計算過程}
working_note:
  en: >-
    The numbers in a formula are those of the underlined value. [1] is a source in the last chapter, followed by how
    well the rule is attested. A further subscript 0 marks an earlier value of the same symbol, as before a jacket.
  ja: 式に代入した数値は、下線を付した値のものである。[1] は最終章の出典番号で、規則の確認区分を併記する。添字 0 を加えた記号は、同じ記号の補正前または補強前の値を表す。
as_above:
  en: A quantity without a formula is worked out as above. One that is left out has the same value as above.
  ja: 式を示さない量は前の表と同じ式により、省略した量は前の表と同じ値である。
quantity: {en: Quantity and formula, ja: 項目および計算式}
other_checks: {en: Other checks and results, ja: その他の照査および結果}
comparisons: {en: Other methods compared, ja: 算定式の比較}
points: {en: Priority, ja: 優先度}
evidence_of: {en: "Evidence for the verdict of {member}", ja: "{member} の判定の根拠"}
rule_count: {en: Rules, ja: 規則の数}
sensitivity:
  en: The highest ratio is {ratio}. Each unverified rule's result was made {error} lower and higher, and the member checked again. These moved it most.
  ja: 最大の照査値は {ratio} である。原典で確認していない規則の値を1つずつ {error} 増減して再照査し、影響の大きい順に示す。
html_instead:
  en: "Reports were written as HTML, which a browser prints, as the Pango library is missing. For PDFs: {command}"
  ja: "Pango ライブラリがないため、計算書は HTML で出力しました。ブラウザーで印刷できます。PDF が必要な場合：{command}"
no_pdf:
  en: "no PDF was made, as the Pango library is missing. Install it with: {command}"
  ja: "Pango ライブラリがないため PDF を作成できません。次の方法でインストールしてください：{command}"
no_font_folder:
  en: "no PDF was made, as its font cannot be loaded from the temporary folder {folder}. Set TMPDIR to a folder whose path is all ASCII."
  ja: "一時フォルダー {folder} からフォントを読み込めないため PDF を作成できません。環境変数 TMPDIR に、パスが半角英数字だけのフォルダーを指定してください。"
foreign_asset: {en: "a report may use only its own assets. {error}", ja: "計算書は外部のファイルを参照できません。{error}"}
other_version: {en: "the worker has retrofit {theirs}, not {ours}", ja: "ワーカーの retrofit が {ours} ではなく {theirs} です"}
the_rest: {en: The others, ja: その他}
no_rule_covers: {en: "Not covered by any rule: {parts}.", ja: "次の事項は照査の対象外である：{parts}。"}

design: {en: Design conditions, ja: 設計条件}
units: {en: Girder units, ja: 上部構造の諸元}
units_note:
  en: F is fixed, M movable, E elastic and H hinged. The weight per length and the periods are derived. A unit that an abutment holds has no period along the bridge, and a simple span none across it.
  ja: F は固定、M は可動、E は弾性、H はヒンジ。単位長さあたりの重量と固有周期は計算値である。橋台に固定された連の橋軸方向と、単純桁の橋軸直角方向の固有周期は求めない。
girder_unit: {en: Unit, ja: 連}
shares: {en: What each support line takes, ja: 支承線ごとの反力および分担重量}
shares_note:
  en: The reactions add up to the unit's weight. The weights taken may add up to more, as a movable line takes part of its reaction along the bridge, and no line less than its reaction across it. A seat is sized for the greater of its movements before and after. † was typed in place of the derived value.
  ja: 死荷重反力の合計は1連の重量に一致する。橋軸方向は可動支点も反力の一部を分担し、橋軸直角方向は死荷重反力を下限とするため、分担重量の合計は1連の重量を上回ることがある。桁かかり長は、補強前後の相対変位の大きい方で照査する。† は計算によらない直接入力値を示す。
substructure: {en: Substructure, ja: 下部構造}
support_line: {en: Line, ja: 支承線}
total_of: {en: "Total of {deck}", ja: "{deck} 合計"}
rigid: {en: rigid, ja: 剛}
pier_loads: {en: What each pier carries, ja: 橋脚ごとの分担重量および慣性力の作用高さ}
pier_loads_note:
  en: Each is the sum over the pier's lines, with any deck that is not described. A row “After” gives what changes once the whole bridge is strengthened.
  ja: 橋脚上の支承線の和に、入力されていない隣接桁の分を加えた値である。「補強後」の行は、橋全体を補強したときに変わる値を示す。
taken_from_decks: {en: What the lines take from their decks' rows, ja: 上部構造の行から導出した支承線の諸元}
taken_note:
  en: These were not typed for the lines. “typed” stands in the table of inputs. * assumed. ? needed and not given.
  ja: 支承線ごとの入力値ではない。「入力」とある値は入力値の表に示す。* は仮定値、? は必要だが未入力の値を示す。
typed: {en: typed, ja: 入力}
sharing_working: {en: Working of the shares, ja: 分担の計算}
sharing_note:
  en: The numbers in a formula are those of the underlined value. A name in brackets is the member that gave a value. A pier's own stiffness, weight and response are worked out in the chapter Calculation.
  ja: 式に代入した数値は、下線を付した値のものである。［ ］内の名称は、その値を与えた部材を示す。橋脚自体の剛性・重量・応答変位は「計算過程」の章に示す。
beam_note:
  en: >-
    The continuous beam follows the equation of three moments. At a support with the moment M, between spans a and b
    whose far ends have the moments A and B: A·a + 2M(a + b) + B·b = −w(a³ + b³) / 4, and the reaction is
    w(a + b) / 2 + (A − M) / a + (B − M) / b. The beam on springs is the same beam in plan, each of whose supports
    moves by its force over its spring.
  ja: >-
    連続梁は三連モーメント式による。支点モーメントを M、両側の支間長を a、b、その他端の支点モーメントを A、B として、A·a + 2M(a + b) + B·b = −w(a³ + b³) / 4、反力は
    w(a + b) / 2 + (A − M) / a + (B − M) / b である。ばね支持された梁は、各支点が「反力／ばね定数」だけ変位する水平面内の連続梁である。
worked_earlier:
  en: What the members take from the decks is worked out under Design conditions, and here only where a measure changes it.
  ja: 上部構造からの分担は「設計条件」の章に示し、本章には補強により変わるものに限り示す。
link_note: {en: A name in brackets is the member that gave a value., ja: ［ ］内の名称は、その値を与えた部材を示す。}

river: {en: Obstruction of the river, ja: 河積阻害率}
river_formula: {en: Thicknesses of all its piers over its width, ja: 河川内の全橋脚の厚さの和／川幅}
river_unsolved:
  en: "No measure was found for {members}, so the ratio counts no jacket there."
  ja: "{members} は工法を選定できていないため、その増厚は河積阻害率に含まれない。"
both_answers: {en: Sharing the load among further piers, ja: 多点固定化による反力分散との比較}
both_answers_why:
  en: The fixed pier has no measure, or needs one of an unusual size, so the bridge was assessed again with further lines fixed.
  ja: 固定橋脚に適用できる工法がないか標準を超える仕様となるため、固定支点を追加した場合についても照査した。
sharing_solves: {en: Measures of a usual size then suffice for those piers., ja: この場合、対象の橋脚は標準的な仕様の範囲で照査を満足する。}
sharing_falls_short: {en: "Even then, measures of a usual size do not suffice.", ja: この場合も、標準的な仕様の範囲では照査を満足しない。}
bearings_as_they_are: {en: With the bearings as they are, ja: 現況の支承条件}
further_fixed: {en: "With {lines} fixed too", ja: "{lines} を固定に変更"}
no_measure_needed: {en: No measure is needed., ja: 補強不要}
no_measure_shown: {en: No measure can be given., ja: 工法を選定できない}
takes_along:
  en: "Before its measure it takes {weight} kN along the bridge, at a ratio of {ratio}."
  ja: "補強前の橋軸方向の分担重量 {weight} kN、照査値 {ratio}"
fixing_caution:
  en: Fixing further piers restrains the deck. The forces from temperature, creep and shrinkage, and the new bearings, are not checked. The rest of this report is for the bearings as they are.
  ja: 固定支点を追加すると桁の伸縮が拘束される。温度変化・クリープ・乾燥収縮による不静定力と、新設する支承は照査していない。本書の他の部分は現況の支承条件による。
passed_on: {en: What other members take from it, ja: 他の部材の計算に用いる値}
