<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU">
<context>
    <name>GkTools</name>
    <message>
        <source>Sample: provincial capitals</source>
        <translation>Пример: столицы провинций</translation>
    </message>
    <message>
        <source>Makes a layer of 34 provincial capitals of China on CGCS2000, to try the other tools on.</source>
        <translation>Создаёт слой из 34 столиц провинций Китая в CGCS2000, чтобы опробовать на нём остальные инструменты.</translation>
    </message>
    <message>
        <source>The positions come from a teaching exercise, or are rough city centres: no control points.</source>
        <translation>Координаты взяты из учебного задания или приблизительно отмечают центры городов: это не опорные пункты.</translation>
    </message>
    <message>
        <source>Provincial capitals</source>
        <translation>Столицы провинций</translation>
    </message>
    <message>
        <source>Points with Chinese and English names.</source>
        <translation>Точки с китайскими и английскими названиями.</translation>
    </message>
    <message>
        <source>Example model: compare with QGIS</source>
        <translation>Пример модели: сравнение с QGIS</translation>
    </message>
    <message>
        <source>Reprojects 34 provincial capitals to CGCS2000 zone 20 with QGIS, adds GK coordinates, and gives the differences in metres. To study or copy it: Plugins &gt; GK Tools &gt; Open the example model.</source>
        <translation>Перепроецирует 34 столицы провинций в зону 20 CGCS2000 средствами QGIS, добавляет координаты ГК и выдаёт расхождения в метрах. Чтобы изучить или скопировать модель: Модули &gt; GK Tools &gt; Открыть пример модели.</translation>
    </message>
    <message>
        <source>Open Processing &gt; Model Designer, then Model &gt; Open Model, and choose this file: {path}</source>
        <translation>Откройте Анализ данных &gt; Редактор моделей, затем Модель &gt; Открыть модель и выберите этот файл: {path}</translation>
    </message>
    <message>
        <source>Validate GK coordinates</source>
        <translation>Проверить координаты ГК</translation>
    </message>
    <message>
        <source>Checks this plugin, or a layer&apos;s stored coordinates, against QGIS&apos;s own transform.</source>
        <translation>Сверяет этот модуль или записанные в слое координаты с преобразованием самой QGIS.</translation>
    </message>
    <message>
        <source>With no input it computes 34 Chinese provincial capitals in CGCS2000 zone 20 by every method, and compares them with QGIS and with published values. Just press Run.</source>
        <translation>Без исходного слоя вычисляет всеми методами 34 столицы провинций Китая в зоне 20 CGCS2000 и сравнивает их с QGIS и с опубликованными значениями. Просто нажмите «Выполнить».</translation>
    </message>
    <message>
        <source>Given a layer and its stored northing and easting fields, it audits those instead, and names swapped axes or a wrong zone when it sees them.</source>
        <translation>Если заданы слой и его поля абсциссы и ординаты, проверяет их и сообщает о перепутанных осях или неверной зоне, когда их обнаруживает.</translation>
    </message>
    <message>
        <source>The check passes only if every feature could be compared and lies within the tolerance.</source>
        <translation>Проверка пройдена, только если каждый объект удалось сравнить и он укладывается в допуск.</translation>
    </message>
    <message>
        <source>To audit: the field that holds this coordinate. Empty: the plugin&apos;s own result is checked.</source>
        <translation>Для проверки: поле с этой координатой. Пусто: проверяется результат самого модуля.</translation>
    </message>
    <message>
        <source>Input layer</source>
        <translation>Исходный слой</translation>
    </message>
    <message>
        <source>Empty: the bundled provincial capitals, in zone 20.</source>
        <translation>Пусто: встроенный слой столиц провинций, в зоне 20.</translation>
    </message>
    <message>
        <source>Stored northing</source>
        <translation>Записанная абсцисса (север)</translation>
    </message>
    <message>
        <source>Stored easting</source>
        <translation>Записанная ордината (восток)</translation>
    </message>
    <message>
        <source>Tolerance (m)</source>
        <translation>Допуск (м)</translation>
    </message>
    <message>
        <source>The largest distance from QGIS&apos;s result that passes.</source>
        <translation>Наибольшее допустимое отклонение от результата QGIS.</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Невязки</translation>
    </message>
    <message>
        <source>The features, with QGIS&apos;s coordinates and each method&apos;s distance from them.</source>
        <translation>Объекты с координатами QGIS и отклонением каждого метода от них.</translation>
    </message>
    <message>
        <source>The verdict, a map, a plot and a table, in one file.</source>
        <translation>Заключение, карта, график и таблица в одном файле.</translation>
    </message>
    <message>
        <source>Largest error (m)</source>
        <translation>Наибольшая ошибка (м)</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Проверка пройдена</translation>
    </message>
    <message>
        <source>To audit stored coordinates, choose both {north} and {east}.</source>
        <translation>Чтобы проверить записанные координаты, задайте оба параметра: {north} и {east}.</translation>
    </message>
    <message>
        <source>QGIS computes this grid itself, so it is only compared with itself. Choose stored fields to audit.</source>
        <translation>Эту проекцию вычисляет сама QGIS, поэтому она сравнивается лишь сама с собой. Выберите для проверки поля с записанными координатами.</translation>
    </message>
    <message>
        <source>Northing by QGIS</source>
        <translation>Абсцисса по QGIS</translation>
    </message>
    <message>
        <source>Easting by QGIS</source>
        <translation>Ордината по QGIS</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Зона</translation>
    </message>
    <message>
        <source>Judged error (m)</source>
        <translation>Оцениваемая ошибка (м)</translation>
    </message>
    <message>
        <source>Error of: {method} (m)</source>
        <translation>Ошибка: {method} (м)</translation>
    </message>
    <message>
        <source>QGIS&apos;s own transform is not good to 1 mm this far from the central meridian: it is no yardstick there.</source>
        <translation>Так далеко от осевого меридиана преобразование самой QGIS не даёт точности 1 мм и эталоном служить не может.</translation>
    </message>
    <message>
        <source>The stored northing or easting is empty, or not a number.</source>
        <translation>Записанная абсцисса или ордината пуста или не является числом.</translation>
    </message>
    <message>
        <source>Grid: {grid}. Datum: {datum}. Compared with QGIS&apos;s transform to: {references}.</source>
        <translation>Проекция: {grid}. Датум: {datum}. Сравнение с преобразованием QGIS в: {references}.</translation>
    </message>
    <message>
        <source>The map and the plot show the worst points and an even sample.</source>
        <translation>На карте и графике показаны худшие точки и равномерная выборка.</translation>
    </message>
    <message>
        <source>The classical series is a power series in the longitude difference, cut off after a few terms. It is good to 1 mm inside a zone, but its error grows with the seventh to ninth power of the distance. Krüger&apos;s series are in the Earth&apos;s small flattening instead, and hold for thousands of kilometres.</source>
        <translation>Классический ряд — это степенной ряд по разности долгот, оборванный после нескольких членов. Внутри зоны он точен до 1 мм, но его ошибка растёт как седьмая — девятая степень расстояния. Ряды Крюгера разложены по малому сжатию Земли и пригодны на тысячи километров.</translation>
    </message>
    <message>
        <source>Validation of GK coordinates</source>
        <translation>Проверка координат ГК</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Сводка</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Метод</translation>
    </message>
    <message>
        <source>Largest distance from QGIS</source>
        <translation>Наибольшее отклонение от QGIS</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Примечания</translation>
    </message>
    <message>
        <source>Points and zones</source>
        <translation>Точки и зоны</translation>
    </message>
    <message>
        <source>Error against distance from the central meridian</source>
        <translation>Ошибка в зависимости от удаления от осевого меридиана</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Долгота</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Широта</translation>
    </message>
    <message>
        <source>within the tolerance</source>
        <translation>в допуске</translation>
    </message>
    <message>
        <source>not within it</source>
        <translation>вне допуска</translation>
    </message>
    <message>
        <source>zone used</source>
        <translation>использованная зона</translation>
    </message>
    <message>
        <source>Stored coordinates</source>
        <translation>Записанные координаты</translation>
    </message>
    <message>
        <source>inside the zone</source>
        <translation>внутри зоны</translation>
    </message>
    <message>
        <source>Distance from the central meridian (km)</source>
        <translation>Удаление от осевого меридиана (км)</translation>
    </message>
    <message>
        <source>Distance from QGIS&apos;s result</source>
        <translation>Отклонение от результата QGIS</translation>
    </message>
    <message>
        <source>tolerance</source>
        <translation>допуск</translation>
    </message>
    <message>
        <source>Forward within 1.1 m</source>
        <translation>Прямая задача в пределах 1,1 м</translation>
    </message>
    <message>
        <source>Largest difference</source>
        <translation>Наибольшее расхождение</translation>
    </message>
    <message>
        <source>Inverse rounds to the printed degrees</source>
        <translation>Обратная задача после округления даёт напечатанные градусы</translation>
    </message>
    <message>
        <source>Li Xiang&apos;s lecture on the forward Gauss-Krüger computation prints zone 20 coordinates for {count} of the cities. Their positions are known to about a metre only. * marks the chosen method.</source>
        <translation>В лекции Ли Сяна о прямой задаче Гаусса — Крюгера приведены координаты в зоне 20 для части городов (их число: {count}). Их положение известно лишь примерно до метра. Знаком * отмечен выбранный метод.</translation>
    </message>
    <message>
        <source>Published values</source>
        <translation>Опубликованные значения</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Точка</translation>
    </message>
    <message>
        <source>The {count} worst points. The residuals layer has them all.</source>
        <translation>Худшие точки (показано: {count}). Все точки есть в слое невязок.</translation>
    </message>
    <message>
        <source>Distance from QGIS&apos;s result, point by point</source>
        <translation>Отклонение от результата QGIS по точкам</translation>
    </message>
    <message>
        <source>{subject}: {within} of {count} points within {tolerance:g} mm of QGIS; the largest error is {largest}.</source>
        <translation>{subject}: точек в пределах {tolerance:g} мм от QGIS — {within} из {count}; наибольшая ошибка — {largest}.</translation>
    </message>
    <message>
        <source>{count} could not be compared.</source>
        <translation>Не удалось сравнить: {count}.</translation>
    </message>
    <message>
        <source>The datum shift to {target} failed, so no result. The position may lie outside its grid file, or the file is not installed: see Project Properties &gt; Transformations.</source>
        <translation>Переход к датуму {target} не удался, результата нет. Возможно, точка лежит вне его сетки поправок или файл сетки не установлен: см. Свойства проекта &gt; Трансформации.</translation>
    </message>
    <message>
        <source>No transformation from {source} to {target} exists there, so the positions were taken as they are (a ballpark operation). They may be about 100 m off with an older datum, and a metre or so between modern ones. Make a transformation file with &quot;Fit transformation&quot; from common points, or with &quot;Seven parameters&quot;, and give it as &quot;Transformation file&quot; (TRANSFORMATION).</source>
        <translation>Для этого места нет преобразования из {source} в {target}, поэтому координаты взяты как есть (грубая операция). Ошибка может составить около 100 м для старого датума и около метра между современными. Создайте файл преобразования инструментом «Подобрать преобразование» по общим пунктам или инструментом «Семь параметров» и укажите его в параметре «Файл преобразования» (TRANSFORMATION).</translation>
    </message>
    <message>
        <source>A CRS&apos;s own +towgs84 was not applied: it leads to WGS 84 only.</source>
        <translation>Собственный параметр СК +towgs84 не применён: он ведёт только к WGS 84.</translation>
    </message>
    <message>
        <source>Datum shift from {source} to {target} by the CRS&apos;s own parameters.</source>
        <translation>Переход между датумами от {source} к {target} по собственным параметрам СК.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>неизвестно</translation>
    </message>
    <message>
        <source>Datum shift from {source} to {target} by &quot;{operation}&quot;, accuracy {accuracy}.</source>
        <translation>Переход между датумами от {source} к {target} операцией «{operation}», точность: {accuracy}.</translation>
    </message>
    <message>
        <source>It was chosen in the project&apos;s settings.</source>
        <translation>Он выбран в настройках проекта.</translation>
    </message>
    <message>
        <source>That choice was made for {pair}, which is not used there. Choose one for the layer&apos;s own CRS.</source>
        <translation>Этот выбор сделан для пары {pair}, которая здесь не используется. Выберите переход для СК самого слоя.</translation>
    </message>
    <message>
        <source>It changes with time, by up to 7 cm a year, and the layer has no coordinate epoch, so that accuracy does not hold. Set the epoch with the layer&apos;s CRS.</source>
        <translation>Он меняется со временем, до 7 см в год, а у слоя нет эпохи координат, поэтому такая точность не обеспечена. Задайте эпоху вместе с СК слоя.</translation>
    </message>
    <message>
        <source>The positions lie outside its area of use, where it may be far less accurate.</source>
        <translation>Точки лежат вне области его применения, где точность может быть намного хуже.</translation>
    </message>
    <message>
        <source>The more accurate datum shift &quot;{operation}&quot; ({accuracy:g} m) was not used, because its grid file is missing: {grids}. Install it through Project Properties &gt; Transformations.</source>
        <translation>Более точный переход между датумами «{operation}» ({accuracy:g} м) не использован, так как нет его файла сетки: {grids}. Установите файл: Свойства проекта &gt; Трансформации.</translation>
    </message>
    <message>
        <source>The datum shift &quot;{operation}&quot; was not used, though it is rated best: it is far from the other operations for that place, which agree. Check the result at a known point.</source>
        <translation>Переход между датумами «{operation}» не использован, хотя числится лучшим: он сильно расходится с другими операциями для этого места, а они согласуются между собой. Проверьте результат на известном пункте.</translation>
    </message>
    <message>
        <source>The datum shift &quot;{operation}&quot; is over 50 m from every other operation for that place, so one of them is faulty. Check the result at a known point, and choose in Project Properties &gt; Transformations.</source>
        <translation>Переход между датумами «{operation}» расходится со всеми другими операциями для этого места более чем на 50 м, значит, одна из операций ошибочна. Проверьте результат на известном пункте и сделайте выбор: Свойства проекта &gt; Трансформации.</translation>
    </message>
    <message>
        <source>Different parts of the layer were shifted by different operations, so lengths between them are off. Choose one operation in Project Properties &gt; Transformations.</source>
        <translation>Разные части слоя пересчитаны разными операциями, поэтому расстояния между ними искажены. Выберите одну операцию: Свойства проекта &gt; Трансформации.</translation>
    </message>
    <message>
        <source>The layer has no CRS, so its positions mean nothing yet. Set one in Layer Properties &gt; Source.</source>
        <translation>У слоя нет СК, поэтому его координаты пока ничего не значат. Задайте её: Свойства слоя &gt; Текст (источник).</translation>
    </message>
    <message>
        <source>The CRS {name} is neither geographic nor projected. Reproject the layer, or set its true CRS.</source>
        <translation>СК {name} не географическая и не спроецированная. Перепроецируйте слой или задайте его настоящую СК.</translation>
    </message>
    <message>
        <source>{name} has no place on the Earth. Tie it to a grid first, with &quot;Apply transformation&quot;.</source>
        <translation>{name}: нет привязки к Земле. Сначала привяжите к проекции инструментом «Применить преобразование».</translation>
    </message>
    <message>
        <source>EPSG has no such grid on {datum}, but has a look-alike: {crs}, with scale {scale:.10g} and false northing {northing:.10g} m. Their coordinates differ by hundreds of metres or more. If that one is meant, give it as the grid&apos;s CRS.</source>
        <translation>В EPSG нет такой проекции на датуме {datum}, но есть похожая: {crs}, с масштабом {scale:.10g} и смещением на север {northing:.10g} м. Их координаты различаются на сотни метров и более. Если нужна именно она, укажите её как СК проекции.</translation>
    </message>
    <message>
        <source>{file} joins {source} and {target}, not two datums. Use &quot;Apply transformation&quot; first.</source>
        <translation>{file} связывает {source} и {target}, а не два датума. Сначала запустите «Применить преобразование».</translation>
    </message>
    <message>
        <source>{file} joins {source} and {target}, but the layer is on {datum}. Choose a file for that datum.</source>
        <translation>{file} связывает {source} и {target}, но датум слоя — {datum}. Выберите файл для этого датума.</translation>
    </message>
    <message>
        <source>{file} stays on one datum, so its direction is open. Use &quot;Apply transformation&quot; first.</source>
        <translation>{file} не меняет датум, поэтому направление не определено. Сначала запустите «Применить преобразование».</translation>
    </message>
    <message>
        <source>{file} joins {source} and {target}, but this run goes from {start} to {end}. Choose another file, or none.</source>
        <translation>{file} связывает {source} и {target}, а этот расчёт идёт из {start} в {end}. Выберите другой файл или не указывайте его.</translation>
    </message>
    <message>
        <source>Datum shift from {source} to {target} by the file {file}: {description}</source>
        <translation>Переход между датумами от {source} к {target} по файлу {file}: {description}</translation>
    </message>
    <message>
        <source>The datum shift by the file {file} failed there, so no result. Check the layer&apos;s CRS.</source>
        <translation>Переход между датумами по файлу {file} в этом месте не удался, результата нет. Проверьте СК слоя.</translation>
    </message>
    <message>
        <source>The layer is of epoch {layer:g}, and the transformation of {file:g}. The ground moves by up to 7 cm a year: use parameters for the layer&apos;s epoch.</source>
        <translation>Эпоха слоя — {layer:g}, а преобразования — {file:g}. Земная поверхность смещается до 7 см в год: возьмите параметры на эпоху слоя.</translation>
    </message>
    <message>
        <source>Well outside the common points of the transformation, where its error is unknown and can grow fast. Check the layer&apos;s coordinates, or fit again with points around it.</source>
        <translation>Далеко за пределами общих пунктов преобразования, где его ошибка неизвестна и может быстро расти. Проверьте координаты слоя или повторите подбор по пунктам вокруг него.</translation>
    </message>
    <message>
        <source>Well outside the common points of the transformation, so the result is wrong. It would fit with another zone prefix, or with none: write the eastings as the common points have them.</source>
        <translation>Далеко за пределами общих пунктов преобразования, поэтому результат неверен. Координаты подошли бы с другим номером зоны в ординате или без него: запишите ординаты так же, как у общих пунктов.</translation>
    </message>
    <message>
        <source>No height, so 0 was taken, which is {error} off at the height of the common points. Use data with heights, or fit again without the source&apos;s heights.</source>
        <translation>Высоты нет, поэтому принят 0, что на высоте общих пунктов даёт ошибку {error}. Возьмите данные с высотами или повторите подбор без высот исходной системы.</translation>
    </message>
    <message>
        <source>The transformation file is damaged: QGIS cannot read its CRS {name}. Make the transformation again.</source>
        <translation>Файл преобразования повреждён: QGIS не может прочитать его СК {name}. Создайте преобразование заново.</translation>
    </message>
    <message>
        <source>Outside the area in which {crs} is used. Check the CRS, the order of the axes and the zone prefix.</source>
        <translation>Вне области применения {crs}. Проверьте СК, порядок осей и номер зоны в ординате.</translation>
    </message>
    <message>
        <source>PROJ cannot compute the projection of {crs}. Choose another CRS.</source>
        <translation>PROJ не может вычислить проекцию {crs}. Выберите другую СК.</translation>
    </message>
    <message>
        <source>{parameter}: {crs} is not a transverse Mercator CRS. Choose a Gauss-Krüger, UTM or similar one.</source>
        <translation>{parameter}: {crs} — не поперечная проекция Меркатора. Выберите СК Гаусса — Крюгера, UTM или подобную.</translation>
    </message>
    <message>
        <source>The seven parameters change heights by {change:+.2f} m, which is right only for ellipsoidal heights. Levelled heights should be kept: make the transformation again, with &quot;Heights&quot; (HEIGHTS) set to &quot;Kept&quot;.</source>
        <translation>Семь параметров меняют высоты на {change:+.2f} м, что верно только для геодезических высот. Нормальные высоты нужно сохранять: создайте преобразование заново, выбрав в параметре «Высоты» (HEIGHTS) «Сохранять».</translation>
    </message>
    <message>
        <source>One of the CRSs has ellipsoidal heights, which differ from datum to datum, but they are kept unchanged. Transform them; or, for levelled heights, fit a &quot;Height model&quot; (HEIGHT_MODEL) to points that have both.</source>
        <translation>В одной из СК высоты геодезические, они зависят от датума, но оставлены без изменений. Преобразуйте их; а для нормальных высот подберите модель в параметре «Модель высот» (HEIGHT_MODEL) по пунктам с обеими высотами.</translation>
    </message>
    <message>
        <source>the ellipsoid</source>
        <translation>эллипсоид</translation>
    </message>
    <message>
        <source>Heights that count from {one} were taken as if they counted from {other}. To convert them, fit a &quot;Height model&quot; (HEIGHT_MODEL) to points that have both heights.</source>
        <translation>Высоты с началом отсчёта «{one}» приняты за высоты с началом отсчёта «{other}». Для пересчёта подберите модель в параметре «Модель высот» (HEIGHT_MODEL) по пунктам с обеими высотами.</translation>
    </message>
    <message>
        <source>China Geodetic Coordinate System 2000</source>
        <translation>Китайская геодезическая система координат 2000</translation>
    </message>
    <message>
        <source>CGCS2000</source>
        <translation>CGCS2000 (Китай)</translation>
    </message>
    <message>
        <source>Xian 1980</source>
        <translation>Сиань 1980</translation>
    </message>
    <message>
        <source>Beijing 1954</source>
        <translation>Пекин 1954</translation>
    </message>
    <message>
        <source>New Beijing</source>
        <translation>Новая Пекинская</translation>
    </message>
    <message>
        <source>3-degree Gauss-Kruger zone {number}</source>
        <translation>ГК 3°, зона {number}</translation>
    </message>
    <message>
        <source>3-degree Gauss-Kruger CM {number}E</source>
        <translation>ГК 3°, ОМ {number}° в. д.</translation>
    </message>
    <message>
        <source>Gauss-Kruger zone {number}</source>
        <translation>зона {number} Гаусса — Крюгера</translation>
    </message>
    <message>
        <source>Gauss-Kruger CM {number}E</source>
        <translation>ГК 6°, ОМ {number}° в. д.</translation>
    </message>
    <message>
        <source>Outside the area in which {datum} is used. Check that the layer&apos;s CRS is its true one, and that the axes are not swapped.</source>
        <translation>Вне области применения датума {datum}. Проверьте, верна ли СК слоя и не перепутаны ли оси.</translation>
    </message>
    <message>
        <source>The positions are of epoch {source:g}, and were not moved to {target:g}: that needs their velocities.</source>
        <translation>Координаты относятся к эпохе {source:g} и не приведены к эпохе {target:g}: для этого нужны скорости пунктов.</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS, {crs}, is geographic, but the coordinates look like metres, so no result. Set the layer&apos;s true, projected CRS.</source>
        <translation>СК слоя, {crs}, географическая, но координаты похожи на метры, поэтому результата нет. Задайте слою его настоящую, спроецированную СК.</translation>
    </message>
    <message>
        <source>Latitude beyond 90°, so no result. Longitude and latitude are probably swapped.</source>
        <translation>Широта больше 90°, результата нет. Вероятно, долгота и широта перепутаны.</translation>
    </message>
    <message>
        <source>The coordinates are impossible in the layer&apos;s CRS, {crs}, so no result. Check for swapped axes, a zone prefix too many or too few, or a wrong CRS.</source>
        <translation>Такие координаты невозможны в СК слоя, {crs}, результата нет. Проверьте, не перепутаны ли оси, нет ли лишнего или пропущенного номера зоны в ординате и верна ли СК.</translation>
    </message>
    <message>
        <source>QGIS cannot undo the layer&apos;s projection, {crs}, to 1 mm there. Use the original positions if you can.</source>
        <translation>В этом месте QGIS не может обратить проекцию слоя, {crs}, с точностью 1 мм. По возможности возьмите первоначальные координаты.</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS, {crs}, is projected, but the coordinates look like degrees. Check the CRS.</source>
        <translation>СК слоя, {crs}, спроецированная, но координаты похожи на градусы. Проверьте СК.</translation>
    </message>
    <message>
        <source>QGIS cannot project this position in {grid}, so no result.</source>
        <translation>QGIS не может спроецировать эту точку в {grid}, результата нет.</translation>
    </message>
    <message>
        <source>{parameter}: {crs} is not a projected CRS. Choose one in metres or feet, or another grid.</source>
        <translation>{parameter}: {crs} — не спроецированная СК. Выберите СК в метрах или футах либо другую проекцию.</translation>
    </message>
    <message>
        <source>no CRS</source>
        <translation>без СК</translation>
    </message>
    <message>
        <source>The CRS needs the grid file {name}, which this computer lacks. Run &quot;Transformation as a CRS&quot; on the transformation file, or copy the grid file into {folder}. Then open the project again.</source>
        <translation>Для СК нужен файл сетки {name}, которого нет на этом компьютере. Запустите «Преобразование как СК» с файлом преобразования или скопируйте файл сетки в {folder}. Затем откройте проект заново.</translation>
    </message>
    <message>
        <source>The CRS {crs} is itself a transformation. Its coordinates are the old ones, but its datum is the new one, so this run may give old coordinates. For new ones, first use &quot;Reproject layer&quot;.</source>
        <translation>СК {crs} сама является преобразованием. Координаты в ней старые, а датум новый, поэтому расчёт может дать старые координаты. Чтобы получить новые, сначала запустите «Перепроецировать слой».</translation>
    </message>
    <message>
        <source>The height looks like a marker for none. Check it.</source>
        <translation>Высота похожа на условное значение «нет высоты». Проверьте её.</translation>
    </message>
    <message>
        <source>Features without a result</source>
        <translation>Объекты без результата</translation>
    </message>
    <message>
        <source>The tool stopped with a fault of its own. See the log, and report it.</source>
        <translation>Инструмент остановился из-за внутренней ошибки. Посмотрите журнал и сообщите о ней.</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>Знаков после запятой</translation>
    </message>
    <message>
        <source>For the report&apos;s title block.</source>
        <translation>Для титульной части отчёта.</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Проект</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Исполнитель</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Отчёт</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Все файлы</translation>
    </message>
    <message>
        <source>Transformation file</source>
        <translation>Файл преобразования</translation>
    </message>
    <message>
        <source>By its name, in Settings &gt; Custom Projections. A CRS that is there already is never changed.</source>
        <translation>Под её названием, в разделе Установки &gt; Пользовательские проекции. Уже имеющиеся там СК никогда не меняются.</translation>
    </message>
    <message>
        <source>Save among my CRSs</source>
        <translation>Сохранить среди моих СК</translation>
    </message>
    <message>
        <source>The start of each new field&apos;s name. An existing field is never overwritten.</source>
        <translation>Начало имени каждого нового поля. Существующие поля никогда не перезаписываются.</translation>
    </message>
    <message>
        <source>Field name prefix</source>
        <translation>Префикс имён полей</translation>
    </message>
    <message>
        <source>How the projection is computed. Inside a zone all agree to 1 mm. Far from the central meridian the series fail one after the other, and the log says so; the analytic method holds everywhere.</source>
        <translation>Способ вычисления проекции. Внутри зоны все методы сходятся до 1 мм. Вдали от осевого меридиана ряды один за другим теряют точность, о чём сообщает журнал; аналитический метод пригоден везде.</translation>
    </message>
    <message>
        <source>The geographic CRS that the coordinates are on, such as EPSG:4490 (CGCS2000) or EPSG:4284 (Pulkovo 1942). Empty: the layer&apos;s own, if it has one. NTM and a grid CRS bring their own.</source>
        <translation>Географическая СК, к которой относятся координаты, например EPSG:4490 (CGCS2000) или EPSG:4284 (Пулково 1942). Пусто: датум слоя, если он есть. У NTM и у СК проекции датум свой.</translation>
    </message>
    <message>
        <source>Datum (unless the grid or the input has one)</source>
        <translation>Датум (если его нет у проекции или данных)</translation>
    </message>
    <message>
        <source>The geographic CRS to compute on. Empty: the layer&apos;s own datum, so that nothing is shifted. If you choose another, the log names the datum shift and its accuracy. NTM and a grid CRS bring their own.</source>
        <translation>Географическая СК, в которой ведётся расчёт. Пусто: датум самого слоя, без перехода. Если выбрать другой, в журнале будут указаны переход между датумами и его точность. У NTM и у СК проекции датум свой.</translation>
    </message>
    <message>
        <source>Datum (geographic CRS)</source>
        <translation>Датум (географическая СК)</translation>
    </message>
    <message>
        <source>A file from &quot;Fit transformation&quot; or &quot;Seven parameters&quot;, used in place of EPSG&apos;s datum shift, in whichever direction fits. If no datum is chosen, the result is on the file&apos;s other datum.</source>
        <translation>Файл из инструмента «Подобрать преобразование» или «Семь параметров». Применяется в подходящем направлении вместо перехода между датумами из EPSG. Если датум не выбран, результат будет на втором датуме файла.</translation>
    </message>
    <message>
        <source>The zone that all the coordinates are in. Empty: each easting&apos;s prefix gives its zone.</source>
        <translation>Зона, в которой даны все координаты. Пусто: зона определяется по номеру в каждой ординате.</translation>
    </message>
    <message>
        <source>One zone for all features. Empty: each feature&apos;s own zone. UTM zones are negative in the south.</source>
        <translation>Одна зона для всех объектов. Пусто: у каждого объекта своя. Номера южных зон UTM отрицательны.</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Проекция</translation>
    </message>
    <message>
        <source>Zone (unless the eastings tell it)</source>
        <translation>Зона (если её нет в ординатах)</translation>
    </message>
    <message>
        <source>Zone (not set: each feature&apos;s own)</source>
        <translation>Зона (не задана: своя у каждого объекта)</translation>
    </message>
    <message>
        <source>Central meridian in degrees (for that choice of grid)</source>
        <translation>Осевой меридиан, ° (если выбран свой)</translation>
    </message>
    <message>
        <source>Projected CRS (for that choice of grid)</source>
        <translation>Спроецированная СК (если выбрана)</translation>
    </message>
    <message>
        <source>Form of the easting</source>
        <translation>Форма записи ординаты</translation>
    </message>
    <message>
        <source>New grid</source>
        <translation>Новая проекция</translation>
    </message>
    <message>
        <source>New zone (not set: each point&apos;s own)</source>
        <translation>Новая зона (не задана: своя у каждой точки)</translation>
    </message>
    <message>
        <source>New central meridian in degrees (for that choice of grid)</source>
        <translation>Новый осевой меридиан, ° (если выбран свой)</translation>
    </message>
    <message>
        <source>New projected CRS (for that choice of grid)</source>
        <translation>Новая спроецированная СК (если выбрана)</translation>
    </message>
    <message>
        <source>Form of the new easting</source>
        <translation>Форма записи новой ординаты</translation>
    </message>
    <message>
        <source>The zone to change to. Empty: each point&apos;s own zone.</source>
        <translation>Зона, в которую нужно пересчитать. Пусто: у каждой точки своя.</translation>
    </message>
    <message>
        <source>As the grid defines it (20 420 287)</source>
        <translation>Как принято в проекции (20 420 287)</translation>
    </message>
    <message>
        <source>Without the zone prefix (420 287)</source>
        <translation>Без номера зоны (420 287)</translation>
    </message>
    <message>
        <source>Natural, from the central meridian (-79 713)</source>
        <translation>Истинная, от осевого меридиана (-79 713)</translation>
    </message>
    <message>
        <source>The zone system. If you know a central meridian or a CRS, choose that here and give it below. &quot;Automatic&quot; keeps a layer in its own zone, national grid or site grid.</source>
        <translation>Система зон. Если известен осевой меридиан или СК, выберите здесь этот вариант и укажите значение ниже. «Автоматически» оставляет слой в его зоне, государственной или местной проекции.</translation>
    </message>
    <message>
        <source>For the grid &quot;Own central meridian&quot;: degrees east of Greenwich. Type 114°20′ as 114+20/60 in the dialog. Scale 1, false easting 500 km, no prefix.</source>
        <translation>Для проекции «Свой осевой меридиан»: градусы к востоку от Гринвича. В диалоге 114°20′ вводится как 114+20/60. Масштаб 1, смещение на восток 500 км, без номера зоны.</translation>
    </message>
    <message>
        <source>For the grid &quot;A projected CRS&quot;: any, such as EPSG:4547 or a site grid. Coordinates are in its unit and on its datum.</source>
        <translation>Для проекции «Спроецированная СК»: любая, например EPSG:4547 или местная. Координаты будут в её единицах и на её датуме.</translation>
    </message>
    <message>
        <source>How eastings are written. Gauss-Krüger grids put the zone number before the 500 km false easting.</source>
        <translation>Как записываются ординаты. В проекции Гаусса — Крюгера перед ординатой, смещённой на 500 км, ставят номер зоны.</translation>
    </message>
    <message>
        <source>Numbers, or text with decimal points or commas.</source>
        <translation>Числа или текст с десятичной точкой или запятой.</translation>
    </message>
    <message>
        <source>A field with each row&apos;s zone, for eastings without a prefix. A given zone takes precedence.</source>
        <translation>Поле с зоной каждой строки, для ординат без номера зоны. Явно заданная зона имеет приоритет.</translation>
    </message>
    <message>
        <source>Table or layer</source>
        <translation>Таблица или слой</translation>
    </message>
    <message>
        <source>Any table with grid coordinates, such as a spreadsheet.</source>
        <translation>Любая таблица с плоскими координатами, например электронная.</translation>
    </message>
    <message>
        <source>Northing (the surveyor&apos;s x)</source>
        <translation>Абсцисса (север, геодезический x)</translation>
    </message>
    <message>
        <source>Easting (the surveyor&apos;s y)</source>
        <translation>Ордината (восток, геодезический y)</translation>
    </message>
    <message>
        <source>Zone field</source>
        <translation>Поле зоны</translation>
    </message>
    <message>
        <source>The CRS of the new layer. In the grid, rows of several zones go into the commonest, with a warning.</source>
        <translation>СК нового слоя. В СК проекции строки из разных зон переводятся в самую частую, с предупреждением.</translation>
    </message>
    <message>
        <source>In the grid&apos;s CRS, with heights as Z</source>
        <translation>В СК проекции, с высотами в Z</translation>
    </message>
    <message>
        <source>In the grid&apos;s CRS</source>
        <translation>В СК проекции</translation>
    </message>
    <message>
        <source>In degrees, on the datum</source>
        <translation>В градусах, на датуме</translation>
    </message>
    <message>
        <source>Geometries</source>
        <translation>Геометрии</translation>
    </message>
    <message>
        <source>Coordinates and zones</source>
        <translation>Координаты и зоны</translation>
    </message>
    <message>
        <source>Survey files</source>
        <translation>Файлы съёмки</translation>
    </message>
    <message>
        <source>Transformations</source>
        <translation>Преобразования</translation>
    </message>
    <message>
        <source>Site grids</source>
        <translation>Местные системы координат</translation>
    </message>
    <message>
        <source>Parcels and map sheets</source>
        <translation>Участки и листы карт</translation>
    </message>
    <message>
        <source>Checks and examples</source>
        <translation>Проверки и примеры</translation>
    </message>
    <message>
        <source>Geoid grid</source>
        <translation>Сетка геоида</translation>
    </message>
    <message>
        <source>Heights from a DEM</source>
        <translation>Высоты из ЦМР</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>Высота (м)</translation>
    </message>
    <message>
        <source>One height for all features, unless a field, Z or a DEM is chosen.</source>
        <translation>Одна высота для всех объектов, если не выбраны поле, Z или ЦМР.</translation>
    </message>
    <message>
        <source>Heights from a field</source>
        <translation>Высоты из поля</translation>
    </message>
    <message>
        <source>A field with each feature&apos;s height in metres.</source>
        <translation>Поле с высотой каждого объекта в метрах.</translation>
    </message>
    <message>
        <source>Added to every height, to turn heights above sea level into ellipsoidal ones. Leave it 0 if they are ellipsoidal already. 6.4 m of height is 1 ppm.</source>
        <translation>Прибавляется к каждой высоте, чтобы перейти от высот над уровнем моря к геодезическим. Оставьте 0, если высоты уже геодезические. 6,4 м высоты дают 1 ppm.</translation>
    </message>
    <message>
        <source>Heights from Z</source>
        <translation>Высоты из Z</translation>
    </message>
    <message>
        <source>Take the heights from the geometries&apos; Z values.</source>
        <translation>Брать высоты из значений Z геометрий.</translation>
    </message>
    <message>
        <source>In place of one geoid height: a grid, whose value at each point is added to the height above sea level.</source>
        <translation>Вместо одной высоты геоида: сетка, значение которой в каждой точке прибавляется к высоте над уровнем моря.</translation>
    </message>
    <message>
        <source>A raster with heights in metres in its first band, in any CRS.</source>
        <translation>Растр в любой СК с высотами в метрах в первом канале.</translation>
    </message>
    <message>
        <source>Geoid height (m)</source>
        <translation>Высота геоида (м)</translation>
    </message>
    <message>
        <source>Metres and degrees. To surveyors x is the northing, and to GIS the easting, so we avoid x and y.</source>
        <translation>Метры и градусы. У геодезистов x направлен на север, а в ГИС — на восток, поэтому обозначений x и y мы избегаем.</translation>
    </message>
    <message>
        <source>A point on a zone boundary belongs to the zone east of it.</source>
        <translation>Точка на границе зон относится к восточной зоне.</translation>
    </message>
    <message>
        <source>Convergence is the bearing of grid north, clockwise from true north: positive east of the central meridian in the northern hemisphere.</source>
        <translation>Сближение меридианов — угол от истинного севера до севера координатной сетки по часовой стрелке; в Северном полушарии оно положительно к востоку от осевого меридиана.</translation>
    </message>
    <message>
        <source>A feature that cannot be computed is kept, with NULLs. The log ends with one warning for each cause: read it before you use the result.</source>
        <translation>Объект, который не удалось вычислить, сохраняется со значениями NULL. В конце журнала даётся по одному предупреждению на каждую причину: прочтите их, прежде чем пользоваться результатом.</translation>
    </message>
    <message>
        <source>{label} (advanced)</source>
        <translation>{label} (дополнительный)</translation>
    </message>
    <message>
        <source>{script}; in the dialog {dialog}</source>
        <translation>{script}; в диалоге {dialog}</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Параметры</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Параметр</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>По умолчанию</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Описание</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Результаты</translation>
    </message>
    <message>
        <source>Conventions</source>
        <translation>Принятые соглашения</translation>
    </message>
    <message>
        <source>The existing field that receives this value, in place of its old one. Empty: not written.</source>
        <translation>Существующее поле, в которое это значение записывается вместо прежнего. Пусто: не записывается.</translation>
    </message>
    <message>
        <source>Field to fill: {value}</source>
        <translation>Заполнить поле: {value}</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Ничего не изменено.</translation>
    </message>
    <message>
        <source>Point files</source>
        <translation>Файлы точек</translation>
    </message>
    <message>
        <source>Such as UTF-8, GBK, Windows-1251 or Windows-1252. Empty: detect it.</source>
        <translation>Например, UTF-8, GBK, Windows-1251 или Windows-1252. Пусто: определить автоматически.</translation>
    </message>
    <message>
        <source>A workbook&apos;s sheet, by name or number. Empty: the only one with points.</source>
        <translation>Имя или номер листа книги. Пусто: единственный лист с точками.</translation>
    </message>
    <message>
        <source>Encoding (empty: detect it)</source>
        <translation>Кодировка (пусто: определить)</translation>
    </message>
    <message>
        <source>Sheet (if several hold points)</source>
        <translation>Лист (если точки есть на нескольких)</translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation>НЕ ПРОЙДЕНО</translation>
    </message>
    <message>
        <source>PASSED</source>
        <translation>ПРОЙДЕНО</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Исходные данные</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Дата</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Программа</translation>
    </message>
    <message>
        <source>Computed by</source>
        <translation>Вычислено в программе</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Проверил</translation>
    </message>
    <message>
        <source>The layer&apos;s grid, {crs}, is not defined on {datum}, so Gauss-Krüger 6° was used. Choose the grid that you need in {parameter}.</source>
        <translation>Проекция слоя, {crs}, не определена на датуме {datum}, поэтому взята проекция Гаусса — Крюгера 6°. Выберите нужную проекцию в параметре {parameter}.</translation>
    </message>
    <message>
        <source>{parameter} cannot be read, or has no CRS. Choose a raster layer with a CRS.</source>
        <translation>{parameter}: растр не читается или не имеет СК. Выберите растровый слой с СК.</translation>
    </message>
    <message>
        <source>The extent is empty. Choose a layer that has features, or draw one.</source>
        <translation>Охват пуст. Выберите слой с объектами или нарисуйте охват.</translation>
    </message>
    <message>
        <source>The extent has no CRS, and is not in degrees. Give it with its CRS, as in [EPSG:4547].</source>
        <translation>У охвата нет СК, и он задан не в градусах. Укажите его вместе с СК, например [EPSG:4547].</translation>
    </message>
    <message>
        <source>The extent is impossible in its CRS. Check both.</source>
        <translation>Такой охват невозможен в его СК. Проверьте и охват, и СК.</translation>
    </message>
    <message>
        <source>There is no input layer. Choose one.</source>
        <translation>Нет исходного слоя. Выберите его.</translation>
    </message>
    <message>
        <source>{parameter} cannot be read as a grid. Choose a file such as a GeoTIFF, GTX, ISG or BYN.</source>
        <translation>{parameter}: файл не читается как сетка. Выберите, например, файл GeoTIFF, GTX, ISG или BYN.</translation>
    </message>
    <message>
        <source>{parameter} has no CRS, and is not in degrees. Set its CRS in Layer Properties &gt; Source.</source>
        <translation>{parameter}: у сетки нет СК, и она не в градусах. Задайте её СК: Свойства слоя &gt; Текст (источник).</translation>
    </message>
    <message>
        <source>{parameter} has no CRS, so it was taken to be in degrees on WGS 84.</source>
        <translation>{parameter}: у сетки нет СК, поэтому принято, что она в градусах на WGS 84.</translation>
    </message>
    <message>
        <source>{parameter} has the unit &quot;{unit}&quot;, which is not known. It was taken as metres: check that.</source>
        <translation>{parameter}: единица «{unit}» неизвестна. Приняты метры: проверьте это.</translation>
    </message>
    <message>
        <source>{parameter} has the unit &quot;{unit}&quot;. Its values were multiplied by {factor:.10g} for metres.</source>
        <translation>{parameter}: единица — «{unit}». Для перевода в метры значения умножены на {factor:.10g}.</translation>
    </message>
    <message>
        <source>{parameter} has no data in the area of the points. Check their CRS, or choose another grid.</source>
        <translation>{parameter}: в районе точек нет данных. Проверьте их СК или выберите другую сетку.</translation>
    </message>
    <message>
        <source>{parameter}: the area needs {count} of its nodes, and {limit} is the most. Use a smaller area, or a coarser grid.</source>
        <translation>{parameter}: для этой территории нужно узлов: {count}, а предел — {limit}. Уменьшите территорию или возьмите более редкую сетку.</translation>
    </message>
    <message>
        <source>The positions are on {datum}, but the geoid grid &quot;{name}&quot; is on {own}. Its ellipsoidal heights are those of {own}; heights above the other ellipsoid can differ from them by tens of metres. Check at a benchmark.</source>
        <translation>Координаты даны на датуме {datum}, а сетка геоида «{name}» — на {own}. Её геодезические высоты относятся к {own}; высоты над другим эллипсоидом могут отличаться от них на десятки метров. Проверьте на репере.</translation>
    </message>
    <message>
        <source>{parameter} holds the differences between two systems of levelled heights. Choose a geoid grid, which leads from the ellipsoid to one of them.</source>
        <translation>{parameter}: здесь разности двух систем нормальных высот. Выберите сетку геоида, которая ведёт от эллипсоида к одной из них.</translation>
    </message>
    <message>
        <source>{parameter} is a grid of datum shifts or of velocities, not a geoid. Choose a geoid grid.</source>
        <translation>{parameter}: это сетка перехода между датумами или сетка скоростей, а не геоид. Выберите сетку геоида.</translation>
    </message>
    <message>
        <source>{parameter} leads to a chart datum for depths at sea, not to the levelled heights on land.</source>
        <translation>{parameter}: сетка ведёт к нулю глубин морских карт, а не к нормальным высотам на суше.</translation>
    </message>
    <message>
        <source>{parameter} has values such as {value:.0f} m, but the geoid lies within 110 m of the ellipsoid. If it is a DEM, choose a geoid grid instead. If it is in feet or millimetres, convert it to metres with the Raster Calculator.</source>
        <translation>{parameter}: встречаются значения вроде {value:.0f} м, но геоид отстоит от эллипсоида не более чем на 110 м. Если это ЦМР, выберите вместо неё сетку геоида. Если значения в футах или миллиметрах, переведите их в метры в Калькуляторе растров.</translation>
    </message>
    <message>
        <source>{parameter} is too rough for a geoid: it looks like a DEM, which has the heights of the ground. Choose a geoid grid.</source>
        <translation>{parameter}: поверхность слишком неровная для геоида и похожа на ЦМР с высотами местности. Выберите сетку геоида.</translation>
    </message>
    <message>
        <source>{parameter} has cells of {size:.2g} m, far finer than a geoid&apos;s. Check that it is not a DEM.</source>
        <translation>{parameter}: размер ячейки {size:.2g} м, намного мельче, чем у геоида. Убедитесь, что это не ЦМР.</translation>
    </message>
    <message>
        <source>{parameter} must be a geographic CRS, and {crs} is not. Its datum is {datum}: choose that.</source>
        <translation>{parameter}: нужна географическая СК, а {crs} не такая. Её датум — {datum}: выберите его.</translation>
    </message>
    <message>
        <source>{parameter} is not used: this grid is always on {datum}.</source>
        <translation>Параметр {parameter} не используется: эта проекция всегда на датуме {datum}.</translation>
    </message>
    <message>
        <source>A point file does not say which datum it is on. Set {parameter}, such as EPSG:4490 for CGCS2000.</source>
        <translation>В файле точек датум не указывается. Задайте параметр {parameter}, например EPSG:4490 для CGCS2000.</translation>
    </message>
    <message>
        <source>The input has no CRS, so its datum is unknown. For a layer with geometries, set its CRS in Layer Properties &gt; Source. For a table, set {parameter}, such as EPSG:4490 for CGCS2000.</source>
        <translation>У исходных данных нет СК, поэтому датум неизвестен. Для слоя с геометриями задайте СК: Свойства слоя &gt; Текст (источник). Для таблицы задайте параметр {parameter}, например EPSG:4490 для CGCS2000.</translation>
    </message>
    <message>
        <source>The layer is in {crs}, but no grid was chosen, so the results are in {grid}, with other coordinates than the layer&apos;s. To keep the layer&apos;s grid, set {parameter} to 7, automatic.</source>
        <translation>Слой дан в {crs}, но проекция не выбрана, поэтому результаты получены в проекции {grid} и отличаются от координат слоя. Чтобы сохранить проекцию слоя, задайте в параметре {parameter} значение 7 (автоматически).</translation>
    </message>
    <message>
        <source>{parameter}: {grid} is no transverse Mercator, so its eastings have one form only. Choose the first.</source>
        <translation>{parameter}: {grid} — не поперечная проекция Меркатора, поэтому у ординат только одна форма записи. Выберите первую.</translation>
    </message>
    <message>
        <source>This choice of {grid} needs {parameter}. Set it.</source>
        <translation>При таком значении параметра {grid} нужен параметр {parameter}. Задайте его.</translation>
    </message>
    <message>
        <source>{parameter} is not used with this choice of {grid}.</source>
        <translation>Параметр {parameter} не используется при таком значении параметра {grid}.</translation>
    </message>
    <message>
        <source>QGIS&apos;s own transform, since this is no transverse Mercator</source>
        <translation>преобразование самой QGIS, так как это не поперечная проекция Меркатора</translation>
    </message>
    <message>
        <source>Grid: {grid}. Datum: {datum}. Method: {method}.</source>
        <translation>Проекция: {grid}. Датум: {datum}. Метод: {method}.</translation>
    </message>
    <message>
        <source>Grid coordinates are in the grid CRS&apos;s own unit of {metres:.10g} m. Lengths and errors are in metres.</source>
        <translation>Плоские координаты даны в единицах СК проекции, равных {metres:.10g} м. Длины и ошибки — в метрах.</translation>
    </message>
    <message>
        <source>This CRS&apos;s axes point west and south: the fields hold westings and southings.</source>
        <translation>Оси этой СК направлены на запад и на юг: координаты в полях отсчитываются в эти стороны.</translation>
    </message>
    <message>
        <source>The layer has no CRS, so its coordinates are taken as they are.</source>
        <translation>У слоя нет СК, поэтому его координаты взяты как есть.</translation>
    </message>
    <message>
        <source>The layer is in a site system, so its coordinates are taken as they are. Their unit is: {unit}.</source>
        <translation>Слой дан в условной системе координат, поэтому его координаты взяты как есть. Их единица: {unit}.</translation>
    </message>
    <message>
        <source>{parameter} is not used: a site system has no CRS.</source>
        <translation>Параметр {parameter} не используется: у условной системы нет СК.</translation>
    </message>
    <message>
        <source>Heights can come from one source only. Choose one of: {sources}.</source>
        <translation>Источник высот может быть только один. Выберите один из них: {sources}.</translation>
    </message>
    <message>
        <source>{grid} and {number} would both be added to the heights. Give only one of them.</source>
        <translation>К высотам прибавились бы сразу и {grid}, и {number}. Задайте что-то одно.</translation>
    </message>
    <message>
        <source>{parameter}: the layer has no Z values. Give a height, a field or a DEM.</source>
        <translation>{parameter}: в слое нет значений Z. Задайте высоту, поле или ЦМР.</translation>
    </message>
    <message>
        <source>{height} must lie from -11000 to 9000 m, and {geoid} from -200 to 200 m.</source>
        <translation>Параметр {height} должен быть в пределах от -11000 до 9000 м, а {geoid} — от -200 до 200 м.</translation>
    </message>
    <message>
        <source>the field &quot;{name}&quot;</source>
        <translation>поле «{name}»</translation>
    </message>
    <message>
        <source>the DEM &quot;{name}&quot;</source>
        <translation>ЦМР «{name}»</translation>
    </message>
    <message>
        <source>the Z values</source>
        <translation>значения Z</translation>
    </message>
    <message>
        <source>Heights: {source}, plus a geoid height of {geoid:g} m.</source>
        <translation>Высоты: {source} плюс высота геоида {geoid:g} м.</translation>
    </message>
    <message>
        <source>Heights: {source}, plus the geoid heights of the grid &quot;{name}&quot;.</source>
        <translation>Высоты: {source} плюс высоты геоида из сетки «{name}».</translation>
    </message>
    <message>
        <source>They were multiplied by {factor:.10g} to give metres.</source>
        <translation>Для перевода в метры они умножены на {factor:.10g}.</translation>
    </message>
    <message>
        <source>No heights were given: every 64 m of true height changes ground lengths by 10 ppm.</source>
        <translation>Высоты не заданы: каждые 64 м действительной высоты меняют длины на местности на 10 ppm.</translation>
    </message>
    <message>
        <source>By the layer&apos;s CRS its heights count from {datum}, but they were taken as ellipsoidal: every 6.4 m of geoid height is 1 ppm. Give {grid} or {number}.</source>
        <translation>Согласно СК слоя, начало отсчёта его высот — «{datum}», но они приняты за геодезические: каждые 6,4 м высоты геоида дают 1 ppm. Задайте {grid} или {number}.</translation>
    </message>
    <message>
        <source>{parameter} is not used: the heights come from {source}.</source>
        <translation>Параметр {parameter} не используется: источник высот — {source}.</translation>
    </message>
    <message>
        <source>The heights in {source} seem not to be in metres, but were taken as metres. Convert them first.</source>
        <translation>Высоты (источник: {source}), по-видимому, даны не в метрах, но приняты за метры. Сначала пересчитайте их.</translation>
    </message>
    <message>
        <source>The geometries have Z values, but a height of 0 was used: every 64 m is 10 ppm. Tick {parameter}, or give a height.</source>
        <translation>У геометрий есть значения Z, но взята высота 0: каждые 64 м дают 10 ppm. Включите параметр {parameter} или задайте высоту.</translation>
    </message>
    <message>
        <source>Every Z is 0, as in a drawing without heights, and 0 was used: every 64 m is 10 ppm. Untick {parameter}, and give a height, a field or a DEM.</source>
        <translation>Все Z равны 0, как в чертеже без высот, и взят 0: каждые 64 м дают 10 ppm. Выключите параметр {parameter} и задайте высоту, поле или ЦМР.</translation>
    </message>
    <message>
        <source>Part of the layer is outside {parameter}, or beside a cell without data. The heights there count as missing. Choose a grid that covers the layer.</source>
        <translation>{parameter}: часть слоя лежит вне сетки или рядом с ячейкой без данных. Высоты там считаются отсутствующими. Выберите сетку, покрывающую слой.</translation>
    </message>
    <message>
        <source>No usable height in {source} (empty, no data, or outside -11000 to 9000 m), so the values that need one are NULL.</source>
        <translation>Нет пригодной высоты (источник: {source}; пусто, нет данных или вне пределов от -11000 до 9000 м), поэтому зависящие от неё значения равны NULL.</translation>
    </message>
    <message>
        <source>The fields north and east disagree with the geometry. They may be from before a transformation, which moves only the geometry. Use the geometry, or the fields new_north and new_east.</source>
        <translation>Поля north и east расходятся с геометрией. Возможно, в них координаты до преобразования, которое сдвигает только геометрию. Используйте геометрию или поля new_north и new_east.</translation>
    </message>
    <message>
        <source>{count} feature(s) were filled in.</source>
        <translation>Заполнено объектов: {count}.</translation>
    </message>
    <message>
        <source>{parameter}: {field} is picked twice. Pick another field.</source>
        <translation>{parameter}: поле {field} выбрано дважды. Выберите другое поле.</translation>
    </message>
    <message>
        <source>{parameter}: {field} is a key or a virtual field. Pick another field.</source>
        <translation>{parameter}: {field} — ключевое или виртуальное поле. Выберите другое поле.</translation>
    </message>
    <message>
        <source>{parameter}: {field} is joined or read-only. Pick a field that the layer itself stores.</source>
        <translation>{parameter}: поле {field} присоединено или доступно только для чтения. Выберите поле, которое хранится в самом слое.</translation>
    </message>
    <message>
        <source>{parameter}: {field} has 32 bits, and would round the value. Pick a double-precision field.</source>
        <translation>{parameter}: поле {field} 32-битное и округлит значение. Выберите поле двойной точности.</translation>
    </message>
    <message>
        <source>{parameter}: {field} would round or cut the value. Pick a decimal field with a length of {length} or more and at least {decimals} decimals.</source>
        <translation>{parameter}: поле {field} округлит или обрежет значение. Выберите десятичное поле длиной не менее {length} с числом знаков после запятой не менее {decimals}.</translation>
    </message>
    <message>
        <source>Editing in place cannot add fields. Pick at least one existing field to fill.</source>
        <translation>При редактировании исходного слоя нельзя добавлять поля. Выберите для заполнения хотя бы одно существующее поле.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Отменено.</translation>
    </message>
    <message>
        <source>What this run wrote to {places} could not be removed, and may be incomplete. Remove it yourself.</source>
        <translation>Записанное при этом запуске в {places} не удалось удалить, и оно может быть неполным. Удалите его сами.</translation>
    </message>
    <message>
        <source>Outside the geoid grid &quot;{name}&quot;, or beside a cell without data, so no height. Check the layer&apos;s CRS, or choose a grid that covers the place.</source>
        <translation>Вне сетки геоида «{name}» или рядом с ячейкой без данных, поэтому высоты нет. Проверьте СК слоя или выберите сетку, покрывающую это место.</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS says that its heights are levelled already, from {datum}. If so, the geoid is now subtracted twice. Check {parameter}.</source>
        <translation>Согласно СК слоя, его высоты уже нормальные, в системе {datum}. Если так, высота геоида вычитается дважды. Проверьте параметр {parameter}.</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS says that its heights are ellipsoidal already. If so, the geoid is added twice.</source>
        <translation>Согласно СК слоя, его высоты уже геодезические. Если так, высота геоида прибавляется дважды.</translation>
    </message>
    <message>
        <source>The layer&apos;s heights count from {own}, but the geoid grid is made for {other}. Check the grid.</source>
        <translation>Система высот слоя — {own}, а сетка геоида составлена для системы {other}. Проверьте сетку.</translation>
    </message>
    <message>
        <source>The geometries are in {crs}.</source>
        <translation>Геометрии даны в {crs}.</translation>
    </message>
    <message>
        <source>A layer has one CRS, so these went from their own zone into the commonest, zone {zone:g}. The fields are as given.</source>
        <translation>У слоя одна СК, поэтому эти объекты переведены из своей зоны в самую частую, зону {zone:g}. Значения полей оставлены как были.</translation>
    </message>
    <message>
        <source>Too far from the layer&apos;s zone for a geometry. Set &quot;Geometries&quot; (PLACE) to degrees.</source>
        <translation>Слишком далеко от зоны слоя, чтобы построить геометрию. Выберите в параметре «Геометрии» (PLACE) градусы.</translation>
    </message>
    <message>
        <source>{parameter}: QGIS draws this layer {error} from the input, by another datum shift or a less exact projection. Choose the same shift for both in Project Properties &gt; Transformations.</source>
        <translation>{parameter}: QGIS рисует этот слой со сдвигом {error} от исходного из-за другого перехода между датумами или менее точной проекции. Выберите для обоих один переход: Свойства проекта &gt; Трансформации.</translation>
    </message>
    <message>
        <source>{parameter} is not used: the file is no workbook.</source>
        <translation>Параметр {parameter} не используется: файл не является книгой электронных таблиц.</translation>
    </message>
    <message>
        <source>The file names a CRS that QGIS does not know, {crs}. Check your choice of grid.</source>
        <translation>В файле указана СК, неизвестная QGIS: {crs}. Проверьте выбор проекции.</translation>
    </message>
    <message>
        <source>Skipped: {count} line(s) or record(s). {kinds}.</source>
        <translation>Пропущено строк или записей: {count} ({kinds}).</translation>
    </message>
    <message>
        <source>The scale is over 1 % larger than on the central meridian, so lengths and areas measured from these coordinates mislead. Divide lengths by the scale field, or choose a nearer central meridian.</source>
        <translation>Масштаб более чем на 1 % крупнее, чем на осевом меридиане, поэтому длины и площади по этим координатам вводят в заблуждение. Делите длины на значение поля масштаба или выберите осевой меридиан ближе.</translation>
    </message>
    <message>
        <source>{grid} is not conformal: its scale depends on the direction. Scale, convergence and what needs them are NULL.</source>
        <translation>Проекция {grid} не равноугольная: её масштаб зависит от направления. Масштаб, сближение меридианов и зависящие от них значения равны NULL.</translation>
    </message>
    <message>
        <source>The field {field} disagrees with Z. It may be from before a transformation, which changes only Z, or not be in metres. To use Z, choose no height field.</source>
        <translation>Поле {field} расходится с Z. Возможно, в нём высоты до преобразования, которое меняет только Z, или они не в метрах. Чтобы взять Z, не выбирайте поле высоты.</translation>
    </message>
    <message>
        <source>The field {field} has other heights than those that were used, and may be newer. To use it, choose it as the height field.</source>
        <translation>Высоты в поле {field} отличаются от использованных и, возможно, новее. Чтобы взять их, выберите его как поле высоты.</translation>
    </message>
    <message>
        <source>These heights differ from the field height by about as much as this run changes them, so they seem to be converted already. Now they are converted twice: start from the layer as it was imported.</source>
        <translation>Эти высоты отличаются от поля height примерно на столько же, на сколько их меняет этот запуск, поэтому они, похоже, уже пересчитаны. Теперь они пересчитаны дважды: начните со слоя в том виде, в каком он был импортирован.</translation>
    </message>
    <message>
        <source>In this grid and form, eastings do not tell their zone. Give it in {parameter}.</source>
        <translation>При такой проекции и форме записи зону по ординатам не определить. Укажите её в параметре {parameter}.</translation>
    </message>
    <message>
        <source>{parameter} is not used: all rows are in one given zone.</source>
        <translation>Параметр {parameter} не используется: все строки в одной заданной зоне.</translation>
    </message>
    <message>
        <source>No CRS has this grid&apos;s unit with that form of the easting. Change {parameter}.</source>
        <translation>Нет СК с единицей этой проекции и такой формой записи ординаты. Измените параметр {parameter}.</translation>
    </message>
    <message>
        <source>Zones of {grid} used, with their central meridians: {zones}.</source>
        <translation>Использованные зоны проекции {grid} и их осевые меридианы: {zones}.</translation>
    </message>
    <message>
        <source>The layer is drawn about the meridian {own:g}°, but features were computed about {other:g}°, so their coordinates differ from the layer&apos;s. To keep the layer&apos;s grid, set {parameter} to 7, automatic.</source>
        <translation>Осевой меридиан слоя — {own:g}°, а объекты вычислены с меридианом {other:g}°, поэтому их координаты отличаются от координат слоя. Чтобы сохранить проекцию слоя, задайте в параметре {parameter} значение 7 (автоматически).</translation>
    </message>
    <message>
        <source>No geometry, or an empty one, so no result.</source>
        <translation>Геометрии нет или она пуста, результата нет.</translation>
    </message>
    <message>
        <source>Invalid polygon: the centroid is that of a repaired copy. The geometry itself is unchanged.</source>
        <translation>Некорректный полигон: центроид вычислен по исправленной копии. Сама геометрия не изменена.</translation>
    </message>
    <message>
        <source>A workbook may have at most {limit} MB. Save the sheet as CSV.</source>
        <translation>Книга может занимать не более {limit} МБ. Сохраните лист как CSV.</translation>
    </message>
    <message>
        <source>Several sheets hold points. Set &quot;Sheet&quot; (SHEET) to one of: {sheets}.</source>
        <translation>Точки есть на нескольких листах. Укажите в параметре «Лист» (SHEET) один из них: {sheets}.</translation>
    </message>
    <message>
        <source>The workbook has no sheet {sheet}. Set &quot;Sheet&quot; (SHEET) to one of: {sheets}.</source>
        <translation>В книге нет листа {sheet}. Укажите в параметре «Лист» (SHEET) один из этих: {sheets}.</translation>
    </message>
    <message>
        <source>Sheet: {name}.</source>
        <translation>Лист: {name}.</translation>
    </message>
    <message>
        <source>Gauss-Krüger {width}°</source>
        <translation>Гаусс-Крюгер {width}°</translation>
    </message>
    <message>
        <source>Own central meridian</source>
        <translation>Свой осевой меридиан</translation>
    </message>
    <message>
        <source>A projected CRS</source>
        <translation>Спроецированная СК</translation>
    </message>
    <message>
        <source>The input&apos;s own CRS</source>
        <translation>СК исходных данных</translation>
    </message>
    <message>
        <source>Automatic: the input&apos;s own grid, or else 6°</source>
        <translation>Автоматически: проекция данных, иначе 6°</translation>
    </message>
    <message>
        <source>Krüger series, sixth order</source>
        <translation>Ряды Крюгера, шестой порядок</translation>
    </message>
    <message>
        <source>Analytic (whole ellipsoid)</source>
        <translation>Аналитический (весь эллипсоид)</translation>
    </message>
    <message>
        <source>Classical power series</source>
        <translation>Классический степенной ряд</translation>
    </message>
    <message>
        <source>Krüger 1912, fourth order</source>
        <translation>Крюгер 1912, четвёртый порядок</translation>
    </message>
    <message>
        <source>{message} [{count} row(s); line {ids}]</source>
        <translation>{message} [строк: {count}; номера: {ids}]</translation>
    </message>
    <message>
        <source>{message} [{count} feature(s); id {ids}]</source>
        <translation>{message} [объектов: {count}; id {ids}]</translation>
    </message>
    <message>
        <source>Cancelled. No output was kept.</source>
        <translation>Отменено. Результаты не сохранены.</translation>
    </message>
    <message>
        <source>This tool has no parameter {name}, so it was not used. Check its spelling.</source>
        <translation>У этого инструмента нет параметра {name}, поэтому он не использован. Проверьте написание.</translation>
    </message>
    <message>
        <source>{north} and {east} must be two different fields.</source>
        <translation>{north} и {east} должны быть разными полями.</translation>
    </message>
    <message>
        <source>{parameter} must be a finite number.</source>
        <translation>{parameter}: нужно конечное число.</translation>
    </message>
    <message>
        <source>{parameter} must be greater than 0.</source>
        <translation>{parameter}: нужно значение больше 0.</translation>
    </message>
    <message>
        <source>{parameter} must be a whole number from 0 to 6.</source>
        <translation>{parameter}: нужно целое число от 0 до 6.</translation>
    </message>
    <message>
        <source>{parameter} names no datum, and QGIS took it for {crs}. If that is wrong, give the true code.</source>
        <translation>{parameter}: датум не указан, и QGIS приняла эту СК за {crs}. Если это неверно, укажите правильный код.</translation>
    </message>
    <message>
        <source>{parameter}: {value} is not a known CRS. Give a code such as EPSG:4490.</source>
        <translation>{parameter}: СК {value} неизвестна. Укажите код, например EPSG:4490.</translation>
    </message>
    <message>
        <source>{parameter}: the layer has no field {field}. Choose one of its fields.</source>
        <translation>{parameter}: в слое нет поля {field}. Выберите одно из его полей.</translation>
    </message>
    <message>
        <source>{parameter}: there is no file {path}.</source>
        <translation>{parameter}: файла {path} нет.</translation>
    </message>
    <message>
        <source>Only {read} of the input&apos;s {stated} features could be read. Its file may be damaged.</source>
        <translation>Удалось прочитать исходных объектов: лишь {read} из {stated}. Возможно, файл повреждён.</translation>
    </message>
    <message>
        <source>it cannot change from feature to feature. Give one value, or use a field parameter.</source>
        <translation>значение не может меняться от объекта к объекту. Задайте одно значение или используйте параметр-поле.</translation>
    </message>
    <message>
        <source>its expression {value} gives no value. Give one.</source>
        <translation>выражение {value} не даёт значения. Задайте значение.</translation>
    </message>
    <message>
        <source>{value} is not a plain number. Write it like 114.5.</source>
        <translation>{value} — не обычное число. Запишите его в виде 114.5.</translation>
    </message>
    <message>
        <source>{value} is neither true nor false.</source>
        <translation>{value} — не true и не false.</translation>
    </message>
    <message>
        <source>{value} is not an option. Give a number from 0 to {last}.</source>
        <translation>варианта {value} нет. Укажите число от 0 до {last}.</translation>
    </message>
    <message>
        <source>{parameter} would overwrite the input {input}. Choose another file or layer name.</source>
        <translation>{parameter}: будут перезаписаны исходные данные {input}. Выберите другое имя файла или слоя.</translation>
    </message>
    <message>
        <source>{one} and {other} would both write to {place}. Give them separate files.</source>
        <translation>{one} и {other} записывались бы в одно место: {place}. Задайте им разные файлы.</translation>
    </message>
    <message>
        <source>{one} and {other} would both write to {place}. Give them separate tables.</source>
        <translation>{one} и {other} записывались бы в одно место: {place}. Задайте им разные таблицы.</translation>
    </message>
    <message>
        <source>The field name {wanted} is taken, so the new values are in {name}.</source>
        <translation>Имя поля {wanted} занято, поэтому новые значения записаны в {name}.</translation>
    </message>
    <message>
        <source>A shapefile&apos;s field names have ten characters at most, so {wanted} is called {name}.</source>
        <translation>Имена полей шейп-файла не длиннее десяти символов, поэтому {wanted} названо {name}.</translation>
    </message>
    <message>
        <source>MapInfo files store NULL as 0, and may round the geometries and change their CRS. Prefer a GeoPackage.</source>
        <translation>Файлы MapInfo хранят NULL как 0, могут округлять геометрии и менять их СК. Лучше выбрать GeoPackage.</translation>
    </message>
    <message>
        <source>FlatGeobuf files store the features in another order.</source>
        <translation>Файлы FlatGeobuf хранят объекты в другом порядке.</translation>
    </message>
    <message>
        <source>GeoJSON without a CRS opens as WGS 84, which these coordinates are not. Prefer a GeoPackage.</source>
        <translation>GeoJSON без СК открывается как WGS 84, а эти координаты в другой системе. Лучше выбрать GeoPackage.</translation>
    </message>
    <message>
        <source>This format has no geometries, and they are the result. Write a GeoPackage.</source>
        <translation>Этот формат не хранит геометрии, а результат — именно они. Сохраните в GeoPackage.</translation>
    </message>
    <message>
        <source>A drawing holds no fields, so these are lost, and a text becomes a bare point: {fields}. Write a GeoPackage, label it, then use Project &gt; Import/Export.</source>
        <translation>В чертеже нет полей, поэтому текст станет простой точкой, а эти поля будут потеряны: {fields}. Сохраните в GeoPackage, включите подписи, затем выберите Проект &gt; Импорт/Экспорт.</translation>
    </message>
    <message>
        <source>This format could not store all of the layer&apos;s CRS, so it will open {place}. Assign the CRS after opening it, or choose another format.</source>
        <translation>Этот формат не смог сохранить СК слоя полностью, поэтому слой откроется {place}. Назначьте СК после открытия или выберите другой формат.</translation>
    </message>
    <message>
        <source>{error} off</source>
        <translation>со сдвигом {error}</translation>
    </message>
    <message>
        <source>in the wrong place, or in none</source>
        <translation>не на своём месте или без привязки</translation>
    </message>
    <message>
        <source>This format could not store the coordinate epoch {epoch:g}. Set it after opening the layer.</source>
        <translation>Этот формат не смог сохранить эпоху координат {epoch:g}. Задайте её после открытия слоя.</translation>
    </message>
    <message>
        <source>This format could not store the site system&apos;s unit ({unit}), so other tools will not know it. Write a GeoPackage or a shapefile.</source>
        <translation>Этот формат не смог сохранить единицу условной системы ({unit}), поэтому другим инструментам она будет неизвестна. Сохраните в GeoPackage или шейп-файл.</translation>
    </message>
    <message>
        <source>The input could not be read: {reason}.</source>
        <translation>Не удалось прочитать исходные данные: {reason}.</translation>
    </message>
    <message>
        <source>{parameter}: this format takes all coordinates for degrees, and these have no CRS. Write a GeoPackage.</source>
        <translation>{parameter}: этот формат считает любые координаты градусами, а у этих нет СК. Сохраните в GeoPackage.</translation>
    </message>
    <message>
        <source>{count} feature(s) were written.</source>
        <translation>Записано объектов: {count}.</translation>
    </message>
    <message>
        <source>{parameter} could not be created. Check its name, and that you may write there. {detail}</source>
        <translation>{parameter}: не удалось создать. Проверьте имя и право на запись в это место. {detail}</translation>
    </message>
    <message>
        <source>{parameter}: a drawing holds no fields. Write a GeoPackage, then use Project &gt; Import/Export.</source>
        <translation>{parameter}: в чертеже нет полей. Сохраните в GeoPackage, затем выберите Проект &gt; Импорт/Экспорт.</translation>
    </message>
    <message>
        <source>No height, and this format needs a Z for every point, so Z is 0.</source>
        <translation>Высоты нет, а формат требует Z у каждой точки, поэтому Z равно 0.</translation>
    </message>
    <message>
        <source>{parameter} could not be written whole. Check the free disk space, that the format suits the geometries, and that a field called &quot;fid&quot; is unique. {detail}</source>
        <translation>{parameter}: не удалось записать полностью. Проверьте, есть ли место на диске, подходит ли формат для геометрий и уникальны ли значения поля «fid». {detail}</translation>
    </message>
    <message>
        <source>{path} could not be written: {reason}. Choose another place.</source>
        <translation>Не удалось записать {path}: {reason}. Выберите другое место.</translation>
    </message>
    <message>
        <source>{parameter} would overwrite the input {input}, or its side file {file}. Choose another name.</source>
        <translation>{parameter}: будут перезаписаны исходные данные {input} или их сопутствующий файл {file}. Выберите другое имя.</translation>
    </message>
    <message>
        <source>{parameter} needs the side file {file}, which {other} would read too. Choose another name.</source>
        <translation>{parameter}: нужен сопутствующий файл {file}, который будет читать и {other}. Выберите другое имя.</translation>
    </message>
    <message>
        <source>{parameter}: {file} holds other layers, which would be lost. Choose a new file.</source>
        <translation>{parameter}: в {file} есть другие слои, они будут потеряны. Выберите новый файл.</translation>
    </message>
    <message>
        <source>{path} is read-only, so it cannot be replaced. Choose another name.</source>
        <translation>Файл {path} доступен только для чтения, заменить его нельзя. Выберите другое имя.</translation>
    </message>
    <message>
        <source>{path} is in use, so it cannot be replaced. Remove its layer from the QGIS project, and close it in other programs, such as a spreadsheet. Or choose another name.</source>
        <translation>Файл {path} занят, заменить его нельзя. Удалите его слой из проекта QGIS и закройте файл в других программах, например в табличном редакторе. Или выберите другое имя.</translation>
    </message>
    <message>
        <source>The encoding {encoding} lacks some letters, as in &quot;{text}&quot;, so the file has &quot;?&quot; for them. Choose the file encoding UTF-8, or write a GeoPackage.</source>
        <translation>В кодировке {encoding} нет некоторых букв, например из «{text}», поэтому в файле вместо них стоит «?». Выберите кодировку файла UTF-8 или сохраните в GeoPackage.</translation>
    </message>
    <message>
        <source>This format holds {limit} bytes of a text, so texts in {fields} are cut. Write a GeoPackage.</source>
        <translation>Предел длины текста в этом формате, в байтах, — {limit}, поэтому тексты в полях {fields} обрезаны. Сохраните в GeoPackage.</translation>
    </message>
    <message>
        <source>This CRS is already among your own, as &quot;{name}&quot;.</source>
        <translation>Эта СК уже есть среди ваших под названием «{name}».</translation>
    </message>
    <message>
        <source>QGIS could not save the CRS. Paste its WKT into Settings &gt; Custom Projections.</source>
        <translation>QGIS не удалось сохранить СК. Вставьте её WKT в раздел Установки &gt; Пользовательские проекции.</translation>
    </message>
    <message>
        <source>You already have another CRS called &quot;{name}&quot;. It was kept, and the new one is &quot;{new}&quot;.</source>
        <translation>У вас уже есть другая СК с названием «{name}». Она сохранена, а новая названа «{new}».</translation>
    </message>
    <message>
        <source>The CRS was saved as &quot;{name}&quot;. Every CRS chooser lists it under &quot;User-defined&quot;.</source>
        <translation>СК сохранена как «{name}». В любом окне выбора СК она находится среди пользовательских.</translation>
    </message>
    <message>
        <source>Northing</source>
        <translation>Абсцисса (север)</translation>
    </message>
    <message>
        <source>Easting</source>
        <translation>Ордината (восток)</translation>
    </message>
    <message>
        <source>Central meridian (°)</source>
        <translation>Осевой меридиан (°)</translation>
    </message>
    <message>
        <source>Scale factor</source>
        <translation>Масштабный коэффициент</translation>
    </message>
    <message>
        <source>Convergence (°)</source>
        <translation>Сближение меридианов (°)</translation>
    </message>
    <message>
        <source>EPSG code</source>
        <translation>Код EPSG</translation>
    </message>
    <message>
        <source>Combined scale factor</source>
        <translation>Общий масштабный коэффициент</translation>
    </message>
    <message>
        <source>Add GK coordinates</source>
        <translation>Добавить координаты ГК</translation>
    </message>
    <message>
        <source>Adds each feature&apos;s Gauss-Krüger, NTM or UTM northing, easting and zone as fields.</source>
        <translation>Добавляет каждому объекту поля с абсциссой, ординатой и зоной в проекции Гаусса — Крюгера, NTM или UTM.</translation>
    </message>
    <message>
        <source>The automatic grid keeps a Gauss-Krüger or NTM layer in its zone. Otherwise each feature is computed in its own zone, unless you give one. Lines, polygons and multipoints are represented by their centroid. The geometry is not changed.</source>
        <translation>При автоматическом выборе проекции слой в проекции Гаусса — Крюгера или NTM остаётся в своей зоне. Иначе каждый объект вычисляется в своей зоне, если зона не задана. Линии, полигоны и мультиточки представлены центроидом. Геометрия не меняется.</translation>
    </message>
    <message>
        <source>The coordinates are on the layer&apos;s own datum, so nothing is shifted unless you choose another datum or a grid that brings one. Then the log names the datum shift and its accuracy.</source>
        <translation>Координаты вычисляются на датуме самого слоя, поэтому перехода нет, пока вы не выберете другой датум или проекцию со своим датумом. Тогда в журнале будут указаны переход между датумами и его точность.</translation>
    </message>
    <message>
        <source>Fields: gk_north, gk_east and gk_zone; on request gk_cm, gk_scale, gk_conv, gk_epsg and gk_comb. A feature that cannot be computed keeps NULLs, and the log says why.</source>
        <translation>Поля: gk_north, gk_east и gk_zone; по запросу gk_cm, gk_scale, gk_conv, gk_epsg и gk_comb. У объекта, который не удалось вычислить, остаются NULL, а причина указывается в журнале.</translation>
    </message>
    <message>
        <source>The EPSG code is that of the CRS whose coordinates are exactly those written, if there is one. The combined scale factor turns ground lengths into grid lengths, and needs heights (advanced parameters).</source>
        <translation>Код EPSG относится к СК, координаты в которой в точности равны записанным, если такая есть. Общий масштабный коэффициент переводит длины на местности в длины в проекции; для него нужны высоты (дополнительные параметры).</translation>
    </message>
    <message>
        <source>north, east</source>
        <translation>north, east (север, восток)</translation>
    </message>
    <message>
        <source>x (north), y (east), as surveyors do</source>
        <translation>x (север), y (восток), как в геодезии</translation>
    </message>
    <message>
        <source>Any vector layer with a CRS.</source>
        <translation>Любой векторный слой с СК.</translation>
    </message>
    <message>
        <source>One zone for the whole layer</source>
        <translation>Одна зона для всего слоя</translation>
    </message>
    <message>
        <source>Use the zone of the layer&apos;s centre for all features. A given zone takes precedence.</source>
        <translation>Взять для всех объектов зону центра слоя. Явно заданная зона имеет приоритет.</translation>
    </message>
    <message>
        <source>Extra fields</source>
        <translation>Дополнительные поля</translation>
    </message>
    <message>
        <source>Field names</source>
        <translation>Имена полей</translation>
    </message>
    <message>
        <source>What the two coordinate fields are called.</source>
        <translation>Как назвать два поля координат.</translation>
    </message>
    <message>
        <source>With GK coordinates</source>
        <translation>С координатами ГК</translation>
    </message>
    <message>
        <source>The input&apos;s features, with the new fields.</source>
        <translation>Исходные объекты с новыми полями.</translation>
    </message>
    <message>
        <source>This grid has no central meridian, so that field is NULL.</source>
        <translation>У этой проекции нет осевого меридиана, поэтому в этом поле NULL.</translation>
    </message>
    <message>
        <source>{parameter}: the layer&apos;s centre is in no zone of this grid. Give a zone.</source>
        <translation>{parameter}: центр слоя не попадает ни в одну зону этой проекции. Задайте зону.</translation>
    </message>
    <message>
        <source>Change GK zone</source>
        <translation>Пересчитать в другую зону ГК</translation>
    </message>
    <message>
        <source>Converts stored northings and eastings to another zone or grid on the same datum.</source>
        <translation>Пересчитывает записанные абсциссы и ординаты в другую зону или проекцию на том же датуме.</translation>
    </message>
    <message>
        <source>It goes between 3° and 6° zones, to a neighbouring zone or your own central meridian, and puts the zone prefix on or takes it off. The old fields and any geometry stay as they are.</source>
        <translation>Пересчитывает между 3° и 6° зонами, в соседнюю зону или на свой осевой меридиан, добавляет номер зоны в ординату или убирает его. Прежние поля и геометрия не меняются.</translation>
    </message>
    <message>
        <source>The old coordinates are checked as in &quot;Points from GK coordinates&quot;.</source>
        <translation>Прежние координаты проверяются так же, как в инструменте «Точки по координатам ГК».</translation>
    </message>
    <message>
        <source>In the new zone</source>
        <translation>В новой зоне</translation>
    </message>
    <message>
        <source>The new grid is on {target}, and the coordinates are on {source}. This tool never shifts a datum: use &quot;Points from GK coordinates&quot; and then &quot;Add GK coordinates&quot;.</source>
        <translation>Новая проекция задана на датуме {target}, а координаты — на {source}. Этот инструмент не меняет датум: запустите «Точки по координатам ГК», а затем «Добавить координаты ГК».</translation>
    </message>
    <message>
        <source>New northing</source>
        <translation>Новая абсцисса</translation>
    </message>
    <message>
        <source>New easting</source>
        <translation>Новая ордината</translation>
    </message>
    <message>
        <source>New zone</source>
        <translation>Новая зона</translation>
    </message>
    <message>
        <source>Gauss-Krüger, own central meridian, guessed as {meridian} ± {minutes}′</source>
        <translation>Гаусса — Крюгера, свой осевой меридиан, предположительно {meridian} ± {minutes}′</translation>
    </message>
    <message>
        <source>Gauss-Krüger, own central meridian {meridian}</source>
        <translation>Гаусса — Крюгера, свой осевой меридиан {meridian}</translation>
    </message>
    <message>
        <source>Which CRS is this?</source>
        <translation>Какая это СК?</translation>
    </message>
    <message>
        <source>Finds the CRS of a layer that has none, or a wrong one, from a rough place or a reference layer.</source>
        <translation>Определяет СК слоя, у которого её нет или она неверна, по примерному месту или опорному слою.</translation>
    </message>
    <message>
        <source>It tries EPSG&apos;s CRSs for that place, other Gauss-Krüger zones, degrees and an own central meridian; also with exchanged axes, another zone prefix, millimetres and feet.</source>
        <translation>Перебираются СК из EPSG для этого места, другие зоны Гаусса — Крюгера, градусы и свой осевой меридиан; в том числе с переставленными осями, другим номером зоны в ординате, в миллиметрах и футах.</translation>
    </message>
    <message>
        <source>A rough place shows the zone, but never the datum. A reference layer can show both. All answers that fit are listed, and the log says how far apart they are and what would settle it.</source>
        <translation>По примерному месту можно определить зону, но не датум. По опорному слою можно определить и то и другое. Перечисляются все подходящие ответы, а в журнале сказано, насколько они расходятся и что позволит выбрать.</translation>
    </message>
    <message>
        <source>Rough place</source>
        <translation>Примерное место</translation>
    </message>
    <message>
        <source>Pick it on the map, or type longitude,latitude like 114.3,30.6 [EPSG:4326].</source>
        <translation>Укажите его на карте или введите долготу и широту, например 114.3,30.6 [EPSG:4326].</translation>
    </message>
    <message>
        <source>Instead of a rough place: some of the same things, with a true CRS. It may hold more or fewer of them, in less detail, or as another type of geometry.</source>
        <translation>Вместо примерного места: часть тех же объектов с верной СК. Их может быть больше или меньше, с меньшей подробностью или с другим типом геометрии.</translation>
    </message>
    <message>
        <source>Row to repair by</source>
        <translation>Исправить по строке</translation>
    </message>
    <message>
        <source>The layer whose CRS is missing or in doubt.</source>
        <translation>Слой, СК которого не задана или вызывает сомнения.</translation>
    </message>
    <message>
        <source>Within (m)</source>
        <translation>В радиусе (м)</translation>
    </message>
    <message>
        <source>How far the layer may be from the rough place.</source>
        <translation>Как далеко слой может быть от примерного места.</translation>
    </message>
    <message>
        <source>Reference layer</source>
        <translation>Опорный слой</translation>
    </message>
    <message>
        <source>The rank of the answer that the repaired layer gets.</source>
        <translation>Номер ответа, по которому исправляется слой.</translation>
    </message>
    <message>
        <source>Possible CRSs</source>
        <translation>Возможные СК</translation>
    </message>
    <message>
        <source>A row for each answer, the likeliest first.</source>
        <translation>По строке на каждый ответ, начиная с самого вероятного.</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Исправленный слой</translation>
    </message>
    <message>
        <source>The input&apos;s features, with the repair and the CRS of the chosen row.</source>
        <translation>Исходные объекты с исправлением и СК из выбранной строки.</translation>
    </message>
    <message>
        <source>The evidence settles the CRS</source>
        <translation>СК определена однозначно</translation>
    </message>
    <message>
        <source>Say where the layer is: give {place} or {reference}.</source>
        <translation>Укажите, где находится слой: задайте {place} или {reference}.</translation>
    </message>
    <message>
        <source>{reference} has no CRS that places it on the Earth. Set its true CRS, or give {place}.</source>
        <translation>{reference}: нет СК, которая задаёт положение на Земле. Назначьте слою верную СК или задайте {place}.</translation>
    </message>
    <message>
        <source>{place} is not used, since {reference} is given.</source>
        <translation>Параметр {place} не используется, так как задан параметр {reference}.</translation>
    </message>
    <message>
        <source>{parameter} must be a whole number from 1.</source>
        <translation>{parameter}: нужно целое число не меньше 1.</translation>
    </message>
    <message>
        <source>{parameter} is no place on the Earth. Pick it on a map that has a CRS, or type longitude,latitude like 114.3,30.6 [EPSG:4326].</source>
        <translation>{parameter}: такого места на Земле нет. Укажите его на карте, у которой есть СК, или введите долготу и широту, например 114.3,30.6 [EPSG:4326].</translation>
    </message>
    <message>
        <source>{parameter} must be 1000 km at most.</source>
        <translation>{parameter}: допускается не более 1000 км.</translation>
    </message>
    <message>
        <source>{parameter} has no geometries. Choose a layer with points, lines or polygons.</source>
        <translation>{parameter}: нет геометрий. Выберите слой с точками, линиями или полигонами.</translation>
    </message>
    <message>
        <source>The coordinates of {parameter} are impossible in its CRS. Choose a layer whose CRS is true.</source>
        <translation>{parameter}: координаты слоя невозможны в его СК. Выберите слой с верной СК.</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Номер</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Исправление</translation>
    </message>
    <message>
        <source>Miss (m)</source>
        <translation>Расхождение (м)</translation>
    </message>
    <message>
        <source>Fits</source>
        <translation>Подходит</translation>
    </message>
    <message>
        <source>From row 1 (m)</source>
        <translation>От строки 1 (м)</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Примечание</translation>
    </message>
    <message>
        <source>CRS as WKT</source>
        <translation>СК в WKT</translation>
    </message>
    <message>
        <source>This format&apos;s fields are too short for a CRS, so crs_wkt is empty. Write a GeoPackage.</source>
        <translation>Поля этого формата слишком коротки для СК, поэтому поле crs_wkt пусто. Сохраните в GeoPackage.</translation>
    </message>
    <message>
        <source>{parameter} was not written, since nothing fits.</source>
        <translation>Результат {parameter} не записан, так как ничего не подходит.</translation>
    </message>
    <message>
        <source>{parameter}: there are only {count} answer(s). Give the rank of one of them.</source>
        <translation>{parameter}: ответов всего {count}. Укажите номер одного из них.</translation>
    </message>
    <message>
        <source>{parameter} follows row {rank}, which does not fit: {answer}. It misses by {miss}.</source>
        <translation>Результат {parameter} получен по строке {rank}, которая не подходит: {answer}. Расхождение — {miss}.</translation>
    </message>
    <message>
        <source>{parameter} follows row {rank}, which is not certain: {answer}. Check it at a known point.</source>
        <translation>Результат {parameter} получен по строке {rank}, в которой нет уверенности: {answer}. Проверьте его на известном пункте.</translation>
    </message>
    <message>
        <source>Z was taken to be in the same unit as x and y, and was multiplied by {factor:.10g}. Check a height.</source>
        <translation>Принято, что Z в тех же единицах, что x и y, и значения Z умножены на {factor:.10g}. Проверьте одну из высот.</translation>
    </message>
    <message>
        <source>Gauss-Krüger, central meridian {meridian:g}°</source>
        <translation>Гаусса — Крюгера, осевой меридиан {meridian:g}°</translation>
    </message>
    <message>
        <source>{name}, prefix {prefix}</source>
        <translation>{name}, номер зоны в ординате {prefix}</translation>
    </message>
    <message>
        <source>No shift to this datum is known, so the layer may be about 100 m from where QGIS draws it.</source>
        <translation>Переход к этому датуму неизвестен, поэтому слой может лежать примерно в 100 м от места, где его показывает QGIS.</translation>
    </message>
    <message>
        <source>No shift to the reference&apos;s datum is known. Both are modern, so they are a metre or so apart.</source>
        <translation>Переход к датуму опорного слоя неизвестен. Оба датума современные, поэтому расходятся примерно на метр.</translation>
    </message>
    <message>
        <source>No shift to the reference&apos;s datum is known. A miss of about 100 m is usual; a small one proves nothing.</source>
        <translation>Переход к датуму опорного слоя неизвестен. Расхождение около 100 м обычно; малое ничего не доказывает.</translation>
    </message>
    <message>
        <source>The layer&apos;s shapes were found in the reference. They agree to {noise}.</source>
        <translation>Фигуры слоя найдены в опорном слое. Они совпадают с точностью {noise}.</translation>
    </message>
    <message>
        <source>Decided: {answer}.</source>
        <translation>Определено: {answer}.</translation>
    </message>
    <message>
        <source>The layer&apos;s stated CRS, {crs}, fits.</source>
        <translation>Указанная у слоя СК, {crs}, подходит.</translation>
    </message>
    <message>
        <source>The layer&apos;s stated CRS, {crs}, does not fit.</source>
        <translation>Указанная у слоя СК, {crs}, не подходит.</translation>
    </message>
    <message>
        <source>Nothing fits: use common points, with &quot;Fit transformation&quot;. The layer seems to be in a site system or a local grid.</source>
        <translation>Ничего не подходит: используйте общие пункты и инструмент «Подобрать преобразование». Похоже, слой в условной или местной системе координат.</translation>
    </message>
    <message>
        <source>The nearest is {answer}, which misses by {miss}. It can be right only if the reference is that far off.</source>
        <translation>Ближайший ответ — {answer}, расхождение — {miss}. Он может быть верен, только если опорный слой настолько неточен.</translation>
    </message>
    <message>
        <source>But first check the CRS of the reference.</source>
        <translation>Но сначала проверьте СК опорного слоя.</translation>
    </message>
    <message>
        <source>But first check {place} and {radius}.</source>
        <translation>Но сначала проверьте {place} и {radius}.</translation>
    </message>
    <message>
        <source>Not decided, though only one answer fits: {answer}.</source>
        <translation>Не определено, хотя подходит только один ответ: {answer}.</translation>
    </message>
    <message>
        <source>Not decided: rows 1 to {count} all fit, and put the layer up to {spread} apart. Row 1 is {answer}.</source>
        <translation>Не определено: подходят все строки с 1 по {count}, и положения слоя по ним расходятся на величину до {spread}. Строка 1: {answer}.</translation>
    </message>
    <message>
        <source>The distances between the answers leave out the datum shifts that are not known, of about 100 m.</source>
        <translation>В расстояниях между ответами не учтены неизвестные переходы между датумами, около 100 м.</translation>
    </message>
    <message>
        <source>The shapes match in more than one place, as a straight line or a regular grid does. A reference with more corners, or with irregular ones, would settle that.</source>
        <translation>Фигуры совпадают в нескольких местах, как бывает с прямой линией или регулярной сеткой. Выбрать позволит опорный слой, где углов больше или они расположены нерегулярно.</translation>
    </message>
    <message>
        <source>No shift is known between the reference&apos;s datum and {datums}. So a miss of about 100 m is usual, and a miss of 0 shows only that one layer was made from the other without a shift. A reference on that datum would settle it; or use common points, with &quot;Fit transformation&quot;.</source>
        <translation>Неизвестен переход от датума опорного слоя к этим: {datums}. Поэтому расхождение около 100 м обычно, а нулевое говорит лишь о том, что один слой получен из другого без перехода. Выбрать позволит опорный слой на таком датуме; либо используйте общие пункты и инструмент «Подобрать преобразование».</translation>
    </message>
    <message>
        <source>Some answers fit only if the whole reference is a few metres off. A surveyed one would settle that.</source>
        <translation>Некоторые ответы подходят, только если весь опорный слой смещён на несколько метров. Выбрать позволит слой, полученный съёмкой.</translation>
    </message>
    <message>
        <source>The reference, or the known datum shifts, are not exact enough to tell these apart. A surveyed reference on one of these datums would settle it, or the papers that came with the layer.</source>
        <translation>Точности опорного слоя или известных переходов между датумами не хватает, чтобы различить эти ответы. Выбрать позволит опорный слой, полученный съёмкой на одном из этих датумов, или документы к слою.</translation>
    </message>
    <message>
        <source>The match is too loose to be proof. A surveyed reference on that datum would settle it.</source>
        <translation>Совпадение слишком грубое, чтобы служить доказательством. Вопрос решит опорный слой, полученный съёмкой на этом датуме.</translation>
    </message>
    <message>
        <source>The layer&apos;s shapes were not found in the reference, so that served only as a rough place. Give a reference with more of the same things. If it has them already, nothing fits: use common points, with &quot;Fit transformation&quot;.</source>
        <translation>Фигуры слоя в опорном слое не найдены, поэтому он послужил лишь примерным местом. Задайте опорный слой, где больше тех же объектов. Если они в нём уже есть, то ничего не подходит: используйте общие пункты и инструмент «Подобрать преобразование».</translation>
    </message>
    <message>
        <source>A rough place cannot tell datums apart, and a site system may fit it by chance. To settle it, give {reference}: some of the same things, with a true CRS.</source>
        <translation>По примерному месту датумы не различить, а условная система может подойти случайно. Чтобы решить вопрос, задайте {reference}: часть тех же объектов с верной СК.</translation>
    </message>
    <message>
        <source>An own central meridian fits almost any easting, and is only as good as the place: it may be kilometres off.</source>
        <translation>Свой осевой меридиан подходит почти к любой ординате и не точнее указанного места: ошибка может составить километры.</translation>
    </message>
    <message>
        <source>Add line reductions</source>
        <translation>Добавить редукции линий</translation>
    </message>
    <message>
        <source>Adds each line&apos;s grid, ellipsoid and ground length, with its bearing and corrections.</source>
        <translation>Добавляет длину каждой линии в проекции, на эллипсоиде и на местности, её дирекционный угол и поправки.</translation>
    </message>
    <message>
        <source>Lengths are summed over segments and parts, in metres. The ground length is level, at the mean height of each segment&apos;s ends. Each line is computed in one zone, that of its centroid.</source>
        <translation>Длины суммируются по отрезкам и частям, в метрах. Длина на местности — горизонтальное проложение на средней высоте концов каждого отрезка. Каждая линия вычисляется в одной зоне — в зоне её центроида.</translation>
    </message>
    <message>
        <source>Directions run from the first vertex to the last. The arc-to-chord corrections are the chord&apos;s bearing minus the curved line&apos;s, at each end, in seconds.</source>
        <translation>Направления берутся от первой вершины к последней. Поправки за кривизну изображения линии — это дирекционный угол хорды минус дирекционный угол кривой на каждом конце, в секундах.</translation>
    </message>
    <message>
        <source>A line layer with a CRS.</source>
        <translation>Линейный слой с СК.</translation>
    </message>
    <message>
        <source>With line reductions</source>
        <translation>С редукциями линий</translation>
    </message>
    <message>
        <source>{parameter} must hold lines. &quot;Points to path&quot; and &quot;Polygons to lines&quot; make them.</source>
        <translation>{parameter}: нужны линии. Их создают инструменты «Точки в контур» и «Полигоны в линии».</translation>
    </message>
    <message>
        <source>Grid length (m)</source>
        <translation>Длина в проекции (м)</translation>
    </message>
    <message>
        <source>Ellipsoid length (m)</source>
        <translation>Длина на эллипсоиде (м)</translation>
    </message>
    <message>
        <source>Ground length (m)</source>
        <translation>Длина на местности (м)</translation>
    </message>
    <message>
        <source>Line scale</source>
        <translation>Масштаб линии</translation>
    </message>
    <message>
        <source>Grid bearing of the chord (°)</source>
        <translation>Дирекционный угол хорды (°)</translation>
    </message>
    <message>
        <source>Azimuth (°)</source>
        <translation>Азимут (°)</translation>
    </message>
    <message>
        <source>Arc-to-chord at the start (″)</source>
        <translation>Поправка за кривизну в начале (″)</translation>
    </message>
    <message>
        <source>Arc-to-chord at the end (″)</source>
        <translation>Поправка за кривизну в конце (″)</translation>
    </message>
    <message>
        <source>The line ends where it starts, so it has no direction: those fields are NULL.</source>
        <translation>Конец линии совпадает с началом, поэтому направления нет: в этих полях NULL.</translation>
    </message>
    <message>
        <source>Points from GK coordinates</source>
        <translation>Точки по координатам ГК</translation>
    </message>
    <message>
        <source>Makes points, with latitude and longitude, from a table of northings and eastings.</source>
        <translation>Создаёт точки с широтой и долготой по таблице абсцисс и ординат.</translation>
    </message>
    <message>
        <source>Each row&apos;s zone comes from the zone that you give, a zone field, or its easting&apos;s prefix, so mixed zones work in one run.</source>
        <translation>Зона каждой строки берётся из заданной зоны, из поля зоны или из номера в ординате, поэтому за один запуск можно обработать разные зоны.</translation>
    </message>
    <message>
        <source>Each point is checked against the area where the datum is used. Nothing is repaired or guessed: the log explains swapped axes, 3° zones taken for 6°, a missing prefix, or degrees given as metres. An impossible row is kept, without a point.</source>
        <translation>Каждая точка сверяется с областью применения датума. Ничего не исправляется и не угадывается: журнал сообщает о перепутанных осях, о 3° зонах, принятых за 6°, о пропущенном номере зоны и о градусах вместо метров. Строка с невозможными координатами сохраняется без точки.</translation>
    </message>
    <message>
        <source>The rows as points, with latitude and longitude from Greenwich.</source>
        <translation>Строки в виде точек, с широтой и долготой от Гринвича.</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Высота</translation>
    </message>
    <message>
        <source>A field whose values become the points&apos; Z.</source>
        <translation>Поле, значения которого станут Z точек.</translation>
    </message>
    <message>
        <source>Points from coordinates</source>
        <translation>Точки по координатам</translation>
    </message>
    <message>
        <source>The grid is not in metres, but a layer in degrees has Z in metres, and the heights were not converted. If they are in the grid&apos;s unit, set {parameter} to the grid&apos;s CRS.</source>
        <translation>Проекция не в метрах, а у слоя в градусах Z даётся в метрах; высоты не пересчитаны. Если они в единицах проекции, выберите в параметре {parameter} СК проекции.</translation>
    </message>
    <message>
        <source>Latitude (°)</source>
        <translation>Широта (°)</translation>
    </message>
    <message>
        <source>Longitude (°)</source>
        <translation>Долгота (°)</translation>
    </message>
    <message>
        <source>Analytic wide-zone TM</source>
        <translation>Аналитическая проекция для широкой зоны</translation>
    </message>
    <message>
        <source>Adds transverse Mercator coordinates, scale and convergence about any central meridian.</source>
        <translation>Добавляет координаты, масштаб и сближение меридианов в поперечной проекции Меркатора с любым осевым меридианом.</translation>
    </message>
    <message>
        <source>The analytic method is exact on the whole ellipsoid. For ordinary survey zones QGIS&apos;s own transform is just as good.</source>
        <translation>Аналитический метод точен на всём эллипсоиде. Для обычных геодезических зон преобразование самой QGIS ничуть не хуже.</translation>
    </message>
    <message>
        <source>The optional projected layer holds the geometries themselves, densified, and split where the map is cut: along the equator, from 82.6° of longitude either side round the far side of the Earth.</source>
        <translation>Необязательный спроецированный слой содержит сами геометрии, с добавленными вершинами и разделённые по разрезу карты: вдоль экватора, от 82,6° долготы в обе стороны через обратную сторону Земли.</translation>
    </message>
    <message>
        <source>View that layer with the project in the layer&apos;s own CRS. QGIS&apos;s reprojection of it is good to 1 mm only within about 10 000 km of the central meridian: on the equator it is 0.3 m off at 75° of longitude, 138 m at 80°, and fails from 81°.</source>
        <translation>Просматривайте этот слой, задав проекту СК самого слоя. QGIS перепроецирует его с точностью 1 мм лишь примерно до 10 000 км от осевого меридиана: на экваторе ошибка равна 0,3 м при 75° долготы и 138 м при 80°, а с 81° пересчёт не работает.</translation>
    </message>
    <message>
        <source>How far an edge of the projected layer may stray from its true curve.</source>
        <translation>Насколько ребро в спроецированном слое может отходить от истинной кривой.</translation>
    </message>
    <message>
        <source>Central meridian (degrees)</source>
        <translation>Осевой меридиан (градусы)</translation>
    </message>
    <message>
        <source>Decimal degrees east of Greenwich.</source>
        <translation>Десятичные градусы к востоку от Гринвича.</translation>
    </message>
    <message>
        <source>The scale on the central meridian.</source>
        <translation>Масштаб на осевом меридиане.</translation>
    </message>
    <message>
        <source>False easting (m)</source>
        <translation>Смещение на восток (м)</translation>
    </message>
    <message>
        <source>The easting of the central meridian.</source>
        <translation>Ордината осевого меридиана.</translation>
    </message>
    <message>
        <source>Latitude of origin (degrees)</source>
        <translation>Широта начала отсчёта (градусы)</translation>
    </message>
    <message>
        <source>Where northings are counted from.</source>
        <translation>Откуда отсчитываются абсциссы.</translation>
    </message>
    <message>
        <source>False northing (m)</source>
        <translation>Смещение на север (м)</translation>
    </message>
    <message>
        <source>The northing at the latitude of origin.</source>
        <translation>Абсцисса на широте начала отсчёта.</translation>
    </message>
    <message>
        <source>Edge tolerance (m)</source>
        <translation>Допуск для рёбер (м)</translation>
    </message>
    <message>
        <source>With wide-zone coordinates</source>
        <translation>С координатами широкой зоны</translation>
    </message>
    <message>
        <source>Projected geometries</source>
        <translation>Спроецированные геометрии</translation>
    </message>
    <message>
        <source>The input&apos;s features, with their geometries in the projection.</source>
        <translation>Исходные объекты с геометриями в проекции.</translation>
    </message>
    <message>
        <source>Transverse Mercator about the meridian {meridian:.10g}°</source>
        <translation>Поперечная проекция Меркатора с осевым меридианом {meridian:.10g}°</translation>
    </message>
    <message>
        <source>Part of the geometry cannot be projected, so the projected feature has none. Check the layer&apos;s CRS, and choose the analytic method.</source>
        <translation>Часть геометрии нельзя спроецировать, поэтому у спроецированного объекта её нет. Проверьте СК слоя и выберите аналитический метод.</translation>
    </message>
    <message>
        <source>Part of the projected geometry is beyond the range in which this method is good to 1 mm.</source>
        <translation>Часть спроецированной геометрии лежит за пределами области, где этот метод точен до 1 мм.</translation>
    </message>
    <message>
        <source>Syntax</source>
        <translation>Синтаксис</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Аргументы</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Примеры</translation>
    </message>
    <message>
        <source>A geometry, such as $geometry. Lines and polygons are taken at their centroid.</source>
        <translation>Геометрия, например $geometry. Для линий и полигонов берётся центроид.</translation>
    </message>
    <message>
        <source>&apos;gk6&apos; (the default), &apos;gk3&apos;, &apos;ntm&apos;, &apos;utm&apos;, a central meridian, or a CRS such as &apos;EPSG:4547&apos;.</source>
        <translation>&apos;gk6&apos; (по умолчанию), &apos;gk3&apos;, &apos;ntm&apos;, &apos;utm&apos;, осевой меридиан или СК, например &apos;EPSG:4547&apos;.</translation>
    </message>
    <message>
        <source>A zone number. Left out or NULL: the point&apos;s own zone, or the easting&apos;s prefix.</source>
        <translation>Номер зоны. Если опущен или NULL: зона самой точки или номер зоны в ординате.</translation>
    </message>
    <message>
        <source>The easting: &apos;grid&apos; (the default), &apos;no_prefix&apos; or &apos;natural&apos;.</source>
        <translation>Форма ординаты: &apos;grid&apos; (по умолчанию), &apos;no_prefix&apos; или &apos;natural&apos;.</translation>
    </message>
    <message>
        <source>The geometry&apos;s CRS. Left out: the layer&apos;s.</source>
        <translation>СК геометрии. Если опущена: СК слоя.</translation>
    </message>
    <message>
        <source>In metres, as a number or as text.</source>
        <translation>В метрах, числом или текстом.</translation>
    </message>
    <message>
        <source>A packed angle, as a number or as text. 114.1 is 114°10′00″.</source>
        <translation>Угол в слитной записи, числом или текстом. 114.1 означает 114°10′00″.</translation>
    </message>
    <message>
        <source>Decimal degrees.</source>
        <translation>Десятичные градусы.</translation>
    </message>
    <message>
        <source>The scale&apos;s denominator, such as 10000.</source>
        <translation>Знаменатель масштаба, например 10000.</translation>
    </message>
    <message>
        <source>&apos;gb&apos; (the default) for GB/T 13989, or &apos;soviet&apos;.</source>
        <translation>&apos;gb&apos; (по умолчанию) для GB/T 13989 или &apos;soviet&apos;.</translation>
    </message>
    <message>
        <source>The number of digits after the whole seconds; 0 if left out.</source>
        <translation>Число знаков после целых секунд; если опущено, 0.</translation>
    </message>
    <message>
        <source>The northing (the surveyor&apos;s x) on a Gauss-Krüger, NTM or UTM grid.</source>
        <translation>Абсцисса (север, геодезический x) в проекции Гаусса — Крюгера, NTM или UTM.</translation>
    </message>
    <message>
        <source>The easting (the surveyor&apos;s y) on a Gauss-Krüger, NTM or UTM grid.</source>
        <translation>Ордината (восток, геодезический y) в проекции Гаусса — Крюгера, NTM или UTM.</translation>
    </message>
    <message>
        <source>The number of the zone.</source>
        <translation>Номер зоны.</translation>
    </message>
    <message>
        <source>The zone&apos;s central meridian, in degrees.</source>
        <translation>Осевой меридиан зоны, в градусах.</translation>
    </message>
    <message>
        <source>The point scale: a grid length divided by the length on the ellipsoid.</source>
        <translation>Масштаб в точке: отношение длины в проекции к длине на эллипсоиде.</translation>
    </message>
    <message>
        <source>The bearing of grid north, clockwise from true north, in degrees.</source>
        <translation>Угол от истинного севера до севера координатной сетки по часовой стрелке, в градусах.</translation>
    </message>
    <message>
        <source>The point with these grid coordinates, in the layer&apos;s CRS. Impossible coordinates give an error.</source>
        <translation>Точка с этими плоскими координатами, в СК слоя. Невозможные координаты вызывают ошибку.</translation>
    </message>
    <message>
        <source>The number of the map sheet, on the geometry&apos;s own datum. NULL outside 0° to 60° N, and for impossible coordinates.</source>
        <translation>Номенклатура листа карты на датуме самой геометрии. NULL вне пределов от 0° до 60° с. ш. и для невозможных координат.</translation>
    </message>
    <message>
        <source>The transverse Mercator northing, exact on the whole ellipsoid, without a false origin.</source>
        <translation>Абсцисса в поперечной проекции Меркатора, точная на всём эллипсоиде, без смещения начала.</translation>
    </message>
    <message>
        <source>The transverse Mercator easting, exact on the whole ellipsoid, without a false origin.</source>
        <translation>Ордината в поперечной проекции Меркатора, точная на всём эллипсоиде, без смещения начала.</translation>
    </message>
    <message>
        <source>Turns a packed angle DD.MMSS into decimal degrees.</source>
        <translation>Переводит угол в слитной записи DD.MMSS в десятичные градусы.</translation>
    </message>
    <message>
        <source>Turns decimal degrees into the text DD.MMSS.</source>
        <translation>Переводит десятичные градусы в текст DD.MMSS.</translation>
    </message>
    <message>
        <source>The argument {name} must be a number, not {value}.</source>
        <translation>Аргумент {name} должен быть числом, а не {value}.</translation>
    </message>
    <message>
        <source>The first argument must be a geometry, such as $geometry.</source>
        <translation>Первый аргумент должен быть геометрией, например $geometry.</translation>
    </message>
    <message>
        <source>grid, zone, style and crs must each be a text or a number.</source>
        <translation>Каждый из аргументов grid, zone, style и crs должен быть текстом или числом.</translation>
    </message>
    <message>
        <source>There is no layer CRS here. Set one, or add the argument crs:=&apos;EPSG:4490&apos;.</source>
        <translation>Здесь нет СК слоя. Задайте её или добавьте аргумент crs:=&apos;EPSG:4490&apos;.</translation>
    </message>
    <message>
        <source>Unknown style {value}. Use &apos;grid&apos;, &apos;no_prefix&apos; or &apos;natural&apos;.</source>
        <translation>Неизвестное значение style: {value}. Укажите &apos;grid&apos;, &apos;no_prefix&apos; или &apos;natural&apos;.</translation>
    </message>
    <message>
        <source>This grid has no zones. Leave out the argument zone.</source>
        <translation>У этой проекции нет зон. Уберите аргумент zone.</translation>
    </message>
    <message>
        <source>Unknown grid {value}. Use &apos;gk6&apos;, &apos;gk3&apos;, &apos;ntm&apos;, &apos;utm&apos;, a central meridian, or a CRS such as &apos;EPSG:4547&apos;.</source>
        <translation>Неизвестная проекция {value}. Укажите &apos;gk6&apos;, &apos;gk3&apos;, &apos;ntm&apos;, &apos;utm&apos;, осевой меридиан или СК, например &apos;EPSG:4547&apos;.</translation>
    </message>
    <message>
        <source>The name ends in {given}, which means another format than &quot;{format}&quot;. Other programs may exchange its axes, or not open it. End the name in {expected}, or change {parameter}.</source>
        <translation>Имя оканчивается на {given}, что означает не формат «{format}», а другой. Другие программы могут поменять оси местами или не открыть файл. Дайте имени окончание {expected} или измените параметр {parameter}.</translation>
    </message>
    <message>
        <source>Export survey points</source>
        <translation>Экспорт точек съёмки</translation>
    </message>
    <message>
        <source>Writes points as a file for an instrument or CAD: PNEZD, CASS, KOF, LandXML or degrees.</source>
        <translation>Записывает точки в файл для прибора или САПР: PNEZD, CASS, KOF, LandXML или в градусах.</translation>
    </message>
    <message>
        <source>A site system is written as it is. A name or a number that the format cannot hold stops the run, and no file is left. Features without a position are named in the log.</source>
        <translation>Условная система записывается как есть. Если имя или число не помещается в формат, работа прерывается и файл не создаётся. Объекты без координат перечисляются в журнале.</translation>
    </message>
    <message>
        <source>Of coordinates and heights. Angles get more, to be as fine on the ground.</source>
        <translation>Для координат и высот. У углов знаков больше, чтобы точность на местности была той же.</translation>
    </message>
    <message>
        <source>Empty: GBK for CASS, Windows-1252 for KOF, and UTF-8 for the others.</source>
        <translation>Пусто: GBK для CASS, Windows-1252 для KOF и UTF-8 для остальных.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Точки</translation>
    </message>
    <message>
        <source>A point layer.</source>
        <translation>Точечный слой.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Формат</translation>
    </message>
    <message>
        <source>Give the file the ending that goes with it.</source>
        <translation>Дайте файлу соответствующее формату расширение.</translation>
    </message>
    <message>
        <source>Point name</source>
        <translation>Имя точки</translation>
    </message>
    <message>
        <source>Empty: the field &quot;name&quot; or &quot;point&quot;, or else running numbers.</source>
        <translation>Пусто: поле «name» или «point», иначе порядковые номера.</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Код</translation>
    </message>
    <message>
        <source>Empty: the field &quot;code&quot;, if there is one.</source>
        <translation>Пусто: поле «code», если оно есть.</translation>
    </message>
    <message>
        <source>In metres. Empty: Z, or else a field called height.</source>
        <translation>В метрах. Пусто: Z, иначе поле с именем height.</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Кодировка</translation>
    </message>
    <message>
        <source>Point file</source>
        <translation>Файл точек</translation>
    </message>
    <message>
        <source>The file to write.</source>
        <translation>Файл для записи.</translation>
    </message>
    <message>
        <source>No height, so that column is empty.</source>
        <translation>Высоты нет, поэтому этот столбец пуст.</translation>
    </message>
    <message>
        <source>Every Z is 0, and was written as the height. To take it from a field, set {parameter}.</source>
        <translation>Все Z равны 0 и записаны как высота. Чтобы взять её из поля, задайте параметр {parameter}.</translation>
    </message>
    <message>
        <source>{parameter} also changes heights, but they are written as the layer has them. To change them, use &quot;Apply transformation&quot; first.</source>
        <translation>{parameter} меняет и высоты, но они записаны такими, как в слое. Чтобы изменить их, сначала запустите «Применить преобразование».</translation>
    </message>
    <message>
        <source>The field {field} was taken to be in this unit: {unit}. Check it.</source>
        <translation>Для поля {field} принята единица: {unit}. Проверьте это.</translation>
    </message>
    <message>
        <source>The field {field} was taken to be in metres, but the layer&apos;s unit is: {unit}. If the field has that unit too, first make it the Z with &quot;Set Z value&quot;.</source>
        <translation>Для поля {field} приняты метры, но единица слоя — {unit}. Если поле в той же единице, сначала перенесите его в Z инструментом «Установить значение Z».</translation>
    </message>
    <message>
        <source>Z was taken to be in units of {given:.7g} m, and is written in units of {unit:.7g} m, like the coordinates.</source>
        <translation>Принято, что Z дано в единицах по {given:.7g} м; записано оно в единицах по {unit:.7g} м, как и координаты.</translation>
    </message>
    <message>
        <source>These points were imported from another grid, as their fields north and east show, but are written in Gauss-Krüger 6°. Choose their grid in {parameter}, or import them with &quot;Geometries&quot; (PLACE) in the grid&apos;s CRS.</source>
        <translation>Судя по полям north и east, эти точки импортированы из другой проекции, но записаны в проекции Гаусса — Крюгера 6°. Выберите их проекцию в параметре {parameter} или импортируйте их, выбрав в параметре «Геометрии» (PLACE) СК проекции.</translation>
    </message>
    <message>
        <source>{parameter} must hold points. &quot;Extract vertices&quot; makes them.</source>
        <translation>{parameter}: нужны точки. Их создаёт инструмент «Извлечь вершины».</translation>
    </message>
    <message>
        <source>{parameter}: {value} is not a known encoding. Give one such as UTF-8 or GBK.</source>
        <translation>{parameter}: кодировка {value} неизвестна. Укажите, например, UTF-8 или GBK.</translation>
    </message>
    <message>
        <source>Latitudes and longitudes are on {datum}.</source>
        <translation>Широты и долготы даны на датуме {datum}.</translation>
    </message>
    <message>
        <source>This format is in metres, so coordinates and heights were converted from the layer&apos;s unit: {unit}. To keep that unit, choose LandXML or PNEZD.</source>
        <translation>Этот формат в метрах, поэтому координаты и высоты пересчитаны из единицы слоя: {unit}. Чтобы сохранить её, выберите LandXML или PNEZD.</translation>
    </message>
    <message>
        <source>Point {name} (feature {id}): {reason} No file was written.</source>
        <translation>Точка {name} (объект {id}): {reason} Файл не записан.</translation>
    </message>
    <message>
        <source>No feature has a position, so there is nothing to write.</source>
        <translation>Ни у одного объекта нет координат, записывать нечего.</translation>
    </message>
    <message>
        <source>{count} name(s) or code(s) start like a spreadsheet&apos;s formula, and got an apostrophe before them.</source>
        <translation>Имён или кодов, которые начинаются как формула электронной таблицы: {count}. Перед ними поставлен апостроф.</translation>
    </message>
    <message>
        <source>The format has no number for this grid, so the file names no CRS. Pass that on with it.</source>
        <translation>В формате нет номера для этой проекции, поэтому СК в файле не указана. Сообщите её при передаче файла.</translation>
    </message>
    <message>
        <source>This format is read as metres, but the grid&apos;s unit is: {unit}. Choose a grid in metres.</source>
        <translation>Этот формат читается в метрах, а единица проекции — {unit}. Выберите проекцию в метрах.</translation>
    </message>
    <message>
        <source>The file cannot state its unit, so pass that on with it. Coordinates and heights: {unit}.</source>
        <translation>В файле нельзя указать единицу, поэтому сообщите её при передаче файла. Координаты и высоты: {unit}.</translation>
    </message>
    <message>
        <source>No position, so not in the file.</source>
        <translation>Координат нет, поэтому в файл не записано.</translation>
    </message>
    <message>
        <source>The points lie in zones {zones}, which this file could not tell apart. Choose one in {parameter}.</source>
        <translation>Точки лежат в зонах {zones}, которые в этом файле нельзя различить. Выберите одну в параметре {parameter}.</translation>
    </message>
    <message>
        <source>Most points do not land where they should.</source>
        <translation>Большинство точек попадает не туда, куда должно.</translation>
    </message>
    <message>
        <source>To read this file, set: {settings}.</source>
        <translation>Чтобы прочитать этот файл, задайте: {settings}.</translation>
    </message>
    <message>
        <source>{decimal}, or, if 114.2005 means 114°20′05″, {packed}</source>
        <translation>{decimal} или, если 114.2005 означает 114°20′05″, {packed}</translation>
    </message>
    <message>
        <source>&quot;Coordinates&quot; (COORDINATES) to a site system, if these are lengths</source>
        <translation>в параметре «Координаты» (COORDINATES) — условную систему, если это длины</translation>
    </message>
    <message>
        <source>&quot;Datum&quot; (DATUM) to the file&apos;s datum</source>
        <translation>в параметре «Датум» (DATUM) — датум файла</translation>
    </message>
    <message>
        <source>&quot;Grid&quot; (GRID) to &quot;A projected CRS&quot;, and &quot;Projected CRS&quot; (GRID_CRS) to its CRS</source>
        <translation>в параметре «Проекция» (GRID) — «Спроецированная СК», а в параметре «Спроецированная СК» (GRID_CRS) — СК файла</translation>
    </message>
    <message>
        <source>and &quot;Datum&quot; (DATUM) to its datum</source>
        <translation>и в параметре «Датум» (DATUM) — его датум</translation>
    </message>
    <message>
        <source>&quot;Grid&quot; (GRID) and &quot;Zone&quot; (ZONE) to the file&apos;s zone system and zone, such as UTM</source>
        <translation>в параметрах «Проекция» (GRID) и «Зона» (ZONE) — систему зон файла, например UTM, и его зону</translation>
    </message>
    <message>
        <source>&quot;Coordinates&quot; (COORDINATES) to a site system, if the file has no CRS</source>
        <translation>в параметре «Координаты» (COORDINATES) — условную систему, если у файла нет СК</translation>
    </message>
    <message>
        <source>{parameter} to empty</source>
        <translation>в {parameter} — пустое значение</translation>
    </message>
    <message>
        <source>{one} (or else {other})</source>
        <translation>{one} (или же {other})</translation>
    </message>
    <message>
        <source>&quot;Grid&quot; (GRID) to Gauss-Krüger 6° or 3°, as the eastings&apos; zone prefix counts</source>
        <translation>в параметре «Проекция» (GRID) — проекцию Гаусса — Крюгера 6° или 3°, смотря по номеру зоны в ординатах</translation>
    </message>
    <message>
        <source>{parameter} to &quot;{option}&quot; (option {number:d})</source>
        <translation>в {parameter} — «{option}» (вариант {number:d})</translation>
    </message>
    <message>
        <source>&quot;Columns&quot; (COLUMNS) to {columns}</source>
        <translation>в параметре «Столбцы» (COLUMNS) — {columns}</translation>
    </message>
    <message>
        <source>or to</source>
        <translation>или</translation>
    </message>
    <message>
        <source>The grid is on {target}, and the file on {source}. Set {parameter} to degrees, and then use &quot;Add GK coordinates&quot;.</source>
        <translation>Проекция задана на датуме {target}, а файл — на {source}. Выберите в параметре {parameter} градусы, а затем запустите «Добавить координаты ГК».</translation>
    </message>
    <message>
        <source>Outside the area in which {datum} is used. Check &quot;Datum&quot; (DATUM), and the order of latitude and longitude.</source>
        <translation>Вне области применения датума {datum}. Проверьте параметр «Датум» (DATUM) и порядок широты и долготы.</translation>
    </message>
    <message>
        <source>No point: X, Y and Z are not those of a place on the Earth&apos;s surface.</source>
        <translation>Точки нет: X, Y и Z не соответствуют месту на поверхности Земли.</translation>
    </message>
    <message>
        <source>Latitude as written</source>
        <translation>Широта, как в файле</translation>
    </message>
    <message>
        <source>Longitude as written</source>
        <translation>Долгота, как в файле</translation>
    </message>
    <message>
        <source>Import survey points</source>
        <translation>Импорт точек съёмки</translation>
    </message>
    <message>
        <source>Makes points from a text file, a workbook, or an instrument&apos;s file: CASS, KOF, LandXML, Leica GSI, Sokkia SDR, Trimble JobXML, RW5, Nikon or South RAW, Zeiss or Trimble M5, R4, R5 or REC 500, or ARE.</source>
        <translation>Создаёт точки из текстового файла, книги электронных таблиц или файла прибора: CASS, KOF, LandXML, Leica GSI, Sokkia SDR, Trimble JobXML, RW5, Nikon или South RAW, Zeiss или Trimble M5, R4, R5 или REC 500, а также ARE.</translation>
    </message>
    <message>
        <source>The encoding, the delimiter, the header and the columns are detected, and the log says what was found. Where a file can be read in two ways, the run stops and names the parameter that settles it.</source>
        <translation>Кодировка, разделитель, заголовок и столбцы определяются автоматически, а итог выводится в журнал. Если файл можно прочитать двояко, работа прерывается и называется параметр, который снимает неоднозначность.</translation>
    </message>
    <message>
        <source>If the file says which CRS it is in, leave the grid and the datum as they are; if you set them, they are compared. Otherwise give the datum and the grid, or a projected CRS.</source>
        <translation>Если в файле указана СК, не меняйте проекцию и датум; если их задать, они сверяются с файлом. Иначе укажите датум и проекцию или спроецированную СК.</translation>
    </message>
    <message>
        <source>Names stay text, and other columns are kept. A bad row is kept too, without a point, with its line number and the reason.</source>
        <translation>Имена остаются текстом, прочие столбцы сохраняются. Ошибочная строка тоже сохраняется — без точки, с номером строки и причиной.</translation>
    </message>
    <message>
        <source>Grid coordinates</source>
        <translation>Плоские координаты в проекции</translation>
    </message>
    <message>
        <source>Degrees: decimal, or text such as 22°40′30″N</source>
        <translation>Градусы: десятичные или текст вида 22°40′30″N</translation>
    </message>
    <message>
        <source>Packed degrees DD.MMSS</source>
        <translation>Градусы слитно: DD.MMSS</translation>
    </message>
    <message>
        <source>A site system, without a CRS</source>
        <translation>Условная система, без СК</translation>
    </message>
    <message>
        <source>Geocentric X, Y, Z</source>
        <translation>Геоцентрические X, Y, Z</translation>
    </message>
    <message>
        <source>In DD.MMSS, 114.2005 is 114°20′05″. A site system is read as it is, and needs no grid or datum.</source>
        <translation>В записи DD.MMSS 114.2005 означает 114°20′05″. Условная система читается как есть, проекция и датум ей не нужны.</translation>
    </message>
    <message>
        <source>The columns in order, such as name,code,east,north,height. The words are name, code, north, east, lat, lon, height and zone; a header&apos;s words, such as elevation, do too. Any other word names a column to keep, and a dash keeps its own title. Empty: detect them.</source>
        <translation>Столбцы по порядку, например name,code,east,north,height. Допустимые слова: name, code, north, east, lat, lon, height и zone; подходят и слова из заголовка, например elevation. Любое другое слово даёт имя сохраняемому столбцу, а дефис оставляет ему собственный заголовок. Пусто: определить автоматически.</translation>
    </message>
    <message>
        <source>KOF&apos;s lines, and LandXML&apos;s alignments and plan features, with their heights as Z.</source>
        <translation>Линии KOF, а также трассы и объекты плана LandXML, с высотами в Z.</translation>
    </message>
    <message>
        <source>KOF&apos;s closed lines, and LandXML&apos;s parcels.</source>
        <translation>Замкнутые линии KOF и земельные участки LandXML.</translation>
    </message>
    <message>
        <source>A file with one point per line or record.</source>
        <translation>Файл с одной точкой в каждой строке или записи.</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>Координаты</translation>
    </message>
    <message>
        <source>Columns (empty: detect them)</source>
        <translation>Столбцы (пусто: определить)</translation>
    </message>
    <message>
        <source>Survey points</source>
        <translation>Точки съёмки</translation>
    </message>
    <message>
        <source>The rows as points.</source>
        <translation>Строки в виде точек.</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Линии</translation>
    </message>
    <message>
        <source>Polygons</source>
        <translation>Полигоны</translation>
    </message>
    <message>
        <source>The row names another CRS than it was read in, {code}. Check the grid, the zone and the datum.</source>
        <translation>В строке указана не та СК, в которой она прочитана: {code}. Проверьте проекцию, зону и датум.</translation>
    </message>
    <message>
        <source>The file says that it is in {crs}.</source>
        <translation>В файле указана СК {crs}.</translation>
    </message>
    <message>
        <source>The file does not say which CRS it is in. Choose another {grid}.</source>
        <translation>В файле не указана СК. Выберите другое значение параметра {grid}.</translation>
    </message>
    <message>
        <source>These look like geocentric X, Y and Z. Set {parameter} to geocentric.</source>
        <translation>Похоже, это геоцентрические X, Y и Z. Выберите в параметре {parameter} геоцентрические координаты.</translation>
    </message>
    <message>
        <source>These look like degrees. Set {parameter} to degrees, or to a site system if they are a small one.</source>
        <translation>Похоже, это градусы. Выберите в параметре {parameter} градусы или, если это небольшая условная система, условную систему.</translation>
    </message>
    <message>
        <source>The coordinates look like a site system. Set &quot;Coordinates&quot; (COORDINATES) to a site system to read them as they are; &quot;Fit transformation&quot; then ties them to a grid.</source>
        <translation>Координаты похожи на условные. Выберите в параметре «Координаты» (COORDINATES) условную систему, чтобы прочитать их как есть; затем инструмент «Подобрать преобразование» привяжет их к проекции.</translation>
    </message>
    <message>
        <source>The file says that it is in {crs}, but was read as chosen, on {datum}. Check the grid, the zone and the datum.</source>
        <translation>В файле указана СК {crs}, но он прочитан согласно вашему выбору, на датуме {datum}. Проверьте проекцию, зону и датум.</translation>
    </message>
    <message>
        <source>The file says {name}, and was read as chosen, on {datum}.</source>
        <translation>В файле указано {name}; он прочитан согласно вашему выбору, на датуме {datum}.</translation>
    </message>
    <message>
        <source>The codes look like zone numbers, but all rows were read in zone {zone:g}. If they are zones, leave &quot;Zone&quot; (ZONE) empty, and set &quot;Columns&quot; (COLUMNS) to {columns}.</source>
        <translation>Коды похожи на номера зон, но все строки прочитаны в зоне {zone:g}. Если это зоны, оставьте параметр «Зона» (ZONE) пустым и задайте в параметре «Столбцы» (COLUMNS) {columns}.</translation>
    </message>
    <message>
        <source>The first digit of the eastings was read as a Gauss-Krüger zone, which is unusual on {datum}. If the file has a CRS of its own, set &quot;Grid&quot; (GRID) to &quot;A projected CRS&quot;, and give that.</source>
        <translation>Первая цифра ординат прочитана как номер зоны Гаусса — Крюгера, что необычно для датума {datum}. Если у файла своя СК, выберите в параметре «Проекция» (GRID) «Спроецированная СК» и укажите её.</translation>
    </message>
    <message>
        <source>The file was read in Gauss-Krüger zone {zone:g}, which is not in use on {datum}. UTM zone {zone:g} is, on the other side of the Earth. If the coordinates are UTM, set &quot;Grid&quot; (GRID) to that.</source>
        <translation>Файл прочитан в зоне {zone:g} Гаусса — Крюгера, которая на датуме {datum} не применяется. Применяется зона {zone:g} UTM, на другой стороне Земли. Если это координаты UTM, выберите её в параметре «Проекция» (GRID).</translation>
    </message>
    <message>
        <source>The row says that it is in the south, but was read in the north. Southern UTM zones are negative.</source>
        <translation>В строке указано Южное полушарие, но она прочитана в Северном. Номера южных зон UTM отрицательны.</translation>
    </message>
    <message>
        <source>Line in the file</source>
        <translation>Строка в файле</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Проблема</translation>
    </message>
    <message>
        <source>The line, if it has a problem</source>
        <translation>Текст строки, если в ней есть проблема</translation>
    </message>
    <message>
        <source>Workbook</source>
        <translation>Книга</translation>
    </message>
    <message>
        <source>The file says that it is in {crs}, but was read as a site system.</source>
        <translation>В файле указана СК {crs}, но он прочитан в условной системе.</translation>
    </message>
    <message>
        <source>The layer keeps the file&apos;s unit: {unit}. The field height is in metres.</source>
        <translation>В слое сохранена единица файла: {unit}. Поле height — в метрах.</translation>
    </message>
    <message>
        <source>{parameter} is empty: the file has none.</source>
        <translation>{parameter}: результат пуст, в файле таких объектов нет.</translation>
    </message>
    <message>
        <source>The file holds lines or polygons that were not imported. To get them, set {parameter}.</source>
        <translation>В файле есть линии или полигоны, которые не импортированы. Чтобы получить их, задайте параметр {parameter}.</translation>
    </message>
    <message>
        <source>{parameter} would have more than {limit} vertices. Divide the file.</source>
        <translation>{parameter}: число вершин превысило бы {limit}. Разделите файл.</translation>
    </message>
    <message>
        <source>The polygon in line {line} has more than {limit} rings. Divide it.</source>
        <translation>У полигона в строке {line} число контуров больше {limit}. Разделите его.</translation>
    </message>
    <message>
        <source>The boundary crosses or touches itself. Check the order of its points.</source>
        <translation>Граница пересекает саму себя или касается себя. Проверьте порядок её точек.</translation>
    </message>
    <message>
        <source>The file&apos;s unit is {unit:.7g} m. Its coordinates were converted to the grid&apos;s.</source>
        <translation>Единица файла равна {unit:.7g} м. Координаты пересчитаны в единицы проекции.</translation>
    </message>
    <message>
        <source>The file names another foot than the grid&apos;s, 2 ppm apart. It was read in the grid&apos;s.</source>
        <translation>В файле указан не тот фут, что в проекции; разница — 2 ppm. Файл прочитан в футах проекции.</translation>
    </message>
    <message>
        <source>The heights were taken to be in units of {unit:.7g} m, like the coordinates. The field height is in metres.</source>
        <translation>Принято, что высоты даны в единицах по {unit:.7g} м, как и координаты. Поле height — в метрах.</translation>
    </message>
    <message>
        <source>The column &quot;{title}&quot; names a unit, but its values were not converted. Check them.</source>
        <translation>В заголовке столбца «{title}» указана единица, но его значения не пересчитаны. Проверьте их.</translation>
    </message>
    <message>
        <source>Add areas: grid, ellipsoid and ground</source>
        <translation>Площади: в проекции, на эллипсоиде и местности</translation>
    </message>
    <message>
        <source>Adds each polygon&apos;s area in the grid, on the ellipsoid and on the ground, in square metres.</source>
        <translation>Добавляет площадь каждого полигона в проекции, на эллипсоиде и на местности, в квадратных метрах.</translation>
    </message>
    <message>
        <source>The three differ because a grid stretches lengths away from its central meridian, and because the ground lies above the ellipsoid. At the edge of a 3° zone a hectare grows by about 5 m² in the grid. At 1000 m of height it is 3 m² larger on the ground than on the ellipsoid. The ground area is level: slopes do not count.</source>
        <translation>Три площади различаются потому, что проекция растягивает длины по мере удаления от осевого меридиана, а местность лежит выше эллипсоида. На краю 3° зоны гектар в проекции больше примерно на 5 м². На высоте 1000 м он на местности на 3 м² больше, чем на эллипсоиде. Площадь на местности горизонтальная: уклоны не учитываются.</translation>
    </message>
    <message>
        <source>Edges are straight in the layer&apos;s CRS. Each polygon is computed in one zone, that of its centroid. An invalid polygon gets no area.</source>
        <translation>Стороны считаются прямыми в СК слоя. Каждый полигон вычисляется в одной зоне — в зоне его центроида. Для некорректного полигона площадь не вычисляется.</translation>
    </message>
    <message>
        <source>A polygon layer with a CRS.</source>
        <translation>Полигональный слой с СК.</translation>
    </message>
    <message>
        <source>With areas</source>
        <translation>С площадями</translation>
    </message>
    <message>
        <source>Area in the grid (m²)</source>
        <translation>Площадь в проекции (м²)</translation>
    </message>
    <message>
        <source>Area on the ellipsoid (m²)</source>
        <translation>Площадь на эллипсоиде (м²)</translation>
    </message>
    <message>
        <source>Area on the ground (m²)</source>
        <translation>Площадь на местности (м²)</translation>
    </message>
    <message>
        <source>No polygon, so no area.</source>
        <translation>Полигона нет, поэтому нет и площади.</translation>
    </message>
    <message>
        <source>Invalid polygon, so no area. Mend it; &quot;Check validity&quot; shows where.</source>
        <translation>Некорректный полигон, площади нет. Исправьте его; место покажет «Проверка геометрии».</translation>
    </message>
    <message>
        <source>Too large a part of the Earth, so no area. Divide it.</source>
        <translation>Слишком большая часть Земли, площади нет. Разделите полигон.</translation>
    </message>
    <message>
        <source>Boundary points and table</source>
        <translation>Характерные точки границ и каталог</translation>
    </message>
    <message>
        <source>Numbers the corners of parcels, and gives their coordinates as points and as a table to print.</source>
        <translation>Нумерует характерные точки границ земельных участков и выдаёт их координаты в виде точек и каталога для печати.</translation>
    </message>
    <message>
        <source>Each parcel is computed whole in one zone, that of its centroid. Lengths, bearings and the area follow from the rounded coordinates, in the grid&apos;s unit, so anyone can recompute them. Lines are numbered as drawn.</source>
        <translation>Каждый участок целиком вычисляется в одной зоне — в зоне его центроида. Длины, дирекционные углы и площадь получены из округлённых координат, в единицах проекции, поэтому их может перевычислить любой. Линии нумеруются в порядке построения.</translation>
    </message>
    <message>
        <source>The report has a page for each parcel, up to 5000 parcels. For more, select some, or skip the report.</source>
        <translation>В отчёте по странице на участок, не более 5000 участков. Если их больше, выделите часть или откажитесь от отчёта.</translation>
    </message>
    <message>
        <source>Parcels</source>
        <translation>Земельные участки</translation>
    </message>
    <message>
        <source>Polygons or lines. A layer without a CRS is taken as it is.</source>
        <translation>Полигоны или линии. Слой без СК берётся как есть.</translation>
    </message>
    <message>
        <source>Numbers run on through a parcel&apos;s holes and parts.</source>
        <translation>Нумерация продолжается по внутренним контурам и частям участка.</translation>
    </message>
    <message>
        <source>Parcel name</source>
        <translation>Название участка</translation>
    </message>
    <message>
        <source>Empty: the imported number, or else the feature&apos;s id.</source>
        <translation>Пусто: импортированный номер, иначе id объекта.</translation>
    </message>
    <message>
        <source>Before each number</source>
        <translation>Префикс номера</translation>
    </message>
    <message>
        <source>J gives J1, J2 and so on.</source>
        <translation>J даёт J1, J2 и так далее.</translation>
    </message>
    <message>
        <source>Boundary points</source>
        <translation>Характерные точки границ</translation>
    </message>
    <message>
        <source>A point for each corner, in the layer&apos;s CRS.</source>
        <translation>По точке на каждый поворот границы, в СК слоя.</translation>
    </message>
    <message>
        <source>For A4: each parcel&apos;s sketch, table and area.</source>
        <translation>Для формата A4: схема, каталог координат и площадь каждого участка.</translation>
    </message>
    <message>
        <source>{parameter} must hold polygons or lines.</source>
        <translation>{parameter}: нужны полигоны или линии.</translation>
    </message>
    <message>
        <source>The report takes up to {limit} parcels. Select fewer, or skip {parameter}.</source>
        <translation>Предельное число участков в отчёте — {limit}. Выделите меньше или не задавайте параметр {parameter}.</translation>
    </message>
    <message>
        <source>Parcel</source>
        <translation>Участок</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Часть</translation>
    </message>
    <message>
        <source>Ring</source>
        <translation>Контур</translation>
    </message>
    <message>
        <source>Length to the next</source>
        <translation>Расстояние до следующей</translation>
    </message>
    <message>
        <source>Bearing to the next (°)</source>
        <translation>Дирекционный угол на следующую (°)</translation>
    </message>
    <message>
        <source>This polygon is invalid, so it has no area. Mend it before you use this table.</source>
        <translation>Этот полигон некорректен, поэтому площади у него нет. Исправьте его, прежде чем пользоваться каталогом.</translation>
    </message>
    <message>
        <source>Boundary points of {parcel}</source>
        <translation>Характерные точки границ: {parcel}</translation>
    </message>
    <message>
        <source>units of {metres:.10g} m</source>
        <translation>ед. по {metres:.10g} м</translation>
    </message>
    <message>
        <source>Perimeter</source>
        <translation>Периметр</translation>
    </message>
    <message>
        <source>Total length</source>
        <translation>Общая длина</translation>
    </message>
    <message>
        <source>Area in the grid</source>
        <translation>Площадь в проекции</translation>
    </message>
    <message>
        <source>a site system</source>
        <translation>условная система</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>Оси</translation>
    </message>
    <message>
        <source>They point south and west. Bearings count from grid north.</source>
        <translation>Направлены на юг и на запад. Дирекционные углы отсчитываются от севера координатной сетки.</translation>
    </message>
    <message>
        <source>{grid}, zone {zone:g}, central meridian {meridian:g}°</source>
        <translation>{grid}, зона {zone:g}, осевой меридиан {meridian:g}°</translation>
    </message>
    <message>
        <source>Datum</source>
        <translation>Датум</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>Дирекционный угол</translation>
    </message>
    <message>
        <source>Part {part}, hole {hole}</source>
        <translation>Часть {part}, внутренний контур {hole}</translation>
    </message>
    <message>
        <source>Part {part}</source>
        <translation>Часть {part}</translation>
    </message>
    <message>
        <source>Sketch</source>
        <translation>Схема</translation>
    </message>
    <message>
        <source>Export land-boundary file</source>
        <translation>Экспорт файла границ участков</translation>
    </message>
    <message>
        <source>Writes polygons as China&apos;s land-boundary TXT, with their corners in Gauss-Krüger coordinates.</source>
        <translation>Записывает полигоны в китайский TXT-файл границ участков, с характерными точками в координатах Гаусса — Крюгера.</translation>
    </message>
    <message>
        <source>A file has one zone: choose it if the parcels lie in several. Each part of a polygon becomes a parcel of its own. The layout follows public samples; ask your office whether it takes it.</source>
        <translation>В файле одна зона: выберите её, если участки лежат в нескольких. Каждая часть полигона становится отдельным участком. Структура файла следует открытым образцам; уточните, принимает ли её ваше ведомство.</translation>
    </message>
    <message>
        <source>Parcel number</source>
        <translation>Номер участка</translation>
    </message>
    <message>
        <source>Empty: the imported one, or else running numbers.</source>
        <translation>Пусто: импортированный, иначе порядковые номера.</translation>
    </message>
    <message>
        <source>Empty: the imported one, or else 地块 and the number.</source>
        <translation>Пусто: импортированное, иначе 地块 и номер.</translation>
    </message>
    <message>
        <source>Land use</source>
        <translation>Вид использования</translation>
    </message>
    <message>
        <source>The field for 地块用途, if the office asks for it.</source>
        <translation>Поле для 地块用途, если этого требует ведомство.</translation>
    </message>
    <message>
        <source>Choose the same as in &quot;Boundary points and table&quot;, so that the two agree.</source>
        <translation>Выберите то же, что в инструменте «Характерные точки границ и каталог», чтобы результаты совпадали.</translation>
    </message>
    <message>
        <source>Producer</source>
        <translation>Исполнитель</translation>
    </message>
    <message>
        <source>The office&apos;s name, for the header.</source>
        <translation>Название организации, для заголовка.</translation>
    </message>
    <message>
        <source>Land-boundary file</source>
        <translation>Файл границ участков</translation>
    </message>
    <message>
        <source>The file to write, in GBK.</source>
        <translation>Файл для записи, в кодировке GBK.</translation>
    </message>
    <message>
        <source>This file&apos;s header can name only a 3° or 6° Gauss-Krüger zone, with its false easting. Choose such a {parameter}.</source>
        <translation>В заголовке этого файла можно указать только 3° или 6° зону Гаусса — Крюгера с её смещением на восток. Выберите такую в параметре {parameter}.</translation>
    </message>
    <message>
        <source>This file&apos;s header has no name for {datum}. Set {parameter} to CGCS2000, Xian 1980 or Beijing 1954.</source>
        <translation>В заголовке этого файла нет обозначения для датума {datum}. Выберите в параметре {parameter} CGCS2000, Xian 1980 или Beijing 1954.</translation>
    </message>
    <message>
        <source>The file says WGS 84, which land offices do not take. Set &quot;Datum&quot; (DATUM) to EPSG:4490 for CGCS2000.</source>
        <translation>В файле указан датум WGS 84, который земельные ведомства не принимают. Задайте в параметре «Датум» (DATUM) EPSG:4490 для CGCS2000.</translation>
    </message>
    <message>
        <source>The file&apos;s values cannot hold commas, @ or line breaks, so these became spaces.</source>
        <translation>Значения в файле не могут содержать запятые, @ и переводы строк, поэтому эти знаки заменены пробелами.</translation>
    </message>
    <message>
        <source>The parcels lie in zones {zones}, and a file has one. Choose it in {parameter}, or export them apart.</source>
        <translation>Участки лежат в зонах {zones}, а в файле зона одна. Выберите её в параметре {parameter} или экспортируйте участки по отдельности.</translation>
    </message>
    <message>
        <source>Parcels lie over 500 km from the meridian of zone {zone:g}, so their eastings would name another. Change {parameter}.</source>
        <translation>Участки удалены от осевого меридиана зоны {zone:g} более чем на 500 км, поэтому их ординаты указывали бы на другую зону. Измените параметр {parameter}.</translation>
    </message>
    <message>
        <source>Not a polygon, so it is left out.</source>
        <translation>Не полигон, поэтому пропущен.</translation>
    </message>
    <message>
        <source>An earlier parcel has the same number.</source>
        <translation>Такой же номер есть у одного из предыдущих участков.</translation>
    </message>
    <message>
        <source>Rounding makes the polygon invalid, so no area is stated. Give more decimals.</source>
        <translation>После округления полигон некорректен, поэтому площадь не указана. Задайте больше знаков после запятой.</translation>
    </message>
    <message>
        <source>Import land-boundary file</source>
        <translation>Импорт файла границ участков</translation>
    </message>
    <message>
        <source>Makes polygons from China&apos;s land-boundary TXT. The file names its own datum and zone.</source>
        <translation>Создаёт полигоны из китайского TXT-файла границ участков. Датум и зона указаны в самом файле.</translation>
    </message>
    <message>
        <source>The advanced parameters serve only for what the file does not say. A stated zone, count or area that the coordinates contradict gets a warning. A damaged parcel is kept, with its line and the reason.</source>
        <translation>Дополнительные параметры нужны только для того, чего нет в файле. Если указанные зона, число точек или площадь противоречат координатам, выдаётся предупреждение. Повреждённый участок сохраняется с номером строки и причиной.</translation>
    </message>
    <message>
        <source>A text file with [地块坐标] in it.</source>
        <translation>Текстовый файл, в котором есть [地块坐标].</translation>
    </message>
    <message>
        <source>Such as GBK or UTF-8.</source>
        <translation>Например, GBK или UTF-8.</translation>
    </message>
    <message>
        <source>A polygon for each parcel, with the file&apos;s values.</source>
        <translation>По полигону на каждый участок, со значениями из файла.</translation>
    </message>
    <message>
        <source>The file says {name}, which was used in place of {datum}.</source>
        <translation>В файле указан датум {name}; он и взят вместо {datum}.</translation>
    </message>
    <message>
        <source>The file names no datum that is known here ({name}). Set {parameter}, or give its projected CRS.</source>
        <translation>В файле не указан известный модулю датум ({name}). Задайте параметр {parameter} или укажите спроецированную СК файла.</translation>
    </message>
    <message>
        <source>The file says zone {stated}, but its eastings have the prefix {prefix}, which was used.</source>
        <translation>В файле указана зона {stated}, но в ординатах стоит номер {prefix}; он и взят.</translation>
    </message>
    <message>
        <source>The file says zone {zone}, and was read in the chosen grid.</source>
        <translation>В файле указана зона {zone}; он прочитан в выбранной проекции.</translation>
    </message>
    <message>
        <source>Choose its central meridian or its CRS as the grid.</source>
        <translation>Выберите в качестве проекции его осевой меридиан или его СК.</translation>
    </message>
    <message>
        <source>It was read in that zone, which its eastings name.</source>
        <translation>Он прочитан в этой зоне, на которую указывают его ординаты.</translation>
    </message>
    <message>
        <source>The file says {stated}° zones, but in China zone {zone} is one of {width}°, which was used.</source>
        <translation>В файле указаны {stated}° зоны, но в Китае зона {zone} относится к {width}° зонам; так она и прочитана.</translation>
    </message>
    <message>
        <source>Neither the file&apos;s header nor its eastings tell the zone. Give it in {parameter}.</source>
        <translation>Зону не определить ни по заголовку файла, ни по ординатам. Укажите её в параметре {parameter}.</translation>
    </message>
    <message>
        <source>{parameter} is not used: the file is in zone {zone}.</source>
        <translation>Параметр {parameter} не используется: файл дан в зоне {zone}.</translation>
    </message>
    <message>
        <source>The file says {line}, which does not go with zone {zone}.</source>
        <translation>В файле указано {line}, что не согласуется с зоной {zone}.</translation>
    </message>
    <message>
        <source>The file says {line}. That was not applied: it was read as Gauss-Krüger coordinates in metres.</source>
        <translation>В файле указано {line}. Это не учтено: он прочитан как координаты Гаусса — Крюгера в метрах.</translation>
    </message>
    <message>
        <source>The file holds no parcels.</source>
        <translation>В файле нет участков.</translation>
    </message>
    <message>
        <source>The axes look swapped: the file has the easting before the northing. They were exchanged; check the result.</source>
        <translation>Похоже, оси перепутаны: в файле ордината стоит перед абсциссой. Они переставлены; проверьте результат.</translation>
    </message>
    <message>
        <source>Area as stated</source>
        <translation>Площадь по файлу</translation>
    </message>
    <message>
        <source>Points as stated</source>
        <translation>Число точек по файлу</translation>
    </message>
    <message>
        <source>Kind of figure</source>
        <translation>Тип фигуры</translation>
    </message>
    <message>
        <source>Map sheet</source>
        <translation>Лист карты</translation>
    </message>
    <message>
        <source>Land class</source>
        <translation>Категория земель</translation>
    </message>
    <message>
        <source>Further values</source>
        <translation>Прочие значения</translation>
    </message>
    <message>
        <source>Damaged, so no polygon: {cause}</source>
        <translation>Данные повреждены, полигона нет: {cause}</translation>
    </message>
    <message>
        <source>The stated count of points, {stated}, disagrees with the {count} rows.</source>
        <translation>Указанное число точек ({stated}) не совпадает с числом строк ({count}).</translation>
    </message>
    <message>
        <source>The polygon is invalid, and was kept as it is. Check the order of its corners.</source>
        <translation>Полигон некорректен и оставлен как есть. Проверьте порядок его точек.</translation>
    </message>
    <message>
        <source>The stated area, {stated}, disagrees with the coordinates, which give {area:.4f} ha.</source>
        <translation>Указанная площадь, {stated}, расходится с координатами, которые дают {area:.4f} га.</translation>
    </message>
    <message>
        <source>An open line among polygons, so no geometry. Put the lines in a file of their own.</source>
        <translation>Незамкнутая линия среди полигонов, геометрии нет. Вынесите линии в отдельный файл.</translation>
    </message>
    <message>
        <source>A ring has too few corners, so no polygon.</source>
        <translation>В контуре слишком мало точек, полигона нет.</translation>
    </message>
    <message>
        <source>Over {limit} rings, so no polygon.</source>
        <translation>Число контуров больше {limit}, полигона нет.</translation>
    </message>
    <message>
        <source>Its corners have different zone prefixes, so no polygon.</source>
        <translation>У точек разные номера зон в ординатах, полигона нет.</translation>
    </message>
    <message>
        <source>Map sheets</source>
        <translation>Листы карт</translation>
    </message>
    <message>
        <source>Makes the standard map sheets that cover an extent, with their numbers: Chinese or Soviet.</source>
        <translation>Создаёт стандартные листы карт, покрывающие охват, с их номенклатурой: китайской или советской.</translation>
    </message>
    <message>
        <source>It gives up to 100,000 sheets, from the equator to 60° N. The zones are those of each sheet&apos;s middle. For the sheet of a feature, use the expression function gk_sheet.</source>
        <translation>Выдаёт до 100 000 листов, от экватора до 60° с. ш. Зоны определяются по середине каждого листа. Чтобы узнать лист для объекта, используйте в выражении функцию gk_sheet.</translation>
    </message>
    <message>
        <source>Such as 10000 for 1:10,000. From 1000000 down to 500, or to 2000 for Soviet sheets.</source>
        <translation>Например, 10000 для 1:10 000. От 1000000 до 500, для советских листов — до 2000.</translation>
    </message>
    <message>
        <source>The geographic CRS whose meridians and parallels bound the sheets. Empty: the extent&apos;s own datum.</source>
        <translation>Географическая СК, меридианы и параллели которой ограничивают листы. Пусто: датум самого охвата.</translation>
    </message>
    <message>
        <source>Scale denominator</source>
        <translation>Знаменатель масштаба</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>Охват</translation>
    </message>
    <message>
        <source>Without a CRS it is in degrees on the datum.</source>
        <translation>Охват без СК задаётся в градусах на выбранном датуме.</translation>
    </message>
    <message>
        <source>Datum (unless the extent has one)</source>
        <translation>Датум (если его нет у охвата)</translation>
    </message>
    <message>
        <source>Sheet system</source>
        <translation>Разграфка</translation>
    </message>
    <message>
        <source>Both divide the same 1:1,000,000 sheets.</source>
        <translation>Обе делят одни и те же листы масштаба 1:1 000 000.</translation>
    </message>
    <message>
        <source>China, GB/T 13989</source>
        <translation>Китайская, GB/T 13989</translation>
    </message>
    <message>
        <source>Soviet</source>
        <translation>Советская</translation>
    </message>
    <message>
        <source>A polygon for each sheet, on the datum.</source>
        <translation>По полигону на каждый лист, на выбранном датуме.</translation>
    </message>
    <message>
        <source>The extent has no CRS. Set {parameter}, such as EPSG:4490.</source>
        <translation>У охвата нет СК. Задайте параметр {parameter}, например EPSG:4490.</translation>
    </message>
    <message>
        <source>That would be {count} sheets, and the limit is {limit}. Choose a smaller extent, or larger sheets.</source>
        <translation>Получилось бы листов: {count}, а предел — {limit}. Уменьшите охват или выберите листы большего размера.</translation>
    </message>
    <message>
        <source>6° zone</source>
        <translation>6° зона</translation>
    </message>
    <message>
        <source>3° zone</source>
        <translation>3° зона</translation>
    </message>
    <message>
        <source>Sheets of this scale can span several 3° zones. zone3 is that of each sheet&apos;s middle.</source>
        <translation>Листы этого масштаба могут захватывать несколько 3° зон. В zone3 указана зона середины листа.</translation>
    </message>
    <message>
        <source>A corner cannot be put on the grid, so the parcel is left out.</source>
        <translation>Одну из точек нельзя пересчитать в проекцию, поэтому участок пропущен.</translation>
    </message>
    <message>
        <source>Invalid polygon: its corners are listed as drawn, and its area means nothing. Mend it; &quot;Check validity&quot; shows where.</source>
        <translation>Некорректный полигон: его точки перечислены в порядке построения, а площадь не имеет смысла. Исправьте его; место покажет «Проверка геометрии».</translation>
    </message>
    <message>
        <source>A ring has fewer than three corners after rounding. Give more decimals.</source>
        <translation>После округления в контуре меньше трёх точек. Задайте больше знаков после запятой.</translation>
    </message>
    <message>
        <source>The layer has no CRS, and the coordinates look like degrees. Set its CRS.</source>
        <translation>У слоя нет СК, а координаты похожи на градусы. Задайте его СК.</translation>
    </message>
    <message>
        <source>Curves were replaced by chords, within 5 mm. Their ends are listed as corners.</source>
        <translation>Кривые заменены хордами с точностью 5 мм. Концы хорд перечислены как характерные точки.</translation>
    </message>
    <message>
        <source>Lengths in {grid} are over 3 m per km from those on the ground, so the sides and areas mislead. Choose a survey grid.</source>
        <translation>Длины в проекции {grid} отличаются от длин на местности более чем на 3 м на км, поэтому стороны и площади вводят в заблуждение. Выберите геодезическую проекцию.</translation>
    </message>
    <message>
        <source>The layer is drawn about the meridian {own:g}°, but parcels were computed about {other:g}°, so their coordinates and areas differ from the layer&apos;s. To keep the layer&apos;s, change {grid} or set {zone}.</source>
        <translation>Осевой меридиан слоя — {own:g}°, а участки вычислены с меридианом {other:g}°, поэтому их координаты и площади не такие, как в слое. Чтобы сохранить значения слоя, измените параметр {grid} или задайте параметр {zone}.</translation>
    </message>
    <message>
        <source>{parameter} must hold polygons. &quot;Lines to polygons&quot; makes them.</source>
        <translation>{parameter}: нужны полигоны. Их создаёт инструмент «Линии в полигоны».</translation>
    </message>
    <message>
        <source>The north-west corner is the one nearest that corner of the ring&apos;s bounding box. Holes run the other way round.</source>
        <translation>Северо-западной считается точка, ближайшая к этому углу описанного вокруг контура прямоугольника. Внутренние контуры обходятся в обратную сторону.</translation>
    </message>
    <message>
        <source>First corner</source>
        <translation>Первая точка</translation>
    </message>
    <message>
        <source>North-west, then clockwise</source>
        <translation>Северо-западная, далее по часовой стрелке</translation>
    </message>
    <message>
        <source>As drawn</source>
        <translation>В порядке построения</translation>
    </message>
    <message>
        <source>In each parcel</source>
        <translation>В пределах каждого участка</translation>
    </message>
    <message>
        <source>Through the layer; a shared corner keeps one number</source>
        <translation>Сквозная; у общей точки один номер</translation>
    </message>
    <message>
        <source>Numbering</source>
        <translation>Нумерация</translation>
    </message>
    <message>
        <source>Coordinates are rounded first, and all else is computed from the rounded ones.</source>
        <translation>Сначала округляются координаты, а всё остальное вычисляется по округлённым.</translation>
    </message>
    <message>
        <source>Transverse Mercator</source>
        <translation>Поперечная проекция Меркатора</translation>
    </message>
    <message>
        <source>Lambert conformal conic, one parallel</source>
        <translation>Равноугольная коническая Ламберта, одна параллель</translation>
    </message>
    <message>
        <source>Hotine oblique Mercator, variant B (false origin at the centre)</source>
        <translation>Косая Меркатора (Хотина), вариант B (смещение начала задано в центре)</translation>
    </message>
    <message>
        <source>Oblique stereographic</source>
        <translation>Косая стереографическая</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>Проекция</translation>
    </message>
    <message>
        <source>Longitude of origin (central meridian)</source>
        <translation>Долгота начала отсчёта (осевой меридиан)</translation>
    </message>
    <message>
        <source>from Greenwich</source>
        <translation>от Гринвича</translation>
    </message>
    <message>
        <source>Latitude of origin</source>
        <translation>Широта начала отсчёта</translation>
    </message>
    <message>
        <source>Azimuth of the central line</source>
        <translation>Азимут осевой линии</translation>
    </message>
    <message>
        <source>Rectified grid angle</source>
        <translation>Угол разворота координатной сетки</translation>
    </message>
    <message>
        <source>Base grid</source>
        <translation>Базовая проекция</translation>
    </message>
    <message>
        <source>Centre in the base grid (m)</source>
        <translation>Центр в базовой проекции (м)</translation>
    </message>
    <message>
        <source>Centre in the local grid (m)</source>
        <translation>Центр в местной СК (м)</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Формула</translation>
    </message>
    <message>
        <source>A complex polynomial of degree {degree}; the CRS holds it.</source>
        <translation>Комплексный полином степени {degree}; он записан в СК.</translation>
    </message>
    <message>
        <source>Rotation (degrees)</source>
        <translation>Поворот (градусы)</translation>
    </message>
    <message>
        <source>Ellipsoid</source>
        <translation>Эллипсоид</translation>
    </message>
    <message>
        <source>{height:.10g} m above the ellipsoid. It amounts to the scale factor above, 1 + H/R with R = {radius:.0f} m: it scales the grid, and does not enlarge the ellipsoid. Enter the scale factor or the height, never both. Prefer the scale factor, because programs differ in R.</source>
        <translation>{height:.10g} м над эллипсоидом. Она равносильна указанному выше масштабному коэффициенту, 1 + H/R при R = {radius:.0f} м: масштабируется проекция, а эллипсоид не увеличивается. Вводите либо масштабный коэффициент, либо высоту, но не то и другое сразу. Коэффициент надёжнее, так как R в программах различается.</translation>
    </message>
    <message>
        <source>Projection height</source>
        <translation>Высота поверхности относимости</translation>
    </message>
    <message>
        <source>The project&apos;s datum shift for the layer&apos;s CRS does not hold for the new CRS, so through WGS 84 they are {error} apart. Choose the same shift for it in Project Properties &gt; Transformations.</source>
        <translation>Переход между датумами, заданный в проекте для СК слоя, не действует для новой СК, поэтому при пересчёте через WGS 84 они расходятся на {error}. Выберите для неё тот же переход: Свойства проекта &gt; Трансформации.</translation>
    </message>
    <message>
        <source>The grid is of epoch {epoch:g}, which WKT cannot hold. Set it wherever you use the CRS.</source>
        <translation>Эпоха системы — {epoch:g}, а в WKT её не записать. Задавайте её везде, где используете эту СК.</translation>
    </message>
    <message>
        <source>The height jumps by {size:.0f} m, from {before:.0f} to {after:.0f} m, at {place}. {cause} The grid is fitted to this jump. Correct the heights there; if the slope is real, add vertices along it.</source>
        <translation>Скачок высоты на {size:.0f} м, с {before:.0f} до {after:.0f} м; место: {place}. {cause} Проекция подобрана с учётом этого скачка. Исправьте там высоты; если склон настоящий, добавьте на нём вершины.</translation>
    </message>
    <message>
        <source>The heights jump at {count} places. Only the largest jumps are named.</source>
        <translation>Мест со скачками высоты: {count}. Названы только самые большие скачки.</translation>
    </message>
    <message>
        <source>{x:.10g}, {y:.10g} (feature {id})</source>
        <translation>{x:.10g}, {y:.10g} (объект {id})</translation>
    </message>
    <message>
        <source>A height of 0 usually stands for a missing one.</source>
        <translation>Высота 0 обычно означает, что высоты нет.</translation>
    </message>
    <message>
        <source>One side may be in feet, and the other in metres.</source>
        <translation>Возможно, с одной стороны футы, а с другой — метры.</translation>
    </message>
    <message>
        <source>Likely causes are a mistyped height, parts from different sources, or the ground&apos;s height at a tunnel or bridge.</source>
        <translation>Вероятные причины: опечатка в высоте, части из разных источников или высота земли на месте тоннеля или моста.</translation>
    </message>
    <message>
        <source>Trying other settings…</source>
        <translation>Перебор других настроек…</translation>
    </message>
    <message>
        <source>No other setting that was tried holds the limit.</source>
        <translation>Ни одна из других опробованных настроек не укладывается в допуск.</translation>
    </message>
    <message>
        <source>For a line, &quot;Split alignment into zones&quot; makes several grids instead of one.</source>
        <translation>Для линии инструмент «Разбить трассу на зоны» создаёт несколько систем вместо одной.</translation>
    </message>
    <message>
        <source>Local grid</source>
        <translation>Местная СК</translation>
    </message>
    <message>
        <source>{first} to {last}</source>
        <translation>от {first} до {last}</translation>
    </message>
    <message>
        <source>The transverse Mercator grid that the local one is derived from and compared with. Empty: the layer&apos;s CRS if it is one, else the site&apos;s UTM zone on the layer&apos;s datum.</source>
        <translation>Поперечная проекция Меркатора, из которой выводится местная СК и с которой она сравнивается. Пусто: СК слоя, если она такая, иначе зона UTM территории на датуме слоя.</translation>
    </message>
    <message>
        <source>Empty: for the strip, the round grid and the polynomial, the base grid&apos;s coordinate modulo 100 km; for the others, what follows from a round false origin.</source>
        <translation>Пусто: для полосовой, круговой проекции и полинома — остаток от деления координаты в базовой проекции на 100 км; для остальных — значение, которое следует из круглого смещения начала.</translation>
    </message>
    <message>
        <source>The bearing of the local north axis, clockwise from the base grid&apos;s north.</source>
        <translation>Угол от севера базовой проекции до местной оси абсцисс, по часовой стрелке.</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Центр</translation>
    </message>
    <message>
        <source>The point that the grid is pinned to. Empty: a round coordinate in the site&apos;s middle.</source>
        <translation>Точка, в которой закреплена система. Пусто: круглые координаты в середине территории.</translation>
    </message>
    <message>
        <source>Local easting of the centre (m)</source>
        <translation>Местная ордината центра (м)</translation>
    </message>
    <message>
        <source>Local northing of the centre (m)</source>
        <translation>Местная абсцисса центра (м)</translation>
    </message>
    <message>
        <source>Local minimal-distortion grid</source>
        <translation>Местная СК с наименьшими искажениями</translation>
    </message>
    <message>
        <source>Designs a site grid whose distances match those on the ground, and gives it as a CRS.</source>
        <translation>Проектирует местную систему координат, в которой расстояния совпадают с расстояниями на местности, и выдаёт её как СК.</translation>
    </message>
    <message>
        <source>The input is the site: points, an alignment or an area. Give its heights: every 64 m changes lengths by 10 ppm (mm/km). The report shows what each shape reaches, so one run tells you which to choose.</source>
        <translation>Исходные данные — территория работ: точки, трасса или площадь. Задайте её высоты: каждые 64 м меняют длины на 10 ppm (мм/км). В отчёте показано, что даёт каждый вид проекции, поэтому для выбора хватит одного запуска.</translation>
    </message>
    <message>
        <source>The strip suits a north-south site, and the round grid a compact one. The best Gauss-Krüger has its own central meridian and projection height. The best standard projection can be typed into any GNSS controller. The fitted polynomial also follows the slope of the terrain, and the corridor the ups and downs of a whole railway.</source>
        <translation>Полосовая проекция подходит для территории, вытянутой с севера на юг, круговая — для компактной. У лучшей проекции Гаусса — Крюгера свои осевой меридиан и высота поверхности относимости. Лучшую стандартную проекцию можно ввести в любой ГНСС-контроллер. Подобранный полином учитывает ещё и уклон местности, а коридор — подъёмы и спуски целой железной дороги.</translation>
    </message>
    <message>
        <source>To put later surveys on the same grid, reproject them to the saved CRS. Running this tool on other features designs another grid.</source>
        <translation>Чтобы перевести последующие съёмки в ту же систему, перепроецируйте их в сохранённую СК. Запуск этого инструмента на других объектах создаст другую систему.</translation>
    </message>
    <message>
        <source>A worse distortion gives a warning. Usual limits: 25 for city and road surveys, 20 for low-distortion projections, 10 for high-speed rail.</source>
        <translation>При большем искажении выдаётся предупреждение. Обычные допуски: 25 для городских и дорожных съёмок, 20 для проекций с малыми искажениями, 10 для высокоскоростных железных дорог.</translation>
    </message>
    <message>
        <source>The first two are pinned to a centre; the others are fitted to the site.</source>
        <translation>Первые две закрепляются в центре; остальные подбираются под территорию.</translation>
    </message>
    <message>
        <source>Smallest worst distortion</source>
        <translation>Минимум наибольшего искажения</translation>
    </message>
    <message>
        <source>Least squares: smallest RMS</source>
        <translation>Наименьшие квадраты: минимум СКО</translation>
    </message>
    <message>
        <source>On rough ground one peak sets the worst distortion; least squares serves most of the site better.</source>
        <translation>На пересечённой местности наибольшее искажение определяет одна вершина; для большей части территории лучше метод наименьших квадратов.</translation>
    </message>
    <message>
        <source>How much each feature counts in least squares and in the RMS, times its length or area. A weight of 0 leaves it out of either fit.</source>
        <translation>Вес объекта в методе наименьших квадратов и в СКО; умножается на его длину или площадь. Вес 0 исключает объект из подбора при любом критерии.</translation>
    </message>
    <message>
        <source>For the corridor grid: how far either side of the line it must hold, with twice the track&apos;s distortion.</source>
        <translation>Для коридора: на каком расстоянии по обе стороны от линии проекция должна работать, с искажением вдвое больше, чем на оси пути.</translation>
    </message>
    <message>
        <source>The grid&apos;s definition as WKT, for colleagues and other programs.</source>
        <translation>Описание системы в WKT, для коллег и других программ.</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Территория работ</translation>
    </message>
    <message>
        <source>Points, lines or polygons that cover the site.</source>
        <translation>Точки, линии или полигоны, покрывающие территорию.</translation>
    </message>
    <message>
        <source>Kind of grid</source>
        <translation>Вид проекции</translation>
    </message>
    <message>
        <source>Aim of the fit</source>
        <translation>Критерий подбора</translation>
    </message>
    <message>
        <source>Largest allowed distortion (ppm = mm/km)</source>
        <translation>Допустимое искажение длин (ppm = мм/км)</translation>
    </message>
    <message>
        <source>Name of the grid</source>
        <translation>Название системы</translation>
    </message>
    <message>
        <source>The name that its CRS gets.</source>
        <translation>Название, которое получит её СК.</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Веса</translation>
    </message>
    <message>
        <source>Corridor either side (m)</source>
        <translation>Коридор в каждую сторону (м)</translation>
    </message>
    <message>
        <source>With local coordinates</source>
        <translation>С местными координатами</translation>
    </message>
    <message>
        <source>Pass or fail, a map of the distortion, and the grid&apos;s definition, in one file.</source>
        <translation>Заключение, карта искажений и описание системы в одном файле.</translation>
    </message>
    <message>
        <source>CRS file</source>
        <translation>Файл СК</translation>
    </message>
    <message>
        <source>The grid&apos;s CRS, as WKT</source>
        <translation>СК в формате WKT</translation>
    </message>
    <message>
        <source>Worst distortion (ppm)</source>
        <translation>Наибольшее искажение (ppm)</translation>
    </message>
    <message>
        <source>RMS of the distortion (ppm)</source>
        <translation>СКО искажения (ppm)</translation>
    </message>
    <message>
        <source>Share of the site within the limit (0 to 1)</source>
        <translation>Доля территории в допуске (от 0 до 1)</translation>
    </message>
    <message>
        <source>Local northing (m)</source>
        <translation>Местная абсцисса (м)</translation>
    </message>
    <message>
        <source>Local easting (m)</source>
        <translation>Местная ордината (м)</translation>
    </message>
    <message>
        <source>Distortion (mm/km)</source>
        <translation>Искажение длин (мм/км)</translation>
    </message>
    <message>
        <source>Worst distortion on the feature (mm/km)</source>
        <translation>Наибольшее искажение на объекте (мм/км)</translation>
    </message>
    <message>
        <source>A Gauss-Krüger grid cannot be turned. Set {parameter} to 0, or choose another shape.</source>
        <translation>Проекцию Гаусса — Крюгера повернуть нельзя. Задайте в параметре {parameter} 0 или выберите другой вид проекции.</translation>
    </message>
    <message>
        <source>{parameter} is not used: this kind of grid is not fitted.</source>
        <translation>Параметр {parameter} не используется: проекция этого вида не подбирается.</translation>
    </message>
    <message>
        <source>A corridor is checked at these points only, not between them. &quot;Points to path&quot; makes a line.</source>
        <translation>Коридор проверяется только в этих точках, но не между ними. Линию создаёт инструмент «Точки в контур».</translation>
    </message>
    <message>
        <source>Some versions of QGIS show ? for the letters of a CRS&apos;s name that are not ASCII.</source>
        <translation>Некоторые версии QGIS показывают в названии СК знак ? вместо букв, не входящих в ASCII.</translation>
    </message>
    <message>
        <source>{parameter}: a .prj file cannot hold all of this CRS, so QGIS may place its data {error} off. Prefer a .wkt file.</source>
        <translation>{parameter}: файл .prj не вмещает эту СК полностью, поэтому QGIS может разместить данные со сдвигом {error}. Лучше выбрать файл .wkt.</translation>
    </message>
    <message>
        <source>{parameter} is on another datum than the layer. The local grid will be on {datum}.</source>
        <translation>{parameter}: датум не тот, что у слоя. Местная СК будет на датуме {datum}.</translation>
    </message>
    <message>
        <source>{parameter} may be 100 km at most.</source>
        <translation>{parameter}: допускается не более 100 км.</translation>
    </message>
    <message>
        <source>The site is too far from the central meridian of {grid}. Choose a nearer {parameter}.</source>
        <translation>Территория слишком далеко от осевого меридиана проекции {grid}. Выберите в параметре {parameter} более близкую.</translation>
    </message>
    <message>
        <source>{parameter} is far from the site. Give it as easting,northing with its CRS, or pick it on the map.</source>
        <translation>{parameter}: точка далеко от территории. Задайте её в порядке «восток,север» вместе с СК или укажите на карте.</translation>
    </message>
    <message>
        <source>Local easting (km)</source>
        <translation>Местная ордината (км)</translation>
    </message>
    <message>
        <source>Local northing (km)</source>
        <translation>Местная абсцисса (км)</translation>
    </message>
    <message>
        <source>Map of the distortion</source>
        <translation>Карта искажений</translation>
    </message>
    <message>
        <source>Before: {grid}</source>
        <translation>До: {grid}</translation>
    </message>
    <message>
        <source>After: this grid</source>
        <translation>После: эта система</translation>
    </message>
    <message>
        <source>Within the limit</source>
        <translation>В допуске</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>До и после</translation>
    </message>
    <message>
        <source>Design of a local grid</source>
        <translation>Проект местной системы координат</translation>
    </message>
    <message>
        <source>Enter these positions, on the grid&apos;s datum and from Greenwich, to prove a controller&apos;s set-up.</source>
        <translation>Чтобы проверить настройку контроллера, введите эти координаты (на датуме системы, долготы от Гринвича).</translation>
    </message>
    <message>
        <source>Past the limit</source>
        <translation>Вне допуска</translation>
    </message>
    <message>
        <source>Beside the line</source>
        <translation>В стороне от линии</translation>
    </message>
    <message>
        <source>What each kind of grid reaches</source>
        <translation>Что даёт каждый вид проекции</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Описание системы</translation>
    </message>
    <message>
        <source>Check points</source>
        <translation>Контрольные пункты</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Минимум</translation>
    </message>
    <message>
        <source>Greatest</source>
        <translation>Максимум</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>Худшее</translation>
    </message>
    <message>
        <source>Mean (ppm)</source>
        <translation>Среднее (ppm)</translation>
    </message>
    <message>
        <source>RMS (ppm)</source>
        <translation>СКО (ppm)</translation>
    </message>
    <message>
        <source>Distortion is how much longer a distance is in the grid than level on the ground. It was computed at {count} points, with ellipsoidal heights from {lowest:.0f} to {highest:.0f} m.</source>
        <translation>Искажение показывает, насколько расстояние в проекции длиннее горизонтального проложения на местности. Оно вычислено в точках (их число: {count}) с геодезическими высотами от {lowest:.0f} до {highest:.0f} м.</translation>
    </message>
    <message>
        <source>Along the line</source>
        <translation>Вдоль линии</translation>
    </message>
    <message>
        <source>The same grid as a standard projection</source>
        <translation>Та же система как стандартная проекция</translation>
    </message>
    <message>
        <source>To put a later survey on this grid, paste the WKT below into Settings &gt; Custom Projections in QGIS and reproject to it. At the site, that gives this grid&apos;s coordinates within {error}.</source>
        <translation>Чтобы перевести последующую съёмку в эту систему, вставьте приведённый ниже WKT в QGIS в раздел Установки &gt; Пользовательские проекции и перепроецируйте её в эту СК. На территории работ это даёт координаты этой системы с точностью {error}.</translation>
    </message>
    <message>
        <source>The grid as a CRS</source>
        <translation>Система в виде СК</translation>
    </message>
    <message>
        <source>(not turned)</source>
        <translation>(без поворота)</translation>
    </message>
    <message>
        <source>From km</source>
        <translation>От км</translation>
    </message>
    <message>
        <source>To km</source>
        <translation>До км</translation>
    </message>
    <message>
        <source>The worst {shown} of {count}.</source>
        <translation>Показаны худшие: {shown} из {count}.</translation>
    </message>
    <message>
        <source>The site was checked at every vertex, and about every {step:.0f} m along lines and inside polygons.</source>
        <translation>Территория проверена в каждой вершине, а вдоль линий и внутри полигонов — примерно через {step:.0f} м.</translation>
    </message>
    <message>
        <source>The weight is empty, negative or no number, so the feature was checked but not fitted to.</source>
        <translation>Вес пуст, отрицателен или не является числом, поэтому объект проверен, но в подборе не участвовал.</translation>
    </message>
    <message>
        <source>Wholly or partly left out of the design, for want of a height or a valid position. The distortion there is unknown. Complete the heights, or give one height for all.</source>
        <translation>Полностью или частично не учтено в проекте: нет высоты или пригодных координат. Искажение там неизвестно. Дополните высоты или задайте одну высоту для всех.</translation>
    </message>
    <message>
        <source>{name} (id {id})</source>
        <translation>{name} (объект {id})</translation>
    </message>
    <message>
        <source>Strip (Kristensen)</source>
        <translation>Полосовая (Кристенсен)</translation>
    </message>
    <message>
        <source>Round (Kristensen)</source>
        <translation>Круговая (Кристенсен)</translation>
    </message>
    <message>
        <source>Best Gauss-Krüger: own meridian and projection height</source>
        <translation>Лучшая ГК: свои меридиан и высота</translation>
    </message>
    <message>
        <source>Best standard projection</source>
        <translation>Лучшая стандартная проекция</translation>
    </message>
    <message>
        <source>Fitted polynomial</source>
        <translation>Подобранный полином</translation>
    </message>
    <message>
        <source>Corridor: one grid for a whole line</source>
        <translation>Коридор: одна система на всю линию</translation>
    </message>
    <message>
        <source>The worst distortion on the site is {worst} ppm (mm/km), within the limit of {limit:g}.</source>
        <translation>Наибольшее искажение на территории — {worst} ppm (мм/км), в пределах допуска {limit:g}.</translation>
    </message>
    <message>
        <source>The worst distortion on the site is {worst} ppm (mm/km), which exceeds the limit of {limit:g}.</source>
        <translation>Наибольшее искажение на территории — {worst} ppm (мм/км), что превышает допуск {limit:g}.</translation>
    </message>
    <message>
        <source>The places past the limit have the weight 0.</source>
        <translation>У мест, выходящих за допуск, вес 0.</translation>
    </message>
    <message>
        <source>The site is too large or too steep for this grid.</source>
        <translation>Для этой проекции территория слишком велика или слишком крута.</translation>
    </message>
    <message>
        <source>The RMS is {rms:.2f} ppm, and {share:g} % of the site is within the limit.</source>
        <translation>СКО — {rms:.2f} ppm; в допуске {share:g} % территории.</translation>
    </message>
    <message>
        <source>Part of the site has no height or no position, and could not be checked.</source>
        <translation>У части территории нет высот или координат, и проверить её не удалось.</translation>
    </message>
    <message>
        <source>But the input is in doubt: see the warnings.</source>
        <translation>Но исходные данные сомнительны: см. предупреждения.</translation>
    </message>
    <message>
        <source>The grid could not be made a CRS.</source>
        <translation>Представить систему в виде СК не удалось.</translation>
    </message>
    <message>
        <source>unusable</source>
        <translation>непригодна</translation>
    </message>
    <message>
        <source>Beside the line, at the track&apos;s height, the worst distortion is: {steps}. Do not use the grid far from it.</source>
        <translation>Наибольшее искажение в стороне от линии, на высоте пути: {steps}. Не применяйте систему вдали от линии.</translation>
    </message>
    <message>
        <source>Its CRS works to at least {distance} from the line. Far from it, the CRS gives no coordinates.</source>
        <translation>Её СК работает на удалении не менее {distance} от линии. Вдали от линии СК не даёт координат.</translation>
    </message>
    <message>
        <source>No CRS is handed over: with the best one QGIS is {error} from the fields. Trust the fields.</source>
        <translation>СК не выдаётся: даже с лучшей из них QGIS расходится со значениями полей на {error}. Верны значения полей.</translation>
    </message>
    <message>
        <source>No standard projection is within 1 mm of this grid, so its CRS is a PROJ pipeline. It works in QGIS and in a GeoPackage, but not in a shapefile, in CAD or in a GNSS controller. For those choose &quot;Best standard projection&quot;.</source>
        <translation>Ни одна стандартная проекция не совпадает с этой системой до 1 мм, поэтому её СК — конвейер PROJ. Она работает в QGIS и в GeoPackage, но не в шейп-файле, САПР или ГНСС-контроллере. Для них выберите вариант «Лучшая стандартная проекция».</translation>
    </message>
    <message>
        <source>To follow the slope, this grid has its central line far from the site, and a projection height of {height:.0f} m. Few offices would accept that. The plain alternative, a centred Gauss-Krüger grid on the meridian {meridian:.10g}° with a projection height of {plain:g} m (scale factor {scale:.10g}), holds {worst:.1f} ppm.</source>
        <translation>Чтобы учесть уклон, осевая линия этой системы вынесена далеко от территории, а высота поверхности относимости равна {height:.0f} м. Мало какое ведомство это примет. Простая замена — проекция Гаусса — Крюгера с осевым меридианом {meridian:.10g}° посередине территории и высотой поверхности относимости {plain:g} м (масштабный коэффициент {scale:.10g}) — обеспечивает {worst:.1f} ppm.</translation>
    </message>
    <message>
        <source>&quot;Local easting of the centre&quot; (ORIGIN_EAST)</source>
        <translation>«Местная ордината центра» (ORIGIN_EAST)</translation>
    </message>
    <message>
        <source>&quot;Local northing of the centre&quot; (ORIGIN_NORTH)</source>
        <translation>«Местная абсцисса центра» (ORIGIN_NORTH)</translation>
    </message>
    <message>
        <source>The grid has negative coordinates on the site, which many instruments refuse. Set {parameters} large enough.</source>
        <translation>На территории получаются отрицательные координаты, которые многие приборы не принимают. Задайте достаточно большие значения: {parameters}.</translation>
    </message>
    <message>
        <source>At the corridor&apos;s edge the distortion is {worst} ppm, over twice the limit.</source>
        <translation>На краю коридора искажение равно {worst} ppm — больше удвоенного допуска.</translation>
    </message>
    <message>
        <source>There is no line: it needs two points or more.</source>
        <translation>Линии нет: для неё нужны хотя бы две точки.</translation>
    </message>
    <message>
        <source>The line has more than {limit} vertices. Simplify it first.</source>
        <translation>Число вершин линии больше {limit}. Сначала упростите её.</translation>
    </message>
    <message>
        <source>The line is over 6000 km long. Check the layer&apos;s CRS and the points&apos; order, or divide it.</source>
        <translation>Линия длиннее 6000 км. Проверьте СК слоя и порядок точек или разделите её.</translation>
    </message>
    <message>
        <source>Heights are missing from km {first:.2f} to {last:.2f}, at least in places. Complete them.</source>
        <translation>От км {first:.2f} до км {last:.2f} нет высот, по крайней мере местами. Дополните их.</translation>
    </message>
    <message>
        <source>&quot;Local minimal-distortion grid&quot; shows how near one grid comes, and where it fails.</source>
        <translation>Инструмент «Местная СК с наименьшими искажениями» покажет, чего можно добиться одной системой и где она выходит за допуск.</translation>
    </message>
    <message>
        <source>Split alignment into zones</source>
        <translation>Разбить трассу на зоны</translation>
    </message>
    <message>
        <source>Cuts a railway or road into the fewest zones that each hold a limit of distortion.</source>
        <translation>Делит железную или автомобильную дорогу на наименьшее число зон, в каждой из которых искажение длин не выходит за допуск.</translation>
    </message>
    <message>
        <source>Each zone gets its own central meridian and projection height, or its own standard projection, as a CRS. Give the track&apos;s heights. The line may be in several pieces, drawn in any direction, but must have no branch or gap.</source>
        <translation>Каждая зона получает СК со своим осевым меридианом и высотой поверхности относимости или со своей стандартной проекцией. Задайте высоты пути. Линия может состоять из нескольких частей любого направления, но без ответвлений и разрывов.</translation>
    </message>
    <message>
        <source>For one seamless grid instead, use the corridor of &quot;Local minimal-distortion grid&quot;.</source>
        <translation>Если нужна одна система без стыков, выберите коридор в инструменте «Местная СК с наименьшими искажениями».</translation>
    </message>
    <message>
        <source>Gauss-Krüger: own meridian and projection height</source>
        <translation>Гаусса — Крюгера: свои меридиан и высота</translation>
    </message>
    <message>
        <source>Standard projections need about half as many zones, but not every office takes them.</source>
        <translation>Со стандартными проекциями зон нужно примерно вдвое меньше, но их принимает не каждое ведомство.</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>Трасса</translation>
    </message>
    <message>
        <source>Lines, or points in their order along the route.</source>
        <translation>Линии или точки по порядку вдоль трассы.</translation>
    </message>
    <message>
        <source>High-speed rail allows 10, and roads 25.</source>
        <translation>Для высокоскоростных железных дорог допускается 10, для автомобильных — 25.</translation>
    </message>
    <message>
        <source>Kind of zone</source>
        <translation>Вид зон</translation>
    </message>
    <message>
        <source>Overlap (m)</source>
        <translation>Перекрытие (м)</translation>
    </message>
    <message>
        <source>The length that neighbouring zones share. Both hold the limit there.</source>
        <translation>Длина общего участка соседних зон. На нём обе укладываются в допуск.</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Зоны</translation>
    </message>
    <message>
        <source>A line for each zone, with its chainage and its CRS.</source>
        <translation>По линии на каждую зону, с её пикетажем и СК.</translation>
    </message>
    <message>
        <source>The zones, their distortion and definitions, and tie points in both neighbours.</source>
        <translation>Зоны, их искажения и описания, а также связующие точки в обеих соседних зонах.</translation>
    </message>
    <message>
        <source>Number of zones</source>
        <translation>Число зон</translation>
    </message>
    <message>
        <source>{parameter} must hold lines, or points in their order.</source>
        <translation>{parameter}: нужны линии или точки, идущие по порядку.</translation>
    </message>
    <message>
        <source>{parameter} cannot be negative.</source>
        <translation>{parameter}: значение не может быть отрицательным.</translation>
    </message>
    <message>
        <source>No heights were given, so the zones hold the limit at height 0 only. Give the track&apos;s heights.</source>
        <translation>Высоты не заданы, поэтому зоны укладываются в допуск только на высоте 0. Задайте высоты пути.</translation>
    </message>
    <message>
        <source>The line turns back on itself at km {km:.2f}. Check for a duplicate, or the points&apos; order.</source>
        <translation>На км {km:.2f} линия поворачивает назад по самой себе. Проверьте, нет ли дубликата и верен ли порядок точек.</translation>
    </message>
    <message>
        <source>To follow the slope, zone {number} has its central line far aside, and a projection height of {height:.0f} m. Few offices would accept that.</source>
        <translation>Чтобы учесть уклон, осевая линия зоны {number} вынесена далеко в сторону, а высота поверхности относимости равна {height:.0f} м. Мало какое ведомство это примет.</translation>
    </message>
    <message>
        <source>Zone {number}, km {start:g} to {end:g}</source>
        <translation>Зона {number}, от км {start:g} до км {end:g}</translation>
    </message>
    <message>
        <source>{name} has no CRS: QGIS is {error} from it. Use the parameters in the report.</source>
        <translation>{name}: СК нет, так как QGIS даёт расхождение {error}. Используйте параметры из отчёта.</translation>
    </message>
    <message>
        <source>Projection height (m)</source>
        <translation>Высота поверхности относимости (м)</translation>
    </message>
    <message>
        <source>This format&apos;s fields are too short for a CRS, so crs_wkt is empty. Write a GeoPackage, or see the report.</source>
        <translation>Поля этого формата слишком коротки для СК, поэтому поле crs_wkt пусто. Сохраните в GeoPackage или см. отчёт.</translation>
    </message>
    <message>
        <source>even zones</source>
        <translation>чётные зоны</translation>
    </message>
    <message>
        <source>odd zones</source>
        <translation>нечётные зоны</translation>
    </message>
    <message>
        <source>{count} zone(s) along {km:.1f} km. The worst distortion is {worst} ppm (mm/km), with a limit of {limit:g}.</source>
        <translation>Зон: {count} на {km:.1f} км. Наибольшее искажение — {worst} ppm (мм/км) при допуске {limit:g}.</translation>
    </message>
    <message>
        <source>The same points on the line in both neighbouring zones. Stake them out in each, to check the change of zone.</source>
        <translation>Одни и те же точки линии в обеих соседних зонах. Вынесите их в натуру в каждой, чтобы проверить переход из зоны в зону.</translation>
    </message>
    <message>
        <source>Zones of an alignment</source>
        <translation>Зоны трассы</translation>
    </message>
    <message>
        <source>Longitudes count from Greenwich.</source>
        <translation>Долготы отсчитываются от Гринвича.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Карта</translation>
    </message>
    <message>
        <source>Tie points</source>
        <translation>Связующие точки</translation>
    </message>
    <message>
        <source>These heights stand far apart from all the others, and pull the grid towards them: {points}. Check them.</source>
        <translation>Эти высоты резко отличаются от всех остальных и смещают подбор проекции в свою сторону: {points}. Проверьте их.</translation>
    </message>
    <message>
        <source>This was tried, and holds the limit: {settings}.</source>
        <translation>Этот вариант опробован и укладывается в допуск: {settings}.</translation>
    </message>
    <message>
        <source>If the job allows a higher limit, this one is met: {setting}.</source>
        <translation>Если работа позволяет увеличить допуск, выдерживается такой: {setting}.</translation>
    </message>
    <message>
        <source>Apply transformation</source>
        <translation>Применить преобразование</translation>
    </message>
    <message>
        <source>Takes a layer, or a table of coordinates, through a transformation file.</source>
        <translation>Пересчитывает слой или таблицу координат по файлу преобразования.</translation>
    </message>
    <message>
        <source>Every vertex is moved; curves, M values and attributes stay. Z changes only if the transformation has heights. A layer in another CRS on the source&apos;s datum is reprojected first, and one on another datum is refused. Features well outside the common points get a warning.</source>
        <translation>Сдвигается каждая вершина; кривые, значения M и атрибуты сохраняются. Z меняется, только если преобразование включает высоты. Слой в другой СК на датуме исходной системы сначала перепроецируется, а слой на другом датуме отклоняется. Для объектов далеко за пределами общих пунктов выдаётся предупреждение.</translation>
    </message>
    <message>
        <source>With coordinate fields the geometry stays, and new_north, new_east and new_height are added.</source>
        <translation>Если заданы поля координат, геометрия не меняется, а добавляются поля new_north, new_east и new_height.</translation>
    </message>
    <message>
        <source>In the system that the transformation starts from. Empty: the geometries are transformed.</source>
        <translation>В системе, из которой ведёт преобразование. Пусто: преобразуются геометрии.</translation>
    </message>
    <message>
        <source>Points get new_north, new_east and new_height. Their old fields stay as they were.</source>
        <translation>Точки получают поля new_north, new_east и new_height. Прежние поля не меняются.</translation>
    </message>
    <message>
        <source>Any vector layer or table.</source>
        <translation>Любой векторный слой или таблица.</translation>
    </message>
    <message>
        <source>From &quot;Fit transformation&quot;, &quot;Seven parameters&quot; or &quot;Four parameters&quot;.</source>
        <translation>Из инструмента «Подобрать преобразование», «Семь параметров» или «Четыре параметра».</translation>
    </message>
    <message>
        <source>Backwards, from target to source</source>
        <translation>Обратно: из целевой системы в исходную</translation>
    </message>
    <message>
        <source>The exact inverse of the transformation.</source>
        <translation>Строго обратное преобразование.</translation>
    </message>
    <message>
        <source>With coordinate fields: each row&apos;s height, or its geocentric Z.</source>
        <translation>Вместе с полями координат: высота каждой строки или её геоцентрическая Z.</translation>
    </message>
    <message>
        <source>Add the new coordinates as fields</source>
        <translation>Добавить новые координаты как поля</translation>
    </message>
    <message>
        <source>Transformed</source>
        <translation>Результат преобразования</translation>
    </message>
    <message>
        <source>The features in the target system.</source>
        <translation>Объекты в целевой системе.</translation>
    </message>
    <message>
        <source>{parameter} goes with the northing and easting fields. For geometries, leave it empty: Z is used.</source>
        <translation>Параметр {parameter} задаётся вместе с полями абсциссы и ординаты. Для геометрий оставьте его пустым: используется Z.</translation>
    </message>
    <message>
        <source>The northing or easting is empty, or not a number, so no result.</source>
        <translation>Абсцисса или ордината пуста или не является числом, результата нет.</translation>
    </message>
    <message>
        <source>The layer has no Z, so the geocentric coordinates are those of points without their true heights.</source>
        <translation>В слое нет Z, поэтому геоцентрические координаты получены без учёта действительных высот точек.</translation>
    </message>
    <message>
        <source>The transformation changes heights, but the layer has no Z, and its field height stays as it was. To transform that field, first make it the Z with &quot;Set Z value&quot;.</source>
        <translation>Преобразование меняет высоты, но в слое нет Z, и его поле height осталось прежним. Чтобы преобразовать это поле, сначала перенесите его в Z инструментом «Установить значение Z».</translation>
    </message>
    <message>
        <source>The coordinates are impossible in the layer&apos;s CRS, so no result. Check the CRS and the axes.</source>
        <translation>Такие координаты невозможны в СК слоя, результата нет. Проверьте СК и оси.</translation>
    </message>
    <message>
        <source>Z is 0 throughout, as in a drawing without heights, but it was transformed like a true height. Do not use these heights; or remove them first, with &quot;Drop M/Z values&quot;.</source>
        <translation>Z везде равно 0, как в чертеже без высот, но преобразовано как настоящая высота. Не пользуйтесь этими высотами или сначала удалите их инструментом «Отбросить значения M/Z».</translation>
    </message>
    <message>
        <source>This transformation does not keep circles round, but arcs stay arcs: between their vertices they are over 1 mm off. First turn them into lines, with &quot;Segmentize by maximum distance&quot;.</source>
        <translation>Это преобразование искажает окружности, а дуги остаются дугами: между вершинами их ошибка больше 1 мм. Сначала замените их ломаными инструментом «Аппроксимировать кривые хордами сегментов заданной высоты».</translation>
    </message>
    <message>
        <source>New height</source>
        <translation>Новая высота</translation>
    </message>
    <message>
        <source>Transformation as a CRS</source>
        <translation>Преобразование как СК</translation>
    </message>
    <message>
        <source>Makes a CRS for the old coordinates, with which QGIS transforms them on the fly.</source>
        <translation>Создаёт СК для старых координат, с которой QGIS преобразует их на лету.</translation>
    </message>
    <message>
        <source>Give it to old layers and rasters, and they are drawn in the right place in any project. Their files stay as they are, and so do their heights. If one side is a site system, the CRS is for that side.</source>
        <translation>Назначьте её старым слоям и растрам, и в любом проекте они окажутся на своём месте. Их файлы и высоты не меняются. Если одна из систем условная, СК создаётся для неё.</translation>
    </message>
    <message>
        <source>Spread residuals need a grid file, which goes into your QGIS profile. A colleague gets the same one by running this tool on the same transformation file.</source>
        <translation>Для распределённых невязок нужен файл сетки; он помещается в ваш профиль QGIS. Коллега получит такой же, запустив этот инструмент с тем же файлом преобразования.</translation>
    </message>
    <message>
        <source>Layers to give it to</source>
        <translation>Слои, которым её назначить</translation>
    </message>
    <message>
        <source>For a transformation that was made from the new coordinates to the old ones.</source>
        <translation>Для преобразования, составленного от новых координат к старым.</translation>
    </message>
    <message>
        <source>Name of the CRS</source>
        <translation>Название СК</translation>
    </message>
    <message>
        <source>Empty: the name of the transformation file.</source>
        <translation>Пусто: имя файла преобразования.</translation>
    </message>
    <message>
        <source>Layers in the old coordinates. Their CRS changes in this project only.</source>
        <translation>Слои в старых координатах. Их СК меняется только в этом проекте.</translation>
    </message>
    <message>
        <source>For the target&apos;s coordinates</source>
        <translation>Для координат целевой системы</translation>
    </message>
    <message>
        <source>The grid file that it needs</source>
        <translation>Нужный ей файл сетки</translation>
    </message>
    <message>
        <source>{file} joins {source} and {target}. A CRS needs one side that has a place on the Earth, and another that can be drawn. Use &quot;Apply transformation&quot;.</source>
        <translation>{file} связывает {source} и {target}. Для СК нужно, чтобы одна система была привязана к Земле, а другую можно было отобразить. Используйте «Применить преобразование».</translation>
    </message>
    <message>
        <source>QGIS cannot follow this transformation to 1 mm as a CRS (it is {error} off). Use &quot;Apply transformation&quot;.</source>
        <translation>QGIS не может воспроизвести это преобразование в виде СК с точностью 1 мм (расхождение {error}). Используйте «Применить преобразование».</translation>
    </message>
    <message>
        <source>The CRS is for coordinates in {old}, and leads to {new}. QGIS follows the transformation to {error}.</source>
        <translation>СК предназначена для координат в системе «{old}» и ведёт в систему «{new}». QGIS воспроизводит преобразование с точностью {error}.</translation>
    </message>
    <message>
        <source>It holds around the common points. QGIS cannot warn of a layer far from them.</source>
        <translation>Она верна в районе общих пунктов. Предупредить, что слой далеко от них, QGIS не может.</translation>
    </message>
    <message>
        <source>A project or a GeoPackage can store this CRS. A shapefile cannot.</source>
        <translation>Эту СК можно хранить в проекте или в GeoPackage, но не в шейп-файле.</translation>
    </message>
    <message>
        <source>This CRS needs the grid file {path}. Keep it. On another computer, run this tool once on the same transformation file, or copy the grid file into the folder proj of the QGIS profile.</source>
        <translation>Этой СК нужен файл сетки {path}. Не удаляйте его. На другом компьютере один раз запустите этот инструмент с тем же файлом преобразования или скопируйте файл сетки в папку proj профиля QGIS.</translation>
    </message>
    <message>
        <source>The layer {layer} now has this CRS.</source>
        <translation>Слою {layer} назначена эта СК.</translation>
    </message>
    <message>
        <source>{parameter}: {layer} is not in the project, and its file is never changed. Open it first.</source>
        <translation>{parameter}: слоя {layer} нет в проекте, а его файл никогда не изменяется. Сначала откройте слой.</translation>
    </message>
    <message>
        <source>{parameter}: {layer} has no geometry. Leave it out.</source>
        <translation>{parameter}: у слоя {layer} нет геометрии. Исключите его.</translation>
    </message>
    <message>
        <source>{parameter}: {layer} is in {crs}, but the new CRS is for coordinates in {old}. Leave the layer out, or first set its true CRS.</source>
        <translation>{parameter}: слой {layer} дан в {crs}, а новая СК предназначена для координат в системе «{old}». Исключите слой или сначала задайте его настоящую СК.</translation>
    </message>
    <message>
        <source>{layer} had the CRS {crs}. Its coordinates are now taken to be in {old}.</source>
        <translation>У слоя {layer} была СК {crs}. Теперь считается, что его координаты даны в системе «{old}».</translation>
    </message>
    <message>
        <source>{layer} reaches well outside the common points of the transformation, where its error is unknown and can grow fast. Check the layer&apos;s coordinates, or fit again with points around it.</source>
        <translation>Слой {layer} выходит далеко за пределы общих пунктов преобразования, где ошибка неизвестна и может быстро расти. Проверьте координаты слоя или повторите подбор по пунктам вокруг него.</translation>
    </message>
    <message>
        <source>The spread residuals change too fast for a grid that holds 1 mm. Look for a blunder among close common points, or use &quot;Apply transformation&quot;.</source>
        <translation>Распределённые невязки меняются слишком быстро, чтобы сетка обеспечила 1 мм. Поищите грубую ошибку среди близких общих пунктов или используйте «Применить преобразование».</translation>
    </message>
    <message>
        <source>The geoid grid &quot;{name}&quot; changes the heights by {least:+.3f} to {most:+.3f} m.</source>
        <translation>Сетка геоида «{name}» меняет высоты на величину от {least:+.3f} до {most:+.3f} м.</translation>
    </message>
    <message>
        <source>The layer has no CRS on the Earth, so its place in the geoid grid is not known. Set its CRS; or, for a site system, first take it to a grid with &quot;Apply transformation&quot;.</source>
        <translation>У слоя нет СК, привязанной к Земле, поэтому его место на сетке геоида неизвестно. Задайте его СК, а условную систему сначала переведите в проекцию инструментом «Применить преобразование».</translation>
    </message>
    <message>
        <source>The layer is geocentric, so its Z is not a height. First take it to a geographic or projected CRS, with &quot;Seven parameters&quot; and &quot;Apply transformation&quot;.</source>
        <translation>Слой геоцентрический, поэтому его Z — не высота. Сначала переведите его в географическую или спроецированную СК инструментами «Семь параметров» и «Применить преобразование».</translation>
    </message>
    <message>
        <source>Convert heights with a geoid</source>
        <translation>Пересчитать высоты по геоиду</translation>
    </message>
    <message>
        <source>Turns the ellipsoidal heights of GNSS into levelled heights, or back, with a geoid grid.</source>
        <translation>Переводит геодезические высоты ГНСС в нормальные или обратно по сетке геоида.</translation>
    </message>
    <message>
        <source>The Z of every vertex is converted; positions, curves, M values and attributes stay. A feature that is not wholly inside the grid loses its heights, and gets a warning.</source>
        <translation>Пересчитывается Z каждой вершины; плановое положение, кривые, значения M и атрибуты сохраняются. Объект, не лежащий целиком внутри сетки, теряет высоты, и выдаётся предупреждение.</translation>
    </message>
    <message>
        <source>With a height field the geometry stays, and the field new_height is added.</source>
        <translation>Если задано поле высоты, геометрия не меняется, а добавляется поле new_height.</translation>
    </message>
    <message>
        <source>The plugin has no grid of its own. Get your country&apos;s from its mapping agency, or from cdn.proj.org.</source>
        <translation>Своей сетки у модуля нет. Сетку для вашей страны возьмите в её картографической службе или на cdn.proj.org.</translation>
    </message>
    <message>
        <source>Ellipsoidal (GNSS) to levelled</source>
        <translation>Из геодезических (ГНСС) в нормальные</translation>
    </message>
    <message>
        <source>Levelled to ellipsoidal (GNSS)</source>
        <translation>Из нормальных в геодезические (ГНСС)</translation>
    </message>
    <message>
        <source>Empty: Z is converted. Imported survey points without Z get one, from their field height.</source>
        <translation>Пусто: пересчитывается Z. Импортированные точки съёмки без Z получают его из поля height.</translation>
    </message>
    <message>
        <source>Points, lines or polygons, with a geographic or projected CRS.</source>
        <translation>Точки, линии или полигоны в географической или спроецированной СК.</translation>
    </message>
    <message>
        <source>The geoid&apos;s or quasigeoid&apos;s heights above the ellipsoid: a GeoTIFF, GTX, ISG or BYN file.</source>
        <translation>Высоты геоида или квазигеоида над эллипсоидом: файл GeoTIFF, GTX, ISG или BYN.</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Направление</translation>
    </message>
    <message>
        <source>Levelled height = ellipsoidal height - geoid height.</source>
        <translation>Нормальная высота = геодезическая высота − высота геоида.</translation>
    </message>
    <message>
        <source>Converted heights</source>
        <translation>Пересчитанные высоты</translation>
    </message>
    <message>
        <source>The features with their new heights.</source>
        <translation>Объекты с новыми высотами.</translation>
    </message>
    <message>
        <source>Levelled height</source>
        <translation>Нормальная высота</translation>
    </message>
    <message>
        <source>Ellipsoidal height</source>
        <translation>Геодезическая высота</translation>
    </message>
    <message>
        <source>The field {field} was taken to be in this unit: {unit}. The new heights are in: {new_unit}.</source>
        <translation>Для поля {field} принята единица: {unit}. Единица новых высот: {new_unit}.</translation>
    </message>
    <message>
        <source>The field {field} is empty, not a number, or a marker such as -9999, so no result.</source>
        <translation>В поле {field} пусто, не число или условное значение вроде -9999, результата нет.</translation>
    </message>
    <message>
        <source>The layer has no Z values. Choose the field with its heights in {parameter}.</source>
        <translation>В слое нет значений Z. Выберите поле с его высотами в параметре {parameter}.</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS names the old kind of height, so the result has another: {crs}.</source>
        <translation>В СК слоя указан прежний вид высот, поэтому у результата другая СК: {crs}.</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS does not give the unit of Z, so it was taken to be that of the coordinates: {unit}. If Z is in metres, the result is wrong: first reproject the layer to a CRS in metres.</source>
        <translation>В СК слоя не указана единица Z, поэтому принята единица координат: {unit}. Если Z в метрах, результат неверен: сначала перепроецируйте слой в СК в метрах.</translation>
    </message>
    <message>
        <source>Z was a depth, counted downwards. In the result it is a height, counted upwards.</source>
        <translation>Значение Z было глубиной и отсчитывалось вниз. В результате это высота, она отсчитывается вверх.</translation>
    </message>
    <message>
        <source>The unit of Z changes with the CRS, from {unit} to {new_unit}.</source>
        <translation>Вместе с СК меняется единица Z: было — {unit}, стало — {new_unit}.</translation>
    </message>
    <message>
        <source>The new heights are in Z. The field height still has the old heights.</source>
        <translation>Новые высоты записаны в Z. В поле height остались прежние.</translation>
    </message>
    <message>
        <source>The feature keeps its shape, but all its Z values are set to {marker}, for no height.</source>
        <translation>Форма объекта сохранена, но всем его Z присвоено значение {marker} («нет высоты»).</translation>
    </message>
    <message>
        <source>A vertex has no height, or a marker such as -9999. Its Z is set to {marker}, for no height.</source>
        <translation>У вершины нет высоты или стоит условное значение вроде -9999. Её Z присвоено значение {marker} («нет высоты»).</translation>
    </message>
    <message>
        <source>Z is 0, as in a drawing without heights, but it was converted like a true height. If it is none, do not use the result there.</source>
        <translation>Z равно 0, как в чертеже без высот, но пересчитано как настоящая высота. Если это не высота, не пользуйтесь результатом в этом месте.</translation>
    </message>
    <message>
        <source>The table has no geometry. Choose {north} and {east}.</source>
        <translation>В таблице нет геометрии. Задайте параметры {north} и {east}.</translation>
    </message>
    <message>
        <source>The dialog lists its fields once you choose it as the target points too.</source>
        <translation>Её поля появятся в диалоге, если выбрать её и в качестве целевых пунктов.</translation>
    </message>
    <message>
        <source>A CRS for spread residuals needs a grid file. &quot;Transformation as a CRS&quot; makes both.</source>
        <translation>Для СК с распределёнными невязками нужен файл сетки. И то и другое создаёт инструмент «Преобразование как СК».</translation>
    </message>
    <message>
        <source>QGIS cannot follow this transformation to 1 mm, so the result &quot;The transformation as a CRS&quot; (CRS_WKT) is empty.</source>
        <translation>QGIS не может воспроизвести это преобразование с точностью 1 мм, поэтому результат «Преобразование как СК» (CRS_WKT) пуст.</translation>
    </message>
    <message>
        <source>The result &quot;The transformation as a CRS&quot; (CRS_WKT) is for the {side} coordinates. Assign it to such a layer, and QGIS draws it in the right place.</source>
        <translation>Результат «Преобразование как СК» (CRS_WKT) — это СК, которой описывается {side}. Назначьте её слою с такими координатами, и QGIS отобразит его на своём месте.</translation>
    </message>
    <message>
        <source>target</source>
        <translation>целевая система</translation>
    </message>
    <message>
        <source>source</source>
        <translation>исходная система</translation>
    </message>
    <message>
        <source>From {source} to {target}. {description}</source>
        <translation>Из системы «{source}» в систему «{target}». {description}</translation>
    </message>
    <message>
        <source>The transformation cannot take these coordinates, so no result. Check the CRS, the axes and the zone prefix; geocentric and spatial site coordinates also need heights.</source>
        <translation>Преобразование неприменимо к этим координатам, результата нет. Проверьте СК, оси и номер зоны в ординате; для геоцентрических и пространственных условных координат нужны ещё и высоты.</translation>
    </message>
    <message>
        <source>The transformation has no geoid there, so no result. It carries the geoid only around its common points: check the coordinates, or fit again with points around them.</source>
        <translation>В этом месте у преобразования нет геоида, результата нет. Оно хранит геоид только в районе общих пунктов: проверьте координаты или повторите подбор по пунктам вокруг них.</translation>
    </message>
    <message>
        <source>Heights change by {change:+.3f} m at the first point.</source>
        <translation>В первой точке высота меняется на {change:+.3f} м.</translation>
    </message>
    <message>
        <source>Transform drawing (DXF)</source>
        <translation>Преобразовать чертёж (DXF)</translation>
    </message>
    <message>
        <source>Moves a CAD drawing through a transformation file, or from one CRS to another.</source>
        <translation>Пересчитывает чертёж САПР по файлу преобразования или из одной СК в другую.</translation>
    </message>
    <message>
        <source>Only the geometry changes. Layers, blocks, text and extended data, such as CASS codes, stay. Arcs stay arcs; text, blocks, hatches and dimensions turn and scale with the map. Heights follow the transformation, but what lies at Z 0 stays there.</source>
        <translation>Меняется только геометрия. Слои, блоки, текст и расширенные данные, например коды CASS, сохраняются. Дуги остаются дугами; текст, блоки, штриховки и размеры поворачиваются и масштабируются вместе с планом. Высоты пересчитываются по преобразованию, но то, что лежит на Z = 0, там и остаётся.</translation>
    </message>
    <message>
        <source>The drawing&apos;s x is the easting. Coordinates and heights that are printed as text do not change. An entity that cannot be moved stays where it was, and the log names it.</source>
        <translation>Координата x чертежа — ордината (восток). Координаты и высоты, подписанные текстом, не меняются. Примитив, который нельзя переместить, остаётся на месте и указывается в журнале.</translation>
    </message>
    <message>
        <source>A text DXF file, R12 or later. Save a DWG file as DXF first.</source>
        <translation>Текстовый файл DXF версии R12 или новее. Файл DWG сначала сохраните как DXF.</translation>
    </message>
    <message>
        <source>In place of a transformation file, for example to change the zone. It must be projected.</source>
        <translation>Вместо файла преобразования, например для пересчёта в другую зону. СК должна быть спроецированной.</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Чертёж</translation>
    </message>
    <message>
        <source>Or the drawing&apos;s CRS</source>
        <translation>Или СК чертежа</translation>
    </message>
    <message>
        <source>Target CRS</source>
        <translation>Целевая СК</translation>
    </message>
    <message>
        <source>Transformed drawing</source>
        <translation>Преобразованный чертёж</translation>
    </message>
    <message>
        <source>A DXF file of the same version.</source>
        <translation>Файл DXF той же версии.</translation>
    </message>
    <message>
        <source>Entities that were moved</source>
        <translation>Перемещено примитивов</translation>
    </message>
    <message>
        <source>{parameter} must be the name of a DXF file. This tool cannot write DWG.</source>
        <translation>{parameter}: нужно имя файла DXF. Записывать DWG этот инструмент не умеет.</translation>
    </message>
    <message>
        <source>Entities moved: {moved}. Not moved: {failed}. Numbers that are printed as text did not change.</source>
        <translation>Перемещено примитивов: {moved}. Не перемещено: {failed}. Числа, подписанные текстом, не изменились.</translation>
    </message>
    <message>
        <source>{crs} is in degrees or geocentric, but a drawing needs a plane on both sides. Choose a projected CRS, or make the transformation with one.</source>
        <translation>{crs} — СК в градусах или геоцентрическая, а для чертежа обе системы должны быть плоскими. Выберите спроецированную СК или создайте преобразование с такой СК.</translation>
    </message>
    <message>
        <source>{parameter} is a site system. Use a file from &quot;Fit transformation&quot; in place of two CRSs.</source>
        <translation>{parameter}: это условная система. Вместо двух СК укажите файл из инструмента «Подобрать преобразование».</translation>
    </message>
    <message>
        <source>From {source} to {target}.</source>
        <translation>Из системы «{source}» в систему «{target}».</translation>
    </message>
    <message>
        <source>Give either {transformation}, or both {source_crs} and {target_crs}.</source>
        <translation>Задайте либо параметр {transformation}, либо оба параметра {source_crs} и {target_crs}.</translation>
    </message>
    <message>
        <source>{inverse} is for a transformation file. Untick it, and exchange the two CRSs.</source>
        <translation>Параметр {inverse} относится к файлу преобразования. Выключите его и поменяйте две СК местами.</translation>
    </message>
    <message>
        <source>The drawing lies near x {x:.0f}, y {y:.0f}, far from where it is expected in {system}.</source>
        <translation>Чертёж лежит около x {x:.0f}, y {y:.0f}, далеко от места, ожидаемого в системе «{system}».</translation>
    </message>
    <message>
        <source>It would fit with x {easting:.0f}, so the zone prefix is missing or another. Choose a CRS, or fit a transformation, whose eastings are written as in the drawing.</source>
        <translation>Он подошёл бы при x {easting:.0f}, значит, номер зоны в ординате пропущен или другой. Выберите СК или подберите преобразование, где ординаты записаны так же, как в чертеже.</translation>
    </message>
    <message>
        <source>The drawing states this unit: {stated}. That setting is often wrong, and was not used. The coordinates were taken to be in the unit of the source system: {unit}.</source>
        <translation>В чертеже указана единица: {stated}. Эта настройка часто неверна и не использована. Для координат принята единица исходной системы: {unit}.</translation>
    </message>
    <message>
        <source>It would fit with x and y exchanged. The drawing&apos;s x must be the easting.</source>
        <translation>Он подошёл бы, если поменять x и y местами. Координата x чертежа должна быть ординатой (восток).</translation>
    </message>
    <message>
        <source>It would fit if its unit were this: {unit}. Scale the drawing in CAD, or make the transformation with that unit for its site system.</source>
        <translation>Он подошёл бы при такой единице: {unit}. Масштабируйте чертёж в САПР или создайте преобразование с этой единицей условной системы.</translation>
    </message>
    <message>
        <source>Check the source system and the direction.</source>
        <translation>Проверьте исходную систему и направление.</translation>
    </message>
    <message>
        <source>{parameter}: no common point is called {names}. Check the spelling, and the field of the names.</source>
        <translation>{parameter}: нет общих пунктов с такими именами: {names}. Проверьте написание и поле имён.</translation>
    </message>
    <message>
        <source>Source: point name</source>
        <translation>Исходная система: имя пункта</translation>
    </message>
    <message>
        <source>Source: northing</source>
        <translation>Исходная система: абсцисса (север)</translation>
    </message>
    <message>
        <source>Source: easting</source>
        <translation>Исходная система: ордината (восток)</translation>
    </message>
    <message>
        <source>Source CRS</source>
        <translation>Исходная СК</translation>
    </message>
    <message>
        <source>Source: height</source>
        <translation>Исходная система: высота</translation>
    </message>
    <message>
        <source>Target: northing</source>
        <translation>Целевая система: абсцисса (север)</translation>
    </message>
    <message>
        <source>Target: easting</source>
        <translation>Целевая система: ордината (восток)</translation>
    </message>
    <message>
        <source>Target: point name</source>
        <translation>Целевая система: имя пункта</translation>
    </message>
    <message>
        <source>Target: height</source>
        <translation>Целевая система: высота</translation>
    </message>
    <message>
        <source>Points of two layers are matched by name, whatever its case.</source>
        <translation>Пункты двух слоёв сопоставляются по имени без учёта регистра.</translation>
    </message>
    <message>
        <source>Empty: the geometry. In a geographic CRS: degrees, from Greenwich. In a geocentric one east, north and height are X, Y and Z.</source>
        <translation>Пусто: из геометрии. В географической СК — градусы, от Гринвича. В геоцентрической ордината, абсцисса и высота — это X, Y и Z.</translation>
    </message>
    <message>
        <source>In that side&apos;s unit. Empty: with the geometry, its Z or an imported file&apos;s heights; with fields, none.</source>
        <translation>В единицах этой системы. Пусто: для геометрии — её Z или высоты импортированного файла; для полей — без высот.</translation>
    </message>
    <message>
        <source>Empty: the layer&apos;s CRS for a geometry, and a site system for fields.</source>
        <translation>Пусто: для геометрии — СК слоя, для полей — условная система.</translation>
    </message>
    <message>
        <source>Fit transformation (site calibration)</source>
        <translation>Подобрать преобразование (калибровка)</translation>
    </message>
    <message>
        <source>Fits four or seven parameters, or another model, to points that are known in two systems.</source>
        <translation>Подбирает четыре или семь параметров либо другую модель по пунктам, известным в двух системах.</translation>
    </message>
    <message>
        <source>The points are in one table or file with both pairs of coordinates, or in two layers with the same names. Take five or more, around the whole job. To transform heights too, choose a height model.</source>
        <translation>Пункты задаются одной таблицей или файлом с обеими парами координат либо двумя слоями с одинаковыми именами пунктов. Возьмите не менее пяти, вокруг всего района работ. Чтобы преобразовывать и высоты, выберите модель высот.</translation>
    </message>
    <message>
        <source>The report says whether the fit passed, names blunders, and shows what every model reaches on points that it has not seen. Save the transformation file, and use it in &quot;Apply transformation&quot;.</source>
        <translation>В отчёте сказано, пройдена ли проверка, названы грубые ошибки и показана точность каждой модели на пунктах, не участвовавших в подборе. Сохраните файл преобразования и используйте его в инструменте «Применить преобразование».</translation>
    </message>
    <message>
        <source>A point layer or a table. Or else give a file, among the advanced parameters.</source>
        <translation>Точечный слой или таблица. Либо укажите файл в дополнительных параметрах.</translation>
    </message>
    <message>
        <source>A second layer, matched by name. For one table with both sides, choose that table again; a script may leave it out.</source>
        <translation>Второй слой; пункты сопоставляются по имени. Если обе системы в одной таблице, выберите её ещё раз; в скрипте параметр можно опустить.</translation>
    </message>
    <message>
        <source>Any file that &quot;Import survey points&quot; reads. It holds both sides, or the source&apos;s side for a target layer.</source>
        <translation>Любой файл, который читает «Импорт точек съёмки». В нём координаты обеих систем или, если задан целевой слой, только исходной.</translation>
    </message>
    <message>
        <source>In order, such as name,north,east,target_north,target_east. The words are name, north, east, height, target_north, target_east and target_height. Any other word names a column, as for the check points.</source>
        <translation>По порядку, например name,north,east,target_north,target_east. Допустимые слова: name, north, east, height, target_north, target_east и target_height. Любое другое слово даёт имя столбцу, например для контрольных пунктов.</translation>
    </message>
    <message>
        <source>A similarity suits a site or a town. Seven parameters suit a region, and need both CRSs or heights. An own meridian suits a city grid or an MSK: leave its CRS empty.</source>
        <translation>Преобразование подобия подходит для площадки или города. Семь параметров подходят для региона; для них нужны обе СК или высоты. Свой меридиан подходит для городской системы или МСК: её СК оставьте пустой.</translation>
    </message>
    <message>
        <source>For the difference in height that remains. None: plane models leave heights as they are. A table&apos;s height fields are among the advanced parameters.</source>
        <translation>Для оставшейся разности высот. «Нет»: плоские модели оставляют высоты как есть. Поля высот таблицы задаются в дополнительных параметрах.</translation>
    </message>
    <message>
        <source>The fit passes if no point is farther off. A smaller error is never called a blunder.</source>
        <translation>Проверка пройдена, если ни один пункт не отклоняется больше. Меньшая ошибка никогда не считается грубой.</translation>
    </message>
    <message>
        <source>Their names, with commas between. They get residuals, but are neither fitted nor judged.</source>
        <translation>Их имена через запятую. Для них вычисляются невязки, но в подборе и оценке они не участвуют.</translation>
    </message>
    <message>
        <source>Bends the result smoothly, so that common points land on their given values. For distorted old networks.</source>
        <translation>Плавно деформирует результат так, чтобы общие пункты получили заданные координаты. Для старых сетей с искажениями.</translation>
    </message>
    <message>
        <source>For ellipsoidal heights on one side and levelled ones on the other. The height model fits the rest.</source>
        <translation>Когда в одной системе высоты геодезические, а в другой нормальные. Остаток учитывает модель высот.</translation>
    </message>
    <message>
        <source>With a geoid grid. The fit warns if the heights do not show it.</source>
        <translation>Вместе с сеткой геоида. Если по высотам этого не видно, выдаётся предупреждение.</translation>
    </message>
    <message>
        <source>The side that the heights show</source>
        <translation>Определить по высотам</translation>
    </message>
    <message>
        <source>The source</source>
        <translation>Исходная система</translation>
    </message>
    <message>
        <source>The target</source>
        <translation>Целевая система</translation>
    </message>
    <message>
        <source>Source points</source>
        <translation>Пункты в исходной системе</translation>
    </message>
    <message>
        <source>File of points</source>
        <translation>Файл пунктов</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Столбцы</translation>
    </message>
    <message>
        <source>Target points (may be the same table)</source>
        <translation>Пункты в целевой системе (можно ту же таблицу)</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Модель</translation>
    </message>
    <message>
        <source>Height model</source>
        <translation>Модель высот</translation>
    </message>
    <message>
        <source>Leave blunders out of the fit</source>
        <translation>Исключать грубые ошибки из подбора</translation>
    </message>
    <message>
        <source>They are named either way.</source>
        <translation>Они будут названы в любом случае.</translation>
    </message>
    <message>
        <source>Points to leave out</source>
        <translation>Исключаемые пункты</translation>
    </message>
    <message>
        <source>Spread the residuals</source>
        <translation>Распределить невязки</translation>
    </message>
    <message>
        <source>Ellipsoidal heights are in</source>
        <translation>Где высоты геодезические</translation>
    </message>
    <message>
        <source>Standard deviation (m)</source>
        <translation>Стандартное отклонение (м)</translation>
    </message>
    <message>
        <source>A field of the source. Each point&apos;s weight is 1/σ².</source>
        <translation>Поле исходных данных. Вес каждого пункта равен 1/σ².</translation>
    </message>
    <message>
        <source>A field of the source. Where it is true, the point is not fitted, only compared.</source>
        <translation>Поле исходных данных. Если в нём «истина», пункт не участвует в подборе, а только сравнивается.</translation>
    </message>
    <message>
        <source>A row for each point: computed minus given, in metres.</source>
        <translation>По строке на пункт: вычисленное минус заданное, в метрах.</translation>
    </message>
    <message>
        <source>The verdict, a map of the residuals, the parameters, and all models compared.</source>
        <translation>Заключение, карта невязок, параметры и сравнение всех моделей.</translation>
    </message>
    <message>
        <source>RMS of the fitted points (m)</source>
        <translation>СКО по пунктам подбора (м)</translation>
    </message>
    <message>
        <source>RMS of the check points (m)</source>
        <translation>СКО по контрольным пунктам (м)</translation>
    </message>
    <message>
        <source>Number of blunders</source>
        <translation>Число грубых ошибок</translation>
    </message>
    <message>
        <source>The own meridian (°)</source>
        <translation>Свой меридиан (°)</translation>
    </message>
    <message>
        <source>The file says that it is in {crs}, but {parameter} was used. Check it.</source>
        <translation>В файле указана СК {crs}, но использован параметр {parameter}. Проверьте его.</translation>
    </message>
    <message>
        <source>The file&apos;s unit is {stated}, but its numbers were taken to be in this one: {unit}. Check it.</source>
        <translation>Единица файла — {stated}, но для его чисел принята другая: {unit}. Проверьте это.</translation>
    </message>
    <message>
        <source>The column &quot;{title}&quot; names a unit. Choose it in &quot;Source: unit of a site system&quot; (SOURCE_UNIT) or &quot;Target: unit of a site system&quot; (TARGET_UNIT).</source>
        <translation>В заголовке столбца «{title}» указана единица. Выберите её в параметре «Единица исходной условной системы» (SOURCE_UNIT) или «Единица целевой условной системы» (TARGET_UNIT).</translation>
    </message>
    <message>
        <source>The file has no column {field}. Give one that name in &quot;Columns&quot; (COLUMNS).</source>
        <translation>В файле нет столбца {field}. Дайте это имя одному из столбцов в параметре «Столбцы» (COLUMNS).</translation>
    </message>
    <message>
        <source>The file must hold both sides, named in &quot;Columns&quot; (COLUMNS) as in name,north,east,target_north,target_east. If it holds only the source, choose the target points as a layer.</source>
        <translation>В файле должны быть обе системы, названные в параметре «Столбцы» (COLUMNS), например name,north,east,target_north,target_east. Если в нём только исходная, выберите целевые пункты слоем.</translation>
    </message>
    <message>
        <source>Say which columns are the source and which the target, and which are northings. Check this, and then set &quot;Columns&quot; (COLUMNS) to {columns}.</source>
        <translation>Укажите, какие столбцы относятся к исходной системе, какие к целевой и какие из них абсциссы. Проверьте этот вариант и задайте в параметре «Столбцы» (COLUMNS) {columns}.</translation>
    </message>
    <message>
        <source>These look like geocentric coordinates, but the field {field} was given as the northing, which is Y here. Give X as the easting and Y as the northing, and choose a geocentric CRS.</source>
        <translation>Похоже, это геоцентрические координаты, но поле {field} задано как абсцисса, а она здесь — Y. Задайте X как ординату, Y как абсциссу и выберите геоцентрическую СК.</translation>
    </message>
    <message>
        <source>No common point has a place on the Earth. Check the CRS, the axes and the zone prefix.</source>
        <translation>Ни один общий пункт не удалось разместить на Земле. Проверьте СК, оси и номер зоны в ординате.</translation>
    </message>
    <message>
        <source>The {side}&apos;s heights were taken as ellipsoidal, but the CRSs say otherwise. Check them, and {parameter}.</source>
        <translation>Принято, что геодезические высоты содержит {side}, но СК говорят об обратном. Проверьте их и параметр {parameter}.</translation>
    </message>
    <message>
        <source>Residual north (m)</source>
        <translation>Невязка на север (м)</translation>
    </message>
    <message>
        <source>Residual east (m)</source>
        <translation>Невязка на восток (м)</translation>
    </message>
    <message>
        <source>Residual in height (m)</source>
        <translation>Невязка по высоте (м)</translation>
    </message>
    <message>
        <source>Error in plan (m)</source>
        <translation>Ошибка в плане (м)</translation>
    </message>
    <message>
        <source>Error when left out (m)</source>
        <translation>Ошибка при исключении (м)</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Статус</translation>
    </message>
    <message>
        <source>Source and target are the same coordinates. Choose {north} and {east}, or a second layer.</source>
        <translation>Исходные и целевые координаты одни и те же. Задайте параметры {north} и {east} или второй слой.</translation>
    </message>
    <message>
        <source>The file holds only lines or polygons. Choose one with the common points.</source>
        <translation>В файле только линии или полигоны. Выберите файл с общими пунктами.</translation>
    </message>
    <message>
        <source>Give either {layer} or {file}, and leave the other empty.</source>
        <translation>Задайте либо {layer}, либо {file}, а второй параметр оставьте пустым.</translation>
    </message>
    <message>
        <source>{parameter} is not used with {other}.</source>
        <translation>Параметр {parameter} не используется вместе с {other}.</translation>
    </message>
    <message>
        <source>Not used, for want of a partner or of a readable coordinate: {names}.</source>
        <translation>Не использованы, так как нет пары или не читается координата: {names}.</translation>
    </message>
    <message>
        <source>Duplicate names, which cannot be matched: {names}. Rename or remove the extra points.</source>
        <translation>Повторяющиеся имена, которые нельзя сопоставить: {names}. Переименуйте или удалите лишние пункты.</translation>
    </message>
    <message>
        <source>Each point was left out in turn and computed from the others. That error is what to expect at a new point, so choose the simplest model that is near the least. A dash: too few points, or the model does not apply.</source>
        <translation>Каждый пункт по очереди исключался и вычислялся по остальным. Такой ошибки и следует ожидать в новой точке, поэтому выбирайте простейшую модель с ошибкой, близкой к наименьшей. Прочерк: пунктов слишком мало или модель неприменима.</translation>
    </message>
    <message>
        <source>Fit of a transformation</source>
        <translation>Подбор преобразования</translation>
    </message>
    <message>
        <source>Map of the residuals</source>
        <translation>Карта невязок</translation>
    </message>
    <message>
        <source>Residuals: computed minus given (m)</source>
        <translation>Невязки: вычисленное минус заданное (м)</translation>
    </message>
    <message>
        <source>Which model fits best</source>
        <translation>Какая модель подходит лучше</translation>
    </message>
    <message>
        <source>The common points as given</source>
        <translation>Исходные координаты общих пунктов</translation>
    </message>
    <message>
        <source>The transformation as a PROJ pipeline</source>
        <translation>Преобразование как конвейер PROJ</translation>
    </message>
    <message>
        <source>The transformation as a CRS (WKT)</source>
        <translation>Преобразование как СК (WKT)</translation>
    </message>
    <message>
        <source>in plan only</source>
        <translation>только в плане</translation>
    </message>
    <message>
        <source>It takes and gives the easting or longitude first.</source>
        <translation>На входе и выходе первой идёт ордината (восток) или долгота.</translation>
    </message>
    <message>
        <source>GDAL keeps each CRS&apos;s own order of the axes. For gdalwarp -ct and ogr2ogr -ct, use this form:</source>
        <translation>GDAL сохраняет порядок осей каждой СК. Для gdalwarp -ct и ogr2ogr -ct используйте такую запись:</translation>
    </message>
    <message>
        <source>Leave-one-out RMS (m)</source>
        <translation>СКО при поочерёдном исключении (м)</translation>
    </message>
    <message>
        <source>Redundancy {redundancy:.0f}; standard deviation of unit weight σ₀ = {sigma}.</source>
        <translation>Число избыточных измерений — {redundancy:.0f}; СКО единицы веса σ₀ = {sigma}.</translation>
    </message>
    <message>
        <source>These parameters lack the spread residuals, which only the transformation file holds.</source>
        <translation>В этих параметрах нет распределённых невязок: они хранятся только в файле преобразования.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Значение</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Стандартное отклонение</translation>
    </message>
    <message>
        <source>Source: {axis}</source>
        <translation>Исходная: {axis}</translation>
    </message>
    <message>
        <source>Target: {axis}</source>
        <translation>Целевая: {axis}</translation>
    </message>
    <message>
        <source>North</source>
        <translation>Север</translation>
    </message>
    <message>
        <source>East</source>
        <translation>Восток</translation>
    </message>
    <message>
        <source>In plan</source>
        <translation>В плане</translation>
    </message>
    <message>
        <source>When left out</source>
        <translation>При исключении</translation>
    </message>
    <message>
        <source>used</source>
        <translation>использован</translation>
    </message>
    <message>
        <source>check point</source>
        <translation>контрольный пункт</translation>
    </message>
    <message>
        <source>blunder</source>
        <translation>грубая ошибка</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>исключён</translation>
    </message>
    <message>
        <source>area covered</source>
        <translation>охваченная область</translation>
    </message>
    <message>
        <source>Arrows lead from the given position towards the computed one; very long ones are cut.</source>
        <translation>Стрелки направлены от заданного положения к вычисленному; очень длинные укорочены.</translation>
    </message>
    <message>
        <source>They show each point when it is left out.</source>
        <translation>Они показывают каждый пункт при его исключении из подбора.</translation>
    </message>
    <message>
        <source>Easting (km)</source>
        <translation>Ордината (восток, км)</translation>
    </message>
    <message>
        <source>Northing (km)</source>
        <translation>Абсцисса (север, км)</translation>
    </message>
    <message>
        <source>without a partner</source>
        <translation>без пары</translation>
    </message>
    <message>
        <source>over the tolerance</source>
        <translation>вне допуска</translation>
    </message>
    <message>
        <source>Arrows × {factor:.0f}</source>
        <translation>Стрелки × {factor:.0f}</translation>
    </message>
    <message>
        <source>{arrows}, cut at {length}</source>
        <translation>{arrows}, обрезаны до {length}</translation>
    </message>
    <message>
        <source>Common points must be points. Choose a point layer, or its coordinate fields.</source>
        <translation>Общие пункты должны быть точками. Выберите точечный слой или поля с координатами.</translation>
    </message>
    <message>
        <source>{parameter} is on another datum than its layer, which is in {crs}. Leave it empty, or set the layer&apos;s true CRS.</source>
        <translation>{parameter}: датум не тот, что у слоя, который дан в {crs}. Оставьте параметр пустым или задайте настоящую СК слоя.</translation>
    </message>
    <message>
        <source>Two layers are matched by name. Choose {source} and {target}.</source>
        <translation>Два слоя сопоставляются по именам. Задайте параметры {source} и {target}.</translation>
    </message>
    <message>
        <source>A layer or a file of common points may have at most {limit} rows. Select those that you need.</source>
        <translation>Предельное число строк в слое или файле общих пунктов — {limit}. Выделите нужные.</translation>
    </message>
    <message>
        <source>Four parameters (known)</source>
        <translation>Четыре параметра (известные)</translation>
    </message>
    <message>
        <source>Makes a transformation file from a known shift, rotation and scale in the plane.</source>
        <translation>Создаёт файл преобразования по известным сдвигу, повороту и масштабу на плоскости.</translation>
    </message>
    <message>
        <source>N′ = shift north + scale · (N cos θ − E sin θ), and E′ = shift east + scale · (N sin θ + E cos θ), in metres. It turns about (0, 0), so give every digit, and a CRS whose eastings have the zone prefix only if the parameters were made with it.</source>
        <translation>N′ = сдвиг на север + масштаб · (N cos θ − E sin θ), E′ = сдвиг на восток + масштаб · (N sin θ + E cos θ), в метрах. Поворот выполняется вокруг (0, 0), поэтому вводите все знаки, а СК с номером зоны в ординате указывайте, только если параметры получены с ним.</translation>
    </message>
    <message>
        <source>With an origin, N, E, N′ and E′ all count from that point. Shifts and the origin are always in metres, also for a site system in another unit.</source>
        <translation>Если задано начало, N, E, N′ и E′ отсчитываются от этой точки. Сдвиги и начало всегда задаются в метрах, даже для условной системы в других единицах.</translation>
    </message>
    <message>
        <source>Empty: a site system.</source>
        <translation>Пусто: условная система.</translation>
    </message>
    <message>
        <source>Added after turning and scaling.</source>
        <translation>Прибавляется после поворота и масштабирования.</translation>
    </message>
    <message>
        <source>The point about which it turns and scales. That point moves by exactly the two shifts.</source>
        <translation>Точка, вокруг которой выполняются поворот и масштабирование. Сама она смещается ровно на два сдвига.</translation>
    </message>
    <message>
        <source>Shift north (m)</source>
        <translation>Сдвиг на север (м)</translation>
    </message>
    <message>
        <source>Shift east (m)</source>
        <translation>Сдвиг на восток (м)</translation>
    </message>
    <message>
        <source>θ, which is added to every bearing.</source>
        <translation>Угол θ, который прибавляется к каждому дирекционному углу.</translation>
    </message>
    <message>
        <source>A factor such as 1.000025, not ppm.</source>
        <translation>Коэффициент, например 1.000025, а не ppm.</translation>
    </message>
    <message>
        <source>Shift in height (m)</source>
        <translation>Сдвиг по высоте (м)</translation>
    </message>
    <message>
        <source>Added to every height.</source>
        <translation>Прибавляется к каждой высоте.</translation>
    </message>
    <message>
        <source>Origin north, in the source (m)</source>
        <translation>Абсцисса начала в исходной системе (м)</translation>
    </message>
    <message>
        <source>Origin east, in the source (m)</source>
        <translation>Ордината начала в исходной системе (м)</translation>
    </message>
    <message>
        <source>The axes of {crs} point west and south, but the parameters count east and north. If yours count along its axes, change the signs of the shifts and of the origin.</source>
        <translation>Оси {crs} направлены на запад и на юг, а параметры отсчитываются на восток и на север. Если ваши отсчитываются вдоль её осей, смените знаки сдвигов и координат начала.</translation>
    </message>
    <message>
        <source>The two CRSs have different meridians or projections, and the parameters were applied to the coordinates as they are. If they hold after a zone change, give the source CRS on the target&apos;s meridian.</source>
        <translation>У двух СК разные меридианы или проекции, а параметры применены к координатам как есть. Если они действуют после пересчёта в другую зону, задайте исходную СК с меридианом целевой.</translation>
    </message>
    <message>
        <source>{parameter} changes every length by over 1 %. It is a factor: 25 ppm is 1.000025. For a site system in another unit, choose that unit, and leave it out of the scale.</source>
        <translation>{parameter} меняет все длины более чем на 1 %. Это коэффициент: 25 ppm — это 1.000025. Для условной системы в других единицах выберите эту единицу и не включайте её в масштаб.</translation>
    </message>
    <message>
        <source>north {north:.15g} m, east {east:.15g} m, rotation {rotation:.15g}°, scale {scale:.15g}</source>
        <translation>на север {north:.15g} м, на восток {east:.15g} м, поворот {rotation:.15g}°, масштаб {scale:.15g}</translation>
    </message>
    <message>
        <source>about north {north:.15g} m, east {east:.15g} m</source>
        <translation>вокруг точки с абсциссой {north:.15g} м и ординатой {east:.15g} м</translation>
    </message>
    <message>
        <source>height {height:+.15g} m</source>
        <translation>по высоте {height:+.15g} м</translation>
    </message>
    <message>
        <source>Known parameters, not checked: {values}.</source>
        <translation>Известные параметры, без проверки: {values}.</translation>
    </message>
    <message>
        <source>Four parameters hold in a plane. Give the projected CRS that they were made for.</source>
        <translation>Четыре параметра действуют на плоскости. Укажите спроецированную СК, для которой они получены.</translation>
    </message>
    <message>
        <source>{crs} is first projected as {other} is, on its meridian and with its false origin.</source>
        <translation>{crs} сначала проецируется так же, как {other}, с тем же меридианом и смещением начала.</translation>
    </message>
    <message>
        <source>PROJ cannot do this transformation, so the result &quot;The transformation as a PROJ pipeline&quot; (PIPELINE) is empty. Use the file.</source>
        <translation>PROJ не может выполнить это преобразование, поэтому результат «Преобразование как конвейер PROJ» (PIPELINE) пуст. Используйте файл.</translation>
    </message>
    <message>
        <source>The result &quot;The transformation as a PROJ pipeline&quot; (PIPELINE) has the easting or longitude first. For GDAL&apos;s option -ct, use this form: {pipeline}</source>
        <translation>В результате «Преобразование как конвейер PROJ» (PIPELINE) первой идёт ордината (восток) или долгота. Для ключа GDAL -ct используйте такую запись: {pipeline}</translation>
    </message>
    <message>
        <source>The layer has no CRS, and was taken to be in {crs}.</source>
        <translation>У слоя нет СК; для него принята {crs}.</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS is this transformation itself, so its coordinates were taken to be in {start}.</source>
        <translation>СК слоя — само это преобразование, поэтому принято, что его координаты даны в системе «{start}».</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS, {crs}, was disregarded: its coordinates were taken as those of the site.</source>
        <translation>СК слоя, {crs}, не учтена: его координаты приняты за условные.</translation>
    </message>
    <message>
        <source>The layer is in {crs}, but the transformation starts from {start}, on another datum.</source>
        <translation>Слой дан в {crs}, а преобразование ведёт из системы «{start}», на другом датуме.</translation>
    </message>
    <message>
        <source>If its CRS is from another transformation, first set it back to {start}.</source>
        <translation>Если его СК получена из другого преобразования, сначала верните прежнюю: {start}.</translation>
    </message>
    <message>
        <source>It ends on the layer&apos;s datum: change {parameter}.</source>
        <translation>На датуме слоя оно заканчивается: измените параметр {parameter}.</translation>
    </message>
    <message>
        <source>Choose another file, or set the layer&apos;s true CRS; a site layer has none.</source>
        <translation>Выберите другой файл или задайте настоящую СК слоя; у слоя в условной системе её нет.</translation>
    </message>
    <message>
        <source>The layer is in {crs}, where the transformation ends. It was reprojected to {start}, and then transformed. Check that it was not transformed before, and check {parameter}.</source>
        <translation>Слой дан в {crs}, то есть там, куда ведёт преобразование. Он перепроецирован в {start}, а затем преобразован. Убедитесь, что он не был преобразован раньше, и проверьте параметр {parameter}.</translation>
    </message>
    <message>
        <source>The layer was first reprojected from {crs} to {start}, on the same datum.</source>
        <translation>Слой сначала перепроецирован из {crs} в {start}, на том же датуме.</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS says that its heights are levelled already, from {datum}, but the transformation takes a geoid from them. If the CRS is right, the heights are tens of metres off: use ellipsoidal ones.</source>
        <translation>Согласно СК слоя, его высоты уже нормальные (начало отсчёта — «{datum}»), но преобразование вычитает из них высоту геоида. Если СК верна, высоты ошибочны на десятки метров: используйте геодезические.</translation>
    </message>
    <message>
        <source>The layer&apos;s coordinates and heights were converted from {layer} to {start}.</source>
        <translation>Координаты и высоты слоя переведены в другие единицы: было — {layer}, стало — {start}.</translation>
    </message>
    <message>
        <source>The layer&apos;s unit is {layer}, but the transformation states no unit, and took its numbers as they are. Make the transformation again, and choose the site&apos;s unit.</source>
        <translation>Единица слоя — {layer}, но в преобразовании единица не указана, и числа взяты как есть. Создайте преобразование заново, выбрав единицу условной системы.</translation>
    </message>
    <message>
        <source>For &quot;Apply transformation&quot;, and for &quot;Transformation file&quot; (TRANSFORMATION) in the other tools. Save it to use it again.</source>
        <translation>Для инструмента «Применить преобразование» и для параметра «Файл преобразования» (TRANSFORMATION) других инструментов. Сохраните файл, чтобы использовать его снова.</translation>
    </message>
    <message>
        <source>Largest difference from the transformation (m)</source>
        <translation>Наибольшее отличие от преобразования (м)</translation>
    </message>
    <message>
        <source>Source: unit of a site system</source>
        <translation>Единица исходной условной системы</translation>
    </message>
    <message>
        <source>Target: unit of a site system</source>
        <translation>Единица целевой условной системы</translation>
    </message>
    <message>
        <source>As its CRS says, or else metres</source>
        <translation>Как в её СК, иначе метры</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Миллиметры</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Футы</translation>
    </message>
    <message>
        <source>US survey feet</source>
        <translation>Геодезические футы США</translation>
    </message>
    <message>
        <source>Of its coordinates and its heights. A BIM model is often in millimetres.</source>
        <translation>Для её координат и высот. BIM-модель часто бывает в миллиметрах.</translation>
    </message>
    <message>
        <source>Every position is computed at a height of {height:.0f} m. For each 100 m that a point lies higher or lower, it is {error} from where &quot;Apply transformation&quot; puts it by its Z.</source>
        <translation>Все положения вычисляются на высоте {height:.0f} м. На каждые 100 м выше или ниже точка отходит на {error} от места, куда её по её Z помещает «Применить преобразование».</translation>
    </message>
    <message>
        <source>The common points lie at about {height:.0f} m. To avoid this, fit again without the source&apos;s heights.</source>
        <translation>Общие пункты лежат на высоте около {height:.0f} м. Чтобы избежать этого, повторите подбор без высот исходной системы.</translation>
    </message>
    <message>
        <source>The transformation changes heights, but this result acts in plan only. Z stays as it is: use &quot;Apply transformation&quot; for layers whose heights matter.</source>
        <translation>Преобразование меняет высоты, но этот результат действует только в плане. Z не меняется: для слоёв, где важны высоты, используйте «Применить преобразование».</translation>
    </message>
    <message>
        <source>The result acts in plan only. Z stays as it is.</source>
        <translation>Результат действует только в плане. Z не меняется.</translation>
    </message>
    <message>
        <source>Transform raster</source>
        <translation>Преобразовать растр</translation>
    </message>
    <message>
        <source>Takes an orthophoto, a scanned sheet or a DEM through a transformation file.</source>
        <translation>Пересчитывает ортофотоплан, отсканированный лист или ЦМР по файлу преобразования.</translation>
    </message>
    <message>
        <source>If moving, turning and stretching the whole raster is right to a tenth of a pixel, no pixel changes. Otherwise it is resampled. Bands, data type, no-data value, masks and colour tables stay.</source>
        <translation>Если сдвиг, поворот и растяжение всего растра дают точность в десятую долю пикселя, пиксели не меняются. Иначе выполняется передискретизация. Каналы, тип данных, значение «нет данных», маски и таблицы цветов сохраняются.</translation>
    </message>
    <message>
        <source>A raster in another CRS on the source&apos;s datum is reprojected first, and one on another datum is refused. A raster that reaches well outside the common points gets a warning.</source>
        <translation>Растр в другой СК на датуме исходной системы сначала перепроецируется, а растр на другом датуме отклоняется. Если растр выходит далеко за пределы общих пунктов, выдаётся предупреждение.</translation>
    </message>
    <message>
        <source>A georeferenced file, such as a GeoTIFF, or a TIFF or JPEG with a world file.</source>
        <translation>Файл с привязкой, например GeoTIFF либо TIFF или JPEG с файлом привязки.</translation>
    </message>
    <message>
        <source>For programs and formats that cannot show a turned raster. It is resampled if it must turn.</source>
        <translation>Для программ и форматов, которые не могут показать повёрнутый растр. Если нужен поворот, выполняется передискретизация.</translation>
    </message>
    <message>
        <source>Nearest neighbour: scans and classes</source>
        <translation>Ближайший сосед: сканы и классы</translation>
    </message>
    <message>
        <source>Bilinear: photos and DEMs</source>
        <translation>Билинейная: снимки и ЦМР</translation>
    </message>
    <message>
        <source>Cubic: photos</source>
        <translation>Кубическая: снимки</translation>
    </message>
    <message>
        <source>Used only if it must be resampled. A colour table always gets the nearest neighbour.</source>
        <translation>Применяется, только если нужна передискретизация. При таблице цветов всегда берётся ближайший сосед.</translation>
    </message>
    <message>
        <source>They get the transformation&apos;s change of height. Whole numbers then become decimal numbers.</source>
        <translation>К ним применяется изменение высоты из преобразования. Целые числа при этом становятся дробными.</translation>
    </message>
    <message>
        <source>The raster in the target system. GeoTIFF (.tif) is the safest format.</source>
        <translation>Растр в целевой системе. Самый надёжный формат — GeoTIFF (.tif).</translation>
    </message>
    <message>
        <source>Input raster</source>
        <translation>Исходный растр</translation>
    </message>
    <message>
        <source>North must be up</source>
        <translation>Север должен быть вверху</translation>
    </message>
    <message>
        <source>Resampling</source>
        <translation>Передискретизация</translation>
    </message>
    <message>
        <source>The values are heights (DEM)</source>
        <translation>Значения — высоты (ЦМР)</translation>
    </message>
    <message>
        <source>Whether it was resampled</source>
        <translation>Была ли передискретизация</translation>
    </message>
    <message>
        <source>Largest error in position (m)</source>
        <translation>Наибольшая ошибка положения (м)</translation>
    </message>
    <message>
        <source>{parameter}: a raster cannot be written to {path}. Choose a file that ends in .tif.</source>
        <translation>{parameter}: растр нельзя записать в {path}. Выберите файл с расширением .tif.</translation>
    </message>
    <message>
        <source>GDAL could not write this raster as {format}: {reason}. Choose a file that ends in .tif.</source>
        <translation>GDAL не удалось записать этот растр в формате {format}: {reason}. Выберите файл с расширением .tif.</translation>
    </message>
    <message>
        <source>it gave no reason</source>
        <translation>причина не указана</translation>
    </message>
    <message>
        <source>The format {format} cannot hold this raster&apos;s position. Choose a file that ends in .tif.</source>
        <translation>Формат {format} не может сохранить привязку этого растра. Выберите файл с расширением .tif.</translation>
    </message>
    <message>
        <source>Or tick {parameter}.</source>
        <translation>Или включите параметр {parameter}.</translation>
    </message>
    <message>
        <source>The format {format} cannot hold this raster&apos;s bands, values, colours or empty pixels. Choose a file that ends in .tif.</source>
        <translation>Формат {format} не может сохранить каналы, значения, цвета или пустые пиксели этого растра. Выберите файл с расширением .tif.</translation>
    </message>
    <message>
        <source>JPEG compression has changed the pixels a little. A file that ends in .tif keeps them exactly.</source>
        <translation>Сжатие JPEG немного изменило пиксели. Файл с расширением .tif сохраняет их точно.</translation>
    </message>
    <message>
        <source>The raster gives its unit as &quot;{stated}&quot;, which is unknown. This one was taken: {unit}.</source>
        <translation>В растре указана неизвестная единица «{stated}». Принята такая: {unit}.</translation>
    </message>
    <message>
        <source>The heights were converted from {old} to {new}.</source>
        <translation>Высоты переведены в другие единицы: было — {old}, стало — {new}.</translation>
    </message>
    <message>
        <source>The transformation gives no heights for a part of this DEM: its geoid covers only the surroundings of the common points. Clip the DEM to those, or fit again with points around it.</source>
        <translation>Для части этой ЦМР преобразование не даёт высот: его геоид покрывает только окрестности общих пунктов. Обрежьте ЦМР по ним или повторите подбор с пунктами вокруг неё.</translation>
    </message>
    <message>
        <source>A raster cannot be in geocentric coordinates. Choose another transformation file.</source>
        <translation>Растр не может быть в геоцентрических координатах. Выберите другой файл преобразования.</translation>
    </message>
    <message>
        <source>{parameter} is not a raster file, but a service such as WMS. Export it as a GeoTIFF first.</source>
        <translation>{parameter}: это не растровый файл, а сервис вроде WMS. Сначала экспортируйте его в GeoTIFF.</translation>
    </message>
    <message>
        <source>The raster is placed only by ground control points or RPCs. First rectify it, with &quot;Warp (reproject)&quot; or the Georeferencer.</source>
        <translation>Растр привязан только опорными точками или RPC. Сначала трансформируйте его инструментом «Деформация (перепроецирование)» или «Привязка растров».</translation>
    </message>
    <message>
        <source>The raster is not georeferenced. Put its world file beside it, or use the Georeferencer.</source>
        <translation>Растр не привязан. Положите рядом его файл привязки или используйте инструмент «Привязка растров».</translation>
    </message>
    <message>
        <source>A DEM has one band and no colour table, but this raster is another kind. Untick {parameter}.</source>
        <translation>У ЦМР один канал и нет таблицы цветов, а этот растр не такой. Выключите параметр {parameter}.</translation>
    </message>
    <message>
        <source>The transformation changes heights, but the raster&apos;s values stay as they were. If they are heights, tick {parameter}.</source>
        <translation>Преобразование меняет высоты, но значения растра остались прежними. Если это высоты, включите параметр {parameter}.</translation>
    </message>
    <message>
        <source>The DEM has values such as -9999, or over 9000 m, that it does not call no-data. They were taken as voids. If they are true heights, the DEM is in another unit: state that in its band.</source>
        <translation>В ЦМР есть значения вроде -9999 или выше 9000 м, не объявленные как «нет данных». Они приняты за пропуски. Если это настоящие высоты, то ЦМР в других единицах: укажите их в её канале.</translation>
    </message>
    <message>
        <source>The lowest value is -999. If that marks voids, add it under Layer Properties &gt; Transparency.</source>
        <translation>Наименьшее значение равно -999. Если им отмечены пропуски, добавьте его в разделе Свойства слоя &gt; Прозрачность.</translation>
    </message>
    <message>
        <source>Resampled to {width} × {height} pixels. Largest error found in their positions: {error}.</source>
        <translation>Выполнена передискретизация, размер в пикселях: {width} × {height}. Наибольшая найденная ошибка их положения: {error}.</translation>
    </message>
    <message>
        <source>Not resampled: the {width} × {height} pixels only got a new position. Largest error found: {error}.</source>
        <translation>Без передискретизации: пиксели ({width} × {height}) лишь получили новую привязку. Наибольшая найденная ошибка: {error}.</translation>
    </message>
    <message>
        <source>The transformation needs heights, so the raster was placed at the common points&apos; mean height. If it has a tilt, higher and lower ground is off. A plane model has no such error.</source>
        <translation>Преобразованию нужны высоты, поэтому растр размещён на средней высоте общих пунктов. Если в преобразовании есть наклон, более высокие и низкие места смещены. У плоской модели такой ошибки нет.</translation>
    </message>
    <message>
        <source>The values are colour numbers or classes, so the nearest neighbour was taken.</source>
        <translation>Значения — номера цветов или классы, поэтому взят ближайший сосед.</translation>
    </message>
    <message>
        <source>The nearest neighbour takes each height from up to 0.7 pixels away, which is wrong on slopes. Choose bilinear for {parameter}.</source>
        <translation>Метод ближайшего соседа берёт каждую высоту с расстояния до 0,7 пикселя, что на склонах даёт ошибку. Выберите в параметре {parameter} билинейную.</translation>
    </message>
    <message>
        <source>Each new pixel has the value of the nearest old one, up to 0.7 pixels away.</source>
        <translation>Каждый новый пиксель получил значение ближайшего старого, с расстояния до 0,7 пикселя.</translation>
    </message>
    <message>
        <source>The raster&apos;s attribute table was left out: its counts of pixels do not hold.</source>
        <translation>Таблица атрибутов растра не перенесена: числа пикселей в ней больше не верны.</translation>
    </message>
    <message>
        <source>The new heights are stored as {type}: whole numbers would round them.</source>
        <translation>Новые высоты сохранены как {type}: целый тип округлил бы их.</translation>
    </message>
    <message>
        <source>Empty pixels have the no-data value {value}.</source>
        <translation>Значение «нет данных» у пустых пикселей — {value}.</translation>
    </message>
    <message>
        <source>A mask hides the empty pixels along the edges.</source>
        <translation>Пустые пиксели по краям скрыты маской.</translation>
    </message>
    <message>
        <source>GDAL reads {path} at another position than was written. Choose another name or folder.</source>
        <translation>GDAL читает {path} не с той привязкой, что была записана. Выберите другое имя или папку.</translation>
    </message>
    <message>
        <source>The file cannot hold its CRS. Set the layer&apos;s CRS yourself: {crs}.</source>
        <translation>Файл не может сохранить свою СК. Задайте СК слоя сами: {crs}.</translation>
    </message>
    <message>
        <source>This transformation moves high and low ground differently, but all pixels were placed at the DEM&apos;s middle height. They are up to {error} off. For exact positions, turn the pixels into points, and use &quot;Apply transformation&quot;.</source>
        <translation>Это преобразование по-разному сдвигает высокие и низкие места, а все пиксели размещены на средней высоте ЦМР. Их ошибка достигает {error}. Чтобы получить точные положения, переведите пиксели в точки и используйте «Применить преобразование».</translation>
    </message>
    <message>
        <source>The transformation cannot take all of this raster. Check its CRS and the zone prefix, or clip it to the area that you need.</source>
        <translation>Преобразование применимо не ко всему растру. Проверьте его СК и номер зоны в ординате или обрежьте его до нужной области.</translation>
    </message>
    <message>
        <source>GDAL cannot read the pixels of {path}. Check that it is whole, with all files that it refers to.</source>
        <translation>GDAL не может прочитать пиксели {path}. Проверьте, цел ли файл и на месте ли все файлы, на которые он ссылается.</translation>
    </message>
    <message>
        <source>Pixels of the type {type} cannot be transformed. Convert the raster to real numbers first.</source>
        <translation>Пиксели типа {type} преобразовать нельзя. Сначала переведите растр в вещественные числа.</translation>
    </message>
    <message>
        <source>The bands have different no-data values. Give them one value, or transform each alone.</source>
        <translation>У каналов разные значения «нет данных». Задайте им одно значение или преобразуйте каждый отдельно.</translation>
    </message>
    <message>
        <source>Seven parameters (known)</source>
        <translation>Семь параметров (известные)</translation>
    </message>
    <message>
        <source>Makes a transformation file from the three or seven parameters of a datum shift.</source>
        <translation>Создаёт файл преобразования по трём или семи параметрам перехода между датумами.</translation>
    </message>
    <message>
        <source>Two conventions give the rotations opposite signs, and the wrong one is metres off. Position vector is that of +towgs84 and EPSG method 9606. Coordinate frame is that of EPSG method 9607, GOST 32453 and most Chinese texts. Ask whoever gave you the numbers, and try a known point.</source>
        <translation>В двух соглашениях знаки углов поворота противоположны, и неверный выбор даёт ошибку в метры. Поворот радиус-вектора принят в +towgs84 и в методе EPSG 9606. Поворот осей координат — в методе EPSG 9607, в ГОСТ 32453 и в большинстве китайских источников. Спросите у того, кто дал вам параметры, и проверьте на известном пункте.</translation>
    </message>
    <message>
        <source>Geographic, projected or geocentric. The parameters lead from the source&apos;s datum to the target&apos;s.</source>
        <translation>Географическая, спроецированная или геоцентрическая. Параметры ведут от датума исходной системы к датуму целевой.</translation>
    </message>
    <message>
        <source>Along that geocentric axis.</source>
        <translation>Вдоль этой геоцентрической оси.</translation>
    </message>
    <message>
        <source>About that geocentric axis, in seconds of arc.</source>
        <translation>Вокруг этой геоцентрической оси, в угловых секундах.</translation>
    </message>
    <message>
        <source>Not chosen</source>
        <translation>Не выбрано</translation>
    </message>
    <message>
        <source>Position vector</source>
        <translation>Поворот радиус-вектора (Position vector)</translation>
    </message>
    <message>
        <source>Coordinate frame</source>
        <translation>Поворот осей координат (Coordinate frame)</translation>
    </message>
    <message>
        <source>Transformed: for ellipsoidal heights</source>
        <translation>Преобразовывать: для геодезических высот</translation>
    </message>
    <message>
        <source>Kept: for levelled heights</source>
        <translation>Сохранять: для нормальных высот</translation>
    </message>
    <message>
        <source>Heights above sea level do not depend on the ellipsoid, so keep them. Transforming them would move them by tens of metres.</source>
        <translation>Высоты над уровнем моря не зависят от эллипсоида, поэтому сохраняйте их. Преобразование изменило бы их на десятки метров.</translation>
    </message>
    <message>
        <source>For parameters that were made with the full rotation matrix. Controllers and most published sets use the small-angle formula: leave it unticked for those.</source>
        <translation>Для параметров, полученных с полной матрицей поворота. В контроллерах и большинстве опубликованных наборов применяется формула для малых углов: для них не включайте.</translation>
    </message>
    <message>
        <source>Shift {axis} (m)</source>
        <translation>Сдвиг {axis} (м)</translation>
    </message>
    <message>
        <source>Rotation {axis} (″)</source>
        <translation>Поворот {axis} (″)</translation>
    </message>
    <message>
        <source>Scale difference (ppm)</source>
        <translation>Масштабная поправка (ppm)</translation>
    </message>
    <message>
        <source>A factor of 1.000002 is 2 ppm.</source>
        <translation>Коэффициент 1.000002 — это 2 ppm.</translation>
    </message>
    <message>
        <source>Convention of the rotations</source>
        <translation>Соглашение о знаках поворотов</translation>
    </message>
    <message>
        <source>Needed if there is a rotation.</source>
        <translation>Нужно, если есть поворот.</translation>
    </message>
    <message>
        <source>Heights</source>
        <translation>Высоты</translation>
    </message>
    <message>
        <source>Exact rotation</source>
        <translation>Строгая формула поворота</translation>
    </message>
    <message>
        <source>Geocentric coordinates have no levelled height, so heights are transformed.</source>
        <translation>У геоцентрических координат нет нормальной высоты, поэтому высоты преобразуются.</translation>
    </message>
    <message>
        <source>Both CRSs count heights from {datum}, so heights are kept.</source>
        <translation>В обеих СК одна система высот, {datum}, поэтому высоты сохраняются.</translation>
    </message>
    <message>
        <source>Heights change by about {change:+.2f} m, which is right for ellipsoidal heights. Levelled heights should be kept: see {parameter}.</source>
        <translation>Высоты меняются примерно на {change:+.2f} м, что верно для геодезических высот. Нормальные высоты нужно сохранять: см. параметр {parameter}.</translation>
    </message>
    <message>
        <source>{parameter} must be on a datum. For a site system use &quot;Four parameters&quot;.</source>
        <translation>{parameter}: нужна СК с датумом. Для условной системы используйте «Четыре параметра».</translation>
    </message>
    <message>
        <source>There are rotations, so choose {parameter}. The two conventions would put a point {distance} apart (at longitude {lon:.0f}°, latitude {lat:.0f}°). Ask whoever gave you the numbers, and try a known point.</source>
        <translation>Заданы повороты, поэтому выберите значение параметра {parameter}. По двум соглашениям положения точки разошлись бы на {distance} (на долготе {lon:.0f}°, широте {lat:.0f}°). Спросите у того, кто дал вам параметры, и проверьте на известном пункте.</translation>
    </message>
    <message>
        <source>These parameters move a point by about {distance}.</source>
        <translation>Эти параметры сдвигают точку примерно на {distance}.</translation>
    </message>
    <message>
        <source>No two datums differ by that much. Check the units: metres, seconds of arc and ppm.</source>
        <translation>Датумы так сильно не различаются. Проверьте единицы: метры, угловые секунды и ppm.</translation>
    </message>
    <message>
        <source>The rotations are so small that they may be radians. Multiply those by 206264.806 for seconds.</source>
        <translation>Углы поворота так малы, что, возможно, даны в радианах. Для перевода в секунды умножьте их на 206264.806.</translation>
    </message>
    <message>
        <source>{parameter} looks like a factor or a plain ratio. Give ppm: 1.000002 and 0.000002 are both 2.</source>
        <translation>{parameter}: значение похоже на коэффициент или простое отношение. Задайте его в ppm: и 1.000002, и 0.000002 — это 2.</translation>
    </message>
    <message>
        <source>Export shift grid (NTv2)</source>
        <translation>Экспорт сетки поправок (NTv2)</translation>
    </message>
    <message>
        <source>Writes a transformation between two datums as a grid of shifts, for other programs and controllers.</source>
        <translation>Записывает преобразование между двумя датумами в виде сетки поправок для других программ и контроллеров.</translation>
    </message>
    <message>
        <source>The grid takes longitude and latitude on the source&apos;s datum to the target&apos;s. It gets the coarsest spacing that holds the tolerance, and PROJ confirms the file. Heights are not part of it.</source>
        <translation>Сетка переводит долготу и широту с датума исходной системы на датум целевой. Выбирается самый крупный шаг, обеспечивающий допуск, а файл проверяется в PROJ. Высоты в сетку не входят.</translation>
    </message>
    <message>
        <source>Empty: around the common points, or else the area of use of the CRSs.</source>
        <translation>Пусто: район общих пунктов, иначе область применения СК.</translation>
    </message>
    <message>
        <source>How far the grid may be from the transformation. A smaller one makes a larger file.</source>
        <translation>Насколько сетка может отличаться от преобразования. Чем меньше допуск, тем больше файл.</translation>
    </message>
    <message>
        <source>Shift grid</source>
        <translation>Сетка поправок</translation>
    </message>
    <message>
        <source>NTv2 for most programs, or GeoTIFF for PROJ.</source>
        <translation>NTv2 для большинства программ или GeoTIFF для PROJ.</translation>
    </message>
    <message>
        <source>{file} stays on one datum, and a shift grid must join two. Use &quot;Transformation as a CRS&quot;.</source>
        <translation>{file} не меняет датум, а сетка поправок должна связывать два датума. Используйте «Преобразование как СК».</translation>
    </message>
    <message>
        <source>{parameter} must end in .gsb or .tif.</source>
        <translation>{parameter}: имя должно оканчиваться на .gsb или .tif.</translation>
    </message>
    <message>
        <source>The grid reaches well outside the common points of the transformation, where its error is unknown and can grow fast. No program will warn of that: choose a smaller extent if you can.</source>
        <translation>Сетка выходит далеко за пределы общих пунктов преобразования, где его ошибка неизвестна и может быстро расти. Ни одна программа об этом не предупредит: по возможности уменьшите охват.</translation>
    </message>
    <message>
        <source>No grid of up to {limit} nodes holds that tolerance there; the best is {error} off. Raise {tolerance}, or choose a smaller {extent}.</source>
        <translation>Никакая сетка с числом узлов до {limit} не обеспечивает здесь такой допуск; ошибка лучшей — {error}. Увеличьте {tolerance} или уменьшите {extent}.</translation>
    </message>
    <message>
        <source>The transformation moves positions by up to {distance} there, and no two datums differ by that much. Check its CRSs, and {extent}.</source>
        <translation>Преобразование сдвигает здесь точки на величину до {distance}, а датумы так сильно не различаются. Проверьте его СК и параметр {extent}.</translation>
    </message>
    <message>
        <source>PROJ cannot read the grid from the temporary folder {folder}. Check that it has room.</source>
        <translation>PROJ не может прочитать сетку из временной папки {folder}. Проверьте, есть ли в ней место.</translation>
    </message>
    <message>
        <source>The grid leads from {source} to {target}, for longitudes {west:.3f}° to {east:.3f}° and latitudes {south:.3f}° to {north:.3f}°. It has {columns} × {rows} nodes, {spacing:g}″ apart. With it PROJ is within {error} of the transformation.</source>
        <translation>Сетка ведёт от {source} к {target} для долгот от {west:.3f}° до {east:.3f}° и широт от {south:.3f}° до {north:.3f}°. Узлов: {columns} × {rows}, шаг {spacing:g}″. С ней PROJ отличается от преобразования не более чем на {error}.</translation>
    </message>
    <message>
        <source>The grid counts longitude from Greenwich, though one of its datums has another prime meridian.</source>
        <translation>Долготы в сетке отсчитываются от Гринвича, хотя у одного из её датумов другой начальный меридиан.</translation>
    </message>
    <message>
        <source>The transformation has no result in a part of that extent. Choose a smaller one.</source>
        <translation>В части этого охвата преобразование не даёт результата. Выберите охват поменьше.</translation>
    </message>
    <message>
        <source>{parameter} is for a site system, but {crs} has a unit of its own. Choose the first option.</source>
        <translation>Параметр {parameter} предназначен для условной системы, а у {crs} своя единица. Выберите первый вариант.</translation>
    </message>
    <message>
        <source>{parameter} is {unit}, but the CRS {crs} states another unit. The CRS was disregarded.</source>
        <translation>В параметре {parameter} задано «{unit}», но в СК {crs} указана другая единица. СК не учтена.</translation>
    </message>
    <message>
        <source>{crs} does not state the unit of heights, and they were taken to be in this one: {unit}. If they are in another, choose a CRS with a vertical part.</source>
        <translation>В {crs} не указана единица высот, и для них принята такая: {unit}. Если она другая, выберите СК с высотной частью.</translation>
    </message>
    <message>
        <source>{value} is not an angle in the form DD.MMSS.</source>
        <translation>{value} — не угол в записи DD.MMSS.</translation>
    </message>
    <message>
        <source>{value} has both a sign and a hemisphere. Keep one.</source>
        <translation>В {value} указаны и знак, и полушарие. Оставьте что-то одно.</translation>
    </message>
    <message>
        <source>{value} is not an angle.</source>
        <translation>{value} — не угол.</translation>
    </message>
    <message>
        <source>{value} has {minutes:g} minutes and {seconds:g} seconds, but 59 is the most. Is it in decimal degrees?</source>
        <translation>В {value} минут: {minutes:g}, секунд: {seconds:g}, а их не бывает больше 59. Может быть, это десятичные градусы?</translation>
    </message>
    <message>
        <source>The angle must be a number of degrees, and the decimals from 0 to 9.</source>
        <translation>Угол должен быть числом градусов, а число знаков после запятой — от 0 до 9.</translation>
    </message>
    <message>
        <source>{parameter} must be {count} finite numbers.</source>
        <translation>{parameter}: нужны конечные числа в количестве {count}.</translation>
    </message>
    <message>
        <source>Coordinates must be numbers, or arrays of numbers.</source>
        <translation>Координаты должны быть числами или массивами чисел.</translation>
    </message>
    <message>
        <source>The two arrays of coordinates have the shapes {first} and {second}. Give them the same shape.</source>
        <translation>Два массива координат имеют формы {first} и {second}. Приведите их к одной форме.</translation>
    </message>
    <message>
        <source>The tool &quot;Which CRS is this?&quot; can find the true CRS of a layer.</source>
        <translation>Верную СК слоя может найти инструмент «Какая это СК?».</translation>
    </message>
    <message>
        <source>An ordinate dimension still shows the old coordinate. Make it again in CAD.</source>
        <translation>Ординатный размер показывает прежнюю координату. Поставьте его заново в САПР.</translation>
    </message>
    <message>
        <source>It is annotative, and only its place at the current scale was moved. Use ANNORESET in CAD.</source>
        <translation>Объект аннотативный, и перемещено только его положение для текущего масштаба. Выполните в САПР команду ANNORESET.</translation>
    </message>
    <message>
        <source>Not moved, because the polygon has an offset of its own. Explode it in CAD first.</source>
        <translation>Не перемещено, так как у полигона есть собственное смещение. Сначала расчлените его в САПР.</translation>
    </message>
    <message>
        <source>Not moved, because it shows another drawing (an xref). Transform that too, and check where it lies.</source>
        <translation>Не перемещено, так как это другой чертёж (внешняя ссылка). Преобразуйте и его, затем проверьте положение.</translation>
    </message>
    <message>
        <source>An underlay was moved by the scale and turn at its insertion point. Check its far corner.</source>
        <translation>Подложка перемещена с масштабом и поворотом, взятыми в её точке вставки. Проверьте её дальний угол.</translation>
    </message>
    <message>
        <source>Not moved, because this tool cannot rewrite that type of entity. In CAD, explode it before you transform the drawing, or move it afterwards with ALIGN.</source>
        <translation>Не перемещено, так как инструмент не умеет изменять примитивы этого типа. Расчлените примитив в САПР до преобразования чертежа или переместите его потом командой ALIGN.</translation>
    </message>
    <message>
        <source>Not moved, because its height is in a form from before R12. Save it again from CAD.</source>
        <translation>Не перемещено, так как высота записана в форме, принятой до R12. Пересохраните чертёж в САПР.</translation>
    </message>
    <message>
        <source>Not moved, because the transformation has no result there. It may lie far from the map.</source>
        <translation>Не перемещено, так как в этом месте преобразование не даёт результата. Возможно, примитив лежит далеко от плана.</translation>
    </message>
    <message>
        <source>Not moved, because its size cannot change with the unit. Explode it in CAD first.</source>
        <translation>Не перемещено, так как размер примитива нельзя изменить вместе с единицей. Сначала расчлените его в САПР.</translation>
    </message>
    <message>
        <source>Not moved, because it is tilted, and lengths change by another factor than heights.</source>
        <translation>Не перемещено, так как примитив наклонён, а длины и высоты меняются с разными коэффициентами.</translation>
    </message>
    <message>
        <source>The transformation bends these by over 1 mm, but lines stay straight, circles stay round and blocks keep their shape. If that matters, first divide or explode them in CAD.</source>
        <translation>Преобразование изгибает эти примитивы более чем на 1 мм, но отрезки остаются прямыми, окружности — круглыми, а блоки сохраняют форму. Если это важно, сначала разбейте или расчлените их в САПР.</translation>
    </message>
    <message>
        <source>Some heights within these are over 1 mm off. Each can only rise or sink as a whole, and a block that stands on Z 0 stays there. If that matters, first explode them, or make them 3D polylines.</source>
        <translation>Ошибка некоторых высот внутри этих примитивов больше 1 мм. Каждый может подняться или опуститься только целиком, а блок, стоящий на Z = 0, там и остаётся. Если это важно, сначала расчлените их или сделайте 3D-полилиниями.</translation>
    </message>
    <message>
        <source>The measured length changes by over 1 mm, but the dimension shows the old number until CAD draws it again.</source>
        <translation>Измеряемая длина меняется более чем на 1 мм, но размер показывает прежнее число, пока САПР его не перестроит.</translation>
    </message>
    <message>
        <source>{file} has nothing in model space. Choose another file.</source>
        <translation>В {file} пространство модели пусто. Выберите другой файл.</translation>
    </message>
    <message>
        <source>The transformation has no result where the drawing lies, near x {x:.0f}, y {y:.0f}. Check the source system, the zone prefix and the unit. The drawing&apos;s x must be the easting.</source>
        <translation>Преобразование не даёт результата там, где лежит чертёж: около x {x:.0f}, y {y:.0f}. Проверьте исходную систему, номер зоны в ординате и единицу. Координата x чертежа должна быть ординатой (восток).</translation>
    </message>
    <message>
        <source>The transformation would mirror the drawing and its text. Northing and easting are probably exchanged on one side: fit it again, with the drawing&apos;s x as the easting.</source>
        <translation>Преобразование зеркально отразило бы чертёж и его текст. Вероятно, в одной из систем перепутаны абсцисса и ордината: повторите подбор, взяв x чертежа как ординату (восток).</translation>
    </message>
    <message>
        <source>Nothing in {file} could be moved.</source>
        <translation>В {file} ничего не удалось переместить.</translation>
    </message>
    <message>
        <source>The drawing&apos;s geographic location (GEODATA) still describes the old coordinates. In CAD, remove it with GEOREMOVE, or set it again.</source>
        <translation>Географическое положение чертежа (GEODATA) по-прежнему описывает старые координаты. Удалите его в САПР командой GEOREMOVE или задайте заново.</translation>
    </message>
    <message>
        <source>Lengths were multiplied by {scale:.6g}. Text styles and dimension styles keep their old sizes: change them in CAD before you edit a text or a dimension.</source>
        <translation>Длины умножены на {scale:.6g}. В текстовых и размерных стилях остались прежние размеры: измените их в САПР, прежде чем править текст или размер.</translation>
    </message>
    <message>
        <source>A view was not moved, because a number is missing or damaged. Set it again in CAD.</source>
        <translation>Вид не перемещён, так как одно из чисел отсутствует или повреждено. Задайте его заново в САПР.</translation>
    </message>
    <message>
        <source>Not moved, because it shares its picture with something that stays. Explode it in CAD first.</source>
        <translation>Не перемещено, так как изображение общее с тем, что остаётся на месте. Сначала расчлените примитив в САПР.</translation>
    </message>
    <message>
        <source>The drawing has a user coordinate system (UCS). World coordinates were transformed, and the UCS moved with them. To read the new coordinates in CAD, set the UCS to World.</source>
        <translation>В чертеже есть пользовательская система координат (ПСК). Преобразованы мировые координаты, и ПСК переместилась вместе с ними. Чтобы увидеть в САПР новые координаты, установите мировую СК.</translation>
    </message>
    <message>
        <source>Not moved, because a number is missing or damaged. Repair the drawing with AUDIT in CAD.</source>
        <translation>Не перемещено, так как одно из чисел отсутствует или повреждено. Исправьте чертёж в САПР командой AUDIT.</translation>
    </message>
    <message>
        <source>{file} could not be read: {reason}. Close it in other programs, and try again.</source>
        <translation>Не удалось прочитать {file}: {reason}. Закройте его в других программах и повторите.</translation>
    </message>
    <message>
        <source>{file} is cut short: it does not end with EOF. Copy it again, or save it again from CAD.</source>
        <translation>Файл {file} оборван: он не заканчивается на EOF. Скопируйте его заново или пересохраните в САПР.</translation>
    </message>
    <message>
        <source>{file} is damaged at line {line}. Open it with RECOVER in CAD, and save it as DXF again.</source>
        <translation>Файл {file} повреждён в строке {line}. Откройте его в САПР командой RECOVER и снова сохраните как DXF.</translation>
    </message>
    <message>
        <source>{file} is a DWG file. In CAD, save it as DXF (text, not binary), and choose that file.</source>
        <translation>{file} — файл DWG. Сохраните его в САПР как DXF (текстовый, не двоичный) и выберите полученный файл.</translation>
    </message>
    <message>
        <source>{file} is a binary DXF file. In CAD, save it as DXF in the text (ASCII) format.</source>
        <translation>{file} — двоичный файл DXF. Сохраните его в САПР как текстовый DXF (ASCII).</translation>
    </message>
    <message>
        <source>{file} was saved as UTF-16, which a DXF file cannot be. Save it again from CAD.</source>
        <translation>Файл {file} сохранён в UTF-16, что для DXF недопустимо. Пересохраните его в САПР.</translation>
    </message>
    <message>
        <source>{file} is not a DXF file: it does not begin like one. In CAD, save the drawing as DXF.</source>
        <translation>{file} — не файл DXF: он начинается иначе. Сохраните чертёж в САПР как DXF.</translation>
    </message>
    <message>
        <source>{message} [{count} in all: {entities}]</source>
        <translation>{message} [всего {count}: {entities}]</translation>
    </message>
    <message>
        <source>{type} on layer {layer}, handle {handle}</source>
        <translation>{type} на слое {layer}, дескриптор {handle}</translation>
    </message>
    <message>
        <source>{type} on layer {layer}, at line {line} of the file</source>
        <translation>{type} на слое {layer}, в строке {line} файла</translation>
    </message>
    <message>
        <source>The semi-major axis must be a positive number of metres.</source>
        <translation>Большая полуось должна быть положительным числом метров.</translation>
    </message>
    <message>
        <source>The inverse flattening must exceed 1 (about 298 for the Earth), or be 0 for a sphere.</source>
        <translation>Обратное сжатие должно быть больше 1 (для Земли около 298) или равно 0 для сферы.</translation>
    </message>
    <message>
        <source>A {kind} file holds no degrees. Set &quot;Coordinates&quot; (COORDINATES) to grid coordinates or to a site system.</source>
        <translation>В файле {kind} не бывает градусов. Выберите в параметре «Координаты» (COORDINATES) плоские координаты или условную систему.</translation>
    </message>
    <message>
        <source>The file states the other order of north and east. It was read as &quot;Columns&quot; (COLUMNS) says.</source>
        <translation>В файле указан обратный порядок абсциссы и ординаты. Он прочитан так, как задано в параметре «Столбцы» (COLUMNS).</translation>
    </message>
    <message>
        <source>Format: {format}. Columns: {columns}.</source>
        <translation>Формат: {format}. Столбцы: {columns}.</translation>
    </message>
    <message>
        <source>The file joins jobs that may differ in their order of north and east. Import each on its own.</source>
        <translation>В файле объединены проекты, в которых порядок абсциссы и ординаты может различаться. Импортируйте каждый отдельно.</translation>
    </message>
    <message>
        <source>This {kind} file holds no coordinates. Export the points again, with their coordinates.</source>
        <translation>В этом файле {kind} нет координат. Экспортируйте точки заново, с координатами.</translation>
    </message>
    <message>
        <source>{count} point(s) occur only in raw observations or station set-ups, and were not imported: {names}. If you need them, compute them in your survey program, and export their coordinates.</source>
        <translation>Не импортированы точки, которые встречаются только в сырых измерениях или установках станций (всего {count}): {names}. Если они нужны, вычислите их в своей геодезической программе и экспортируйте координаты.</translation>
    </message>
    <message>
        <source>&quot;Columns&quot; (COLUMNS) is not used: this format has fixed columns.</source>
        <translation>Параметр «Столбцы» (COLUMNS) не используется: в этом формате столбцы фиксированы.</translation>
    </message>
    <message>
        <source>Geocentric coordinates are read from tables only. Change &quot;Coordinates&quot; (COORDINATES).</source>
        <translation>Геоцентрические координаты читаются только из таблиц. Измените параметр «Координаты» (COORDINATES).</translation>
    </message>
    <message>
        <source>Format: {format}.</source>
        <translation>Формат: {format}.</translation>
    </message>
    <message>
        <source>This {kind} file holds raw observations (angles and distances), and no coordinates. Compute the points in your survey program, and export those.</source>
        <translation>В этом файле {kind} сырые измерения (углы и расстояния), а координат нет. Вычислите точки в своей геодезической программе и экспортируйте их.</translation>
    </message>
    <message>
        <source>titles, comments or settings</source>
        <translation>заголовки, комментарии или настройки</translation>
    </message>
    <message>
        <source>raw observations (angles and distances), which are not computed here</source>
        <translation>сырые измерения (углы и расстояния), которые здесь не обрабатываются</translation>
    </message>
    <message>
        <source>points that the file itself deletes or replaces</source>
        <translation>точки, удалённые или заменённые в самом файле</translation>
    </message>
    <message>
        <source>other records that are no points</source>
        <translation>прочие записи, не являющиеся точками</translation>
    </message>
    <message>
        <source>lines that could be points</source>
        <translation>строки, которые могут быть точками</translation>
    </message>
    <message>
        <source>{count} line(s) were skipped, but could be points: line {lines}. If they are, write them like the other points.</source>
        <translation>Пропущено строк, которые могут быть точками: {count}; номера: {lines}. Если это точки, запишите их так же, как остальные.</translation>
    </message>
    <message>
        <source>Header line: {header}. First point: line {first}. Columns: {columns}.</source>
        <translation>Строка заголовка: {header}. Первая точка: строка {first}. Столбцы: {columns}.</translation>
    </message>
    <message>
        <source>Line {line} is a header with the columns in another order. Divide the file there.</source>
        <translation>Строка {line} — заголовок с другим порядком столбцов. Разделите файл в этом месте.</translation>
    </message>
    <message>
        <source>The file names several CRSs ({codes}), so none was compared with your choice. Check it.</source>
        <translation>В файле указано несколько СК ({codes}), поэтому ни одна не сверена с вашим выбором. Проверьте его.</translation>
    </message>
    <message>
        <source>{value!r} has a line break or a control character. Remove it.</source>
        <translation>В {value!r} есть перевод строки или управляющий символ. Удалите его.</translation>
    </message>
    <message>
        <source>The XML file is damaged or cut short: {reason}. Export it again.</source>
        <translation>Файл XML повреждён или оборван: {reason}. Экспортируйте его заново.</translation>
    </message>
    <message>
        <source>a tag or comment of over {limit} MB</source>
        <translation>тег или комментарий размером более {limit} МБ</translation>
    </message>
    <message>
        <source>over {limit} MB of text in one element</source>
        <translation>более {limit} МБ текста в одном элементе</translation>
    </message>
    <message>
        <source>too many different tags and attributes</source>
        <translation>слишком много разных тегов и атрибутов</translation>
    </message>
    <message>
        <source>elements nested over {limit} deep</source>
        <translation>элементы с глубиной вложенности более {limit}</translation>
    </message>
    <message>
        <source>At line {line}, the XML file has {excess}. Export only the points and lines that you need.</source>
        <translation>В строке {line} файла XML — {excess}. Экспортируйте только нужные точки и линии.</translation>
    </message>
    <message>
        <source>The XML file declares attributes of its own. Export it without a DOCTYPE.</source>
        <translation>В файле XML объявлены собственные атрибуты. Экспортируйте его без DOCTYPE.</translation>
    </message>
    <message>
        <source>The XML file declares entities, which are never expanded here. Export it without a DOCTYPE.</source>
        <translation>В файле XML объявлены сущности, которые здесь никогда не раскрываются. Экспортируйте его без DOCTYPE.</translation>
    </message>
    <message>
        <source>The first coordinate is {first}, the second {second}.</source>
        <translation>Первая координата — {first}, вторая — {second}.</translation>
    </message>
    <message>
        <source>Line {line} starts a part in another system ({text}). Divide the file there.</source>
        <translation>Со строки {line} начинается часть в другой системе ({text}). Разделите файл в этом месте.</translation>
    </message>
    <message>
        <source>Line {line} repeats the name of its ring&apos;s first corner, with other coordinates. Check it.</source>
        <translation>В строке {line} повторяется имя первой точки контура, но с другими координатами. Проверьте её.</translation>
    </message>
    <message>
        <source>Line {line} has a fifth value, which was not read. Check it for a decimal comma.</source>
        <translation>В строке {line} есть пятое значение, оно не прочитано. Проверьте, нет ли в ней десятичной запятой.</translation>
    </message>
    <message>
        <source>Line {line} starts ring 1 again. Check for a missing parcel line before it.</source>
        <translation>В строке {line} снова начинается контур 1. Проверьте, не пропущена ли перед ней строка участка.</translation>
    </message>
    <message>
        <source>The file may be cut short in line {line}. Check its end.</source>
        <translation>Возможно, файл оборван в строке {line}. Проверьте его конец.</translation>
    </message>
    <message>
        <source>This is no land-boundary file: it has no [地块坐标]. For a list of points use &quot;Import survey points&quot;.</source>
        <translation>Это не файл границ участков: в нём нет [地块坐标]. Для списка точек используйте «Импорт точек съёмки».</translation>
    </message>
    <message>
        <source>Line {line} is not a name, a ring&apos;s number and two coordinates: {text}</source>
        <translation>Строка {line} не состоит из имени, номера контура и двух координат: {text}</translation>
    </message>
    <message>
        <source>The parcel of line {line} has over {limit} corners.</source>
        <translation>У участка из строки {line} число точек больше {limit}.</translation>
    </message>
    <message>
        <source>Line {line} should start a parcel, and end with @.</source>
        <translation>Строка {line} должна начинать участок и оканчиваться на @.</translation>
    </message>
    <message>
        <source>Line {line} has 面 one place late, so its values may be shifted by a comma in a name.</source>
        <translation>В строке {line} знак 面 стоит на одну позицию дальше, поэтому её значения могут быть сдвинуты из-за запятой в названии.</translation>
    </message>
    <message>
        <source>Line {line} has more values than the standard&apos;s. The two before {figure} were taken as the parcel&apos;s number and name. The others are in the field more.</source>
        <translation>В строке {line} больше значений, чем по стандарту. Два значения перед {figure} приняты за номер и название участка. Остальные записаны в поле more.</translation>
    </message>
    <message>
        <source>CASS cannot hold the comma or the quote in {value}. Remove it.</source>
        <translation>CASS не допускает запятую или кавычку в {value}. Удалите её.</translation>
    </message>
    <message>
        <source>This is a land-boundary file of parcels. Use &quot;Import land-boundary file&quot; (gk:importboundaries).</source>
        <translation>Это файл границ земельных участков. Используйте «Импорт файла границ участков» (gk:importboundaries).</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>табуляция</translation>
    </message>
    <message>
        <source>spaces</source>
        <translation>пробелы</translation>
    </message>
    <message>
        <source>Delimiter: {delimiter}.</source>
        <translation>Разделитель: {delimiter}.</translation>
    </message>
    <message>
        <source>The file holds only stations, so their coordinates were read.</source>
        <translation>В файле только станции, поэтому прочитаны их координаты.</translation>
    </message>
    <message>
        <source>The job&apos;s coordinate system is {name}.</source>
        <translation>Система координат проекта — {name}.</translation>
    </message>
    <message>
        <source>The file has no latitudes and longitudes. Set &quot;Coordinates&quot; (COORDINATES) to grid coordinates or to a site system.</source>
        <translation>В файле нет широт и долгот. Выберите в параметре «Координаты» (COORDINATES) плоские координаты или условную систему.</translation>
    </message>
    <message>
        <source>The file has only latitudes and longitudes. Set &quot;Coordinates&quot; (COORDINATES) to degrees.</source>
        <translation>В файле только широты и долготы. Выберите в параметре «Координаты» (COORDINATES) градусы.</translation>
    </message>
    <message>
        <source>The header says that the angles are decimal degrees. Set &quot;Coordinates&quot; (COORDINATES) to that.</source>
        <translation>В заголовке указано, что углы даны в десятичных градусах. Выберите их в параметре «Координаты» (COORDINATES).</translation>
    </message>
    <message>
        <source>The job has a site calibration or a ground scale, so its coordinates may not be those of the chosen grid. If they are not, set &quot;Coordinates&quot; (COORDINATES) to a site system.</source>
        <translation>В проекте есть калибровка или масштаб для перехода к длинам на местности, поэтому его координаты могут не соответствовать выбранной проекции. В таком случае выберите в параметре «Координаты» (COORDINATES) условную систему.</translation>
    </message>
    <message>
        <source>The job&apos;s coordinates grow southward or westward. They were read as they stand.</source>
        <translation>Координаты проекта возрастают на юг или на запад. Они прочитаны как есть.</translation>
    </message>
    <message>
        <source>The heights of KOF&apos;s records 50 are above the ellipsoid, not above sea level.</source>
        <translation>Высоты в записях 50 формата KOF даны над эллипсоидом, а не над уровнем моря.</translation>
    </message>
    <message>
        <source>The KOF file says that its distances are in feet. Its coordinates were not converted.</source>
        <translation>В файле KOF указано, что расстояния даны в футах. Его координаты не пересчитаны.</translation>
    </message>
    <message>
        <source>This KOF file has its points in degrees or as geocentric coordinates, which are not read from KOF. Export them in a grid, as 05 records.</source>
        <translation>Точки в этом файле KOF даны в градусах или в геоцентрических координатах, а такие из KOF не читаются. Экспортируйте их в проекции, записями 05.</translation>
    </message>
    <message>
        <source>The {kind} file holds no points.</source>
        <translation>В файле {kind} нет точек.</translation>
    </message>
    <message>
        <source>The KOF file has parts in several coordinate systems ({numbers}). Divide it at its 01 records.</source>
        <translation>Части файла KOF даны в разных системах координат ({numbers}). Разделите его по записям 01.</translation>
    </message>
    <message>
        <source>The KOF file names coordinate system {number}, which is not known here. Check your choice of grid.</source>
        <translation>В файле KOF указана система координат {number}, неизвестная модулю. Проверьте выбор проекции.</translation>
    </message>
    <message>
        <source>The KOF file states another order of the axes than &quot;Columns&quot; (COLUMNS), which was used.</source>
        <translation>В файле KOF указан не тот порядок осей, что в параметре «Столбцы» (COLUMNS); использован порядок из параметра.</translation>
    </message>
    <message>
        <source>KOF is in metres. Choose a grid in metres.</source>
        <translation>Формат KOF — в метрах. Выберите проекцию в метрах.</translation>
    </message>
    <message>
        <source>Shorten it.</source>
        <translation>Сократите значение.</translation>
    </message>
    <message>
        <source>Give fewer decimals.</source>
        <translation>Задайте меньше знаков после запятой.</translation>
    </message>
    <message>
        <source>Choose a grid, or a form of the easting, without the zone prefix.</source>
        <translation>Выберите проекцию или форму записи ординаты без номера зоны.</translation>
    </message>
    <message>
        <source>{value} does not fit KOF&apos;s column of {width} characters.</source>
        <translation>{value} не помещается в столбец KOF (его ширина в символах — {width}).</translation>
    </message>
    <message>
        <source>The file also holds surfaces (terrain models), which are not imported.</source>
        <translation>В файле есть также поверхности (модели рельефа); они не импортируются.</translation>
    </message>
    <message>
        <source>The file also holds pipes and manholes, which are not imported.</source>
        <translation>В файле есть также трубы и колодцы; они не импортируются.</translation>
    </message>
    <message>
        <source>The file gives its heights in {unit}, but they were read in the coordinates&apos; unit.</source>
        <translation>Единица высот в файле — {unit}, но они прочитаны в единицах координат.</translation>
    </message>
    <message>
        <source>The file has no points, and none of its lines and polygons can be drawn. {problem}</source>
        <translation>В файле нет точек, и ни одну из его линий и полигонов нельзя построить. {problem}</translation>
    </message>
    <message>
        <source>This LandXML file holds only surfaces (terrain models), which are not imported. Export their points as CgPoint, or as a table.</source>
        <translation>В этом файле LandXML только поверхности (модели рельефа), а они не импортируются. Экспортируйте их точки как CgPoint или таблицей.</translation>
    </message>
    <message>
        <source>This LandXML file holds only pipes and manholes, which are not imported. Export their points as CgPoint, or as a table.</source>
        <translation>В этом файле LandXML только трубы и колодцы, а они не импортируются. Экспортируйте их точки как CgPoint или таблицей.</translation>
    </message>
    <message>
        <source>This XML file has no LandXML points (CgPoint), alignments, plan features or parcels. Open other XML formats as layers in QGIS.</source>
        <translation>В этом файле XML нет точек LandXML (CgPoint), трасс, объектов плана или участков. Другие форматы XML открывайте в QGIS как слои.</translation>
    </message>
    <message>
        <source>The file names several coordinate systems. Export each on its own.</source>
        <translation>В файле указано несколько систем координат. Экспортируйте каждую отдельно.</translation>
    </message>
    <message>
        <source>LandXML has no name for this grid&apos;s unit. Choose a grid in metres.</source>
        <translation>В LandXML нет обозначения для единицы этой проекции. Выберите проекцию в метрах.</translation>
    </message>
    <message>
        <source>No heights were read: GPS records have the ellipsoidal height of the antenna, which is in the field antenna_height. The file&apos;s grid coordinates have the heights of the points.</source>
        <translation>Высоты не прочитаны: в записях GPS дана геодезическая высота антенны, она помещена в поле antenna_height. Высоты самих точек даны в файле вместе с плоскими координатами.</translation>
    </message>
    <message>
        <source>At line {line}, a line has more than {limit} points. Divide it.</source>
        <translation>Строка {line}: число точек в линии больше {limit}. Разделите линию.</translation>
    </message>
    <message>
        <source>The point in line {line} has no coordinates, and was left out of its line or polygon.</source>
        <translation>У точки в строке {line} нет координат, и она исключена из своей линии или полигона.</translation>
    </message>
    <message>
        <source>Splines, smoothing and clothoids of KOF are not known here. Straight lines were drawn.</source>
        <translation>Сплайны, сглаживание и клотоиды KOF не поддерживаются. Построены прямые отрезки.</translation>
    </message>
    <message>
        <source>a line needs two different points.</source>
        <translation>для линии нужны две разные точки.</translation>
    </message>
    <message>
        <source>No arc of radius {radius:g} joins its two points, so a straight line was drawn. Check it.</source>
        <translation>Две точки нельзя соединить дугой радиуса {radius:g}, поэтому построен прямой отрезок. Проверьте его.</translation>
    </message>
    <message>
        <source>An arc needs three points, so a straight line was drawn.</source>
        <translation>Для дуги нужны три точки, поэтому построен прямой отрезок.</translation>
    </message>
    <message>
        <source>At line {line}, a line or polygon has over {count} XML elements or {size} MB. Divide it.</source>
        <translation>Строка {line}: у линии или полигона число элементов XML больше {count} или размер больше {size} МБ. Разделите этот объект.</translation>
    </message>
    <message>
        <source>Several points are called &quot;{name}&quot;, and the first was used. Give each its own name.</source>
        <translation>Имя «{name}» носят несколько точек; взята первая. Дайте каждой своё имя.</translation>
    </message>
    <message>
        <source>the file has no coordinates for the point &quot;{name}&quot;. Export it with its points.</source>
        <translation>в файле нет координат точки «{name}». Экспортируйте его вместе с точками.</translation>
    </message>
    <message>
        <source>the element {tag} in line {line} is incomplete or cannot be read. Export it again.</source>
        <translation>элемент {tag} в строке {line} неполон или не читается. Экспортируйте файл заново.</translation>
    </message>
    <message>
        <source>The lines and polygons refer to more than {limit} points by name. Divide the file.</source>
        <translation>Число точек, на которые линии и полигоны ссылаются по имени, больше {limit}. Разделите файл.</translation>
    </message>
    <message>
        <source>The element {tag} in line {line} is not known here, and was left out.</source>
        <translation>Элемент {tag} в строке {line} неизвестен модулю и пропущен.</translation>
    </message>
    <message>
        <source>The spiral type &quot;{kind}&quot; in line {line} is not known here. A clothoid was drawn between its ends, which may be decimetres off.</source>
        <translation>Тип переходной кривой «{kind}» в строке {line} неизвестен модулю. Между её концами построена клотоида; ошибка может достигать дециметров.</translation>
    </message>
    <message>
        <source>The values of the curve in line {line} disagree by {length} m. It was drawn through its ends: check it.</source>
        <translation>Параметры кривой в строке {line} расходятся между собой на {length} м. Она проведена через свои концы: проверьте её.</translation>
    </message>
    <message>
        <source>it has only intersection points (AlignPIs). Export it with its lines and curves.</source>
        <translation>у трассы есть только вершины углов поворота (AlignPIs). Экспортируйте её с прямыми и кривыми.</translation>
    </message>
    <message>
        <source>The profile was not used: {cause}</source>
        <translation>Профиль не использован: {cause}</translation>
    </message>
    <message>
        <source>it is only that of the ground (ProfSurf). Export the design profile too.</source>
        <translation>это лишь профиль земли (ProfSurf). Экспортируйте и проектный профиль.</translation>
    </message>
    <message>
        <source>The alignment has {count} profiles, and the heights are those of &quot;{name}&quot;. For another, export it with that one alone.</source>
        <translation>Профилей у трассы: {count}; высоты взяты из профиля «{name}». Чтобы взять другой, экспортируйте трассу только с ним.</translation>
    </message>
    <message>
        <source>The vertical curve {tag} in line {line} is not known here. Its grades meet without a curve.</source>
        <translation>Вертикальная кривая {tag} в строке {line} неизвестна модулю. Уклоны сопряжены без кривой.</translation>
    </message>
    <message>
        <source>The header says that the angles are packed DD.MMSS. Set &quot;Coordinates&quot; (COORDINATES) to that.</source>
        <translation>В заголовке указано, что углы записаны слитно, как DD.MMSS. Выберите это в параметре «Координаты» (COORDINATES).</translation>
    </message>
    <message>
        <source>The angles were read as decimal degrees, but none has 60 or more in the places of minutes and seconds. If they are packed DD.MMSS, set &quot;Coordinates&quot; (COORDINATES) to that.</source>
        <translation>Углы прочитаны как десятичные градусы, но ни в одном на месте минут и секунд нет 60 и более. Если это слитная запись DD.MMSS, выберите её в параметре «Координаты» (COORDINATES).</translation>
    </message>
    <message>
        <source>Many angles, such as {value}, have 60 or more minutes or seconds, so the file is in decimal degrees and not in DD.MMSS. Set &quot;Coordinates&quot; (COORDINATES) to degrees.</source>
        <translation>Во многих углах, например {value}, минут или секунд 60 и более, значит, файл в десятичных градусах, а не в DD.MMSS. Выберите в параметре «Координаты» (COORDINATES) градусы.</translation>
    </message>
    <message>
        <source>No point: {cause}</source>
        <translation>Точки нет: {cause}</translation>
    </message>
    <message>
        <source>The height {value} is not a number, and was left empty.</source>
        <translation>Высота {value} не является числом и оставлена пустой.</translation>
    </message>
    <message>
        <source>a coordinate is missing.</source>
        <translation>не хватает координаты.</translation>
    </message>
    <message>
        <source>{value} is not a number.</source>
        <translation>{value} — не число.</translation>
    </message>
    <message>
        <source>Check &quot;Coordinates&quot; (COORDINATES).</source>
        <translation>Проверьте параметр «Координаты» (COORDINATES).</translation>
    </message>
    <message>
        <source>{value} is no latitude. Latitude and longitude look swapped: check &quot;Columns&quot; (COLUMNS).</source>
        <translation>{value} не может быть широтой. Похоже, широта и долгота перепутаны: проверьте параметр «Столбцы» (COLUMNS).</translation>
    </message>
    <message>
        <source>The file ends in a number that is shorter than those above it, so it may be cut short. Check it.</source>
        <translation>Последнее число в файле короче чисел над ним, поэтому файл может быть оборван. Проверьте его.</translation>
    </message>
    <message>
        <source>The title &quot;{title}&quot; names the other axis than its values were read as. Check them, or set &quot;Columns&quot; (COLUMNS).</source>
        <translation>Заголовок «{title}» называет не ту ось, к которой отнесены его значения при чтении. Проверьте их или задайте параметр «Столбцы» (COLUMNS).</translation>
    </message>
    <message>
        <source>No heights were read, though &quot;Columns&quot; (COLUMNS) has &quot;{word}&quot;. To read them, write height there.</source>
        <translation>Высоты не прочитаны, хотя в параметре «Столбцы» (COLUMNS) есть «{word}». Чтобы прочитать их, напишите там height.</translation>
    </message>
    <message>
        <source>The column &quot;{title}&quot; was taken as the height. If it is none, set &quot;Columns&quot; (COLUMNS).</source>
        <translation>Столбец «{title}» принят за высоту. Если это не высота, задайте параметр «Столбцы» (COLUMNS).</translation>
    </message>
    <message>
        <source>Several columns could be the height, and &quot;{title}&quot; was taken. To take another, set &quot;Columns&quot; (COLUMNS).</source>
        <translation>Высотой могут быть несколько столбцов; взят «{title}». Чтобы взять другой, задайте параметр «Столбцы» (COLUMNS).</translation>
    </message>
    <message>
        <source>No heights were read, though a title says &quot;{title}&quot;. To read them, set &quot;Columns&quot; (COLUMNS).</source>
        <translation>Высоты не прочитаны, хотя есть заголовок «{title}». Чтобы прочитать их, задайте параметр «Столбцы» (COLUMNS).</translation>
    </message>
    <message>
        <source>By its title, the column &quot;{title}&quot; counts southward or westward, and was read so.</source>
        <translation>Судя по заголовку, значения столбца «{title}» отсчитываются на юг или на запад; так они и прочитаны.</translation>
    </message>
    <message>
        <source>The row&apos;s own longitude and latitude, {lon:.4f}° and {lat:.4f}°, are {apart:.0f} m from its point.</source>
        <translation>Указанные в строке долгота и широта, {lon:.4f}° и {lat:.4f}°, отстоят от её точки на {apart:.0f} м.</translation>
    </message>
    <message>
        <source>Check the grid and the datum.</source>
        <translation>Проверьте проекцию и датум.</translation>
    </message>
    <message>
        <source>They lie in zone {zone:g}: check the zone and the grid.</source>
        <translation>Они лежат в зоне {zone:g}: проверьте зону и проекцию.</translation>
    </message>
    <message>
        <source>The row states another zone than that of {grid}, which was used. Check the grid.</source>
        <translation>В строке указана не та зона, что у использованной проекции {grid}. Проверьте проекцию.</translation>
    </message>
    <message>
        <source>The file says &quot;{named}&quot;, but was read about the meridian {used:.10g}°. Check the grid and the zone.</source>
        <translation>В файле указано «{named}», но он прочитан с осевым меридианом {used:.10g}°. Проверьте проекцию и зону.</translation>
    </message>
    <message>
        <source>The row has more cells than the others. The last are kept only in the field raw.</source>
        <translation>В строке больше ячеек, чем в остальных. Последние сохранены только в поле raw.</translation>
    </message>
    <message>
        <source>The row has fewer cells than the others, and its height may be a code. It was left empty.</source>
        <translation>В строке меньше ячеек, чем в остальных, и её высота может оказаться кодом. Высота оставлена пустой.</translation>
    </message>
    <message>
        <source>No point: the row has {count} cells and the others {usual}, so its columns are uncertain.</source>
        <translation>Точки нет: ячеек в этой строке — {count}, а в остальных — {usual}, поэтому её столбцы не определить.</translation>
    </message>
    <message>
        <source>PNEZD: point, north, east, height, description (.csv)</source>
        <translation>PNEZD: имя, север, восток, высота, код (.csv)</translation>
    </message>
    <message>
        <source>CASS: name, code, east, north, height (.dat)</source>
        <translation>CASS: имя, код, восток, север, высота (.dat)</translation>
    </message>
    <message>
        <source>KOF, fixed columns (.kof)</source>
        <translation>KOF, фиксированные столбцы (.kof)</translation>
    </message>
    <message>
        <source>LandXML points (.xml)</source>
        <translation>Точки LandXML (.xml)</translation>
    </message>
    <message>
        <source>Decimal degrees (.csv)</source>
        <translation>Десятичные градусы (.csv)</translation>
    </message>
    <message>
        <source>Packed degrees DD.MMSS (.csv)</source>
        <translation>Градусы слитно: DD.MMSS (.csv)</translation>
    </message>
    <message>
        <source>The coordinates make sense in either order, and X and Y mean opposite things to surveyors and to GIS. Set &quot;Columns&quot; (COLUMNS) to {one} or to {other}.</source>
        <translation>Координаты правдоподобны в любом порядке, а X и Y у геодезистов и в ГИС означают противоположное. Задайте в параметре «Столбцы» (COLUMNS) {one} или {other}.</translation>
    </message>
    <message>
        <source>The rows have more numbers than the header has titles, as with decimal commas between commas, or minutes and seconds in columns of their own. Mend the file, or name every column in &quot;Columns&quot; (COLUMNS).</source>
        <translation>Чисел в строках больше, чем названий в заголовке: так бывает, когда запятая и десятичный знак, и разделитель, или когда минуты и секунды стоят в отдельных столбцах. Исправьте файл или назовите каждый столбец в параметре «Столбцы» (COLUMNS).</translation>
    </message>
    <message>
        <source>The file holds latitude and longitude. Set &quot;Coordinates&quot; (COORDINATES) to degrees, or to packed DD.MMSS.</source>
        <translation>В файле широты и долготы. Выберите в параметре «Координаты» (COORDINATES) градусы или слитную запись DD.MMSS.</translation>
    </message>
    <message>
        <source>No two neighbouring columns hold coordinates. If this is a table of points, name its columns in &quot;Columns&quot; (COLUMNS). Otherwise its format is not known: export the coordinates as CSV or LandXML.</source>
        <translation>Нет двух соседних столбцов с координатами. Если это таблица точек, назовите её столбцы в параметре «Столбцы» (COLUMNS). Иначе формат неизвестен: экспортируйте координаты в CSV или LandXML.</translation>
    </message>
    <message>
        <source>The file has several pairs of coordinates. Say which to use in &quot;Columns&quot; (COLUMNS).</source>
        <translation>В файле несколько пар координат. Укажите в параметре «Столбцы» (COLUMNS), какую использовать.</translation>
    </message>
    <message>
        <source>No three columns hold geocentric coordinates. Name them in &quot;Columns&quot; (COLUMNS), such as name,x,y,z.</source>
        <translation>Нет трёх столбцов с геоцентрическими координатами. Назовите их в параметре «Столбцы» (COLUMNS), например name,x,y,z.</translation>
    </message>
    <message>
        <source>&quot;Columns&quot; (COLUMNS) must name north and east (or lat and lon), as in name,code,east,north,height. X and Y would not say which is which.</source>
        <translation>В параметре «Столбцы» (COLUMNS) должны быть north и east (или lat и lon), например name,code,east,north,height. По X и Y не понять, где какая ось.</translation>
    </message>
    <message>
        <source>It is not clear which columns hold the angles. Name them in &quot;Columns&quot; (COLUMNS): for degrees, minutes and seconds in columns of their own, name,lat,lat,lat,lon,lon,lon.</source>
        <translation>Неясно, в каких столбцах углы. Назовите их в параметре «Столбцы» (COLUMNS); если градусы, минуты и секунды в отдельных столбцах: name,lat,lat,lat,lon,lon,lon.</translation>
    </message>
    <message>
        <source>The format of this file is not known, and it is no table: its lines differ in shape, as line {one} (&quot;{one_text}&quot;) and line {other} (&quot;{other_text}&quot;) do. Have the instrument or program export coordinates, as CSV or LandXML.</source>
        <translation>Формат этого файла неизвестен, и это не таблица: его строки устроены по-разному, например строка {one} («{one_text}») и строка {other} («{other_text}»). Экспортируйте координаты из прибора или программы в CSV или LandXML.</translation>
    </message>
    <message>
        <source>This is a GNSS receiver&apos;s log (NMEA), and no list of points. Have your GNSS program export the points as CSV.</source>
        <translation>Это журнал ГНСС-приёмника (NMEA), а не список точек. Экспортируйте точки из своей ГНСС-программы в CSV.</translation>
    </message>
    <message>
        <source>The file has more than {limit} columns, so it is no point list.</source>
        <translation>Число столбцов в файле больше {limit}, значит, это не список точек.</translation>
    </message>
    <message>
        <source>No row with two coordinates was found at the start of the file, and its format is not known. Have the instrument or program export coordinates as CSV: one point in each line.</source>
        <translation>В начале файла нет строки с двумя координатами, и его формат неизвестен. Экспортируйте координаты из прибора или программы в CSV: по одной точке в строке.</translation>
    </message>
    <message>
        <source>The file&apos;s encoding cannot be told from its text. Set &quot;Encoding&quot; (ENCODING) to the one that reads right. {readings}</source>
        <translation>Кодировку файла не удаётся определить по тексту. Задайте в параметре «Кодировка» (ENCODING) ту, в которой текст читается верно. {readings}</translation>
    </message>
    <message>
        <source>{encoding} has no character {value}. Change it, or set &quot;Encoding&quot; (ENCODING) where the tool has it.</source>
        <translation>В кодировке {encoding} нет символа {value}. Замените его или задайте параметр «Кодировка» (ENCODING), если у инструмента есть такой параметр.</translation>
    </message>
    <message>
        <source>Encoding: {encoding}.</source>
        <translation>Кодировка: {encoding}.</translation>
    </message>
    <message>
        <source>The file cannot be read as {encoding}. Set &quot;Encoding&quot; (ENCODING) to the right one, such as UTF-8, GBK, Windows-1251 or Windows-1252.</source>
        <translation>Файл не читается в кодировке {encoding}. Задайте в параметре «Кодировка» (ENCODING) верную, например UTF-8, GBK, Windows-1251 или Windows-1252.</translation>
    </message>
    <message>
        <source>{path} cannot be read: {reason}.</source>
        <translation>Не удаётся прочитать {path}: {reason}.</translation>
    </message>
    <message>
        <source>This is a binary file, not a text file or a workbook (.xlsx, .xls, .ods). Have the instrument or program export coordinates as text.</source>
        <translation>Это двоичный файл, а не текст и не книга электронных таблиц (.xlsx, .xls, .ods). Экспортируйте координаты из прибора или программы в виде текста.</translation>
    </message>
    <message>
        <source>Line {line} is longer than {limit} characters, so this is no point list. Choose a text file with one point per line.</source>
        <translation>Число символов в строке {line} больше {limit}, значит, это не список точек. Выберите текстовый файл с одной точкой в строке.</translation>
    </message>
    <message>
        <source>Row {row} has over {columns} columns or {limit} characters. Delete what is not needed.</source>
        <translation>В строке {row} число столбцов больше {columns} или число символов больше {limit}. Удалите лишнее.</translation>
    </message>
    <message>
        <source>The workbook cannot be read. It may be damaged or have a password: save the sheet as CSV.</source>
        <translation>Книга не читается. Возможно, она повреждена или защищена паролем: сохраните лист как CSV.</translation>
    </message>
    <message>
        <source>A workbook may have at most {limit} MB when it is unpacked. Save the sheet as CSV.</source>
        <translation>В распакованном виде книга может занимать не более {limit} МБ. Сохраните лист как CSV.</translation>
    </message>
    <message>
        <source>A workbook may have about {limit} million cells. Save the sheet as CSV.</source>
        <translation>В книге может быть примерно до {limit} млн ячеек. Сохраните лист как CSV.</translation>
    </message>
    <message>
        <source>A workbook may have at most {limit} sheets. Save the sheet as CSV.</source>
        <translation>Предельное число листов в книге — {limit}. Сохраните лист как CSV.</translation>
    </message>
    <message>
        <source>The common points are too few, in one place or in a line.</source>
        <translation>Общих пунктов слишком мало, либо они лежат в одном месте или на одной прямой.</translation>
    </message>
    <message>
        <source>Both sides, and the names, must have one row for each point.</source>
        <translation>В обеих системах и в списке имён должно быть по одной строке на пункт.</translation>
    </message>
    <message>
        <source>There are more than {limit} common points. Choose an even spread of them.</source>
        <translation>Число общих пунктов больше {limit}. Выберите из них равномерно расположенные.</translation>
    </message>
    <message>
        <source>These points have no standard deviation greater than 0: {names}. Give one for every point.</source>
        <translation>У этих пунктов нет стандартного отклонения больше 0: {names}. Задайте его для каждого пункта.</translation>
    </message>
    <message>
        <source>Each point needs east, north and perhaps a height.</source>
        <translation>Для каждого пункта нужны ордината (восток), абсцисса (север) и, возможно, высота.</translation>
    </message>
    <message>
        <source>{parameter} must have one value for each point, or one for all.</source>
        <translation>{parameter}: нужно по одному значению на пункт или одно на все.</translation>
    </message>
    <message>
        <source>residuals spread</source>
        <translation>невязки распределены</translation>
    </message>
    <message>
        <source>The points of a fit must be given as CommonPoints(source, target).</source>
        <translation>Пункты для подбора нужно передавать как CommonPoints(source, target).</translation>
    </message>
    <message>
        <source>{model} needs {needed} or more common points, and there are {count}. Check the names and the fields.</source>
        <translation>{model}: общих пунктов нужно не менее {needed}, а есть {count}. Проверьте имена и поля.</translation>
    </message>
    <message>
        <source>Add or correct points, or choose a simpler model.</source>
        <translation>Добавьте или исправьте пункты либо выберите модель проще.</translation>
    </message>
    <message>
        <source>The fit behind this transformation did not pass. {verdict}</source>
        <translation>Подбор, давший это преобразование, не прошёл проверку. {verdict}</translation>
    </message>
    <message>
        <source>The geoid grid {name} has no values at the common points. Check its area, and the points&apos; CRS.</source>
        <translation>В сетке геоида {name} нет значений на общих пунктах. Проверьте её область и СК пунктов.</translation>
    </message>
    <message>
        <source>The geoid grid has no value at these points, so their heights were not used: {names}.</source>
        <translation>В сетке геоида нет значений на этих пунктах, поэтому их высоты не использованы: {names}.</translation>
    </message>
    <message>
        <source>The {one} has ellipsoidal heights, and the {other} levelled ones. The geoid {name}, which lies at {low:.2f} to {high:.2f} m here, takes one kind to the other. The parameters are for what remains.</source>
        <translation>Геодезические высоты содержит {one}, а нормальные — {other}. Переход между ними выполняется по геоиду {name}, высота которого здесь от {low:.2f} до {high:.2f} м. Параметры описывают остаток.</translation>
    </message>
    <message>
        <source>A geoid needs a place on the Earth. Choose the CRS of one side, or no geoid.</source>
        <translation>Для геоида нужна привязка к Земле. Выберите СК одной из систем или откажитесь от геоида.</translation>
    </message>
    <message>
        <source>The heights do not show for certain which side is ellipsoidal, and the {side} was taken. If that is wrong, say which side is. Also check the unit of the heights, and that the geoid is the right one.</source>
        <translation>По высотам нельзя уверенно сказать, в какой системе они геодезические; выбрана {side}. Если это неверно, укажите систему сами. Проверьте также единицу высот и тот ли выбран геоид.</translation>
    </message>
    <message>
        <source>The heights of the two sides differ by {rise:.2f} m, and the geoid lies at {geoid:.2f} m. So both sides seem to have the same kind of height. Choose no geoid, or say which side is ellipsoidal.</source>
        <translation>Высоты в двух системах различаются на {rise:.2f} м, а высота геоида — {geoid:.2f} м. Похоже, в обеих системах высоты одного вида. Откажитесь от геоида или укажите, в какой системе высоты геодезические.</translation>
    </message>
    <message>
        <source>No common point has a height on both sides. Check the fields of the heights.</source>
        <translation>Ни у одного общего пункта нет высоты в обеих системах. Проверьте поля высот.</translation>
    </message>
    <message>
        <source>Constant (m)</source>
        <translation>Постоянная (м)</translation>
    </message>
    <message>
        <source>Origin north, in the target (m)</source>
        <translation>Абсцисса начала в целевой системе (м)</translation>
    </message>
    <message>
        <source>Origin east, in the target (m)</source>
        <translation>Ордината начала в целевой системе (м)</translation>
    </message>
    <message>
        <source>Slope north (mm/km = ppm)</source>
        <translation>Наклон на север (мм/км = ppm)</translation>
    </message>
    <message>
        <source>Slope east (mm/km = ppm)</source>
        <translation>Наклон на восток (мм/км = ppm)</translation>
    </message>
    <message>
        <source>{formula}, where n and e count from the origin. σ₀ = {sigma}.</source>
        <translation>{formula}, где n и e отсчитываются от начала. σ₀ = {sigma}.</translation>
    </message>
    <message>
        <source>In a site system this model needs every point&apos;s height on both sides. Set the CRS, or choose a plane model.</source>
        <translation>В условной системе этой модели нужны высоты всех пунктов в обеих системах. Задайте СК или выберите плоскую модель.</translation>
    </message>
    <message>
        <source>Three parameters</source>
        <translation>Три параметра</translation>
    </message>
    <message>
        <source>As applied here (exact rotation)</source>
        <translation>Как применено здесь (строгая формула поворота)</translation>
    </message>
    <message>
        <source>The rotations are too large for the small-angle formula that controllers have.</source>
        <translation>Углы поворота слишком велики для формулы малых углов, принятой в контроллерах.</translation>
    </message>
    <message>
        <source>Enter one set of rotations: coordinate frame is EPSG method 9607, and position vector is 9606 and +towgs84. On a small area the parameters are uncertain but fit each other, so keep every digit.</source>
        <translation>Вводите один набор углов поворота: поворот осей координат — это метод EPSG 9607, а поворот радиус-вектора — 9606 и +towgs84. На малой территории параметры определяются неуверенно, но согласованы между собой, поэтому сохраняйте все знаки.</translation>
    </message>
    <message>
        <source>For a controller (small-angle formula)</source>
        <translation>Для контроллера (формула малых углов)</translation>
    </message>
    <message>
        <source>These parameters were fitted to the plan alone. Do not use the heights that they give.</source>
        <translation>Эти параметры подобраны только в плане. Не пользуйтесь высотами, которые они дают.</translation>
    </message>
    <message>
        <source>They give our positions at a height of {height:.3f} m in the source. At other heights a controller&apos;s positions differ from ours, by up to {error:.0f} mm for every 1000 m.</source>
        <translation>Они дают те же положения, что и модуль, на высоте {height:.3f} м в исходной системе. На других высотах положения в контроллере отличаются: до {error:.0f} мм на каждые 1000 м.</translation>
    </message>
    <message>
        <source>axis given as easting</source>
        <translation>ось, заданная как ордината (восток)</translation>
    </message>
    <message>
        <source>axis given as northing</source>
        <translation>ось, заданная как абсцисса (север)</translation>
    </message>
    <message>
        <source>axis given as height</source>
        <translation>ось, заданная как высота</translation>
    </message>
    <message>
        <source>coordinate frame</source>
        <translation>поворот осей координат</translation>
    </message>
    <message>
        <source>position vector</source>
        <translation>поворот радиус-вектора</translation>
    </message>
    <message>
        <source>Only some eastings have a zone prefix. Write these like the others: {names}.</source>
        <translation>Номер зоны есть лишь в части ординат. Запишите эти так же, как остальные: {names}.</translation>
    </message>
    <message>
        <source>One side is the mirror image of the other: its northing and easting are swapped. Exchange the two fields.</source>
        <translation>Одна система — зеркальное отражение другой: в ней перепутаны абсцисса и ордината. Поменяйте два поля местами.</translation>
    </message>
    <message>
        <source>The names {one} and {other} seem to be exchanged on one side: each fits the other&apos;s position.</source>
        <translation>Похоже, в одной из систем перепутаны имена {one} и {other}: каждый пункт подходит на место другого.</translation>
    </message>
    <message>
        <source>The common points lie almost in a line, so nothing is checked across it, not even swapped axes. Add a point to one side.</source>
        <translation>Общие пункты лежат почти на одной прямой, поэтому поперёк неё ничего не контролируется, даже перепутанные оси. Добавьте пункт в стороне от неё.</translation>
    </message>
    <message>
        <source>&quot;Source: unit of a site system&quot; (SOURCE_UNIT)</source>
        <translation>«Единица исходной условной системы» (SOURCE_UNIT)</translation>
    </message>
    <message>
        <source>&quot;Target: unit of a site system&quot; (TARGET_UNIT)</source>
        <translation>«Единица целевой условной системы» (TARGET_UNIT)</translation>
    </message>
    <message>
        <source>The scale is {scale:.5f}, so the {side} seems to be in feet. For a site system, choose feet in {parameter}. Otherwise check its CRS.</source>
        <translation>Масштаб равен {scale:.5f}, так что {side}, по-видимому, дана в футах. Для условной системы выберите футы в параметре {parameter}. Иначе проверьте её СК.</translation>
    </message>
    <message>
        <source>The {side} seems to be in degrees, which are no plane coordinates. Set its CRS.</source>
        <translation>По-видимому, {side} дана в градусах, а это не плоские координаты. Задайте её СК.</translation>
    </message>
    <message>
        <source>The scale is {scale:.5g}, far from 1, so the two sides seem to have different units. For a site system, choose its unit in &quot;Source: unit of a site system&quot; (SOURCE_UNIT) or &quot;Target: unit of a site system&quot; (TARGET_UNIT).</source>
        <translation>Масштаб равен {scale:.5g} и далёк от 1, так что у двух систем, по-видимому, разные единицы. Для условной системы выберите её единицу в параметре «Единица исходной условной системы» (SOURCE_UNIT) или «Единица целевой условной системы» (TARGET_UNIT).</translation>
    </message>
    <message>
        <source>Geoid</source>
        <translation>Геоид</translation>
    </message>
    <message>
        <source>Similarity (four parameters)</source>
        <translation>Подобие (4 параметра)</translation>
    </message>
    <message>
        <source>Rigid (scale 1)</source>
        <translation>Сдвиг и поворот (масштаб 1)</translation>
    </message>
    <message>
        <source>Shift only</source>
        <translation>Только сдвиг</translation>
    </message>
    <message>
        <source>Affine</source>
        <translation>Аффинное</translation>
    </message>
    <message>
        <source>Seven parameters</source>
        <translation>Семь параметров</translation>
    </message>
    <message>
        <source>Own meridian (key of a local grid)</source>
        <translation>Свой меридиан (ключ местной СК)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Постоянная</translation>
    </message>
    <message>
        <source>Inclined plane</source>
        <translation>Наклонная плоскость</translation>
    </message>
    <message>
        <source>Quadratic surface</source>
        <translation>Поверхность второго порядка</translation>
    </message>
    <message>
        <source>Unknown model {name}. Choose from: {names}.</source>
        <translation>Неизвестная модель {name}. Выберите одну из этих: {names}.</translation>
    </message>
    <message>
        <source>An own meridian needs one side with a CRS, and plane coordinates on the other.</source>
        <translation>Для своего меридиана нужна СК в одной системе и плоские координаты в другой.</translation>
    </message>
    <message>
        <source>No meridian within {limit:g}° fits these points: their axes are turned by {angle:.2f}° from true north. A turned site system needs a similarity.</source>
        <translation>Ни один меридиан в пределах {limit:g}° не подходит к этим пунктам: их оси повёрнуты на {angle:.2f}° от истинного севера. Для повёрнутой условной системы нужно преобразование подобия.</translation>
    </message>
    <message>
        <source>The projection is on the other side&apos;s datum and ellipsoid (a = {a:.12g} m, 1/f = {rf:.12g}). Type every digit: an error of the meridian is made up for by the false origin, so the positions are far more certain than these values. They are the system&apos;s official key only if it stands on that datum too.</source>
        <translation>Проекция построена на датуме и эллипсоиде другой системы (a = {a:.12g} м, 1/f = {rf:.12g}). Вводите все знаки: ошибка меридиана компенсируется смещением начала, поэтому положения определены намного точнее, чем эти значения. Они являются официальным ключом системы, только если она основана на том же датуме.</translation>
    </message>
    <message>
        <source>The points do not call for a scale factor, so it was held at 1.</source>
        <translation>По этим пунктам масштабный коэффициент не требуется, поэтому он принят равным 1.</translation>
    </message>
    <message>
        <source>A round meridian fits as well, with an RMS of {rms:.4f} m. It may be the one that was meant.</source>
        <translation>Не хуже подходит и круглое значение меридиана, с СКО {rms:.4f} м. Возможно, оно и имелось в виду.</translation>
    </message>
    <message>
        <source>With a round meridian</source>
        <translation>С круглым значением меридиана</translation>
    </message>
    <message>
        <source>Central meridian (degrees from Greenwich)</source>
        <translation>Осевой меридиан (градусы от Гринвича)</translation>
    </message>
    <message>
        <source>The same in degrees, minutes and seconds</source>
        <translation>То же в градусах, минутах и секундах</translation>
    </message>
    <message>
        <source>The same in radians</source>
        <translation>То же в радианах</translation>
    </message>
    <message>
        <source>The rotation is added to every bearing, so it is clockwise. About (0, 0) the shifts look uncertain and every digit counts, since that origin is far away; the shifts about the centroid show the real uncertainty.</source>
        <translation>Угол поворота прибавляется к каждому дирекционному углу, то есть отсчитывается по часовой стрелке. Относительно (0, 0) сдвиги выглядят неточными и важен каждый знак, так как это начало далеко; действительную точность показывают сдвиги относительно центра тяжести.</translation>
    </message>
    <message>
        <source>About (0, 0)</source>
        <translation>Относительно (0, 0)</translation>
    </message>
    <message>
        <source>About the centroid, with the same rotation and scale</source>
        <translation>Относительно центра тяжести, с теми же поворотом и масштабом</translation>
    </message>
    <message>
        <source>Without heights on both sides the parameters were fitted to the plan alone, and do not change heights.</source>
        <translation>Высоты заданы не в обеих системах, поэтому параметры подобраны только в плане и высоты не меняют.</translation>
    </message>
    <message>
        <source>The axes of {crs} point west and south. The parameters and the residuals count east and north, so there the coordinates have the opposite signs.</source>
        <translation>Оси {crs} направлены на запад и на юг. Параметры и невязки отсчитываются на восток и на север, поэтому знаки координат в них обратные.</translation>
    </message>
    <message>
        <source>The points with heights do not determine the heights over the whole area: they lie in a ring, in rows or in one corner. Add heights in the middle and at the edges, or choose a simpler height model.</source>
        <translation>Пункты с высотами не определяют высоты на всей территории: они лежат по кольцу, рядами или в одном углу. Добавьте высоты в середине и по краям или выберите модель высот проще.</translation>
    </message>
    <message>
        <source>Blunders, still in the fit, which they spoil: {names}. Correct them, or tick &quot;Leave blunders out of the fit&quot; (DROP_BLUNDERS).</source>
        <translation>Грубые ошибки, оставшиеся в подборе и искажающие его: {names}. Исправьте их или включите параметр «Исключать грубые ошибки из подбора» (DROP_BLUNDERS).</translation>
    </message>
    <message>
        <source>Blunders, left out of the fit: {names}.</source>
        <translation>Грубые ошибки, исключённые из подбора: {names}.</translation>
    </message>
    <message>
        <source>By their CRSs the two sides are over 3 km apart, which no datums are, so one CRS is not the true one. Check it, the axes and the zone prefix; leave it empty for a site system.</source>
        <translation>Согласно своим СК, две системы расходятся более чем на 3 км, а датумы так не различаются, значит, одна из СК неверна. Проверьте её, оси и номер зоны в ординате; для условной системы оставьте СК пустой.</translation>
    </message>
    <message>
        <source>The heights of the two sides differ by up to {size:.3f} m, but were not fitted: they are passed on unchanged. Fit again, and choose a &quot;Height model&quot; (HEIGHT_MODEL).</source>
        <translation>Высоты в двух системах различаются на величину до {size:.3f} м, но в подборе не участвовали и передаются без изменений. Повторите подбор, выбрав модель в параметре «Модель высот» (HEIGHT_MODEL).</translation>
    </message>
    <message>
        <source>heights: {model}</source>
        <translation>высоты: {model}</translation>
    </message>
    <message>
        <source>The {side} was first projected like the other side. The parameters hold in that plane.</source>
        <translation>Сначала {side} спроецирована так же, как другая система. Параметры действуют в этой плоскости.</translation>
    </message>
    <message>
        <source>The {side} was first projected on the meridian {meridian:.10g}°, with scale {scale:.10g}, false easting {east:.10g} m and false northing {north:.10g} m at latitude {latitude:.10g}°. The parameters hold in that plane.</source>
        <translation>Сначала {side} спроецирована с осевым меридианом {meridian:.10g}°, масштабом {scale:.10g}, смещением на восток {east:.10g} м и смещением на север {north:.10g} м на широте {latitude:.10g}°. Параметры действуют в этой плоскости.</translation>
    </message>
    <message>
        <source>All heights of the {side} are 0, and were taken as unknown.</source>
        <translation>Все высоты, которые содержит {side}, равны 0 и приняты за неизвестные.</translation>
    </message>
    <message>
        <source>Duplicate names: {names}. Check that each row is the point that it says.</source>
        <translation>Повторяющиеся имена: {names}. Проверьте, тот ли пункт записан в каждой строке.</translation>
    </message>
    <message>
        <source>These points have the coordinates of an earlier one, and check nothing: {names}.</source>
        <translation>Эти пункты повторяют координаты одного из предыдущих и ничего не контролируют: {names}.</translation>
    </message>
    <message>
        <source>These points are impossible in their CRS: {names}. Check the CRS, the axes and the zone prefix.</source>
        <translation>Координаты этих пунктов невозможны в их СК: {names}. Проверьте СК, оси и номер зоны в ординате.</translation>
    </message>
    <message>
        <source>Residuals can be spread among {limit} points at most, and there are {count}. Choose an even spread of them, or untick &quot;Spread the residuals&quot; (SPREAD).</source>
        <translation>Предельное число пунктов для распределения невязок — {limit}, а задано {count}. Выберите равномерно расположенные или выключите параметр «Распределить невязки» (SPREAD).</translation>
    </message>
    <message>
        <source>{one} and {other} ({apart:.3f} m apart, differing by {differ:.3f} m)</source>
        <translation>{one} и {other} (расстояние {apart:.3f} м, расхождение {differ:.3f} м)</translation>
    </message>
    <message>
        <source>{count} pair(s) of points are close together, but their residuals differ too much to be spread. Correct them, or tick &quot;Leave blunders out of the fit&quot; (DROP_BLUNDERS) to leave them out: {pairs}.</source>
        <translation>Пар близких пунктов, невязки которых различаются слишком сильно для распределения: {count}. Исправьте их или включите параметр «Исключать грубые ошибки из подбора» (DROP_BLUNDERS), чтобы исключить: {pairs}.</translation>
    </message>
    <message>
        <source>Residuals can be spread only among three or more points that are not in a line.</source>
        <translation>Невязки можно распределить только по трём или более пунктам, не лежащим на одной прямой.</translation>
    </message>
    <message>
        <source>Nothing was checked: no point is to spare, so a wrong one would not show. Add common points.</source>
        <translation>Контроля нет: избыточных пунктов нет, поэтому ошибочный не обнаружится. Добавьте общие пункты.</translation>
    </message>
    <message>
        <source>These errors are those of each point left out in turn, since the spread fit has none.</source>
        <translation>Эти ошибки получены поочерёдным исключением каждого пункта, так как после распределения невязок ошибок не остаётся.</translation>
    </message>
    <message>
        <source>{count} point(s) exceed the tolerance of {tolerance:g} m.</source>
        <translation>Пунктов вне допуска {tolerance:g} м: {count}.</translation>
    </message>
    <message>
        <source>A blunder is still in the fit.</source>
        <translation>В подборе осталась грубая ошибка.</translation>
    </message>
    <message>
        <source>Nothing was checked in height: no height is to spare.</source>
        <translation>Контроля по высоте нет: нет избыточных высот.</translation>
    </message>
    <message>
        <source>All are within the tolerance of {tolerance:g} m.</source>
        <translation>Все пункты в пределах допуска {tolerance:g} м.</translation>
    </message>
    <message>
        <source>The points&apos; layout is in doubt: see the warnings.</source>
        <translation>Расположение пунктов вызывает сомнения: см. предупреждения.</translation>
    </message>
    <message>
        <source>The coordinates are not what they were taken for: see the warnings.</source>
        <translation>Координаты не те, за которые они приняты: см. предупреждения.</translation>
    </message>
    <message>
        <source>The scale is far from 1, and heights are not scaled with it: see the warnings.</source>
        <translation>Масштаб далёк от 1, а к высотам он не применяется: см. предупреждения.</translation>
    </message>
    <message>
        <source>Heights were not fitted.</source>
        <translation>Высоты в подборе не участвовали.</translation>
    </message>
    <message>
        <source>Heights were not fitted; those of the two sides differ by up to {size:.3f} m.</source>
        <translation>Высоты в подборе не участвовали; в двух системах они различаются на величину до {size:.3f} м.</translation>
    </message>
    <message>
        <source>{count} points fit with an RMS of {rms:.3f} m; the largest error is {size:.3f} m, at {name}.</source>
        <translation>Пунктов в подборе: {count}, СКО — {rms:.3f} м; наибольшая ошибка — {size:.3f} м, на пункте {name}.</translation>
    </message>
    <message>
        <source>In height it is {size:.3f} m, at {name}.</source>
        <translation>По высоте — {size:.3f} м, на пункте {name}.</translation>
    </message>
    <message>
        <source>The stored northing and easting are swapped. Exchange the two fields.</source>
        <translation>Записанные абсцисса и ордината перепутаны. Поменяйте два поля местами.</translation>
    </message>
    <message>
        <source>The stored coordinates differ from the position by more than the tolerance. A few decimetres suggest rounding; a steady offset of up to some hundred metres, another datum.</source>
        <translation>Записанные координаты расходятся с положением объекта больше допуска. Несколько дециметров говорят об округлении, а постоянный сдвиг до нескольких сотен метров — о другом датуме.</translation>
    </message>
    <message>
        <source>The stored coordinates are in the wrong zone: they are those of {grid} zone {zone:g}.</source>
        <translation>Записанные координаты даны не в той зоне: они относятся к зоне {zone:g} проекции {grid}.</translation>
    </message>
    <message>
        <source>The stored easting has another zone prefix or false easting than chosen. Check &quot;Form of the easting&quot; (EASTING).</source>
        <translation>У записанной ординаты не тот номер зоны или не то смещение на восток, что выбраны. Проверьте параметр «Форма записи ординаты» (EASTING).</translation>
    </message>
    <message>
        <source>Outside NTM, which covers 4° to 32° E, so no result. Choose another grid.</source>
        <translation>Вне проекции NTM, которая охватывает долготы от 4° до 32° в. д., результата нет. Выберите другую проекцию.</translation>
    </message>
    <message>
        <source>More than 500 km from the central meridian, so the easting&apos;s prefix now reads as another zone (the first as zone {zone:.0f}). Leave the zone empty, or pass the zone on with these coordinates.</source>
        <translation>Дальше 500 км от осевого меридиана, поэтому первые цифры ординаты читаются как номер другой зоны (у первой такой точки — зоны {zone:.0f}). Оставьте зону пустой или сообщайте её вместе с этими координатами.</translation>
    </message>
    <message>
        <source>More than 500 km from the central meridian, where grid lengths are over 3 m per km too long. Check the zone or the central meridian.</source>
        <translation>Дальше 500 км от осевого меридиана, где длины в проекции преувеличены более чем на 3 м на км. Проверьте зону или осевой меридиан.</translation>
    </message>
    <message>
        <source>In the other hemisphere than the UTM zone. Zones are negative in the south.</source>
        <translation>Не в том полушарии, что зона UTM. Номера южных зон отрицательны.</translation>
    </message>
    <message>
        <source>Outside the area that {grid} is meant for. Check the layer and the grid.</source>
        <translation>Вне области, для которой предназначена проекция {grid}. Проверьте слой и проекцию.</translation>
    </message>
    <message>
        <source>Too far from the central meridian for this method, so no result. Choose the analytic method.</source>
        <translation>Для этого метода слишком далеко от осевого меридиана, результата нет. Выберите аналитический метод.</translation>
    </message>
    <message>
        <source>Beyond the range in which this method is good to 1 mm. Choose the analytic method, or a nearer zone.</source>
        <translation>За пределами области, где этот метод точен до 1 мм. Выберите аналитический метод или более близкую зону.</translation>
    </message>
    <message>
        <source>The northing or easting is empty, or not a number, so no point.</source>
        <translation>Абсцисса или ордината пуста или не является числом, точки нет.</translation>
    </message>
    <message>
        <source>The row states another zone than &quot;Zone&quot; (ZONE), which was used. Leave &quot;Zone&quot; (ZONE) empty to use each row&apos;s.</source>
        <translation>В строке указана не та зона, что в параметре «Зона» (ZONE); использована зона из параметра. Чтобы брать зону каждой строки, оставьте параметр «Зона» (ZONE) пустым.</translation>
    </message>
    <message>
        <source>The coordinates look like degrees, not metres, so no point. Read them as latitude and longitude.</source>
        <translation>Координаты похожи на градусы, а не на метры, точки нет. Прочитайте их как широту и долготу.</translation>
    </message>
    <message>
        <source>Computed as given, but doubtful: {cause}</source>
        <translation>Вычислено как задано, но сомнительно: {cause}</translation>
    </message>
    <message>
        <source>the easting has no zone prefix. Give &quot;Grid&quot; (GRID), such as UTM, and &quot;Zone&quot; (ZONE).</source>
        <translation>в ординате нет номера зоны. Задайте параметры «Проекция» (GRID), например UTM, и «Зона» (ZONE).</translation>
    </message>
    <message>
        <source>the easting carries its UTM zone as a prefix. Remove it, or give a grid CRS whose eastings have it.</source>
        <translation>в начале ординаты стоит номер зоны UTM. Уберите его или задайте СК проекции, в ординатах которой он есть.</translation>
    </message>
    <message>
        <source>northing and easting look swapped. Exchange the two.</source>
        <translation>похоже, абсцисса и ордината перепутаны. Поменяйте их местами.</translation>
    </message>
    <message>
        <source>in {grid} that zone is not where {datum} is used, but in {other} it is. The coordinates are probably in {width}° zones: change &quot;Grid&quot; (GRID).</source>
        <translation>в проекции {grid} эта зона лежит вне области применения датума {datum}, а в проекции {other} — внутри неё. Вероятно, координаты даны в {width}° зонах: измените параметр «Проекция» (GRID).</translation>
    </message>
    <message>
        <source>the easting seems to carry a zone prefix of {grid}. Check &quot;Grid&quot; (GRID), &quot;Zone&quot; (ZONE) and &quot;Form of the easting&quot; (EASTING).</source>
        <translation>похоже, в ординате стоит номер зоны проекции {grid}. Проверьте параметры «Проекция» (GRID), «Зона» (ZONE) и «Форма записи ординаты» (EASTING).</translation>
    </message>
    <message>
        <source>the easting seems to count from the central meridian. Set &quot;Form of the easting&quot; (EASTING) to natural.</source>
        <translation>похоже, ордината отсчитывается от осевого меридиана. Выберите в параметре «Форма записи ординаты» (EASTING) истинную ординату.</translation>
    </message>
    <message>
        <source>The easting&apos;s prefix is not the given zone. The given zone was used: check that this is meant.</source>
        <translation>Номер зоны в ординате не совпадает с заданной зоной. Использована заданная: проверьте, так ли задумано.</translation>
    </message>
    <message>
        <source>More than 500 km from the central meridian. Check the zone, the easting and the axes.</source>
        <translation>Дальше 500 км от осевого меридиана. Проверьте зону, ординату и оси.</translation>
    </message>
    <message>
        <source>Over 1° beyond the edge of its zone. Check the zone, the form of the easting and the axes.</source>
        <translation>Более чем на 1° за границей своей зоны. Проверьте зону, форму записи ординаты и оси.</translation>
    </message>
    <message>
        <source>No point: the zone is missing, or is not one of {grid} ({numbers}). Check the zone and the grid.</source>
        <translation>Точки нет: зона не указана или её нет в проекции {grid} ({numbers}). Проверьте зону и проекцию.</translation>
    </message>
    <message>
        <source>No point: the position would be impossible, or far from where {datum} is used. Check the grid, the zone and the datum. A regional grid, such as an MSK or a city&apos;s, needs its own CRS.</source>
        <translation>Точки нет: её положение было бы невозможным или далёким от области применения датума {datum}. Проверьте проекцию, зону и датум. Для региональной системы, например МСК или городской, нужна её собственная СК.</translation>
    </message>
    <message>
        <source>Just outside the area in which {datum} and this grid are used. Check the zone and the datum.</source>
        <translation>Немного за пределами области применения датума {datum} и этой проекции. Проверьте зону и датум.</translation>
    </message>
    <message>
        <source>Hundreds of kilometres outside the area in which {datum} and this grid are used. Check the zone and the axes. A regional grid, such as an MSK or a city&apos;s, needs its own CRS.</source>
        <translation>В сотнях километров за пределами области применения датума {datum} и этой проекции. Проверьте зону и оси. Для региональной системы, например МСК или городской, нужна её собственная СК.</translation>
    </message>
    <message>
        <source>The eastings have no zone prefix, and were read in the given zone.</source>
        <translation>В ординатах нет номера зоны; они прочитаны в заданной зоне.</translation>
    </message>
    <message>
        <source>Read as {grid}, as chosen. On this datum the same zone number is valid in {other} too.</source>
        <translation>Прочитано в проекции {grid}, как выбрано. На этом датуме тот же номер зоны допустим и в проекции {other}.</translation>
    </message>
    <message>
        <source>The position is not in the latitude band that the zone&apos;s letter names. Check the northing and the axes.</source>
        <translation>Точка не лежит в широтном поясе, на который указывает буква зоны. Проверьте абсциссу и оси.</translation>
    </message>
    <message>
        <source>In a UTM zone such as 33S, S is both &quot;south&quot; and a latitude band in the north, and the northings fit both. Give &quot;Zone&quot; (ZONE), negative for the south, or write the zones as 33 and -33.</source>
        <translation>В обозначении зоны UTM вроде 33S буква S — это и «юг», и широтный пояс Северного полушария, а абсциссы подходят в обоих случаях. Задайте параметр «Зона» (ZONE) (для юга со знаком минус) или записывайте зоны как 33 и -33.</translation>
    </message>
    <message>
        <source>There is no zone {zone:g} in {grid}. Give a zone from {numbers}, or none.</source>
        <translation>В проекции {grid} нет зоны {zone:g}. Задайте зону из диапазона {numbers} или не задавайте её.</translation>
    </message>
    <message>
        <source>1 to 60 (negative in the south)</source>
        <translation>1–60 (на юге со знаком минус)</translation>
    </message>
    <message>
        <source>The central meridian must be in degrees, from -360 to 360.</source>
        <translation>Осевой меридиан задаётся в градусах, от -360 до 360.</translation>
    </message>
    <message>
        <source>Gauss-Krüger about the meridian {meridian:.10g}°</source>
        <translation>Гаусса — Крюгера с осевым меридианом {meridian:.10g}°</translation>
    </message>
    <message>
        <source>exchange the axes</source>
        <translation>переставить оси</translation>
    </message>
    <message>
        <source>millimetres</source>
        <translation>миллиметры</translation>
    </message>
    <message>
        <source>feet</source>
        <translation>футы</translation>
    </message>
    <message>
        <source>metres</source>
        <translation>метры</translation>
    </message>
    <message>
        <source>from {unit}: multiply x, y and any Z by {factor:.10g}</source>
        <translation>единицы — {unit}: умножить x, y и Z, если есть, на {factor:.10g}</translation>
    </message>
    <message>
        <source>change the zone prefix from {old} to {new}</source>
        <translation>заменить номер зоны в ординате с {old} на {new}</translation>
    </message>
    <message>
        <source>add the zone prefix {new}</source>
        <translation>добавить в ординату номер зоны {new}</translation>
    </message>
    <message>
        <source>drop the zone prefix {old}</source>
        <translation>убрать из ординаты номер зоны {old}</translation>
    </message>
    <message>
        <source>Unknown method {name}. Choose from: {names}.</source>
        <translation>Неизвестный метод {name}. Выберите один из этих: {names}.</translation>
    </message>
    <message>
        <source>The analytic method stops at a flattening of 1/{limit}, and this ellipsoid has 1/{value:g}. Check the datum, or choose another method.</source>
        <translation>Аналитический метод работает при сжатии до 1/{limit}, а у этого эллипсоида оно равно 1/{value:g}. Проверьте датум или выберите другой метод.</translation>
    </message>
    <message>
        <source>Unknown sheet system {value}. Use &apos;gb&apos; or &apos;soviet&apos;.</source>
        <translation>Неизвестная разграфка {value}. Укажите &apos;gb&apos; или &apos;soviet&apos;.</translation>
    </message>
    <message>
        <source>This system has no sheets of 1:{scale:.10g}. Choose from: {scales}.</source>
        <translation>В этой разграфке нет листов масштаба 1:{scale:.10g}. Выберите один из этих: {scales}.</translation>
    </message>
    <message>
        <source>No sheets are given south of the equator, where these systems have none, or north of 60°, where printed sheets are merged in ways on which sources differ.</source>
        <translation>Листы не выдаются южнее экватора, где их нет в этих разграфках, и севернее 60°, где издаваемые листы объединяют, а источники описывают это по-разному.</translation>
    </message>
    <message>
        <source>The ellipsoid must be an Ellipsoid, such as CGCS2000 or Ellipsoid(6378137, 298.3).</source>
        <translation>Эллипсоид должен быть объектом Ellipsoid, например CGCS2000 или Ellipsoid(6378137, 298.3).</translation>
    </message>
    <message>
        <source>The latitude of origin must be in degrees, from -90 to 90.</source>
        <translation>Широта начала отсчёта задаётся в градусах, от -90 до 90.</translation>
    </message>
    <message>
        <source>The scale factor must be a positive number, such as 1 or 0.9996.</source>
        <translation>Масштабный коэффициент должен быть положительным числом, например 1 или 0.9996.</translation>
    </message>
    <message>
        <source>The false easting and false northing must be finite numbers of metres.</source>
        <translation>Смещения на восток и на север должны быть конечными числами, в метрах.</translation>
    </message>
    <message>
        <source>The alignment is {found} m long, but the file says {stated} m. Check that it is whole.</source>
        <translation>Длина трассы — {found} м, а в файле указано {stated} м. Проверьте, вся ли она на месте.</translation>
    </message>
    <message>
        <source>No heights: the stations of the profile do not ascend. Export it again.</source>
        <translation>Высот нет: пикетаж профиля идёт не по возрастанию. Экспортируйте его заново.</translation>
    </message>
    <message>
        <source>The profile covers stations {first:.3f} to {last:.3f}, and the alignment {start:.3f} to {end:.3f}. The rest has no heights: extend the profile.</source>
        <translation>Профиль охватывает пикетаж от {first:.3f} до {last:.3f}, а трасса — от {start:.3f} до {end:.3f}. На остальной части высот нет: продлите профиль.</translation>
    </message>
    <message>
        <source>a polygon needs three points.</source>
        <translation>для полигона нужны три точки.</translation>
    </message>
    <message>
        <source>There is a gap of {length} m after {place}. Close it in the program that made the file.</source>
        <translation>Разрыв длиной {length} м после точки: {place}. Устраните его в программе, создавшей файл.</translation>
    </message>
    <message>
        <source>The vertical curve at station {station:.3f} does not fit its grades. Check the heights there.</source>
        <translation>Вертикальная кривая на пикетаже {station:.3f} не согласуется со своими уклонами. Проверьте высоты в этом месте.</translation>
    </message>
    <message>
        <source>it needs more than {limit} vertices. Divide it.</source>
        <translation>нужное число вершин больше {limit}. Разделите объект.</translation>
    </message>
    <message>
        <source>No geometry: {cause}</source>
        <translation>Геометрии нет: {cause}</translation>
    </message>
    <message>
        <source>north {north:.3f}, east {east:.3f}</source>
        <translation>север {north:.3f}, восток {east:.3f}</translation>
    </message>
    <message>
        <source>it has more than {limit} station equations. Divide it.</source>
        <translation>число рубленых пикетов больше {limit}. Разделите трассу.</translation>
    </message>
    <message>
        <source>It is not clear how the profile counts its stations after a station equation. Check the heights there.</source>
        <translation>Неясно, как ведётся пикетаж профиля после рубленого пикета. Проверьте высоты в этом месте.</translation>
    </message>
    <message>
        <source>The line branches at {place}. Select the features of one route, and run it for each.</source>
        <translation>Линия разветвляется; место: {place}. Выделите объекты одной трассы и запустите инструмент для каждой отдельно.</translation>
    </message>
    <message>
        <source>The line has a gap of {gap} at {place}. Snap its ends together, or run it for each part.</source>
        <translation>В линии разрыв длиной {gap}; место: {place}. Сомкните концы или запустите инструмент для каждой части.</translation>
    </message>
    <message>
        <source>So near a pole no standard projection can be turned. Set &quot;Rotation&quot; (ROTATION) to 0.</source>
        <translation>Так близко к полюсу стандартную проекцию повернуть нельзя. Задайте в параметре «Поворот» (ROTATION) 0.</translation>
    </message>
    <message>
        <source>No feature has both a position and a height. Check the layer&apos;s CRS and the heights.</source>
        <translation>Ни у одного объекта нет сразу и координат, и высоты. Проверьте СК слоя и высоты.</translation>
    </message>
    <message>
        <source>No feature has a weight greater than 0. Check the weight field.</source>
        <translation>Ни у одного объекта нет веса больше 0. Проверьте поле весов.</translation>
    </message>
    <message>
        <source>The site lies around a pole, where none of these grids can be made. Use a polar stereographic CRS.</source>
        <translation>Территория лежит вокруг полюса, где ни одну из этих проекций построить нельзя. Используйте полярную стереографическую СК.</translation>
    </message>
    <message>
        <source>The site is too large for any local grid: it reaches over 3000 km from its middle. Select the site&apos;s features only, and look for stray points.</source>
        <translation>Территория слишком велика для любой местной СК: она простирается дальше 3000 км от своей середины. Выделите только её объекты и проверьте, нет ли отлетевших точек.</translation>
    </message>
    <message>
        <source>The line would need more than {limit} zones.</source>
        <translation>Число зон, нужных для этой линии, превысило бы {limit}.</translation>
    </message>
    <message>
        <source>No zone can hold the limit past km {km:.2f} (longitude {lon:.5f}°, latitude {lat:.5f}°): the heights there range from {low:.0f} to {high:.0f} m.</source>
        <translation>После км {km:.2f} (долгота {lon:.5f}°, широта {lat:.5f}°) ни одна зона не укладывается в допуск: высоты там меняются от {low:.0f} до {high:.0f} м.</translation>
    </message>
    <message>
        <source>No zone from km {km:.2f} on is longer than the overlap.</source>
        <translation>Начиная с км {km:.2f} ни одна зона не получается длиннее перекрытия.</translation>
    </message>
    <message>
        <source>A unit cannot be 0 metres.</source>
        <translation>Единица не может быть равна 0 метров.</translation>
    </message>
    <message>
        <source>This transformation has a projection that only PROJ can compute. Apply it in QGIS.</source>
        <translation>В этом преобразовании есть проекция, которую может вычислить только PROJ. Примените его в QGIS.</translation>
    </message>
    <message>
        <source>A geoid grid needs two or more rows of one length, and a spacing greater than 0.</source>
        <translation>В сетке геоида должно быть не менее двух строк одной длины, а шаг должен быть больше 0.</translation>
    </message>
    <message>
        <source>The transformation multiplies lengths in plan by {scale:.5g}, but not heights. If the two sides have different units, make it again with &quot;Source: unit of a site system&quot; (SOURCE_UNIT) and &quot;Target: unit of a site system&quot; (TARGET_UNIT).</source>
        <translation>Преобразование умножает на {scale:.5g} длины в плане, но не высоты. Если у двух систем разные единицы, создайте его заново, задав параметры «Единица исходной условной системы» (SOURCE_UNIT) и «Единица целевой условной системы» (TARGET_UNIT).</translation>
    </message>
    <message>
        <source>Heights were not fitted, and are passed on unchanged. A site often has a height system of its own: fit again with the heights of both sides, and choose a &quot;Height model&quot; (HEIGHT_MODEL).</source>
        <translation>Высоты в подборе не участвовали и передаются без изменений. На площадке часто своя система высот: повторите подбор с высотами в обеих системах, выбрав модель в параметре «Модель высот» (HEIGHT_MODEL).</translation>
    </message>
    <message>
        <source>The source and the target must each be an Ellipsoid, or None.</source>
        <translation>Аргументы source и target должны быть объектами Ellipsoid или None.</translation>
    </message>
    <message>
        <source>The scale must be positive, and heights can be kept only between two ellipsoids.</source>
        <translation>Масштаб должен быть положительным, а сохранять высоты можно только при переходе между двумя эллипсоидами.</translation>
    </message>
    <message>
        <source>The transformation would flatten the plane into a line. Check the coordinates.</source>
        <translation>Преобразование сжало бы плоскость в прямую. Проверьте координаты.</translation>
    </message>
    <message>
        <source>A height surface has 1, 3 or 6 coefficients.</source>
        <translation>У поверхности высот бывает 1, 3 или 6 коэффициентов.</translation>
    </message>
    <message>
        <source>A spline needs nodes, and a length greater than 0.</source>
        <translation>Для сплайна нужны узлы и длина больше 0.</translation>
    </message>
    <message>
        <source>{path} has format version {version}, and this GK Tools reads up to {known}. Update the plugin.</source>
        <translation>Версия формата файла {path} — {version}, а этот GK Tools читает версии до {known}. Обновите модуль.</translation>
    </message>
    <message>
        <source>{path} is damaged: {reason} Restore it from a copy, or make the transformation again.</source>
        <translation>Файл {path} повреждён: {reason} Восстановите его из копии или создайте преобразование заново.</translation>
    </message>
    <message>
        <source>it is cut short, or is not JSON in UTF-8 ({detail}).</source>
        <translation>он оборван или не является JSON в UTF-8 ({detail}).</translation>
    </message>
    <message>
        <source>{path} is no transformation file of GK Tools. &quot;Fit transformation&quot; makes one.</source>
        <translation>{path} — не файл преобразования GK Tools. Такой файл создаёт инструмент «Подобрать преобразование».</translation>
    </message>
    <message>
        <source>&quot;{entry}&quot; is missing, unknown or not of its kind.</source>
        <translation>запись «{entry}» отсутствует, неизвестна или имеет не тот тип.</translation>
    </message>
    <message>
        <source>Unknown kind of system: {kind}.</source>
        <translation>Неизвестный вид системы: {kind}.</translation>
    </message>
    <message>
        <source>The steps of a transformation must be a tuple of steps, such as Plane and Helmert.</source>
        <translation>Шаги преобразования должны быть кортежем шагов, таких как Plane и Helmert.</translation>
    </message>
    <message>
        <source>Coordinates must be numbers, or arrays of numbers of one shape.</source>
        <translation>Координаты должны быть числами или массивами чисел одной формы.</translation>
    </message>
    <message>
        <source>Residuals × {factor}</source>
        <translation>Невязки × {factor}</translation>
    </message>
    <message>
        <source>dashed arrows are cut</source>
        <translation>пунктирные стрелки обрезаны</translation>
    </message>
    <message>
        <source>From north</source>
        <translation>Откуда: север</translation>
    </message>
    <message>
        <source>From east</source>
        <translation>Откуда: восток</translation>
    </message>
    <message>
        <source>From height</source>
        <translation>Откуда: высота</translation>
    </message>
    <message>
        <source>To north</source>
        <translation>Куда: север</translation>
    </message>
    <message>
        <source>To east</source>
        <translation>Куда: восток</translation>
    </message>
    <message>
        <source>To height</source>
        <translation>Куда: высота</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>не нужен</translation>
    </message>
    <message>
        <source>Check which columns are northings, and which side each belongs to.</source>
        <translation>Проверьте, в каких столбцах абсциссы (север) и к какой системе относится каждый столбец.</translation>
    </message>
    <message>
        <source>Choose a north and an east column for one side, or for both.</source>
        <translation>Выберите столбцы севера и востока для одной системы или для обеих.</translation>
    </message>
    <message>
        <source>Another CRS…</source>
        <translation>Другая СК…</translation>
    </message>
    <message>
        <source>Site system (no CRS)</source>
        <translation>Условная система (без СК)</translation>
    </message>
    <message>
        <source>Site system in millimetres</source>
        <translation>Условная, в миллиметрах</translation>
    </message>
    <message>
        <source>Site system in feet</source>
        <translation>Условная, в футах</translation>
    </message>
    <message>
        <source>Site system in US survey feet</source>
        <translation>Условная, в геодезических футах США</translation>
    </message>
    <message>
        <source>Each figure is the RMS of points left out in turn. Choose the simplest good model.</source>
        <translation>Каждое число — СКО при поочерёдном исключении пунктов. Выберите самую простую из хороших моделей.</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Ещё</translation>
    </message>
    <message>
        <source>No geoid grid</source>
        <translation>Без сетки геоида</translation>
    </message>
    <message>
        <source>A geoid grid from a file…</source>
        <translation>Сетка геоида из файла…</translation>
    </message>
    <message>
        <source>Points from two layers</source>
        <translation>Пункты из двух слоёв</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Слой</translation>
    </message>
    <message>
        <source>Field of the names</source>
        <translation>Поле имён</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Откуда</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Куда</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Лист</translation>
    </message>
    <message>
        <source>The clipboard holds no text. Copy the cells in your spreadsheet first.</source>
        <translation>В буфере обмена нет текста. Сначала скопируйте ячейки в электронной таблице.</translation>
    </message>
    <message>
        <source>Pasted points</source>
        <translation>Вставленные пункты</translation>
    </message>
    <message>
        <source>The project needs two point layers. Add them first, or open a file here.</source>
        <translation>В проекте нужны два точечных слоя. Сначала добавьте их или откройте здесь файл.</translation>
    </message>
    <message>
        <source>The numbers were not reprojected. They are now read as coordinates in {crs}.</source>
        <translation>Числа не пересчитывались. Теперь они читаются как координаты в {crs}.</translation>
    </message>
    <message>
        <source>These points are in one system. Is it the one to transform from, or to?</source>
        <translation>Эти пункты даны в одной системе. Это система, откуда нужно преобразовать, или куда?</translation>
    </message>
    <message>
        <source>The table was not changed. {reason}</source>
        <translation>Таблица не изменена. {reason}</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Калибровка</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Указать</translation>
    </message>
    <message>
        <source>Pick points on the map, with snapping</source>
        <translation>Указать пункты на карте, с прилипанием</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Отменить</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Вернуть</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>Файл…</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Вставить</translation>
    </message>
    <message>
        <source>Layers…</source>
        <translation>Слои…</translation>
    </message>
    <message>
        <source>Remove the selected rows</source>
        <translation>Удалить выделенные строки</translation>
    </message>
    <message>
        <source>Zoom to the points</source>
        <translation>Приблизить к пунктам</translation>
    </message>
    <message>
        <source>Choose the file&apos;s columns…</source>
        <translation>Выбрать столбцы файла…</translation>
    </message>
    <message>
        <source>Exchange north and east of &quot;From&quot;</source>
        <translation>Переставить север и восток в «Откуда»</translation>
    </message>
    <message>
        <source>Exchange north and east of &quot;To&quot;</source>
        <translation>Переставить север и восток в «Куда»</translation>
    </message>
    <message>
        <source>Exchange &quot;From&quot; and &quot;To&quot;, with their CRSs</source>
        <translation>Поменять местами «Откуда» и «Куда» вместе с их СК</translation>
    </message>
    <message>
        <source>Click the &quot;From&quot; position of point {name}.</source>
        <translation>Щёлкните положение «Откуда» пункта {name}.</translation>
    </message>
    <message>
        <source>Click the &quot;To&quot; position of point {name}.</source>
        <translation>Щёлкните положение «Куда» пункта {name}.</translation>
    </message>
    <message>
        <source>A right click ends.</source>
        <translation>Правая кнопка — закончить.</translation>
    </message>
    <message>
        <source>The click did not snap to a vertex, so it is only as exact as the screen.</source>
        <translation>Щелчок не прилип к вершине, поэтому его точность ограничена экраном.</translation>
    </message>
    <message>
        <source>This side now has the layer&apos;s CRS, {crs}.</source>
        <translation>Этой системе назначена СК слоя, {crs}.</translation>
    </message>
    <message>
        <source>This place has no coordinates in the side&apos;s CRS. Check that CRS.</source>
        <translation>У этого места нет координат в СК, выбранной для этой системы. Проверьте эту СК.</translation>
    </message>
    <message>
        <source>This side is a site system, so it took the numbers as they are in {crs}.</source>
        <translation>Эта система условная, поэтому числа взяты такими, каковы они в {crs}.</translation>
    </message>
    <message>
        <source>The point has no CRS, and was taken to be in {crs}.</source>
        <translation>У точки нет СК; принято, что она в {crs}.</translation>
    </message>
    <message>
        <source>Geocentric coordinates need a height. Snap to a point that has one.</source>
        <translation>Для геоцентрических координат нужна высота. Укажите с прилипанием точку, у которой она есть.</translation>
    </message>
    <message>
        <source>The point was not taken: it is in {crs}, on another datum than this side&apos;s {side}. Snap to a layer on that datum, or give the project that CRS.</source>
        <translation>Точка не принята: она в {crs}, на другом датуме, чем СК этой системы, {side}. Укажите её с прилипанием к слою на нужном датуме или назначьте проекту эту СК.</translation>
    </message>
    <message>
        <source>The calibration in this project is damaged, and cannot be shown.</source>
        <translation>Калибровка в этом проекте повреждена, и показать её нельзя.</translation>
    </message>
    <message>
        <source>The calibration in this project is from a later GK Tools. Update the plugin to see it.</source>
        <translation>Калибровка в этом проекте создана более новой версией GK Tools. Обновите модуль, чтобы увидеть её.</translation>
    </message>
    <message>
        <source>Choose two different layers. Open a table that has both sides with &quot;File…&quot;.</source>
        <translation>Выберите два разных слоя. Таблицу с обеими системами откройте кнопкой «Файл…».</translation>
    </message>
    <message>
        <source>The two layers have no point name in common. Check the fields of the names.</source>
        <translation>В двух слоях нет ни одного общего имени пункта. Проверьте поля имён.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Сохранить…</translation>
    </message>
    <message>
        <source>Use as CRS</source>
        <translation>Как СК</translation>
    </message>
    <message>
        <source>Apply to</source>
        <translation>Применить к</translation>
    </message>
    <message>
        <source>The calibration changed meanwhile, so nothing was saved or applied. Try again.</source>
        <translation>Калибровка тем временем изменилась, поэтому ничего не сохранено и не применено. Повторите.</translation>
    </message>
    <message>
        <source>A drawing (DXF)…</source>
        <translation>Чертёж (DXF)…</translation>
    </message>
    <message>
        <source>With more options</source>
        <translation>С дополнительными параметрами</translation>
    </message>
    <message>
        <source>Only save among my CRSs</source>
        <translation>Только сохранить среди моих СК</translation>
    </message>
    <message>
        <source>Layers in other systems</source>
        <translation>Слои в других системах</translation>
    </message>
    <message>
        <source>Save the transformation</source>
        <translation>Сохранить преобразование</translation>
    </message>
    <message>
        <source>The transformation is saved as &quot;{name}&quot;.</source>
        <translation>Преобразование сохранено как «{name}».</translation>
    </message>
    <message>
        <source>The fit did not pass.</source>
        <translation>Подбор не прошёл проверку.</translation>
    </message>
    <message>
        <source>Use it all the same?</source>
        <translation>Всё равно использовать?</translation>
    </message>
    <message>
        <source>The table takes up to {limit} rows. For more, use &quot;Fit transformation&quot;.</source>
        <translation>Предельное число строк таблицы — {limit}. Если их больше, используйте инструмент «Подобрать преобразование».</translation>
    </message>
    <message>
        <source>The calibration that could not be read stays in the project, as the entry {key}.</source>
        <translation>Калибровка, которую не удалось прочитать, остаётся в проекте как запись {key}.</translation>
    </message>
    <message>
        <source>A check point is not fitted, only compared.</source>
        <translation>Контрольный пункт не участвует в подборе, а только сравнивается.</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Вкл.</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Контр.</translation>
    </message>
    <message>
        <source>If left out</source>
        <translation>Без него</translation>
    </message>
    <message>
        <source>no partner</source>
        <translation>нет пары</translation>
    </message>
    <message>
        <source>unreadable</source>
        <translation>не читается</translation>
    </message>
    <message>
        <source>Select the rows first.</source>
        <translation>Сначала выделите строки.</translation>
    </message>
    <message>
        <source>The copied cells are too wide for this place. Select a cell farther left.</source>
        <translation>Скопированные ячейки здесь не помещаются по ширине. Выделите ячейку левее.</translation>
    </message>
    <message>
        <source>{path} could not be written: {reason}. Check the free space and your rights there.</source>
        <translation>Не удалось записать {path}: {reason}. Проверьте свободное место и свои права доступа.</translation>
    </message>
    <message>
        <source>Fit the heights</source>
        <translation>Подобрать высоты</translation>
    </message>
    <message>
        <source>Chooses the height model &quot;Constant&quot;.</source>
        <translation>Выбирает модель высот «Постоянная».</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Предупреждение</translation>
    </message>
    <message>
        <source>It is kept, also if you start a new one.</source>
        <translation>Она сохранится, даже если вы начнёте новую.</translation>
    </message>
    <message>
        <source>Open a file of common points, paste them, take two layers, pick them, or type them.</source>
        <translation>Откройте файл общих пунктов, вставьте их, возьмите из двух слоёв, укажите на карте или введите.</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Вычисление…</translation>
    </message>
    <message>
        <source>No point has both sides yet. Add the other side: from a file, by picking or by typing.</source>
        <translation>Пока ни у одного пункта нет координат в обеих системах. Добавьте вторую: из файла, с карты или вручную.</translation>
    </message>
    <message>
        <source>No result</source>
        <translation>Нет результата</translation>
    </message>
    <message>
        <source>Passed, with a warning</source>
        <translation>Пройдено с предупреждением</translation>
    </message>
    <message>
        <source>Blunders: {names}. Correct them, or untick &quot;Use&quot;.</source>
        <translation>Грубые ошибки: {names}. Исправьте их или снимите флажок «Вкл.».</translation>
    </message>
    <message>
        <source>The heights need a height model: without one they are passed on unchanged.</source>
        <translation>Для высот нужна модель высот: без неё они передаются без изменений.</translation>
    </message>
    <message>
        <source>A coordinate is missing or is no number, and was not used: {names}. Angles need a CRS in degrees.</source>
        <translation>Координата отсутствует или не является числом и не использована: {names}. Для углов нужна СК в градусах.</translation>
    </message>
    <message>
        <source>When the points were read: {warning}</source>
        <translation>При чтении пунктов: {warning}</translation>
    </message>
    <message>
        <source>Left out: {names}.</source>
        <translation>Исключены: {names}.</translation>
    </message>
    <message>
        <source>{count} point(s) have no partner.</source>
        <translation>Пунктов без пары: {count}.</translation>
    </message>
    <message>
        <source>The second number was taken as north: the first cannot be.</source>
        <translation>За абсциссу (север) принято второе число: первое ею быть не может.</translation>
    </message>
    <message>
        <source>The transformation ends in a site system, which has no place on the Earth.</source>
        <translation>Преобразование ведёт в условную систему, у которой нет положения на Земле.</translation>
    </message>
    <message>
        <source>The height is as typed. Only a transformation converts it.</source>
        <translation>Высота оставлена как введена. Пересчитывает её только преобразование.</translation>
    </message>
    <message>
        <source>The height is as the transformation gives it.</source>
        <translation>Высота получена преобразованием.</translation>
    </message>
    <message>
        <source>GK Tools: a position or a map sheet</source>
        <translation>GK Tools: координаты или лист карты</translation>
    </message>
    <message>
        <source>Converter</source>
        <translation>Конвертер</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>Тот же</translation>
    </message>
    <message>
        <source>North, east and perhaps a height</source>
        <translation>Север, восток и, если есть, высота</translation>
    </message>
    <message>
        <source>No transformation</source>
        <translation>Без преобразования</translation>
    </message>
    <message>
        <source>Backwards</source>
        <translation>Обратно</translation>
    </message>
    <message>
        <source>Pick on the map</source>
        <translation>Указать на карте</translation>
    </message>
    <message>
        <source>Go there</source>
        <translation>Перейти</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Копировать</translation>
    </message>
    <message>
        <source>Exchange</source>
        <translation>Поменять</translation>
    </message>
    <message>
        <source>Copies the result, for a spreadsheet&apos;s cells.</source>
        <translation>Копирует результат для ячеек электронной таблицы.</translation>
    </message>
    <message>
        <source>Exchanges From and To, and converts the result back.</source>
        <translation>Меняет местами «Откуда» и «Куда» и пересчитывает результат обратно.</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>Через</translation>
    </message>
    <message>
        <source>Site system</source>
        <translation>Условная система</translation>
    </message>
    <message>
        <source>That point has no CRS. Under &quot;Through&quot;, choose a transformation from its site system.</source>
        <translation>У этой точки нет СК. В списке «Через» выберите преобразование из её условной системы.</translation>
    </message>
    <message>
        <source>On {datum}, since the project has no datum.</source>
        <translation>На датуме {datum}, так как у проекта нет датума.</translation>
    </message>
    <message>
        <source>On the project&apos;s datum, {datum}.</source>
        <translation>На датуме проекта, {datum}.</translation>
    </message>
    <message>
        <source>Sheet {name}, 1:{scale}</source>
        <translation>Лист {name}, 1:{scale}</translation>
    </message>
    <message>
        <source>Type a northing and an easting with its zone prefix, degrees, or a sheet number.</source>
        <translation>Введите абсциссу и ординату с номером зоны, градусы или номенклатуру листа.</translation>
    </message>
    <message>
        <source>Open the converter</source>
        <translation>Открыть конвертер</translation>
    </message>
    <message>
        <source>Project&apos;s CRS</source>
        <translation>СК проекта</translation>
    </message>
    <message>
        <source>{width}° zone {zone}</source>
        <translation>{width}° зона {zone}</translation>
    </message>
    <message>
        <source>This can be read in several ways. Put a semicolon between the coordinates.</source>
        <translation>Это можно прочитать по-разному. Поставьте между координатами точку с запятой.</translation>
    </message>
    <message>
        <source>Type a northing and an easting, and perhaps a height: 4417953.2 20420287.1 50.</source>
        <translation>Введите абсциссу, ординату и, если есть, высоту: 4417953.2 20420287.1 50.</translation>
    </message>
    <message>
        <source>Type a latitude and a longitude, and perhaps a height: 39°53′31″N 116°04′05″E 50.</source>
        <translation>Введите широту, долготу и, если есть, высоту: 39°53′31″N 116°04′05″E 50.</translation>
    </message>
    <message>
        <source>Read as: {values}</source>
        <translation>Прочитано как: {values}</translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation>Градусы</translation>
    </message>
    <message>
        <source>{grid}, zone {zone}</source>
        <translation>{grid}, зона {zone}</translation>
    </message>
    <message>
        <source>Central meridian</source>
        <translation>Осевой меридиан</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Сближение меридианов</translation>
    </message>
    <message>
        <source>Reading the point file</source>
        <translation>Чтение файла точек</translation>
    </message>
    <message>
        <source>Keep as text</source>
        <translation>Как текст</translation>
    </message>
    <message>
        <source>Import points</source>
        <translation>Импорт точек</translation>
    </message>
    <message>
        <source>Choose point files, or drop them here.</source>
        <translation>Выберите файлы точек или перетащите их сюда.</translation>
    </message>
    <message>
        <source>Next file ({count} more)</source>
        <translation>Следующий файл (ещё {count})</translation>
    </message>
    <message>
        <source>Encoding: detect it</source>
        <translation>Кодировка: определить</translation>
    </message>
    <message>
        <source>Sheet: the one with points</source>
        <translation>Лист: тот, где точки</translation>
    </message>
    <message>
        <source>Axis order: detect it</source>
        <translation>Порядок осей: определить</translation>
    </message>
    <message>
        <source>North first</source>
        <translation>Сначала север</translation>
    </message>
    <message>
        <source>East first</source>
        <translation>Сначала восток</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Показать</translation>
    </message>
    <message>
        <source>Marks on the map where the points will land.</source>
        <translation>Отмечает на карте, куда попадут точки.</translation>
    </message>
    <message>
        <source>All options…</source>
        <translation>Все параметры…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Импортировать</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Закрыть</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Система</translation>
    </message>
    <message>
        <source>Choose &quot;{north}&quot; and &quot;{east}&quot; over their columns.</source>
        <translation>Выберите «{north}» и «{east}» над их столбцами.</translation>
    </message>
    <message>
        <source>Choose the system.</source>
        <translation>Выберите систему.</translation>
    </message>
    <message>
        <source>Choose the datum.</source>
        <translation>Выберите датум.</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Чтение файла…</translation>
    </message>
    <message>
        <source>As the file says: {crs}</source>
        <translation>Из файла: {crs}</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>Как в файле</translation>
    </message>
    <message>
        <source>Choose how the columns are read…</source>
        <translation>Выберите, как читать столбцы…</translation>
    </message>
    <message>
        <source>Reading the rest of the file. There may be more warnings.</source>
        <translation>Читается остальная часть файла. Могут появиться новые предупреждения.</translation>
    </message>
    <message>
        <source>The numbers are small, and the file names no grid: they are read as a site system.</source>
        <translation>Числа малы, и проекция в файле не указана: они читаются как условные координаты.</translation>
    </message>
    <message>
        <source>The numbers look like degrees. If 114.2005 means 114°20′05″, choose &quot;Packed degrees DD.MMSS&quot;.</source>
        <translation>Числа похожи на градусы. Если 114.2005 означает 114°20′05″, выберите «Градусы слитно: DD.MMSS».</translation>
    </message>
    <message>
        <source>The numbers look like geocentric X, Y and Z.</source>
        <translation>Числа похожи на геоцентрические X, Y и Z.</translation>
    </message>
    <message>
        <source>The file names no grid. Its eastings have a zone prefix: choose Gauss-Krüger 3° or 6°, or a CRS.</source>
        <translation>Проекция в файле не указана. В ординатах есть номер зоны: выберите проекцию Гаусса — Крюгера 3° или 6° либо СК.</translation>
    </message>
    <message>
        <source>The file names no grid. Choose the system that its coordinates are in.</source>
        <translation>Проекция в файле не указана. Выберите систему, в которой даны его координаты.</translation>
    </message>
    <message>
        <source>Points: {count}.</source>
        <translation>Точек: {count}.</translation>
    </message>
    <message>
        <source>Lines: {count}.</source>
        <translation>Линий: {count}.</translation>
    </message>
    <message>
        <source>Polygons: {count}.</source>
        <translation>Полигонов: {count}.</translation>
    </message>
    <message>
        <source>Without a position: {count}.</source>
        <translation>Без координат: {count}.</translation>
    </message>
    <message>
        <source>It is not clear which column is north, and which is east. Choose their roles over them.</source>
        <translation>Неясно, в каком столбце север, а в каком восток. Выберите назначение над каждым из них.</translation>
    </message>
    <message>
        <source>It is not clear whether north or east comes first. Choose the axis order.</source>
        <translation>Неясно, что идёт первым: север или восток. Выберите порядок осей.</translation>
    </message>
    <message>
        <source>Here, &quot;Grid&quot; (GRID) and &quot;Coordinates&quot; (COORDINATES) are chosen under &quot;System&quot;, and &quot;Columns&quot; (COLUMNS) over the columns.</source>
        <translation>Здесь параметры «Проекция» (GRID) и «Координаты» (COORDINATES) выбираются в списке «Система», а «Столбцы» (COLUMNS) — над столбцами.</translation>
    </message>
    <message>
        <source>No row gives a point.</source>
        <translation>Ни одна строка не даёт точки.</translation>
    </message>
    <message>
        <source>The points have no place on the Earth yet. North is from {south:.0f} to {north:.0f}, and east from {west:.0f} to {east:.0f}.</source>
        <translation>У точек пока нет положения на Земле. Абсциссы (север) — от {south:.0f} до {north:.0f}, ординаты (восток) — от {west:.0f} до {east:.0f}.</translation>
    </message>
    <message>
        <source>The points land near {place}, and span {size} km. The layer will be in {crs}.</source>
        <translation>Точки попадают в район {place}, их протяжённость — {size} км. Слой будет в {crs}.</translation>
    </message>
    <message>
        <source>The map&apos;s CRS cannot show that place. Choose another CRS for the project.</source>
        <translation>В СК карты это место показать нельзя. Выберите для проекта другую СК.</translation>
    </message>
    <message>
        <source>Import points…</source>
        <translation>Импорт точек…</translation>
    </message>
    <message>
        <source>Sample jobs</source>
        <translation>Примеры работ</translation>
    </message>
    <message>
        <source>Old parcels to a new datum</source>
        <translation>Старые участки на новый датум</translation>
    </message>
    <message>
        <source>A site survey to the national grid</source>
        <translation>Съёмка площадки в государственную СК</translation>
    </message>
    <message>
        <source>Zones for a railway</source>
        <translation>Зоны для железной дороги</translation>
    </message>
    <message>
        <source>Open the example model…</source>
        <translation>Открыть пример модели…</translation>
    </message>
    <message>
        <source>Saved transformations…</source>
        <translation>Сохранённые преобразования…</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Руководство</translation>
    </message>
    <message>
        <source>It was saved as {path}.</source>
        <translation>Файл сохранён как {path}.</translation>
    </message>
    <message>
        <source>Open the report</source>
        <translation>Открыть отчёт</translation>
    </message>
    <message>
        <source>All warnings ({count})</source>
        <translation>Все предупреждения ({count})</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Подробности</translation>
    </message>
    <message>
        <source>Save the file…</source>
        <translation>Сохранить файл…</translation>
    </message>
    <message>
        <source>The file is temporary: save it, or it is lost when QGIS closes.</source>
        <translation>Файл временный: сохраните его, иначе он пропадёт при закрытии QGIS.</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Далее</translation>
    </message>
    <message>
        <source>All {count} runs ended without a warning.</source>
        <translation>Все запуски ({count}) завершились без предупреждений.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Готово</translation>
    </message>
    <message>
        <source>Of {count} runs, {bad} failed and {doubtful} gave warnings.</source>
        <translation>Запусков: {count}; неудачных: {bad}, с предупреждениями: {doubtful}.</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Остановлено</translation>
    </message>
    <message>
        <source>{count} feature(s) have no result.</source>
        <translation>Объектов без результата: {count}.</translation>
    </message>
    <message>
        <source>Choose a saved one…</source>
        <translation>Выбрать сохранённое…</translation>
    </message>
    <message>
        <source>Choose the CRS.</source>
        <translation>Выберите СК.</translation>
    </message>
    <message>
        <source>Type the central meridian.</source>
        <translation>Введите осевой меридиан.</translation>
    </message>
    <message>
        <source>A CRS</source>
        <translation>СК из списка</translation>
    </message>
    <message>
        <source>Another…</source>
        <translation>Другой…</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>авто</translation>
    </message>
    <message>
        <source>Empty: by the easting&apos;s prefix, or by the position. UTM is negative in the south.</source>
        <translation>Пусто: по номеру зоны в ординате или по положению. Южные зоны UTM — со знаком минус.</translation>
    </message>
    <message>
        <source>The transformations that you have made or saved.</source>
        <translation>Преобразования, которые вы создали или сохранили.</translation>
    </message>
    <message>
        <source>Classical series to the sixth power, as Li Xiang has it</source>
        <translation>Классический ряд до шестой степени, по Ли Сяну</translation>
    </message>
    <message>
        <source>Skipped: {count} line(s) or record(s) ({kinds}).</source>
        <translation>Пропущено строк или записей: {count} ({kinds}).</translation>
    </message>
    <message>
        <source>This format has no arcs, so those of {count} feature(s) were cut into short straight lines. Write a GeoPackage to keep them.</source>
        <translation>В этом формате нет дуг, поэтому они разбиты на короткие отрезки (объектов: {count}). Чтобы сохранить дуги, запишите GeoPackage.</translation>
    </message>
    <message>
        <source>Row {rank} was compared with the reference through the datum shift &quot;{operation}&quot;.</source>
        <translation>Строка {rank} сравнивалась с опорным слоем через переход между датумами «{operation}».</translation>
    </message>
    <message>
        <source>QGIS takes another datum shift by itself, and will draw or reproject the layer up to {distance} from where row {rank} puts it. Choose &quot;{operation}&quot;, or its inverse, in Project Properties &gt; Transformations.</source>
        <translation>QGIS сам выбирает другой переход между датумами и покажет или перепроецирует слой со сдвигом до {distance} от положения по строке {rank}. Выберите «{operation}» или обратный ему переход: Свойства проекта &gt; Трансформации.</translation>
    </message>
    <message>
        <source>The whole layer lies {offset} off the reference. The datum shift or the reference may be that inexact, or the datum is another. A surveyed reference on that datum would settle it.</source>
        <translation>Весь слой смещён от опорного на {offset}. Возможно, настолько неточен переход между датумами или опорный слой, либо датум другой. Вопрос решит опорный слой, снятый на этом датуме.</translation>
    </message>
    <message>
        <source>reverse the signs of x and y</source>
        <translation>изменить знаки x и y</translation>
    </message>
    <message>
        <source>The two sides&apos; lengths differ by the factor {scale:.5g}, which no projection explains. Check the units.</source>
        <translation>Длины на двух сторонах различаются в {scale:.5g} раза, чего не объясняет никакая проекция. Проверьте единицы.</translation>
    </message>
    <message>
        <source>Every colour of the table is in use, so the empty pixels needed a mask. If QGIS draws the raster in wrong colours, choose &quot;Paletted/Unique values&quot; in its symbology.</source>
        <translation>Все цвета палитры заняты, поэтому пустые пиксели скрыты маской. Если QGIS показывает растр в неверных цветах, выберите в его стиле «Палитра / уникальные значения».</translation>
    </message>
</context>
</TS>
