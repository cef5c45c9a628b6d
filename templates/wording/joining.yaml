# One bridge on several rows, and different bridges with one number.
joined:
  en: "{rows:,} row(s) repeat a bridge of another row, and were joined with it. The first is {example}, as in row {row} of {place}"
  ja: "{rows:,} 行は他の行と同じ橋であるため、1 つの橋にまとめた。最初は {example}（{place} の {row} 行と同じ橋）である"
less_favourable:
  en: "the rows of the bridge {id} differ. The less favourable value holds: {value}"
  ja: "橋 {id} の行の間で値が異なる。不利な側の値（{value}）を用いた"
blank: {en: no record, ja: 記録なし}
in_doubt:
  en: "the rows of the bridge {id} differ, and no value is known to be the less favourable. It is taken as unknown"
  ja: "橋 {id} の行の間で値が異なり、どちらが不利か決められない。不明として扱った"
perhaps_spans:
  en: "the rows of the bridge {id} have different lengths, and may be its spans. If they are, number them in a column 径間番号"
  ja: "橋 {id} の行の間で長さが異なり、径間ごとの行の可能性がある。その場合は列「径間番号」に番号を入力すること"
from_spans:
  en: "the rows of the bridge {id} are its spans, which together give {value}"
  ja: "橋 {id} の行は径間ごとの行であるため、合わせて {value} とした"
which_bridge:
  en: "{count} bridges have this number, so it does not say whose member this is. Type one of: {ids}"
  ja: "この番号の橋が {count} 橋あり、どの橋の部材か決められない。次のいずれかを入力すること：{ids}"
