package org.clearmain.sample;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Made-up names, none used twice. */
final class StreetNames {
    private static final List<String> OLD =
            List.of(("Abbey Almshouse Bakehouse Barley Bell Bull Butter Candle Castle Chapel Church Cooper Corn"
                            + " Crown Dyer Fleece Forge Foundry Friar Glover Granary Malthouse Mercer Pinfold Priory Pump Ropery Saddler Salt Sheep Silver"
                            + " Swan Tanner Tithe Vicarage Weaver Well Wharf Wool")
                    .split(" "));
    private static final List<String> NEW =
            List.of(("Alder Ash Aspen Beech Birch Bracken Bramble Campion Cedar Cherry Chestnut Clover Cowslip"
                            + " Curlew Elm Fern Finch Foxglove Gorse Harebell Hawthorn Hazel Heather Heron Holly Juniper Kestrel Lapwing Larch Laurel Lime Linnet"
                            + " Maple Meadow Oak Orchard Plover Poplar Primrose Rowan Sorrel Sycamore Teal Teasel Willow Wren Yarrow Yew")
                    .split(" "));

    private final Set<String> used = new HashSet<>();
    private final Random random;

    StreetNames(Random random) {
        this.random = random;
    }

    String next(District district) {
        List<String> words = district.year() < 1920 ? OLD : NEW;
        String name = pick(words) + " " + pick(district.style().endings());
        return Stream.of("", "Upper ", "Lower ")
                .map(prefix -> prefix + name)
                .filter(used::add)
                .findFirst()
                .orElseGet(() -> next(district));
    }

    private String pick(List<String> words) {
        return words.get(random.nextInt(words.size()));
    }
}
