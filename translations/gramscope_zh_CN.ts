<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>%1: %2 found in %3 ms</source>
        <translation>%1：找到 %2 项，用时 %3 毫秒</translation>
    </message>
    <message>
        <source>Give --json or --csv, not both.</source>
        <translation>--json 和 --csv 只能选其一。</translation>
    </message>
    <message>
        <source>“%1” is not an option of this command. Try --help.</source>
        <translation>“%1”不是此命令的选项。请参阅 --help。</translation>
    </message>
    <message>
        <source>--%1 needs a value.</source>
        <translation>--%1 需要一个值。</translation>
    </message>
    <message>
        <source>An argument is missing. Try --help.</source>
        <translation>缺少参数。请参阅 --help。</translation>
    </message>
    <message>
        <source>“%1” is one argument too many. Put a query of several words in quotes.</source>
        <translation>参数“%1”多余。多词检索式请加引号。</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 或以上</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>“%1” is not a value of %2. Valid values: %3.</source>
        <translation>“%1”不是 %2 的有效值。有效值：%3。</translation>
    </message>
    <message>
        <source>Only the settings %1.* can be changed here, not %2.</source>
        <translation>此处只能更改 %1.* 设置，不能更改 %2。</translation>
    </message>
    <message>
        <source>%1: documents %2, running words %3, distinct words %4</source>
        <translation>%1：文档 %2，形符 %3，类符 %4</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more file(s) skipped, repaired or guessed at; “info” lists them.</source>
        <translation>
            <numerusform>另有 %Ln 个文件被跳过、修复或按推测读取；可用“info”列出。</numerusform>
        </translation>
    </message>
    <message>
        <source>The corpus has no document named “%1”.</source>
        <translation>语料库中没有名为“%1”的文档。</translation>
    </message>
    <message>
        <source>Makes a corpus from files, folders and archives.</source>
        <translation>用文件、文件夹和压缩包构建语料库。</translation>
    </message>
    <message>
        <source>Adds documents.</source>
        <translation>添加文档。</translation>
    </message>
    <message>
        <source>Removes the documents of these names.</source>
        <translation>移除指定名称的文档。</translation>
    </message>
    <message>
        <source>Builds one index again, from the stored text.</source>
        <translation>用已存文本重建一个索引。</translation>
    </message>
    <message>
        <source>Finds any piece of text.</source>
        <translation>查找任意文本片段。</translation>
    </message>
    <message>
        <source>Lists the words that match a pattern.</source>
        <translation>列出匹配模式的词。</translation>
    </message>
    <message>
        <source>Lists the n-grams that match up to five slots.</source>
        <translation>列出匹配的N元组（最多五个槽位）。</translation>
    </message>
    <message>
        <source>Ranks documents for words and phrases.</source>
        <translation>按词和短语的相关度排列文档。</translation>
    </message>
    <message>
        <source>Times an index under other settings, and leaves the corpus as it is.</source>
        <translation>测量索引在其他设置下的耗时，不改动语料库。</translation>
    </message>
    <message>
        <source>Shows sizes, settings and the report of the build.</source>
        <translation>显示大小、设置和构建报告。</translation>
    </message>
    <message>
        <source>Lists the settings, with their defaults and valid values.</source>
        <translation>列出各项设置及其默认值和有效值。</translation>
    </message>
    <message>
        <source>Checks every byte, and can rebuild what is damaged.</source>
        <translation>逐字节校验，并可重建损坏部分。</translation>
    </message>
    <message>
        <source>Packs a corpus into one compressed file.</source>
        <translation>将语料库打包为一个压缩文件。</translation>
    </message>
    <message>
        <source>Unpacks a bundle.</source>
        <translation>解压语料包。</translation>
    </message>
    <message>
        <source>“%1” is not a command. Try --help.</source>
        <translation>“%1”不是命令。请参阅 --help。</translation>
    </message>
    <message>
        <source>All of this can be rebuilt: run the command again with --repair.</source>
        <translation>以上均可重建：请加上 --repair 再次运行命令。</translation>
    </message>
    <message>
        <source>%1 is whole.</source>
        <translation>%1 完好。</translation>
    </message>
    <message>
        <source>At character %1: %2</source>
        <translation>第 %1 个字符处：%2</translation>
    </message>
    <message>
        <source>Cannot write the output: %1</source>
        <translation>无法写入输出：%1</translation>
    </message>
    <message>
        <source>(%L1 s left)</source>
        <translation>（剩余 %L1 秒）</translation>
    </message>
    <message>
        <source>Name a setting to try, with --try=KEY=VALUE.</source>
        <translation>请用 --try=KEY=VALUE 指定要试验的设置。</translation>
    </message>
    <message>
        <source>too few</source>
        <translation>过少</translation>
    </message>
    <message>
        <source>Queries: %1. Bytes of text: %2 of %3. Latency is in µs.</source>
        <translation>检索式：%1。文本字节数：%2（共 %3）。延迟单位为微秒。</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>字节</translation>
    </message>
    <message>
        <source>Build (s)</source>
        <translation>构建（秒）</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>Changed answers</source>
        <translation>结果变化</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>Timing the current settings</source>
        <translation>正在测量当前设置的耗时</translation>
    </message>
    <message>
        <source>Trying %1</source>
        <translation>正在试验 %1</translation>
    </message>
    <message>
        <source>%1 has no effect on a trial of this index.</source>
        <translation>%1 对此索引的试验没有影响。</translation>
    </message>
    <message>
        <source>Malformed queries left out: %1.</source>
        <translation>已略去的无效检索式：%1。</translation>
    </message>
    <message>
        <source>Explore text as you type</source>
        <translation>边输入，边探索文本</translation>
    </message>
    <message>
        <source>A corpus or a bundle to open, or files to build a corpus from.</source>
        <translation>要打开的语料库或语料包，或用于构建语料库的文件。</translation>
    </message>
    <message>
        <source>The window must take at least one word, before or after.</source>
        <translation>跨距须至少包含左侧或右侧的一个词。</translation>
    </message>
    <message>
        <source>Finding hits</source>
        <translation>正在查找命中项</translation>
    </message>
    <message>
        <source>Sorting</source>
        <translation>正在排序</translation>
    </message>
    <message>
        <source>This computer can sort %L1 hits at most. Take a random sample.</source>
        <translation>本机最多可对 %L1 个命中项排序。请随机抽样。</translation>
    </message>
    <message>
        <source>More than %L1 n-grams match. Fill in a word to find them in the text.</source>
        <translation>匹配的N元组超过 %L1 个。请填入一个词，以便在文本中查找。</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>无法写入 %1：%2</translation>
    </message>
    <message>
        <source>The query has no word.</source>
        <translation>检索式中没有词。</translation>
    </message>
    <message>
        <source>Bundles need the program %1, which cannot be started: %2.</source>
        <translation>语料包需要程序 %1，但该程序无法启动：%2。</translation>
    </message>
    <message>
        <source>%1 is being changed by another job. Try again when that has ended.</source>
        <translation>另一任务正在更改 %1。请待其结束后重试。</translation>
    </message>
    <message>
        <source>%1 already exists.</source>
        <translation>%1 已存在。</translation>
    </message>
    <message>
        <source>Verifying</source>
        <translation>正在校验</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>正在打包</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>无法写入 %1：%2。</translation>
    </message>
    <message>
        <source>%1 is damaged: %2.</source>
        <translation>%1 已损坏：%2。</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 不存在。</translation>
    </message>
    <message>
        <source>%1 is not a bundle, or its start is damaged.</source>
        <translation>%1 不是语料包，或其开头已损坏。</translation>
    </message>
    <message>
        <source>its length is wrong</source>
        <translation>长度有误</translation>
    </message>
    <message>
        <source>its checksum does not match</source>
        <translation>校验和不符</translation>
    </message>
    <message>
        <source>Checking the bundle</source>
        <translation>正在检查语料包</translation>
    </message>
    <message>
        <source>Unpacking</source>
        <translation>正在解压</translation>
    </message>
    <message>
        <source>%1 needs %2 of disk space, and only %3 is free.</source>
        <translation>%1 需要 %2 磁盘空间，但仅有 %3 可用。</translation>
    </message>
    <message>
        <source>“%1” cannot be a file of a corpus</source>
        <translation>“%1”不能作为语料库的文件</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>内存不足。</translation>
    </message>
    <message>
        <source>Internal error: %1</source>
        <translation>内部错误：%1</translation>
    </message>
    <message>
        <source>The corpus is damaged. Verify it to see which file is affected.</source>
        <translation>语料库已损坏。请校验以查明受损文件。</translation>
    </message>
    <message>
        <source>Substring</source>
        <translation>子串</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>词</translation>
    </message>
    <message>
        <source>N-grams</source>
        <translation>N元组</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>短语</translation>
    </message>
    <message>
        <source>The query is empty.</source>
        <translation>检索式为空。</translation>
    </message>
    <message>
        <source>The query is longer than %L1 bytes. Search for a part of it.</source>
        <translation>检索式超过 %L1 字节。请检索其中一部分。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>无法读取 %1：%2</translation>
    </message>
    <message>
        <source>%1 is not Unicode text. Save it as UTF-8.</source>
        <translation>%1 不是 Unicode 文本。请另存为 UTF-8。</translation>
    </message>
    <message>
        <source>This corpus was built without the %1 index.</source>
        <translation>此语料库构建时未建%1索引。</translation>
    </message>
    <message>
        <source>This is a counted collection: it has words and n-grams, but no text.</source>
        <translation>这是频数集：只有词和N元组，没有文本。</translation>
    </message>
    <message>
        <source>Removing documents</source>
        <translation>正在移除文档</translation>
    </message>
    <message>
        <source>%1 has changed since it was opened. Open it again.</source>
        <translation>%1 在打开后已被更改。请重新打开。</translation>
    </message>
    <message>
        <source>The corpus has no such document.</source>
        <translation>语料库中没有此文档。</translation>
    </message>
    <message>
        <source>A corpus must keep at least one document.</source>
        <translation>语料库须至少保留一个文档。</translation>
    </message>
    <message>
        <source>To change %1 of a counted collection, build it again from its files.</source>
        <translation>要更改频数集的 %1，请用源文件重新构建。</translation>
    </message>
    <message>
        <source>Finding words</source>
        <translation>正在分词</translation>
    </message>
    <message>
        <source>Indexing substrings</source>
        <translation>正在构建子串索引</translation>
    </message>
    <message>
        <source>Indexing word patterns</source>
        <translation>正在构建词模式索引</translation>
    </message>
    <message>
        <source>Indexing n-grams</source>
        <translation>正在构建N元组索引</translation>
    </message>
    <message>
        <source>Indexing phrases</source>
        <translation>正在构建短语索引</translation>
    </message>
    <message>
        <source>One corpus cannot hold both documents and counted words. Build one of each.</source>
        <translation>一个语料库不能同时包含文档和词频数据。请分别构建。</translation>
    </message>
    <message>
        <source>Reading files</source>
        <translation>正在读取文件</translation>
    </message>
    <message>
        <source>No text was found in %1.</source>
        <translation>%1 中未找到文本。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more file(s) could not be used.</source>
        <translation>
            <numerusform>另有 %Ln 个文件无法使用。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln document name(s) were in the corpus already. Old and new both count.</source>
        <translation>
            <numerusform>语料库中已有 %Ln 个同名文档。新旧文档均计入。</numerusform>
        </translation>
    </message>
    <message>
        <source>A run of more than %L1 bytes without a word boundary counts as several words.</source>
        <translation>连续超过 %L1 字节而无词边界的字符串计为多个词。</translation>
    </message>
    <message>
        <source>The %1 index cannot be opened.</source>
        <translation>无法打开%1索引。</translation>
    </message>
    <message>
        <source>%1 This cannot be repaired: build the corpus again from its files.</source>
        <translation>%1 此问题无法修复：请用源文件重新构建语料库。</translation>
    </message>
    <message>
        <source>The report of earlier builds was damaged, and is lost.</source>
        <translation>先前的构建报告已损坏并丢失。</translation>
    </message>
    <message>
        <source>Building %1 needs about %2 of disk space, and %3 is free. Choose another disk or fewer indexes.</source>
        <translation>构建 %1 约需 %2 磁盘空间，现有 %3 可用。请另选磁盘或减少索引。</translation>
    </message>
    <message>
        <source>It cannot be unpacked: %1.</source>
        <translation>无法解压：%1。</translation>
    </message>
    <message>
        <source>The compressed data is followed by something else.</source>
        <translation>压缩数据之后还有其他内容。</translation>
    </message>
    <message>
        <source>Archives are nested more than %1 deep.</source>
        <translation>压缩包嵌套超过 %1 层。</translation>
    </message>
    <message>
        <source>It is a corpus itself.</source>
        <translation>其本身是语料库。</translation>
    </message>
    <message>
        <source>The patterns leave it out.</source>
        <translation>已按模式排除。</translation>
    </message>
    <message>
        <source>It is neither a file nor a folder.</source>
        <translation>既非文件也非文件夹。</translation>
    </message>
    <message>
        <source>It unpacks to more than %1 times its size. If that is right, raise the setting input.expansion.</source>
        <translation>解压后超过原大小的 %1 倍。如属正常，请调高设置 input.expansion。</translation>
    </message>
    <message>
        <source>Read as %1, as chosen, but it looks like UTF-8.</source>
        <translation>已按所选的 %1 读取，但看起来像 UTF-8。</translation>
    </message>
    <message>
        <source>Read as %1, which may well be wrong. Check the text, and set its encoding if need be.</source>
        <translation>已按 %1 读取，但很可能有误。请检查文本，必要时指定编码。</translation>
    </message>
    <message>
        <source>Read as %1, by its look.</source>
        <translation>已按推测的 %1 读取。</translation>
    </message>
    <message numerus="yes">
        <source>%n zero byte(s) were read as spaces.</source>
        <translation>
            <numerusform>%n 个零字节已读作空格。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s) that are not valid %1 were replaced.</source>
        <translation>
            <numerusform>已替换 %n 个不符合 %1 的字节。</numerusform>
        </translation>
    </message>
    <message>
        <source>Read as plain text, as it has no field named text, body or content.</source>
        <translation>没有名为 text、body 或 content 的字段，已按纯文本读取。</translation>
    </message>
    <message>
        <source>It holds no counts, unlike most of the input.</source>
        <translation>与大部分输入不同，其中没有频数。</translation>
    </message>
    <message>
        <source>It is derived from other files.</source>
        <translation>由其他文件派生而来。</translation>
    </message>
    <message>
        <source>Read as text, like most of the input, though it looks like counts.</source>
        <translation>虽然看似频数数据，但已与大部分输入一样按文本读取。</translation>
    </message>
    <message>
        <source>Its n-grams are of a length that was not chosen.</source>
        <translation>其N元组长度不在所选范围内。</translation>
    </message>
    <message>
        <source>It cannot be read: %1.</source>
        <translation>无法读取：%1。</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>It is a link that leads back to itself.</source>
        <translation>此链接指回其自身。</translation>
    </message>
    <message>
        <source>It is a link to something that is read elsewhere.</source>
        <translation>此链接指向已在别处读取的内容。</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>纯文本</translation>
    </message>
    <message>
        <source>Vertical text</source>
        <translation>垂直格式文本</translation>
    </message>
    <message>
        <source>Word list</source>
        <translation>词表</translation>
    </message>
    <message>
        <source>N-gram counts</source>
        <translation>N元组频数</translation>
    </message>
    <message>
        <source>It has no text.</source>
        <translation>没有文本。</translation>
    </message>
    <message>
        <source>This format is not read. Save the file as DOCX, CSV or text.</source>
        <translation>不支持此格式。请将文件另存为 DOCX、CSV 或文本。</translation>
    </message>
    <message>
        <source>It is not text.</source>
        <translation>不是文本。</translation>
    </message>
    <message>
        <source>It is damaged or encrypted, or is not what its name says.</source>
        <translation>已损坏、已加密，或内容与文件名不符。</translation>
    </message>
    <message>
        <source>Read as plain text, tags included.</source>
        <translation>已按纯文本读取，包括标签。</translation>
    </message>
    <message>
        <source>Read as plain text, though it looks like a table. If it is one, set the format.</source>
        <translation>虽然看似表格，但已按纯文本读取。如确为表格，请指定格式。</translation>
    </message>
    <message>
        <source>“%1” is not a known encoding. Examples: UTF-8, UTF-16LE, windows-1252, Shift_JIS.</source>
        <translation>“%1”不是已知编码。示例：UTF-8、UTF-16LE、windows-1252、Shift_JIS。</translation>
    </message>
    <message>
        <source>The first year comes after the last.</source>
        <translation>起始年份晚于结束年份。</translation>
    </message>
    <message>
        <source>It is hidden, or belongs to the system.</source>
        <translation>属于隐藏文件或系统文件。</translation>
    </message>
    <message>
        <source>The book has no END line, so it may be incomplete.</source>
        <translation>此书没有 END 行，可能不完整。</translation>
    </message>
    <message>
        <source>Project Gutenberg&apos;s header and licence were left out.</source>
        <translation>已略去古登堡计划的文件头和许可声明。</translation>
    </message>
    <message>
        <source>The row cannot be understood.</source>
        <translation>无法解析此行。</translation>
    </message>
    <message>
        <source>Rows with tags were left out, as they repeat the counts of the others.</source>
        <translation>带标注的行与其他行的频数重复，已略去。</translation>
    </message>
    <message>
        <source>The count is missing, or is not a whole number.</source>
        <translation>频数缺失或不是整数。</translation>
    </message>
    <message>
        <source>A word without a count was counted once.</source>
        <translation>没有频数的词已计为一次。</translation>
    </message>
    <message>
        <source>It was counted as a word, but may be the sum of the others.</source>
        <translation>已计为一个词，但可能是其他各项的总和。</translation>
    </message>
    <message>
        <source>An n-gram has one to five words.</source>
        <translation>N元组由一至五个词组成。</translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) at the top were taken for a title or header.</source>
        <translation>
            <numerusform>开头 %n 行已视为标题或表头。</numerusform>
        </translation>
    </message>
    <message>
        <source>The first row was taken for a header.</source>
        <translation>首行已视为表头。</translation>
    </message>
    <message>
        <source>The first row was taken for data.</source>
        <translation>首行已视为数据。</translation>
    </message>
    <message>
        <source>The text was taken from “%1”, as it is the longest.</source>
        <translation>文本取自“%1”，因其内容最长。</translation>
    </message>
    <message>
        <source>The record has no name in “%1”.</source>
        <translation>此记录的“%1”中没有名称。</translation>
    </message>
    <message>
        <source>The row has too few cells, and was left out.</source>
        <translation>此行单元格过少，已略去。</translation>
    </message>
    <message>
        <source>A cell starts with a quote that was taken as text.</source>
        <translation>某单元格以引号开头，该引号已视为文本。</translation>
    </message>
    <message>
        <source>A quote is not closed properly.</source>
        <translation>引号未正确闭合。</translation>
    </message>
    <message>
        <source>Surplus cells were joined to the text.</source>
        <translation>多余的单元格已并入文本。</translation>
    </message>
    <message>
        <source>The row has too many cells, so its text may be incomplete.</source>
        <translation>此行单元格过多，文本可能不完整。</translation>
    </message>
    <message>
        <source>It has no column “%1”, only these: %2.</source>
        <translation>没有“%1”列，只有以下各列：%2。</translation>
    </message>
    <message>
        <source>A repeated header was left out.</source>
        <translation>已略去重复的表头。</translation>
    </message>
    <message>
        <source>Elements are nested more than %1 deep.</source>
        <translation>元素嵌套超过 %1 层。</translation>
    </message>
    <message>
        <source>It is not valid JSON.</source>
        <translation>不是有效的 JSON。</translation>
    </message>
    <message>
        <source>Half a character was replaced.</source>
        <translation>已替换残缺字符。</translation>
    </message>
    <message>
        <source>The record has no text field.</source>
        <translation>此记录没有文本字段。</translation>
    </message>
    <message>
        <source>The record has no text in “%1”.</source>
        <translation>此记录的“%1”中没有文本。</translation>
    </message>
    <message>
        <source>Its part “%1” is missing.</source>
        <translation>缺少“%1”部分。</translation>
    </message>
    <message>
        <source>It is encrypted.</source>
        <translation>已加密。</translation>
    </message>
    <message>
        <source>The XML is malformed at line %1: %2</source>
        <translation>XML 第 %1 行格式有误：%2</translation>
    </message>
    <message>
        <source>It is encrypted, or lacks the part with its text.</source>
        <translation>已加密，或缺少包含文本的部分。</translation>
    </message>
    <message>
        <source>The PDF is damaged.</source>
        <translation>PDF 已损坏。</translation>
    </message>
    <message>
        <source>The PDF has no text. If it is a scan, it needs text recognition first.</source>
        <translation>PDF 没有文本。如为扫描件，需先进行文字识别。</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s) have no text.</source>
        <translation>
            <numerusform>%n 页没有文本。</numerusform>
        </translation>
    </message>
    <message>
        <source>The PDF has faults, so text may be missing: %1</source>
        <translation>PDF 存在错误，文本可能缺失：%1</translation>
    </message>
    <message>
        <source>An unknown or external entity was replaced.</source>
        <translation>已替换未知实体或外部实体。</translation>
    </message>
    <message>
        <source>It declares external entities, which are never loaded.</source>
        <translation>声明了外部实体，此类实体一律不加载。</translation>
    </message>
    <message>
        <source>Its entities expand to more than %1 times its size.</source>
        <translation>实体展开后超过原大小的 %1 倍。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message numerus="yes">
        <source>Line %1 and %n more: %2</source>
        <translation>
            <numerusform>第 %1 行及另外 %n 行：%2</numerusform>
        </translation>
    </message>
    <message>
        <source>The file ends too early.</source>
        <translation>文件意外结束。</translation>
    </message>
    <message>
        <source>The file, or one record in it, passes the limit of %1 MB.</source>
        <translation>文件或其中一条记录超过 %1 MB 的上限。</translation>
    </message>
    <message>
        <source>The brackets of this regular expression do not pair up.</source>
        <translation>此正则表达式的括号不配对。</translation>
    </message>
    <message>
        <source>This repetition is not valid.</source>
        <translation>此重复量词无效。</translation>
    </message>
    <message>
        <source>This is not valid in a regular expression. Back-references and look-around are not supported.</source>
        <translation>此写法在正则表达式中无效。不支持反向引用和环视。</translation>
    </message>
    <message>
        <source>The pattern is too large.</source>
        <translation>模式过大。</translation>
    </message>
    <message>
        <source>This bracket closes nothing. Put \ before it to search for it.</source>
        <translation>此括号没有对应的左括号。要检索它，请在前面加 \。</translation>
    </message>
    <message>
        <source>This range runs backwards.</source>
        <translation>此范围的起止颠倒。</translation>
    </message>
    <message>
        <source>There are no characters between these brackets.</source>
        <translation>这对括号之间没有字符。</translation>
    </message>
    <message>
        <source>Braces are nested more than %1 deep.</source>
        <translation>花括号嵌套超过 %1 层。</translation>
    </message>
    <message>
        <source>Nothing follows this backslash.</source>
        <translation>此反斜杠后没有内容。</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>此括号未闭合。</translation>
    </message>
    <message>
        <source>A regular expression stands between two slashes. Write \/ to search for a slash.</source>
        <translation>正则表达式须写在两个斜杠之间。要检索斜杠，请写 \/。</translation>
    </message>
    <message>
        <source>An n-gram has at most five words. Use phrase search for more.</source>
        <translation>N元组最多含五个词。更多词请用短语检索。</translation>
    </message>
    <message>
        <source>The query has more than %L1 words. Search for a part of it.</source>
        <translation>检索式超过 %L1 个词。请检索其中一部分。</translation>
    </message>
    <message>
        <source>“...” cannot stand in brackets.</source>
        <translation>“...”不能放在括号内。</translation>
    </message>
    <message>
        <source>Brackets are nested too deeply.</source>
        <translation>括号嵌套过深。</translation>
    </message>
    <message>
        <source>There are no words between these brackets.</source>
        <translation>这对括号之间没有词。</translation>
    </message>
    <message>
        <source>The query stands for over %L1 sequences of words. Use fewer brackets and gaps.</source>
        <translation>检索式展开后超过 %L1 个词序列。请减少括号和空位。</translation>
    </message>
    <message>
        <source>The query has no words. Use substring search for punctuation.</source>
        <translation>检索式中没有词。标点请用子串检索。</translation>
    </message>
    <message>
        <source>Summing leaves over %L1 rows. Give another word, or put _ for a *.</source>
        <translation>汇总后仍超过 %L1 行。请再给出一个词，或将一个 * 换成 _。</translation>
    </message>
    <message>
        <source>These n-grams were counted regardless of case. To match case, build the corpus with ngram.case=keep.</source>
        <translation>这些N元组统计时未区分大小写。要区分大小写，请用 ngram.case=keep 构建语料库。</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 或 %2</translation>
    </message>
    <message>
        <source>any word</source>
        <translation>任意词</translation>
    </message>
    <message>
        <source>any word (summed)</source>
        <translation>任意词（汇总）</translation>
    </message>
    <message>
        <source>a word matching “%1”</source>
        <translation>匹配“%1”的词</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>any number of words</source>
        <translation>任意多个词</translation>
    </message>
    <message>
        <source>%1 in any order</source>
        <translation>%1（顺序不限）</translation>
    </message>
    <message>
        <source>%1, then %2</source>
        <translation>%1，后接 %2</translation>
    </message>
    <message>
        <source>%1; also without the last wildcards</source>
        <translation>%1；末尾的通配符也可省略</translation>
    </message>
    <message>
        <source>%1 has too many words for phrase search. Split it.</source>
        <translation>%1 的词数过多，无法进行短语检索。请将其拆分。</translation>
    </message>
    <message>
        <source>List at most %L1 frequent words.</source>
        <translation>最多可列出 %L1 个高频词。</translation>
    </message>
    <message>
        <source>This quotation mark is not closed.</source>
        <translation>此引号未闭合。</translation>
    </message>
    <message>
        <source>Memory for building (MB)</source>
        <translation>构建用内存（MB）</translation>
    </message>
    <message>
        <source>Work that needs more goes to disk. The default is a quarter of the machine&apos;s memory.</source>
        <translation>超出部分将使用磁盘。默认为本机内存的四分之一。</translation>
    </message>
    <message>
        <source>Shard size (KB)</source>
        <translation>分片大小（KB）</translation>
    </message>
    <message>
        <source>Text is stored in files of about this size. Removing a document rewrites one of them.</source>
        <translation>文本存放在约此大小的多个文件中。移除文档时会重写其中一个。</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Read every text file in this format, instead of detecting each one&apos;s own.</source>
        <translation>按此格式读取所有文本文件，不再逐个检测。</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Such as UTF-8 or windows-1251. A byte-order mark overrides it.</source>
        <translation>如 UTF-8 或 windows-1251。若有字节顺序标记，则以其为准。</translation>
    </message>
    <message>
        <source>Encodings of single files</source>
        <translation>个别文件的编码</translation>
    </message>
    <message>
        <source>Lines of the form FILE=ENCODING, with files named as in the report.</source>
        <translation>每行形如 FILE=ENCODING，文件名与报告中一致。</translation>
    </message>
    <message>
        <source>A document is a</source>
        <translation>文档单位</translation>
    </message>
    <message>
        <source>How to divide files that have no records of their own.</source>
        <translation>如何切分本身不含记录的文件。</translation>
    </message>
    <message>
        <source>Text field or column</source>
        <translation>文本字段或列</translation>
    </message>
    <message>
        <source>Its name, or a column&apos;s number, in JSON and CSV files.</source>
        <translation>JSON 和 CSV 文件中的字段名、列名或列号。</translation>
    </message>
    <message>
        <source>Name field or column</source>
        <translation>名称字段或列</translation>
    </message>
    <message>
        <source>Header row</source>
        <translation>表头行</translation>
    </message>
    <message>
        <source>Whether CSV files name their columns.</source>
        <translation>CSV 文件是否含列名。</translation>
    </message>
    <message>
        <source>Only these files</source>
        <translation>仅限这些文件</translation>
    </message>
    <message>
        <source>Patterns such as *.txt, one a line.</source>
        <translation>如 *.txt 等模式，每行一个。</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>排除</translation>
    </message>
    <message>
        <source>Patterns such as README* or drafts/*, one a line.</source>
        <translation>如 README* 或 drafts/* 等模式，每行一个。</translation>
    </message>
    <message>
        <source>Project Gutenberg notices</source>
        <translation>古登堡计划声明</translation>
    </message>
    <message>
        <source>What to do with the header and licence around a book.</source>
        <translation>如何处理书籍前后的文件头和许可声明。</translation>
    </message>
    <message>
        <source>Contractions in CoNLL-U</source>
        <translation>CoNLL-U 缩合词</translation>
    </message>
    <message>
        <source>Take “du” as it was written, or its parts “de le”.</source>
        <translation>保留原文形式“du”，或取其组成部分“de le”。</translation>
    </message>
    <message>
        <source>N-gram lengths</source>
        <translation>N元组长度</translation>
    </message>
    <message>
        <source>Which n-grams of a counted collection to read.</source>
        <translation>读取频数集中的哪些N元组。</translation>
    </message>
    <message>
        <source>First year</source>
        <translation>起始年份</translation>
    </message>
    <message>
        <source>Google Books counts of earlier years are left out.</source>
        <translation>略去 Google Books 中更早年份的频数。</translation>
    </message>
    <message>
        <source>Last year</source>
        <translation>结束年份</translation>
    </message>
    <message>
        <source>Google Books counts of later years are left out.</source>
        <translation>略去 Google Books 中更晚年份的频数。</translation>
    </message>
    <message>
        <source>Keep tagged rows</source>
        <translation>保留带标注的行</translation>
    </message>
    <message>
        <source>Google Books rows such as “the_DET” repeat the counts of the plain rows.</source>
        <translation>Google Books 中“the_DET”之类的行与无标注行的频数重复。</translation>
    </message>
    <message>
        <source>How many times its size an archive may unpack to, after the first 256 MB.</source>
        <translation>超过最初的 256 MB 后，压缩包最多可解压至原大小的多少倍。</translation>
    </message>
    <message>
        <source>Gram length (n)</source>
        <translation>字元组长度（n）</translation>
    </message>
    <message>
        <source>Words in a block</source>
        <translation>每块词数</translation>
    </message>
    <message>
        <source>Grams point to blocks of words. Larger blocks make the index smaller and slower.</source>
        <translation>字元组指向词的分块。块越大，索引越小、越慢。</translation>
    </message>
    <message>
        <source>Merge threshold (words)</source>
        <translation>合并阈值（词）</translation>
    </message>
    <message>
        <source>Merging stops when this few words are left to check. The default weighs each list against the checks that it may save.</source>
        <translation>待核对的词减至此数时停止合并。默认会权衡每个列表的开销与其可省去的核对量。</translation>
    </message>
    <message>
        <source>Gap code</source>
        <translation>间距编码</translation>
    </message>
    <message>
        <source>How lists are compressed. The split code is as small as Teuhola&apos;s, and quicker to read.</source>
        <translation>列表的压缩方式。split 编码与 Teuhola 编码一样小，但读取更快。</translation>
    </message>
    <message>
        <source>Order of words</source>
        <translation>词的顺序</translation>
    </message>
    <message>
        <source>Blocks of sorted words share more grams than blocks in the order of first use.</source>
        <translation>与按首次出现顺序分块相比，排序后分块的词共有更多字元组。</translation>
    </message>
    <message>
        <source>Minimum count</source>
        <translation>最低频数</translation>
    </message>
    <message>
        <source>Rarer n-grams are dropped. The default is 2 for text of over five million words, and otherwise 1.</source>
        <translation>低于此频数的N元组将被舍弃。文本超过五百万词时默认为 2，否则为 1。</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>大小写</translation>
    </message>
    <message>
        <source>Count “The” and “the” together, or keep them apart.</source>
        <translation>将“The”与“the”合并统计或分开统计。</translation>
    </message>
    <message>
        <source>Cross sentence ends</source>
        <translation>跨越句界</translation>
    </message>
    <message>
        <source>Let an n-gram run on into the next sentence.</source>
        <translation>允许N元组延续到下一句。</translation>
    </message>
    <message>
        <source>Word n-grams</source>
        <translation>词N元组</translation>
    </message>
    <message>
        <source>Runs of frequent (f) and rare (r) words that get lists of their own. Smallest is none, balanced is ff,fff and fastest is ff,fr,rf,fff.</source>
        <translation>单独建立列表的高频词（f）与低频词（r）序列。“最小”为 none，“均衡”为 ff,fff，“最快”为 ff,fr,rf,fff。</translation>
    </message>
    <message>
        <source>Number of frequent words</source>
        <translation>高频词数量</translation>
    </message>
    <message>
        <source>Frequent words</source>
        <translation>高频词</translation>
    </message>
    <message>
        <source>Your own list, to use instead of the commonest words.</source>
        <translation>自定义词表，用以代替频数最高的词。</translation>
    </message>
    <message>
        <source>Query log</source>
        <translation>检索日志</translation>
    </message>
    <message>
        <source>Keep only the n-grams that these queries would use. Other queries get the same answers, more slowly.</source>
        <translation>仅保留这些检索式会用到的N元组。其他检索式的结果不变，但速度较慢。</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>方式</translation>
    </message>
    <message>
        <source>Fingerprint rows (f)</source>
        <translation>指纹行数（f）</translation>
    </message>
    <message>
        <source>Pages of text take the rows in turn. The default follows the size of the text.</source>
        <translation>文本各页依次轮流使用各行。默认值取决于文本大小。</translation>
    </message>
    <message>
        <source>Fingerprint columns (o)</source>
        <translation>指纹列数（o）</translation>
    </message>
    <message>
        <source>The bytes in a page of text. The default follows the size of the text.</source>
        <translation>每页文本的字节数。默认值取决于文本大小。</translation>
    </message>
    <message>
        <source>Grow grams above (positions)</source>
        <translation>字元组扩展阈值（位置数）</translation>
    </message>
    <message>
        <source>A gram that occurs more often is split by its next byte. Less is faster and larger.</source>
        <translation>出现次数超过此值的字元组按下一字节拆分。值越小，速度越快，索引越大。</translation>
    </message>
    <message>
        <source>Longest gram (bytes)</source>
        <translation>最长字元组（字节）</translation>
    </message>
    <message>
        <source>Grams start at three bytes and grow no longer than this.</source>
        <translation>字元组从三个字节起扩展，最长不超过此值。</translation>
    </message>
    <message>
        <source>Fold below density</source>
        <translation>折叠密度下阈值</translation>
    </message>
    <message>
        <source>A sparser fingerprint is halved until it is this dense. Values near 0 take very much space.</source>
        <translation>更稀疏的指纹会不断对折，直至达到此密度。值接近 0 时占用空间极大。</translation>
    </message>
    <message>
        <source>Fold above density</source>
        <translation>折叠密度上阈值</translation>
    </message>
    <message>
        <source>A denser fingerprint rules out little, and is halved. This saves space only without position lists.</source>
        <translation>更稠密的指纹筛除作用很小，会被对折。仅在没有位置列表时才节省空间。</translation>
    </message>
    <message>
        <source>Column dictionary</source>
        <translation>列字典</translation>
    </message>
    <message>
        <source>Store equal columns of fingerprints once. This saves space where little is folded, and costs time.</source>
        <translation>指纹中相同的列只存一次。折叠较少时可节省空间，但更耗时。</translation>
    </message>
    <message>
        <source>Word boundaries</source>
        <translation>词边界</translation>
    </message>
    <message>
        <source>Find words by Unicode&apos;s rules, or take whatever stands between spaces.</source>
        <translation>按 Unicode 规则分词，或按空格分词。</translation>
    </message>
    <message>
        <source>Apostrophes</source>
        <translation>撇号</translation>
    </message>
    <message>
        <source>Keep “don&apos;t” as one word, or split “l&apos;eau” in two.</source>
        <translation>将“don&apos;t”保留为一个词，或将“l&apos;eau”拆成两个。</translation>
    </message>
    <message>
        <source>Hyphens</source>
        <translation>连字符</translation>
    </message>
    <message>
        <source>Split “well-known” in two, or keep it as one word.</source>
        <translation>将“well-known”拆成两个词，或保留为一个。</translation>
    </message>
    <message>
        <source>a list out of %1</source>
        <translation>从 %1 中选取的列表</translation>
    </message>
    <message>
        <source>any text</source>
        <translation>任意文本</translation>
    </message>
    <message>
        <source>one entry a line, or @FILE</source>
        <translation>每行一项，或 @FILE</translation>
    </message>
    <message>
        <source>“%1” is not of the form KEY=VALUE.</source>
        <translation>“%1”不符合 KEY=VALUE 形式。</translation>
    </message>
    <message>
        <source>There is no setting “%1”. Valid keys: %2.</source>
        <translation>没有“%1”这项设置。有效键：%2。</translation>
    </message>
    <message>
        <source>The path is empty.</source>
        <translation>路径为空。</translation>
    </message>
    <message>
        <source>The way to %1 has a name that is not UTF-8.</source>
        <translation>%1 的路径中含有非 UTF-8 名称。</translation>
    </message>
    <message>
        <source>The manifest lists no file “%1”.</source>
        <translation>清单中未列出文件“%1”。</translation>
    </message>
    <message>
        <source>%1 has format %2, from a later Gramscope. This one reads up to format %3.</source>
        <translation>%1 的格式为 %2，来自更新版本的 Gramscope。此版本最高可读取格式 %3。</translation>
    </message>
    <message>
        <source>%1 is not a corpus: it has no %2.</source>
        <translation>%1 不是语料库：缺少 %2。</translation>
    </message>
    <message>
        <source>its header is wrong</source>
        <translation>文件头有误</translation>
    </message>
    <message>
        <source>its table of sections is wrong</source>
        <translation>区段表有误</translation>
    </message>
    <message>
        <source>it has no section “%1”</source>
        <translation>缺少“%1”区段</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>缺少 %1。</translation>
    </message>
    <message>
        <source>%1 is not a corpus, so it is left as it is.</source>
        <translation>%1 不是语料库，因此未作改动。</translation>
    </message>
    <message>
        <source>%1 was changed, but the change may not outlast a power cut. %2</source>
        <translation>%1 已更改，但断电后更改可能丢失。%2</translation>
    </message>
    <message>
        <source>%1 cannot be removed: its folder is read-only.</source>
        <translation>无法移除 %1：所在文件夹为只读。</translation>
    </message>
    <message>
        <source>The fingerprints would take too much space. Raise substring.fold-below, or lower substring.f.</source>
        <translation>指纹占用空间过大。请调高 substring.fold-below 或调低 substring.f。</translation>
    </message>
    <message>
        <source>None of the queries is well formed.</source>
        <translation>所有检索式均无效。</translation>
    </message>
    <message>
        <source>Smallest</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>均衡</translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation>最快</translation>
    </message>
    <message>
        <source>The corpus has too little text to draw queries from.</source>
        <translation>语料库文本过少，无法抽取检索式。</translation>
    </message>
    <message>
        <source>Fingerprint size</source>
        <translation>指纹大小</translation>
    </message>
    <message>
        <source>Folding threshold</source>
        <translation>折叠阈值</translation>
    </message>
    <message>
        <source>Gram growth</source>
        <translation>字元组扩展</translation>
    </message>
    <message>
        <source>Gram length</source>
        <translation>字元组长度</translation>
    </message>
    <message>
        <source>Block size</source>
        <translation>块大小</translation>
    </message>
    <message>
        <source>Merge threshold</source>
        <translation>合并阈值</translation>
    </message>
    <message>
        <source>(a list of %L1)</source>
        <translation>（含 %L1 项的列表）</translation>
    </message>
    <message>
        <source>The trials kept in %1 are damaged. The next trial replaces them.</source>
        <translation>%1 中保存的试验已损坏。下次试验将替换它们。</translation>
    </message>
    <message>
        <source>%1 holds no queries.</source>
        <translation>%1 中没有检索式。</translation>
    </message>
    <message>
        <source>The history has no queries for this index yet.</source>
        <translation>历史记录中尚无此索引的检索式。</translation>
    </message>
    <message>
        <source>A word must have 1 to %L1 bytes.</source>
        <translation>词的长度须为 1 至 %L1 字节。</translation>
    </message>
    <message>
        <source>An n-gram must have 1 to %1 words.</source>
        <translation>N元组须含 1 至 %1 个词。</translation>
    </message>
    <message>
        <source>The counts add up to more than 2^63.</source>
        <translation>频数总和超过 2^63。</translation>
    </message>
    <message>
        <source>The distinct words of one corpus may take at most 4 GiB.</source>
        <translation>一个语料库的类符最多可占用 4 GiB。</translation>
    </message>
    <message>
        <source>%1k</source>
        <extracomment>Thousands, millions and billions, on the axis of a chart.</extracomment>
        <translation>%1k</translation>
    </message>
    <message>
        <source>%1M</source>
        <translation>%1M</translation>
    </message>
    <message>
        <source>%1G</source>
        <translation>%1G</translation>
    </message>
    <message>
        <source>%1 B</source>
        <translation>%1 B</translation>
    </message>
    <message>
        <source>%1 kB</source>
        <translation>%1 kB</translation>
    </message>
    <message>
        <source>%1 MB</source>
        <translation>%1 MB</translation>
    </message>
    <message>
        <source>%1 GB</source>
        <translation>%1 GB</translation>
    </message>
    <message>
        <source>%1 µs</source>
        <translation>%1 微秒</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 毫秒</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1%</source>
        <extracomment>A percentage</extracomment>
        <translation>%1%</translation>
    </message>
    <message>
        <source>%1 (log)</source>
        <translation>%1（对数）</translation>
    </message>
    <message>
        <source>%1 TB</source>
        <translation>%1 TB</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 分 %2 秒</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 小时 %2 分</translation>
    </message>
    <message>
        <source>%1 hit</source>
        <translation>%1 个命中项</translation>
    </message>
    <message numerus="yes">
        <source>%1 hits</source>
        <translation>
            <numerusform>%1 个命中项</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 word</source>
        <translation>%1 个词</translation>
    </message>
    <message numerus="yes">
        <source>%1 words</source>
        <translation>
            <numerusform>%1 个词</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 document</source>
        <translation>%1 个文档</translation>
    </message>
    <message numerus="yes">
        <source>%1 documents</source>
        <translation>
            <numerusform>%1 个文档</numerusform>
        </translation>
    </message>
    <message>
        <source>Word</source>
        <translation>词</translation>
    </message>
    <message>
        <source>Together</source>
        <translation>共现频数</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>左侧</translation>
    </message>
    <message>
        <source>After</source>
        <translation>右侧</translation>
    </message>
    <message>
        <source>In the corpus</source>
        <translation>总频数</translation>
    </message>
    <message>
        <source>%1 collocate</source>
        <translation>%1 个搭配词</translation>
    </message>
    <message numerus="yes">
        <source>%1 collocates</source>
        <translation>
            <numerusform>%1 个搭配词</numerusform>
        </translation>
    </message>
    <message>
        <source>logDice</source>
        <translation>logDice</translation>
    </message>
    <message>
        <source>Mutual information</source>
        <translation>互信息</translation>
    </message>
    <message>
        <source>t-score</source>
        <translation>T值</translation>
    </message>
    <message>
        <source>Log-likelihood</source>
        <translation>对数似然比</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>文档</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>匹配项</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>正在统计…</translation>
    </message>
    <message>
        <source>%1 out of %2</source>
        <translation>%1（共 %2 个）</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>命中数</translation>
    </message>
    <message>
        <source>Per million</source>
        <translation>每百万频数</translation>
    </message>
    <message>
        <source>From start to end</source>
        <translation>全文分布</translation>
    </message>
    <message>
        <source>the top %1 are shown</source>
        <translation>显示前 %1 项</translation>
    </message>
    <message>
        <source>dispersion %1</source>
        <translation>离散度 %1</translation>
    </message>
    <message>
        <source>N-gram</source>
        <translation>N元组</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>频数</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>占比</translation>
    </message>
    <message>
        <source>Of the occurrences of all rows</source>
        <translation>占所有行总频数的比例</translation>
    </message>
    <message>
        <source>%1 n-gram</source>
        <translation>%1 个N元组</translation>
    </message>
    <message numerus="yes">
        <source>%1 n-grams</source>
        <translation>
            <numerusform>%1 个N元组</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 occurrence</source>
        <translation>出现 %1 次</translation>
    </message>
    <message numerus="yes">
        <source>%1 occurrences</source>
        <translation>
            <numerusform>出现 %1 次</numerusform>
        </translation>
    </message>
    <message>
        <source>minimum count %1</source>
        <translation>最低频数 %1</translation>
    </message>
    <message>
        <source>As written</source>
        <translation>按原样</translation>
    </message>
    <message>
        <source>Phrase</source>
        <translation>短语</translation>
    </message>
    <message>
        <source>All words</source>
        <translation>所有词</translation>
    </message>
    <message>
        <source>Any word</source>
        <translation>任一词</translation>
    </message>
    <message>
        <source>%1 for “%2” (%3× here; documents: %4)</source>
        <extracomment>A part of a score: the part, a word, its count in this document, and how many documents hold it</extracomment>
        <translation>“%2”得 %1（此处 %3 次；文档数：%4）</translation>
    </message>
    <message>
        <source>Score %1 = %2</source>
        <translation>得分 %1 = %2</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得分</translation>
    </message>
    <message>
        <source>BM25: higher for rare words, many hits and short documents</source>
        <translation>BM25：词越罕见、命中越多、文档越短，得分越高</translation>
    </message>
    <message>
        <source>Found as</source>
        <translation>匹配方式</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>文档</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>离散度</translation>
    </message>
    <message>
        <source>Gries’s DP: 0 if spread evenly, 1 if all in one place</source>
        <translation>Gries 的 DP 值：均匀分布为 0，集中于一处为 1</translation>
    </message>
    <message>
        <source>Type any text</source>
        <translation>输入任意文本</translation>
    </message>
    <message>
        <source>Several words, even across a line break</source>
        <translation>多个词，可跨行</translation>
    </message>
    <message>
        <source>The end of one word, and the next</source>
        <translation>一个词的结尾及下一个词</translation>
    </message>
    <message>
        <source>Punctuation; no character is special</source>
        <translation>标点；所有字符均无特殊含义</translation>
    </message>
    <message>
        <source>Type a word or a pattern, such as *ness</source>
        <translation>输入词或模式，如 *ness</translation>
    </message>
    <message>
        <source>List the words that fit a pattern.</source>
        <translation>列出匹配模式的词。</translation>
    </message>
    <message>
        <source>Any run of characters</source>
        <translation>任意字符串</translation>
    </message>
    <message>
        <source>Any one character</source>
        <translation>任意单个字符</translation>
    </message>
    <message>
        <source>One of these characters</source>
        <translation>这些字符之一</translation>
    </message>
    <message>
        <source>Any character but these</source>
        <translation>除这些以外的任意字符</translation>
    </message>
    <message>
        <source>One of these parts</source>
        <translation>这些部分之一</translation>
    </message>
    <message>
        <source>A regular expression</source>
        <translation>正则表达式</translation>
    </message>
    <message>
        <source>Type up to five words, with * for those you seek</source>
        <translation>输入最多五个词，用 * 代表要找的词</translation>
    </message>
    <message>
        <source>See which words fill the gaps, commonest first.</source>
        <translation>查看哪些词可填入空位，按频数降序排列。</translation>
    </message>
    <message>
        <source>N-gram list</source>
        <translation>N元组表</translation>
    </message>
    <message>
        <source>Shorter too</source>
        <translation>含较短项</translation>
    </message>
    <message>
        <source>Add n-grams that end before the last wildcards</source>
        <translation>加入在末尾通配符之前结束的N元组</translation>
    </message>
    <message>
        <source>Any one word</source>
        <translation>任意一个词</translation>
    </message>
    <message>
        <source>Any one word, with its rows merged</source>
        <translation>任意一个词，合并其各行</translation>
    </message>
    <message>
        <source>Any number of words</source>
        <translation>任意多个词</translation>
    </message>
    <message>
        <source>One of these words</source>
        <translation>这些词之一</translation>
    </message>
    <message>
        <source>These words in any order</source>
        <translation>这些词，顺序不限</translation>
    </message>
    <message>
        <source>Words that fit a pattern</source>
        <translation>匹配模式的词</translation>
    </message>
    <message>
        <source>Type words or a &quot;phrase&quot;</source>
        <translation>输入词或 &quot;短语&quot;</translation>
    </message>
    <message>
        <source>Find the documents that fit best.</source>
        <translation>查找最相关的文档。</translation>
    </message>
    <message>
        <source>Phrase first</source>
        <translation>短语优先</translation>
    </message>
    <message>
        <source>Try bare words as a phrase, then all of them, then any</source>
        <translation>不带符号的词先按短语匹配，再匹配所有词，最后匹配任一词</translation>
    </message>
    <message>
        <source>Score whole phrases</source>
        <translation>短语整体计分</translation>
    </message>
    <message>
        <source>Count a phrase as one term, not word by word</source>
        <translation>将短语视为一个检索项，不逐词计分</translation>
    </message>
    <message>
        <source>These words, best of all side by side</source>
        <translation>这些词，相邻者优先</translation>
    </message>
    <message>
        <source>Exactly this phrase</source>
        <translation>精确匹配此短语</translation>
    </message>
    <message>
        <source>Both words</source>
        <translation>同时含两个词</translation>
    </message>
    <message>
        <source>One word without the other</source>
        <translation>含一个词而不含另一个</translation>
    </message>
    <message>
        <source>Run a sweep or a trial to compare settings.</source>
        <translation>运行参数扫描或试验以比较设置。</translation>
    </message>
    <message>
        <source>Size against latency</source>
        <translation>大小与延迟</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Mean latency</source>
        <translation>平均延迟</translation>
    </message>
    <message>
        <source>Best trade-off</source>
        <translation>最佳权衡</translation>
    </message>
    <message>
        <source>Nothing is changed until you apply a trial.</source>
        <translation>应用试验之前不会作任何更改。</translation>
    </message>
    <message>
        <source>No trial is both smaller and faster.</source>
        <translation>没有既更小又更快的试验。</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>延迟</translation>
    </message>
    <message>
        <source>Too few queries: %1 needs %2.</source>
        <translation>检索式过少：%1 需要 %2 个。</translation>
    </message>
    <message>
        <source>Latency by percentile</source>
        <translation>各百分位延迟</translation>
    </message>
    <message>
        <source>Percentile</source>
        <translation>百分位</translation>
    </message>
    <message>
        <source>No queries yet.</source>
        <translation>尚无检索。</translation>
    </message>
    <message>
        <source>Latency over time</source>
        <translation>延迟随时间的变化</translation>
    </message>
    <message>
        <source>Queries run</source>
        <translation>检索次数</translation>
    </message>
    <message>
        <source>The chart shows the first %1 of %2 rows.</source>
        <translation>图表显示前 %1 行，共 %2 行。</translation>
    </message>
    <message>
        <source>One of its grams occurs nowhere, so there was nothing to check.</source>
        <translation>其中一个字元组从未出现，因此无需核对。</translation>
    </message>
    <message>
        <source>It is a gram or the start of some, so their counts are the answer.</source>
        <translation>它本身是字元组或某些字元组的开头，因此其频数即为结果。</translation>
    </message>
    <message>
        <source>Its rarest grams left candidates, which were checked in the text.</source>
        <translation>用其最罕见的字元组筛出候选项，再到文本中核对。</translation>
    </message>
    <message>
        <source>It had so many candidates that reading the text was quicker.</source>
        <translation>候选项过多，直接读取文本更快。</translation>
    </message>
    <message>
        <source>The index has several parts, and this is the one with the most hits.</source>
        <translation>索引分为多个部分，这是命中最多的部分。</translation>
    </message>
    <message>
        <source>From cells to hits</source>
        <translation>从单元格到命中项</translation>
    </message>
    <message>
        <source>Grams</source>
        <translation>字元组</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>All cells</source>
        <translation>所有单元格</translation>
    </message>
    <message>
        <source>With %1</source>
        <translation>加入 %1</translation>
    </message>
    <message>
        <source>Density: %1</source>
        <translation>密度：%1</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>候选项</translation>
    </message>
    <message>
        <source>Lists merged: %1. Words checked: %2, of which false matches: %3.</source>
        <translation>已合并列表：%1。已核对词数：%2，其中误匹配：%3。</translation>
    </message>
    <message>
        <source>Blocks of words</source>
        <translation>词的分块</translation>
    </message>
    <message>
        <source>Merged</source>
        <translation>已合并</translation>
    </message>
    <message>
        <source>Not worth merging</source>
        <translation>不值得合并</translation>
    </message>
    <message>
        <source>Blocks left after it: %1</source>
        <translation>此后剩余块数：%1</translation>
    </message>
    <message>
        <source>From words to matches</source>
        <translation>从词到匹配项</translation>
    </message>
    <message>
        <source>Found by binary search</source>
        <translation>通过二分查找找到</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>匹配项</translation>
    </message>
    <message>
        <source>A trie whose word order puts the given words first keeps their n-grams together.</source>
        <translation>字典树的词序若将给定词排在最前，其N元组便集中在一起。</translation>
    </message>
    <message>
        <source>N-grams under the given words</source>
        <translation>给定词下的N元组</translation>
    </message>
    <message>
        <source>All match</source>
        <translation>全部匹配</translation>
    </message>
    <message>
        <source>Checked one by one</source>
        <translation>逐一核对</translation>
    </message>
    <message>
        <source>Ranges in the trie: %1</source>
        <translation>字典树中的区间：%1</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>列表</translation>
    </message>
    <message>
        <source>Word n-gram</source>
        <translation>词N元组</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>未读取</translation>
    </message>
    <message>
        <source>Documents: %1</source>
        <translation>文档：%1</translation>
    </message>
    <message>
        <source>No word n-gram helps here, so the words&apos; own lists were used.</source>
        <translation>此处没有适用的词N元组，因此使用了各词自身的列表。</translation>
    </message>
    <message>
        <source>Rewritten as %1.</source>
        <translation>已改写为 %1。</translation>
    </message>
    <message>
        <source>Positions in its lists: %1 instead of %2.</source>
        <translation>列表中的位置数：%1（原为 %2）。</translation>
    </message>
    <message>
        <source>Capitals and small letters are being told apart.</source>
        <translation>当前区分大小写。</translation>
    </message>
    <message>
        <source>Ignore case</source>
        <translation>忽略大小写</translation>
    </message>
    <message>
        <source>Try “%1”</source>
        <translation>试试“%1”</translation>
    </message>
    <message>
        <source>Try “%1” in %2</source>
        <translation>在%2中试试“%1”</translation>
    </message>
    <message>
        <source>Words below the minimum count are left out.</source>
        <translation>已略去低于最低频数的词。</translation>
    </message>
    <message>
        <source>Count every word</source>
        <translation>统计所有词</translation>
    </message>
    <message>
        <source>A pattern must cover one whole word.</source>
        <translation>模式须匹配一个完整的词。</translation>
    </message>
    <message>
        <source>Only whole words are found. Quotation marks, + and - narrow the search.</source>
        <translation>仅查找完整的词。引号、+ 和 - 可缩小检索范围。</translation>
    </message>
    <message>
        <source>CSV for spreadsheets</source>
        <translation>CSV（电子表格用）</translation>
    </message>
    <message>
        <source>Tab-separated values</source>
        <translation>制表符分隔值</translation>
    </message>
    <message>
        <source>JSON Lines</source>
        <translation>JSON Lines</translation>
    </message>
    <message>
        <source>Export All Rows</source>
        <translation>导出所有行</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>正在导出</translation>
    </message>
    <message>
        <source>The rows could not be exported.</source>
        <translation>无法导出这些行。</translation>
    </message>
    <message>
        <source>Rows exported to %1: %2</source>
        <translation>已导出到 %1 的行数：%2</translation>
    </message>
    <message>
        <source>It was packed with zstd --long. Unpack it first, with zstd -d --long=31.</source>
        <translation>该文件用 zstd --long 压缩。请先用 zstd -d --long=31 解压。</translation>
    </message>
    <message>
        <source>It is a sparse file. Unpack it first.</source>
        <translation>这是稀疏文件。请先解包。</translation>
    </message>
    <message>
        <source>Read as: %1</source>
        <translation>解读为：%1</translation>
    </message>
    <message>
        <source>%1 with the phrase</source>
        <translation>%1 个含该短语</translation>
    </message>
    <message>
        <source>Keep Going</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Paragraph</source>
        <translation>段落</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>拆分</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>空格</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>组合</translation>
    </message>
    <message>
        <source>Fingerprints</source>
        <translation>指纹</translation>
    </message>
    <message>
        <source>Sorted</source>
        <translation>已排序</translation>
    </message>
    <message>
        <source>By first use</source>
        <translation>按首次出现</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>自动检测</translation>
    </message>
    <message>
        <source>“verify %1 --repair” rebuilds what it can.</source>
        <translation>“verify %1 --repair”会尽可能重建。</translation>
    </message>
    <message>
        <source>The program %1 ended unexpectedly.</source>
        <translation>程序 %1 意外终止。</translation>
    </message>
    <message>
        <source>its manifest is larger than %1 MiB</source>
        <translation>清单超过 %1 MiB</translation>
    </message>
    <message>
        <source>its manifest lists no files</source>
        <translation>清单中没有任何文件</translation>
    </message>
    <message>
        <source>its text cannot be opened</source>
        <translation>无法打开文本</translation>
    </message>
    <message>
        <source>its vocabulary cannot be opened</source>
        <translation>无法打开词汇表</translation>
    </message>
    <message>
        <source>There is not enough memory to read %1.</source>
        <translation>内存不足，无法读取 %1。</translation>
    </message>
    <message>
        <source>Reading it made no progress for %1 s.</source>
        <translation>读取已有 %1 秒没有进展。</translation>
    </message>
    <message>
        <source>It is damaged, or reading it takes more memory than there is or than %1 MB.</source>
        <translation>已损坏，或读取所需内存超过可用内存或 %1 MB。</translation>
    </message>
    <message>
        <source>Its markup takes more than %1 MB of memory to parse.</source>
        <translation>解析其标记所需内存超过 %1 MB。</translation>
    </message>
    <message>
        <source>Its markup takes more than %1 s to parse.</source>
        <translation>解析其标记所需时间超过 %1 秒。</translation>
    </message>
    <message>
        <source>An element has more than %1 attributes.</source>
        <translation>有元素的属性超过 %1 个。</translation>
    </message>
    <message>
        <source>The DOCTYPE cannot be understood.</source>
        <translation>无法解析 DOCTYPE。</translation>
    </message>
    <message>
        <source>An entity ends inside a tag.</source>
        <translation>有实体在标签内部结束。</translation>
    </message>
    <message>
        <source>Control characters were read as spaces.</source>
        <translation>控制字符已按空格读取。</translation>
    </message>
    <message>
        <source>%1 was moved or removed while it was being changed.</source>
        <translation>%1 在修改过程中被移动或删除。</translation>
    </message>
    <message>
        <source>Only common words so far…</source>
        <translation>目前仅显示常见词…</translation>
    </message>
    <message>
        <source>%1 found in %2 ms</source>
        <translation>找到 %1 个，用时 %2 毫秒</translation>
    </message>
    <message>
        <source>%1 has format %2.</source>
        <translation>%1 的格式为 %2。</translation>
    </message>
    <message>
        <source>Builds a corpus again from its sources, or from these.</source>
        <translation>根据原来的源文件或指定的文件重新构建语料库。</translation>
    </message>
    <message>
        <source>Brings a corpus to the present format, from its stored text.</source>
        <translation>根据已存储的文本将语料库转换为当前格式。</translation>
    </message>
    <message>
        <source>Shows the hits of any query in their context.</source>
        <translation>在上下文中显示任意查询的命中。</translation>
    </message>
    <message>
        <source>Ranks the words that stand near a word, a phrase or the hits of any query.</source>
        <translation>对出现在某个词、短语或任意查询命中附近的词排序。</translation>
    </message>
    <message>
        <source>Lists the documents, with their lengths and fields.</source>
        <translation>列出文档及其长度和字段。</translation>
    </message>
    <message>
        <source>The window takes 0 to %1 words on each side.</source>
        <translation>窗口每侧可取 0 到 %1 个词。</translation>
    </message>
    <message>
        <source>This corpus does not store its running words, and this computer cuts its text into other words than the one that built it. Upgrade the corpus.</source>
        <translation>此语料库未存储其词序列，而本机的分词结果与构建它的计算机不同。请升级语料库。</translation>
    </message>
    <message>
        <source>This corpus does not know where its sources are. Name them.</source>
        <translation>此语料库不知道其源文件的位置。请指定源文件。</translation>
    </message>
    <message>
        <source>Nothing was changed, as these sources are missing:</source>
        <translation>未作任何更改，因为缺少以下源文件：</translation>
    </message>
    <message>
        <source>This corpus does not store its tokens. Upgrade the corpus.</source>
        <translation>此语料库未存储其词例。请升级语料库。</translation>
    </message>
    <message>
        <source>It was removed from the corpus.</source>
        <translation>它已从语料库中移除。</translation>
    </message>
    <message>
        <source>A corpus of format 1 keeps no annotation. Upgrade it before adding such files.</source>
        <translation>格式 1 的语料库不保存标注。添加此类文件前请先升级。</translation>
    </message>
    <message>
        <source>Of tokens and their values, only %L1 bytes and %L2 attributes are kept.</source>
        <translation>词例及其值只保留 %L1 字节和 %L2 个属性。</translation>
    </message>
    <message>
        <source>its annotation cannot be opened</source>
        <translation>无法打开其标注</translation>
    </message>
    <message>
        <source>its columns cannot be opened</source>
        <translation>无法打开其列</translation>
    </message>
    <message>
        <source>its fields cannot be opened</source>
        <translation>无法打开其字段</translation>
    </message>
    <message>
        <source>Tagged text</source>
        <translation>词性标注文本</translation>
    </message>
    <message>
        <source>Subtitles</source>
        <translation>字幕</translation>
    </message>
    <message>
        <source>Mail</source>
        <translation>邮件</translation>
    </message>
    <message>
        <source>It is the lock file of an office program.</source>
        <translation>这是办公软件的锁定文件。</translation>
    </message>
    <message>
        <source>It was left out, as it unpacks to more than %1 times its size. If that is right, raise the setting input.expansion.</source>
        <translation>解压后超过原大小的 %1 倍，已略去。如属正常，请调高设置 input.expansion。</translation>
    </message>
    <message>
        <source>“%1” does not give each column a name of its own. Example: word,lemma,-,upos.</source>
        <translation>“%1”没有为每一列给出各自的名称。示例：word,lemma,-,upos。</translation>
    </message>
    <message>
        <source>Most of its words have been replaced with “_”.</source>
        <translation>其中大部分词已被替换为“_”。</translation>
    </message>
    <message>
        <source>Lines that rolling captions repeat were read once.</source>
        <translation>滚动字幕中重复的行只读取了一次。</translation>
    </message>
    <message>
        <source>Descriptions in square brackets were left out.</source>
        <translation>已略去方括号中的描述。</translation>
    </message>
    <message>
        <source>A token without a tag was kept as it is.</source>
        <translation>没有标注的词例已原样保留。</translation>
    </message>
    <message>
        <source>Its columns were taken for %1. If that is wrong, name them in the setting input.columns.</source>
        <translation>各列已按 %1 读取。如有误，请在设置 input.columns 中为其命名。</translation>
    </message>
    <message numerus="yes">
        <source>It has %n column(s), but the names are %1.</source>
        <translation>
            <numerusform>共有 %n 列，但名称为 %1。</numerusform>
        </translation>
    </message>
    <message>
        <source>The row has no word, and was left out.</source>
        <translation>此行没有词，已略去。</translation>
    </message>
    <message>
        <source>The top and bottom margins of its pages were left out.</source>
        <translation>已略去各页上下页边的内容。</translation>
    </message>
    <message>
        <source>Its part “%1” is in a format that is not read. Open the file in Word and save it again.</source>
        <translation>其“%1”部分的格式无法读取。请在 Word 中打开该文件并重新保存。</translation>
    </message>
    <message>
        <source>Raised numbers were taken for the marks of notes or verses, and left out.</source>
        <translation>上标数字被视为注释标记或节号，已略去。</translation>
    </message>
    <message>
        <source>A tag, comment, script or the like is never closed, and hides the rest of the page.</source>
        <translation>有标签、注释、脚本等未闭合，遮蔽了页面的其余部分。</translation>
    </message>
    <message>
        <source>Its title, author and date cannot be read. %1</source>
        <translation>无法读取其标题、作者和日期。%1</translation>
    </message>
    <message>
        <source>Its headers cannot be understood.</source>
        <translation>无法解析其标头。</translation>
    </message>
    <message>
        <source>Attachments were left out.</source>
        <translation>已略去附件。</translation>
    </message>
    <message>
        <source>A part of the message is missing or has no end.</source>
        <translation>邮件的某一部分缺失或没有结尾。</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more: %2</source>
        <translation>
            <numerusform>%1 及另外 %n 项：%2</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Bytes outside any record were left out.</source>
        <translation>已略去不属于任何记录的字节。</translation>
    </message>
    <message>
        <source>Errors and redirections were left out.</source>
        <translation>已略去错误和重定向。</translation>
    </message>
    <message>
        <source>What is neither HTML nor plain text was left out.</source>
        <translation>已略去既非 HTML 也非纯文本的内容。</translation>
    </message>
    <message>
        <source>The archive holds only the start of the page.</source>
        <translation>存档中只有该页面的开头部分。</translation>
    </message>
    <message>
        <source>Page headers and numbers were left out.</source>
        <translation>已略去页眉和页码。</translation>
    </message>
    <message>
        <source>Some of the text looks like gibberish: a font may not say which letters it shows. Check the text, which may need text recognition.</source>
        <translation>部分文本像是乱码：某个字体可能未标明所显示的字符。请检查文本，可能需要进行文字识别。</translation>
    </message>
    <message>
        <source>It is attached to a PDF. To have it read, save it as a file of its own.</source>
        <translation>这是 PDF 的附件。如需读取，请另存为单独的文件。</translation>
    </message>
    <message>
        <source>Project Gutenberg&apos;s header and licence were left out, and any underscores for italics.</source>
        <translation>已略去古登堡计划的文件头和许可声明，以及表示斜体的下划线。</translation>
    </message>
    <message>
        <source>Its format, %1, is not read. Convert it to one that is: %2.</source>
        <translation>不支持其格式 %1。请转换为支持的格式：%2。</translation>
    </message>
    <message>
        <source>Read as plain text, codes included, though it looks like %1.</source>
        <translation>已按纯文本读取，包括其中的代码，但它看起来像 %1。</translation>
    </message>
    <message>
        <source>Bytes that do not fit its code page were replaced.</source>
        <translation>不符合其代码页的字节已被替换。</translation>
    </message>
    <message>
        <source>A sheet has more than %1 columns.</source>
        <translation>有工作表超过 %1 列。</translation>
    </message>
    <message>
        <source>Its only column was taken for the text.</source>
        <translation>已将其唯一的一列作为文本。</translation>
    </message>
    <message>
        <source>Cells to the right of the table were left out.</source>
        <translation>已略去表格右侧的单元格。</translation>
    </message>
    <message>
        <source>A formula has no stored result. Open and save the file to get one.</source>
        <translation>有公式没有保存结果。请打开并保存该文件以生成结果。</translation>
    </message>
    <message>
        <source>A cell refers to text that is missing.</source>
        <translation>有单元格引用了缺失的文本。</translation>
    </message>
    <message>
        <source>The row has no text, so its document is empty.</source>
        <translation>此行没有文本，因此其文档为空。</translation>
    </message>
    <message>
        <source>Sheet “%1”: %2</source>
        <translation>工作表“%1”：%2</translation>
    </message>
    <message>
        <source>“%1” is not a kind of query. Valid values: %2.</source>
        <translation>“%1”不是查询类型。有效值：%2。</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>顺序</translation>
    </message>
    <message>
        <source>By frequency</source>
        <translation>按频数</translation>
    </message>
    <message>
        <source>By alphabet</source>
        <translation>按字母</translation>
    </message>
    <message>
        <source>By ending</source>
        <translation>按词尾</translation>
    </message>
    <message>
        <source>By length</source>
        <translation>按长度</translation>
    </message>
    <message>
        <source>“%1” is not an option of %2 queries.</source>
        <translation>“%1”不是 %2 查询的选项。</translation>
    </message>
    <message>
        <source>Columns of vertical text</source>
        <translation>垂直格式文本的列</translation>
    </message>
    <message>
        <source>Their names, such as word,lemma,upos. A column named - is left out.</source>
        <translation>各列的名称，如 word,lemma,upos。名为 - 的列将被略去。</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>In Turkish and Azerbaijani, I is the capital of ı and not of i.</source>
        <translation>在土耳其语和阿塞拜疆语中，I 是 ı 的大写，而不是 i 的大写。</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>土耳其文</translation>
    </message>
    <message>
        <source>Azerbaijani</source>
        <translation>阿塞拜疆语</translation>
    </message>
    <message>
        <source>Its charts and embedded objects were left out.</source>
        <translation>其中的图表和嵌入对象已略去。</translation>
    </message>
    <message>
        <source>Sets the documents&apos; fields from a table.</source>
        <translation>根据表格设置文档的字段。</translation>
    </message>
    <message>
        <source>Saves a filter by name, or lists those that are saved. An empty one is forgotten.</source>
        <translation>按名称保存筛选条件，或列出已保存的条件。条件为空则删除。</translation>
    </message>
    <message>
        <source>Counts the hits of any query by document, by a field or by what they matched.</source>
        <translation>按文档、字段或匹配内容统计任意查询的命中数。</translation>
    </message>
    <message>
        <source>Ranks the words or n-grams that are typical of some documents.</source>
        <translation>对某些文档的典型词或 N 元组排序。</translation>
    </message>
    <message>
        <source>No document passes the filter “%1”.</source>
        <translation>没有文档符合筛选条件“%1”。</translation>
    </message>
    <message>
        <source>The chosen documents have no words.</source>
        <translation>所选文档不含任何词。</translation>
    </message>
    <message>
        <source>There is nothing to compare with. Choose some of the documents, or another reference.</source>
        <translation>没有可对比的内容。请选择部分文档或其他参照。</translation>
    </message>
    <message>
        <source>%1 has no n-grams of that length.</source>
        <translation>%1 没有该长度的 N 元组。</translation>
    </message>
    <message>
        <source>A step is a whole number, or month.</source>
        <translation>步长须为整数或 month。</translation>
    </message>
    <message>
        <source>Over %L1 rows cannot be listed at once. Raise the minimum count.</source>
        <translation>无法一次列出超过 %L1 行。请提高最小次数。</translation>
    </message>
    <message>
        <source>The two sides seem to cut words differently: “%1” is one word on only one of them.</source>
        <translation>两侧的分词方式似乎不同：“%1”只在一侧算作一个词。</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>The two sides cut words differently: %1.</source>
        <translation>两侧的分词方式不同：%1。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file name(s) do not fit the pattern, and gave no fields.</source>
        <translation>
            <numerusform>%Ln 个文件名不符合模式，未产生字段。</numerusform>
        </translation>
    </message>
    <message>
        <source>Its list of sources, tables of fields, saved subcorpora and tuning trials were damaged, and are lost.</source>
        <translation>其来源列表、字段表、已保存的子语料库和调优试验已损坏并丢失。</translation>
    </message>
    <message>
        <source>This corpus does not store its fields. Upgrade the corpus.</source>
        <translation>此语料库未存储字段。请升级语料库。</translation>
    </message>
    <message>
        <source>No row of %1 names a document. Its first column has %2; the documents are %3.</source>
        <translation>%1 中没有任何一行对应文档。其第一列为 %2；文档为 %3。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s) name no document, or one that another row names: %1</source>
        <translation>
            <numerusform>%Ln 行未对应任何文档，或与其他行对应同一文档：%1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln document(s) have no row: %1</source>
        <translation>
            <numerusform>%Ln 个文档没有对应的行：%1</numerusform>
        </translation>
    </message>
    <message>
        <source>A subcorpus needs a name.</source>
        <translation>子语料库需要名称。</translation>
    </message>
    <message>
        <source>The filter refers to itself, or is nested too deeply.</source>
        <translation>筛选条件引用了自身，或嵌套过深。</translation>
    </message>
    <message>
        <source>No subcorpus has been saved.</source>
        <translation>尚未保存子语料库。</translation>
    </message>
    <message>
        <source>No subcorpus is saved as “%1”. There are: %2.</source>
        <translation>没有名为“%1”的子语料库。现有：%2。</translation>
    </message>
    <message>
        <source>The documents have no field “%1”. They have: %2.</source>
        <translation>文档没有字段“%1”。现有：%2。</translation>
    </message>
    <message>
        <source>“%1” is not a pattern such as {year}-{author}.txt.</source>
        <translation>“%1”不是形如 {year}-{author}.txt 的模式。</translation>
    </message>
    <message>
        <source>Only its first sheet was read.</source>
        <translation>仅读取了第一个工作表。</translation>
    </message>
    <message>
        <source>A table of fields needs a header, and rows with a document&apos;s name and its values.</source>
        <translation>字段表需要表头，且每行含文档名称及其取值。</translation>
    </message>
    <message>
        <source>Line %1 has more cells than the header.</source>
        <translation>第 %1 行的单元格多于表头。</translation>
    </message>
    <message>
        <source>%1 is not a file.</source>
        <translation>%1 不是文件。</translation>
    </message>
    <message>
        <source>It holds more than one file.</source>
        <translation>其中包含多个文件。</translation>
    </message>
    <message>
        <source>Over %L1 rows cannot be listed at once. Give another word.</source>
        <translation>无法一次列出超过 %L1 行。请再给出一个词。</translation>
    </message>
    <message>
        <source>“%1” must end in a number of words, as in top:100.</source>
        <translation>“%1”须以词数结尾，如 top:100。</translation>
    </message>
    <message>
        <source>%1 has no words.</source>
        <translation>%1 不含任何词。</translation>
    </message>
    <message>
        <source>Fields in file names</source>
        <translation>文件名中的字段</translation>
    </message>
    <message>
        <source>A pattern such as {year}-{author}.txt, where * stands for anything else.</source>
        <translation>形如 {year}-{author}.txt 的模式，* 代表其余任意内容。</translation>
    </message>
    <message>
        <source>Distinct words</source>
        <translation>词型数</translation>
    </message>
    <message>
        <source>Variety</source>
        <translation>词汇多样性</translation>
    </message>
    <message>
        <source>MATTR: the mean share of distinct words in each stretch of %1 words</source>
        <translation>MATTR：每 %1 个连续词中不同词所占比例的均值</translation>
    </message>
    <message>
        <source>Hits per million words</source>
        <translation>每百万词命中数</translation>
    </message>
    <message>
        <source>Hits per million words, where they are highest</source>
        <translation>每百万词命中数（最高的部分）</translation>
    </message>
    <message>
        <source>Little text</source>
        <translation>文本较少</translation>
    </message>
    <message>
        <source>Uncertain: only %1</source>
        <translation>不确定：仅有 %1</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>（无）</translation>
    </message>
    <message>
        <source>Matched %1</source>
        <translation>匹配的 %1</translation>
    </message>
    <message>
        <source>Keyword</source>
        <translation>主题词</translation>
    </message>
    <message>
        <source>How sure the difference is</source>
        <translation>差异的显著程度</translation>
    </message>
    <message>
        <source>How large the difference is</source>
        <translation>差异的大小</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>参照</translation>
    </message>
    <message>
        <source>Ref. documents</source>
        <translation>参照文档数</translation>
    </message>
    <message>
        <source>%1 rarer in %2 (%3) than in %4 (%5)</source>
        <translation>%1 项在 %2（%3）中比在 %4（%5）中更少见</translation>
    </message>
    <message>
        <source>%1 commoner in %2 (%3) than in %4 (%5)</source>
        <translation>%1 项在 %2（%3）中比在 %4（%5）中更常见</translation>
    </message>
    <message>
        <source>The strongest, per million words</source>
        <translation>最强的主题词（每百万词）</translation>
    </message>
    <message>
        <source>A count of 0 is drawn as one half.</source>
        <translation>次数为 0 时按 0.5 绘制。</translation>
    </message>
    <message>
        <source>Equally common</source>
        <translation>同样常见</translation>
    </message>
    <message>
        <source>the rest</source>
        <translation>其余文档</translation>
    </message>
    <message>
        <source>Chi-squared</source>
        <translation>卡方</translation>
    </message>
    <message>
        <source>Log ratio</source>
        <translation>对数比</translation>
    </message>
    <message>
        <source>Simple maths</source>
        <translation>简单算术法</translation>
    </message>
    <message>
        <source>Only the first documents so far…</source>
        <translation>目前仅为最前面的文档…</translation>
    </message>
    <message>
        <source>Only the chosen documents are searched.</source>
        <translation>仅搜索所选文档。</translation>
    </message>
    <message>
        <source>Search all documents</source>
        <translation>搜索全部文档</translation>
    </message>
    <message>
        <source>Stop words are left out.</source>
        <translation>已略去停用词。</translation>
    </message>
    <message>
        <source>--%1 needs --kind.</source>
        <translation>--%1 需要 --kind。</translation>
    </message>
    <message>
        <source>%1: A cell of a workbook takes %L2 characters at most. Choose another format.</source>
        <translation>%1：工作簿的单元格最多容纳 %L2 个字符。请选择其他格式。</translation>
    </message>
    <message>
        <source>Rows %1</source>
        <translation>行 %1</translation>
    </message>
    <message>
        <source>About</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>The list of lemmas has a line that is neither like “go -&gt; goes, went” nor a lemma and a form: %1</source>
        <translation>词元表中有一行既不像“go -&gt; goes, went”，也不是一个词元加一个词形：%1</translation>
    </message>
    <message>
        <source>This corpus has no attribute “%1”. It has: %2.</source>
        <translation>此语料库没有属性“%1”。现有属性：%2。</translation>
    </message>
    <message>
        <source>To get lemmas, build it with a list of lemmas.</source>
        <translation>如需词元，请用词元表构建语料库。</translation>
    </message>
    <message>
        <source>“%1” is not an index. Valid values: substring, lexicon, ngram, phrase, cql.</source>
        <translation>“%1”不是索引。有效值：substring、lexicon、ngram、phrase、cql。</translation>
    </message>
    <message>
        <source>CQL</source>
        <translation>CQL</translation>
    </message>
    <message>
        <source>Indexing tokens</source>
        <translation>正在索引形符</translation>
    </message>
    <message>
        <source>List of lemmas</source>
        <translation>词元表</translation>
    </message>
    <message numerus="yes">
        <source>%Ln form(s) stand under several lemmas, and count under the first: %1</source>
        <translation>
            <numerusform>%Ln 个词形列在多个词元下，计入第一个：%1</numerusform>
        </translation>
    </message>
    <message>
        <source>The labels can stand at too many places. Shorten the gaps, or add “within s”.</source>
        <translation>标签可能出现的位置过多。请缩短间隔，或加上“within s”。</translation>
    </message>
    <message>
        <source>To search for a sign such as ? or (, put \ before it.</source>
        <translation>要检索 ? 或 ( 等符号，请在其前加 \。</translation>
    </message>
    <message>
        <source>A value in quotation marks is due here.</source>
        <translation>此处应为带引号的值。</translation>
    </message>
    <message>
        <source>Say which token is meant, as in match.%1, or with a label.</source>
        <translation>请指明是哪个形符，例如 match.%1，或使用标签。</translation>
    </message>
    <message>
        <source>No token before this has the label “%1”.</source>
        <translation>此前没有形符带有标签“%1”。</translation>
    </message>
    <message>
        <source>This bracket closes nothing.</source>
        <translation>此括号没有对应的左括号。</translation>
    </message>
    <message>
        <source>“%1” is not supported.</source>
        <translation>不支持“%1”。</translation>
    </message>
    <message>
        <source>What is asked of a token stands in square brackets, as in [lemma=&quot;go&quot;].</source>
        <translation>对形符的条件写在方括号中，例如 [lemma=&quot;go&quot;]。</translation>
    </message>
    <message>
        <source>A word stands in quotation marks, as in &quot;%1&quot;.</source>
        <translation>词要写在引号中，例如 &quot;%1&quot;。</translation>
    </message>
    <message>
        <source>A token is due here, such as &quot;word&quot; or [].</source>
        <translation>此处应为形符，例如 &quot;word&quot; 或 []。</translation>
    </message>
    <message>
        <source>“%1” is due here.</source>
        <translation>此处应为“%1”。</translation>
    </message>
    <message>
        <source>Brackets are nested more than %1 deep.</source>
        <translation>括号嵌套超过 %1 层。</translation>
    </message>
    <message>
        <source>The structures are s for a sentence, p for a paragraph, and text or doc.</source>
        <translation>结构有 s（句子）、p（段落）以及 text 或 doc。</translation>
    </message>
    <message>
        <source>Fields are asked for at the end, as in: within &lt;text year=&quot;1900&quot;/&gt;.</source>
        <translation>字段条件写在末尾，例如：within &lt;text year=&quot;1900&quot;/&gt;。</translation>
    </message>
    <message>
        <source>An attribute and its value are due here, as in word=&quot;owl&quot;.</source>
        <translation>此处应为属性及其值，例如 word=&quot;owl&quot;。</translation>
    </message>
    <message>
        <source>= or != is due here, and then a value in quotation marks.</source>
        <translation>此处应为 = 或 !=，后接带引号的值。</translation>
    </message>
    <message>
        <source>This query can match no token at all. Make one of its tokens required.</source>
        <translation>此检索式可以匹配零个形符。请将其中一个形符设为必需。</translation>
    </message>
    <message>
        <source>This quotation mark is never closed.</source>
        <translation>此引号没有闭合。</translation>
    </message>
    <message>
        <source>The flags are %c to ignore case, %d to ignore accents, and %l for literal text.</source>
        <translation>标志有：%c 忽略大小写，%d 忽略重音，%l 按字面匹配。</translation>
    </message>
    <message>
        <source>the document’s %1</source>
        <translation>文档的 %1</translation>
    </message>
    <message>
        <source>the first token’s %1</source>
        <translation>第一个形符的 %1</translation>
    </message>
    <message>
        <source>the last token’s %1</source>
        <translation>最后一个形符的 %1</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%2 的 %1</translation>
    </message>
    <message>
        <source>%1 does not fit the expression %2</source>
        <translation>%1 不符合表达式 %2</translation>
    </message>
    <message>
        <source>%1 fits the expression %2</source>
        <translation>%1 符合表达式 %2</translation>
    </message>
    <message>
        <source>%1 is not %2</source>
        <translation>%1 不是 %2</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 是 %2</translation>
    </message>
    <message>
        <source>%1 in any case</source>
        <translation>%1（不分大小写）</translation>
    </message>
    <message>
        <source>%1 with any accents</source>
        <translation>%1（不分重音）</translation>
    </message>
    <message>
        <source>%1 is left out</source>
        <translation>%1 未出现</translation>
    </message>
    <message>
        <source>%1 is there</source>
        <translation>%1 出现</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 且 %2</translation>
    </message>
    <message>
        <source>the start of a sentence</source>
        <translation>句首</translation>
    </message>
    <message>
        <source>the start of a paragraph</source>
        <translation>段首</translation>
    </message>
    <message>
        <source>the start of a document</source>
        <translation>文档开头</translation>
    </message>
    <message>
        <source>the end of a sentence</source>
        <translation>句末</translation>
    </message>
    <message>
        <source>the end of a paragraph</source>
        <translation>段末</translation>
    </message>
    <message>
        <source>the end of a document</source>
        <translation>文档结尾</translation>
    </message>
    <message>
        <source>%1 (any number, or none)</source>
        <translation>%1（任意次数，可无）</translation>
    </message>
    <message>
        <source>%2 (%1 or more)</source>
        <translation>%2（%1 个或更多）</translation>
    </message>
    <message>
        <source>%2 (%1 of them)</source>
        <translation>%2（%1 个）</translation>
    </message>
    <message>
        <source>%1 (optional)</source>
        <translation>%1（可选）</translation>
    </message>
    <message>
        <source>%3 (%1 to %2 of them)</source>
        <translation>%3（%1 至 %2 个）</translation>
    </message>
    <message>
        <source>any token</source>
        <translation>任意形符</translation>
    </message>
    <message>
        <source>a token where %1</source>
        <translation>满足 %1 的形符</translation>
    </message>
    <message>
        <source>%1, called %2</source>
        <translation>%1，记作 %2</translation>
    </message>
    <message>
        <source>%1, or else %2</source>
        <translation>%1，或者 %2</translation>
    </message>
    <message>
        <source>%1, all in one sentence</source>
        <translation>%1，均在同一句中</translation>
    </message>
    <message>
        <source>%1, all in one paragraph</source>
        <translation>%1，均在同一段中</translation>
    </message>
    <message>
        <source>%1, provided that %2</source>
        <translation>%1，条件是 %2</translation>
    </message>
    <message>
        <source>Finds the longest runs of %1.</source>
        <translation>查找最长的序列：%1。</translation>
    </message>
    <message>
        <source>Finds %1.</source>
        <translation>查找%1。</translation>
    </message>
    <message>
        <source>%1 never occurs in this corpus.</source>
        <translation>%1 从未在此语料库中出现。</translation>
    </message>
    <message>
        <source>Finds tokens by their words, lemmas and parts of speech.</source>
        <translation>按词、词元和词性查找形符。</translation>
    </message>
    <message>
        <source>Type tokens, such as &quot;in&quot; [] &quot;house&quot;, or [ for attributes</source>
        <translation>输入形符，如 &quot;in&quot; [] &quot;house&quot;，或输入 [ 查看属性</translation>
    </message>
    <message>
        <source>Find sequences of words, lemmas and parts of speech.</source>
        <translation>查找由词、词元和词性组成的序列。</translation>
    </message>
    <message>
        <source>A part of speech, then any form of a word</source>
        <translation>一个词性，后接某词的任意形式</translation>
    </message>
    <message>
        <source>Two words, with any token between</source>
        <translation>两个词，中间隔任意形符</translation>
    </message>
    <message>
        <source>A regular expression, in any case</source>
        <translation>正则表达式，不分大小写</translation>
    </message>
    <message>
        <source>A gap, inside one sentence</source>
        <translation>同一句内的间隔</translation>
    </message>
    <message>
        <source>The start of a sentence</source>
        <translation>句子的开头</translation>
    </message>
    <message>
        <source>The same word twice</source>
        <translation>同一个词连续两次</translation>
    </message>
    <message>
        <source>Each value must cover a whole token, and case matters unless %c follows it.</source>
        <translation>每个值须覆盖整个形符；除非后接 %c，否则区分大小写。</translation>
    </message>
    <message>
        <source>Either word</source>
        <translation>任一词</translation>
    </message>
    <message>
        <source>Rare ones too</source>
        <translation>包括罕见项</translation>
    </message>
    <message>
        <source>Count the n-grams that are too rare for the index in the text</source>
        <translation>在文本中统计因过于罕见而未入索引的N元组</translation>
    </message>
    <message>
        <source>N-grams are whole words, and may end with their sentence.</source>
        <translation>N元组由完整的词组成，且可能止于句末。</translation>
    </message>
    <message>
        <source>Within %1 words</source>
        <translation>%1 词以内</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Find bare words in any order, with at most so many others among them</source>
        <translation>按任意顺序查找各词，其间最多夹这么多其他词</translation>
    </message>
    <message>
        <source>Any distance</source>
        <translation>任意距离</translation>
    </message>
    <message>
        <source>In any order, with up to three words among them</source>
        <translation>任意顺序，其间最多三个词</translation>
    </message>
    <message>
        <source>Exact text</source>
        <translation>精确文本</translation>
    </message>
    <message>
        <source>Loose text</source>
        <translation>宽松文本</translation>
    </message>
    <message>
        <source>Pass over differences in spacing, quotation marks, dashes and ligatures</source>
        <translation>忽略空白、引号、连接号和连字的差异</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>正则表达式</translation>
    </message>
    <message>
        <source>Such as colou?r or \d{4}</source>
        <translation>例如 colou?r 或 \d{4}</translation>
    </message>
    <message>
        <source>Whole words</source>
        <translation>全词匹配</translation>
    </message>
    <message>
        <source>Keep the hits that cut no word</source>
        <translation>只保留不切断词的结果</translation>
    </message>
    <message>
        <source>Find any run of characters.</source>
        <translation>查找任意字符串。</translation>
    </message>
    <message>
        <source>Also inside words</source>
        <translation>也包括词的内部</translation>
    </message>
    <message>
        <source>There are no wildcards here, unless the query is read as a regular expression.</source>
        <translation>此处没有通配符，除非将检索式作为正则表达式。</translation>
    </message>
    <message>
        <source>Ignore accents</source>
        <translation>忽略重音</translation>
    </message>
    <message>
        <source>Take é for e, and pass over Hebrew and Arabic vowel points</source>
        <translation>将 é 视为 e，并忽略希伯来文和阿拉伯文的元音符号</translation>
    </message>
    <message>
        <source>No class of characters has this name.</source>
        <translation>没有此名称的字符类。</translation>
    </message>
    <message>
        <source>This is not a file of settings.</source>
        <translation>这不是设置文件。</translation>
    </message>
    <message>
        <source>Bitmaps for common values</source>
        <translation>常见值的位图</translation>
    </message>
    <message>
        <source>A value gets a bitmap if one token in so many has it. With 0 none does.</source>
        <translation>若每这么多个形符中就有一个具有某值，则为其建立位图。为 0 时不建立。</translation>
    </message>
    <message>
        <source>Lists for other values</source>
        <translation>其他值的列表</translation>
    </message>
    <message>
        <source>Without them, a search for such a value reads all tokens.</source>
        <translation>没有列表时，检索此类值需读取全部形符。</translation>
    </message>
    <message>
        <source>Gives lemmas to text that has none. Lines such as “go -&gt; goes, went”, or a lemma and a form.</source>
        <translation>为没有词元的文本添加词元。每行形如“go -&gt; goes, went”，或一个词元加一个词形。</translation>
    </message>
    <message>
        <source>Unpacking limit (times the size)</source>
        <translation>解压上限（大小的倍数）</translation>
    </message>
    <message>
        <source>A match is longer than 4 GB.</source>
        <translation>某个匹配项超过 4 GB。</translation>
    </message>
    <message>
        <source>The query has only characters that are being ignored.</source>
        <translation>检索式中只有被忽略的字符。</translation>
    </message>
    <message>
        <source>Bitmaps</source>
        <translation>位图</translation>
    </message>
    <message>
        <source>Over %L1 rows cannot be sorted on this column.</source>
        <translation>超过 %L1 行时无法按此列排序。</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>标记</translation>
    </message>
    <message>
        <source>Press a letter or digit to give a line a category, Delete to strike it out, or Space to clear it.</source>
        <translation>按字母或数字键为该行分类，按 Delete 划掉，按空格键清除。</translation>
    </message>
    <message>
        <source>Only stored n-grams so far. Counting the rarer ones…</source>
        <translation>目前只有已存储的N元组。正在统计更罕见的…</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>从不</translation>
    </message>
    <message>
        <source>Unbeaten</source>
        <translation>未被超越</translation>
    </message>
    <message>
        <source>The index found its literal pieces, and it was tried around them.</source>
        <translation>索引找到了其字面片段，并在其周围进行匹配。</translation>
    </message>
    <message>
        <source>The index was asked for each way in which the text spells it.</source>
        <translation>按文本中的每种写法分别查询了索引。</translation>
    </message>
    <message>
        <source>It has no rare literal piece, so %1 of text were read on all cores.</source>
        <translation>它没有罕见的字面片段，因此用全部核心读取了 %1 文本。</translation>
    </message>
    <message>
        <source>Reading %1 of text was quicker than asking the index.</source>
        <translation>读取 %1 文本比查询索引更快。</translation>
    </message>
    <message>
        <source>From places to hits</source>
        <translation>从位置到结果</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>已统计</translation>
    </message>
    <message>
        <source>Checked in the text</source>
        <translation>已在文本中核对</translation>
    </message>
    <message>
        <source>As it was typed: %1</source>
        <translation>按输入原样：%1</translation>
    </message>
    <message>
        <source>The search started at its rarest token, %1, and looked around each of its places.</source>
        <translation>检索从最罕见的形符 %1 开始，并查看其每个位置的周围。</translation>
    </message>
    <message>
        <source>The search started at all tokens at once, with a bit for each, since that was quicker than trying the places of any one.</source>
        <translation>检索同时从所有形符开始，每个形符一位，因为这比逐一尝试某个形符的位置更快。</translation>
    </message>
    <message>
        <source>The search started at each token in turn: the query has no rare token, and too many states for bitmaps.</source>
        <translation>检索依次从每个形符开始：检索式没有罕见形符，且状态过多，无法使用位图。</translation>
    </message>
    <message>
        <source>From tokens to hits</source>
        <translation>从形符到结果</translation>
    </message>
    <message>
        <source>All tokens</source>
        <translation>全部形符</translation>
    </message>
    <message>
        <source>Start: %1</source>
        <translation>起点：%1</translation>
    </message>
    <message>
        <source>Places at which a match got past this token</source>
        <translation>匹配通过此形符的位置数</translation>
    </message>
    <message>
        <source>Tried with labels</source>
        <translation>带标签尝试</translation>
    </message>
    <message>
        <source>Comparisons</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Tokens</source>
        <translation>形符</translation>
    </message>
    <message>
        <source>From lists</source>
        <translation>来自列表</translation>
    </message>
    <message>
        <source>From bitmaps</source>
        <translation>来自位图</translation>
    </message>
    <message>
        <source>From the column</source>
        <translation>来自列</translation>
    </message>
    <message>
        <source>Distinct values: %1</source>
        <translation>不同的值：%1</translation>
    </message>
    <message>
        <source>The index does not hold these n-grams, so they were counted in the running words.</source>
        <translation>索引中没有这些N元组，因此在连续文本中统计。</translation>
    </message>
    <message>
        <source>Turn off “%1”</source>
        <translation>关闭“%1”</translation>
    </message>
    <message>
        <source>Turn on “%1”</source>
        <translation>开启“%1”</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>区分大小写</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>程序</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Corpus</source>
        <translation>语料库</translation>
    </message>
    <message>
        <source>Chosen documents</source>
        <translation>所选文档</translation>
    </message>
    <message>
        <source>All documents</source>
        <translation>全部文档</translation>
    </message>
    <message>
        <source>Pane</source>
        <translation>窗格</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>检索式</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>选项</translation>
    </message>
    <message>
        <source>Only</source>
        <translation>仅</translation>
    </message>
    <message>
        <source>Near</source>
        <translation>邻近</translation>
    </message>
    <message>
        <source>Commonest words left out</source>
        <translation>略去的最常见词数</translation>
    </message>
    <message>
        <source>Stop words</source>
        <translation>停用词</translation>
    </message>
    <message>
        <source>View</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel 工作簿</translation>
    </message>
    <message>
        <source>Aligned plain text</source>
        <translation>对齐的纯文本</translation>
    </message>
    <message>
        <source>Note the corpus, the &amp;query and the options</source>
        <translation>注明语料库、检索式和选项(&amp;Q)</translation>
    </message>
    <message>
        <source>So that the figures can be cited and got again. CSV, TSV and JSON Lines get a second file.</source>
        <translation>以便引用和复现这些数字。CSV、TSV 和 JSON Lines 会另附一个文件。</translation>
    </message>
    <message>
        <source>Only the spellings that you typed so far…</source>
        <translation>目前只有您输入的写法…</translation>
    </message>
    <message>
        <source>Longer grams leave fewer words to check, and take more space. The default is 2 for Chinese, Japanese and Korean, and otherwise 3.</source>
        <translation>字元组越长，需要核对的词越少，占用空间越大。中文、日文和韩文默认为 2，其他默认为 3。</translation>
    </message>
    <message>
        <source>N-grams a bucket</source>
        <translation>每桶的 N 元组数</translation>
    </message>
    <message>
        <source>A rare word is picked out of a bucket of n-grams. Smaller buckets are quicker and take more space.</source>
        <translation>低频词从一桶 N 元组中挑出。桶越小越快，占用空间也越大。</translation>
    </message>
    <message>
        <source>This many of the commonest words count as frequent. The default is 1,024 for ff alone, and otherwise 256.</source>
        <translation>最常见的这么多个词算作高频词。仅用 ff 时默认为 1,024，否则为 256。</translation>
    </message>
    <message>
        <source>Lists of positions are fastest for their size. Fingerprints alone are small and slow. Combined has both.</source>
        <translation>同等大小下位置列表最快。仅用指纹则小而慢。组合模式两者兼有。</translation>
    </message>
    <message>
        <source>Borrow lists up to (times longer)</source>
        <translation>借用列表的上限（长度倍数）</translation>
    </message>
    <message>
        <source>A gram that ends with another uses that one&apos;s list, unless it is longer than this allows. More is smaller and slower; 0 gives each gram its own.</source>
        <translation>以另一字元组结尾的字元组会使用后者的列表，除非该列表超过此上限。数值越大越小也越慢；为 0 时每个字元组都有自己的列表。</translation>
    </message>
    <message>
        <source>Borrowed lists</source>
        <translation>借用列表</translation>
    </message>
    <message>
        <source>Bucket size</source>
        <translation>桶大小</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::AddDocumentsDialog</name>
    <message>
        <source>Add documents</source>
        <translation>添加文档</translation>
    </message>
    <message>
        <source>They are read with the settings that the corpus was built with.</source>
        <translation>将按构建语料库时的设置读取。</translation>
    </message>
    <message>
        <source>A&amp;dd</source>
        <translation>添加(&amp;D)</translation>
    </message>
    <message>
        <source>The corpus was already read from %1, in whole or in part. Documents that are added again count twice.</source>
        <translation>语料库已全部或部分读取过 %1。再次添加的文档会重复计数。</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::AdvancedPage</name>
    <message>
        <source>Advanced</source>
        <translation>高级</translation>
    </message>
    <message>
        <source>Trade size against speed. An index can also be tuned after the build.</source>
        <translation>权衡大小与速度。索引也可在构建后调优。</translation>
    </message>
    <message>
        <source>Bui&amp;ld</source>
        <translation>构建(&amp;L)</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>构建</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::AnalysisPage</name>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::BuildWizard</name>
    <message>
        <source>New corpus</source>
        <translation>新建语料库</translation>
    </message>
    <message>
        <source>Stop building the corpus?</source>
        <translation>停止构建语料库？</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::BuildingPage</name>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>Fingerprint density</source>
        <translation>指纹密度</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>构建</translation>
    </message>
    <message>
        <source>If you cancel, nothing is left behind.</source>
        <translation>取消后不会留下任何文件。</translation>
    </message>
    <message>
        <source>The corpus is ready</source>
        <translation>语料库已就绪</translation>
    </message>
    <message>
        <source>The report stays with the corpus.</source>
        <translation>报告随语料库一同保存。</translation>
    </message>
    <message>
        <source>Some files could not be read, or only in part.</source>
        <translation>有些文件无法读取，或只能部分读取。</translation>
    </message>
    <message>
        <source>The corpus could not be built</source>
        <translation>无法构建语料库</translation>
    </message>
    <message>
        <source>Go back to change the sources or the settings.</source>
        <translation>请返回更改来源或设置。</translation>
    </message>
    <message>
        <source>Commonest words: %1</source>
        <translation>最常见的词：%1</translation>
    </message>
    <message>
        <source>To choose and compare documents by: %1</source>
        <translation>可用于选择和比较文档：%1</translation>
    </message>
    <message>
        <source>To search and count by: %1</source>
        <translation>可用于搜索和计数：%1</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::BytesPage</name>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>Vocabulary</source>
        <translation>词汇表</translation>
    </message>
    <message>
        <source>%1 of the size of the text</source>
        <translation>文本大小的 %1</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>The corpus: %1</source>
        <translation>语料库：%1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>all the rest</source>
        <translation>其余全部</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::CollocatesView</name>
    <message>
        <source>Collocates</source>
        <translation>搭配词</translation>
    </message>
    <message>
        <source>Words before:</source>
        <translation>左跨距：</translation>
    </message>
    <message>
        <source>Words after:</source>
        <translation>右跨距：</translation>
    </message>
    <message>
        <source>Minimum count:</source>
        <translation>最低频数：</translation>
    </message>
    <message>
        <source>Measure:</source>
        <translation>统计量：</translation>
    </message>
    <message>
        <source>Keep case</source>
        <translation>保留大小写</translation>
    </message>
    <message>
        <source>Count the spellings of a collocate apart</source>
        <translation>分别统计搭配词的不同写法</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>关系图</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>词</translation>
    </message>
    <message>
        <source>Of:</source>
        <translation>对象：</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ColumnMenu</name>
    <message>
        <source>The fields could not be read.</source>
        <translation>无法读取字段。</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>&amp;Sort By</source>
        <translation>排序依据(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Reset Order and Widths</source>
        <translation>重置顺序和宽度(&amp;R)</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ComparisonView</name>
    <message>
        <source>Forget…</source>
        <translation>删除…</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>试验</translation>
    </message>
    <message>
        <source>No trials yet</source>
        <translation>尚无试验</translation>
    </message>
    <message>
        <source>Forget these trials?</source>
        <translation>删除这些试验？</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>删除</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::CompletionList</name>
    <message>
        <source>Completions</source>
        <translation>补全</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ConcordanceView</name>
    <message>
        <source>Match</source>
        <translation>匹配项</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>文档</translation>
    </message>
    <message>
        <source>%1 before</source>
        <extracomment>A word of the context: &quot;1 before&quot; stands just before the match</extracomment>
        <translation>左%1</translation>
    </message>
    <message>
        <source>%1 after</source>
        <translation>右%1</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>索引行</translation>
    </message>
    <message>
        <source>Characters on each side of the match</source>
        <translation>匹配项每侧的字符数</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Keep so many lines, drawn at random</source>
        <translation>随机抽取并保留的行数</translation>
    </message>
    <message>
        <source>The same seed draws the same sample</source>
        <translation>种子相同，抽取的样本也相同</translation>
    </message>
    <message>
        <source>Sort:</source>
        <translation>排序：</translation>
    </message>
    <message>
        <source>Context:</source>
        <translation>语境：</translation>
    </message>
    <message>
        <source>Sample:</source>
        <translation>抽样：</translation>
    </message>
    <message>
        <source>Seed:</source>
        <translation>种子：</translation>
    </message>
    <message>
        <source>Sort key %1</source>
        <translation>排序键 %1</translation>
    </message>
    <message>
        <source>Text order</source>
        <translation>文本顺序</translation>
    </message>
    <message>
        <source>by words</source>
        <translation>按词</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>What the sort keys compare</source>
        <translation>排序键比较的内容</translation>
    </message>
    <message>
        <source>Beneath:</source>
        <translation>下方显示：</translation>
    </message>
    <message>
        <source>Marks:</source>
        <translation>标记：</translation>
    </message>
    <message>
        <source>&amp;Strike Out	Delete</source>
        <translation>划掉(&amp;S)	Delete</translation>
    </message>
    <message>
        <source>C&amp;ategory</source>
        <translation>类别(&amp;A)</translation>
    </message>
    <message>
        <source>C&amp;lear the Mark	Space</source>
        <translation>清除标记(&amp;L)	空格</translation>
    </message>
    <message>
        <source>Marking lines</source>
        <translation>正在标记行</translation>
    </message>
    <message>
        <source>The lines could not be marked.</source>
        <translation>无法标记这些行。</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ConditionsBar</name>
    <message>
        <source>Whole corpus</source>
        <translation>整个语料库</translation>
    </message>
    <message>
        <source>Sample of %1</source>
        <translation>%1 样本</translation>
    </message>
    <message>
        <source>Drawn from the corpus</source>
        <translation>从语料库抽取</translation>
    </message>
    <message>
        <source>My history</source>
        <translation>我的历史记录</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>来自文件…</translation>
    </message>
    <message>
        <source>The same seed draws the same queries.</source>
        <translation>种子相同，抽取的检索式也相同。</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>索引</translation>
    </message>
    <message>
        <source>Queries</source>
        <translation>检索式</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>种子</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>Choose a file with one query a line</source>
        <translation>选择每行一个检索式的文件</translation>
    </message>
    <message>
        <source>Queries: %1</source>
        <translation>检索式：%1</translation>
    </message>
    <message>
        <source>Drawn with seed %1</source>
        <translation>以种子 %1 抽取</translation>
    </message>
    <message>
        <source>Before the text changed</source>
        <translation>文本更改前</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ContentsPage</name>
    <message>
        <source>Contents</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Check that the text looks right. Choose a file to see how it will be read.</source>
        <translation>请检查文本是否正常。选择文件可预览读取效果。</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>读取</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>自动检测</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Text field or column</source>
        <translation>文本字段或列</translation>
    </message>
    <message>
        <source>Name field or column</source>
        <translation>名称字段或列</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>词</translation>
    </message>
    <message>
        <source>Looking at the files…</source>
        <translation>正在检查文件…</translation>
    </message>
    <message>
        <source>Nothing here can be read.</source>
        <translation>此处没有可读取的内容。</translation>
    </message>
    <message>
        <source>To read: %1 · Left out: %2 · To check: %3</source>
        <translation>待读取：%1 · 已略去：%2 · 待检查：%3</translation>
    </message>
    <message>
        <source>%1 in all. %2</source>
        <translation>共 %1。%2</translation>
    </message>
    <message>
        <source>%1 in all, of which only the first files are listed. %2</source>
        <translation>共 %1，仅列出靠前的文件。%2</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>字段</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::CorpusDesk</name>
    <message>
        <source>The corpus could not be opened.</source>
        <translation>无法打开语料库。</translation>
    </message>
    <message>
        <source>Open Corpus</source>
        <translation>打开语料库</translation>
    </message>
    <message>
        <source>Open Bundle</source>
        <translation>打开语料包</translation>
    </message>
    <message>
        <source>Bundles (*%1)</source>
        <translation>语料包 (*%1)</translation>
    </message>
    <message>
        <source>Building the index</source>
        <translation>正在构建索引</translation>
    </message>
    <message>
        <source>The index could not be built.</source>
        <translation>无法构建索引。</translation>
    </message>
    <message>
        <source>Upgrading the corpus</source>
        <translation>正在升级语料库</translation>
    </message>
    <message>
        <source>The corpus could not be upgraded, and is as it was.</source>
        <translation>无法升级语料库，它保持原样。</translation>
    </message>
    <message>
        <source>Table of fields</source>
        <translation>字段表</translation>
    </message>
    <message>
        <source>The fields were set.</source>
        <translation>字段已设置。</translation>
    </message>
    <message>
        <source>The fields could not be set.</source>
        <translation>无法设置字段。</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::CorpusDialog</name>
    <message>
        <source>Distinct words: %1 · Size: %2</source>
        <translation>类符：%1 · 大小：%2</translation>
    </message>
    <message>
        <source>Documents: %1 · Words: %2 · Size: %3</source>
        <translation>文档：%1 · 词数：%2 · 大小：%3</translation>
    </message>
    <message>
        <source>Stop the work that is running?</source>
        <translation>停止正在运行的任务？</translation>
    </message>
    <message>
        <source>What is not finished is discarded.</source>
        <translation>未完成的部分将被丢弃。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::CountsPage</name>
    <message>
        <source>Counts</source>
        <translation>频数</translation>
    </message>
    <message>
        <source>These files hold counts and no text, so their words and n-grams can be searched.</source>
        <translation>这些文件只有频数而没有文本，可检索其中的词和N元组。</translation>
    </message>
    <message>
        <source>Fewer lengths, fewer years or a higher minimum count take less.</source>
        <translation>减少长度种类、减少年份或提高最低频数可节省空间。</translation>
    </message>
    <message>
        <source>The first year comes after the last.</source>
        <translation>起始年份晚于结束年份。</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::DensityChart</name>
    <message>
        <source>Fingerprint density</source>
        <translation>指纹密度</translation>
    </message>
    <message>
        <source>Share of cells set</source>
        <translation>置位单元格占比</translation>
    </message>
    <message>
        <source>Grams</source>
        <translation>字元组</translation>
    </message>
    <message>
        <source>Folded</source>
        <translation>已折叠</translation>
    </message>
    <message>
        <source>Kept whole</source>
        <translation>未折叠</translation>
    </message>
    <message>
        <source>No fingerprints yet.</source>
        <translation>尚无指纹。</translation>
    </message>
    <message>
        <source>Density: %1 to %2</source>
        <translation>密度：%1 至 %2</translation>
    </message>
    <message>
        <source>After folding</source>
        <translation>折叠后</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::DensityPage</name>
    <message>
        <source>Try</source>
        <translation>试验</translation>
    </message>
    <message>
        <source>Gram</source>
        <translation>字元组</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>Run a trial with these thresholds.</source>
        <translation>用这些阈值运行试验。</translation>
    </message>
    <message>
        <source>Click a bar to list its grams.</source>
        <translation>单击柱条可列出其字元组。</translation>
    </message>
    <message>
        <source>The index takes %1. Drag a threshold to see what would change.</source>
        <translation>索引占用 %1。拖动阈值可查看变化。</translation>
    </message>
    <message>
        <source>The upper threshold matters only without position lists.</source>
        <translation>上阈值仅在没有位置列表时起作用。</translation>
    </message>
    <message>
        <source>The index would take about %1 instead of %2.</source>
        <translation>索引将占用约 %1（现为 %2）。</translation>
    </message>
    <message>
        <source>Grams from %1 to %2, the commonest first: %3 of %4.</source>
        <translation>密度为 %1 至 %2 的字元组，按频数降序：%3 个，共 %4 个。</translation>
    </message>
    <message>
        <source>This index has lists alone. The chart shows the fingerprints that it could have.</source>
        <translation>此索引只有列表。图表显示的是它可能具有的指纹。</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::DetailsPage</name>
    <message>
        <source>Name and indexes</source>
        <translation>名称和索引</translation>
    </message>
    <message>
        <source>The corpus keeps its own copy of the text. Your files are not changed.</source>
        <translation>语料库会另存一份文本，不会更改您的文件。</translation>
    </message>
    <message>
        <source>Show &amp;advanced settings</source>
        <translation>显示高级设置(&amp;A)</translation>
    </message>
    <message>
        <source>Na&amp;me:</source>
        <translation>名称(&amp;M)：</translation>
    </message>
    <message>
        <source>&amp;Place:</source>
        <translation>位置(&amp;P)：</translation>
    </message>
    <message>
        <source>Indexes</source>
        <translation>索引</translation>
    </message>
    <message>
        <source>Any run of characters, in context</source>
        <translation>任意字符串及其语境</translation>
    </message>
    <message>
        <source>Words that match a pattern, such as un*able</source>
        <translation>匹配模式的词，如 un*able</translation>
    </message>
    <message>
        <source>Up to five words with gaps, by frequency</source>
        <translation>最多五个词，可含空位，按频数排列</translation>
    </message>
    <message>
        <source>Documents with words and phrases, the best first</source>
        <translation>含指定词和短语的文档，按相关度排列</translation>
    </message>
    <message>
        <source>Corpus</source>
        <translation>语料库</translation>
    </message>
    <message>
        <source>Needs text</source>
        <translation>需要文本</translation>
    </message>
    <message>
        <source>Choose at least one index.</source>
        <translation>请至少选择一个索引。</translation>
    </message>
    <message>
        <source>&amp;Next &gt;</source>
        <translation>下一步(&amp;N) &gt;</translation>
    </message>
    <message>
        <source>Bui&amp;ld</source>
        <translation>构建(&amp;L)</translation>
    </message>
    <message>
        <source>Only %1 is free there.</source>
        <translation>该位置仅有 %1 可用。</translation>
    </message>
    <message>
        <source>Speeds up searches by lemma and part of speech</source>
        <translation>加快按词元和词性的检索</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::DispersionView</name>
    <message>
        <source>Dispersion</source>
        <translation>离散度</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::DocumentsDialog</name>
    <message>
        <source>Documents</source>
        <translation>文档</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>按名称筛选</translation>
    </message>
    <message>
        <source>&amp;Remove…</source>
        <translation>移除(&amp;R)…</translation>
    </message>
    <message>
        <source>Documents: %1</source>
        <translation>文档：%1</translation>
    </message>
    <message>
        <source>The first %1 of %2 are shown. Filter to find the others.</source>
        <translation>显示前 %1 个，共 %2 个。其余可通过筛选查找。</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n document(s) from the corpus?</source>
        <translation>
            <numerusform>从语料库中移除 %n 个文档？</numerusform>
        </translation>
    </message>
    <message>
        <source>The files that they came from are not touched.</source>
        <translation>其源文件不受影响。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::DocumentsView</name>
    <message>
        <source>Documents</source>
        <translation>文档</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>未找到结果</translation>
    </message>
    <message>
        <source>No document passes the filter.</source>
        <translation>没有文档符合筛选条件。</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::EncodingBox</name>
    <message>
        <source>Unicode</source>
        <translation>Unicode</translation>
    </message>
    <message>
        <source>Western</source>
        <translation>西欧</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>中欧</translation>
    </message>
    <message>
        <source>South European</source>
        <translation>南欧</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>波罗的海</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>西里尔文</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>希腊文</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>土耳其文</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>希伯来文</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>阿拉伯文</translation>
    </message>
    <message>
        <source>Thai</source>
        <translation>泰文</translation>
    </message>
    <message>
        <source>Vietnamese</source>
        <translation>越南文</translation>
    </message>
    <message>
        <source>Chinese</source>
        <translation>中文</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>日文</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>韩文</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ExperimentPanel</name>
    <message>
        <source>Sweep</source>
        <translation>参数扫描</translation>
    </message>
    <message>
        <source>Best within this size</source>
        <translation>限定大小内最优</translation>
    </message>
    <message>
        <source>The most that this index of the whole corpus may take.</source>
        <translation>整个语料库的此索引可占用的空间上限。</translation>
    </message>
    <message>
        <source> MB</source>
        <translation> MB</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜寻</translation>
    </message>
    <message>
        <source>Run a trial</source>
        <translation>运行试验</translation>
    </message>
    <message>
        <source>Your own settings</source>
        <translation>自定义设置</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ExportBundleDialog</name>
    <message>
        <source>Export bundle</source>
        <translation>导出语料包</translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation>标题(&amp;T)：</translation>
    </message>
    <message>
        <source>&amp;Description:</source>
        <translation>描述(&amp;D)：</translation>
    </message>
    <message>
        <source>&amp;Licence:</source>
        <translation>许可证(&amp;L)：</translation>
    </message>
    <message>
        <source>&amp;File:</source>
        <translation>文件(&amp;F)：</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>Replace this bundle?</source>
        <translation>替换此语料包？</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>The bundle is ready, and takes %1.</source>
        <translation>语料包已就绪，占用 %1。</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::FieldBox</name>
    <message>
        <source>Detect</source>
        <translation>自动检测</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::FieldChooser</name>
    <message>
        <source>Fields</source>
        <translation>字段</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>文档</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Type a filter for the rarer values</source>
        <translation>较少见的值请输入筛选条件</translation>
    </message>
    <message>
        <source>%1 from</source>
        <translation>%1 起</translation>
    </message>
    <message>
        <source>%1 to</source>
        <translation>%1 止</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::FieldsForm</name>
    <message>
        <source>CSV, TSV or XLSX, with the documents&apos; names in its first column</source>
        <translation>CSV、TSV 或 XLSX，第一列为文档名称</translation>
    </message>
    <message>
        <source>Table of fields</source>
        <translation>字段表</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Names that fit: %1 of %2</source>
        <translation>符合的名称：%1 / %2</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::Figure</name>
    <message>
        <source>PNG picture</source>
        <translation>PNG 图片</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG 矢量图</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV 表格</translation>
    </message>
    <message>
        <source>Export the chart</source>
        <translation>导出图表</translation>
    </message>
    <message>
        <source>The chart could not be exported.</source>
        <translation>无法导出图表。</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::FingerprintFigure</name>
    <message>
        <source>Fingerprints</source>
        <translation>指纹</translation>
    </message>
    <message>
        <source>AND</source>
        <translation>AND</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>命中项</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::FrequencyView</name>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>按月</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>So many years or numbers together: 10 gives decades</source>
        <translation>每组包含的年数或数值个数：10 即每十年</translation>
    </message>
    <message>
        <source>Other queries, with ; between them</source>
        <translation>其他查询，以 ; 分隔</translation>
    </message>
    <message>
        <source>By:</source>
        <translation>依据：</translation>
    </message>
    <message>
        <source>Groups of:</source>
        <translation>分组：</translation>
    </message>
    <message>
        <source>Compare with:</source>
        <translation>同时比较：</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::HelpBrowser</name>
    <message>
        <source>Guide</source>
        <translation>指南</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>前进</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::InsightPanel</name>
    <message>
        <source>Query</source>
        <translation>检索式</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>延迟</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Tune the indexes…</source>
        <translation>调优索引…</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::KeywordsView</name>
    <message>
        <source>Keywords</source>
        <translation>主题词</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>负主题词</translation>
    </message>
    <message>
        <source>The rest</source>
        <translation>其余文档</translation>
    </message>
    <message>
        <source>Other documents</source>
        <translation>其他文档</translation>
    </message>
    <message>
        <source>Another corpus…</source>
        <translation>其他语料库…</translation>
    </message>
    <message>
        <source>A word list…</source>
        <translation>词表…</translation>
    </message>
    <message>
        <source>All documents</source>
        <translation>全部文档</translation>
    </message>
    <message>
        <source>Documents of the reference</source>
        <translation>参照文档</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>互换</translation>
    </message>
    <message>
        <source>List the words that are avoided</source>
        <translation>列出被回避的词</translation>
    </message>
    <message>
        <source>Against:</source>
        <translation>对比：</translation>
    </message>
    <message>
        <source>Words:</source>
        <translation>词数：</translation>
    </message>
    <message>
        <source>Minimum count:</source>
        <translation>最低频数：</translation>
    </message>
    <message>
        <source>Measure:</source>
        <translation>统计量：</translation>
    </message>
    <message>
        <source>Reference Corpus</source>
        <translation>参照语料库</translation>
    </message>
    <message>
        <source>Word List</source>
        <translation>词表</translation>
    </message>
    <message>
        <source>What is typical of some texts?</source>
        <translation>某些文本有什么特点？</translation>
    </message>
    <message>
        <source>Choose some documents to hold against the rest, or hold all of them against another corpus or a word list.</source>
        <translation>选择部分文档与其余文档对比，或将全部文档与其他语料库或词表对比。</translation>
    </message>
    <message>
        <source>Choose documents</source>
        <translation>选择文档</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>未找到结果</translation>
    </message>
    <message>
        <source>Words below the minimum count are left out.</source>
        <translation>已略去低于最低频数的词。</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>词</translation>
    </message>
    <message>
        <source>Of:</source>
        <translation>对象：</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::LatencyPage</name>
    <message>
        <source>Slowest queries</source>
        <translation>最慢的检索式</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>延迟</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>索引</translation>
    </message>
    <message>
        <source>Time queries that are drawn from the corpus.</source>
        <translation>测量从语料库抽取的检索式的耗时。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Run %1 queries</source>
        <translation>运行 %1 个检索式</translation>
    </message>
    <message>
        <source>too few</source>
        <translation>过少</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::LibraryDialog</name>
    <message>
        <source>Library</source>
        <translation>语料库管理</translation>
    </message>
    <message>
        <source>Corpora</source>
        <translation>语料库</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>文档</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>词</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Indexes</source>
        <translation>索引</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>打开(&amp;O)</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>重命名(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Remove…</source>
        <translation>移除(&amp;R)…</translation>
    </message>
    <message>
        <source>There are no corpora yet.</source>
        <translation>尚无语料库。</translation>
    </message>
    <message>
        <source>Rename corpus</source>
        <translation>重命名语料库</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>名称(&amp;N)：</translation>
    </message>
    <message>
        <source>Remove the corpus “%1” from the disk?</source>
        <translation>从磁盘移除语料库“%1”？</translation>
    </message>
    <message>
        <source>This cannot be undone. The files that it was built from are not touched.</source>
        <translation>此操作无法撤销。其源文件不受影响。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>文件夹</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::LinkBar</name>
    <message>
        <source>Read</source>
        <translation>阅读</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>索引行</translation>
    </message>
    <message>
        <source>Collocates</source>
        <translation>搭配词</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>离散度</translation>
    </message>
    <message>
        <source>N-grams</source>
        <translation>N元组</translation>
    </message>
    <message>
        <source>Select a row to see where it leads.</source>
        <translation>选择一行以查看相关内容。</translation>
    </message>
    <message>
        <source>Lines in the reference</source>
        <translation>参照中的索引行</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ListView</name>
    <message>
        <source>List</source>
        <translation>列表</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::MainWindow</name>
    <message>
        <source>%1 different</source>
        <translation>%1 个类符</translation>
    </message>
    <message>
        <source>Stop tuning this corpus?</source>
        <translation>停止调优此语料库？</translation>
    </message>
    <message>
        <source>The corpus stays as it is.</source>
        <translation>语料库将保持不变。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Stop the work that is running, and quit?</source>
        <translation>停止正在运行的任务并退出？</translation>
    </message>
    <message>
        <source>What is not finished is discarded.</source>
        <translation>未完成的部分将被丢弃。</translation>
    </message>
    <message>
        <source>Stop and Quit</source>
        <translation>停止并退出</translation>
    </message>
    <message>
        <source>The saved queries and layout could not be read.</source>
        <translation>无法读取已保存的检索式和布局。</translation>
    </message>
    <message>
        <source>They are in %1.</source>
        <translation>它们位于 %1。</translation>
    </message>
    <message>
        <source>Upgrade this corpus</source>
        <translation>升级此语料库</translation>
    </message>
    <message>
        <source>It was built by another version. Upgrading indexes its text again, for the fastest collocates and sorting. Earlier versions may then be unable to open it.</source>
        <translation>它由其他版本构建。升级会重新索引其文本，使搭配词和排序达到最快速度。之后旧版本可能无法打开它。</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::MarkBox</name>
    <message>
        <source>All lines</source>
        <translation>所有行</translation>
    </message>
    <message>
        <source>Not struck out</source>
        <translation>未划掉</translation>
    </message>
    <message>
        <source>Without a mark</source>
        <translation>无标记</translation>
    </message>
    <message>
        <source>Struck out</source>
        <translation>已划掉</translation>
    </message>
    <message>
        <source>In documents that are gone or changed: %1</source>
        <translation>位于已删除或已更改的文档中：%1</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::MatrixView</name>
    <message>
        <source>Fingerprints</source>
        <translation>指纹</translation>
    </message>
    <message>
        <source>Rows %1–%2 of %3, columns %4–%5 of %6.</source>
        <translation>第 %1–%2 行（共 %3 行），第 %4–%5 列（共 %6 列）。</translation>
    </message>
    <message>
        <source>Row %1, column %2: set</source>
        <translation>第 %1 行，第 %2 列：置位</translation>
    </message>
    <message>
        <source>Row %1, column %2: clear</source>
        <translation>第 %1 行，第 %2 列：未置位</translation>
    </message>
    <message>
        <source>%1, shifted back by %2</source>
        <translation>%1，回移 %2 位</translation>
    </message>
    <message>
        <source>Cells set: %1 of %2</source>
        <translation>置位单元格：%1（共 %2）</translation>
    </message>
    <message>
        <source>Ctrl+wheel zooms, and a double click shows the whole.</source>
        <translation>Ctrl+滚轮可缩放，双击可显示全部。</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New Corpus…</source>
        <translation>新建语料库(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Open Corpus…</source>
        <translation>打开语料库(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;Bundle…</source>
        <translation>打开语料包(&amp;B)…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Open &amp;Sample</source>
        <translation>打开示例(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Library…</source>
        <translation>语料库管理(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Export Rows…</source>
        <translation>导出行(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Close Corpus</source>
        <translation>关闭语料库(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Clear List</source>
        <translation>清空列表(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>全选(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>查找(&amp;F)</translation>
    </message>
    <message>
        <source>Complete &amp;Word</source>
        <translation>补全词(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Save or Forget Query</source>
        <translation>保存或删除检索式(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>历史记录(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Corpus</source>
        <translation>语料库(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Documents…</source>
        <translation>文档(&amp;D)…</translation>
    </message>
    <message>
        <source>&amp;Add Documents…</source>
        <translation>添加文档(&amp;A)…</translation>
    </message>
    <message>
        <source>Build &amp;Report…</source>
        <translation>构建报告(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Verify and Repair…</source>
        <translation>校验并修复(&amp;V)…</translation>
    </message>
    <message>
        <source>Export as &amp;Bundle…</source>
        <translation>导出为语料包(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>转到(&amp;G)</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>调优</translation>
    </message>
    <message>
        <source>List</source>
        <translation>列表</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>索引行</translation>
    </message>
    <message>
        <source>Collocates</source>
        <translation>搭配词</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>离散度</translation>
    </message>
    <message>
        <source>Next &amp;Area</source>
        <translation>下一区域(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Larger Text</source>
        <translation>增大字号(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Smaller Text</source>
        <translation>减小字号(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Normal Text</source>
        <translation>默认字号(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>语言(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation>跟随系统(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>浅色(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Guide</source>
        <translation>指南(&amp;G)</translation>
    </message>
    <message>
        <source>Query &amp;Examples</source>
        <translation>检索式示例(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;About Gramscope</source>
        <translation>关于 Gramscope(&amp;A)</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>关于 Qt(&amp;Q)</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later, without any warranty. The translations were made by a language model.</source>
        <translation>本软件是依据 GNU 通用公共许可证第 3 版或更高版本发布的自由软件，不提供任何担保。各语言译文由语言模型生成。</translation>
    </message>
    <message>
        <source>&amp;Upgrade</source>
        <translation>升级(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Fields from a Table…</source>
        <translation>从表格导入字段(&amp;F)…</translation>
    </message>
    <message>
        <source>Keywords</source>
        <translation>主题词</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Chosen documents</source>
        <translation>所选文档</translation>
    </message>
    <message>
        <source>&amp;Paste Text…</source>
        <translation>粘贴文本(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Settings and Sources…</source>
        <translation>设置与来源(&amp;S)…</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::OpenBundleDialog</name>
    <message>
        <source>Open bundle</source>
        <translation>打开语料包</translation>
    </message>
    <message>
        <source>&amp;Unpack and open</source>
        <translation>解压并打开(&amp;U)</translation>
    </message>
    <message>
        <source>Unpack &amp;into:</source>
        <translation>解压到(&amp;I)：</translation>
    </message>
    <message>
        <source>Licence: %1</source>
        <translation>许可证：%1</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>描述</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::OptionBar</name>
    <message>
        <source>Words</source>
        <translation>词</translation>
    </message>
    <message>
        <source>What is listed</source>
        <translation>列出的内容</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>区分大小写</translation>
    </message>
    <message>
        <source>Tell capitals and small letters apart</source>
        <translation>区分大写和小写字母</translation>
    </message>
    <message>
        <source>How the query is read</source>
        <translation>检索式的解读方式</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::PasteDialog</name>
    <message>
        <source>Paste text</source>
        <translation>粘贴文本</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>粘贴的文本</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>Paste or type the text here.</source>
        <translation>在此粘贴或输入文本。</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>名称(&amp;N)：</translation>
    </message>
    <message>
        <source>&amp;Search It</source>
        <translation>检索(&amp;S)</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::PathEdit</name>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>浏览…</translation>
    </message>
    <message>
        <source>Choose a place</source>
        <translation>选择位置</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::PlanPage</name>
    <message>
        <source>Roughly %1 on disk, and %2 while it is built.</source>
        <translation>约占用 %1 磁盘空间，构建期间需 %2。</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::PlotView</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::PreviewPanel</name>
    <message>
        <source>As for all files</source>
        <translation>使用统一设置</translation>
    </message>
    <message>
        <source>Encoding of &amp;this file:</source>
        <translation>此文件的编码(&amp;T)：</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>词</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ProgressView</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>About %1 s left</source>
        <translation>剩余约 %1 秒</translation>
    </message>
    <message>
        <source>About %1 min left</source>
        <translation>剩余约 %1 分钟</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>正在取消…</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::QueryBox</name>
    <message>
        <source>Query</source>
        <translation>检索式</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::QueryPage</name>
    <message>
        <source>Run a query to see how its index answers it.</source>
        <translation>运行检索，查看索引如何得出结果。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::Reader</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>&amp;Previous Hit</source>
        <translation>上一命中项(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Next Hit</source>
        <translation>下一命中项(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Join Wrapped Lines</source>
        <translation>合并折行(&amp;J)</translation>
    </message>
    <message>
        <source>Search for the selected text</source>
        <translation>检索所选文本</translation>
    </message>
    <message>
        <source>Double-click a hit, or press Enter on it, to read it here.</source>
        <translation>双击命中项或选中后按 Enter，即可在此阅读。</translation>
    </message>
    <message>
        <source>Hit %1 of %2</source>
        <translation>第 %1 个命中项，共 %2 个</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ReportDialog</name>
    <message>
        <source>Build report</source>
        <translation>构建报告</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ReportView</name>
    <message>
        <source>Left out</source>
        <translation>已略去</translation>
    </message>
    <message>
        <source>Guessed</source>
        <translation>推测</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>存疑</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>已修复</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>已损坏</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>处理结果</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Every file was read as it is.</source>
        <translation>所有文件均已按原样读取。</translation>
    </message>
    <message>
        <source>All notes</source>
        <translation>所有备注</translation>
    </message>
    <message>
        <source>Change the settings…</source>
        <translation>更改设置…</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::RereadDialog</name>
    <message>
        <source>Read A&amp;gain</source>
        <translation>重新读取(&amp;G)</translation>
    </message>
    <message>
        <source>Before: %1
Now: %2</source>
        <translation>之前：%1
现在：%2</translation>
    </message>
    <message>
        <source>Settings and sources</source>
        <translation>设置与来源</translation>
    </message>
    <message>
        <source>This corpus does not know where its sources are. Choose all of them, and it is built again from those.</source>
        <translation>此语料库不知道其来源的位置。请选择全部来源，语料库将据此重新构建。</translation>
    </message>
    <message>
        <source>The corpus is built again from these, with the settings below. Documents that you removed stay out, unless you change this list.</source>
        <translation>语料库将按下方设置从这些来源重新构建。除非更改此列表，否则已移除的文档不会加入。</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ResultView</name>
    <message>
        <source>Nothing found</source>
        <translation>未找到结果</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>The search failed</source>
        <translation>检索失败</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>重试</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>Upgrade the corpus</source>
        <translation>升级语料库</translation>
    </message>
    <message>
        <source>%1: %2 found</source>
        <translation>%1：找到 %2</translation>
    </message>
    <message>
        <source>Leave the rows unsorted</source>
        <translation>不排序</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::RowCopier</name>
    <message>
        <source>The rows could not be copied.</source>
        <translation>无法复制这些行。</translation>
    </message>
    <message>
        <source>Only %1 rows can be copied at once. Export writes them all.</source>
        <translation>一次最多复制 %1 行。导出可写入所有行。</translation>
    </message>
    <message>
        <source>Rows copied: %1</source>
        <translation>已复制行数：%1</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::ScopeBar</name>
    <message>
        <source>Saved</source>
        <translation>已保存</translation>
    </message>
    <message>
        <source>All documents</source>
        <translation>全部文档</translation>
    </message>
    <message>
        <source>Chosen documents</source>
        <translation>所选文档</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>%1 out of %2</source>
        <translation>%1（共 %2 个）</translation>
    </message>
    <message>
        <source>Stop words</source>
        <translation>停用词</translation>
    </message>
    <message>
        <source>Without %1 stop words</source>
        <translation>已略去 %1 个停用词</translation>
    </message>
    <message>
        <source>Show all words</source>
        <translation>显示所有词</translation>
    </message>
    <message>
        <source>Hide the %1 commonest</source>
        <translation>隐藏最常见的 %1 个</translation>
    </message>
    <message>
        <source>Hide those in a file…</source>
        <translation>隐藏文件中的词…</translation>
    </message>
    <message>
        <source>The stop words could not be read.</source>
        <translation>无法读取停用词。</translation>
    </message>
    <message>
        <source>Save this choice…</source>
        <translation>保存此选择…</translation>
    </message>
    <message>
        <source>Forget “%1”</source>
        <translation>删除“%1”</translation>
    </message>
    <message>
        <source>Save the subcorpus</source>
        <translation>保存子语料库</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>名称：</translation>
    </message>
    <message>
        <source>The subcorpus could not be saved.</source>
        <translation>无法保存子语料库。</translation>
    </message>
    <message>
        <source>Part of a name, field=value, year=1900..1950, year&gt;=1900 or @saved. A minus before a term excludes it.</source>
        <translation>名称的一部分、字段=值、year=1900..1950、year&gt;=1900 或 @已保存的名称。条件前加减号表示排除。</translation>
    </message>
    <message>
        <source>Hide function words</source>
        <translation>隐藏功能词</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SearchBar</name>
    <message>
        <source>Examples</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史记录</translation>
    </message>
    <message>
        <source>Saved and recent queries</source>
        <translation>已保存和最近的检索式</translation>
    </message>
    <message>
        <source>Forget this query</source>
        <translation>删除此检索式</translation>
    </message>
    <message>
        <source>Save this query</source>
        <translation>保存此检索式</translation>
    </message>
    <message>
        <source>&amp;Clear History</source>
        <translation>清空历史记录(&amp;C)</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>列表</translation>
    </message>
    <message>
        <source>Build the query token by token, from lists</source>
        <translation>从列表中逐个形符构建检索式</translation>
    </message>
    <message>
        <source>Forget this query and its marks?</source>
        <translation>要删除此检索式及其标记吗？</translation>
    </message>
    <message>
        <source>Lines marked in this corpus: %1</source>
        <translation>此语料库中已标记的行：%1</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>删除</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SearchPane</name>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>View</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>索引行</translation>
    </message>
    <message>
        <source>Collocates</source>
        <translation>搭配词</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>离散度</translation>
    </message>
    <message>
        <source>Show all hits of the query again</source>
        <translation>重新显示此检索式的所有命中项</translation>
    </message>
    <message>
        <source>Only “%1”</source>
        <translation>仅“%1”</translation>
    </message>
    <message>
        <source>Near “%1”</source>
        <translation>“%1”附近</translation>
    </message>
    <message>
        <source>This pane cannot search the corpus</source>
        <translation>此窗格无法检索该语料库</translation>
    </message>
    <message>
        <source>Build the index</source>
        <translation>构建索引</translation>
    </message>
    <message>
        <source>Upgrade the corpus</source>
        <translation>升级语料库</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SessionFile</name>
    <message>
        <source>Queries and layout could not be saved. %1</source>
        <translation>无法保存检索式和布局。%1</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SettingEditor</name>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>One a line</source>
        <translation>每行一项</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>来自文件…</translation>
    </message>
    <message>
        <source>The file could not be read.</source>
        <translation>无法读取文件。</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SettingsForm</name>
    <message>
        <source>Custom</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>预设</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SharingButton</name>
    <message>
        <source>Same Settings</source>
        <translation>相同设置</translation>
    </message>
    <message>
        <source>Read files and cut words as another corpus does, or as a colleague does</source>
        <translation>按另一语料库或同事的方式读取文件和分词</translation>
    </message>
    <message>
        <source>Take from a &amp;Corpus…</source>
        <translation>取自语料库(&amp;C)…</translation>
    </message>
    <message>
        <source>Take from a &amp;File…</source>
        <translation>取自文件(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Save as a File…</source>
        <translation>保存为文件(&amp;S)…</translation>
    </message>
    <message>
        <source>The settings could not be read.</source>
        <translation>无法读取设置。</translation>
    </message>
    <message>
        <source>The settings are those of %1.</source>
        <translation>设置取自 %1。</translation>
    </message>
    <message>
        <source>The settings could not be saved.</source>
        <translation>无法保存设置。</translation>
    </message>
    <message>
        <source>The settings are those of %1. %2</source>
        <translation>已采用 %1 的设置。%2</translation>
    </message>
    <message>
        <source>The settings were saved as %1.</source>
        <translation>设置已保存为 %1。</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SourceList</name>
    <message>
        <source>Files and folders</source>
        <translation>文件和文件夹</translation>
    </message>
    <message>
        <source>Add f&amp;older…</source>
        <translation>添加文件夹(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Add files…</source>
        <translation>添加文件(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>移除(&amp;R)</translation>
    </message>
    <message>
        <source>Add a folder</source>
        <translation>添加文件夹</translation>
    </message>
    <message>
        <source>Add files</source>
        <translation>添加文件</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SourcesPage</name>
    <message>
        <source>Sources</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Add the files and folders to search, or drop them here.</source>
        <translation>添加要检索的文件和文件夹，或将其拖放到此处。</translation>
    </message>
    <message>
        <source>Gramscope reads plain text, DOCX, ODT, EPUB, PDF, HTML, XML and TEI, CSV, JSON Lines, CoNLL-U, vertical text, Leipzig corpora, word lists and n-gram counts, also inside archives.</source>
        <translation>Gramscope 可读取纯文本、DOCX、ODT、EPUB、PDF、HTML、XML 和 TEI、CSV、JSON Lines、CoNLL-U、垂直格式文本、莱比锡语料库、词表及N元组频数，也可读取压缩包中的此类文件。</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::StatusLine</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>At character %1: %2</source>
        <translation>第 %1 个字符处：%2</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::StripPlot</name>
    <message>
        <source>Hits across the corpus</source>
        <translation>命中项在语料库中的分布</translation>
    </message>
    <message>
        <source>Click to read at that place</source>
        <translation>单击可阅读该处文本</translation>
    </message>
    <message>
        <source>%1 at %2 of the text</source>
        <translation>文本 %2 处有 %1</translation>
    </message>
    <message>
        <source>From start to end; the tallest column is %1</source>
        <translation>从开头到结尾；最高的一柱为 %1</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::SyntaxCard</name>
    <message>
        <source>Examples</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>Try an example:</source>
        <translation>试试示例：</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::TextView</name>
    <message>
        <source>Text of the document</source>
        <translation>文档正文</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::TokenBuilder</name>
    <message>
        <source>Attribute</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比较方式</translation>
    </message>
    <message>
        <source>is</source>
        <translation>是</translation>
    </message>
    <message>
        <source>is not</source>
        <translation>不是</translation>
    </message>
    <message>
        <source>starts with</source>
        <translation>开头是</translation>
    </message>
    <message>
        <source>ends with</source>
        <translation>结尾是</translation>
    </message>
    <message>
        <source>contains</source>
        <translation>包含</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Case and accents</source>
        <translation>大小写和重音</translation>
    </message>
    <message>
        <source>exactly</source>
        <translation>完全一致</translation>
    </message>
    <message>
        <source>any case</source>
        <translation>不分大小写</translation>
    </message>
    <message>
        <source>any accents too</source>
        <translation>也不分重音</translation>
    </message>
    <message>
        <source>How often</source>
        <translation>次数</translation>
    </message>
    <message>
        <source>once</source>
        <translation>一次</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>可选</translation>
    </message>
    <message>
        <source>up to 3 times</source>
        <translation>最多 3 次</translation>
    </message>
    <message>
        <source>once or more</source>
        <translation>一次或多次</translation>
    </message>
    <message>
        <source>any number</source>
        <translation>任意次数</translation>
    </message>
    <message>
        <source>Add token</source>
        <translation>添加形符</translation>
    </message>
    <message>
        <source>Add to last</source>
        <translation>加到上一个</translation>
    </message>
    <message>
        <source>One sentence</source>
        <translation>同一句</translation>
    </message>
    <message>
        <source>Ask this of the last token too</source>
        <translation>对上一个形符也要求此条件</translation>
    </message>
    <message>
        <source>any token</source>
        <translation>任意形符</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::TopBar</name>
    <message>
        <source>&amp;Back</source>
        <translation>后退(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>前进(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Reader</source>
        <translation>阅读器(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Insight</source>
        <translation>透视(&amp;I)</translation>
    </message>
    <message>
        <source>Charts of the indexes at work</source>
        <translation>展示索引工作过程的图表</translation>
    </message>
    <message>
        <source>Pane</source>
        <translation>窗格</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::TrialModel</name>
    <message>
        <source>Answers</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Build</source>
        <translation>构建</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>same</source>
        <translation>相同</translation>
    </message>
    <message numerus="yes">
        <source>%Ln changed</source>
        <translation>
            <numerusform>%Ln 个有变化</numerusform>
        </translation>
    </message>
    <message>
        <source>too few</source>
        <translation>过少</translation>
    </message>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>Each query&apos;s total and first page, against those of the index that was current then.</source>
        <translation>将各检索式的结果总数和第一页与当时所用索引的结果比较。</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::TrialTable</name>
    <message>
        <source>Trials</source>
        <translation>试验</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::TuningPane</name>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Rebuild the index with the selected trial&apos;s settings. You can go on searching meanwhile.</source>
        <translation>用所选试验的设置重建索引。其间可继续检索。</translation>
    </message>
    <message>
        <source>Malformed queries left out: %1.</source>
        <translation>已略去的无效检索式：%1。</translation>
    </message>
    <message>
        <source>The trials could not be kept with the corpus. %1</source>
        <translation>无法将试验随语料库保存。%1</translation>
    </message>
    <message>
        <source>Factors are against the current settings, and lower is better.</source>
        <translation>倍数以当前设置为基准，越低越好。</translation>
    </message>
    <message>
        <source>The selected trial is the fastest that fits. Its index of the whole corpus takes about %1.</source>
        <translation>所选试验是符合大小限制的最快者。其整个语料库的索引约占用 %1。</translation>
    </message>
    <message>
        <source>No trial fits. The selected one is the smallest, at about %1 for the whole corpus.</source>
        <translation>没有符合大小限制的试验。所选为最小者，用于整个语料库时约占用 %1。</translation>
    </message>
    <message>
        <source>Apply settings that change answers?</source>
        <translation>应用会改变结果的设置？</translation>
    </message>
    <message>
        <source>Queries answered differently in the trial: %1.</source>
        <translation>试验中结果不同的检索式：%1。</translation>
    </message>
    <message>
        <source>The new index is in use.</source>
        <translation>新索引已启用。</translation>
    </message>
    <message>
        <source>Cancelled. The index is as it was.</source>
        <translation>已取消。索引保持不变。</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::VerifyDialog</name>
    <message>
        <source>Verify corpus</source>
        <translation>校验语料库</translation>
    </message>
    <message>
        <source>Not verified yet.</source>
        <translation>尚未校验。</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <translation>修复(&amp;R)</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>损坏情况</translation>
    </message>
    <message>
        <source>The corpus is whole.</source>
        <translation>语料库完好。</translation>
    </message>
    <message>
        <source>The corpus is damaged. Repair builds the damaged parts again.</source>
        <translation>语料库已损坏。修复将重建损坏部分。</translation>
    </message>
    <message>
        <source>The corpus is damaged beyond repair. Build it again from its files.</source>
        <translation>语料库已损坏且无法修复。请用源文件重新构建。</translation>
    </message>
    <message>
        <source>The corpus was repaired.</source>
        <translation>语料库已修复。</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::WelcomePage</name>
    <message>
        <source>Recent</source>
        <translation>最近打开</translation>
    </message>
    <message>
        <source>Or drop files, a folder or a corpus on this window.</source>
        <translation>或将文件、文件夹或语料库拖放到此窗口。</translation>
    </message>
    <message>
        <source>Explore text as you type</source>
        <translation>边输入，边探索文本</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>New corpus…</source>
        <translation>新建语料库…</translation>
    </message>
    <message>
        <source>Index your own files and folders</source>
        <translation>为您的文件和文件夹构建索引</translation>
    </message>
    <message>
        <source>Try the sample</source>
        <translation>试用示例</translation>
    </message>
    <message>
        <source>The King James Bible, ready to search</source>
        <translation>英王钦定本《圣经》，可直接检索</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>A corpus that was built before</source>
        <translation>先前构建的语料库</translation>
    </message>
    <message>
        <source>Library…</source>
        <translation>语料库管理…</translation>
    </message>
    <message>
        <source>All your corpora</source>
        <translation>您的所有语料库</translation>
    </message>
    <message>
        <source>Paste text…</source>
        <translation>粘贴文本…</translation>
    </message>
    <message>
        <source>Search what is on the clipboard</source>
        <translation>检索剪贴板中的内容</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::WordGraph</name>
    <message>
        <source>Graph of collocates</source>
        <translation>搭配词关系图</translation>
    </message>
    <message>
        <source>The nearer, the stronger. Choose a word to go on from it.</source>
        <translation>距离越近，搭配越强。选择一个词可从它继续。</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>左侧</translation>
    </message>
    <message>
        <source>After</source>
        <translation>右侧</translation>
    </message>
    <message>
        <source>%1: score %2, %3 before, %4 after</source>
        <translation>%1：得分 %2，前 %3 次，后 %4 次</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::WordOrderView</name>
    <message>
        <source>In the trie of word order %1</source>
        <translation>在词序为 %1 的字典树中</translation>
    </message>
    <message>
        <source>As typed</source>
        <translation>按输入顺序</translation>
    </message>
</context>
<context>
    <name>gramscope::ui::Workspace</name>
    <message>
        <source>Tuning</source>
        <translation>调优</translation>
    </message>
    <message>
        <source>Keywords</source>
        <translation>主题词</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
</context>
</TS>
