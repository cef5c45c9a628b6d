# Whether a member needs a dynamic analysis.
inputs:
  has_complex_response:
    title: {en: The bridge is of a type that needs dynamic analysis, ja: 動的照査を要する形式の橋である}
    note:
      en: Isolation, load-sharing rubber bearings, or a rigid-frame, arch, truss, cable or curved bridge. Any row of the bridge may say so, also in a remark.
      ja: 免震橋、地震時水平力分散構造、ラーメン橋、アーチ橋、トラス橋、斜張橋、吊橋、曲線橋。橋のどの行に入力してもよく、備考などに該当する語がある場合も該当とする。
    type: boolean
    shared: true
    mentioned_as: [免震, 力分散, 分散支承, 分散沓, 分散ゴム, 分散型ゴム, 分散型支承, 分散構造, 鉛プラグ, 高減衰, LRB, HDR, SHDR,
      ラーメン橋, ラーメン高架, ラーメン箱桁, ラーメン桁, 連続ラーメン, 径間ラーメン, ヒンジラーメン, 方杖, Tラーメン, πラーメン, π型ラーメン, π形ラーメン, ポータルラーメン,
      アーチ, 拱橋, トラス, ローゼ, ランガー, ニールセン, フィーレンディール, 斜張, 斜版橋, エクストラドーズド, 吊橋, 吊り橋, つり橋, 吊床版, 吊り床版,
      曲線橋, 曲線桁, 曲線箱桁, 曲線鈑桁, 曲線I桁, 曲線床版, 曲線高架, 曲線半径,
      isolated, isolation, isolator, lead rubber, high damping, load-sharing, force-distributing, cable-stayed, extradosed,
      suspension bridge, arch, truss, curved, rigid-frame bridge, rigid-frame viaduct]
    not_mentioned_as: [免震化を検討, 免震化予定, 免震化の検討, 免震化検討, ラーメン橋脚, ラーメン橋台, 縦断曲線, 直線, straight, R=∞, ∞, トラスト, トラス筋, トラス理論,
      トラス機構, アーチ機構, アーチェリー, アーチスト, isolated footing]

  is_gerber:
    title: {en: The bridge has Gerber girders, ja: ゲルバー桁の橋である}
    note:
      en: Girders with hinges within a span. Any row of the bridge may say so, also in a remark. Each hinge needs a support line with on_a_hinge.
      ja: 支間内にヒンジ（かけ違い）のある橋。橋のどの行に入力してもよく、備考などに該当する語がある場合も該当とする。各ヒンジは on_a_hinge の支承線として入力する。
    type: boolean
    shared: true
    mentioned_as: [ゲルバー, ゲルバ, 有ヒンジ, 中央ヒンジ, 中間ヒンジ, 掛違いヒンジ, 掛け違いヒンジ, かけ違いヒンジ, 架違いヒンジ, 架け違いヒンジ, 掛違ヒンジ, 吊桁, 吊り桁,
      カンチレバー橋, カンチレバー桁, Gerber, half-joint, in-span hinge, suspended span, drop-in span]
