package org.vitrine.catalog.xmp;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Adobe's programs store a label as its colour's name in the user's language. */
final class LabelNames {
    private static final Map<String, List<String>> TRANSLATIONS = Map.of(
            "Red",
            words("rot rouge rojo rosso vermelho rood röd rød punainen czerwony červená kırmızı"
                    + " красный червоний レッド 赤 红色 紅色 빨강"),
            "Yellow",
            words("gelb jaune amarillo giallo amarelo geel gul keltainen żółty žlutá sarı"
                    + " желтый жёлтый жовтий イエロー 黄 黄色 黃色 노랑"),
            "Green",
            words("grün vert verde groen grön grøn grønn vihreä zielony zelená yeşil"
                    + " зеленый зелёный зелений グリーン 緑 绿色 綠色 초록 녹색"),
            "Blue",
            words("blau bleu azul blu blauw blå sininen niebieski modrá mavi синий синій ブルー 青 蓝色 藍色 파랑"),
            "Purple",
            words("lila violett violet pourpre púrpura morado viola porpora roxo paars lilla violetti fioletowy"
                    + " purpurowy fialová mor фиолетовый лиловый пурпурный фіолетовий パープル 紫 紫色 자주 보라"));

    private LabelNames() {}

    /** Any other text stays as it is. */
    static String inEnglish(String label) {
        String word = Normalizer.normalize(label, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        return TRANSLATIONS.entrySet().stream()
                .filter(colour -> colour.getValue().contains(word))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(label);
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }
}
