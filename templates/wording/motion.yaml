# What is wrong with a file of ground motion.
at:
  en: "{place}: {cause}"
  ja: "{place}: {cause}"
too_long:
  en: "it has more than {limit:,} steps. Cut out the strong motion with --start and --end."
  ja: "{limit:,} ステップを超えています。--start と --end で主要動を切り出してください。"
table_not_wrapped:
  en: "these lines are a table of {columns} columns, which --wrapped would interleave. Leave it out, and give --component."
  ja: "{columns} 列の表のため、--wrapped では各列が交互に混ざります。--wrapped を外し、--component を指定してください。"
count_differs:
  en: "this line reads as a count of {stated:,} samples, but {found:,} follow. Is the file cut short? If the line is a sample, write its first number with a decimal point."
  ja: "この行はデータ数 {stated:,} と読めますが、続くデータは {found:,} 個です。ファイルが途中で切れていないか確認してください。この行もデータであれば、最初の数値に小数点を付けてください。"
step_differs:
  en: "this line gives a time step of {stated:g} s, but the times rise by {found:g} s."
  ja: "この行の時間刻みは {stated:g} 秒ですが、時刻は {found:g} 秒ずつ増えています。"
no_numbers:
  en: no line of numbers was found. The formats are K-NET, KiK-net, JMA CSV, PEER AT2 and plain columns.
  ja: 数値の行が見つかりません。読める形式は K-NET、KiK-net、気象庁 CSV、PEER AT2、数値の列です。
spoilt_line:
  en: this line is neither a header nor wholly numbers. Correct it, or remove it.
  ja: この行は見出しでも数値の行でもありません。修正するか、削除してください。
uneven_times:
  en: the times do not rise in equal steps. If the first column is not time, give --dt.
  ja: 時刻が等間隔に増えていません。1 列目が時刻でなければ、--dt を指定してください。
time_unit:
  en: "'{unit}' is not a unit of time. Use s or ms."
  ja: "「{unit}」は時間の単位ではありません。s または ms を使ってください。"
blank:
  en: a value is blank. A blank is not 0.
  ja: 値が空欄です。空欄を 0 とはみなしません。
no_acceleration:
  en: "no column is an acceleration. Its unit is one of: {units}."
  ja: "加速度の列がありません。加速度の単位は {units} のいずれかです。"
mixed_columns:
  en: give the columns of acceleration different names, and all the same unit.
  ja: 加速度の列には別々の名前を付け、単位をそろえてください。
constant:
  en: the acceleration never changes.
  ja: 加速度が一定のままです。
huge_peak:
  en: "its peak would be {peak:,.0f} gal, which no earthquake has. Check the unit."
  ja: "最大加速度が {peak:,.0f} gal となり、地震動としてあり得ません。単位を確認してください。"
too_large:
  en: "{path}: larger than {limit} MiB. Cut out the strong motion."
  ja: "{path}: {limit} MiB を超えています。主要動を切り出してください。"
several_components:
  en: it has several components
  ja: 成分が複数あります
no_component:
  en: "it has no component '{wanted}'"
  ja: "成分「{wanted}」はありません"
give_component:
  en: "{cause}. Give --component, one of: {names}."
  ja: "{cause}。--component に {names} のいずれかを指定してください。"
vertical:
  en: "{component} is a vertical component, and the analysis shakes the ground horizontally."
  ja: "{component} は上下成分です。この解析では水平成分を入力します。"
no_unit:
  en: "it states no unit of acceleration. Give --unit, one of: {units}."
  ja: "加速度の単位が書かれていません。--unit に {units} のいずれかを指定してください。"
bad_unit:
  en: "--unit {typed}: choose from {units}."
  ja: "--unit {typed}: {units} から選んでください。"
other_unit:
  en: "it states a unit other than --unit {typed}. Leave the option out."
  ja: "ファイルに書かれた単位が --unit {typed} と異なります。--unit を外してください。"
no_times:
  en: it has no column of times. Give --dt, in seconds.
  ja: 時刻の列がありません。--dt に時間刻み（秒）を指定してください。
step_range:
  en: "its time step would be {step:g} s. It must be from {low} to {high} s."
  ja: "時間刻みが {step:g} 秒となります。{low}～{high} 秒でなければなりません。"
other_step:
  en: "its time step is {step:g} s, not --dt {given:g}. Leave the option out."
  ja: "ファイルの時間刻みは {step:g} 秒で、--dt {given:g} と異なります。--dt を外してください。"
empty_window:
  en: "it runs from {first:g} to {last:g} s, and has no step from {start:g} to {end:g} s."
  ja: "記録は {first:g}～{last:g} 秒であり、{start:g}～{end:g} 秒にはデータがありません。"
bad_peak:
  en: "--peak {typed}: write an acceleration up to {limit:,.0f} gal with its unit, as 474gal."
  ja: "--peak {typed}: 474gal のように、{limit:,.0f} gal 以下の加速度を単位付きで指定してください。"
many_steps:
  en: "the motion would take {steps:,} steps, and the limit is {limit:,}. Cut it with --start and --end, or raise analysis.time_step."
  ja: "計算が {steps:,} ステップとなり、上限の {limit:,} を超えます。--start と --end で切り出すか、analysis.time_step を大きくしてください。"
bad_scale:
  en: the sampling frequency and the scale factor must be more than 0.
  ja: サンプリング周波数とスケールファクタは 0 より大きい値でなければなりません。
peak_differs:
  en: "its peak is {peak:.3f} gal, but its header says {stated:g} gal. Download it again."
  ja: "最大加速度は {peak:.3f} gal ですが、ヘッダには {stated:g} gal とあります。ダウンロードし直してください。"
bad_jma:
  en: a JMA record needs a sampling rate above 0, and the line NS,EW,UD above its values.
  ja: 気象庁の記録には、0 より大きいサンプリング周波数と、データの前の NS,EW,UD の行が必要です。
not_at2:
  en: this is not a record of acceleration in g. Use the .AT2 file.
  ja: g 単位の加速度記録ではありません。.AT2 ファイルを指定してください。
no_count:
  en: the number of points and the time step are expected here.
  ja: この行にはデータ数と時間刻みが必要です。
no_field:
  en: "its header has no readable '{label}'."
  ja: "ヘッダの「{label}」を読み取れません。"
not_a_number:
  en: "'{cell}' is not a number."
  ja: "「{cell}」は数値ではありません。"
short_line:
  en: "this line has {found} value(s), and the first has {first}."
  ja: "この行の値は {found} 個ですが、最初の行は {first} 個です。"
cut_short:
  en: "it holds {found:,} values, but its header promises {expected:,}. Is it cut short?"
  ja: "データは {found:,} 個ですが、ヘッダには {expected:,} 個とあります。ファイルが途中で切れていないか確認してください。"
out_of_step:
  en: "this line has {found} value(s), not {columns} in their columns."
  ja: "この行の値は {found} 個で、{columns} 列の並びと合いません。"
few_lines:
  en: it holds fewer than two lines of values.
  ja: データが 2 行未満です。
