#include "ui/comparing/functionwords.h"

using namespace Qt::StringLiterals;

namespace gramscope::ui {

std::vector<FunctionWords> FunctionWords::all()
{
    const auto of = [](const QString &language, const char *words) {
        return FunctionWords{language, QString::fromUtf8(words).split(u' ')};
    };
    return {
        of(u"English"_s,
           "a an the this that these those some any each every no all both either neither such another "
           "other i me my mine myself we us our ours ourselves you your yours yourself yourselves he him"
           " his himself she her hers herself it its itself they them their theirs themselves who whom "
           "whose which what when where why how there here about above across after against along among "
           "around as at before behind below between by down during for from in into of off on onto out "
           "over since than through to toward towards under until up upon with within without and or but"
           " nor so yet if because although though while whether unless then not too very also only be "
           "am is are was were been being have has had having do does did can could may might must shall"
           " should will would i'm i've i'd i'll it's that's don't doesn't didn't can't won't isn't "
           "wasn't"),
        of(u"Deutsch"_s,
           "der die das des dem den ein eine einer eines einem einen kein keine dieser diese dieses "
           "diesem diesen jeder jede jedes alle ich mich mir du dich dir er ihn ihm sie es wir uns ihr "
           "euch ihnen sich man mein meine dein sein seine seiner seinem seinen ihre ihrer ihrem ihren "
           "unser wer was welche wo wie an am auf aus bei beim bis durch für gegen hinter in im ins mit "
           "nach neben ohne seit über um unter von vom vor zu zum zur zwischen und oder aber denn "
           "sondern dass daß weil wenn als ob doch nicht auch nur noch schon so da dann bin bist ist "
           "sind war waren gewesen habe hast hat haben hatte hatten wird werden wurde wurden würde kann "
           "können konnte muss müssen soll will"),
        of(u"Español"_s,
           "el la lo los las un una unos unas al del este esta esto estos estas ese esa eso aquel todo "
           "toda todos todas otro otra cada yo me mí tú te ti él ella ello le les se sí nos nosotros "
           "vosotros os ellos ellas usted mi mis tu tus su sus nuestro nuestra que qué quien cual cuyo "
           "donde cuando como cómo a ante bajo con contra de desde en entre hacia hasta para por según "
           "sin sobre tras y e o u ni pero sino si porque aunque pues no ya muy más también ser soy es "
           "son era eran fue sea sido estar está están estaba haber he ha han hay había"),
        of(u"Français"_s,
           "le la les un une des du de au aux ce cet cette ces tout toute tous toutes chaque je me moi "
           "tu te toi il elle on se soi lui nous vous ils elles eux leur leurs y en mon ma mes ton ta "
           "tes son sa ses notre nos votre vos qui que quoi dont où cela ça à avec chez contre dans "
           "depuis entre par pour sans sous sur vers et ou mais donc ni car si comme quand ne pas plus "
           "très aussi être suis est sont était été sera avoir ai a ont avait c'est qu'il d'un d'une"),
        of(u"Русский"_s,
           "я меня мне ты тебя тебе он его ему им она её ее ей оно мы нас нам вы вас вам они их них себя"
           " свой мой твой наш ваш этот эта это эти тот та то те весь все всё кто что который которые "
           "какой где когда как в во на с со к ко у о об от до из за по под над при про для без через "
           "между и а но или да если чтобы потому хотя не ни же ли бы вот уже ещё еще только так там тут"
           " быть есть был была было были будет"),
        of(u"中文"_s, "的 地 得 了 着 过 吗 呢 吧 啊 之 所 我 你 您 他 她 它 我们 你们 他们 自己 这 "
                      "那 这个 那个 这些 那些 其 此 什么 谁 一个 个 在 从 到 向 对 把 被 给 为 于 以 "
                      "由 和 与 及 或 而 但 但是 因为 所以 如果 则 也 都 就 又 还 不 没 没有 很 是 有"
                      " 会 能 可以 要 将"),
    };
}

} // namespace gramscope::ui
