# Whether a member needs a dynamic analysis.
inputs:
  has_complex_response:
    title: {en: The bridge is of a type that needs dynamic analysis, ja: 動的照査を要する形式の橋である}
    note:
      en: Isolation, load-sharing rubber bearings, or a rigid-frame, arch, truss, cable or curved bridge. Any row of the bridge may say so, also in a remark.
      ja: 免震橋、地震時水平力分散構造、ラーメン橋、アーチ橋、トラス橋、斜張橋、吊橋、曲線橋。橋のどの行に入力してもよく、備考などに該当する語がある場合も該当とする。
    type: boolean
    shared: true
    mentioned_as: [免震, 免震支承, 免震構造, 力分散, 分散支承, 分散沓, 分散ゴム, 鉛プラグ, 高減衰, LRB, HDR, ラーメン橋, ラーメン箱桁, 連続ラーメン, アーチ, トラス, ローゼ, ランガー, ニールセン, 斜張橋, エクストラドーズド, 吊橋, 吊り橋, 曲線橋, 曲線桁, 曲線箱桁, isolated, isolation, cable-stayed, suspension bridge, arch bridge, truss, curved bridge]
    not_mentioned_as: [免震化を検討, 免震化予定, 免震化の検討]
