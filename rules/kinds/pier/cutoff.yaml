# Main bars that stop part-way up the pier (段落し).
inputs:
  cutoff_height:
    title: {en: Height at which bars are cut off, ja: 段落し位置の高さ}
    symbol: h_c
    note:
      en: From the base to the actual end of the bars. "none" says that no bars are cut off.
      ja: 橋脚基部から実際の鉄筋端までの高さ。段落しがない場合は「なし」とする。
    unit: mm
    range: [100 mm, 100000 mm]
    aliases: [段落し位置, 段落とし位置, 段落し高さ, 段落とし高さ]
    at_best: blank

  has_no_cutoff:
    title: {en: No bars are cut off, ja: 段落しのない橋脚である}
    note:
      en: Also read from "none" in cutoff_height.
      ja: cutoff_height が「なし」の場合も該当とする。
    type: boolean

  cutoff_bar_ratio:
    title: {en: Share of the main bars that continue, ja: 段落し位置より上に残る主鉄筋の割合}
    symbol: k_c
    note:
      en: 1 says that no bars are cut off.
      ja: 段落しがない場合は 1 とする。
    range: [0.1, 1]
    at_best: blank

  cutoff_bar_layers:
    title: {en: Layers that continue above the cut-off, ja: 段落し位置より上に残る段数}
    symbol: n_lt
    note:
      en: In place of the share. 0.5 is every other bar of the outer layer.
      ja: 割合の代わりに入力する。0.5 は最外段が1本おきに残る配筋。
    range: [0.25, 3]
    notation: {layers: cutoff_bar_layers}
    at_best: blank
