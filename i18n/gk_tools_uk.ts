<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk_UA">
<context>
    <name>GkTools</name>
    <message>
        <source>Sample: provincial capitals</source>
        <translation>Зразок: столиці провінцій</translation>
    </message>
    <message>
        <source>Makes a layer of 34 provincial capitals of China on CGCS2000, to try the other tools on.</source>
        <translation>Створює шар із 34 столиць провінцій Китаю в CGCS2000, щоб випробувати на ньому інші інструменти.</translation>
    </message>
    <message>
        <source>The positions come from a teaching exercise, or are rough city centres: no control points.</source>
        <translation>Положення взято з навчальної вправи, або це приблизні центри міст: вони не є опорними пунктами.</translation>
    </message>
    <message>
        <source>Provincial capitals</source>
        <translation>Столиці провінцій</translation>
    </message>
    <message>
        <source>Points with Chinese and English names.</source>
        <translation>Точки з китайськими й англійськими назвами.</translation>
    </message>
    <message>
        <source>Example model: compare with QGIS</source>
        <translation>Приклад моделі: порівняння з QGIS</translation>
    </message>
    <message>
        <source>Reprojects 34 provincial capitals to CGCS2000 zone 20 with QGIS, adds GK coordinates, and gives the differences in metres. To study or copy it: Plugins &gt; GK Tools &gt; Open the example model.</source>
        <translation>Перепроєктовує 34 столиці провінцій у зону 20 CGCS2000 засобами QGIS, додає координати ГК і подає різниці в метрах. Щоб вивчити чи скопіювати модель: Плагіни &gt; GK Tools &gt; Відкрити приклад моделі.</translation>
    </message>
    <message>
        <source>Open Processing &gt; Model Designer, then Model &gt; Open Model, and choose this file: {path}</source>
        <translation>Відкрийте Обробка даних &gt; Model Designer, далі Модель &gt; Відкрити модель, і виберіть цей файл: {path}</translation>
    </message>
    <message>
        <source>Validate GK coordinates</source>
        <translation>Перевірити координати ГК</translation>
    </message>
    <message>
        <source>Checks this plugin, or a layer&apos;s stored coordinates, against QGIS&apos;s own transform.</source>
        <translation>Звіряє цей плагін або записані в шарі координати з власним перетворенням QGIS.</translation>
    </message>
    <message>
        <source>With no input it computes 34 Chinese provincial capitals in CGCS2000 zone 20 by every method, and compares them with QGIS and with published values. Just press Run.</source>
        <translation>Без вхідних даних обчислює 34 столиці провінцій Китаю в зоні 20 CGCS2000 усіма методами й порівнює їх із QGIS та опублікованими значеннями. Просто натисніть «Виконати».</translation>
    </message>
    <message>
        <source>Given a layer and its stored northing and easting fields, it audits those instead, and names swapped axes or a wrong zone when it sees them.</source>
        <translation>Якщо задано шар і його поля абсцис та ординат, перевіряє саме їх і вказує на переставлені осі чи хибну зону, коли їх виявляє.</translation>
    </message>
    <message>
        <source>The check passes only if every feature could be compared and lies within the tolerance.</source>
        <translation>Перевірку пройдено, лише якщо кожен об&apos;єкт вдалося порівняти й він лежить у межах допуску.</translation>
    </message>
    <message>
        <source>To audit: the field that holds this coordinate. Empty: the plugin&apos;s own result is checked.</source>
        <translation>Для контролю: поле з цією координатою. Порожньо: перевіряється результат самого плагіна.</translation>
    </message>
    <message>
        <source>Input layer</source>
        <translation>Вхідний шар</translation>
    </message>
    <message>
        <source>Empty: the bundled provincial capitals, in zone 20.</source>
        <translation>Порожньо: вбудовані столиці провінцій, у зоні 20.</translation>
    </message>
    <message>
        <source>Stored northing</source>
        <translation>Записана абсциса</translation>
    </message>
    <message>
        <source>Stored easting</source>
        <translation>Записана ордината</translation>
    </message>
    <message>
        <source>Tolerance (m)</source>
        <translation>Допуск (м)</translation>
    </message>
    <message>
        <source>The largest distance from QGIS&apos;s result that passes.</source>
        <translation>Найбільша допустима відстань від результату QGIS.</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Нев&apos;язки</translation>
    </message>
    <message>
        <source>The features, with QGIS&apos;s coordinates and each method&apos;s distance from them.</source>
        <translation>Об&apos;єкти з координатами за QGIS і відхиленням кожного методу від них.</translation>
    </message>
    <message>
        <source>The verdict, a map, a plot and a table, in one file.</source>
        <translation>Висновок, карта, графік і таблиця в одному файлі.</translation>
    </message>
    <message>
        <source>Largest error (m)</source>
        <translation>Найбільша похибка (м)</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Пройдено</translation>
    </message>
    <message>
        <source>To audit stored coordinates, choose both {north} and {east}.</source>
        <translation>Щоб перевірити записані координати, виберіть обидва поля: {north} і {east}.</translation>
    </message>
    <message>
        <source>QGIS computes this grid itself, so it is only compared with itself. Choose stored fields to audit.</source>
        <translation>Цю проєкцію обчислює сама QGIS, тож її порівняно лише із собою. Виберіть для контролю поля із записаними координатами.</translation>
    </message>
    <message>
        <source>Northing by QGIS</source>
        <translation>Абсциса за QGIS</translation>
    </message>
    <message>
        <source>Easting by QGIS</source>
        <translation>Ордината за QGIS</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Зона</translation>
    </message>
    <message>
        <source>Judged error (m)</source>
        <translation>Оцінювана похибка (м)</translation>
    </message>
    <message>
        <source>Error of: {method} (m)</source>
        <translation>Похибка: {method} (м)</translation>
    </message>
    <message>
        <source>QGIS&apos;s own transform is not good to 1 mm this far from the central meridian: it is no yardstick there.</source>
        <translation>Так далеко від осьового меридіана власне перетворення QGIS не дає точності 1 мм: там воно не є еталоном.</translation>
    </message>
    <message>
        <source>The stored northing or easting is empty, or not a number.</source>
        <translation>Записана абсциса або ордината порожня чи не є числом.</translation>
    </message>
    <message>
        <source>Grid: {grid}. Datum: {datum}. Compared with QGIS&apos;s transform to: {references}.</source>
        <translation>Проєкція: {grid}. Датум: {datum}. Порівняно з перетворенням QGIS у: {references}.</translation>
    </message>
    <message>
        <source>The map and the plot show the worst points and an even sample.</source>
        <translation>Карта й графік показують найгірші точки та рівномірну вибірку.</translation>
    </message>
    <message>
        <source>The classical series is a power series in the longitude difference, cut off after a few terms. It is good to 1 mm inside a zone, but its error grows with the seventh to ninth power of the distance. Krüger&apos;s series are in the Earth&apos;s small flattening instead, and hold for thousands of kilometres.</source>
        <translation>Класичний ряд — це степеневий ряд за різницею довгот, обірваний після кількох членів. У межах зони він точний до 1 мм, але його похибка зростає як сьомий–дев&apos;ятий степінь відстані. Натомість ряди Крюгера розкладено за малим стисненням Землі, і вони придатні на тисячі кілометрів.</translation>
    </message>
    <message>
        <source>Validation of GK coordinates</source>
        <translation>Перевірка координат ГК</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Підсумок</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Метод</translation>
    </message>
    <message>
        <source>Largest distance from QGIS</source>
        <translation>Найбільше відхилення від QGIS</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Примітки</translation>
    </message>
    <message>
        <source>Points and zones</source>
        <translation>Точки й зони</translation>
    </message>
    <message>
        <source>Error against distance from the central meridian</source>
        <translation>Похибка залежно від відстані до осьового меридіана</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Довгота</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Широта</translation>
    </message>
    <message>
        <source>within the tolerance</source>
        <translation>у межах допуску</translation>
    </message>
    <message>
        <source>not within it</source>
        <translation>поза допуском</translation>
    </message>
    <message>
        <source>zone used</source>
        <translation>використана зона</translation>
    </message>
    <message>
        <source>Stored coordinates</source>
        <translation>Записані координати</translation>
    </message>
    <message>
        <source>inside the zone</source>
        <translation>у межах зони</translation>
    </message>
    <message>
        <source>Distance from the central meridian (km)</source>
        <translation>Відстань від осьового меридіана (км)</translation>
    </message>
    <message>
        <source>Distance from QGIS&apos;s result</source>
        <translation>Відхилення від результату QGIS</translation>
    </message>
    <message>
        <source>tolerance</source>
        <translation>допуск</translation>
    </message>
    <message>
        <source>Forward within 1.1 m</source>
        <translation>Пряма задача в межах 1,1 м</translation>
    </message>
    <message>
        <source>Largest difference</source>
        <translation>Найбільша різниця</translation>
    </message>
    <message>
        <source>Inverse rounds to the printed degrees</source>
        <translation>Обернена округлюється до наведених градусів</translation>
    </message>
    <message>
        <source>Li Xiang&apos;s lecture on the forward Gauss-Krüger computation prints zone 20 coordinates for {count} of the cities. Their positions are known to about a metre only. * marks the chosen method.</source>
        <translation>У лекції Лі Сяна про пряму задачу Гаусса — Крюгера наведено координати в зоні 20 для частини міст (їх {count}). Їхнє положення відоме лише приблизно до метра. * позначає вибраний метод.</translation>
    </message>
    <message>
        <source>Published values</source>
        <translation>Опубліковані значення</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Точка</translation>
    </message>
    <message>
        <source>The {count} worst points. The residuals layer has them all.</source>
        <translation>Найгірші точки (показано: {count}). Усі точки є в шарі нев&apos;язок.</translation>
    </message>
    <message>
        <source>Distance from QGIS&apos;s result, point by point</source>
        <translation>Відхилення від результату QGIS за точками</translation>
    </message>
    <message>
        <source>{subject}: {within} of {count} points within {tolerance:g} mm of QGIS; the largest error is {largest}.</source>
        <translation>{subject}: точок у межах {tolerance:g} мм від QGIS: {within} із {count}; найбільша похибка — {largest}.</translation>
    </message>
    <message>
        <source>{count} could not be compared.</source>
        <translation>Не вдалося порівняти: {count}.</translation>
    </message>
    <message>
        <source>The datum shift to {target} failed, so no result. The position may lie outside its grid file, or the file is not installed: see Project Properties &gt; Transformations.</source>
        <translation>Перехід до датума {target} не вдався, тож результату немає. Можливо, точка лежить поза файлом його сітки або файл не встановлено: див. Властивості проєкту &gt; Transformations.</translation>
    </message>
    <message>
        <source>No transformation from {source} to {target} exists there, so the positions were taken as they are (a ballpark operation). They may be about 100 m off with an older datum, and a metre or so between modern ones. Make a transformation file with &quot;Fit transformation&quot; from common points, or with &quot;Seven parameters&quot;, and give it as &quot;Transformation file&quot; (TRANSFORMATION).</source>
        <translation>Для цієї місцевості немає перетворення з {source} у {target}, тому положення взято без змін (наближена операція, ballpark). Похибка може бути близько 100 м для старого датума й близько метра між сучасними. Створіть файл перетворення інструментом «Підібрати перетворення» за спільними пунктами або інструментом «Сім параметрів» і задайте його в параметрі «Файл перетворення» (TRANSFORMATION).</translation>
    </message>
    <message>
        <source>A CRS&apos;s own +towgs84 was not applied: it leads to WGS 84 only.</source>
        <translation>Власний параметр СК +towgs84 не застосовано: він веде лише до WGS 84.</translation>
    </message>
    <message>
        <source>Datum shift from {source} to {target} by the CRS&apos;s own parameters.</source>
        <translation>Перехід між датумами з {source} у {target} за власними параметрами СК.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>невідомо</translation>
    </message>
    <message>
        <source>Datum shift from {source} to {target} by &quot;{operation}&quot;, accuracy {accuracy}.</source>
        <translation>Перехід між датумами з {source} у {target} операцією «{operation}», точність: {accuracy}.</translation>
    </message>
    <message>
        <source>It was chosen in the project&apos;s settings.</source>
        <translation>Її вибрано в налаштуваннях проєкту.</translation>
    </message>
    <message>
        <source>That choice was made for {pair}, which is not used there. Choose one for the layer&apos;s own CRS.</source>
        <translation>Цей вибір зроблено для пари {pair}, яка там не використовується. Виберіть операцію для власної СК шару.</translation>
    </message>
    <message>
        <source>It changes with time, by up to 7 cm a year, and the layer has no coordinate epoch, so that accuracy does not hold. Set the epoch with the layer&apos;s CRS.</source>
        <translation>Операція залежить від часу (до 7 см на рік), а шар не має епохи координат, тож цю точність не забезпечено. Задайте епоху разом із СК шару.</translation>
    </message>
    <message>
        <source>The positions lie outside its area of use, where it may be far less accurate.</source>
        <translation>Точки лежать поза областю застосування операції, де вона може бути значно менш точною.</translation>
    </message>
    <message>
        <source>The more accurate datum shift &quot;{operation}&quot; ({accuracy:g} m) was not used, because its grid file is missing: {grids}. Install it through Project Properties &gt; Transformations.</source>
        <translation>Точніший перехід між датумами «{operation}» ({accuracy:g} м) не використано, бо немає файлу його сітки: {grids}. Установіть його через Властивості проєкту &gt; Transformations.</translation>
    </message>
    <message>
        <source>The datum shift &quot;{operation}&quot; was not used, though it is rated best: it is far from the other operations for that place, which agree. Check the result at a known point.</source>
        <translation>Перехід між датумами «{operation}» не використано, хоча він має найкращу оцінку: він далекий від інших операцій для цієї місцевості, які узгоджуються між собою. Перевірте результат на відомому пункті.</translation>
    </message>
    <message>
        <source>The datum shift &quot;{operation}&quot; is over 50 m from every other operation for that place, so one of them is faulty. Check the result at a known point, and choose in Project Properties &gt; Transformations.</source>
        <translation>Перехід між датумами «{operation}» відрізняється від усіх інших операцій для цієї місцевості більш ніж на 50 м, отже якась із них хибна. Перевірте результат на відомому пункті й виберіть операцію у Властивості проєкту &gt; Transformations.</translation>
    </message>
    <message>
        <source>Different parts of the layer were shifted by different operations, so lengths between them are off. Choose one operation in Project Properties &gt; Transformations.</source>
        <translation>Різні частини шару перетворено різними операціями, тому довжини між ними хибні. Виберіть одну операцію: Властивості проєкту &gt; Transformations.</translation>
    </message>
    <message>
        <source>The layer has no CRS, so its positions mean nothing yet. Set one in Layer Properties &gt; Source.</source>
        <translation>Шар не має СК, тож його координати поки нічого не означають. Задайте її: Властивості шару &gt; Джерело.</translation>
    </message>
    <message>
        <source>The CRS {name} is neither geographic nor projected. Reproject the layer, or set its true CRS.</source>
        <translation>СК {name} не є ні географічною, ні проєкційною. Перепроєктуйте шар або задайте його справжню СК.</translation>
    </message>
    <message>
        <source>{name} has no place on the Earth. Tie it to a grid first, with &quot;Apply transformation&quot;.</source>
        <translation>{name} не має прив&apos;язки до Землі. Спершу прив&apos;яжіть її до проєкції інструментом «Застосувати перетворення».</translation>
    </message>
    <message>
        <source>EPSG has no such grid on {datum}, but has a look-alike: {crs}, with scale {scale:.10g} and false northing {northing:.10g} m. Their coordinates differ by hundreds of metres or more. If that one is meant, give it as the grid&apos;s CRS.</source>
        <translation>В EPSG немає такої проєкції на датумі {datum}, але є схожа: {crs}, з масштабом {scale:.10g} і зміщенням на північ {northing:.10g} м. Їхні координати різняться на сотні метрів або більше. Якщо потрібна саме вона, задайте її як СК проєкції.</translation>
    </message>
    <message>
        <source>{file} joins {source} and {target}, not two datums. Use &quot;Apply transformation&quot; first.</source>
        <translation>{file} пов&apos;язує системи {source} і {target}, а не два датуми. Спершу скористайтеся інструментом «Застосувати перетворення».</translation>
    </message>
    <message>
        <source>{file} joins {source} and {target}, but the layer is on {datum}. Choose a file for that datum.</source>
        <translation>{file} пов&apos;язує {source} і {target}, але датум шару — {datum}. Виберіть файл для цього датума.</translation>
    </message>
    <message>
        <source>{file} stays on one datum, so its direction is open. Use &quot;Apply transformation&quot; first.</source>
        <translation>{file} не виходить за межі одного датума, тож його напрямок не визначено. Спершу скористайтеся інструментом «Застосувати перетворення».</translation>
    </message>
    <message>
        <source>{file} joins {source} and {target}, but this run goes from {start} to {end}. Choose another file, or none.</source>
        <translation>{file} пов&apos;язує {source} і {target}, але тут потрібен перехід з {start} у {end}. Виберіть інший файл або жодного.</translation>
    </message>
    <message>
        <source>Datum shift from {source} to {target} by the file {file}: {description}</source>
        <translation>Перехід між датумами з {source} у {target} за файлом {file}: {description}</translation>
    </message>
    <message>
        <source>The datum shift by the file {file} failed there, so no result. Check the layer&apos;s CRS.</source>
        <translation>Перехід між датумами за файлом {file} там не вдався, тож результату немає. Перевірте СК шару.</translation>
    </message>
    <message>
        <source>The layer is of epoch {layer:g}, and the transformation of {file:g}. The ground moves by up to 7 cm a year: use parameters for the layer&apos;s epoch.</source>
        <translation>Епоха шару — {layer:g}, а перетворення — {file:g}. Земна поверхня зміщується до 7 см на рік: використайте параметри для епохи шару.</translation>
    </message>
    <message>
        <source>Well outside the common points of the transformation, where its error is unknown and can grow fast. Check the layer&apos;s coordinates, or fit again with points around it.</source>
        <translation>Далеко за межами спільних пунктів перетворення, де його похибка невідома й може швидко зростати. Перевірте координати шару або повторіть підбір за пунктами навколо нього.</translation>
    </message>
    <message>
        <source>Well outside the common points of the transformation, so the result is wrong. It would fit with another zone prefix, or with none: write the eastings as the common points have them.</source>
        <translation>Далеко за межами спільних пунктів перетворення, тож результат хибний. З іншим номером зони в ординаті або без нього все збіглося б: запишіть ординати так, як у спільних пунктів.</translation>
    </message>
    <message>
        <source>No height, so 0 was taken, which is {error} off at the height of the common points. Use data with heights, or fit again without the source&apos;s heights.</source>
        <translation>Висоти немає, тому взято 0, що на висоті спільних пунктів дає похибку {error}. Використайте дані з висотами або повторіть підбір без висот вихідної системи.</translation>
    </message>
    <message>
        <source>The transformation file is damaged: QGIS cannot read its CRS {name}. Make the transformation again.</source>
        <translation>Файл перетворення пошкоджено: QGIS не може прочитати його СК {name}. Створіть перетворення заново.</translation>
    </message>
    <message>
        <source>Outside the area in which {crs} is used. Check the CRS, the order of the axes and the zone prefix.</source>
        <translation>Поза областю застосування {crs}. Перевірте СК, порядок осей і номер зони в ординаті.</translation>
    </message>
    <message>
        <source>PROJ cannot compute the projection of {crs}. Choose another CRS.</source>
        <translation>PROJ не може обчислити проєкцію {crs}. Виберіть іншу СК.</translation>
    </message>
    <message>
        <source>{parameter}: {crs} is not a transverse Mercator CRS. Choose a Gauss-Krüger, UTM or similar one.</source>
        <translation>{parameter}: {crs} не є СК у поперечній проєкції Меркатора. Виберіть СК Гаусса — Крюгера, UTM чи подібну.</translation>
    </message>
    <message>
        <source>The seven parameters change heights by {change:+.2f} m, which is right only for ellipsoidal heights. Levelled heights should be kept: make the transformation again, with &quot;Heights&quot; (HEIGHTS) set to &quot;Kept&quot;.</source>
        <translation>Сім параметрів змінюють висоти на {change:+.2f} м, що правильно лише для геодезичних висот. Нормальні висоти слід зберігати: створіть перетворення заново, вибравши в параметрі «Висоти» (HEIGHTS) «Зберігаються».</translation>
    </message>
    <message>
        <source>One of the CRSs has ellipsoidal heights, which differ from datum to datum, but they are kept unchanged. Transform them; or, for levelled heights, fit a &quot;Height model&quot; (HEIGHT_MODEL) to points that have both.</source>
        <translation>Одна із СК має геодезичні висоти, які в різних датумах різні, але їх залишено без змін. Перетворіть їх; а для нормальних висот підберіть модель у параметрі «Модель висот» (HEIGHT_MODEL) за пунктами, що мають обидві висоти.</translation>
    </message>
    <message>
        <source>the ellipsoid</source>
        <translation>еліпсоїд</translation>
    </message>
    <message>
        <source>Heights that count from {one} were taken as if they counted from {other}. To convert them, fit a &quot;Height model&quot; (HEIGHT_MODEL) to points that have both heights.</source>
        <translation>Висоти з відліковою поверхнею «{one}» взято так, ніби їхня відлікова поверхня — «{other}». Щоб перерахувати їх, підберіть модель у параметрі «Модель висот» (HEIGHT_MODEL) за пунктами, що мають обидві висоти.</translation>
    </message>
    <message>
        <source>China Geodetic Coordinate System 2000</source>
        <translation>Китайська геодезична система координат 2000</translation>
    </message>
    <message>
        <source>CGCS2000</source>
        <translation>CGCS2000 (Китай)</translation>
    </message>
    <message>
        <source>Xian 1980</source>
        <translation>Сіань 1980</translation>
    </message>
    <message>
        <source>Beijing 1954</source>
        <translation>Пекін 1954</translation>
    </message>
    <message>
        <source>New Beijing</source>
        <translation>Нова Пекінська</translation>
    </message>
    <message>
        <source>3-degree Gauss-Kruger zone {number}</source>
        <translation>ГК 3°, зона {number}</translation>
    </message>
    <message>
        <source>3-degree Gauss-Kruger CM {number}E</source>
        <translation>ГК 3°, ОМ {number}° сх. д.</translation>
    </message>
    <message>
        <source>Gauss-Kruger zone {number}</source>
        <translation>зона {number} Гаусса — Крюгера</translation>
    </message>
    <message>
        <source>Gauss-Kruger CM {number}E</source>
        <translation>ГК 6°, ОМ {number}° сх. д.</translation>
    </message>
    <message>
        <source>Outside the area in which {datum} is used. Check that the layer&apos;s CRS is its true one, and that the axes are not swapped.</source>
        <translation>Поза областю застосування {datum}. Перевірте, чи шару задано його справжню СК і чи не переставлено осі.</translation>
    </message>
    <message>
        <source>The positions are of epoch {source:g}, and were not moved to {target:g}: that needs their velocities.</source>
        <translation>Положення належать до епохи {source:g}, і їх не приведено до {target:g}: для цього потрібні їхні швидкості.</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS, {crs}, is geographic, but the coordinates look like metres, so no result. Set the layer&apos;s true, projected CRS.</source>
        <translation>СК шару, {crs}, географічна, але координати схожі на метри, тож результату немає. Задайте справжню, проєкційну СК шару.</translation>
    </message>
    <message>
        <source>Latitude beyond 90°, so no result. Longitude and latitude are probably swapped.</source>
        <translation>Широта понад 90°, тож результату немає. Імовірно, довготу й широту переставлено.</translation>
    </message>
    <message>
        <source>The coordinates are impossible in the layer&apos;s CRS, {crs}, so no result. Check for swapped axes, a zone prefix too many or too few, or a wrong CRS.</source>
        <translation>Такі координати неможливі в СК шару, {crs}, тож результату немає. Перевірте, чи не переставлено осі, чи немає зайвого або пропущеного номера зони в ординаті й чи правильна СК.</translation>
    </message>
    <message>
        <source>QGIS cannot undo the layer&apos;s projection, {crs}, to 1 mm there. Use the original positions if you can.</source>
        <translation>Там QGIS не може обернути проєкцію шару, {crs}, з точністю 1 мм. Якщо можливо, використайте первісні координати.</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS, {crs}, is projected, but the coordinates look like degrees. Check the CRS.</source>
        <translation>СК шару, {crs}, проєкційна, але координати схожі на градуси. Перевірте СК.</translation>
    </message>
    <message>
        <source>QGIS cannot project this position in {grid}, so no result.</source>
        <translation>QGIS не може спроєктувати цю точку в {grid}, тож результату немає.</translation>
    </message>
    <message>
        <source>{parameter}: {crs} is not a projected CRS. Choose one in metres or feet, or another grid.</source>
        <translation>{parameter}: {crs} — не проєкційна СК. Виберіть СК у метрах чи футах або іншу проєкцію.</translation>
    </message>
    <message>
        <source>no CRS</source>
        <translation>без СК</translation>
    </message>
    <message>
        <source>The CRS needs the grid file {name}, which this computer lacks. Run &quot;Transformation as a CRS&quot; on the transformation file, or copy the grid file into {folder}. Then open the project again.</source>
        <translation>Для СК потрібен файл сітки {name}, якого на цьому комп&apos;ютері немає. Запустіть «Перетворення як СК» для файлу перетворення або скопіюйте файл сітки в {folder}. Потім знову відкрийте проєкт.</translation>
    </message>
    <message>
        <source>The CRS {crs} is itself a transformation. Its coordinates are the old ones, but its datum is the new one, so this run may give old coordinates. For new ones, first use &quot;Reproject layer&quot;.</source>
        <translation>СК {crs} сама є перетворенням. Її координати старі, а датум новий, тож цей запуск може дати старі координати. Щоб отримати нові, спершу скористайтеся інструментом «Змінити проекцію шару».</translation>
    </message>
    <message>
        <source>The height looks like a marker for none. Check it.</source>
        <translation>Висота схожа на позначку відсутнього значення. Перевірте її.</translation>
    </message>
    <message>
        <source>Features without a result</source>
        <translation>Об&apos;єкти без результату</translation>
    </message>
    <message>
        <source>The tool stopped with a fault of its own. See the log, and report it.</source>
        <translation>Інструмент зупинився через власну помилку. Перегляньте журнал і повідомте про неї.</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>Десяткових знаків</translation>
    </message>
    <message>
        <source>For the report&apos;s title block.</source>
        <translation>Для титульної частини звіту.</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Проєкт</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Виконавець</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Звіт</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Усі файли</translation>
    </message>
    <message>
        <source>Transformation file</source>
        <translation>Файл перетворення</translation>
    </message>
    <message>
        <source>By its name, in Settings &gt; Custom Projections. A CRS that is there already is never changed.</source>
        <translation>Під її назвою, у Налаштування &gt; Власна проєкція. Наявна там СК ніколи не змінюється.</translation>
    </message>
    <message>
        <source>Save among my CRSs</source>
        <translation>Зберегти серед моїх СК</translation>
    </message>
    <message>
        <source>The start of each new field&apos;s name. An existing field is never overwritten.</source>
        <translation>Початок назви кожного нового поля. Наявне поле ніколи не перезаписується.</translation>
    </message>
    <message>
        <source>Field name prefix</source>
        <translation>Префікс назв полів</translation>
    </message>
    <message>
        <source>How the projection is computed. Inside a zone all agree to 1 mm. Far from the central meridian the series fail one after the other, and the log says so; the analytic method holds everywhere.</source>
        <translation>Спосіб обчислення проєкції. У межах зони всі збігаються до 1 мм. Далеко від осьового меридіана ряди один за одним втрачають точність, про що повідомляє журнал; аналітичний метод придатний усюди.</translation>
    </message>
    <message>
        <source>The geographic CRS that the coordinates are on, such as EPSG:4490 (CGCS2000) or EPSG:4284 (Pulkovo 1942). Empty: the layer&apos;s own, if it has one. NTM and a grid CRS bring their own.</source>
        <translation>Географічна СК, на якій ґрунтуються координати, наприклад EPSG:4490 (CGCS2000) або EPSG:4284 (Пулково 1942). Порожньо: датум шару, якщо він є. NTM і СК проєкції мають власний.</translation>
    </message>
    <message>
        <source>Datum (unless the grid or the input has one)</source>
        <translation>Датум (якщо його немає в проєкції чи даних)</translation>
    </message>
    <message>
        <source>The geographic CRS to compute on. Empty: the layer&apos;s own datum, so that nothing is shifted. If you choose another, the log names the datum shift and its accuracy. NTM and a grid CRS bring their own.</source>
        <translation>Географічна СК для обчислень. Порожньо: власний датум шару, без жодного переходу. Якщо вибрати інший, журнал назве перехід між датумами та його точність. NTM і СК проєкції мають власний датум.</translation>
    </message>
    <message>
        <source>Datum (geographic CRS)</source>
        <translation>Датум (географічна СК)</translation>
    </message>
    <message>
        <source>A file from &quot;Fit transformation&quot; or &quot;Seven parameters&quot;, used in place of EPSG&apos;s datum shift, in whichever direction fits. If no datum is chosen, the result is on the file&apos;s other datum.</source>
        <translation>Файл з інструмента «Підібрати перетворення» або «Сім параметрів», що замінює перехід між датумами з EPSG, у потрібному напрямку. Якщо датум не вибрано, результат буде на другому датумі файлу.</translation>
    </message>
    <message>
        <source>The zone that all the coordinates are in. Empty: each easting&apos;s prefix gives its zone.</source>
        <translation>Зона, у якій лежать усі координати. Порожньо: зону визначає її номер у кожній ординаті.</translation>
    </message>
    <message>
        <source>One zone for all features. Empty: each feature&apos;s own zone. UTM zones are negative in the south.</source>
        <translation>Одна зона для всіх об&apos;єктів. Порожньо: власна зона кожного об&apos;єкта. Південні зони UTM від&apos;ємні.</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Проєкція</translation>
    </message>
    <message>
        <source>Zone (unless the eastings tell it)</source>
        <translation>Зона (якщо її немає в ординатах)</translation>
    </message>
    <message>
        <source>Zone (not set: each feature&apos;s own)</source>
        <translation>Зона (не задано: своя для кожного об&apos;єкта)</translation>
    </message>
    <message>
        <source>Central meridian in degrees (for that choice of grid)</source>
        <translation>Осьовий меридіан, ° (для такої проєкції)</translation>
    </message>
    <message>
        <source>Projected CRS (for that choice of grid)</source>
        <translation>Проєкційна СК (для такої проєкції)</translation>
    </message>
    <message>
        <source>Form of the easting</source>
        <translation>Форма ординати</translation>
    </message>
    <message>
        <source>New grid</source>
        <translation>Нова проєкція</translation>
    </message>
    <message>
        <source>New zone (not set: each point&apos;s own)</source>
        <translation>Нова зона (не задано: своя для кожної точки)</translation>
    </message>
    <message>
        <source>New central meridian in degrees (for that choice of grid)</source>
        <translation>Новий осьовий меридіан, ° (для такої проєкції)</translation>
    </message>
    <message>
        <source>New projected CRS (for that choice of grid)</source>
        <translation>Нова проєкційна СК (для такої проєкції)</translation>
    </message>
    <message>
        <source>Form of the new easting</source>
        <translation>Форма нової ординати</translation>
    </message>
    <message>
        <source>The zone to change to. Empty: each point&apos;s own zone.</source>
        <translation>Зона, у яку треба перейти. Порожньо: власна зона кожної точки.</translation>
    </message>
    <message>
        <source>As the grid defines it (20 420 287)</source>
        <translation>Як визначає проєкція (20 420 287)</translation>
    </message>
    <message>
        <source>Without the zone prefix (420 287)</source>
        <translation>Без номера зони (420 287)</translation>
    </message>
    <message>
        <source>Natural, from the central meridian (-79 713)</source>
        <translation>Дійсна, від осьового меридіана (-79 713)</translation>
    </message>
    <message>
        <source>The zone system. If you know a central meridian or a CRS, choose that here and give it below. &quot;Automatic&quot; keeps a layer in its own zone, national grid or site grid.</source>
        <translation>Система зон. Якщо ви знаєте осьовий меридіан або СК, виберіть тут цей варіант і задайте їх нижче. «Автоматично» залишає шар у його власній зоні, державній чи місцевій проєкції.</translation>
    </message>
    <message>
        <source>For the grid &quot;Own central meridian&quot;: degrees east of Greenwich. Type 114°20′ as 114+20/60 in the dialog. Scale 1, false easting 500 km, no prefix.</source>
        <translation>Для проєкції «Власний осьовий меридіан»: градуси на схід від Гринвіча. У діалозі вводьте 114°20′ як 114+20/60. Масштаб 1, зміщення на схід 500 км, без номера зони.</translation>
    </message>
    <message>
        <source>For the grid &quot;A projected CRS&quot;: any, such as EPSG:4547 or a site grid. Coordinates are in its unit and on its datum.</source>
        <translation>Для проєкції «Проєкційна СК»: будь-яка, наприклад EPSG:4547 або місцева. Координати будуть у її одиницях і на її датумі.</translation>
    </message>
    <message>
        <source>How eastings are written. Gauss-Krüger grids put the zone number before the 500 km false easting.</source>
        <translation>Як записано ординати. У проєкціях Гаусса — Крюгера номер зони ставлять перед зміщенням на схід 500 км.</translation>
    </message>
    <message>
        <source>Numbers, or text with decimal points or commas.</source>
        <translation>Числа або текст із десятковими крапками чи комами.</translation>
    </message>
    <message>
        <source>A field with each row&apos;s zone, for eastings without a prefix. A given zone takes precedence.</source>
        <translation>Поле із зоною кожного рядка, для ординат без номера зони. Задана зона має перевагу.</translation>
    </message>
    <message>
        <source>Table or layer</source>
        <translation>Таблиця або шар</translation>
    </message>
    <message>
        <source>Any table with grid coordinates, such as a spreadsheet.</source>
        <translation>Будь-яка таблиця з прямокутними координатами, наприклад електронна.</translation>
    </message>
    <message>
        <source>Northing (the surveyor&apos;s x)</source>
        <translation>Абсциса (північ, геодезичний x)</translation>
    </message>
    <message>
        <source>Easting (the surveyor&apos;s y)</source>
        <translation>Ордината (схід, геодезичний y)</translation>
    </message>
    <message>
        <source>Zone field</source>
        <translation>Поле зони</translation>
    </message>
    <message>
        <source>The CRS of the new layer. In the grid, rows of several zones go into the commonest, with a warning.</source>
        <translation>СК нового шару. У проєкції рядки з кількох зон переводяться в найпоширенішу, з попередженням.</translation>
    </message>
    <message>
        <source>In the grid&apos;s CRS, with heights as Z</source>
        <translation>У СК проєкції, з висотами як Z</translation>
    </message>
    <message>
        <source>In the grid&apos;s CRS</source>
        <translation>У СК проєкції</translation>
    </message>
    <message>
        <source>In degrees, on the datum</source>
        <translation>У градусах, на датумі</translation>
    </message>
    <message>
        <source>Geometries</source>
        <translation>Геометрії</translation>
    </message>
    <message>
        <source>Coordinates and zones</source>
        <translation>Координати й зони</translation>
    </message>
    <message>
        <source>Survey files</source>
        <translation>Файли знімання</translation>
    </message>
    <message>
        <source>Transformations</source>
        <translation>Перетворення</translation>
    </message>
    <message>
        <source>Site grids</source>
        <translation>Місцеві системи координат</translation>
    </message>
    <message>
        <source>Parcels and map sheets</source>
        <translation>Ділянки й аркуші карт</translation>
    </message>
    <message>
        <source>Checks and examples</source>
        <translation>Перевірки й приклади</translation>
    </message>
    <message>
        <source>Geoid grid</source>
        <translation>Сітка геоїда</translation>
    </message>
    <message>
        <source>Heights from a DEM</source>
        <translation>Висоти з ЦМР</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>Висота (м)</translation>
    </message>
    <message>
        <source>One height for all features, unless a field, Z or a DEM is chosen.</source>
        <translation>Одна висота для всіх об&apos;єктів, якщо не вибрано поле, Z або ЦМР.</translation>
    </message>
    <message>
        <source>Heights from a field</source>
        <translation>Висоти з поля</translation>
    </message>
    <message>
        <source>A field with each feature&apos;s height in metres.</source>
        <translation>Поле з висотою кожного об&apos;єкта в метрах.</translation>
    </message>
    <message>
        <source>Added to every height, to turn heights above sea level into ellipsoidal ones. Leave it 0 if they are ellipsoidal already. 6.4 m of height is 1 ppm.</source>
        <translation>Додається до кожної висоти, щоб перевести висоти над рівнем моря в геодезичні. Залиште 0, якщо вони вже геодезичні. 6,4 м висоти — це 1 ppm.</translation>
    </message>
    <message>
        <source>Heights from Z</source>
        <translation>Висоти із Z</translation>
    </message>
    <message>
        <source>Take the heights from the geometries&apos; Z values.</source>
        <translation>Брати висоти зі значень Z геометрій.</translation>
    </message>
    <message>
        <source>In place of one geoid height: a grid, whose value at each point is added to the height above sea level.</source>
        <translation>Замість однієї висоти геоїда: сітка, значення якої в кожній точці додається до висоти над рівнем моря.</translation>
    </message>
    <message>
        <source>A raster with heights in metres in its first band, in any CRS.</source>
        <translation>Растр із висотами в метрах у першому каналі, у будь-якій СК.</translation>
    </message>
    <message>
        <source>Geoid height (m)</source>
        <translation>Висота геоїда (м)</translation>
    </message>
    <message>
        <source>Metres and degrees. To surveyors x is the northing, and to GIS the easting, so we avoid x and y.</source>
        <translation>Метри й градуси. У геодезії x спрямовано на північ, а в ГІС — на схід, тому ми уникаємо x та y.</translation>
    </message>
    <message>
        <source>A point on a zone boundary belongs to the zone east of it.</source>
        <translation>Точка на межі зон належить до східної з них.</translation>
    </message>
    <message>
        <source>Convergence is the bearing of grid north, clockwise from true north: positive east of the central meridian in the northern hemisphere.</source>
        <translation>Зближення меридіанів — це кут від істинної півночі до півночі координатної сітки за годинниковою стрілкою: у Північній півкулі він додатний на схід від осьового меридіана.</translation>
    </message>
    <message>
        <source>A feature that cannot be computed is kept, with NULLs. The log ends with one warning for each cause: read it before you use the result.</source>
        <translation>Об&apos;єкт, який не вдалося обчислити, зберігається зі значеннями NULL. Журнал завершується одним попередженням на кожну причину: прочитайте його, перш ніж користуватися результатом.</translation>
    </message>
    <message>
        <source>{label} (advanced)</source>
        <translation>{label} (додатковий)</translation>
    </message>
    <message>
        <source>{script}; in the dialog {dialog}</source>
        <translation>{script}; у діалозі {dialog}</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Параметри</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Параметр</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Назва</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Типове значення</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Опис</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Результати</translation>
    </message>
    <message>
        <source>Conventions</source>
        <translation>Прийняті правила</translation>
    </message>
    <message>
        <source>The existing field that receives this value, in place of its old one. Empty: not written.</source>
        <translation>Наявне поле, у яке це значення записується замість старого. Порожньо: не записується.</translation>
    </message>
    <message>
        <source>Field to fill: {value}</source>
        <translation>Поле для запису: {value}</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Нічого не змінено.</translation>
    </message>
    <message>
        <source>Point files</source>
        <translation>Файли точок</translation>
    </message>
    <message>
        <source>Such as UTF-8, GBK, Windows-1251 or Windows-1252. Empty: detect it.</source>
        <translation>Наприклад, UTF-8, GBK, Windows-1251 або Windows-1252. Порожньо: визначити автоматично.</translation>
    </message>
    <message>
        <source>A workbook&apos;s sheet, by name or number. Empty: the only one with points.</source>
        <translation>Аркуш книги, за назвою або номером. Порожньо: єдиний аркуш із точками.</translation>
    </message>
    <message>
        <source>Encoding (empty: detect it)</source>
        <translation>Кодування (порожньо: визначити)</translation>
    </message>
    <message>
        <source>Sheet (if several hold points)</source>
        <translation>Аркуш (якщо точки є на кількох)</translation>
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
        <translation>Вхідні дані</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Дата</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Програма</translation>
    </message>
    <message>
        <source>Computed by</source>
        <translation>Обчислено в</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Перевірив</translation>
    </message>
    <message>
        <source>The layer&apos;s grid, {crs}, is not defined on {datum}, so Gauss-Krüger 6° was used. Choose the grid that you need in {parameter}.</source>
        <translation>Проєкцію шару, {crs}, не визначено на датумі {datum}, тому використано Гаусса — Крюгера 6°. Виберіть потрібну проєкцію в параметрі {parameter}.</translation>
    </message>
    <message>
        <source>{parameter} cannot be read, or has no CRS. Choose a raster layer with a CRS.</source>
        <translation>{parameter}: не вдається прочитати, або немає СК. Виберіть растровий шар із СК.</translation>
    </message>
    <message>
        <source>The extent is empty. Choose a layer that has features, or draw one.</source>
        <translation>Екстент порожній. Виберіть шар з об&apos;єктами або накресліть екстент.</translation>
    </message>
    <message>
        <source>The extent has no CRS, and is not in degrees. Give it with its CRS, as in [EPSG:4547].</source>
        <translation>Екстент не має СК і заданий не в градусах. Задайте його разом із СК, наприклад [EPSG:4547].</translation>
    </message>
    <message>
        <source>The extent is impossible in its CRS. Check both.</source>
        <translation>Такий екстент неможливий у його СК. Перевірте екстент і СК.</translation>
    </message>
    <message>
        <source>There is no input layer. Choose one.</source>
        <translation>Немає вхідного шару. Виберіть його.</translation>
    </message>
    <message>
        <source>{parameter} cannot be read as a grid. Choose a file such as a GeoTIFF, GTX, ISG or BYN.</source>
        <translation>{parameter}: не вдається прочитати як сітку. Виберіть файл GeoTIFF, GTX, ISG, BYN чи подібний.</translation>
    </message>
    <message>
        <source>{parameter} has no CRS, and is not in degrees. Set its CRS in Layer Properties &gt; Source.</source>
        <translation>{parameter}: немає СК, а координати не в градусах. Задайте СК: Властивості шару &gt; Джерело.</translation>
    </message>
    <message>
        <source>{parameter} has no CRS, so it was taken to be in degrees on WGS 84.</source>
        <translation>{parameter}: немає СК, тому прийнято градуси на WGS 84.</translation>
    </message>
    <message>
        <source>{parameter} has the unit &quot;{unit}&quot;, which is not known. It was taken as metres: check that.</source>
        <translation>{parameter}: невідома одиниця «{unit}». Прийнято метри: перевірте це.</translation>
    </message>
    <message>
        <source>{parameter} has the unit &quot;{unit}&quot;. Its values were multiplied by {factor:.10g} for metres.</source>
        <translation>{parameter}: одиниця — «{unit}». Значення помножено на {factor:.10g}, щоб отримати метри.</translation>
    </message>
    <message>
        <source>{parameter} has no data in the area of the points. Check their CRS, or choose another grid.</source>
        <translation>{parameter}: немає даних у районі точок. Перевірте їхню СК або виберіть іншу сітку.</translation>
    </message>
    <message>
        <source>{parameter}: the area needs {count} of its nodes, and {limit} is the most. Use a smaller area, or a coarser grid.</source>
        <translation>{parameter}: для цієї області потрібно вузлів: {count}, а найбільше можна {limit}. Візьміть меншу область або рідшу сітку.</translation>
    </message>
    <message>
        <source>The positions are on {datum}, but the geoid grid &quot;{name}&quot; is on {own}. Its ellipsoidal heights are those of {own}; heights above the other ellipsoid can differ from them by tens of metres. Check at a benchmark.</source>
        <translation>Датум точок — {datum}, а сітки геоїда «{name}» — {own}. Її геодезичні висоти належать до {own}; висоти над іншим еліпсоїдом можуть відрізнятися від них на десятки метрів. Перевірте на репері.</translation>
    </message>
    <message>
        <source>{parameter} holds the differences between two systems of levelled heights. Choose a geoid grid, which leads from the ellipsoid to one of them.</source>
        <translation>{parameter} містить різниці між двома системами нормальних висот. Виберіть сітку геоїда, яка веде від еліпсоїда до однієї з них.</translation>
    </message>
    <message>
        <source>{parameter} is a grid of datum shifts or of velocities, not a geoid. Choose a geoid grid.</source>
        <translation>{parameter} — це сітка переходу між датумами або швидкостей, а не геоїд. Виберіть сітку геоїда.</translation>
    </message>
    <message>
        <source>{parameter} leads to a chart datum for depths at sea, not to the levelled heights on land.</source>
        <translation>{parameter} веде до нуля глибин морських карт, а не до нормальних висот на суходолі.</translation>
    </message>
    <message>
        <source>{parameter} has values such as {value:.0f} m, but the geoid lies within 110 m of the ellipsoid. If it is a DEM, choose a geoid grid instead. If it is in feet or millimetres, convert it to metres with the Raster Calculator.</source>
        <translation>{parameter} має значення на зразок {value:.0f} м, але геоїд відхиляється від еліпсоїда не більш ніж на 110 м. Якщо це ЦМР, виберіть натомість сітку геоїда. Якщо значення у футах чи міліметрах, переведіть їх у метри в «Калькуляторі растрів».</translation>
    </message>
    <message>
        <source>{parameter} is too rough for a geoid: it looks like a DEM, which has the heights of the ground. Choose a geoid grid.</source>
        <translation>{parameter}: поверхня надто нерівна для геоїда й схожа на ЦМР, що містить висоти місцевості. Виберіть сітку геоїда.</translation>
    </message>
    <message>
        <source>{parameter} has cells of {size:.2g} m, far finer than a geoid&apos;s. Check that it is not a DEM.</source>
        <translation>{parameter} має комірки {size:.2g} м, значно дрібніші, ніж у геоїда. Перевірте, чи це не ЦМР.</translation>
    </message>
    <message>
        <source>{parameter} must be a geographic CRS, and {crs} is not. Its datum is {datum}: choose that.</source>
        <translation>{parameter}: потрібна географічна СК, а {crs} такою не є. Її датум — {datum}: виберіть його.</translation>
    </message>
    <message>
        <source>{parameter} is not used: this grid is always on {datum}.</source>
        <translation>{parameter} не використовується: ця проєкція завжди на датумі {datum}.</translation>
    </message>
    <message>
        <source>A point file does not say which datum it is on. Set {parameter}, such as EPSG:4490 for CGCS2000.</source>
        <translation>У файлі точок датум не зазначено. Задайте {parameter}, наприклад EPSG:4490 для CGCS2000.</translation>
    </message>
    <message>
        <source>The input has no CRS, so its datum is unknown. For a layer with geometries, set its CRS in Layer Properties &gt; Source. For a table, set {parameter}, such as EPSG:4490 for CGCS2000.</source>
        <translation>Вхідні дані не мають СК, тож їхній датум невідомий. Для шару з геометріями задайте СК: Властивості шару &gt; Джерело. Для таблиці задайте {parameter}, наприклад EPSG:4490 для CGCS2000.</translation>
    </message>
    <message>
        <source>The layer is in {crs}, but no grid was chosen, so the results are in {grid}, with other coordinates than the layer&apos;s. To keep the layer&apos;s grid, set {parameter} to 7, automatic.</source>
        <translation>СК шару — {crs}, але проєкцію не вибрано, тому результати подано в проєкції {grid}, з іншими координатами, ніж у шарі. Щоб зберегти проєкцію шару, задайте для {parameter} значення 7 (автоматично).</translation>
    </message>
    <message>
        <source>{parameter}: {grid} is no transverse Mercator, so its eastings have one form only. Choose the first.</source>
        <translation>{parameter}: {grid} не є поперечною проєкцією Меркатора, тож її ординати мають лише одну форму. Виберіть першу.</translation>
    </message>
    <message>
        <source>This choice of {grid} needs {parameter}. Set it.</source>
        <translation>Для цього варіанта {grid} потрібен параметр {parameter}. Задайте його.</translation>
    </message>
    <message>
        <source>{parameter} is not used with this choice of {grid}.</source>
        <translation>{parameter} не використовується з цим варіантом {grid}.</translation>
    </message>
    <message>
        <source>QGIS&apos;s own transform, since this is no transverse Mercator</source>
        <translation>власне перетворення QGIS, бо це не поперечна проєкція Меркатора</translation>
    </message>
    <message>
        <source>Grid: {grid}. Datum: {datum}. Method: {method}.</source>
        <translation>Проєкція: {grid}. Датум: {datum}. Метод: {method}.</translation>
    </message>
    <message>
        <source>Grid coordinates are in the grid CRS&apos;s own unit of {metres:.10g} m. Lengths and errors are in metres.</source>
        <translation>Прямокутні координати подано у власних одиницях СК проєкції, по {metres:.10g} м. Довжини й похибки — у метрах.</translation>
    </message>
    <message>
        <source>This CRS&apos;s axes point west and south: the fields hold westings and southings.</source>
        <translation>Осі цієї СК спрямовано на захід і південь: поля містять координати, що зростають у цих напрямках.</translation>
    </message>
    <message>
        <source>The layer has no CRS, so its coordinates are taken as they are.</source>
        <translation>Шар не має СК, тож його координати взято без змін.</translation>
    </message>
    <message>
        <source>The layer is in a site system, so its coordinates are taken as they are. Their unit is: {unit}.</source>
        <translation>Шар в умовній системі координат, тож його координати взято без змін. Їхня одиниця: {unit}.</translation>
    </message>
    <message>
        <source>{parameter} is not used: a site system has no CRS.</source>
        <translation>{parameter} не використовується: умовна система не має СК.</translation>
    </message>
    <message>
        <source>Heights can come from one source only. Choose one of: {sources}.</source>
        <translation>Висоти можна брати лише з одного джерела. Виберіть одне з таких: {sources}.</translation>
    </message>
    <message>
        <source>{grid} and {number} would both be added to the heights. Give only one of them.</source>
        <translation>До висот було б додано і {grid}, і {number}. Задайте лише щось одне.</translation>
    </message>
    <message>
        <source>{parameter}: the layer has no Z values. Give a height, a field or a DEM.</source>
        <translation>{parameter}: шар не має значень Z. Задайте висоту, поле або ЦМР.</translation>
    </message>
    <message>
        <source>{height} must lie from -11000 to 9000 m, and {geoid} from -200 to 200 m.</source>
        <translation>{height} має бути від -11000 до 9000 м, а {geoid} — від -200 до 200 м.</translation>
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
        <translation>значення Z</translation>
    </message>
    <message>
        <source>Heights: {source}, plus a geoid height of {geoid:g} m.</source>
        <translation>Висоти: {source}, плюс висота геоїда {geoid:g} м.</translation>
    </message>
    <message>
        <source>Heights: {source}, plus the geoid heights of the grid &quot;{name}&quot;.</source>
        <translation>Висоти: {source}, плюс висоти геоїда із сітки «{name}».</translation>
    </message>
    <message>
        <source>They were multiplied by {factor:.10g} to give metres.</source>
        <translation>Їх помножено на {factor:.10g}, щоб отримати метри.</translation>
    </message>
    <message>
        <source>No heights were given: every 64 m of true height changes ground lengths by 10 ppm.</source>
        <translation>Висот не задано: кожні 64 м справжньої висоти змінюють довжини на місцевості на 10 ppm.</translation>
    </message>
    <message>
        <source>By the layer&apos;s CRS its heights count from {datum}, but they were taken as ellipsoidal: every 6.4 m of geoid height is 1 ppm. Give {grid} or {number}.</source>
        <translation>Згідно із СК шару, відлікова поверхня його висот — «{datum}», але їх узято як геодезичні: кожні 6,4 м висоти геоїда дають 1 ppm. Задайте {grid} або {number}.</translation>
    </message>
    <message>
        <source>{parameter} is not used: the heights come from {source}.</source>
        <translation>{parameter} не використовується: джерело висот — {source}.</translation>
    </message>
    <message>
        <source>The heights in {source} seem not to be in metres, but were taken as metres. Convert them first.</source>
        <translation>Висоти (джерело: {source}), схоже, не в метрах, але їх узято як метри. Спершу перерахуйте їх.</translation>
    </message>
    <message>
        <source>The geometries have Z values, but a height of 0 was used: every 64 m is 10 ppm. Tick {parameter}, or give a height.</source>
        <translation>Геометрії мають значення Z, але використано висоту 0: кожні 64 м — це 10 ppm. Позначте {parameter} або задайте висоту.</translation>
    </message>
    <message>
        <source>Every Z is 0, as in a drawing without heights, and 0 was used: every 64 m is 10 ppm. Untick {parameter}, and give a height, a field or a DEM.</source>
        <translation>Усі Z дорівнюють 0, як у кресленні без висот, тож використано 0: кожні 64 м — це 10 ppm. Зніміть позначку {parameter} і задайте висоту, поле або ЦМР.</translation>
    </message>
    <message>
        <source>Part of the layer is outside {parameter}, or beside a cell without data. The heights there count as missing. Choose a grid that covers the layer.</source>
        <translation>Частина шару лежить поза сіткою {parameter} або поруч із коміркою без даних. Висоти там вважаються відсутніми. Виберіть сітку, що покриває шар.</translation>
    </message>
    <message>
        <source>No usable height in {source} (empty, no data, or outside -11000 to 9000 m), so the values that need one are NULL.</source>
        <translation>Немає придатної висоти (джерело: {source}): вона порожня, без даних або поза межами від -11000 до 9000 м. Тому значення, для яких вона потрібна, дорівнюють NULL.</translation>
    </message>
    <message>
        <source>The fields north and east disagree with the geometry. They may be from before a transformation, which moves only the geometry. Use the geometry, or the fields new_north and new_east.</source>
        <translation>Поля north та east не збігаються з геометрією. Можливо, вони залишилися з часу до перетворення, яке переміщує лише геометрію. Використайте геометрію або поля new_north і new_east.</translation>
    </message>
    <message>
        <source>{count} feature(s) were filled in.</source>
        <translation>Заповнено об&apos;єктів: {count}.</translation>
    </message>
    <message>
        <source>{parameter}: {field} is picked twice. Pick another field.</source>
        <translation>{parameter}: поле {field} вибрано двічі. Виберіть інше поле.</translation>
    </message>
    <message>
        <source>{parameter}: {field} is a key or a virtual field. Pick another field.</source>
        <translation>{parameter}: {field} — ключове або віртуальне поле. Виберіть інше поле.</translation>
    </message>
    <message>
        <source>{parameter}: {field} is joined or read-only. Pick a field that the layer itself stores.</source>
        <translation>{parameter}: поле {field} приєднане або лише для читання. Виберіть поле, яке зберігає сам шар.</translation>
    </message>
    <message>
        <source>{parameter}: {field} has 32 bits, and would round the value. Pick a double-precision field.</source>
        <translation>{parameter}: поле {field} 32-бітне й округлило б значення. Виберіть поле подвійної точності.</translation>
    </message>
    <message>
        <source>{parameter}: {field} would round or cut the value. Pick a decimal field with a length of {length} or more and at least {decimals} decimals.</source>
        <translation>{parameter}: поле {field} округлило б або обрізало значення. Виберіть десяткове поле завдовжки від {length} і з кількістю десяткових знаків від {decimals}.</translation>
    </message>
    <message>
        <source>Editing in place cannot add fields. Pick at least one existing field to fill.</source>
        <translation>Редагування на місці не може додавати поля. Виберіть для запису хоча б одне наявне поле.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Скасовано.</translation>
    </message>
    <message>
        <source>What this run wrote to {places} could not be removed, and may be incomplete. Remove it yourself.</source>
        <translation>Записане цим запуском у {places} не вдалося видалити, і воно може бути неповним. Видаліть його самостійно.</translation>
    </message>
    <message>
        <source>Outside the geoid grid &quot;{name}&quot;, or beside a cell without data, so no height. Check the layer&apos;s CRS, or choose a grid that covers the place.</source>
        <translation>Поза сіткою геоїда «{name}» або поруч із коміркою без даних, тож висоти немає. Перевірте СК шару або виберіть сітку, що покриває це місце.</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS says that its heights are levelled already, from {datum}. If so, the geoid is now subtracted twice. Check {parameter}.</source>
        <translation>За СК шару його висоти вже нормальні, у системі {datum}. Якщо так, висоту геоїда тепер віднято двічі. Перевірте {parameter}.</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS says that its heights are ellipsoidal already. If so, the geoid is added twice.</source>
        <translation>За СК шару його висоти вже геодезичні. Якщо так, висоту геоїда додано двічі.</translation>
    </message>
    <message>
        <source>The layer&apos;s heights count from {own}, but the geoid grid is made for {other}. Check the grid.</source>
        <translation>Система висот шару — {own}, а сітку геоїда створено для {other}. Перевірте сітку.</translation>
    </message>
    <message>
        <source>The geometries are in {crs}.</source>
        <translation>СК геометрій: {crs}.</translation>
    </message>
    <message>
        <source>A layer has one CRS, so these went from their own zone into the commonest, zone {zone:g}. The fields are as given.</source>
        <translation>Шар має одну СК, тому ці об&apos;єкти переведено з їхньої зони в найпоширенішу, зону {zone:g}. Поля залишено, як задано.</translation>
    </message>
    <message>
        <source>Too far from the layer&apos;s zone for a geometry. Set &quot;Geometries&quot; (PLACE) to degrees.</source>
        <translation>Надто далеко від зони шару, щоб створити геометрію. Виберіть у параметрі «Геометрії» (PLACE) градуси.</translation>
    </message>
    <message>
        <source>{parameter}: QGIS draws this layer {error} from the input, by another datum shift or a less exact projection. Choose the same shift for both in Project Properties &gt; Transformations.</source>
        <translation>{parameter}: QGIS показує цей шар на відстані {error} від вхідного через інший перехід між датумами або менш точну проєкцію. Виберіть для обох однаковий перехід: Властивості проєкту &gt; Transformations.</translation>
    </message>
    <message>
        <source>{parameter} is not used: the file is no workbook.</source>
        <translation>{parameter} не використовується: файл не є книгою електронних таблиць.</translation>
    </message>
    <message>
        <source>The file names a CRS that QGIS does not know, {crs}. Check your choice of grid.</source>
        <translation>У файлі зазначено СК, якої QGIS не знає: {crs}. Перевірте вибрану проєкцію.</translation>
    </message>
    <message>
        <source>Skipped: {count} line(s) or record(s). {kinds}.</source>
        <translation>Пропущено рядків або записів: {count} ({kinds}).</translation>
    </message>
    <message>
        <source>The scale is over 1 % larger than on the central meridian, so lengths and areas measured from these coordinates mislead. Divide lengths by the scale field, or choose a nearer central meridian.</source>
        <translation>Масштаб більш ніж на 1 % перевищує масштаб на осьовому меридіані, тож довжини й площі за цими координатами оманливі. Діліть довжини на значення поля масштабу або виберіть ближчий осьовий меридіан.</translation>
    </message>
    <message>
        <source>{grid} is not conformal: its scale depends on the direction. Scale, convergence and what needs them are NULL.</source>
        <translation>Проєкція {grid} не рівнокутна: її масштаб залежить від напрямку. Масштаб, зближення меридіанів і все, що від них залежить, дорівнюють NULL.</translation>
    </message>
    <message>
        <source>The field {field} disagrees with Z. It may be from before a transformation, which changes only Z, or not be in metres. To use Z, choose no height field.</source>
        <translation>Поле {field} не збігається із Z. Можливо, воно залишилося з часу до перетворення, яке змінює лише Z, або воно не в метрах. Щоб використати Z, не вибирайте поле висоти.</translation>
    </message>
    <message>
        <source>The field {field} has other heights than those that were used, and may be newer. To use it, choose it as the height field.</source>
        <translation>Поле {field} містить інші висоти, ніж використані, і може бути новішим. Щоб використати його, виберіть його як поле висоти.</translation>
    </message>
    <message>
        <source>These heights differ from the field height by about as much as this run changes them, so they seem to be converted already. Now they are converted twice: start from the layer as it was imported.</source>
        <translation>Ці висоти відрізняються від поля height приблизно на стільки ж, на скільки їх змінює цей запуск, тож їх, схоже, уже перераховано. Тепер їх перераховано двічі: почніть із шару в тому вигляді, у якому його імпортовано.</translation>
    </message>
    <message>
        <source>In this grid and form, eastings do not tell their zone. Give it in {parameter}.</source>
        <translation>У цій проєкції та формі ординати не вказують на свою зону. Задайте її в параметрі {parameter}.</translation>
    </message>
    <message>
        <source>{parameter} is not used: all rows are in one given zone.</source>
        <translation>{parameter} не використовується: усі рядки лежать в одній заданій зоні.</translation>
    </message>
    <message>
        <source>No CRS has this grid&apos;s unit with that form of the easting. Change {parameter}.</source>
        <translation>Немає СК з одиницею цієї проєкції й такою формою ординати. Змініть {parameter}.</translation>
    </message>
    <message>
        <source>Zones of {grid} used, with their central meridians: {zones}.</source>
        <translation>Використані зони ({grid}) з їхніми осьовими меридіанами: {zones}.</translation>
    </message>
    <message>
        <source>The layer is drawn about the meridian {own:g}°, but features were computed about {other:g}°, so their coordinates differ from the layer&apos;s. To keep the layer&apos;s grid, set {parameter} to 7, automatic.</source>
        <translation>Осьовий меридіан шару — {own:g}°, але об&apos;єкти обчислено від меридіана {other:g}°, тож їхні координати відрізняються від координат шару. Щоб зберегти проєкцію шару, задайте для {parameter} значення 7 (автоматично).</translation>
    </message>
    <message>
        <source>No geometry, or an empty one, so no result.</source>
        <translation>Геометрії немає або вона порожня, тож результату немає.</translation>
    </message>
    <message>
        <source>Invalid polygon: the centroid is that of a repaired copy. The geometry itself is unchanged.</source>
        <translation>Некоректний полігон: центроїд узято з виправленої копії. Саму геометрію не змінено.</translation>
    </message>
    <message>
        <source>A workbook may have at most {limit} MB. Save the sheet as CSV.</source>
        <translation>Розмір книги не може перевищувати {limit} МБ. Збережіть аркуш як CSV.</translation>
    </message>
    <message>
        <source>Several sheets hold points. Set &quot;Sheet&quot; (SHEET) to one of: {sheets}.</source>
        <translation>Точки є на кількох аркушах. Задайте в параметрі «Аркуш» (SHEET) один із них: {sheets}.</translation>
    </message>
    <message>
        <source>The workbook has no sheet {sheet}. Set &quot;Sheet&quot; (SHEET) to one of: {sheets}.</source>
        <translation>У книзі немає аркуша {sheet}. Задайте в параметрі «Аркуш» (SHEET) один із таких: {sheets}.</translation>
    </message>
    <message>
        <source>Sheet: {name}.</source>
        <translation>Аркуш: {name}.</translation>
    </message>
    <message>
        <source>Gauss-Krüger {width}°</source>
        <translation>Гаусс-Крюгер {width}°</translation>
    </message>
    <message>
        <source>Own central meridian</source>
        <translation>Власний осьовий меридіан</translation>
    </message>
    <message>
        <source>A projected CRS</source>
        <translation>Проєкційна СК</translation>
    </message>
    <message>
        <source>The input&apos;s own CRS</source>
        <translation>Власна СК вхідних даних</translation>
    </message>
    <message>
        <source>Automatic: the input&apos;s own grid, or else 6°</source>
        <translation>Автоматично: проєкція даних, інакше 6°</translation>
    </message>
    <message>
        <source>Krüger series, sixth order</source>
        <translation>Ряд Крюгера шостого порядку</translation>
    </message>
    <message>
        <source>Analytic (whole ellipsoid)</source>
        <translation>Аналітичний (увесь еліпсоїд)</translation>
    </message>
    <message>
        <source>Classical power series</source>
        <translation>Класичний степеневий ряд</translation>
    </message>
    <message>
        <source>Krüger 1912, fourth order</source>
        <translation>Крюгер 1912, четвертий порядок</translation>
    </message>
    <message>
        <source>{message} [{count} row(s); line {ids}]</source>
        <translation>{message} [рядків: {count}; номери: {ids}]</translation>
    </message>
    <message>
        <source>{message} [{count} feature(s); id {ids}]</source>
        <translation>{message} [об&apos;єктів: {count}; id {ids}]</translation>
    </message>
    <message>
        <source>Cancelled. No output was kept.</source>
        <translation>Скасовано. Жодних результатів не збережено.</translation>
    </message>
    <message>
        <source>This tool has no parameter {name}, so it was not used. Check its spelling.</source>
        <translation>Цей інструмент не має параметра {name}, тож його не використано. Перевірте написання.</translation>
    </message>
    <message>
        <source>{north} and {east} must be two different fields.</source>
        <translation>{north} і {east} мають бути двома різними полями.</translation>
    </message>
    <message>
        <source>{parameter} must be a finite number.</source>
        <translation>{parameter}: потрібне скінченне число.</translation>
    </message>
    <message>
        <source>{parameter} must be greater than 0.</source>
        <translation>{parameter}: значення має бути більшим за 0.</translation>
    </message>
    <message>
        <source>{parameter} must be a whole number from 0 to 6.</source>
        <translation>{parameter}: потрібне ціле число від 0 до 6.</translation>
    </message>
    <message>
        <source>{parameter} names no datum, and QGIS took it for {crs}. If that is wrong, give the true code.</source>
        <translation>{parameter} не вказує датума, і QGIS сприйняла це як {crs}. Якщо це не так, задайте правильний код.</translation>
    </message>
    <message>
        <source>{parameter}: {value} is not a known CRS. Give a code such as EPSG:4490.</source>
        <translation>{parameter}: {value} — невідома СК. Задайте код, наприклад EPSG:4490.</translation>
    </message>
    <message>
        <source>{parameter}: the layer has no field {field}. Choose one of its fields.</source>
        <translation>{parameter}: у шарі немає поля {field}. Виберіть одне з його полів.</translation>
    </message>
    <message>
        <source>{parameter}: there is no file {path}.</source>
        <translation>{parameter}: файлу {path} немає.</translation>
    </message>
    <message>
        <source>Only {read} of the input&apos;s {stated} features could be read. Its file may be damaged.</source>
        <translation>Вдалося прочитати не всі вхідні об&apos;єкти: {read} із {stated}. Можливо, файл пошкоджено.</translation>
    </message>
    <message>
        <source>it cannot change from feature to feature. Give one value, or use a field parameter.</source>
        <translation>значення не може змінюватися від об&apos;єкта до об&apos;єкта. Задайте одне значення або скористайтеся параметром поля.</translation>
    </message>
    <message>
        <source>its expression {value} gives no value. Give one.</source>
        <translation>вираз {value} не дає значення. Задайте значення.</translation>
    </message>
    <message>
        <source>{value} is not a plain number. Write it like 114.5.</source>
        <translation>{value} не є звичайним числом. Запишіть його на зразок 114.5.</translation>
    </message>
    <message>
        <source>{value} is neither true nor false.</source>
        <translation>{value} не є ні true, ні false.</translation>
    </message>
    <message>
        <source>{value} is not an option. Give a number from 0 to {last}.</source>
        <translation>Варіанта {value} немає. Задайте число від 0 до {last}.</translation>
    </message>
    <message>
        <source>{parameter} would overwrite the input {input}. Choose another file or layer name.</source>
        <translation>{parameter}: було б перезаписано вхідні дані {input}. Виберіть інший файл або назву шару.</translation>
    </message>
    <message>
        <source>{one} and {other} would both write to {place}. Give them separate files.</source>
        <translation>І {one}, і {other} було б записано в {place}. Задайте для них окремі файли.</translation>
    </message>
    <message>
        <source>{one} and {other} would both write to {place}. Give them separate tables.</source>
        <translation>І {one}, і {other} було б записано в {place}. Задайте для них окремі таблиці.</translation>
    </message>
    <message>
        <source>The field name {wanted} is taken, so the new values are in {name}.</source>
        <translation>Назва поля {wanted} зайнята, тому нові значення записано в {name}.</translation>
    </message>
    <message>
        <source>A shapefile&apos;s field names have ten characters at most, so {wanted} is called {name}.</source>
        <translation>Назви полів у шейп-файлі мають щонайбільше десять символів, тому {wanted} названо {name}.</translation>
    </message>
    <message>
        <source>MapInfo files store NULL as 0, and may round the geometries and change their CRS. Prefer a GeoPackage.</source>
        <translation>Файли MapInfo зберігають NULL як 0, можуть округлити геометрії та змінити їхню СК. Краще використати GeoPackage.</translation>
    </message>
    <message>
        <source>FlatGeobuf files store the features in another order.</source>
        <translation>Файли FlatGeobuf зберігають об&apos;єкти в іншому порядку.</translation>
    </message>
    <message>
        <source>GeoJSON without a CRS opens as WGS 84, which these coordinates are not. Prefer a GeoPackage.</source>
        <translation>GeoJSON без СК відкривається як WGS 84, а ці координати не в ній. Краще використати GeoPackage.</translation>
    </message>
    <message>
        <source>This format has no geometries, and they are the result. Write a GeoPackage.</source>
        <translation>Цей формат не зберігає геометрій, а саме вони є результатом. Запишіть у GeoPackage.</translation>
    </message>
    <message>
        <source>A drawing holds no fields, so these are lost, and a text becomes a bare point: {fields}. Write a GeoPackage, label it, then use Project &gt; Import/Export.</source>
        <translation>Креслення не містить полів, тому ці поля буде втрачено, а текст стане звичайною точкою: {fields}. Запишіть у GeoPackage, додайте підписи, а тоді скористайтеся меню Проект &gt; Імпорт/Експорт.</translation>
    </message>
    <message>
        <source>This format could not store all of the layer&apos;s CRS, so it will open {place}. Assign the CRS after opening it, or choose another format.</source>
        <translation>Цей формат не зміг повністю зберегти СК шару, тому шар відкриється {place}. Призначте СК після відкриття або виберіть інший формат.</translation>
    </message>
    <message>
        <source>{error} off</source>
        <translation>зі зміщенням {error}</translation>
    </message>
    <message>
        <source>in the wrong place, or in none</source>
        <translation>не на своєму місці або взагалі ніде</translation>
    </message>
    <message>
        <source>This format could not store the coordinate epoch {epoch:g}. Set it after opening the layer.</source>
        <translation>Цей формат не зміг зберегти епоху координат {epoch:g}. Задайте її після відкриття шару.</translation>
    </message>
    <message>
        <source>This format could not store the site system&apos;s unit ({unit}), so other tools will not know it. Write a GeoPackage or a shapefile.</source>
        <translation>Цей формат не зміг зберегти одиницю умовної системи ({unit}), тож інші інструменти її не знатимуть. Запишіть у GeoPackage або шейп-файл.</translation>
    </message>
    <message>
        <source>The input could not be read: {reason}.</source>
        <translation>Не вдалося прочитати вхідні дані: {reason}.</translation>
    </message>
    <message>
        <source>{parameter}: this format takes all coordinates for degrees, and these have no CRS. Write a GeoPackage.</source>
        <translation>{parameter}: цей формат вважає всі координати градусами, а ці не мають СК. Запишіть у GeoPackage.</translation>
    </message>
    <message>
        <source>{count} feature(s) were written.</source>
        <translation>Записано об&apos;єктів: {count}.</translation>
    </message>
    <message>
        <source>{parameter} could not be created. Check its name, and that you may write there. {detail}</source>
        <translation>{parameter}: не вдалося створити. Перевірте назву та право на запис у це місце. {detail}</translation>
    </message>
    <message>
        <source>{parameter}: a drawing holds no fields. Write a GeoPackage, then use Project &gt; Import/Export.</source>
        <translation>{parameter}: креслення не містить полів. Запишіть у GeoPackage, а тоді скористайтеся меню Проект &gt; Імпорт/Експорт.</translation>
    </message>
    <message>
        <source>No height, and this format needs a Z for every point, so Z is 0.</source>
        <translation>Висоти немає, а цей формат вимагає Z для кожної точки, тому Z дорівнює 0.</translation>
    </message>
    <message>
        <source>{parameter} could not be written whole. Check the free disk space, that the format suits the geometries, and that a field called &quot;fid&quot; is unique. {detail}</source>
        <translation>{parameter}: не вдалося записати повністю. Перевірте вільне місце на диску, чи придатний формат для цих геометрій і чи унікальні значення в полі «fid». {detail}</translation>
    </message>
    <message>
        <source>{path} could not be written: {reason}. Choose another place.</source>
        <translation>Не вдалося записати {path}: {reason}. Виберіть інше місце.</translation>
    </message>
    <message>
        <source>{parameter} would overwrite the input {input}, or its side file {file}. Choose another name.</source>
        <translation>{parameter}: було б перезаписано вхідні дані {input} або їхній супровідний файл {file}. Виберіть іншу назву.</translation>
    </message>
    <message>
        <source>{parameter} needs the side file {file}, which {other} would read too. Choose another name.</source>
        <translation>{parameter} потребує супровідного файлу {file}, який використовувався б і для {other}. Виберіть іншу назву.</translation>
    </message>
    <message>
        <source>{parameter}: {file} holds other layers, which would be lost. Choose a new file.</source>
        <translation>{parameter}: {file} містить інші шари, які було б втрачено. Виберіть новий файл.</translation>
    </message>
    <message>
        <source>{path} is read-only, so it cannot be replaced. Choose another name.</source>
        <translation>Файл {path} лише для читання, тож його не можна замінити. Виберіть іншу назву.</translation>
    </message>
    <message>
        <source>{path} is in use, so it cannot be replaced. Remove its layer from the QGIS project, and close it in other programs, such as a spreadsheet. Or choose another name.</source>
        <translation>Файл {path} використовується, тож його не можна замінити. Вилучіть його шар із проєкту QGIS і закрийте його в інших програмах, наприклад в електронних таблицях. Або виберіть іншу назву.</translation>
    </message>
    <message>
        <source>The encoding {encoding} lacks some letters, as in &quot;{text}&quot;, so the file has &quot;?&quot; for them. Choose the file encoding UTF-8, or write a GeoPackage.</source>
        <translation>У кодуванні {encoding} бракує деяких літер, як-от у «{text}», тому у файлі замість них стоїть «?». Виберіть кодування файлу UTF-8 або запишіть у GeoPackage.</translation>
    </message>
    <message>
        <source>This format holds {limit} bytes of a text, so texts in {fields} are cut. Write a GeoPackage.</source>
        <translation>Цей формат уміщує до {limit} Б тексту, тому тексти в {fields} обрізано. Запишіть у GeoPackage.</translation>
    </message>
    <message>
        <source>This CRS is already among your own, as &quot;{name}&quot;.</source>
        <translation>Ця СК уже є серед ваших під назвою «{name}».</translation>
    </message>
    <message>
        <source>QGIS could not save the CRS. Paste its WKT into Settings &gt; Custom Projections.</source>
        <translation>QGIS не вдалося зберегти СК. Вставте її WKT у Налаштування &gt; Власна проєкція.</translation>
    </message>
    <message>
        <source>You already have another CRS called &quot;{name}&quot;. It was kept, and the new one is &quot;{new}&quot;.</source>
        <translation>У вас уже є інша СК з назвою «{name}». Її залишено, а нову названо «{new}».</translation>
    </message>
    <message>
        <source>The CRS was saved as &quot;{name}&quot;. Every CRS chooser lists it under &quot;User-defined&quot;.</source>
        <translation>СК збережено як «{name}». У кожному вікні вибору СК вона є в розділі «User-defined» (СК користувача).</translation>
    </message>
    <message>
        <source>Northing</source>
        <translation>Абсциса (північ)</translation>
    </message>
    <message>
        <source>Easting</source>
        <translation>Ордината (схід)</translation>
    </message>
    <message>
        <source>Central meridian (°)</source>
        <translation>Осьовий меридіан (°)</translation>
    </message>
    <message>
        <source>Scale factor</source>
        <translation>Масштабний коефіцієнт</translation>
    </message>
    <message>
        <source>Convergence (°)</source>
        <translation>Зближення меридіанів (°)</translation>
    </message>
    <message>
        <source>EPSG code</source>
        <translation>Код EPSG</translation>
    </message>
    <message>
        <source>Combined scale factor</source>
        <translation>Сумарний масштабний коефіцієнт</translation>
    </message>
    <message>
        <source>Add GK coordinates</source>
        <translation>Додати координати ГК</translation>
    </message>
    <message>
        <source>Adds each feature&apos;s Gauss-Krüger, NTM or UTM northing, easting and zone as fields.</source>
        <translation>Додає як поля абсцису, ординату й зону кожного об&apos;єкта в проєкції Гаусса — Крюгера, NTM або UTM.</translation>
    </message>
    <message>
        <source>The automatic grid keeps a Gauss-Krüger or NTM layer in its zone. Otherwise each feature is computed in its own zone, unless you give one. Lines, polygons and multipoints are represented by their centroid. The geometry is not changed.</source>
        <translation>Автоматичний вибір проєкції залишає шар Гаусса — Крюгера чи NTM у його зоні. В інших випадках кожен об&apos;єкт обчислюється у власній зоні, якщо її не задано. Лінії, полігони й мультиточки представляє їхній центроїд. Геометрія не змінюється.</translation>
    </message>
    <message>
        <source>The coordinates are on the layer&apos;s own datum, so nothing is shifted unless you choose another datum or a grid that brings one. Then the log names the datum shift and its accuracy.</source>
        <translation>Координати обчислюються на власному датумі шару, тож переходу немає, доки ви не виберете інший датум або проєкцію з власним датумом. Тоді журнал назве перехід між датумами та його точність.</translation>
    </message>
    <message>
        <source>Fields: gk_north, gk_east and gk_zone; on request gk_cm, gk_scale, gk_conv, gk_epsg and gk_comb. A feature that cannot be computed keeps NULLs, and the log says why.</source>
        <translation>Поля: gk_north, gk_east і gk_zone; за потреби gk_cm, gk_scale, gk_conv, gk_epsg і gk_comb. Об&apos;єкт, який не вдалося обчислити, отримує NULL, а журнал пояснює причину.</translation>
    </message>
    <message>
        <source>The EPSG code is that of the CRS whose coordinates are exactly those written, if there is one. The combined scale factor turns ground lengths into grid lengths, and needs heights (advanced parameters).</source>
        <translation>Код EPSG належить тій СК, координати якої точно збігаються із записаними, якщо така є. Сумарний масштабний коефіцієнт переводить довжини на місцевості в довжини на площині проєкції й потребує висот (додаткові параметри).</translation>
    </message>
    <message>
        <source>north, east</source>
        <translation>north, east (північ, схід)</translation>
    </message>
    <message>
        <source>x (north), y (east), as surveyors do</source>
        <translation>x (північ), y (схід), як у геодезії</translation>
    </message>
    <message>
        <source>Any vector layer with a CRS.</source>
        <translation>Будь-який векторний шар із СК.</translation>
    </message>
    <message>
        <source>One zone for the whole layer</source>
        <translation>Одна зона для всього шару</translation>
    </message>
    <message>
        <source>Use the zone of the layer&apos;s centre for all features. A given zone takes precedence.</source>
        <translation>Використати для всіх об&apos;єктів зону центра шару. Задана зона має перевагу.</translation>
    </message>
    <message>
        <source>Extra fields</source>
        <translation>Додаткові поля</translation>
    </message>
    <message>
        <source>Field names</source>
        <translation>Назви полів</translation>
    </message>
    <message>
        <source>What the two coordinate fields are called.</source>
        <translation>Як назвати два поля координат.</translation>
    </message>
    <message>
        <source>With GK coordinates</source>
        <translation>З координатами ГК</translation>
    </message>
    <message>
        <source>The input&apos;s features, with the new fields.</source>
        <translation>Вхідні об&apos;єкти з новими полями.</translation>
    </message>
    <message>
        <source>This grid has no central meridian, so that field is NULL.</source>
        <translation>Ця проєкція не має осьового меридіана, тож це поле дорівнює NULL.</translation>
    </message>
    <message>
        <source>{parameter}: the layer&apos;s centre is in no zone of this grid. Give a zone.</source>
        <translation>{parameter}: центр шару не потрапляє в жодну зону цієї проєкції. Задайте зону.</translation>
    </message>
    <message>
        <source>Change GK zone</source>
        <translation>Змінити зону ГК</translation>
    </message>
    <message>
        <source>Converts stored northings and eastings to another zone or grid on the same datum.</source>
        <translation>Перераховує записані абсциси й ординати в іншу зону або проєкцію на тому самому датумі.</translation>
    </message>
    <message>
        <source>It goes between 3° and 6° zones, to a neighbouring zone or your own central meridian, and puts the zone prefix on or takes it off. The old fields and any geometry stay as they are.</source>
        <translation>Перераховує між зонами 3° і 6°, у сусідню зону або на власний осьовий меридіан, додає чи прибирає номер зони в ординаті. Старі поля й геометрія залишаються без змін.</translation>
    </message>
    <message>
        <source>The old coordinates are checked as in &quot;Points from GK coordinates&quot;.</source>
        <translation>Старі координати перевіряються так само, як в інструменті «Точки з координат ГК».</translation>
    </message>
    <message>
        <source>In the new zone</source>
        <translation>У новій зоні</translation>
    </message>
    <message>
        <source>The new grid is on {target}, and the coordinates are on {source}. This tool never shifts a datum: use &quot;Points from GK coordinates&quot; and then &quot;Add GK coordinates&quot;.</source>
        <translation>Датум нової проєкції — {target}, а координат — {source}. Цей інструмент ніколи не змінює датум: скористайтеся інструментами «Точки з координат ГК», а потім «Додати координати ГК».</translation>
    </message>
    <message>
        <source>New northing</source>
        <translation>Нова абсциса</translation>
    </message>
    <message>
        <source>New easting</source>
        <translation>Нова ордината</translation>
    </message>
    <message>
        <source>New zone</source>
        <translation>Нова зона</translation>
    </message>
    <message>
        <source>Gauss-Krüger, own central meridian, guessed as {meridian} ± {minutes}′</source>
        <translation>Гаусса — Крюгера, власний осьовий меридіан, імовірно {meridian} ± {minutes}′</translation>
    </message>
    <message>
        <source>Gauss-Krüger, own central meridian {meridian}</source>
        <translation>Гаусса — Крюгера, власний осьовий меридіан {meridian}</translation>
    </message>
    <message>
        <source>Which CRS is this?</source>
        <translation>Яка це СК?</translation>
    </message>
    <message>
        <source>Finds the CRS of a layer that has none, or a wrong one, from a rough place or a reference layer.</source>
        <translation>Визначає СК шару, який її не має або має хибну, за приблизним місцем чи опорним шаром.</translation>
    </message>
    <message>
        <source>It tries EPSG&apos;s CRSs for that place, other Gauss-Krüger zones, degrees and an own central meridian; also with exchanged axes, another zone prefix, millimetres and feet.</source>
        <translation>Перебираються СК з EPSG для цього місця, інші зони Гаусса — Крюгера, градуси та власний осьовий меридіан; зокрема з переставленими осями, іншим номером зони в ординаті, у міліметрах і футах.</translation>
    </message>
    <message>
        <source>A rough place shows the zone, but never the datum. A reference layer can show both. All answers that fit are listed, and the log says how far apart they are and what would settle it.</source>
        <translation>За приблизним місцем можна визначити зону, але не датум. За опорним шаром можна визначити і те, і те. Наводяться всі відповіді, що підходять, а в журналі зазначено, наскільки вони розходяться і що дасть змогу вибрати.</translation>
    </message>
    <message>
        <source>Rough place</source>
        <translation>Приблизне місце</translation>
    </message>
    <message>
        <source>Pick it on the map, or type longitude,latitude like 114.3,30.6 [EPSG:4326].</source>
        <translation>Укажіть його на карті або введіть довготу й широту, наприклад 114.3,30.6 [EPSG:4326].</translation>
    </message>
    <message>
        <source>Instead of a rough place: some of the same things, with a true CRS. It may hold more or fewer of them, in less detail, or as another type of geometry.</source>
        <translation>Замість приблизного місця: частина тих самих об&apos;єктів із правильною СК. Їх може бути більше чи менше, з меншою докладністю або з іншим типом геометрії.</translation>
    </message>
    <message>
        <source>Row to repair by</source>
        <translation>Виправити за рядком</translation>
    </message>
    <message>
        <source>The layer whose CRS is missing or in doubt.</source>
        <translation>Шар, СК якого не задана або сумнівна.</translation>
    </message>
    <message>
        <source>Within (m)</source>
        <translation>У радіусі (м)</translation>
    </message>
    <message>
        <source>How far the layer may be from the rough place.</source>
        <translation>Як далеко шар може бути від приблизного місця.</translation>
    </message>
    <message>
        <source>Reference layer</source>
        <translation>Опорний шар</translation>
    </message>
    <message>
        <source>The rank of the answer that the repaired layer gets.</source>
        <translation>Номер відповіді, за якою виправляється шар.</translation>
    </message>
    <message>
        <source>Possible CRSs</source>
        <translation>Можливі СК</translation>
    </message>
    <message>
        <source>A row for each answer, the likeliest first.</source>
        <translation>По рядку на кожну відповідь, починаючи з найімовірнішої.</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Виправлений шар</translation>
    </message>
    <message>
        <source>The input&apos;s features, with the repair and the CRS of the chosen row.</source>
        <translation>Вхідні об&apos;єкти з виправленням і СК з вибраного рядка.</translation>
    </message>
    <message>
        <source>The evidence settles the CRS</source>
        <translation>СК визначено однозначно</translation>
    </message>
    <message>
        <source>Say where the layer is: give {place} or {reference}.</source>
        <translation>Укажіть, де розташований шар: задайте {place} або {reference}.</translation>
    </message>
    <message>
        <source>{reference} has no CRS that places it on the Earth. Set its true CRS, or give {place}.</source>
        <translation>{reference}: немає СК, яка задає положення на Землі. Призначте шару правильну СК або задайте {place}.</translation>
    </message>
    <message>
        <source>{place} is not used, since {reference} is given.</source>
        <translation>Параметр {place} не використовується, бо задано параметр {reference}.</translation>
    </message>
    <message>
        <source>{parameter} must be a whole number from 1.</source>
        <translation>{parameter}: потрібне ціле число, не менше за 1.</translation>
    </message>
    <message>
        <source>{parameter} is no place on the Earth. Pick it on a map that has a CRS, or type longitude,latitude like 114.3,30.6 [EPSG:4326].</source>
        <translation>{parameter}: такого місця на Землі немає. Укажіть його на карті, що має СК, або введіть довготу й широту, наприклад 114.3,30.6 [EPSG:4326].</translation>
    </message>
    <message>
        <source>{parameter} must be 1000 km at most.</source>
        <translation>{parameter}: допускається щонайбільше 1000 км.</translation>
    </message>
    <message>
        <source>{parameter} has no geometries. Choose a layer with points, lines or polygons.</source>
        <translation>{parameter}: немає геометрій. Виберіть шар із точками, лініями або полігонами.</translation>
    </message>
    <message>
        <source>The coordinates of {parameter} are impossible in its CRS. Choose a layer whose CRS is true.</source>
        <translation>{parameter}: координати шару неможливі в його СК. Виберіть шар із правильною СК.</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Номер</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Виправлення</translation>
    </message>
    <message>
        <source>Miss (m)</source>
        <translation>Розбіжність (м)</translation>
    </message>
    <message>
        <source>Fits</source>
        <translation>Підходить</translation>
    </message>
    <message>
        <source>From row 1 (m)</source>
        <translation>Від рядка 1 (м)</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Примітка</translation>
    </message>
    <message>
        <source>CRS as WKT</source>
        <translation>СК у WKT</translation>
    </message>
    <message>
        <source>This format&apos;s fields are too short for a CRS, so crs_wkt is empty. Write a GeoPackage.</source>
        <translation>Поля цього формату закороткі для СК, тому поле crs_wkt порожнє. Збережіть у GeoPackage.</translation>
    </message>
    <message>
        <source>{parameter} was not written, since nothing fits.</source>
        <translation>Результат {parameter} не записано, бо нічого не підходить.</translation>
    </message>
    <message>
        <source>{parameter}: there are only {count} answer(s). Give the rank of one of them.</source>
        <translation>{parameter}: відповідей лише {count}. Укажіть номер однієї з них.</translation>
    </message>
    <message>
        <source>{parameter} follows row {rank}, which does not fit: {answer}. It misses by {miss}.</source>
        <translation>Результат {parameter} отримано за рядком {rank}, який не підходить: {answer}. Розбіжність — {miss}.</translation>
    </message>
    <message>
        <source>{parameter} follows row {rank}, which is not certain: {answer}. Check it at a known point.</source>
        <translation>Результат {parameter} отримано за рядком {rank}, щодо якого немає певності: {answer}. Перевірте його на відомому пункті.</translation>
    </message>
    <message>
        <source>Z was taken to be in the same unit as x and y, and was multiplied by {factor:.10g}. Check a height.</source>
        <translation>Прийнято, що Z у тих самих одиницях, що x та y, і значення Z помножено на {factor:.10g}. Перевірте одну з висот.</translation>
    </message>
    <message>
        <source>Gauss-Krüger, central meridian {meridian:g}°</source>
        <translation>Гаусса — Крюгера, осьовий меридіан {meridian:g}°</translation>
    </message>
    <message>
        <source>{name}, prefix {prefix}</source>
        <translation>{name}, номер зони в ординаті {prefix}</translation>
    </message>
    <message>
        <source>No shift to this datum is known, so the layer may be about 100 m from where QGIS draws it.</source>
        <translation>Перехід до цього датума невідомий, тож шар може лежати приблизно за 100 м від місця, де його показує QGIS.</translation>
    </message>
    <message>
        <source>No shift to the reference&apos;s datum is known. Both are modern, so they are a metre or so apart.</source>
        <translation>Перехід до датума опорного шару невідомий. Обидва датуми сучасні, тож розходяться приблизно на метр.</translation>
    </message>
    <message>
        <source>No shift to the reference&apos;s datum is known. A miss of about 100 m is usual; a small one proves nothing.</source>
        <translation>Перехід до датума опорного шару невідомий. Розбіжність близько 100 м є звичайною; мала нічого не доводить.</translation>
    </message>
    <message>
        <source>The layer&apos;s shapes were found in the reference. They agree to {noise}.</source>
        <translation>Фігури шару знайдено в опорному шарі. Вони збігаються з точністю {noise}.</translation>
    </message>
    <message>
        <source>Decided: {answer}.</source>
        <translation>Визначено: {answer}.</translation>
    </message>
    <message>
        <source>The layer&apos;s stated CRS, {crs}, fits.</source>
        <translation>Зазначена для шару СК, {crs}, підходить.</translation>
    </message>
    <message>
        <source>The layer&apos;s stated CRS, {crs}, does not fit.</source>
        <translation>Зазначена для шару СК, {crs}, не підходить.</translation>
    </message>
    <message>
        <source>Nothing fits: use common points, with &quot;Fit transformation&quot;. The layer seems to be in a site system or a local grid.</source>
        <translation>Нічого не підходить: використайте спільні пункти й інструмент «Підібрати перетворення». Схоже, шар в умовній або місцевій системі координат.</translation>
    </message>
    <message>
        <source>The nearest is {answer}, which misses by {miss}. It can be right only if the reference is that far off.</source>
        <translation>Найближча відповідь — {answer}, розбіжність — {miss}. Вона може бути правильною, лише якщо опорний шар настільки неточний.</translation>
    </message>
    <message>
        <source>But first check the CRS of the reference.</source>
        <translation>Але спершу перевірте СК опорного шару.</translation>
    </message>
    <message>
        <source>But first check {place} and {radius}.</source>
        <translation>Але спершу перевірте {place} і {radius}.</translation>
    </message>
    <message>
        <source>Not decided, though only one answer fits: {answer}.</source>
        <translation>Не визначено, хоча підходить лише одна відповідь: {answer}.</translation>
    </message>
    <message>
        <source>Not decided: rows 1 to {count} all fit, and put the layer up to {spread} apart. Row 1 is {answer}.</source>
        <translation>Не визначено: підходять усі рядки з 1 по {count}, і положення шару за ними розходяться на величину до {spread}. Рядок 1: {answer}.</translation>
    </message>
    <message>
        <source>The distances between the answers leave out the datum shifts that are not known, of about 100 m.</source>
        <translation>У відстанях між відповідями не враховано невідомих переходів між датумами, близько 100 м.</translation>
    </message>
    <message>
        <source>The shapes match in more than one place, as a straight line or a regular grid does. A reference with more corners, or with irregular ones, would settle that.</source>
        <translation>Фігури збігаються в кількох місцях, як буває з прямою лінією чи регулярною сіткою. Вибрати дасть змогу опорний шар, де кутів більше або вони розташовані нерегулярно.</translation>
    </message>
    <message>
        <source>No shift is known between the reference&apos;s datum and {datums}. So a miss of about 100 m is usual, and a miss of 0 shows only that one layer was made from the other without a shift. A reference on that datum would settle it; or use common points, with &quot;Fit transformation&quot;.</source>
        <translation>Невідомий перехід від датума опорного шару до таких: {datums}. Тож розбіжність близько 100 м є звичайною, а нульова свідчить лише про те, що один шар отримано з іншого без переходу. Вибрати дасть змогу опорний шар на такому датумі; або використайте спільні пункти й інструмент «Підібрати перетворення».</translation>
    </message>
    <message>
        <source>Some answers fit only if the whole reference is a few metres off. A surveyed one would settle that.</source>
        <translation>Деякі відповіді підходять, лише якщо весь опорний шар зміщений на кілька метрів. Вибрати дасть змогу шар, отриманий зніманням.</translation>
    </message>
    <message>
        <source>The reference, or the known datum shifts, are not exact enough to tell these apart. A surveyed reference on one of these datums would settle it, or the papers that came with the layer.</source>
        <translation>Точності опорного шару або відомих переходів між датумами бракує, щоб розрізнити ці відповіді. Вибрати дасть змогу опорний шар, отриманий зніманням на одному з цих датумів, або документи до шару.</translation>
    </message>
    <message>
        <source>The match is too loose to be proof. A surveyed reference on that datum would settle it.</source>
        <translation>Збіг надто грубий, щоб бути доказом. Питання розв&apos;яже опорний шар, отриманий зніманням на цьому датумі.</translation>
    </message>
    <message>
        <source>The layer&apos;s shapes were not found in the reference, so that served only as a rough place. Give a reference with more of the same things. If it has them already, nothing fits: use common points, with &quot;Fit transformation&quot;.</source>
        <translation>Фігур шару в опорному шарі не знайдено, тож він слугував лише приблизним місцем. Задайте опорний шар, де більше тих самих об&apos;єктів. Якщо вони в ньому вже є, то нічого не підходить: використайте спільні пункти й інструмент «Підібрати перетворення».</translation>
    </message>
    <message>
        <source>A rough place cannot tell datums apart, and a site system may fit it by chance. To settle it, give {reference}: some of the same things, with a true CRS.</source>
        <translation>За приблизним місцем датумів не розрізнити, а умовна система може підійти випадково. Щоб розв&apos;язати питання, задайте {reference}: частину тих самих об&apos;єктів із правильною СК.</translation>
    </message>
    <message>
        <source>An own central meridian fits almost any easting, and is only as good as the place: it may be kilometres off.</source>
        <translation>Власний осьовий меридіан підходить майже до будь-якої ординати й не точніший за вказане місце: похибка може сягати кілометрів.</translation>
    </message>
    <message>
        <source>Add line reductions</source>
        <translation>Додати редукції ліній</translation>
    </message>
    <message>
        <source>Adds each line&apos;s grid, ellipsoid and ground length, with its bearing and corrections.</source>
        <translation>Додає довжину кожної лінії в проєкції, на еліпсоїді й на місцевості, а також її дирекційний кут і поправки.</translation>
    </message>
    <message>
        <source>Lengths are summed over segments and parts, in metres. The ground length is level, at the mean height of each segment&apos;s ends. Each line is computed in one zone, that of its centroid.</source>
        <translation>Довжини підсумовуються за відрізками й частинами, у метрах. Довжина на місцевості — горизонтальна, на середній висоті кінців кожного відрізка. Кожна лінія обчислюється в одній зоні — зоні її центроїда.</translation>
    </message>
    <message>
        <source>Directions run from the first vertex to the last. The arc-to-chord corrections are the chord&apos;s bearing minus the curved line&apos;s, at each end, in seconds.</source>
        <translation>Напрямки йдуть від першої вершини до останньої. Поправки за кривину зображення геодезичної лінії — це дирекційний кут хорди мінус кут кривої на кожному кінці, у секундах.</translation>
    </message>
    <message>
        <source>A line layer with a CRS.</source>
        <translation>Лінійний шар із СК.</translation>
    </message>
    <message>
        <source>With line reductions</source>
        <translation>З редукціями ліній</translation>
    </message>
    <message>
        <source>{parameter} must hold lines. &quot;Points to path&quot; and &quot;Polygons to lines&quot; make them.</source>
        <translation>{parameter} має містити лінії. Їх створюють інструменти «Вказують на шлях» (Points to path) і «Перетворити полігони в лінії».</translation>
    </message>
    <message>
        <source>Grid length (m)</source>
        <translation>Довжина в проєкції (м)</translation>
    </message>
    <message>
        <source>Ellipsoid length (m)</source>
        <translation>Довжина на еліпсоїді (м)</translation>
    </message>
    <message>
        <source>Ground length (m)</source>
        <translation>Довжина на місцевості (м)</translation>
    </message>
    <message>
        <source>Line scale</source>
        <translation>Масштаб лінії</translation>
    </message>
    <message>
        <source>Grid bearing of the chord (°)</source>
        <translation>Дирекційний кут хорди (°)</translation>
    </message>
    <message>
        <source>Azimuth (°)</source>
        <translation>Азимут (°)</translation>
    </message>
    <message>
        <source>Arc-to-chord at the start (″)</source>
        <translation>Поправка за кривину на початку (″)</translation>
    </message>
    <message>
        <source>Arc-to-chord at the end (″)</source>
        <translation>Поправка за кривину в кінці (″)</translation>
    </message>
    <message>
        <source>The line ends where it starts, so it has no direction: those fields are NULL.</source>
        <translation>Лінія закінчується там, де починається, тож не має напрямку: ці поля дорівнюють NULL.</translation>
    </message>
    <message>
        <source>Points from GK coordinates</source>
        <translation>Точки з координат ГК</translation>
    </message>
    <message>
        <source>Makes points, with latitude and longitude, from a table of northings and eastings.</source>
        <translation>Створює точки із широтою й довготою з таблиці абсцис і ординат.</translation>
    </message>
    <message>
        <source>Each row&apos;s zone comes from the zone that you give, a zone field, or its easting&apos;s prefix, so mixed zones work in one run.</source>
        <translation>Зона кожного рядка береться із заданої зони, поля зони або номера зони в ординаті, тож різні зони можна обробити за один запуск.</translation>
    </message>
    <message>
        <source>Each point is checked against the area where the datum is used. Nothing is repaired or guessed: the log explains swapped axes, 3° zones taken for 6°, a missing prefix, or degrees given as metres. An impossible row is kept, without a point.</source>
        <translation>Кожна точка звіряється з областю застосування датума. Нічого не виправляється й не вгадується: журнал пояснює переставлені осі, зони 3°, сприйняті як 6°, пропущений номер зони або градуси, задані як метри. Неможливий рядок зберігається без точки.</translation>
    </message>
    <message>
        <source>The rows as points, with latitude and longitude from Greenwich.</source>
        <translation>Рядки у вигляді точок, із широтою й довготою від Гринвіча.</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Висота</translation>
    </message>
    <message>
        <source>A field whose values become the points&apos; Z.</source>
        <translation>Поле, значення якого стануть Z точок.</translation>
    </message>
    <message>
        <source>Points from coordinates</source>
        <translation>Точки з координат</translation>
    </message>
    <message>
        <source>The grid is not in metres, but a layer in degrees has Z in metres, and the heights were not converted. If they are in the grid&apos;s unit, set {parameter} to the grid&apos;s CRS.</source>
        <translation>Проєкція не в метрах, але шар у градусах має Z у метрах, а висоти не перераховано. Якщо вони в одиницях проєкції, виберіть у {parameter} СК проєкції.</translation>
    </message>
    <message>
        <source>Latitude (°)</source>
        <translation>Широта (°)</translation>
    </message>
    <message>
        <source>Longitude (°)</source>
        <translation>Довгота (°)</translation>
    </message>
    <message>
        <source>Analytic wide-zone TM</source>
        <translation>Аналітична широкозонна проєкція TM</translation>
    </message>
    <message>
        <source>Adds transverse Mercator coordinates, scale and convergence about any central meridian.</source>
        <translation>Додає координати, масштаб і зближення меридіанів у поперечній проєкції Меркатора з будь-яким осьовим меридіаном.</translation>
    </message>
    <message>
        <source>The analytic method is exact on the whole ellipsoid. For ordinary survey zones QGIS&apos;s own transform is just as good.</source>
        <translation>Аналітичний метод точний на всьому еліпсоїді. Для звичайних геодезичних зон власне перетворення QGIS нічим не гірше.</translation>
    </message>
    <message>
        <source>The optional projected layer holds the geometries themselves, densified, and split where the map is cut: along the equator, from 82.6° of longitude either side round the far side of the Earth.</source>
        <translation>Необов&apos;язковий спроєктований шар містить самі геометрії, згущені й розділені там, де карту розрізано: уздовж екватора, від 82,6° довготи з кожного боку через протилежний бік Землі.</translation>
    </message>
    <message>
        <source>View that layer with the project in the layer&apos;s own CRS. QGIS&apos;s reprojection of it is good to 1 mm only within about 10 000 km of the central meridian: on the equator it is 0.3 m off at 75° of longitude, 138 m at 80°, and fails from 81°.</source>
        <translation>Переглядайте цей шар, задавши проєкту власну СК шару. QGIS перепроєктовує його з точністю 1 мм лише в межах приблизно 10 000 км від осьового меридіана: на екваторі похибка становить 0,3 м на 75° довготи, 138 м на 80°, а від 81° обчислення не вдається.</translation>
    </message>
    <message>
        <source>How far an edge of the projected layer may stray from its true curve.</source>
        <translation>Наскільки ребро спроєктованого шару може відхилятися від своєї справжньої кривої.</translation>
    </message>
    <message>
        <source>Central meridian (degrees)</source>
        <translation>Осьовий меридіан (градуси)</translation>
    </message>
    <message>
        <source>Decimal degrees east of Greenwich.</source>
        <translation>Десяткові градуси на схід від Гринвіча.</translation>
    </message>
    <message>
        <source>The scale on the central meridian.</source>
        <translation>Масштаб на осьовому меридіані.</translation>
    </message>
    <message>
        <source>False easting (m)</source>
        <translation>Зміщення на схід (м)</translation>
    </message>
    <message>
        <source>The easting of the central meridian.</source>
        <translation>Ордината осьового меридіана.</translation>
    </message>
    <message>
        <source>Latitude of origin (degrees)</source>
        <translation>Широта початку координат (градуси)</translation>
    </message>
    <message>
        <source>Where northings are counted from.</source>
        <translation>Звідки відлічуються абсциси.</translation>
    </message>
    <message>
        <source>False northing (m)</source>
        <translation>Зміщення на північ (м)</translation>
    </message>
    <message>
        <source>The northing at the latitude of origin.</source>
        <translation>Абсциса на широті початку координат.</translation>
    </message>
    <message>
        <source>Edge tolerance (m)</source>
        <translation>Допуск для ребер (м)</translation>
    </message>
    <message>
        <source>With wide-zone coordinates</source>
        <translation>Із широкозонними координатами</translation>
    </message>
    <message>
        <source>Projected geometries</source>
        <translation>Спроєктовані геометрії</translation>
    </message>
    <message>
        <source>The input&apos;s features, with their geometries in the projection.</source>
        <translation>Вхідні об&apos;єкти з геометріями в проєкції.</translation>
    </message>
    <message>
        <source>Transverse Mercator about the meridian {meridian:.10g}°</source>
        <translation>Поперечна проєкція Меркатора з меридіаном {meridian:.10g}°</translation>
    </message>
    <message>
        <source>Part of the geometry cannot be projected, so the projected feature has none. Check the layer&apos;s CRS, and choose the analytic method.</source>
        <translation>Частину геометрії неможливо спроєктувати, тому спроєктований об&apos;єкт її не має. Перевірте СК шару й виберіть аналітичний метод.</translation>
    </message>
    <message>
        <source>Part of the projected geometry is beyond the range in which this method is good to 1 mm.</source>
        <translation>Частина спроєктованої геометрії лежить за межами, у яких цей метод точний до 1 мм.</translation>
    </message>
    <message>
        <source>Syntax</source>
        <translation>Синтаксис</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Аргументи</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Приклади</translation>
    </message>
    <message>
        <source>A geometry, such as $geometry. Lines and polygons are taken at their centroid.</source>
        <translation>Геометрія, наприклад $geometry. Для ліній і полігонів береться центроїд.</translation>
    </message>
    <message>
        <source>&apos;gk6&apos; (the default), &apos;gk3&apos;, &apos;ntm&apos;, &apos;utm&apos;, a central meridian, or a CRS such as &apos;EPSG:4547&apos;.</source>
        <translation>&apos;gk6&apos; (типово), &apos;gk3&apos;, &apos;ntm&apos;, &apos;utm&apos;, осьовий меридіан або СК, наприклад &apos;EPSG:4547&apos;.</translation>
    </message>
    <message>
        <source>A zone number. Left out or NULL: the point&apos;s own zone, or the easting&apos;s prefix.</source>
        <translation>Номер зони. Пропущено або NULL: власна зона точки або номер зони в ординаті.</translation>
    </message>
    <message>
        <source>The easting: &apos;grid&apos; (the default), &apos;no_prefix&apos; or &apos;natural&apos;.</source>
        <translation>Форма ординати: &apos;grid&apos; (типово), &apos;no_prefix&apos; або &apos;natural&apos;.</translation>
    </message>
    <message>
        <source>The geometry&apos;s CRS. Left out: the layer&apos;s.</source>
        <translation>СК геометрії. Пропущено: СК шару.</translation>
    </message>
    <message>
        <source>In metres, as a number or as text.</source>
        <translation>У метрах, числом або текстом.</translation>
    </message>
    <message>
        <source>A packed angle, as a number or as text. 114.1 is 114°10′00″.</source>
        <translation>Кут в упакованому записі, числом або текстом. 114.1 — це 114°10′00″.</translation>
    </message>
    <message>
        <source>Decimal degrees.</source>
        <translation>Десяткові градуси.</translation>
    </message>
    <message>
        <source>The scale&apos;s denominator, such as 10000.</source>
        <translation>Знаменник масштабу, наприклад 10000.</translation>
    </message>
    <message>
        <source>&apos;gb&apos; (the default) for GB/T 13989, or &apos;soviet&apos;.</source>
        <translation>&apos;gb&apos; (типово) для GB/T 13989 або &apos;soviet&apos;.</translation>
    </message>
    <message>
        <source>The number of digits after the whole seconds; 0 if left out.</source>
        <translation>Кількість цифр після цілих секунд; якщо пропущено — 0.</translation>
    </message>
    <message>
        <source>The northing (the surveyor&apos;s x) on a Gauss-Krüger, NTM or UTM grid.</source>
        <translation>Абсциса (північ, геодезичний x) у проєкції Гаусса — Крюгера, NTM або UTM.</translation>
    </message>
    <message>
        <source>The easting (the surveyor&apos;s y) on a Gauss-Krüger, NTM or UTM grid.</source>
        <translation>Ордината (схід, геодезичний y) у проєкції Гаусса — Крюгера, NTM або UTM.</translation>
    </message>
    <message>
        <source>The number of the zone.</source>
        <translation>Номер зони.</translation>
    </message>
    <message>
        <source>The zone&apos;s central meridian, in degrees.</source>
        <translation>Осьовий меридіан зони, у градусах.</translation>
    </message>
    <message>
        <source>The point scale: a grid length divided by the length on the ellipsoid.</source>
        <translation>Масштаб у точці: довжина в проєкції, поділена на довжину на еліпсоїді.</translation>
    </message>
    <message>
        <source>The bearing of grid north, clockwise from true north, in degrees.</source>
        <translation>Кут від істинної півночі до півночі координатної сітки за годинниковою стрілкою, у градусах.</translation>
    </message>
    <message>
        <source>The point with these grid coordinates, in the layer&apos;s CRS. Impossible coordinates give an error.</source>
        <translation>Точка з цими прямокутними координатами, у СК шару. Неможливі координати спричиняють помилку.</translation>
    </message>
    <message>
        <source>The number of the map sheet, on the geometry&apos;s own datum. NULL outside 0° to 60° N, and for impossible coordinates.</source>
        <translation>Номенклатура аркуша карти на власному датумі геометрії. NULL поза межами від 0° до 60° пн. ш. і для неможливих координат.</translation>
    </message>
    <message>
        <source>The transverse Mercator northing, exact on the whole ellipsoid, without a false origin.</source>
        <translation>Абсциса в поперечній проєкції Меркатора, точна на всьому еліпсоїді, без зміщення початку координат.</translation>
    </message>
    <message>
        <source>The transverse Mercator easting, exact on the whole ellipsoid, without a false origin.</source>
        <translation>Ордината в поперечній проєкції Меркатора, точна на всьому еліпсоїді, без зміщення початку координат.</translation>
    </message>
    <message>
        <source>Turns a packed angle DD.MMSS into decimal degrees.</source>
        <translation>Переводить упакований кут DD.MMSS у десяткові градуси.</translation>
    </message>
    <message>
        <source>Turns decimal degrees into the text DD.MMSS.</source>
        <translation>Переводить десяткові градуси в текст DD.MMSS.</translation>
    </message>
    <message>
        <source>The argument {name} must be a number, not {value}.</source>
        <translation>Аргумент {name} має бути числом, а не {value}.</translation>
    </message>
    <message>
        <source>The first argument must be a geometry, such as $geometry.</source>
        <translation>Перший аргумент має бути геометрією, наприклад $geometry.</translation>
    </message>
    <message>
        <source>grid, zone, style and crs must each be a text or a number.</source>
        <translation>Кожен з аргументів grid, zone, style і crs має бути текстом або числом.</translation>
    </message>
    <message>
        <source>There is no layer CRS here. Set one, or add the argument crs:=&apos;EPSG:4490&apos;.</source>
        <translation>Тут немає СК шару. Задайте її або додайте аргумент crs:=&apos;EPSG:4490&apos;.</translation>
    </message>
    <message>
        <source>Unknown style {value}. Use &apos;grid&apos;, &apos;no_prefix&apos; or &apos;natural&apos;.</source>
        <translation>Невідоме значення style: {value}. Використайте &apos;grid&apos;, &apos;no_prefix&apos; або &apos;natural&apos;.</translation>
    </message>
    <message>
        <source>This grid has no zones. Leave out the argument zone.</source>
        <translation>Ця проєкція не має зон. Пропустіть аргумент zone.</translation>
    </message>
    <message>
        <source>Unknown grid {value}. Use &apos;gk6&apos;, &apos;gk3&apos;, &apos;ntm&apos;, &apos;utm&apos;, a central meridian, or a CRS such as &apos;EPSG:4547&apos;.</source>
        <translation>Невідома проєкція {value}. Використайте &apos;gk6&apos;, &apos;gk3&apos;, &apos;ntm&apos;, &apos;utm&apos;, осьовий меридіан або СК, наприклад &apos;EPSG:4547&apos;.</translation>
    </message>
    <message>
        <source>The name ends in {given}, which means another format than &quot;{format}&quot;. Other programs may exchange its axes, or not open it. End the name in {expected}, or change {parameter}.</source>
        <translation>Назва закінчується на {given}, що означає інший формат, ніж «{format}». Інші програми можуть переставити осі або не відкрити файл. Закінчіть назву на {expected} або змініть {parameter}.</translation>
    </message>
    <message>
        <source>Export survey points</source>
        <translation>Експорт точок знімання</translation>
    </message>
    <message>
        <source>Writes points as a file for an instrument or CAD: PNEZD, CASS, KOF, LandXML or degrees.</source>
        <translation>Записує точки у файл для приладу або САПР: PNEZD, CASS, KOF, LandXML чи градуси.</translation>
    </message>
    <message>
        <source>A site system is written as it is. A name or a number that the format cannot hold stops the run, and no file is left. Features without a position are named in the log.</source>
        <translation>Умовна система координат записується без змін. Назва або число, яких формат не вміщує, зупиняє виконання, і файл не створюється. Об&apos;єкти без положення перелічено в журналі.</translation>
    </message>
    <message>
        <source>Of coordinates and heights. Angles get more, to be as fine on the ground.</source>
        <translation>Для координат і висот. Кути отримують більше знаків, щоб мати таку саму точність на місцевості.</translation>
    </message>
    <message>
        <source>Empty: GBK for CASS, Windows-1252 for KOF, and UTF-8 for the others.</source>
        <translation>Порожньо: GBK для CASS, Windows-1252 для KOF і UTF-8 для решти.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Точки</translation>
    </message>
    <message>
        <source>A point layer.</source>
        <translation>Точковий шар.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Формат</translation>
    </message>
    <message>
        <source>Give the file the ending that goes with it.</source>
        <translation>Дайте файлу відповідне розширення.</translation>
    </message>
    <message>
        <source>Point name</source>
        <translation>Назва точки</translation>
    </message>
    <message>
        <source>Empty: the field &quot;name&quot; or &quot;point&quot;, or else running numbers.</source>
        <translation>Порожньо: поле «name» чи «point», інакше порядкові номери.</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Код</translation>
    </message>
    <message>
        <source>Empty: the field &quot;code&quot;, if there is one.</source>
        <translation>Порожньо: поле «code», якщо воно є.</translation>
    </message>
    <message>
        <source>In metres. Empty: Z, or else a field called height.</source>
        <translation>У метрах. Порожньо: Z, інакше поле з назвою height.</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Кодування</translation>
    </message>
    <message>
        <source>Point file</source>
        <translation>Файл точок</translation>
    </message>
    <message>
        <source>The file to write.</source>
        <translation>Файл для запису.</translation>
    </message>
    <message>
        <source>No height, so that column is empty.</source>
        <translation>Висоти немає, тож цей стовпець порожній.</translation>
    </message>
    <message>
        <source>Every Z is 0, and was written as the height. To take it from a field, set {parameter}.</source>
        <translation>Усі Z дорівнюють 0, і їх записано як висоту. Щоб узяти висоту з поля, задайте {parameter}.</translation>
    </message>
    <message>
        <source>{parameter} also changes heights, but they are written as the layer has them. To change them, use &quot;Apply transformation&quot; first.</source>
        <translation>{parameter} змінює також висоти, але їх записано такими, як у шарі. Щоб змінити їх, спершу скористайтеся інструментом «Застосувати перетворення».</translation>
    </message>
    <message>
        <source>The field {field} was taken to be in this unit: {unit}. Check it.</source>
        <translation>Для поля {field} прийнято таку одиницю: {unit}. Перевірте це.</translation>
    </message>
    <message>
        <source>The field {field} was taken to be in metres, but the layer&apos;s unit is: {unit}. If the field has that unit too, first make it the Z with &quot;Set Z value&quot;.</source>
        <translation>Для поля {field} прийнято метри, але одиниця шару: {unit}. Якщо поле теж у цих одиницях, спершу зробіть його координатою Z інструментом «Встановити значення Z».</translation>
    </message>
    <message>
        <source>Z was taken to be in units of {given:.7g} m, and is written in units of {unit:.7g} m, like the coordinates.</source>
        <translation>Для Z прийнято одиницю {given:.7g} м, а записано його в одиницях по {unit:.7g} м, як і координати.</translation>
    </message>
    <message>
        <source>These points were imported from another grid, as their fields north and east show, but are written in Gauss-Krüger 6°. Choose their grid in {parameter}, or import them with &quot;Geometries&quot; (PLACE) in the grid&apos;s CRS.</source>
        <translation>Ці точки імпортовано з іншої проєкції, як показують їхні поля north та east, але записано в проєкції Гаусса — Крюгера 6°. Виберіть їхню проєкцію в параметрі {parameter} або імпортуйте їх, вибравши в параметрі «Геометрії» (PLACE) СК проєкції.</translation>
    </message>
    <message>
        <source>{parameter} must hold points. &quot;Extract vertices&quot; makes them.</source>
        <translation>{parameter} має містити точки. Їх створює інструмент «Створити шар з вершин».</translation>
    </message>
    <message>
        <source>{parameter}: {value} is not a known encoding. Give one such as UTF-8 or GBK.</source>
        <translation>{parameter}: {value} — невідоме кодування. Задайте, наприклад, UTF-8 або GBK.</translation>
    </message>
    <message>
        <source>Latitudes and longitudes are on {datum}.</source>
        <translation>Широти й довготи подано на датумі {datum}.</translation>
    </message>
    <message>
        <source>This format is in metres, so coordinates and heights were converted from the layer&apos;s unit: {unit}. To keep that unit, choose LandXML or PNEZD.</source>
        <translation>Цей формат використовує метри, тому координати й висоти перераховано з одиниці шару: {unit}. Щоб зберегти цю одиницю, виберіть LandXML або PNEZD.</translation>
    </message>
    <message>
        <source>Point {name} (feature {id}): {reason} No file was written.</source>
        <translation>Точка {name} (об&apos;єкт {id}): {reason} Файл не записано.</translation>
    </message>
    <message>
        <source>No feature has a position, so there is nothing to write.</source>
        <translation>Жоден об&apos;єкт не має положення, тож записувати нічого.</translation>
    </message>
    <message>
        <source>{count} name(s) or code(s) start like a spreadsheet&apos;s formula, and got an apostrophe before them.</source>
        <translation>Назв або кодів, що починаються як формула електронної таблиці: {count}. Перед ними додано апостроф.</translation>
    </message>
    <message>
        <source>The format has no number for this grid, so the file names no CRS. Pass that on with it.</source>
        <translation>Формат не має номера для цієї проєкції, тому СК у файлі не зазначено. Повідомте її разом із файлом.</translation>
    </message>
    <message>
        <source>This format is read as metres, but the grid&apos;s unit is: {unit}. Choose a grid in metres.</source>
        <translation>Цей формат читають у метрах, але одиниця проєкції: {unit}. Виберіть проєкцію в метрах.</translation>
    </message>
    <message>
        <source>The file cannot state its unit, so pass that on with it. Coordinates and heights: {unit}.</source>
        <translation>У файлі не можна зазначити одиницю, тож повідомте її разом із ним. Координати й висоти: {unit}.</translation>
    </message>
    <message>
        <source>No position, so not in the file.</source>
        <translation>Положення немає, тож у файл не записано.</translation>
    </message>
    <message>
        <source>The points lie in zones {zones}, which this file could not tell apart. Choose one in {parameter}.</source>
        <translation>Точки лежать у зонах {zones}, яких у цьому файлі не можна було б розрізнити. Виберіть одну в {parameter}.</translation>
    </message>
    <message>
        <source>Most points do not land where they should.</source>
        <translation>Більшість точок потрапляє не туди, куди слід.</translation>
    </message>
    <message>
        <source>To read this file, set: {settings}.</source>
        <translation>Щоб прочитати цей файл, задайте: {settings}.</translation>
    </message>
    <message>
        <source>{decimal}, or, if 114.2005 means 114°20′05″, {packed}</source>
        <translation>{decimal} або, якщо 114.2005 означає 114°20′05″, {packed}</translation>
    </message>
    <message>
        <source>&quot;Coordinates&quot; (COORDINATES) to a site system, if these are lengths</source>
        <translation>у параметрі «Координати» (COORDINATES) — умовну систему, якщо це довжини</translation>
    </message>
    <message>
        <source>&quot;Datum&quot; (DATUM) to the file&apos;s datum</source>
        <translation>у параметрі «Датум» (DATUM) — датум файлу</translation>
    </message>
    <message>
        <source>&quot;Grid&quot; (GRID) to &quot;A projected CRS&quot;, and &quot;Projected CRS&quot; (GRID_CRS) to its CRS</source>
        <translation>у параметрі «Проєкція» (GRID) — «Проєкційна СК», а в параметрі «Проєкційна СК» (GRID_CRS) — СК файлу</translation>
    </message>
    <message>
        <source>and &quot;Datum&quot; (DATUM) to its datum</source>
        <translation>а в параметрі «Датум» (DATUM) — його датум</translation>
    </message>
    <message>
        <source>&quot;Grid&quot; (GRID) and &quot;Zone&quot; (ZONE) to the file&apos;s zone system and zone, such as UTM</source>
        <translation>у параметрах «Проєкція» (GRID) і «Зона» (ZONE) — систему зон (наприклад, UTM) і зону файлу</translation>
    </message>
    <message>
        <source>&quot;Coordinates&quot; (COORDINATES) to a site system, if the file has no CRS</source>
        <translation>у параметрі «Координати» (COORDINATES) — умовну систему, якщо файл не має СК</translation>
    </message>
    <message>
        <source>{parameter} to empty</source>
        <translation>у {parameter} — порожнє значення</translation>
    </message>
    <message>
        <source>{one} (or else {other})</source>
        <translation>{one} (або ж {other})</translation>
    </message>
    <message>
        <source>&quot;Grid&quot; (GRID) to Gauss-Krüger 6° or 3°, as the eastings&apos; zone prefix counts</source>
        <translation>у параметрі «Проєкція» (GRID) — Гаусса — Крюгера 6° або 3°, відповідно до номера зони в ординатах</translation>
    </message>
    <message>
        <source>{parameter} to &quot;{option}&quot; (option {number:d})</source>
        <translation>у {parameter} — «{option}» (варіант {number:d})</translation>
    </message>
    <message>
        <source>&quot;Columns&quot; (COLUMNS) to {columns}</source>
        <translation>у параметрі «Стовпці» (COLUMNS) — {columns}</translation>
    </message>
    <message>
        <source>or to</source>
        <translation>або</translation>
    </message>
    <message>
        <source>The grid is on {target}, and the file on {source}. Set {parameter} to degrees, and then use &quot;Add GK coordinates&quot;.</source>
        <translation>Датум проєкції — {target}, а файлу — {source}. Виберіть у {parameter} градуси, а потім скористайтеся інструментом «Додати координати ГК».</translation>
    </message>
    <message>
        <source>Outside the area in which {datum} is used. Check &quot;Datum&quot; (DATUM), and the order of latitude and longitude.</source>
        <translation>Поза областю застосування {datum}. Перевірте параметр «Датум» (DATUM) і порядок широти й довготи.</translation>
    </message>
    <message>
        <source>No point: X, Y and Z are not those of a place on the Earth&apos;s surface.</source>
        <translation>Точки немає: X, Y і Z не відповідають місцю на поверхні Землі.</translation>
    </message>
    <message>
        <source>Latitude as written</source>
        <translation>Широта, як записано</translation>
    </message>
    <message>
        <source>Longitude as written</source>
        <translation>Довгота, як записано</translation>
    </message>
    <message>
        <source>Import survey points</source>
        <translation>Імпорт точок знімання</translation>
    </message>
    <message>
        <source>Makes points from a text file, a workbook, or an instrument&apos;s file: CASS, KOF, LandXML, Leica GSI, Sokkia SDR, Trimble JobXML, RW5, Nikon or South RAW, Zeiss or Trimble M5, R4, R5 or REC 500, or ARE.</source>
        <translation>Створює точки з текстового файлу, книги електронних таблиць або файлу приладу: CASS, KOF, LandXML, Leica GSI, Sokkia SDR, Trimble JobXML, RW5, Nikon чи South RAW, Zeiss чи Trimble M5, R4, R5 чи REC 500 або ARE.</translation>
    </message>
    <message>
        <source>The encoding, the delimiter, the header and the columns are detected, and the log says what was found. Where a file can be read in two ways, the run stops and names the parameter that settles it.</source>
        <translation>Кодування, роздільник, заголовок і стовпці визначаються автоматично, а журнал повідомляє, що знайдено. Якщо файл можна прочитати двояко, виконання зупиняється й указує параметр, який це вирішує.</translation>
    </message>
    <message>
        <source>If the file says which CRS it is in, leave the grid and the datum as they are; if you set them, they are compared. Otherwise give the datum and the grid, or a projected CRS.</source>
        <translation>Якщо у файлі зазначено СК, не змінюйте проєкцію й датум; якщо їх задати, їх буде звірено з файлом. Інакше задайте датум і проєкцію або проєкційну СК.</translation>
    </message>
    <message>
        <source>Names stay text, and other columns are kept. A bad row is kept too, without a point, with its line number and the reason.</source>
        <translation>Назви залишаються текстом, інші стовпці зберігаються. Хибний рядок теж зберігається — без точки, з номером рядка й причиною.</translation>
    </message>
    <message>
        <source>Grid coordinates</source>
        <translation>Прямокутні координати</translation>
    </message>
    <message>
        <source>Degrees: decimal, or text such as 22°40′30″N</source>
        <translation>Градуси: десяткові або текст, як 22°40′30″N</translation>
    </message>
    <message>
        <source>Packed degrees DD.MMSS</source>
        <translation>Упаковані градуси DD.MMSS</translation>
    </message>
    <message>
        <source>A site system, without a CRS</source>
        <translation>Умовна система, без СК</translation>
    </message>
    <message>
        <source>Geocentric X, Y, Z</source>
        <translation>Геоцентричні X, Y, Z</translation>
    </message>
    <message>
        <source>In DD.MMSS, 114.2005 is 114°20′05″. A site system is read as it is, and needs no grid or datum.</source>
        <translation>У записі DD.MMSS 114.2005 — це 114°20′05″. Умовна система читається без змін і не потребує ні проєкції, ні датума.</translation>
    </message>
    <message>
        <source>The columns in order, such as name,code,east,north,height. The words are name, code, north, east, lat, lon, height and zone; a header&apos;s words, such as elevation, do too. Any other word names a column to keep, and a dash keeps its own title. Empty: detect them.</source>
        <translation>Стовпці по порядку, наприклад name,code,east,north,height. Можливі слова: name, code, north, east, lat, lon, height і zone; придатні й слова із заголовків, як-от elevation. Будь-яке інше слово дає назву стовпцю, який треба зберегти, а дефіс залишає його власну назву. Порожньо: визначити автоматично.</translation>
    </message>
    <message>
        <source>KOF&apos;s lines, and LandXML&apos;s alignments and plan features, with their heights as Z.</source>
        <translation>Лінії KOF, траси й елементи плану LandXML, з висотами як Z.</translation>
    </message>
    <message>
        <source>KOF&apos;s closed lines, and LandXML&apos;s parcels.</source>
        <translation>Замкнені лінії KOF і ділянки LandXML.</translation>
    </message>
    <message>
        <source>A file with one point per line or record.</source>
        <translation>Файл з однією точкою в кожному рядку або записі.</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>Координати</translation>
    </message>
    <message>
        <source>Columns (empty: detect them)</source>
        <translation>Стовпці (порожньо: визначити)</translation>
    </message>
    <message>
        <source>Survey points</source>
        <translation>Точки знімання</translation>
    </message>
    <message>
        <source>The rows as points.</source>
        <translation>Рядки у вигляді точок.</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Лінії</translation>
    </message>
    <message>
        <source>Polygons</source>
        <translation>Полігони</translation>
    </message>
    <message>
        <source>The row names another CRS than it was read in, {code}. Check the grid, the zone and the datum.</source>
        <translation>У рядку зазначено іншу СК, ніж та, у якій його прочитано: {code}. Перевірте проєкцію, зону й датум.</translation>
    </message>
    <message>
        <source>The file says that it is in {crs}.</source>
        <translation>У файлі зазначено СК {crs}.</translation>
    </message>
    <message>
        <source>The file does not say which CRS it is in. Choose another {grid}.</source>
        <translation>У файлі СК не зазначено. Виберіть інший варіант {grid}.</translation>
    </message>
    <message>
        <source>These look like geocentric X, Y and Z. Set {parameter} to geocentric.</source>
        <translation>Це схоже на геоцентричні X, Y і Z. Виберіть у {parameter} геоцентричні координати.</translation>
    </message>
    <message>
        <source>These look like degrees. Set {parameter} to degrees, or to a site system if they are a small one.</source>
        <translation>Це схоже на градуси. Виберіть у {parameter} градуси або умовну систему, якщо це її малі координати.</translation>
    </message>
    <message>
        <source>The coordinates look like a site system. Set &quot;Coordinates&quot; (COORDINATES) to a site system to read them as they are; &quot;Fit transformation&quot; then ties them to a grid.</source>
        <translation>Координати схожі на умовну систему. Виберіть у параметрі «Координати» (COORDINATES) умовну систему, щоб прочитати їх без змін; потім інструмент «Підібрати перетворення» прив&apos;яже їх до проєкції.</translation>
    </message>
    <message>
        <source>The file says that it is in {crs}, but was read as chosen, on {datum}. Check the grid, the zone and the datum.</source>
        <translation>У файлі зазначено СК {crs}, але його прочитано згідно з вибором, на датумі {datum}. Перевірте проєкцію, зону й датум.</translation>
    </message>
    <message>
        <source>The file says {name}, and was read as chosen, on {datum}.</source>
        <translation>У файлі зазначено {name}; його прочитано згідно з вибором, на датумі {datum}.</translation>
    </message>
    <message>
        <source>The codes look like zone numbers, but all rows were read in zone {zone:g}. If they are zones, leave &quot;Zone&quot; (ZONE) empty, and set &quot;Columns&quot; (COLUMNS) to {columns}.</source>
        <translation>Коди схожі на номери зон, але всі рядки прочитано в зоні {zone:g}. Якщо це зони, залиште параметр «Зона» (ZONE) порожнім і задайте в параметрі «Стовпці» (COLUMNS) {columns}.</translation>
    </message>
    <message>
        <source>The first digit of the eastings was read as a Gauss-Krüger zone, which is unusual on {datum}. If the file has a CRS of its own, set &quot;Grid&quot; (GRID) to &quot;A projected CRS&quot;, and give that.</source>
        <translation>Першу цифру ординат прочитано як зону Гаусса — Крюгера, що незвично для датума {datum}. Якщо файл має власну СК, виберіть у параметрі «Проєкція» (GRID) «Проєкційна СК» і задайте її.</translation>
    </message>
    <message>
        <source>The file was read in Gauss-Krüger zone {zone:g}, which is not in use on {datum}. UTM zone {zone:g} is, on the other side of the Earth. If the coordinates are UTM, set &quot;Grid&quot; (GRID) to that.</source>
        <translation>Файл прочитано в зоні {zone:g} Гаусса — Крюгера, яку на датумі {datum} не використовують. Натомість використовують зону {zone:g} UTM, з іншого боку Землі. Якщо це координати UTM, виберіть її в параметрі «Проєкція» (GRID).</translation>
    </message>
    <message>
        <source>The row says that it is in the south, but was read in the north. Southern UTM zones are negative.</source>
        <translation>У рядку зазначено Південну півкулю, але його прочитано в Північній. Південні зони UTM від&apos;ємні.</translation>
    </message>
    <message>
        <source>Line in the file</source>
        <translation>Рядок у файлі</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Проблема</translation>
    </message>
    <message>
        <source>The line, if it has a problem</source>
        <translation>Рядок, якщо в ньому є проблема</translation>
    </message>
    <message>
        <source>Workbook</source>
        <translation>Книга</translation>
    </message>
    <message>
        <source>The file says that it is in {crs}, but was read as a site system.</source>
        <translation>У файлі зазначено СК {crs}, але його прочитано як умовну систему.</translation>
    </message>
    <message>
        <source>The layer keeps the file&apos;s unit: {unit}. The field height is in metres.</source>
        <translation>Шар зберігає одиницю файлу: {unit}. Поле height — у метрах.</translation>
    </message>
    <message>
        <source>{parameter} is empty: the file has none.</source>
        <translation>{parameter}: порожньо, бо у файлі таких об&apos;єктів немає.</translation>
    </message>
    <message>
        <source>The file holds lines or polygons that were not imported. To get them, set {parameter}.</source>
        <translation>Файл містить лінії або полігони, які не імпортовано. Щоб отримати їх, задайте {parameter}.</translation>
    </message>
    <message>
        <source>{parameter} would have more than {limit} vertices. Divide the file.</source>
        <translation>{parameter}: кількість вершин перевищила б {limit}. Розділіть файл.</translation>
    </message>
    <message>
        <source>The polygon in line {line} has more than {limit} rings. Divide it.</source>
        <translation>Кількість контурів полігона в рядку {line} перевищує {limit}. Розділіть його.</translation>
    </message>
    <message>
        <source>The boundary crosses or touches itself. Check the order of its points.</source>
        <translation>Межа перетинає себе або дотикається до себе. Перевірте порядок її точок.</translation>
    </message>
    <message>
        <source>The file&apos;s unit is {unit:.7g} m. Its coordinates were converted to the grid&apos;s.</source>
        <translation>Одиниця файлу — {unit:.7g} м. Його координати перераховано в одиниці проєкції.</translation>
    </message>
    <message>
        <source>The file names another foot than the grid&apos;s, 2 ppm apart. It was read in the grid&apos;s.</source>
        <translation>У файлі зазначено інший фут, ніж у проєкції, з різницею 2 ppm. Файл прочитано у футах проєкції.</translation>
    </message>
    <message>
        <source>The heights were taken to be in units of {unit:.7g} m, like the coordinates. The field height is in metres.</source>
        <translation>Для висот прийнято одиницю {unit:.7g} м, як і для координат. Поле height — у метрах.</translation>
    </message>
    <message>
        <source>The column &quot;{title}&quot; names a unit, but its values were not converted. Check them.</source>
        <translation>У назві стовпця «{title}» зазначено одиницю, але його значень не перераховано. Перевірте їх.</translation>
    </message>
    <message>
        <source>Add areas: grid, ellipsoid and ground</source>
        <translation>Додати площі: проєкція, еліпсоїд, місцевість</translation>
    </message>
    <message>
        <source>Adds each polygon&apos;s area in the grid, on the ellipsoid and on the ground, in square metres.</source>
        <translation>Додає площу кожного полігона в проєкції, на еліпсоїді й на місцевості, у квадратних метрах.</translation>
    </message>
    <message>
        <source>The three differ because a grid stretches lengths away from its central meridian, and because the ground lies above the ellipsoid. At the edge of a 3° zone a hectare grows by about 5 m² in the grid. At 1000 m of height it is 3 m² larger on the ground than on the ellipsoid. The ground area is level: slopes do not count.</source>
        <translation>Ці три площі різні, бо проєкція розтягує довжини з віддаленням від осьового меридіана, а місцевість лежить над еліпсоїдом. На краю зони 3° гектар у проєкції більшає приблизно на 5 м². На висоті 1000 м він на місцевості на 3 м² більший, ніж на еліпсоїді. Площа на місцевості горизонтальна: ухили не враховуються.</translation>
    </message>
    <message>
        <source>Edges are straight in the layer&apos;s CRS. Each polygon is computed in one zone, that of its centroid. An invalid polygon gets no area.</source>
        <translation>Сторони є прямими в СК шару. Кожен полігон обчислюється в одній зоні — зоні його центроїда. Некоректний полігон площі не отримує.</translation>
    </message>
    <message>
        <source>A polygon layer with a CRS.</source>
        <translation>Полігональний шар із СК.</translation>
    </message>
    <message>
        <source>With areas</source>
        <translation>З площами</translation>
    </message>
    <message>
        <source>Area in the grid (m²)</source>
        <translation>Площа в проєкції (м²)</translation>
    </message>
    <message>
        <source>Area on the ellipsoid (m²)</source>
        <translation>Площа на еліпсоїді (м²)</translation>
    </message>
    <message>
        <source>Area on the ground (m²)</source>
        <translation>Площа на місцевості (м²)</translation>
    </message>
    <message>
        <source>No polygon, so no area.</source>
        <translation>Полігона немає, тож немає й площі.</translation>
    </message>
    <message>
        <source>Invalid polygon, so no area. Mend it; &quot;Check validity&quot; shows where.</source>
        <translation>Полігон некоректний, тож площі немає. Виправте його; місце помилки покаже «Перевірка коректності».</translation>
    </message>
    <message>
        <source>Too large a part of the Earth, so no area. Divide it.</source>
        <translation>Завелика частина Землі, тож площі немає. Розділіть полігон.</translation>
    </message>
    <message>
        <source>Boundary points and table</source>
        <translation>Поворотні точки меж і каталог</translation>
    </message>
    <message>
        <source>Numbers the corners of parcels, and gives their coordinates as points and as a table to print.</source>
        <translation>Нумерує поворотні точки меж ділянок і подає їхні координати як точки та як таблицю для друку.</translation>
    </message>
    <message>
        <source>Each parcel is computed whole in one zone, that of its centroid. Lengths, bearings and the area follow from the rounded coordinates, in the grid&apos;s unit, so anyone can recompute them. Lines are numbered as drawn.</source>
        <translation>Кожна ділянка обчислюється цілком в одній зоні — зоні її центроїда. Довжини, дирекційні кути й площа обчислюються з округлених координат, в одиницях проєкції, тож кожен може їх перевірити. Лінії нумеруються в порядку креслення.</translation>
    </message>
    <message>
        <source>The report has a page for each parcel, up to 5000 parcels. For more, select some, or skip the report.</source>
        <translation>Звіт має по сторінці на ділянку, до 5000 ділянок. Якщо їх більше, виберіть частину або пропустіть звіт.</translation>
    </message>
    <message>
        <source>Parcels</source>
        <translation>Земельні ділянки</translation>
    </message>
    <message>
        <source>Polygons or lines. A layer without a CRS is taken as it is.</source>
        <translation>Полігони або лінії. Шар без СК береться без змін.</translation>
    </message>
    <message>
        <source>Numbers run on through a parcel&apos;s holes and parts.</source>
        <translation>Нумерація продовжується у внутрішніх контурах і частинах ділянки.</translation>
    </message>
    <message>
        <source>Parcel name</source>
        <translation>Назва ділянки</translation>
    </message>
    <message>
        <source>Empty: the imported number, or else the feature&apos;s id.</source>
        <translation>Порожньо: імпортований номер, інакше id об&apos;єкта.</translation>
    </message>
    <message>
        <source>Before each number</source>
        <translation>Префікс номера</translation>
    </message>
    <message>
        <source>J gives J1, J2 and so on.</source>
        <translation>J дає J1, J2 і так далі.</translation>
    </message>
    <message>
        <source>Boundary points</source>
        <translation>Поворотні точки меж</translation>
    </message>
    <message>
        <source>A point for each corner, in the layer&apos;s CRS.</source>
        <translation>Точка для кожного повороту межі, у СК шару.</translation>
    </message>
    <message>
        <source>For A4: each parcel&apos;s sketch, table and area.</source>
        <translation>Для A4: схема, таблиця й площа кожної ділянки.</translation>
    </message>
    <message>
        <source>{parameter} must hold polygons or lines.</source>
        <translation>{parameter} має містити полігони або лінії.</translation>
    </message>
    <message>
        <source>The report takes up to {limit} parcels. Select fewer, or skip {parameter}.</source>
        <translation>Найбільша кількість ділянок у звіті — {limit}. Виберіть менше або пропустіть {parameter}.</translation>
    </message>
    <message>
        <source>Parcel</source>
        <translation>Ділянка</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Частина</translation>
    </message>
    <message>
        <source>Ring</source>
        <translation>Контур</translation>
    </message>
    <message>
        <source>Length to the next</source>
        <translation>Відстань до наступної</translation>
    </message>
    <message>
        <source>Bearing to the next (°)</source>
        <translation>Дирекційний кут на наступну (°)</translation>
    </message>
    <message>
        <source>This polygon is invalid, so it has no area. Mend it before you use this table.</source>
        <translation>Цей полігон некоректний, тож не має площі. Виправте його, перш ніж користуватися цією таблицею.</translation>
    </message>
    <message>
        <source>Boundary points of {parcel}</source>
        <translation>Поворотні точки меж: {parcel}</translation>
    </message>
    <message>
        <source>units of {metres:.10g} m</source>
        <translation>од. по {metres:.10g} м</translation>
    </message>
    <message>
        <source>Perimeter</source>
        <translation>Периметр</translation>
    </message>
    <message>
        <source>Total length</source>
        <translation>Загальна довжина</translation>
    </message>
    <message>
        <source>Area in the grid</source>
        <translation>Площа в проєкції</translation>
    </message>
    <message>
        <source>a site system</source>
        <translation>умовна система</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>Осі</translation>
    </message>
    <message>
        <source>They point south and west. Bearings count from grid north.</source>
        <translation>Спрямовані на південь і захід. Дирекційні кути відлічуються від півночі координатної сітки.</translation>
    </message>
    <message>
        <source>{grid}, zone {zone:g}, central meridian {meridian:g}°</source>
        <translation>{grid}, зона {zone:g}, осьовий меридіан {meridian:g}°</translation>
    </message>
    <message>
        <source>Datum</source>
        <translation>Датум</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>Дирекційний кут</translation>
    </message>
    <message>
        <source>Part {part}, hole {hole}</source>
        <translation>Частина {part}, внутрішній контур {hole}</translation>
    </message>
    <message>
        <source>Part {part}</source>
        <translation>Частина {part}</translation>
    </message>
    <message>
        <source>Sketch</source>
        <translation>Схема</translation>
    </message>
    <message>
        <source>Export land-boundary file</source>
        <translation>Експорт файлу меж ділянок</translation>
    </message>
    <message>
        <source>Writes polygons as China&apos;s land-boundary TXT, with their corners in Gauss-Krüger coordinates.</source>
        <translation>Записує полігони в китайський TXT-файл меж ділянок, з поворотними точками в координатах Гаусса — Крюгера.</translation>
    </message>
    <message>
        <source>A file has one zone: choose it if the parcels lie in several. Each part of a polygon becomes a parcel of its own. The layout follows public samples; ask your office whether it takes it.</source>
        <translation>Файл має одну зону: виберіть її, якщо ділянки лежать у кількох. Кожна частина полігона стає окремою ділянкою. Структура відповідає загальнодоступним зразкам; уточніть у своїй установі, чи приймає вона такий файл.</translation>
    </message>
    <message>
        <source>Parcel number</source>
        <translation>Номер ділянки</translation>
    </message>
    <message>
        <source>Empty: the imported one, or else running numbers.</source>
        <translation>Порожньо: імпортований, інакше порядкові номери.</translation>
    </message>
    <message>
        <source>Empty: the imported one, or else 地块 and the number.</source>
        <translation>Порожньо: імпортована, інакше 地块 і номер.</translation>
    </message>
    <message>
        <source>Land use</source>
        <translation>Цільове призначення</translation>
    </message>
    <message>
        <source>The field for 地块用途, if the office asks for it.</source>
        <translation>Поле для 地块用途, якщо цього вимагає установа.</translation>
    </message>
    <message>
        <source>Choose the same as in &quot;Boundary points and table&quot;, so that the two agree.</source>
        <translation>Виберіть те саме, що в інструменті «Поворотні точки меж і каталог», щоб результати збігалися.</translation>
    </message>
    <message>
        <source>Producer</source>
        <translation>Виконавець</translation>
    </message>
    <message>
        <source>The office&apos;s name, for the header.</source>
        <translation>Назва установи, для заголовка.</translation>
    </message>
    <message>
        <source>Land-boundary file</source>
        <translation>Файл меж ділянок</translation>
    </message>
    <message>
        <source>The file to write, in GBK.</source>
        <translation>Файл для запису, у кодуванні GBK.</translation>
    </message>
    <message>
        <source>This file&apos;s header can name only a 3° or 6° Gauss-Krüger zone, with its false easting. Choose such a {parameter}.</source>
        <translation>У заголовку цього файлу можна зазначити лише зону Гаусса — Крюгера 3° або 6° з її зміщенням на схід. Виберіть таку в параметрі {parameter}.</translation>
    </message>
    <message>
        <source>This file&apos;s header has no name for {datum}. Set {parameter} to CGCS2000, Xian 1980 or Beijing 1954.</source>
        <translation>Заголовок цього файлу не має назви для датума {datum}. Задайте в {parameter} CGCS2000, Xian 1980 або Beijing 1954.</translation>
    </message>
    <message>
        <source>The file says WGS 84, which land offices do not take. Set &quot;Datum&quot; (DATUM) to EPSG:4490 for CGCS2000.</source>
        <translation>У файлі зазначено WGS 84, яку земельні органи не приймають. Задайте в параметрі «Датум» (DATUM) EPSG:4490 для CGCS2000.</translation>
    </message>
    <message>
        <source>The file&apos;s values cannot hold commas, @ or line breaks, so these became spaces.</source>
        <translation>Значення у файлі не можуть містити ком, @ чи розривів рядка, тому їх замінено пробілами.</translation>
    </message>
    <message>
        <source>The parcels lie in zones {zones}, and a file has one. Choose it in {parameter}, or export them apart.</source>
        <translation>Ділянки лежать у зонах {zones}, а файл має лише одну. Виберіть її в {parameter} або експортуйте ділянки окремо.</translation>
    </message>
    <message>
        <source>Parcels lie over 500 km from the meridian of zone {zone:g}, so their eastings would name another. Change {parameter}.</source>
        <translation>Ділянки лежать далі ніж за 500 км від меридіана зони {zone:g}, тож їхні ординати вказували б на іншу зону. Змініть {parameter}.</translation>
    </message>
    <message>
        <source>Not a polygon, so it is left out.</source>
        <translation>Це не полігон, тому його пропущено.</translation>
    </message>
    <message>
        <source>An earlier parcel has the same number.</source>
        <translation>Одна з попередніх ділянок має такий самий номер.</translation>
    </message>
    <message>
        <source>Rounding makes the polygon invalid, so no area is stated. Give more decimals.</source>
        <translation>Після округлення полігон стає некоректним, тому площу не зазначено. Задайте більше десяткових знаків.</translation>
    </message>
    <message>
        <source>Import land-boundary file</source>
        <translation>Імпорт файлу меж ділянок</translation>
    </message>
    <message>
        <source>Makes polygons from China&apos;s land-boundary TXT. The file names its own datum and zone.</source>
        <translation>Створює полігони з китайського TXT-файлу меж ділянок. Датум і зону зазначено в самому файлі.</translation>
    </message>
    <message>
        <source>The advanced parameters serve only for what the file does not say. A stated zone, count or area that the coordinates contradict gets a warning. A damaged parcel is kept, with its line and the reason.</source>
        <translation>Додаткові параметри потрібні лише для того, чого у файлі не зазначено. Якщо зазначена зона, кількість точок чи площа суперечить координатам, буде попередження. Пошкоджена ділянка зберігається з номером рядка й причиною.</translation>
    </message>
    <message>
        <source>A text file with [地块坐标] in it.</source>
        <translation>Текстовий файл, що містить [地块坐标].</translation>
    </message>
    <message>
        <source>Such as GBK or UTF-8.</source>
        <translation>Наприклад, GBK або UTF-8.</translation>
    </message>
    <message>
        <source>A polygon for each parcel, with the file&apos;s values.</source>
        <translation>Полігон для кожної ділянки, зі значеннями з файлу.</translation>
    </message>
    <message>
        <source>The file says {name}, which was used in place of {datum}.</source>
        <translation>У файлі зазначено {name}; цей датум використано замість {datum}.</translation>
    </message>
    <message>
        <source>The file names no datum that is known here ({name}). Set {parameter}, or give its projected CRS.</source>
        <translation>У файлі не зазначено відомого тут датума ({name}). Задайте {parameter} або проєкційну СК файлу.</translation>
    </message>
    <message>
        <source>The file says zone {stated}, but its eastings have the prefix {prefix}, which was used.</source>
        <translation>У файлі зазначено зону {stated}, але його ординати мають номер зони {prefix}, який і використано.</translation>
    </message>
    <message>
        <source>The file says zone {zone}, and was read in the chosen grid.</source>
        <translation>У файлі зазначено зону {zone}; його прочитано у вибраній проєкції.</translation>
    </message>
    <message>
        <source>Choose its central meridian or its CRS as the grid.</source>
        <translation>Виберіть як проєкцію його осьовий меридіан або його СК.</translation>
    </message>
    <message>
        <source>It was read in that zone, which its eastings name.</source>
        <translation>Його прочитано в цій зоні, на яку вказують його ординати.</translation>
    </message>
    <message>
        <source>The file says {stated}° zones, but in China zone {zone} is one of {width}°, which was used.</source>
        <translation>У файлі зазначено зони {stated}°, але в Китаї зона {zone} належить до зон {width}°, що й використано.</translation>
    </message>
    <message>
        <source>Neither the file&apos;s header nor its eastings tell the zone. Give it in {parameter}.</source>
        <translation>Ні заголовок файлу, ні його ординати не вказують на зону. Задайте її в {parameter}.</translation>
    </message>
    <message>
        <source>{parameter} is not used: the file is in zone {zone}.</source>
        <translation>{parameter} не використовується: файл у зоні {zone}.</translation>
    </message>
    <message>
        <source>The file says {line}, which does not go with zone {zone}.</source>
        <translation>У файлі зазначено {line}, що не відповідає зоні {zone}.</translation>
    </message>
    <message>
        <source>The file says {line}. That was not applied: it was read as Gauss-Krüger coordinates in metres.</source>
        <translation>У файлі зазначено {line}. Цього не враховано: файл прочитано як координати Гаусса — Крюгера в метрах.</translation>
    </message>
    <message>
        <source>The file holds no parcels.</source>
        <translation>У файлі немає ділянок.</translation>
    </message>
    <message>
        <source>The axes look swapped: the file has the easting before the northing. They were exchanged; check the result.</source>
        <translation>Осі, схоже, переставлено: у файлі ордината стоїть перед абсцисою. Їх поміняно місцями; перевірте результат.</translation>
    </message>
    <message>
        <source>Area as stated</source>
        <translation>Зазначена площа</translation>
    </message>
    <message>
        <source>Points as stated</source>
        <translation>Зазначена кількість точок</translation>
    </message>
    <message>
        <source>Kind of figure</source>
        <translation>Тип фігури</translation>
    </message>
    <message>
        <source>Map sheet</source>
        <translation>Аркуш карти</translation>
    </message>
    <message>
        <source>Land class</source>
        <translation>Вид угідь</translation>
    </message>
    <message>
        <source>Further values</source>
        <translation>Інші значення</translation>
    </message>
    <message>
        <source>Damaged, so no polygon: {cause}</source>
        <translation>Дані пошкоджено, тож полігона немає: {cause}</translation>
    </message>
    <message>
        <source>The stated count of points, {stated}, disagrees with the {count} rows.</source>
        <translation>Зазначена кількість точок, {stated}, не збігається з кількістю рядків, {count}.</translation>
    </message>
    <message>
        <source>The polygon is invalid, and was kept as it is. Check the order of its corners.</source>
        <translation>Полігон некоректний, його збережено без змін. Перевірте порядок його поворотних точок.</translation>
    </message>
    <message>
        <source>The stated area, {stated}, disagrees with the coordinates, which give {area:.4f} ha.</source>
        <translation>Зазначена площа, {stated}, не відповідає координатам, які дають {area:.4f} га.</translation>
    </message>
    <message>
        <source>An open line among polygons, so no geometry. Put the lines in a file of their own.</source>
        <translation>Незамкнена лінія серед полігонів, тож геометрії немає. Помістіть лінії в окремий файл.</translation>
    </message>
    <message>
        <source>A ring has too few corners, so no polygon.</source>
        <translation>У контурі замало поворотних точок, тож полігона немає.</translation>
    </message>
    <message>
        <source>Over {limit} rings, so no polygon.</source>
        <translation>Контурів понад {limit}, тож полігона немає.</translation>
    </message>
    <message>
        <source>Its corners have different zone prefixes, so no polygon.</source>
        <translation>Поворотні точки мають різні номери зон в ординатах, тож полігона немає.</translation>
    </message>
    <message>
        <source>Map sheets</source>
        <translation>Аркуші карт</translation>
    </message>
    <message>
        <source>Makes the standard map sheets that cover an extent, with their numbers: Chinese or Soviet.</source>
        <translation>Створює стандартні аркуші карт, що покривають екстент, з їхньою номенклатурою: китайською або радянською.</translation>
    </message>
    <message>
        <source>It gives up to 100,000 sheets, from the equator to 60° N. The zones are those of each sheet&apos;s middle. For the sheet of a feature, use the expression function gk_sheet.</source>
        <translation>Створює до 100 000 аркушів, від екватора до 60° пн. ш. Зони визначаються за серединою кожного аркуша. Щоб знайти аркуш об&apos;єкта, скористайтеся функцією виразів gk_sheet.</translation>
    </message>
    <message>
        <source>Such as 10000 for 1:10,000. From 1000000 down to 500, or to 2000 for Soviet sheets.</source>
        <translation>Наприклад, 10000 для 1:10 000. Від 1000000 до 500, а для радянських аркушів — до 2000.</translation>
    </message>
    <message>
        <source>The geographic CRS whose meridians and parallels bound the sheets. Empty: the extent&apos;s own datum.</source>
        <translation>Географічна СК, меридіани й паралелі якої обмежують аркуші. Порожньо: власний датум екстенту.</translation>
    </message>
    <message>
        <source>Scale denominator</source>
        <translation>Знаменник масштабу</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>Екстент</translation>
    </message>
    <message>
        <source>Without a CRS it is in degrees on the datum.</source>
        <translation>Без СК вважається заданим у градусах на датумі.</translation>
    </message>
    <message>
        <source>Datum (unless the extent has one)</source>
        <translation>Датум (якщо його не має екстент)</translation>
    </message>
    <message>
        <source>Sheet system</source>
        <translation>Система розграфлення</translation>
    </message>
    <message>
        <source>Both divide the same 1:1,000,000 sheets.</source>
        <translation>Обидві ділять ті самі аркуші 1:1 000 000.</translation>
    </message>
    <message>
        <source>China, GB/T 13989</source>
        <translation>Китайська, GB/T 13989</translation>
    </message>
    <message>
        <source>Soviet</source>
        <translation>Радянська</translation>
    </message>
    <message>
        <source>A polygon for each sheet, on the datum.</source>
        <translation>Полігон для кожного аркуша, на датумі.</translation>
    </message>
    <message>
        <source>The extent has no CRS. Set {parameter}, such as EPSG:4490.</source>
        <translation>Екстент не має СК. Задайте {parameter}, наприклад EPSG:4490.</translation>
    </message>
    <message>
        <source>That would be {count} sheets, and the limit is {limit}. Choose a smaller extent, or larger sheets.</source>
        <translation>Вийшло б аркушів: {count}, а найбільше можна {limit}. Виберіть менший екстент або більші аркуші.</translation>
    </message>
    <message>
        <source>6° zone</source>
        <translation>Зона 6°</translation>
    </message>
    <message>
        <source>3° zone</source>
        <translation>Зона 3°</translation>
    </message>
    <message>
        <source>Sheets of this scale can span several 3° zones. zone3 is that of each sheet&apos;s middle.</source>
        <translation>Аркуші цього масштабу можуть охоплювати кілька зон 3°. У zone3 записано зону середини кожного аркуша.</translation>
    </message>
    <message>
        <source>A corner cannot be put on the grid, so the parcel is left out.</source>
        <translation>Поворотну точку неможливо спроєктувати, тому ділянку пропущено.</translation>
    </message>
    <message>
        <source>Invalid polygon: its corners are listed as drawn, and its area means nothing. Mend it; &quot;Check validity&quot; shows where.</source>
        <translation>Некоректний полігон: його точки перелічено в порядку креслення, а площа не має сенсу. Виправте його; місце помилки покаже «Перевірка коректності».</translation>
    </message>
    <message>
        <source>A ring has fewer than three corners after rounding. Give more decimals.</source>
        <translation>Після округлення в контурі менше трьох поворотних точок. Задайте більше десяткових знаків.</translation>
    </message>
    <message>
        <source>The layer has no CRS, and the coordinates look like degrees. Set its CRS.</source>
        <translation>Шар не має СК, а координати схожі на градуси. Задайте його СК.</translation>
    </message>
    <message>
        <source>Curves were replaced by chords, within 5 mm. Their ends are listed as corners.</source>
        <translation>Криві замінено хордами з відхиленням до 5 мм. Їхні кінці перелічено як поворотні точки.</translation>
    </message>
    <message>
        <source>Lengths in {grid} are over 3 m per km from those on the ground, so the sides and areas mislead. Choose a survey grid.</source>
        <translation>Довжини в проєкції {grid} відрізняються від довжин на місцевості більш ніж на 3 м на км, тож сторони й площі оманливі. Виберіть геодезичну проєкцію.</translation>
    </message>
    <message>
        <source>The layer is drawn about the meridian {own:g}°, but parcels were computed about {other:g}°, so their coordinates and areas differ from the layer&apos;s. To keep the layer&apos;s, change {grid} or set {zone}.</source>
        <translation>Осьовий меридіан шару — {own:g}°, але ділянки обчислено від меридіана {other:g}°, тож їхні координати й площі інші, ніж у шарі. Щоб зберегти значення шару, змініть {grid} або задайте {zone}.</translation>
    </message>
    <message>
        <source>{parameter} must hold polygons. &quot;Lines to polygons&quot; makes them.</source>
        <translation>{parameter} має містити полігони. Їх створює інструмент «Лінії для полігонів» (Lines to polygons).</translation>
    </message>
    <message>
        <source>The north-west corner is the one nearest that corner of the ring&apos;s bounding box. Holes run the other way round.</source>
        <translation>Північно-західною вважається точка, найближча до цього кута описаного прямокутника контуру. Внутрішні контури обходяться у зворотному напрямку.</translation>
    </message>
    <message>
        <source>First corner</source>
        <translation>Перша точка</translation>
    </message>
    <message>
        <source>North-west, then clockwise</source>
        <translation>Північно-західна, за годинниковою стрілкою</translation>
    </message>
    <message>
        <source>As drawn</source>
        <translation>Як накреслено</translation>
    </message>
    <message>
        <source>In each parcel</source>
        <translation>У кожній ділянці окремо</translation>
    </message>
    <message>
        <source>Through the layer; a shared corner keeps one number</source>
        <translation>Наскрізна; спільна точка має один номер</translation>
    </message>
    <message>
        <source>Numbering</source>
        <translation>Нумерація</translation>
    </message>
    <message>
        <source>Coordinates are rounded first, and all else is computed from the rounded ones.</source>
        <translation>Спершу округлюються координати, а все інше обчислюється з округлених.</translation>
    </message>
    <message>
        <source>Transverse Mercator</source>
        <translation>Поперечна проєкція Меркатора</translation>
    </message>
    <message>
        <source>Lambert conformal conic, one parallel</source>
        <translation>Рівнокутна конічна Ламберта, одна паралель</translation>
    </message>
    <message>
        <source>Hotine oblique Mercator, variant B (false origin at the centre)</source>
        <translation>Скісна Меркатора (Хотіна), варіант B (зміщення задано в центрі)</translation>
    </message>
    <message>
        <source>Oblique stereographic</source>
        <translation>Скісна стереографічна</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>Проєкція</translation>
    </message>
    <message>
        <source>Longitude of origin (central meridian)</source>
        <translation>Довгота початку координат (осьовий меридіан)</translation>
    </message>
    <message>
        <source>from Greenwich</source>
        <translation>від Гринвіча</translation>
    </message>
    <message>
        <source>Latitude of origin</source>
        <translation>Широта початку координат</translation>
    </message>
    <message>
        <source>Azimuth of the central line</source>
        <translation>Азимут центральної лінії</translation>
    </message>
    <message>
        <source>Rectified grid angle</source>
        <translation>Кут повороту координатної сітки</translation>
    </message>
    <message>
        <source>Base grid</source>
        <translation>Базова проєкція</translation>
    </message>
    <message>
        <source>Centre in the base grid (m)</source>
        <translation>Центр у базовій проєкції (м)</translation>
    </message>
    <message>
        <source>Centre in the local grid (m)</source>
        <translation>Центр у місцевій СК (м)</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Формула</translation>
    </message>
    <message>
        <source>A complex polynomial of degree {degree}; the CRS holds it.</source>
        <translation>Комплексний поліном степеня {degree}; він міститься в СК.</translation>
    </message>
    <message>
        <source>Rotation (degrees)</source>
        <translation>Поворот (градуси)</translation>
    </message>
    <message>
        <source>Ellipsoid</source>
        <translation>Еліпсоїд</translation>
    </message>
    <message>
        <source>{height:.10g} m above the ellipsoid. It amounts to the scale factor above, 1 + H/R with R = {radius:.0f} m: it scales the grid, and does not enlarge the ellipsoid. Enter the scale factor or the height, never both. Prefer the scale factor, because programs differ in R.</source>
        <translation>{height:.10g} м над еліпсоїдом. Це рівнозначно наведеному вище масштабному коефіцієнту, 1 + H/R при R = {radius:.0f} м: висота масштабує проєкцію, а не збільшує еліпсоїд. Вводьте або масштабний коефіцієнт, або висоту, але не обидва. Краще коефіцієнт, бо R у різних програмах різний.</translation>
    </message>
    <message>
        <source>Projection height</source>
        <translation>Висота поверхні віднесення</translation>
    </message>
    <message>
        <source>The project&apos;s datum shift for the layer&apos;s CRS does not hold for the new CRS, so through WGS 84 they are {error} apart. Choose the same shift for it in Project Properties &gt; Transformations.</source>
        <translation>Перехід між датумами, заданий у проєкті для СК шару, не діє для нової СК, тож через WGS 84 вони розходяться на {error}. Виберіть для неї той самий перехід: Властивості проєкту &gt; Transformations.</translation>
    </message>
    <message>
        <source>The grid is of epoch {epoch:g}, which WKT cannot hold. Set it wherever you use the CRS.</source>
        <translation>Епоха проєкції — {epoch:g}, а WKT не може її зберегти. Задавайте її всюди, де використовуєте цю СК.</translation>
    </message>
    <message>
        <source>The height jumps by {size:.0f} m, from {before:.0f} to {after:.0f} m, at {place}. {cause} The grid is fitted to this jump. Correct the heights there; if the slope is real, add vertices along it.</source>
        <translation>Висота стрибає на {size:.0f} м, з {before:.0f} до {after:.0f} м, у місці {place}. {cause} Проєкцію підібрано з урахуванням цього стрибка. Виправте там висоти; якщо ухил справжній, додайте вздовж нього вершини.</translation>
    </message>
    <message>
        <source>The heights jump at {count} places. Only the largest jumps are named.</source>
        <translation>Місць зі стрибками висот: {count}. Названо лише найбільші стрибки.</translation>
    </message>
    <message>
        <source>{x:.10g}, {y:.10g} (feature {id})</source>
        <translation>{x:.10g}, {y:.10g} (об&apos;єкт {id})</translation>
    </message>
    <message>
        <source>A height of 0 usually stands for a missing one.</source>
        <translation>Висота 0 зазвичай означає, що висоти немає.</translation>
    </message>
    <message>
        <source>One side may be in feet, and the other in metres.</source>
        <translation>Можливо, з одного боку фути, а з другого — метри.</translation>
    </message>
    <message>
        <source>Likely causes are a mistyped height, parts from different sources, or the ground&apos;s height at a tunnel or bridge.</source>
        <translation>Імовірні причини: помилка у введеній висоті, частини з різних джерел або висота поверхні землі біля тунелю чи мосту.</translation>
    </message>
    <message>
        <source>Trying other settings…</source>
        <translation>Випробування інших налаштувань…</translation>
    </message>
    <message>
        <source>No other setting that was tried holds the limit.</source>
        <translation>Жодне з інших випробуваних налаштувань не забезпечує допуску.</translation>
    </message>
    <message>
        <source>For a line, &quot;Split alignment into zones&quot; makes several grids instead of one.</source>
        <translation>Для лінії інструмент «Поділити трасу на зони» створює кілька проєкцій замість однієї.</translation>
    </message>
    <message>
        <source>Local grid</source>
        <translation>Місцева СК</translation>
    </message>
    <message>
        <source>{first} to {last}</source>
        <translation>від {first} до {last}</translation>
    </message>
    <message>
        <source>The transverse Mercator grid that the local one is derived from and compared with. Empty: the layer&apos;s CRS if it is one, else the site&apos;s UTM zone on the layer&apos;s datum.</source>
        <translation>Поперечна проєкція Меркатора, з якої виводиться місцева СК і з якою її порівнюють. Порожньо: СК шару, якщо вона є такою, інакше зона UTM території на датумі шару.</translation>
    </message>
    <message>
        <source>Empty: for the strip, the round grid and the polynomial, the base grid&apos;s coordinate modulo 100 km; for the others, what follows from a round false origin.</source>
        <translation>Порожньо: для смугової, кругової та поліноміальної — координата базової проєкції за модулем 100 км; для інших — те, що випливає з круглих зміщень початку координат.</translation>
    </message>
    <message>
        <source>The bearing of the local north axis, clockwise from the base grid&apos;s north.</source>
        <translation>Напрямок місцевої північної осі, за годинниковою стрілкою від півночі базової проєкції.</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Центр</translation>
    </message>
    <message>
        <source>The point that the grid is pinned to. Empty: a round coordinate in the site&apos;s middle.</source>
        <translation>Точка, у якій закріплено проєкцію. Порожньо: круглі координати посередині території.</translation>
    </message>
    <message>
        <source>Local easting of the centre (m)</source>
        <translation>Місцева ордината центра (м)</translation>
    </message>
    <message>
        <source>Local northing of the centre (m)</source>
        <translation>Місцева абсциса центра (м)</translation>
    </message>
    <message>
        <source>Local minimal-distortion grid</source>
        <translation>Місцева СК з найменшим спотворенням</translation>
    </message>
    <message>
        <source>Designs a site grid whose distances match those on the ground, and gives it as a CRS.</source>
        <translation>Розробляє місцеву проєкцію, відстані в якій збігаються з відстанями на місцевості, і подає її як СК.</translation>
    </message>
    <message>
        <source>The input is the site: points, an alignment or an area. Give its heights: every 64 m changes lengths by 10 ppm (mm/km). The report shows what each shape reaches, so one run tells you which to choose.</source>
        <translation>Вхідні дані — територія робіт: точки, траса або площа. Задайте її висоти: кожні 64 м змінюють довжини на 10 ppm (мм/км). Звіт показує, чого досягає кожен вид проєкції, тож один запуск підкаже, який вибрати.</translation>
    </message>
    <message>
        <source>The strip suits a north-south site, and the round grid a compact one. The best Gauss-Krüger has its own central meridian and projection height. The best standard projection can be typed into any GNSS controller. The fitted polynomial also follows the slope of the terrain, and the corridor the ups and downs of a whole railway.</source>
        <translation>Смугова проєкція підходить для території, витягнутої з півночі на південь, а кругова — для компактної. Найкраща проєкція Гаусса — Крюгера має власні осьовий меридіан і висоту поверхні віднесення. Найкращу стандартну проєкцію можна ввести в будь-який GNSS-контролер. Підібраний поліном враховує ще й ухил місцевості, а коридор — підйоми та спуски цілої залізниці.</translation>
    </message>
    <message>
        <source>To put later surveys on the same grid, reproject them to the saved CRS. Running this tool on other features designs another grid.</source>
        <translation>Щоб перевести пізніші знімання в ту саму систему, перепроєктуйте їх у збережену СК. Запуск цього інструмента для інших об&apos;єктів створить іншу проєкцію.</translation>
    </message>
    <message>
        <source>A worse distortion gives a warning. Usual limits: 25 for city and road surveys, 20 for low-distortion projections, 10 for high-speed rail.</source>
        <translation>Більше спотворення спричиняє попередження. Звичайні допуски: 25 для міських і дорожніх знімань, 20 для проєкцій із малим спотворенням, 10 для високошвидкісних залізниць.</translation>
    </message>
    <message>
        <source>The first two are pinned to a centre; the others are fitted to the site.</source>
        <translation>Перші дві закріплено в центрі; інші підбираються під територію.</translation>
    </message>
    <message>
        <source>Smallest worst distortion</source>
        <translation>Мінімум найбільшого спотворення</translation>
    </message>
    <message>
        <source>Least squares: smallest RMS</source>
        <translation>Найменші квадрати: мінімум СКП</translation>
    </message>
    <message>
        <source>On rough ground one peak sets the worst distortion; least squares serves most of the site better.</source>
        <translation>На пересіченій місцевості найбільше спотворення визначає одна вершина; для більшої частини території кращий метод найменших квадратів.</translation>
    </message>
    <message>
        <source>How much each feature counts in least squares and in the RMS, times its length or area. A weight of 0 leaves it out of either fit.</source>
        <translation>Вага кожного об&apos;єкта в методі найменших квадратів і в СКП, що множиться на його довжину або площу. Вага 0 виключає його з обох способів підбору.</translation>
    </message>
    <message>
        <source>For the corridor grid: how far either side of the line it must hold, with twice the track&apos;s distortion.</source>
        <translation>Для коридорної проєкції: на якій відстані з кожного боку лінії вона має бути придатною, з удвічі більшим спотворенням, ніж на осі.</translation>
    </message>
    <message>
        <source>The grid&apos;s definition as WKT, for colleagues and other programs.</source>
        <translation>Визначення проєкції у WKT, для колег та інших програм.</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Територія</translation>
    </message>
    <message>
        <source>Points, lines or polygons that cover the site.</source>
        <translation>Точки, лінії або полігони, що покривають територію.</translation>
    </message>
    <message>
        <source>Kind of grid</source>
        <translation>Вид проєкції</translation>
    </message>
    <message>
        <source>Aim of the fit</source>
        <translation>Мета підбору</translation>
    </message>
    <message>
        <source>Largest allowed distortion (ppm = mm/km)</source>
        <translation>Допустиме спотворення (ppm = мм/км)</translation>
    </message>
    <message>
        <source>Name of the grid</source>
        <translation>Назва проєкції</translation>
    </message>
    <message>
        <source>The name that its CRS gets.</source>
        <translation>Назва, яку отримає її СК.</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Ваги</translation>
    </message>
    <message>
        <source>Corridor either side (m)</source>
        <translation>Коридор з кожного боку (м)</translation>
    </message>
    <message>
        <source>With local coordinates</source>
        <translation>З місцевими координатами</translation>
    </message>
    <message>
        <source>Pass or fail, a map of the distortion, and the grid&apos;s definition, in one file.</source>
        <translation>Висновок, карта спотворень і визначення проєкції в одному файлі.</translation>
    </message>
    <message>
        <source>CRS file</source>
        <translation>Файл СК</translation>
    </message>
    <message>
        <source>The grid&apos;s CRS, as WKT</source>
        <translation>СК проєкції у WKT</translation>
    </message>
    <message>
        <source>Worst distortion (ppm)</source>
        <translation>Найбільше спотворення (ppm)</translation>
    </message>
    <message>
        <source>RMS of the distortion (ppm)</source>
        <translation>СКП спотворення (ppm)</translation>
    </message>
    <message>
        <source>Share of the site within the limit (0 to 1)</source>
        <translation>Частка території в допуску (від 0 до 1)</translation>
    </message>
    <message>
        <source>Local northing (m)</source>
        <translation>Місцева абсциса (м)</translation>
    </message>
    <message>
        <source>Local easting (m)</source>
        <translation>Місцева ордината (м)</translation>
    </message>
    <message>
        <source>Distortion (mm/km)</source>
        <translation>Спотворення (мм/км)</translation>
    </message>
    <message>
        <source>Worst distortion on the feature (mm/km)</source>
        <translation>Найбільше спотворення на об&apos;єкті (мм/км)</translation>
    </message>
    <message>
        <source>A Gauss-Krüger grid cannot be turned. Set {parameter} to 0, or choose another shape.</source>
        <translation>Проєкцію Гаусса — Крюгера не можна повернути. Задайте для {parameter} значення 0 або виберіть інший вид проєкції.</translation>
    </message>
    <message>
        <source>{parameter} is not used: this kind of grid is not fitted.</source>
        <translation>{parameter} не використовується: цей вид проєкції не підбирається.</translation>
    </message>
    <message>
        <source>A corridor is checked at these points only, not between them. &quot;Points to path&quot; makes a line.</source>
        <translation>Коридор перевіряється лише в цих точках, а не між ними. Лінію створює інструмент «Вказують на шлях» (Points to path).</translation>
    </message>
    <message>
        <source>Some versions of QGIS show ? for the letters of a CRS&apos;s name that are not ASCII.</source>
        <translation>Деякі версії QGIS показують ? замість літер назви СК, що не належать до ASCII.</translation>
    </message>
    <message>
        <source>{parameter}: a .prj file cannot hold all of this CRS, so QGIS may place its data {error} off. Prefer a .wkt file.</source>
        <translation>{parameter}: файл .prj не вміщує цю СК повністю, тож QGIS може розмістити її дані зі зміщенням {error}. Краще використати файл .wkt.</translation>
    </message>
    <message>
        <source>{parameter} is on another datum than the layer. The local grid will be on {datum}.</source>
        <translation>{parameter} має інший датум, ніж шар. Місцева СК буде на датумі {datum}.</translation>
    </message>
    <message>
        <source>{parameter} may be 100 km at most.</source>
        <translation>{parameter}: щонайбільше 100 км.</translation>
    </message>
    <message>
        <source>The site is too far from the central meridian of {grid}. Choose a nearer {parameter}.</source>
        <translation>Територія надто далеко від осьового меридіана проєкції {grid}. Виберіть у {parameter} ближчу.</translation>
    </message>
    <message>
        <source>{parameter} is far from the site. Give it as easting,northing with its CRS, or pick it on the map.</source>
        <translation>{parameter} лежить далеко від території. Задайте точку як «ордината,абсциса» разом із СК або вкажіть її на карті.</translation>
    </message>
    <message>
        <source>Local easting (km)</source>
        <translation>Місцева ордината (км)</translation>
    </message>
    <message>
        <source>Local northing (km)</source>
        <translation>Місцева абсциса (км)</translation>
    </message>
    <message>
        <source>Map of the distortion</source>
        <translation>Карта спотворень</translation>
    </message>
    <message>
        <source>Before: {grid}</source>
        <translation>До: {grid}</translation>
    </message>
    <message>
        <source>After: this grid</source>
        <translation>Після: ця проєкція</translation>
    </message>
    <message>
        <source>Within the limit</source>
        <translation>У межах допуску</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>До й після</translation>
    </message>
    <message>
        <source>Design of a local grid</source>
        <translation>Розроблення місцевої СК</translation>
    </message>
    <message>
        <source>Enter these positions, on the grid&apos;s datum and from Greenwich, to prove a controller&apos;s set-up.</source>
        <translation>Введіть ці координати (на датумі проєкції, від Гринвіча), щоб перевірити налаштування контролера.</translation>
    </message>
    <message>
        <source>Past the limit</source>
        <translation>Поза допуском</translation>
    </message>
    <message>
        <source>Beside the line</source>
        <translation>Обабіч лінії</translation>
    </message>
    <message>
        <source>What each kind of grid reaches</source>
        <translation>Чого досягає кожен вид проєкції</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Визначення</translation>
    </message>
    <message>
        <source>Check points</source>
        <translation>Контрольні пункти</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Мінімум</translation>
    </message>
    <message>
        <source>Greatest</source>
        <translation>Максимум</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>Найгірше</translation>
    </message>
    <message>
        <source>Mean (ppm)</source>
        <translation>Середнє (ppm)</translation>
    </message>
    <message>
        <source>RMS (ppm)</source>
        <translation>СКП (ppm)</translation>
    </message>
    <message>
        <source>Distortion is how much longer a distance is in the grid than level on the ground. It was computed at {count} points, with ellipsoidal heights from {lowest:.0f} to {highest:.0f} m.</source>
        <translation>Спотворення показує, наскільки відстань у проєкції довша за горизонтальну відстань на місцевості. Його обчислено в точках (їх {count}) з геодезичними висотами від {lowest:.0f} до {highest:.0f} м.</translation>
    </message>
    <message>
        <source>Along the line</source>
        <translation>Уздовж лінії</translation>
    </message>
    <message>
        <source>The same grid as a standard projection</source>
        <translation>Та сама СК як стандартна проєкція</translation>
    </message>
    <message>
        <source>To put a later survey on this grid, paste the WKT below into Settings &gt; Custom Projections in QGIS and reproject to it. At the site, that gives this grid&apos;s coordinates within {error}.</source>
        <translation>Щоб перевести пізніше знімання в цю систему, вставте наведений нижче WKT у QGIS у Налаштування &gt; Власна проєкція й перепроєктуйте дані в неї. На території робіт це дає координати цієї системи з точністю {error}.</translation>
    </message>
    <message>
        <source>The grid as a CRS</source>
        <translation>Проєкція як СК</translation>
    </message>
    <message>
        <source>(not turned)</source>
        <translation>(без повороту)</translation>
    </message>
    <message>
        <source>From km</source>
        <translation>Від км</translation>
    </message>
    <message>
        <source>To km</source>
        <translation>До км</translation>
    </message>
    <message>
        <source>The worst {shown} of {count}.</source>
        <translation>Найгірші: {shown} із {count}.</translation>
    </message>
    <message>
        <source>The site was checked at every vertex, and about every {step:.0f} m along lines and inside polygons.</source>
        <translation>Територію перевірено в кожній вершині, а також приблизно через кожні {step:.0f} м уздовж ліній і всередині полігонів.</translation>
    </message>
    <message>
        <source>The weight is empty, negative or no number, so the feature was checked but not fitted to.</source>
        <translation>Вага порожня, від&apos;ємна або не є числом, тому об&apos;єкт перевірено, але в підборі не враховано.</translation>
    </message>
    <message>
        <source>Wholly or partly left out of the design, for want of a height or a valid position. The distortion there is unknown. Complete the heights, or give one height for all.</source>
        <translation>Повністю або частково не враховано, бо бракує висоти чи коректного положення. Спотворення там невідоме. Доповніть висоти або задайте одну висоту для всіх.</translation>
    </message>
    <message>
        <source>{name} (id {id})</source>
        <translation>{name} (ідентифікатор {id})</translation>
    </message>
    <message>
        <source>Strip (Kristensen)</source>
        <translation>Смугова (Крістенсен)</translation>
    </message>
    <message>
        <source>Round (Kristensen)</source>
        <translation>Кругова (Крістенсен)</translation>
    </message>
    <message>
        <source>Best Gauss-Krüger: own meridian and projection height</source>
        <translation>Найкраща ГК: власні меридіан і висота</translation>
    </message>
    <message>
        <source>Best standard projection</source>
        <translation>Найкраща стандартна проєкція</translation>
    </message>
    <message>
        <source>Fitted polynomial</source>
        <translation>Підібраний поліном</translation>
    </message>
    <message>
        <source>Corridor: one grid for a whole line</source>
        <translation>Коридор: одна проєкція на всю лінію</translation>
    </message>
    <message>
        <source>The worst distortion on the site is {worst} ppm (mm/km), within the limit of {limit:g}.</source>
        <translation>Найбільше спотворення на території — {worst} ppm (мм/км), у межах допуску {limit:g}.</translation>
    </message>
    <message>
        <source>The worst distortion on the site is {worst} ppm (mm/km), which exceeds the limit of {limit:g}.</source>
        <translation>Найбільше спотворення на території — {worst} ppm (мм/км), що перевищує допуск {limit:g}.</translation>
    </message>
    <message>
        <source>The places past the limit have the weight 0.</source>
        <translation>Місця поза допуском мають вагу 0.</translation>
    </message>
    <message>
        <source>The site is too large or too steep for this grid.</source>
        <translation>Територія завелика або надто крута для цієї проєкції.</translation>
    </message>
    <message>
        <source>The RMS is {rms:.2f} ppm, and {share:g} % of the site is within the limit.</source>
        <translation>СКП становить {rms:.2f} ppm, у межах допуску — {share:g} % території.</translation>
    </message>
    <message>
        <source>Part of the site has no height or no position, and could not be checked.</source>
        <translation>Частина території не має висоти або положення, і її не вдалося перевірити.</translation>
    </message>
    <message>
        <source>But the input is in doubt: see the warnings.</source>
        <translation>Проте вхідні дані сумнівні: див. попередження.</translation>
    </message>
    <message>
        <source>The grid could not be made a CRS.</source>
        <translation>Не вдалося подати проєкцію як СК.</translation>
    </message>
    <message>
        <source>unusable</source>
        <translation>непридатна</translation>
    </message>
    <message>
        <source>Beside the line, at the track&apos;s height, the worst distortion is: {steps}. Do not use the grid far from it.</source>
        <translation>Обабіч лінії, на висоті траси, найбільше спотворення таке: {steps}. Не використовуйте проєкцію далеко від лінії.</translation>
    </message>
    <message>
        <source>Its CRS works to at least {distance} from the line. Far from it, the CRS gives no coordinates.</source>
        <translation>Її СК працює щонайменше до {distance} від лінії. Далеко від лінії СК не дає координат.</translation>
    </message>
    <message>
        <source>No CRS is handed over: with the best one QGIS is {error} from the fields. Trust the fields.</source>
        <translation>СК не видано: навіть із найкращою результат QGIS відхиляється від полів на {error}. Довіряйте полям.</translation>
    </message>
    <message>
        <source>No standard projection is within 1 mm of this grid, so its CRS is a PROJ pipeline. It works in QGIS and in a GeoPackage, but not in a shapefile, in CAD or in a GNSS controller. For those choose &quot;Best standard projection&quot;.</source>
        <translation>Жодна стандартна проєкція не збігається з цією до 1 мм, тому її СК — конвеєр PROJ. Вона працює в QGIS і GeoPackage, але не в шейп-файлі, САПР чи GNSS-контролері. Для них виберіть «Найкраща стандартна проєкція».</translation>
    </message>
    <message>
        <source>To follow the slope, this grid has its central line far from the site, and a projection height of {height:.0f} m. Few offices would accept that. The plain alternative, a centred Gauss-Krüger grid on the meridian {meridian:.10g}° with a projection height of {plain:g} m (scale factor {scale:.10g}), holds {worst:.1f} ppm.</source>
        <translation>Щоб урахувати ухил, центральну лінію цієї проєкції винесено далеко за територію, а висота поверхні віднесення становить {height:.0f} м. Мало яка установа це прийме. Проста альтернатива — центрована проєкція Гаусса — Крюгера з меридіаном {meridian:.10g}° і висотою поверхні віднесення {plain:g} м (масштабний коефіцієнт {scale:.10g}) — забезпечує {worst:.1f} ppm.</translation>
    </message>
    <message>
        <source>&quot;Local easting of the centre&quot; (ORIGIN_EAST)</source>
        <translation>«Місцева ордината центра» (ORIGIN_EAST)</translation>
    </message>
    <message>
        <source>&quot;Local northing of the centre&quot; (ORIGIN_NORTH)</source>
        <translation>«Місцева абсциса центра» (ORIGIN_NORTH)</translation>
    </message>
    <message>
        <source>The grid has negative coordinates on the site, which many instruments refuse. Set {parameters} large enough.</source>
        <translation>На території є від&apos;ємні координати, яких багато приладів не приймає. Задайте достатньо великі значення: {parameters}.</translation>
    </message>
    <message>
        <source>At the corridor&apos;s edge the distortion is {worst} ppm, over twice the limit.</source>
        <translation>На краю коридору спотворення становить {worst} ppm — більш ніж удвічі понад допуск.</translation>
    </message>
    <message>
        <source>There is no line: it needs two points or more.</source>
        <translation>Лінії немає: для неї потрібні щонайменше дві точки.</translation>
    </message>
    <message>
        <source>The line has more than {limit} vertices. Simplify it first.</source>
        <translation>Кількість вершин лінії перевищує {limit}. Спершу спростіть її.</translation>
    </message>
    <message>
        <source>The line is over 6000 km long. Check the layer&apos;s CRS and the points&apos; order, or divide it.</source>
        <translation>Лінія довша за 6000 км. Перевірте СК шару й порядок точок або розділіть її.</translation>
    </message>
    <message>
        <source>Heights are missing from km {first:.2f} to {last:.2f}, at least in places. Complete them.</source>
        <translation>Від км {first:.2f} до {last:.2f} бракує висот, принаймні подекуди. Доповніть їх.</translation>
    </message>
    <message>
        <source>&quot;Local minimal-distortion grid&quot; shows how near one grid comes, and where it fails.</source>
        <translation>Інструмент «Місцева СК з найменшим спотворенням» покаже, чого досягає одна проєкція і де її не досить.</translation>
    </message>
    <message>
        <source>Split alignment into zones</source>
        <translation>Поділити трасу на зони</translation>
    </message>
    <message>
        <source>Cuts a railway or road into the fewest zones that each hold a limit of distortion.</source>
        <translation>Ділить залізницю чи дорогу на найменшу кількість зон, у кожній з яких спотворення не виходить за допуск.</translation>
    </message>
    <message>
        <source>Each zone gets its own central meridian and projection height, or its own standard projection, as a CRS. Give the track&apos;s heights. The line may be in several pieces, drawn in any direction, but must have no branch or gap.</source>
        <translation>Кожна зона отримує як СК власні осьовий меридіан і висоту поверхні віднесення або власну стандартну проєкцію. Задайте висоти траси. Лінія може складатися з кількох частин, накреслених у будь-якому напрямку, але без розгалужень і розривів.</translation>
    </message>
    <message>
        <source>For one seamless grid instead, use the corridor of &quot;Local minimal-distortion grid&quot;.</source>
        <translation>Щоб мати натомість одну безшовну проєкцію, виберіть коридор в інструменті «Місцева СК з найменшим спотворенням».</translation>
    </message>
    <message>
        <source>Gauss-Krüger: own meridian and projection height</source>
        <translation>Гаусса — Крюгера: власні меридіан і висота</translation>
    </message>
    <message>
        <source>Standard projections need about half as many zones, but not every office takes them.</source>
        <translation>Стандартним проєкціям потрібно приблизно вдвічі менше зон, але не кожна установа їх приймає.</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>Траса</translation>
    </message>
    <message>
        <source>Lines, or points in their order along the route.</source>
        <translation>Лінії або точки в порядку їх розташування вздовж траси.</translation>
    </message>
    <message>
        <source>High-speed rail allows 10, and roads 25.</source>
        <translation>Для високошвидкісних залізниць допускається 10, для автодоріг — 25.</translation>
    </message>
    <message>
        <source>Kind of zone</source>
        <translation>Вид зони</translation>
    </message>
    <message>
        <source>Overlap (m)</source>
        <translation>Перекриття (м)</translation>
    </message>
    <message>
        <source>The length that neighbouring zones share. Both hold the limit there.</source>
        <translation>Довжина, спільна для сусідніх зон. Там допуск забезпечують обидві.</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Зони</translation>
    </message>
    <message>
        <source>A line for each zone, with its chainage and its CRS.</source>
        <translation>Лінія для кожної зони, з її пікетажем і СК.</translation>
    </message>
    <message>
        <source>The zones, their distortion and definitions, and tie points in both neighbours.</source>
        <translation>Зони, їхні спотворення й визначення, а також зв&apos;язкові точки в обох сусідніх зонах.</translation>
    </message>
    <message>
        <source>Number of zones</source>
        <translation>Кількість зон</translation>
    </message>
    <message>
        <source>{parameter} must hold lines, or points in their order.</source>
        <translation>{parameter} має містити лінії або впорядковані точки.</translation>
    </message>
    <message>
        <source>{parameter} cannot be negative.</source>
        <translation>{parameter}: значення не може бути від&apos;ємним.</translation>
    </message>
    <message>
        <source>No heights were given, so the zones hold the limit at height 0 only. Give the track&apos;s heights.</source>
        <translation>Висот не задано, тож зони забезпечують допуск лише на висоті 0. Задайте висоти траси.</translation>
    </message>
    <message>
        <source>The line turns back on itself at km {km:.2f}. Check for a duplicate, or the points&apos; order.</source>
        <translation>На км {km:.2f} лінія повертає назад по собі. Перевірте, чи немає дубліката, і порядок точок.</translation>
    </message>
    <message>
        <source>To follow the slope, zone {number} has its central line far aside, and a projection height of {height:.0f} m. Few offices would accept that.</source>
        <translation>Щоб урахувати ухил, центральну лінію зони {number} винесено далеко вбік, а висота поверхні віднесення становить {height:.0f} м. Мало яка установа це прийме.</translation>
    </message>
    <message>
        <source>Zone {number}, km {start:g} to {end:g}</source>
        <translation>Зона {number}, від км {start:g} до {end:g}</translation>
    </message>
    <message>
        <source>{name} has no CRS: QGIS is {error} from it. Use the parameters in the report.</source>
        <translation>{name} не має СК: результат QGIS відхиляється на {error}. Використайте параметри зі звіту.</translation>
    </message>
    <message>
        <source>Projection height (m)</source>
        <translation>Висота поверхні віднесення (м)</translation>
    </message>
    <message>
        <source>This format&apos;s fields are too short for a CRS, so crs_wkt is empty. Write a GeoPackage, or see the report.</source>
        <translation>Поля цього формату закороткі для СК, тому crs_wkt порожнє. Запишіть у GeoPackage або див. звіт.</translation>
    </message>
    <message>
        <source>even zones</source>
        <translation>парні зони</translation>
    </message>
    <message>
        <source>odd zones</source>
        <translation>непарні зони</translation>
    </message>
    <message>
        <source>{count} zone(s) along {km:.1f} km. The worst distortion is {worst} ppm (mm/km), with a limit of {limit:g}.</source>
        <translation>Зон: {count}, уздовж {km:.1f} км. Найбільше спотворення — {worst} ppm (мм/км) за допуску {limit:g}.</translation>
    </message>
    <message>
        <source>The same points on the line in both neighbouring zones. Stake them out in each, to check the change of zone.</source>
        <translation>Ті самі точки лінії в обох сусідніх зонах. Винесіть їх у натуру в кожній зоні, щоб перевірити перехід між зонами.</translation>
    </message>
    <message>
        <source>Zones of an alignment</source>
        <translation>Зони траси</translation>
    </message>
    <message>
        <source>Longitudes count from Greenwich.</source>
        <translation>Довготи відлічуються від Гринвіча.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Карта</translation>
    </message>
    <message>
        <source>Tie points</source>
        <translation>Зв&apos;язкові точки</translation>
    </message>
    <message>
        <source>These heights stand far apart from all the others, and pull the grid towards them: {points}. Check them.</source>
        <translation>Ці висоти різко відрізняються від усіх інших і зміщують проєкцію до себе: {points}. Перевірте їх.</translation>
    </message>
    <message>
        <source>This was tried, and holds the limit: {settings}.</source>
        <translation>Випробуваний варіант, що забезпечує допуск: {settings}.</translation>
    </message>
    <message>
        <source>If the job allows a higher limit, this one is met: {setting}.</source>
        <translation>Якщо робота дозволяє більший допуск, досяжним є такий: {setting}.</translation>
    </message>
    <message>
        <source>Apply transformation</source>
        <translation>Застосувати перетворення</translation>
    </message>
    <message>
        <source>Takes a layer, or a table of coordinates, through a transformation file.</source>
        <translation>Перетворює шар або таблицю координат за файлом перетворення.</translation>
    </message>
    <message>
        <source>Every vertex is moved; curves, M values and attributes stay. Z changes only if the transformation has heights. A layer in another CRS on the source&apos;s datum is reprojected first, and one on another datum is refused. Features well outside the common points get a warning.</source>
        <translation>Переміщується кожна вершина; криві, значення M і атрибути зберігаються. Z змінюється, лише якщо перетворення містить висоти. Шар в іншій СК на датумі вихідної системи спершу перепроєктовується, а шар на іншому датумі відхиляється. Для об&apos;єктів далеко за межами спільних пунктів буде попередження.</translation>
    </message>
    <message>
        <source>With coordinate fields the geometry stays, and new_north, new_east and new_height are added.</source>
        <translation>Якщо задано поля координат, геометрія не змінюється, а додаються new_north, new_east і new_height.</translation>
    </message>
    <message>
        <source>In the system that the transformation starts from. Empty: the geometries are transformed.</source>
        <translation>У системі, з якої починається перетворення. Порожньо: перетворюються геометрії.</translation>
    </message>
    <message>
        <source>Points get new_north, new_east and new_height. Their old fields stay as they were.</source>
        <translation>Точки отримують new_north, new_east і new_height. Їхні старі поля не змінюються.</translation>
    </message>
    <message>
        <source>Any vector layer or table.</source>
        <translation>Будь-який векторний шар або таблиця.</translation>
    </message>
    <message>
        <source>From &quot;Fit transformation&quot;, &quot;Seven parameters&quot; or &quot;Four parameters&quot;.</source>
        <translation>З інструмента «Підібрати перетворення», «Сім параметрів» або «Чотири параметри».</translation>
    </message>
    <message>
        <source>Backwards, from target to source</source>
        <translation>Зворотно, з цільової системи у вихідну</translation>
    </message>
    <message>
        <source>The exact inverse of the transformation.</source>
        <translation>Точне обернене перетворення.</translation>
    </message>
    <message>
        <source>With coordinate fields: each row&apos;s height, or its geocentric Z.</source>
        <translation>Разом із полями координат: висота кожного рядка або його геоцентрична Z.</translation>
    </message>
    <message>
        <source>Add the new coordinates as fields</source>
        <translation>Додати нові координати як поля</translation>
    </message>
    <message>
        <source>Transformed</source>
        <translation>Перетворено</translation>
    </message>
    <message>
        <source>The features in the target system.</source>
        <translation>Об&apos;єкти в цільовій системі.</translation>
    </message>
    <message>
        <source>{parameter} goes with the northing and easting fields. For geometries, leave it empty: Z is used.</source>
        <translation>{parameter} задається разом із полями абсциси й ординати. Для геометрій залиште порожнім: використовується Z.</translation>
    </message>
    <message>
        <source>The northing or easting is empty, or not a number, so no result.</source>
        <translation>Абсциса або ордината порожня чи не є числом, тож результату немає.</translation>
    </message>
    <message>
        <source>The layer has no Z, so the geocentric coordinates are those of points without their true heights.</source>
        <translation>Шар не має Z, тому геоцентричні координати обчислено для точок без їхніх справжніх висот.</translation>
    </message>
    <message>
        <source>The transformation changes heights, but the layer has no Z, and its field height stays as it was. To transform that field, first make it the Z with &quot;Set Z value&quot;.</source>
        <translation>Перетворення змінює висоти, але шар не має Z, а його поле height залишилося без змін. Щоб перетворити це поле, спершу зробіть його координатою Z інструментом «Встановити значення Z».</translation>
    </message>
    <message>
        <source>The coordinates are impossible in the layer&apos;s CRS, so no result. Check the CRS and the axes.</source>
        <translation>Такі координати неможливі в СК шару, тож результату немає. Перевірте СК й осі.</translation>
    </message>
    <message>
        <source>Z is 0 throughout, as in a drawing without heights, but it was transformed like a true height. Do not use these heights; or remove them first, with &quot;Drop M/Z values&quot;.</source>
        <translation>Z усюди дорівнює 0, як у кресленні без висот, але його перетворено як справжню висоту. Не використовуйте ці висоти або спершу приберіть їх інструментом «Вилучити значення M/Z».</translation>
    </message>
    <message>
        <source>This transformation does not keep circles round, but arcs stay arcs: between their vertices they are over 1 mm off. First turn them into lines, with &quot;Segmentize by maximum distance&quot;.</source>
        <translation>Це перетворення не зберігає форму кіл, але дуги залишаються дугами: між вершинами їхня похибка перевищує 1 мм. Спершу перетворіть їх на ламані інструментом «Segmentize by maximum distance».</translation>
    </message>
    <message>
        <source>New height</source>
        <translation>Нова висота</translation>
    </message>
    <message>
        <source>Transformation as a CRS</source>
        <translation>Перетворення як СК</translation>
    </message>
    <message>
        <source>Makes a CRS for the old coordinates, with which QGIS transforms them on the fly.</source>
        <translation>Створює для старих координат СК, з якою QGIS перетворює їх на льоту.</translation>
    </message>
    <message>
        <source>Give it to old layers and rasters, and they are drawn in the right place in any project. Their files stay as they are, and so do their heights. If one side is a site system, the CRS is for that side.</source>
        <translation>Призначте її старим шарам і растрам, і в будь-якому проєкті вони будуть на своєму місці. Їхні файли й висоти не змінюються. Якщо одна із систем умовна, СК створюється для неї.</translation>
    </message>
    <message>
        <source>Spread residuals need a grid file, which goes into your QGIS profile. A colleague gets the same one by running this tool on the same transformation file.</source>
        <translation>Для розподілених нев&apos;язок потрібен файл сітки, який записується у ваш профіль QGIS. Колега отримає такий самий, запустивши цей інструмент для того самого файлу перетворення.</translation>
    </message>
    <message>
        <source>Layers to give it to</source>
        <translation>Шари, яким її призначити</translation>
    </message>
    <message>
        <source>For a transformation that was made from the new coordinates to the old ones.</source>
        <translation>Для перетворення, створеного з нових координат у старі.</translation>
    </message>
    <message>
        <source>Name of the CRS</source>
        <translation>Назва СК</translation>
    </message>
    <message>
        <source>Empty: the name of the transformation file.</source>
        <translation>Порожньо: назва файлу перетворення.</translation>
    </message>
    <message>
        <source>Layers in the old coordinates. Their CRS changes in this project only.</source>
        <translation>Шари в старих координатах. Їхня СК змінюється лише в цьому проєкті.</translation>
    </message>
    <message>
        <source>For the target&apos;s coordinates</source>
        <translation>Для координат цільової системи</translation>
    </message>
    <message>
        <source>The grid file that it needs</source>
        <translation>Потрібний для неї файл сітки</translation>
    </message>
    <message>
        <source>{file} joins {source} and {target}. A CRS needs one side that has a place on the Earth, and another that can be drawn. Use &quot;Apply transformation&quot;.</source>
        <translation>{file} пов&apos;язує системи {source} і {target}. Для СК потрібно, щоб одна система мала прив&apos;язку до Землі, а другу можна було зобразити на карті. Скористайтеся інструментом «Застосувати перетворення».</translation>
    </message>
    <message>
        <source>QGIS cannot follow this transformation to 1 mm as a CRS (it is {error} off). Use &quot;Apply transformation&quot;.</source>
        <translation>QGIS не може відтворити це перетворення як СК з точністю 1 мм (відхилення — {error}). Скористайтеся інструментом «Застосувати перетворення».</translation>
    </message>
    <message>
        <source>The CRS is for coordinates in {old}, and leads to {new}. QGIS follows the transformation to {error}.</source>
        <translation>СК призначена для координат у системі «{old}» і веде до системи «{new}». QGIS відтворює перетворення з точністю {error}.</translation>
    </message>
    <message>
        <source>It holds around the common points. QGIS cannot warn of a layer far from them.</source>
        <translation>Вона придатна навколо спільних пунктів. QGIS не може попередити про шар, далекий від них.</translation>
    </message>
    <message>
        <source>A project or a GeoPackage can store this CRS. A shapefile cannot.</source>
        <translation>Цю СК можна зберегти в проєкті або GeoPackage, але не в шейп-файлі.</translation>
    </message>
    <message>
        <source>This CRS needs the grid file {path}. Keep it. On another computer, run this tool once on the same transformation file, or copy the grid file into the folder proj of the QGIS profile.</source>
        <translation>Для цієї СК потрібен файл сітки {path}. Збережіть його. На іншому комп&apos;ютері один раз запустіть цей інструмент для того самого файлу перетворення або скопіюйте файл сітки в теку proj профілю QGIS.</translation>
    </message>
    <message>
        <source>The layer {layer} now has this CRS.</source>
        <translation>Шар {layer} тепер має цю СК.</translation>
    </message>
    <message>
        <source>{parameter}: {layer} is not in the project, and its file is never changed. Open it first.</source>
        <translation>{parameter}: шару {layer} немає в проєкті, а його файл ніколи не змінюється. Спершу відкрийте шар.</translation>
    </message>
    <message>
        <source>{parameter}: {layer} has no geometry. Leave it out.</source>
        <translation>{parameter}: шар {layer} не має геометрії. Не вибирайте його.</translation>
    </message>
    <message>
        <source>{parameter}: {layer} is in {crs}, but the new CRS is for coordinates in {old}. Leave the layer out, or first set its true CRS.</source>
        <translation>{parameter}: шар {layer} має СК {crs}, але нова СК призначена для координат у системі «{old}». Не вибирайте цей шар або спершу задайте його справжню СК.</translation>
    </message>
    <message>
        <source>{layer} had the CRS {crs}. Its coordinates are now taken to be in {old}.</source>
        <translation>Шар {layer} мав СК {crs}. Тепер його координати вважаються заданими в системі «{old}».</translation>
    </message>
    <message>
        <source>{layer} reaches well outside the common points of the transformation, where its error is unknown and can grow fast. Check the layer&apos;s coordinates, or fit again with points around it.</source>
        <translation>Шар {layer} сягає далеко за межі спільних пунктів перетворення, де його похибка невідома й може швидко зростати. Перевірте координати шару або повторіть підбір за пунктами навколо нього.</translation>
    </message>
    <message>
        <source>The spread residuals change too fast for a grid that holds 1 mm. Look for a blunder among close common points, or use &quot;Apply transformation&quot;.</source>
        <translation>Розподілені нев&apos;язки змінюються надто швидко для сітки з точністю 1 мм. Пошукайте грубу похибку серед близьких спільних пунктів або скористайтеся інструментом «Застосувати перетворення».</translation>
    </message>
    <message>
        <source>The geoid grid &quot;{name}&quot; changes the heights by {least:+.3f} to {most:+.3f} m.</source>
        <translation>Сітка геоїда «{name}» змінює висоти на величину від {least:+.3f} до {most:+.3f} м.</translation>
    </message>
    <message>
        <source>The layer has no CRS on the Earth, so its place in the geoid grid is not known. Set its CRS; or, for a site system, first take it to a grid with &quot;Apply transformation&quot;.</source>
        <translation>Шар не має СК, прив&apos;язаної до Землі, тож його місце в сітці геоїда невідоме. Задайте його СК; а умовну систему спершу переведіть у проєкцію інструментом «Застосувати перетворення».</translation>
    </message>
    <message>
        <source>The layer is geocentric, so its Z is not a height. First take it to a geographic or projected CRS, with &quot;Seven parameters&quot; and &quot;Apply transformation&quot;.</source>
        <translation>Шар геоцентричний, тож його Z не є висотою. Спершу переведіть його в географічну або проєкційну СК інструментами «Сім параметрів» і «Застосувати перетворення».</translation>
    </message>
    <message>
        <source>Convert heights with a geoid</source>
        <translation>Перерахувати висоти за геоїдом</translation>
    </message>
    <message>
        <source>Turns the ellipsoidal heights of GNSS into levelled heights, or back, with a geoid grid.</source>
        <translation>Переводить геодезичні висоти GNSS у нормальні або навпаки за сіткою геоїда.</translation>
    </message>
    <message>
        <source>The Z of every vertex is converted; positions, curves, M values and attributes stay. A feature that is not wholly inside the grid loses its heights, and gets a warning.</source>
        <translation>Перераховується Z кожної вершини; планове положення, криві, значення M і атрибути зберігаються. Об&apos;єкт, що не лежить повністю в межах сітки, втрачає висоти й отримує попередження.</translation>
    </message>
    <message>
        <source>With a height field the geometry stays, and the field new_height is added.</source>
        <translation>Якщо задано поле висоти, геометрія не змінюється, а додається поле new_height.</translation>
    </message>
    <message>
        <source>The plugin has no grid of its own. Get your country&apos;s from its mapping agency, or from cdn.proj.org.</source>
        <translation>Плагін не має власної сітки. Отримайте сітку своєї країни в її картографо-геодезичній службі або на cdn.proj.org.</translation>
    </message>
    <message>
        <source>Ellipsoidal (GNSS) to levelled</source>
        <translation>Геодезичні (GNSS) у нормальні</translation>
    </message>
    <message>
        <source>Levelled to ellipsoidal (GNSS)</source>
        <translation>Нормальні в геодезичні (GNSS)</translation>
    </message>
    <message>
        <source>Empty: Z is converted. Imported survey points without Z get one, from their field height.</source>
        <translation>Порожньо: перераховується Z. Імпортовані точки знімання без Z отримують його зі свого поля height.</translation>
    </message>
    <message>
        <source>Points, lines or polygons, with a geographic or projected CRS.</source>
        <translation>Точки, лінії або полігони з географічною чи проєкційною СК.</translation>
    </message>
    <message>
        <source>The geoid&apos;s or quasigeoid&apos;s heights above the ellipsoid: a GeoTIFF, GTX, ISG or BYN file.</source>
        <translation>Висоти геоїда або квазігеоїда над еліпсоїдом: файл GeoTIFF, GTX, ISG або BYN.</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Напрямок</translation>
    </message>
    <message>
        <source>Levelled height = ellipsoidal height - geoid height.</source>
        <translation>Нормальна висота = геодезична висота − висота геоїда.</translation>
    </message>
    <message>
        <source>Converted heights</source>
        <translation>Перераховані висоти</translation>
    </message>
    <message>
        <source>The features with their new heights.</source>
        <translation>Об&apos;єкти з новими висотами.</translation>
    </message>
    <message>
        <source>Levelled height</source>
        <translation>Нормальна висота</translation>
    </message>
    <message>
        <source>Ellipsoidal height</source>
        <translation>Геодезична висота</translation>
    </message>
    <message>
        <source>The field {field} was taken to be in this unit: {unit}. The new heights are in: {new_unit}.</source>
        <translation>Для поля {field} прийнято таку одиницю: {unit}. Одиниця нових висот: {new_unit}.</translation>
    </message>
    <message>
        <source>The field {field} is empty, not a number, or a marker such as -9999, so no result.</source>
        <translation>Поле {field} порожнє, не є числом або містить позначку на зразок -9999, тож результату немає.</translation>
    </message>
    <message>
        <source>The layer has no Z values. Choose the field with its heights in {parameter}.</source>
        <translation>Шар не має значень Z. Виберіть поле з його висотами в {parameter}.</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS names the old kind of height, so the result has another: {crs}.</source>
        <translation>У СК шару зазначено старий вид висот, тому результат має іншу СК: {crs}.</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS does not give the unit of Z, so it was taken to be that of the coordinates: {unit}. If Z is in metres, the result is wrong: first reproject the layer to a CRS in metres.</source>
        <translation>СК шару не визначає одиниці Z, тому прийнято одиницю координат: {unit}. Якщо Z у метрах, результат хибний: спершу перепроєктуйте шар у СК в метрах.</translation>
    </message>
    <message>
        <source>Z was a depth, counted downwards. In the result it is a height, counted upwards.</source>
        <translation>Z було глибиною, з відліком униз. У результаті це висота, з відліком угору.</translation>
    </message>
    <message>
        <source>The unit of Z changes with the CRS, from {unit} to {new_unit}.</source>
        <translation>Одиниця Z змінюється разом із СК: було {unit}, стало {new_unit}.</translation>
    </message>
    <message>
        <source>The new heights are in Z. The field height still has the old heights.</source>
        <translation>Нові висоти записано в Z. У полі height залишилися старі.</translation>
    </message>
    <message>
        <source>The feature keeps its shape, but all its Z values are set to {marker}, for no height.</source>
        <translation>Об&apos;єкт зберігає форму, але всім його Z надано значення {marker}, тобто «висоти немає».</translation>
    </message>
    <message>
        <source>A vertex has no height, or a marker such as -9999. Its Z is set to {marker}, for no height.</source>
        <translation>Вершина не має висоти або має позначку на зразок -9999. Її Z надано значення {marker}, тобто «висоти немає».</translation>
    </message>
    <message>
        <source>Z is 0, as in a drawing without heights, but it was converted like a true height. If it is none, do not use the result there.</source>
        <translation>Z дорівнює 0, як у кресленні без висот, але його перераховано як справжню висоту. Якщо це не висота, не використовуйте там результат.</translation>
    </message>
    <message>
        <source>The table has no geometry. Choose {north} and {east}.</source>
        <translation>Таблиця не має геометрії. Виберіть {north} і {east}.</translation>
    </message>
    <message>
        <source>The dialog lists its fields once you choose it as the target points too.</source>
        <translation>Діалог покаже її поля, щойно ви виберете її також як цільові пункти.</translation>
    </message>
    <message>
        <source>A CRS for spread residuals needs a grid file. &quot;Transformation as a CRS&quot; makes both.</source>
        <translation>СК для розподілених нев&apos;язок потребує файлу сітки. Інструмент «Перетворення як СК» створює і те, і те.</translation>
    </message>
    <message>
        <source>QGIS cannot follow this transformation to 1 mm, so the result &quot;The transformation as a CRS&quot; (CRS_WKT) is empty.</source>
        <translation>QGIS не може відтворити це перетворення з точністю 1 мм, тому результат «Перетворення як СК» (CRS_WKT) порожній.</translation>
    </message>
    <message>
        <source>The result &quot;The transformation as a CRS&quot; (CRS_WKT) is for the {side} coordinates. Assign it to such a layer, and QGIS draws it in the right place.</source>
        <translation>Результат «Перетворення як СК» (CRS_WKT) — це СК для координат, які має {side}. Призначте її такому шару, і QGIS покаже його на своєму місці.</translation>
    </message>
    <message>
        <source>target</source>
        <translation>цільова система</translation>
    </message>
    <message>
        <source>source</source>
        <translation>вихідна система</translation>
    </message>
    <message>
        <source>From {source} to {target}. {description}</source>
        <translation>Із системи «{source}» у систему «{target}». {description}</translation>
    </message>
    <message>
        <source>The transformation cannot take these coordinates, so no result. Check the CRS, the axes and the zone prefix; geocentric and spatial site coordinates also need heights.</source>
        <translation>Перетворення не може обробити ці координати, тож результату немає. Перевірте СК, осі й номер зони в ординаті; для геоцентричних і просторових умовних координат потрібні також висоти.</translation>
    </message>
    <message>
        <source>The transformation has no geoid there, so no result. It carries the geoid only around its common points: check the coordinates, or fit again with points around them.</source>
        <translation>Перетворення не має там геоїда, тож результату немає. Воно містить геоїд лише навколо своїх спільних пунктів: перевірте координати або повторіть підбір за пунктами навколо них.</translation>
    </message>
    <message>
        <source>Heights change by {change:+.3f} m at the first point.</source>
        <translation>У першій точці висоти змінюються на {change:+.3f} м.</translation>
    </message>
    <message>
        <source>Transform drawing (DXF)</source>
        <translation>Перетворити креслення (DXF)</translation>
    </message>
    <message>
        <source>Moves a CAD drawing through a transformation file, or from one CRS to another.</source>
        <translation>Переміщує креслення САПР за файлом перетворення або з однієї СК в іншу.</translation>
    </message>
    <message>
        <source>Only the geometry changes. Layers, blocks, text and extended data, such as CASS codes, stay. Arcs stay arcs; text, blocks, hatches and dimensions turn and scale with the map. Heights follow the transformation, but what lies at Z 0 stays there.</source>
        <translation>Змінюється лише геометрія. Шари, блоки, текст і розширені дані, як-от коди CASS, зберігаються. Дуги залишаються дугами; текст, блоки, штрихування й розміри повертаються та масштабуються разом із картою. Висоти змінюються згідно з перетворенням, але те, що лежить на Z 0, там і залишається.</translation>
    </message>
    <message>
        <source>The drawing&apos;s x is the easting. Coordinates and heights that are printed as text do not change. An entity that cannot be moved stays where it was, and the log names it.</source>
        <translation>Вісь x креслення — це ордината (схід). Координати й висоти, підписані текстом, не змінюються. Об&apos;єкт, який неможливо перемістити, залишається на місці, і журнал його називає.</translation>
    </message>
    <message>
        <source>A text DXF file, R12 or later. Save a DWG file as DXF first.</source>
        <translation>Текстовий файл DXF, R12 або новіший. Файл DWG спершу збережіть як DXF.</translation>
    </message>
    <message>
        <source>In place of a transformation file, for example to change the zone. It must be projected.</source>
        <translation>Замість файлу перетворення, наприклад для зміни зони. СК має бути проєкційною.</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Креслення</translation>
    </message>
    <message>
        <source>Or the drawing&apos;s CRS</source>
        <translation>Або СК креслення</translation>
    </message>
    <message>
        <source>Target CRS</source>
        <translation>Цільова СК</translation>
    </message>
    <message>
        <source>Transformed drawing</source>
        <translation>Перетворене креслення</translation>
    </message>
    <message>
        <source>A DXF file of the same version.</source>
        <translation>Файл DXF тієї самої версії.</translation>
    </message>
    <message>
        <source>Entities that were moved</source>
        <translation>Переміщені об&apos;єкти</translation>
    </message>
    <message>
        <source>{parameter} must be the name of a DXF file. This tool cannot write DWG.</source>
        <translation>{parameter}: потрібна назва файлу DXF. Цей інструмент не записує DWG.</translation>
    </message>
    <message>
        <source>Entities moved: {moved}. Not moved: {failed}. Numbers that are printed as text did not change.</source>
        <translation>Переміщено об&apos;єктів: {moved}. Не переміщено: {failed}. Числа, підписані текстом, не змінилися.</translation>
    </message>
    <message>
        <source>{crs} is in degrees or geocentric, but a drawing needs a plane on both sides. Choose a projected CRS, or make the transformation with one.</source>
        <translation>СК {crs} градусна або геоцентрична, а для креслення обидві системи мають бути плоскими. Виберіть проєкційну СК або створіть перетворення з нею.</translation>
    </message>
    <message>
        <source>{parameter} is a site system. Use a file from &quot;Fit transformation&quot; in place of two CRSs.</source>
        <translation>{parameter} — умовна система. Замість двох СК використайте файл з інструмента «Підібрати перетворення».</translation>
    </message>
    <message>
        <source>From {source} to {target}.</source>
        <translation>З {source} у {target}.</translation>
    </message>
    <message>
        <source>Give either {transformation}, or both {source_crs} and {target_crs}.</source>
        <translation>Задайте або {transformation}, або обидва параметри: {source_crs} і {target_crs}.</translation>
    </message>
    <message>
        <source>{inverse} is for a transformation file. Untick it, and exchange the two CRSs.</source>
        <translation>{inverse} стосується файлу перетворення. Зніміть позначку й поміняйте місцями дві СК.</translation>
    </message>
    <message>
        <source>The drawing lies near x {x:.0f}, y {y:.0f}, far from where it is expected in {system}.</source>
        <translation>Креслення лежить поблизу x {x:.0f}, y {y:.0f}, далеко від очікуваного місця в системі «{system}».</translation>
    </message>
    <message>
        <source>It would fit with x {easting:.0f}, so the zone prefix is missing or another. Choose a CRS, or fit a transformation, whose eastings are written as in the drawing.</source>
        <translation>Воно підійшло б за x {easting:.0f}, отже номер зони в ординаті пропущено або він інший. Виберіть СК або підберіть перетворення, де ординати записано так, як у кресленні.</translation>
    </message>
    <message>
        <source>The drawing states this unit: {stated}. That setting is often wrong, and was not used. The coordinates were taken to be in the unit of the source system: {unit}.</source>
        <translation>У кресленні зазначено одиницю: {stated}. Це налаштування часто хибне, тож його не використано. Для координат прийнято одиницю вихідної системи: {unit}.</translation>
    </message>
    <message>
        <source>It would fit with x and y exchanged. The drawing&apos;s x must be the easting.</source>
        <translation>Воно підійшло б, якби x та y поміняти місцями. Вісь x креслення має бути ординатою (схід).</translation>
    </message>
    <message>
        <source>It would fit if its unit were this: {unit}. Scale the drawing in CAD, or make the transformation with that unit for its site system.</source>
        <translation>Воно підійшло б, якби мало таку одиницю: {unit}. Змініть масштаб креслення в САПР або створіть перетворення з цією одиницею для його умовної системи.</translation>
    </message>
    <message>
        <source>Check the source system and the direction.</source>
        <translation>Перевірте вихідну систему й напрямок.</translation>
    </message>
    <message>
        <source>{parameter}: no common point is called {names}. Check the spelling, and the field of the names.</source>
        <translation>{parameter}: немає спільних пунктів із назвами {names}. Перевірте написання й поле назв.</translation>
    </message>
    <message>
        <source>Source: point name</source>
        <translation>Вихідна система: назва пункту</translation>
    </message>
    <message>
        <source>Source: northing</source>
        <translation>Вихідна система: абсциса (північ)</translation>
    </message>
    <message>
        <source>Source: easting</source>
        <translation>Вихідна система: ордината (схід)</translation>
    </message>
    <message>
        <source>Source CRS</source>
        <translation>Вихідна СК</translation>
    </message>
    <message>
        <source>Source: height</source>
        <translation>Вихідна система: висота</translation>
    </message>
    <message>
        <source>Target: northing</source>
        <translation>Цільова система: абсциса (північ)</translation>
    </message>
    <message>
        <source>Target: easting</source>
        <translation>Цільова система: ордината (схід)</translation>
    </message>
    <message>
        <source>Target: point name</source>
        <translation>Цільова система: назва пункту</translation>
    </message>
    <message>
        <source>Target: height</source>
        <translation>Цільова система: висота</translation>
    </message>
    <message>
        <source>Points of two layers are matched by name, whatever its case.</source>
        <translation>Пункти двох шарів зіставляються за назвою без урахування регістру.</translation>
    </message>
    <message>
        <source>Empty: the geometry. In a geographic CRS: degrees, from Greenwich. In a geocentric one east, north and height are X, Y and Z.</source>
        <translation>Порожньо: геометрія. У географічній СК: градуси, від Гринвіча. У геоцентричній ордината, абсциса й висота — це X, Y і Z.</translation>
    </message>
    <message>
        <source>In that side&apos;s unit. Empty: with the geometry, its Z or an imported file&apos;s heights; with fields, none.</source>
        <translation>В одиницях цієї системи. Порожньо: для геометрії — її Z або висоти імпортованого файлу; для полів — без висот.</translation>
    </message>
    <message>
        <source>Empty: the layer&apos;s CRS for a geometry, and a site system for fields.</source>
        <translation>Порожньо: СК шару для геометрії та умовна система для полів.</translation>
    </message>
    <message>
        <source>Fit transformation (site calibration)</source>
        <translation>Підібрати перетворення (калібрування)</translation>
    </message>
    <message>
        <source>Fits four or seven parameters, or another model, to points that are known in two systems.</source>
        <translation>Підбирає чотири чи сім параметрів або іншу модель за пунктами, відомими у двох системах.</translation>
    </message>
    <message>
        <source>The points are in one table or file with both pairs of coordinates, or in two layers with the same names. Take five or more, around the whole job. To transform heights too, choose a height model.</source>
        <translation>Пункти задають в одній таблиці чи файлі з обома парами координат або у двох шарах з однаковими назвами пунктів. Візьміть щонайменше п&apos;ять, навколо всієї території робіт. Щоб перетворювати й висоти, виберіть модель висот.</translation>
    </message>
    <message>
        <source>The report says whether the fit passed, names blunders, and shows what every model reaches on points that it has not seen. Save the transformation file, and use it in &quot;Apply transformation&quot;.</source>
        <translation>Звіт повідомляє, чи пройшов підбір перевірку, називає грубі похибки й показує точність кожної моделі на пунктах, яких вона не враховувала. Збережіть файл перетворення й використовуйте його в інструменті «Застосувати перетворення».</translation>
    </message>
    <message>
        <source>A point layer or a table. Or else give a file, among the advanced parameters.</source>
        <translation>Точковий шар або таблиця. Або задайте файл у додаткових параметрах.</translation>
    </message>
    <message>
        <source>A second layer, matched by name. For one table with both sides, choose that table again; a script may leave it out.</source>
        <translation>Другий шар, що зіставляється за назвами. Якщо обидві системи в одній таблиці, виберіть її ще раз; у скрипті це можна пропустити.</translation>
    </message>
    <message>
        <source>Any file that &quot;Import survey points&quot; reads. It holds both sides, or the source&apos;s side for a target layer.</source>
        <translation>Будь-який файл, який читає «Імпорт точок знімання». Він містить обидві системи або лише вихідну, якщо цільову задано шаром.</translation>
    </message>
    <message>
        <source>In order, such as name,north,east,target_north,target_east. The words are name, north, east, height, target_north, target_east and target_height. Any other word names a column, as for the check points.</source>
        <translation>По порядку, наприклад name,north,east,target_north,target_east. Можливі слова: name, north, east, height, target_north, target_east і target_height. Будь-яке інше слово дає назву стовпцю, наприклад для контрольних пунктів.</translation>
    </message>
    <message>
        <source>A similarity suits a site or a town. Seven parameters suit a region, and need both CRSs or heights. An own meridian suits a city grid or an MSK: leave its CRS empty.</source>
        <translation>Перетворення подібності підходить для майданчика або міста. Сім параметрів підходять для регіону й потребують обох СК або висот. Власний меридіан підходить для міської системи або МСК: залиште її СК порожньою.</translation>
    </message>
    <message>
        <source>For the difference in height that remains. None: plane models leave heights as they are. A table&apos;s height fields are among the advanced parameters.</source>
        <translation>Для різниці висот, що залишається. «Немає»: плоскі моделі залишають висоти без змін. Поля висот таблиці задаються в додаткових параметрах.</translation>
    </message>
    <message>
        <source>The fit passes if no point is farther off. A smaller error is never called a blunder.</source>
        <translation>Підбір проходить перевірку, якщо жоден пункт не відхиляється більше. Менша похибка ніколи не вважається грубою.</translation>
    </message>
    <message>
        <source>Their names, with commas between. They get residuals, but are neither fitted nor judged.</source>
        <translation>Їхні назви через кому. Вони отримують нев&apos;язки, але не беруть участі ні в підборі, ні в оцінюванні.</translation>
    </message>
    <message>
        <source>Bends the result smoothly, so that common points land on their given values. For distorted old networks.</source>
        <translation>Плавно деформує результат, щоб спільні пункти отримали задані значення. Для спотворених старих мереж.</translation>
    </message>
    <message>
        <source>For ellipsoidal heights on one side and levelled ones on the other. The height model fits the rest.</source>
        <translation>Якщо в одній системі висоти геодезичні, а в другій нормальні. Решту підбирає модель висот.</translation>
    </message>
    <message>
        <source>With a geoid grid. The fit warns if the heights do not show it.</source>
        <translation>Разом із сіткою геоїда. Якщо з висот цього не видно, буде попередження.</translation>
    </message>
    <message>
        <source>The side that the heights show</source>
        <translation>Визначити за висотами</translation>
    </message>
    <message>
        <source>The source</source>
        <translation>Вихідна система</translation>
    </message>
    <message>
        <source>The target</source>
        <translation>Цільова система</translation>
    </message>
    <message>
        <source>Source points</source>
        <translation>Пункти у вихідній системі</translation>
    </message>
    <message>
        <source>File of points</source>
        <translation>Файл пунктів</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Стовпці</translation>
    </message>
    <message>
        <source>Target points (may be the same table)</source>
        <translation>Пункти в цільовій системі (можна ту саму таблицю)</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Модель</translation>
    </message>
    <message>
        <source>Height model</source>
        <translation>Модель висот</translation>
    </message>
    <message>
        <source>Leave blunders out of the fit</source>
        <translation>Виключити грубі похибки з підбору</translation>
    </message>
    <message>
        <source>They are named either way.</source>
        <translation>Їх буде названо в будь-якому разі.</translation>
    </message>
    <message>
        <source>Points to leave out</source>
        <translation>Пункти, які слід виключити</translation>
    </message>
    <message>
        <source>Spread the residuals</source>
        <translation>Розподілити нев&apos;язки</translation>
    </message>
    <message>
        <source>Ellipsoidal heights are in</source>
        <translation>Система з геодезичними висотами</translation>
    </message>
    <message>
        <source>Standard deviation (m)</source>
        <translation>Стандартне відхилення (м)</translation>
    </message>
    <message>
        <source>A field of the source. Each point&apos;s weight is 1/σ².</source>
        <translation>Поле вихідних пунктів. Вага кожного пункту — 1/σ².</translation>
    </message>
    <message>
        <source>A field of the source. Where it is true, the point is not fitted, only compared.</source>
        <translation>Поле вихідних пунктів. Якщо воно істинне, пункт не бере участі в підборі, а лише порівнюється.</translation>
    </message>
    <message>
        <source>A row for each point: computed minus given, in metres.</source>
        <translation>Рядок для кожного пункту: обчислене мінус задане, у метрах.</translation>
    </message>
    <message>
        <source>The verdict, a map of the residuals, the parameters, and all models compared.</source>
        <translation>Висновок, карта нев&apos;язок, параметри й порівняння всіх моделей.</translation>
    </message>
    <message>
        <source>RMS of the fitted points (m)</source>
        <translation>СКП пунктів підбору (м)</translation>
    </message>
    <message>
        <source>RMS of the check points (m)</source>
        <translation>СКП контрольних пунктів (м)</translation>
    </message>
    <message>
        <source>Number of blunders</source>
        <translation>Кількість грубих похибок</translation>
    </message>
    <message>
        <source>The own meridian (°)</source>
        <translation>Власний меридіан (°)</translation>
    </message>
    <message>
        <source>The file says that it is in {crs}, but {parameter} was used. Check it.</source>
        <translation>У файлі зазначено СК {crs}, але використано {parameter}. Перевірте це.</translation>
    </message>
    <message>
        <source>The file&apos;s unit is {stated}, but its numbers were taken to be in this one: {unit}. Check it.</source>
        <translation>Одиниця файлу — {stated}, але для його чисел прийнято таку: {unit}. Перевірте це.</translation>
    </message>
    <message>
        <source>The column &quot;{title}&quot; names a unit. Choose it in &quot;Source: unit of a site system&quot; (SOURCE_UNIT) or &quot;Target: unit of a site system&quot; (TARGET_UNIT).</source>
        <translation>У назві стовпця «{title}» зазначено одиницю. Виберіть її в параметрі «Одиниця вихідної умовної системи» (SOURCE_UNIT) або «Одиниця цільової умовної системи» (TARGET_UNIT).</translation>
    </message>
    <message>
        <source>The file has no column {field}. Give one that name in &quot;Columns&quot; (COLUMNS).</source>
        <translation>У файлі немає стовпця {field}. Дайте цю назву одному зі стовпців у параметрі «Стовпці» (COLUMNS).</translation>
    </message>
    <message>
        <source>The file must hold both sides, named in &quot;Columns&quot; (COLUMNS) as in name,north,east,target_north,target_east. If it holds only the source, choose the target points as a layer.</source>
        <translation>Файл має містити обидві системи, названі в параметрі «Стовпці» (COLUMNS) на зразок name,north,east,target_north,target_east. Якщо він містить лише вихідну, виберіть цільові пункти як шар.</translation>
    </message>
    <message>
        <source>Say which columns are the source and which the target, and which are northings. Check this, and then set &quot;Columns&quot; (COLUMNS) to {columns}.</source>
        <translation>Укажіть, які стовпці належать до вихідної системи, які до цільової і які з них абсциси. Перевірте це, а тоді задайте в параметрі «Стовпці» (COLUMNS) {columns}.</translation>
    </message>
    <message>
        <source>These look like geocentric coordinates, but the field {field} was given as the northing, which is Y here. Give X as the easting and Y as the northing, and choose a geocentric CRS.</source>
        <translation>Це схоже на геоцентричні координати, але поле {field} задано як абсцису, якою тут є Y. Задайте X як ординату, а Y як абсцису, і виберіть геоцентричну СК.</translation>
    </message>
    <message>
        <source>No common point has a place on the Earth. Check the CRS, the axes and the zone prefix.</source>
        <translation>Жоден спільний пункт не має прив&apos;язки до Землі. Перевірте СК, осі й номер зони в ординаті.</translation>
    </message>
    <message>
        <source>The {side}&apos;s heights were taken as ellipsoidal, but the CRSs say otherwise. Check them, and {parameter}.</source>
        <translation>Прийнято, що {side} має геодезичні висоти, але СК свідчать про інше. Перевірте їх і {parameter}.</translation>
    </message>
    <message>
        <source>Residual north (m)</source>
        <translation>Нев&apos;язка на північ (м)</translation>
    </message>
    <message>
        <source>Residual east (m)</source>
        <translation>Нев&apos;язка на схід (м)</translation>
    </message>
    <message>
        <source>Residual in height (m)</source>
        <translation>Нев&apos;язка за висотою (м)</translation>
    </message>
    <message>
        <source>Error in plan (m)</source>
        <translation>Похибка в плані (м)</translation>
    </message>
    <message>
        <source>Error when left out (m)</source>
        <translation>Похибка в разі виключення (м)</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Стан</translation>
    </message>
    <message>
        <source>Source and target are the same coordinates. Choose {north} and {east}, or a second layer.</source>
        <translation>Вихідні й цільові координати ті самі. Виберіть {north} і {east} або другий шар.</translation>
    </message>
    <message>
        <source>The file holds only lines or polygons. Choose one with the common points.</source>
        <translation>Файл містить лише лінії або полігони. Виберіть файл зі спільними пунктами.</translation>
    </message>
    <message>
        <source>Give either {layer} or {file}, and leave the other empty.</source>
        <translation>Задайте або {layer}, або {file}, а інше залиште порожнім.</translation>
    </message>
    <message>
        <source>{parameter} is not used with {other}.</source>
        <translation>{parameter} не використовується разом із {other}.</translation>
    </message>
    <message>
        <source>Not used, for want of a partner or of a readable coordinate: {names}.</source>
        <translation>Не використано, бо немає пари або придатної для читання координати: {names}.</translation>
    </message>
    <message>
        <source>Duplicate names, which cannot be matched: {names}. Rename or remove the extra points.</source>
        <translation>Повторювані назви, які неможливо зіставити: {names}. Перейменуйте або вилучіть зайві пункти.</translation>
    </message>
    <message>
        <source>Each point was left out in turn and computed from the others. That error is what to expect at a new point, so choose the simplest model that is near the least. A dash: too few points, or the model does not apply.</source>
        <translation>Кожен пункт по черзі виключено й обчислено за іншими. Саме такої похибки слід очікувати в новій точці, тож вибирайте найпростішу модель, похибка якої близька до найменшої. Риска: замало пунктів або модель незастосовна.</translation>
    </message>
    <message>
        <source>Fit of a transformation</source>
        <translation>Підбір перетворення</translation>
    </message>
    <message>
        <source>Map of the residuals</source>
        <translation>Карта нев&apos;язок</translation>
    </message>
    <message>
        <source>Residuals: computed minus given (m)</source>
        <translation>Нев&apos;язки: обчислене мінус задане (м)</translation>
    </message>
    <message>
        <source>Which model fits best</source>
        <translation>Яка модель підходить найкраще</translation>
    </message>
    <message>
        <source>The common points as given</source>
        <translation>Задані координати спільних пунктів</translation>
    </message>
    <message>
        <source>The transformation as a PROJ pipeline</source>
        <translation>Перетворення як конвеєр PROJ</translation>
    </message>
    <message>
        <source>The transformation as a CRS (WKT)</source>
        <translation>Перетворення як СК (WKT)</translation>
    </message>
    <message>
        <source>in plan only</source>
        <translation>лише в плані</translation>
    </message>
    <message>
        <source>It takes and gives the easting or longitude first.</source>
        <translation>На вході й на виході першою йде ордината (схід) або довгота.</translation>
    </message>
    <message>
        <source>GDAL keeps each CRS&apos;s own order of the axes. For gdalwarp -ct and ogr2ogr -ct, use this form:</source>
        <translation>GDAL зберігає власний порядок осей кожної СК. Для gdalwarp -ct і ogr2ogr -ct використовуйте таку форму:</translation>
    </message>
    <message>
        <source>Leave-one-out RMS (m)</source>
        <translation>СКП з почерговим виключенням (м)</translation>
    </message>
    <message>
        <source>Redundancy {redundancy:.0f}; standard deviation of unit weight σ₀ = {sigma}.</source>
        <translation>Надлишкових вимірів: {redundancy:.0f}; СКП одиниці ваги σ₀ = {sigma}.</translation>
    </message>
    <message>
        <source>These parameters lack the spread residuals, which only the transformation file holds.</source>
        <translation>Ці параметри не враховують розподілених нев&apos;язок, які містить лише файл перетворення.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Значення</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Стандартне відхилення</translation>
    </message>
    <message>
        <source>Source: {axis}</source>
        <translation>Вихідна: {axis}</translation>
    </message>
    <message>
        <source>Target: {axis}</source>
        <translation>Цільова: {axis}</translation>
    </message>
    <message>
        <source>North</source>
        <translation>Північ</translation>
    </message>
    <message>
        <source>East</source>
        <translation>Схід</translation>
    </message>
    <message>
        <source>In plan</source>
        <translation>У плані</translation>
    </message>
    <message>
        <source>When left out</source>
        <translation>У разі виключення</translation>
    </message>
    <message>
        <source>used</source>
        <translation>використано</translation>
    </message>
    <message>
        <source>check point</source>
        <translation>контрольний пункт</translation>
    </message>
    <message>
        <source>blunder</source>
        <translation>груба похибка</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>виключено</translation>
    </message>
    <message>
        <source>area covered</source>
        <translation>охоплена область</translation>
    </message>
    <message>
        <source>Arrows lead from the given position towards the computed one; very long ones are cut.</source>
        <translation>Стрілки ведуть від заданого положення до обчисленого; дуже довгі обрізано.</translation>
    </message>
    <message>
        <source>They show each point when it is left out.</source>
        <translation>Вони показують кожен пункт у разі його виключення.</translation>
    </message>
    <message>
        <source>Easting (km)</source>
        <translation>Ордината (км)</translation>
    </message>
    <message>
        <source>Northing (km)</source>
        <translation>Абсциса (км)</translation>
    </message>
    <message>
        <source>without a partner</source>
        <translation>без пари</translation>
    </message>
    <message>
        <source>over the tolerance</source>
        <translation>поза допуском</translation>
    </message>
    <message>
        <source>Arrows × {factor:.0f}</source>
        <translation>Стрілки × {factor:.0f}</translation>
    </message>
    <message>
        <source>{arrows}, cut at {length}</source>
        <translation>{arrows}, обрізано до {length}</translation>
    </message>
    <message>
        <source>Common points must be points. Choose a point layer, or its coordinate fields.</source>
        <translation>Спільні пункти мають бути точками. Виберіть точковий шар або поля координат.</translation>
    </message>
    <message>
        <source>{parameter} is on another datum than its layer, which is in {crs}. Leave it empty, or set the layer&apos;s true CRS.</source>
        <translation>{parameter} має інший датум, ніж відповідний шар, СК якого — {crs}. Залиште параметр порожнім або задайте справжню СК шару.</translation>
    </message>
    <message>
        <source>Two layers are matched by name. Choose {source} and {target}.</source>
        <translation>Два шари зіставляються за назвами. Виберіть {source} і {target}.</translation>
    </message>
    <message>
        <source>A layer or a file of common points may have at most {limit} rows. Select those that you need.</source>
        <translation>Кількість рядків у шарі чи файлі спільних пунктів не може перевищувати {limit}. Виберіть потрібні.</translation>
    </message>
    <message>
        <source>Four parameters (known)</source>
        <translation>Чотири параметри (відомі)</translation>
    </message>
    <message>
        <source>Makes a transformation file from a known shift, rotation and scale in the plane.</source>
        <translation>Створює файл перетворення за відомими зсувом, поворотом і масштабом на площині.</translation>
    </message>
    <message>
        <source>N′ = shift north + scale · (N cos θ − E sin θ), and E′ = shift east + scale · (N sin θ + E cos θ), in metres. It turns about (0, 0), so give every digit, and a CRS whose eastings have the zone prefix only if the parameters were made with it.</source>
        <translation>N′ = зсув на північ + масштаб · (N cos θ − E sin θ), а E′ = зсув на схід + масштаб · (N sin θ + E cos θ), у метрах. Поворот виконується навколо (0, 0), тож вводьте всі цифри, а СК з номером зони в ординатах задавайте лише тоді, коли параметри визначено з ним.</translation>
    </message>
    <message>
        <source>With an origin, N, E, N′ and E′ all count from that point. Shifts and the origin are always in metres, also for a site system in another unit.</source>
        <translation>Якщо задано початок, N, E, N′ і E′ відлічуються від цієї точки. Зсуви й початок завжди задаються в метрах, навіть для умовної системи в інших одиницях.</translation>
    </message>
    <message>
        <source>Empty: a site system.</source>
        <translation>Порожньо: умовна система.</translation>
    </message>
    <message>
        <source>Added after turning and scaling.</source>
        <translation>Додається після повороту й масштабування.</translation>
    </message>
    <message>
        <source>The point about which it turns and scales. That point moves by exactly the two shifts.</source>
        <translation>Точка, навколо якої виконуються поворот і масштабування. Вона зміщується точно на два зсуви.</translation>
    </message>
    <message>
        <source>Shift north (m)</source>
        <translation>Зсув на північ (м)</translation>
    </message>
    <message>
        <source>Shift east (m)</source>
        <translation>Зсув на схід (м)</translation>
    </message>
    <message>
        <source>θ, which is added to every bearing.</source>
        <translation>Кут θ, що додається до кожного дирекційного кута.</translation>
    </message>
    <message>
        <source>A factor such as 1.000025, not ppm.</source>
        <translation>Коефіцієнт на зразок 1.000025, а не ppm.</translation>
    </message>
    <message>
        <source>Shift in height (m)</source>
        <translation>Зсув за висотою (м)</translation>
    </message>
    <message>
        <source>Added to every height.</source>
        <translation>Додається до кожної висоти.</translation>
    </message>
    <message>
        <source>Origin north, in the source (m)</source>
        <translation>Абсциса початку у вихідній системі (м)</translation>
    </message>
    <message>
        <source>Origin east, in the source (m)</source>
        <translation>Ордината початку у вихідній системі (м)</translation>
    </message>
    <message>
        <source>The axes of {crs} point west and south, but the parameters count east and north. If yours count along its axes, change the signs of the shifts and of the origin.</source>
        <translation>Осі {crs} спрямовано на захід і південь, а параметри відлічуються на схід і північ. Якщо ваші відлічуються вздовж її осей, змініть знаки зсувів і координат початку.</translation>
    </message>
    <message>
        <source>The two CRSs have different meridians or projections, and the parameters were applied to the coordinates as they are. If they hold after a zone change, give the source CRS on the target&apos;s meridian.</source>
        <translation>Дві СК мають різні меридіани або проєкції, а параметри застосовано до координат без змін. Якщо вони чинні після зміни зони, задайте вихідну СК на меридіані цільової.</translation>
    </message>
    <message>
        <source>{parameter} changes every length by over 1 %. It is a factor: 25 ppm is 1.000025. For a site system in another unit, choose that unit, and leave it out of the scale.</source>
        <translation>{parameter} змінює всі довжини більш ніж на 1 %. Це коефіцієнт: 25 ppm — це 1.000025. Для умовної системи в інших одиницях виберіть ці одиниці й не враховуйте їх у масштабі.</translation>
    </message>
    <message>
        <source>north {north:.15g} m, east {east:.15g} m, rotation {rotation:.15g}°, scale {scale:.15g}</source>
        <translation>на північ {north:.15g} м, на схід {east:.15g} м, поворот {rotation:.15g}°, масштаб {scale:.15g}</translation>
    </message>
    <message>
        <source>about north {north:.15g} m, east {east:.15g} m</source>
        <translation>навколо точки з абсцисою {north:.15g} м і ординатою {east:.15g} м</translation>
    </message>
    <message>
        <source>height {height:+.15g} m</source>
        <translation>висота {height:+.15g} м</translation>
    </message>
    <message>
        <source>Known parameters, not checked: {values}.</source>
        <translation>Відомі параметри, не перевірені: {values}.</translation>
    </message>
    <message>
        <source>Four parameters hold in a plane. Give the projected CRS that they were made for.</source>
        <translation>Чотири параметри діють на площині. Задайте проєкційну СК, для якої їх визначено.</translation>
    </message>
    <message>
        <source>{crs} is first projected as {other} is, on its meridian and with its false origin.</source>
        <translation>{crs} спершу проєктується так само, як {other}: з її меридіаном і зміщеннями початку координат.</translation>
    </message>
    <message>
        <source>PROJ cannot do this transformation, so the result &quot;The transformation as a PROJ pipeline&quot; (PIPELINE) is empty. Use the file.</source>
        <translation>PROJ не може виконати це перетворення, тому результат «Перетворення як конвеєр PROJ» (PIPELINE) порожній. Використайте файл.</translation>
    </message>
    <message>
        <source>The result &quot;The transformation as a PROJ pipeline&quot; (PIPELINE) has the easting or longitude first. For GDAL&apos;s option -ct, use this form: {pipeline}</source>
        <translation>У результаті «Перетворення як конвеєр PROJ» (PIPELINE) першою йде ордината (схід) або довгота. Для параметра GDAL -ct використовуйте таку форму: {pipeline}</translation>
    </message>
    <message>
        <source>The layer has no CRS, and was taken to be in {crs}.</source>
        <translation>Шар не має СК, тому для нього прийнято: {crs}.</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS is this transformation itself, so its coordinates were taken to be in {start}.</source>
        <translation>СК шару — саме це перетворення, тому його координати вважаються заданими в системі «{start}».</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS, {crs}, was disregarded: its coordinates were taken as those of the site.</source>
        <translation>СК шару, {crs}, не враховано: його координати взято як умовні.</translation>
    </message>
    <message>
        <source>The layer is in {crs}, but the transformation starts from {start}, on another datum.</source>
        <translation>СК шару — {crs}, але перетворення починається з {start}, на іншому датумі.</translation>
    </message>
    <message>
        <source>If its CRS is from another transformation, first set it back to {start}.</source>
        <translation>Якщо його СК походить з іншого перетворення, спершу поверніть йому {start}.</translation>
    </message>
    <message>
        <source>It ends on the layer&apos;s datum: change {parameter}.</source>
        <translation>Воно закінчується на датумі шару: змініть {parameter}.</translation>
    </message>
    <message>
        <source>Choose another file, or set the layer&apos;s true CRS; a site layer has none.</source>
        <translation>Виберіть інший файл або задайте справжню СК шару; шар в умовній системі її не має.</translation>
    </message>
    <message>
        <source>The layer is in {crs}, where the transformation ends. It was reprojected to {start}, and then transformed. Check that it was not transformed before, and check {parameter}.</source>
        <translation>Шар має СК {crs}, у якій перетворення закінчується. Його перепроєктовано в {start}, а потім перетворено. Перевірте, чи не було його перетворено раніше, і перевірте {parameter}.</translation>
    </message>
    <message>
        <source>The layer was first reprojected from {crs} to {start}, on the same datum.</source>
        <translation>Шар спершу перепроєктовано з {crs} у {start}, на тому самому датумі.</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS says that its heights are levelled already, from {datum}, but the transformation takes a geoid from them. If the CRS is right, the heights are tens of metres off: use ellipsoidal ones.</source>
        <translation>Згідно із СК шару, його висоти вже нормальні (відлікова поверхня — «{datum}»), але перетворення віднімає від них висоту геоїда. Якщо СК правильна, висоти хибні на десятки метрів: використайте геодезичні.</translation>
    </message>
    <message>
        <source>The layer&apos;s coordinates and heights were converted from {layer} to {start}.</source>
        <translation>Координати й висоти шару перераховано з одиниці «{layer}» в одиницю «{start}».</translation>
    </message>
    <message>
        <source>The layer&apos;s unit is {layer}, but the transformation states no unit, and took its numbers as they are. Make the transformation again, and choose the site&apos;s unit.</source>
        <translation>Одиниця шару — {layer}, але в перетворенні одиниці не зазначено, тож числа взято без змін. Створіть перетворення заново й виберіть одиницю умовної системи.</translation>
    </message>
    <message>
        <source>For &quot;Apply transformation&quot;, and for &quot;Transformation file&quot; (TRANSFORMATION) in the other tools. Save it to use it again.</source>
        <translation>Для інструмента «Застосувати перетворення» і для параметра «Файл перетворення» (TRANSFORMATION) в інших інструментах. Збережіть його, щоб використати знову.</translation>
    </message>
    <message>
        <source>Largest difference from the transformation (m)</source>
        <translation>Найбільше відхилення від перетворення (м)</translation>
    </message>
    <message>
        <source>Source: unit of a site system</source>
        <translation>Одиниця вихідної умовної системи</translation>
    </message>
    <message>
        <source>Target: unit of a site system</source>
        <translation>Одиниця цільової умовної системи</translation>
    </message>
    <message>
        <source>As its CRS says, or else metres</source>
        <translation>За її СК, інакше метри</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Міліметри</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Фути</translation>
    </message>
    <message>
        <source>US survey feet</source>
        <translation>Геодезичні фути США</translation>
    </message>
    <message>
        <source>Of its coordinates and its heights. A BIM model is often in millimetres.</source>
        <translation>Для її координат і висот. BIM-модель часто задано в міліметрах.</translation>
    </message>
    <message>
        <source>Every position is computed at a height of {height:.0f} m. For each 100 m that a point lies higher or lower, it is {error} from where &quot;Apply transformation&quot; puts it by its Z.</source>
        <translation>Кожне положення обчислюється на висоті {height:.0f} м. На кожні 100 м, на які точка лежить вище чи нижче, вона відхиляється на {error} від місця, куди її за Z ставить інструмент «Застосувати перетворення».</translation>
    </message>
    <message>
        <source>The common points lie at about {height:.0f} m. To avoid this, fit again without the source&apos;s heights.</source>
        <translation>Спільні пункти лежать на висоті близько {height:.0f} м. Щоб уникнути цього, повторіть підбір без висот вихідної системи.</translation>
    </message>
    <message>
        <source>The transformation changes heights, but this result acts in plan only. Z stays as it is: use &quot;Apply transformation&quot; for layers whose heights matter.</source>
        <translation>Перетворення змінює висоти, але цей результат діє лише в плані. Z не змінюється: для шарів, де висоти важливі, скористайтеся інструментом «Застосувати перетворення».</translation>
    </message>
    <message>
        <source>The result acts in plan only. Z stays as it is.</source>
        <translation>Результат діє лише в плані. Z не змінюється.</translation>
    </message>
    <message>
        <source>Transform raster</source>
        <translation>Перетворити растр</translation>
    </message>
    <message>
        <source>Takes an orthophoto, a scanned sheet or a DEM through a transformation file.</source>
        <translation>Перетворює ортофотоплан, сканований аркуш або ЦМР за файлом перетворення.</translation>
    </message>
    <message>
        <source>If moving, turning and stretching the whole raster is right to a tenth of a pixel, no pixel changes. Otherwise it is resampled. Bands, data type, no-data value, masks and colour tables stay.</source>
        <translation>Якщо зсув, поворот і розтягнення всього растра дають точність до десятої частки пікселя, жоден піксель не змінюється. Інакше виконується ресемплінг. Канали, тип даних, значення «немає даних», маски й таблиці кольорів зберігаються.</translation>
    </message>
    <message>
        <source>A raster in another CRS on the source&apos;s datum is reprojected first, and one on another datum is refused. A raster that reaches well outside the common points gets a warning.</source>
        <translation>Растр в іншій СК на датумі вихідної системи спершу перепроєктовується, а растр на іншому датумі відхиляється. Для растра, що сягає далеко за межі спільних пунктів, буде попередження.</translation>
    </message>
    <message>
        <source>A georeferenced file, such as a GeoTIFF, or a TIFF or JPEG with a world file.</source>
        <translation>Геоприв&apos;язаний файл, наприклад GeoTIFF, або TIFF чи JPEG із файлом прив&apos;язки.</translation>
    </message>
    <message>
        <source>For programs and formats that cannot show a turned raster. It is resampled if it must turn.</source>
        <translation>Для програм і форматів, що не вміють показувати повернутий растр. Якщо потрібен поворот, виконується ресемплінг.</translation>
    </message>
    <message>
        <source>Nearest neighbour: scans and classes</source>
        <translation>Найближчий сусід: скани й класи</translation>
    </message>
    <message>
        <source>Bilinear: photos and DEMs</source>
        <translation>Білінійний: знімки й ЦМР</translation>
    </message>
    <message>
        <source>Cubic: photos</source>
        <translation>Кубічний: знімки</translation>
    </message>
    <message>
        <source>Used only if it must be resampled. A colour table always gets the nearest neighbour.</source>
        <translation>Лише якщо потрібен ресемплінг. Для таблиці кольорів завжди береться найближчий сусід.</translation>
    </message>
    <message>
        <source>They get the transformation&apos;s change of height. Whole numbers then become decimal numbers.</source>
        <translation>Вони змінюються так, як перетворення змінює висоти. Цілі числа тоді стають дробовими.</translation>
    </message>
    <message>
        <source>The raster in the target system. GeoTIFF (.tif) is the safest format.</source>
        <translation>Растр у цільовій системі. Найнадійніший формат — GeoTIFF (.tif).</translation>
    </message>
    <message>
        <source>Input raster</source>
        <translation>Вхідний растр</translation>
    </message>
    <message>
        <source>North must be up</source>
        <translation>Північ має бути вгорі</translation>
    </message>
    <message>
        <source>Resampling</source>
        <translation>Ресемплінг</translation>
    </message>
    <message>
        <source>The values are heights (DEM)</source>
        <translation>Значення є висотами (ЦМР)</translation>
    </message>
    <message>
        <source>Whether it was resampled</source>
        <translation>Чи виконано ресемплінг</translation>
    </message>
    <message>
        <source>Largest error in position (m)</source>
        <translation>Найбільша похибка положення (м)</translation>
    </message>
    <message>
        <source>{parameter}: a raster cannot be written to {path}. Choose a file that ends in .tif.</source>
        <translation>{parameter}: растр неможливо записати в {path}. Виберіть файл із розширенням .tif.</translation>
    </message>
    <message>
        <source>GDAL could not write this raster as {format}: {reason}. Choose a file that ends in .tif.</source>
        <translation>GDAL не вдалося записати цей растр як {format}: {reason}. Виберіть файл із розширенням .tif.</translation>
    </message>
    <message>
        <source>it gave no reason</source>
        <translation>причину не вказано</translation>
    </message>
    <message>
        <source>The format {format} cannot hold this raster&apos;s position. Choose a file that ends in .tif.</source>
        <translation>Формат {format} не може зберегти положення цього растра. Виберіть файл із розширенням .tif.</translation>
    </message>
    <message>
        <source>Or tick {parameter}.</source>
        <translation>Або позначте {parameter}.</translation>
    </message>
    <message>
        <source>The format {format} cannot hold this raster&apos;s bands, values, colours or empty pixels. Choose a file that ends in .tif.</source>
        <translation>Формат {format} не може зберегти канали, значення, кольори або порожні пікселі цього растра. Виберіть файл із розширенням .tif.</translation>
    </message>
    <message>
        <source>JPEG compression has changed the pixels a little. A file that ends in .tif keeps them exactly.</source>
        <translation>Стиснення JPEG трохи змінило пікселі. Файл із розширенням .tif зберігає їх точно.</translation>
    </message>
    <message>
        <source>The raster gives its unit as &quot;{stated}&quot;, which is unknown. This one was taken: {unit}.</source>
        <translation>У растрі зазначено невідому одиницю «{stated}». Прийнято таку: {unit}.</translation>
    </message>
    <message>
        <source>The heights were converted from {old} to {new}.</source>
        <translation>Висоти перераховано з одиниці «{old}» в одиницю «{new}».</translation>
    </message>
    <message>
        <source>The transformation gives no heights for a part of this DEM: its geoid covers only the surroundings of the common points. Clip the DEM to those, or fit again with points around it.</source>
        <translation>Для частини цієї ЦМР перетворення не дає висот: його геоїд покриває лише околиці спільних пунктів. Обріжте ЦМР за ними або повторіть підбір із пунктами навколо неї.</translation>
    </message>
    <message>
        <source>A raster cannot be in geocentric coordinates. Choose another transformation file.</source>
        <translation>Растр не може бути в геоцентричних координатах. Виберіть інший файл перетворення.</translation>
    </message>
    <message>
        <source>{parameter} is not a raster file, but a service such as WMS. Export it as a GeoTIFF first.</source>
        <translation>{parameter} — не растровий файл, а сервіс на зразок WMS. Спершу експортуйте його в GeoTIFF.</translation>
    </message>
    <message>
        <source>The raster is placed only by ground control points or RPCs. First rectify it, with &quot;Warp (reproject)&quot; or the Georeferencer.</source>
        <translation>Растр прив&apos;язано лише опорними точками або RPC. Спершу трансформуйте його інструментом «Перепроекціювання» або «Прив&apos;язка растрів».</translation>
    </message>
    <message>
        <source>The raster is not georeferenced. Put its world file beside it, or use the Georeferencer.</source>
        <translation>Растр не має геоприв&apos;язки. Покладіть поруч його файл прив&apos;язки або скористайтеся інструментом «Прив&apos;язка растрів».</translation>
    </message>
    <message>
        <source>A DEM has one band and no colour table, but this raster is another kind. Untick {parameter}.</source>
        <translation>ЦМР має один канал і не має таблиці кольорів, а цей растр іншого типу. Зніміть позначку {parameter}.</translation>
    </message>
    <message>
        <source>The transformation changes heights, but the raster&apos;s values stay as they were. If they are heights, tick {parameter}.</source>
        <translation>Перетворення змінює висоти, але значення растра залишилися без змін. Якщо це висоти, позначте {parameter}.</translation>
    </message>
    <message>
        <source>The DEM has values such as -9999, or over 9000 m, that it does not call no-data. They were taken as voids. If they are true heights, the DEM is in another unit: state that in its band.</source>
        <translation>У ЦМР є значення на зразок -9999 або понад 9000 м, не оголошені як «немає даних». Їх узято за пропуски. Якщо це справжні висоти, то ЦМР в інших одиницях: зазначте їх у її каналі.</translation>
    </message>
    <message>
        <source>The lowest value is -999. If that marks voids, add it under Layer Properties &gt; Transparency.</source>
        <translation>Найменше значення — -999. Якщо воно позначає пропуски, додайте його: Властивості шару &gt; Прозорість.</translation>
    </message>
    <message>
        <source>Resampled to {width} × {height} pixels. Largest error found in their positions: {error}.</source>
        <translation>Виконано ресемплінг до {width} × {height} пікс. Найбільша виявлена похибка їхнього положення: {error}.</translation>
    </message>
    <message>
        <source>Not resampled: the {width} × {height} pixels only got a new position. Largest error found: {error}.</source>
        <translation>Без ресемплінгу: пікселі ({width} × {height}) лише отримали нове положення. Найбільша виявлена похибка: {error}.</translation>
    </message>
    <message>
        <source>The transformation needs heights, so the raster was placed at the common points&apos; mean height. If it has a tilt, higher and lower ground is off. A plane model has no such error.</source>
        <translation>Перетворення потребує висот, тому растр розміщено на середній висоті спільних пунктів. Якщо воно має нахил, вищі й нижчі місця зміщено. Плоска модель такої похибки не має.</translation>
    </message>
    <message>
        <source>The values are colour numbers or classes, so the nearest neighbour was taken.</source>
        <translation>Значення є номерами кольорів або класами, тому взято найближчого сусіда.</translation>
    </message>
    <message>
        <source>The nearest neighbour takes each height from up to 0.7 pixels away, which is wrong on slopes. Choose bilinear for {parameter}.</source>
        <translation>Метод найближчого сусіда бере кожну висоту з відстані до 0,7 пікселя, що на схилах дає похибку. Виберіть у {parameter} білінійний метод.</translation>
    </message>
    <message>
        <source>Each new pixel has the value of the nearest old one, up to 0.7 pixels away.</source>
        <translation>Кожен новий піксель має значення найближчого старого, з відстані до 0,7 пікселя.</translation>
    </message>
    <message>
        <source>The raster&apos;s attribute table was left out: its counts of pixels do not hold.</source>
        <translation>Таблицю атрибутів растра не перенесено: кількості пікселів у ній уже не чинні.</translation>
    </message>
    <message>
        <source>The new heights are stored as {type}: whole numbers would round them.</source>
        <translation>Нові висоти збережено як {type}: цілі числа округлили б їх.</translation>
    </message>
    <message>
        <source>Empty pixels have the no-data value {value}.</source>
        <translation>Порожні пікселі мають значення «немає даних» {value}.</translation>
    </message>
    <message>
        <source>A mask hides the empty pixels along the edges.</source>
        <translation>Порожні пікселі вздовж країв приховує маска.</translation>
    </message>
    <message>
        <source>GDAL reads {path} at another position than was written. Choose another name or folder.</source>
        <translation>GDAL читає {path} в іншому положенні, ніж записано. Виберіть іншу назву або теку.</translation>
    </message>
    <message>
        <source>The file cannot hold its CRS. Set the layer&apos;s CRS yourself: {crs}.</source>
        <translation>Файл не може зберегти свою СК. Задайте СК шару самостійно: {crs}.</translation>
    </message>
    <message>
        <source>This transformation moves high and low ground differently, but all pixels were placed at the DEM&apos;s middle height. They are up to {error} off. For exact positions, turn the pixels into points, and use &quot;Apply transformation&quot;.</source>
        <translation>Це перетворення по-різному зміщує високі й низькі місця, але всі пікселі розміщено на середній висоті ЦМР. Їхня похибка — до {error}. Для точних положень перетворіть пікселі на точки й скористайтеся інструментом «Застосувати перетворення».</translation>
    </message>
    <message>
        <source>The transformation cannot take all of this raster. Check its CRS and the zone prefix, or clip it to the area that you need.</source>
        <translation>Перетворення не може обробити весь цей растр. Перевірте його СК і номер зони в ординаті або обріжте його до потрібної області.</translation>
    </message>
    <message>
        <source>GDAL cannot read the pixels of {path}. Check that it is whole, with all files that it refers to.</source>
        <translation>GDAL не може прочитати пікселі {path}. Перевірте, чи файл цілий і чи є всі файли, на які він посилається.</translation>
    </message>
    <message>
        <source>Pixels of the type {type} cannot be transformed. Convert the raster to real numbers first.</source>
        <translation>Пікселі типу {type} неможливо перетворити. Спершу переведіть растр у дійсні числа.</translation>
    </message>
    <message>
        <source>The bands have different no-data values. Give them one value, or transform each alone.</source>
        <translation>Канали мають різні значення «немає даних». Задайте їм одне значення або перетворіть кожен окремо.</translation>
    </message>
    <message>
        <source>Seven parameters (known)</source>
        <translation>Сім параметрів (відомі)</translation>
    </message>
    <message>
        <source>Makes a transformation file from the three or seven parameters of a datum shift.</source>
        <translation>Створює файл перетворення за трьома або сімома параметрами переходу між датумами.</translation>
    </message>
    <message>
        <source>Two conventions give the rotations opposite signs, and the wrong one is metres off. Position vector is that of +towgs84 and EPSG method 9606. Coordinate frame is that of EPSG method 9607, GOST 32453 and most Chinese texts. Ask whoever gave you the numbers, and try a known point.</source>
        <translation>Дві конвенції дають поворотам протилежні знаки, і хибний вибір спричиняє похибку в метри. «Вектор положення» — конвенція +towgs84 і методу EPSG 9606. «Поворот осей» — конвенція методу EPSG 9607, ГОСТ 32453 і більшості китайських джерел. Запитайте того, хто надав вам числа, і перевірте на відомому пункті.</translation>
    </message>
    <message>
        <source>Geographic, projected or geocentric. The parameters lead from the source&apos;s datum to the target&apos;s.</source>
        <translation>Географічна, проєкційна або геоцентрична. Параметри ведуть від датума вихідної системи до датума цільової.</translation>
    </message>
    <message>
        <source>Along that geocentric axis.</source>
        <translation>Уздовж цієї геоцентричної осі.</translation>
    </message>
    <message>
        <source>About that geocentric axis, in seconds of arc.</source>
        <translation>Навколо цієї геоцентричної осі, у кутових секундах.</translation>
    </message>
    <message>
        <source>Not chosen</source>
        <translation>Не вибрано</translation>
    </message>
    <message>
        <source>Position vector</source>
        <translation>Вектор положення (Position vector)</translation>
    </message>
    <message>
        <source>Coordinate frame</source>
        <translation>Поворот осей (Coordinate frame)</translation>
    </message>
    <message>
        <source>Transformed: for ellipsoidal heights</source>
        <translation>Перетворюються: для геодезичних висот</translation>
    </message>
    <message>
        <source>Kept: for levelled heights</source>
        <translation>Зберігаються: для нормальних висот</translation>
    </message>
    <message>
        <source>Heights above sea level do not depend on the ellipsoid, so keep them. Transforming them would move them by tens of metres.</source>
        <translation>Висоти над рівнем моря не залежать від еліпсоїда, тому зберігайте їх. Перетворення змінило б їх на десятки метрів.</translation>
    </message>
    <message>
        <source>For parameters that were made with the full rotation matrix. Controllers and most published sets use the small-angle formula: leave it unticked for those.</source>
        <translation>Для параметрів, визначених із повною матрицею повороту. Контролери й більшість опублікованих наборів використовують формулу малих кутів: для них не ставте позначки.</translation>
    </message>
    <message>
        <source>Shift {axis} (m)</source>
        <translation>Зсув {axis} (м)</translation>
    </message>
    <message>
        <source>Rotation {axis} (″)</source>
        <translation>Поворот {axis} (″)</translation>
    </message>
    <message>
        <source>Scale difference (ppm)</source>
        <translation>Масштабна поправка (ppm)</translation>
    </message>
    <message>
        <source>A factor of 1.000002 is 2 ppm.</source>
        <translation>Коефіцієнт 1.000002 — це 2 ppm.</translation>
    </message>
    <message>
        <source>Convention of the rotations</source>
        <translation>Конвенція поворотів</translation>
    </message>
    <message>
        <source>Needed if there is a rotation.</source>
        <translation>Потрібна, якщо є поворот.</translation>
    </message>
    <message>
        <source>Heights</source>
        <translation>Висоти</translation>
    </message>
    <message>
        <source>Exact rotation</source>
        <translation>Точний поворот</translation>
    </message>
    <message>
        <source>Geocentric coordinates have no levelled height, so heights are transformed.</source>
        <translation>Геоцентричні координати не мають нормальної висоти, тому висоти перетворюються.</translation>
    </message>
    <message>
        <source>Both CRSs count heights from {datum}, so heights are kept.</source>
        <translation>Обидві СК мають систему висот {datum}, тому висоти зберігаються.</translation>
    </message>
    <message>
        <source>Heights change by about {change:+.2f} m, which is right for ellipsoidal heights. Levelled heights should be kept: see {parameter}.</source>
        <translation>Висоти змінюються приблизно на {change:+.2f} м, що правильно для геодезичних висот. Нормальні висоти слід зберігати: див. {parameter}.</translation>
    </message>
    <message>
        <source>{parameter} must be on a datum. For a site system use &quot;Four parameters&quot;.</source>
        <translation>{parameter} повинна мати датум. Для умовної системи скористайтеся інструментом «Чотири параметри».</translation>
    </message>
    <message>
        <source>There are rotations, so choose {parameter}. The two conventions would put a point {distance} apart (at longitude {lon:.0f}°, latitude {lat:.0f}°). Ask whoever gave you the numbers, and try a known point.</source>
        <translation>Задано повороти, тож виберіть {parameter}. Дві конвенції дали б розбіжність у положенні точки {distance} (на довготі {lon:.0f}°, широті {lat:.0f}°). Запитайте того, хто надав вам числа, і перевірте на відомому пункті.</translation>
    </message>
    <message>
        <source>These parameters move a point by about {distance}.</source>
        <translation>Ці параметри зміщують точку приблизно на {distance}.</translation>
    </message>
    <message>
        <source>No two datums differ by that much. Check the units: metres, seconds of arc and ppm.</source>
        <translation>Жодні два датуми так сильно не різняться. Перевірте одиниці: метри, кутові секунди й ppm.</translation>
    </message>
    <message>
        <source>The rotations are so small that they may be radians. Multiply those by 206264.806 for seconds.</source>
        <translation>Повороти такі малі, що можуть бути радіанами. Помножте радіани на 206264.806, щоб отримати секунди.</translation>
    </message>
    <message>
        <source>{parameter} looks like a factor or a plain ratio. Give ppm: 1.000002 and 0.000002 are both 2.</source>
        <translation>{parameter}: значення схоже на коефіцієнт або просте відношення. Задайте ppm: і 1.000002, і 0.000002 — це 2.</translation>
    </message>
    <message>
        <source>Export shift grid (NTv2)</source>
        <translation>Експорт сітки поправок (NTv2)</translation>
    </message>
    <message>
        <source>Writes a transformation between two datums as a grid of shifts, for other programs and controllers.</source>
        <translation>Записує перетворення між двома датумами як сітку поправок для інших програм і контролерів.</translation>
    </message>
    <message>
        <source>The grid takes longitude and latitude on the source&apos;s datum to the target&apos;s. It gets the coarsest spacing that holds the tolerance, and PROJ confirms the file. Heights are not part of it.</source>
        <translation>Сітка переводить довготу й широту з датума вихідної системи на датум цільової. Вона отримує найбільший крок, що забезпечує допуск, а PROJ перевіряє файл. Висот вона не містить.</translation>
    </message>
    <message>
        <source>Empty: around the common points, or else the area of use of the CRSs.</source>
        <translation>Порожньо: навколо спільних пунктів, інакше область застосування СК.</translation>
    </message>
    <message>
        <source>How far the grid may be from the transformation. A smaller one makes a larger file.</source>
        <translation>Наскільки сітка може відхилятися від перетворення. Що менший допуск, то більший файл.</translation>
    </message>
    <message>
        <source>Shift grid</source>
        <translation>Сітка поправок</translation>
    </message>
    <message>
        <source>NTv2 for most programs, or GeoTIFF for PROJ.</source>
        <translation>NTv2 для більшості програм або GeoTIFF для PROJ.</translation>
    </message>
    <message>
        <source>{file} stays on one datum, and a shift grid must join two. Use &quot;Transformation as a CRS&quot;.</source>
        <translation>{file} не виходить за межі одного датума, а сітка поправок має пов&apos;язувати два. Скористайтеся інструментом «Перетворення як СК».</translation>
    </message>
    <message>
        <source>{parameter} must end in .gsb or .tif.</source>
        <translation>{parameter}: назва має закінчуватися на .gsb або .tif.</translation>
    </message>
    <message>
        <source>The grid reaches well outside the common points of the transformation, where its error is unknown and can grow fast. No program will warn of that: choose a smaller extent if you can.</source>
        <translation>Сітка сягає далеко за межі спільних пунктів перетворення, де його похибка невідома й може швидко зростати. Жодна програма про це не попередить: якщо можливо, виберіть менший екстент.</translation>
    </message>
    <message>
        <source>No grid of up to {limit} nodes holds that tolerance there; the best is {error} off. Raise {tolerance}, or choose a smaller {extent}.</source>
        <translation>Жодна сітка з кількістю вузлів до {limit} не забезпечує там цього допуску; найкраща відхиляється на {error}. Збільште {tolerance} або зменште {extent}.</translation>
    </message>
    <message>
        <source>The transformation moves positions by up to {distance} there, and no two datums differ by that much. Check its CRSs, and {extent}.</source>
        <translation>Там перетворення зміщує точки на відстань до {distance}, а жодні два датуми так сильно не різняться. Перевірте його СК і {extent}.</translation>
    </message>
    <message>
        <source>PROJ cannot read the grid from the temporary folder {folder}. Check that it has room.</source>
        <translation>PROJ не може прочитати сітку з тимчасової теки {folder}. Перевірте, чи є в ній вільне місце.</translation>
    </message>
    <message>
        <source>The grid leads from {source} to {target}, for longitudes {west:.3f}° to {east:.3f}° and latitudes {south:.3f}° to {north:.3f}°. It has {columns} × {rows} nodes, {spacing:g}″ apart. With it PROJ is within {error} of the transformation.</source>
        <translation>Сітка веде від {source} до {target} для довгот від {west:.3f}° до {east:.3f}° і широт від {south:.3f}° до {north:.3f}°. Вузлів: {columns} × {rows}, з кроком {spacing:g}″. З нею PROJ відхиляється від перетворення не більш ніж на {error}.</translation>
    </message>
    <message>
        <source>The grid counts longitude from Greenwich, though one of its datums has another prime meridian.</source>
        <translation>У сітці довгота відлічується від Гринвіча, хоча один з її датумів має інший початковий меридіан.</translation>
    </message>
    <message>
        <source>The transformation has no result in a part of that extent. Choose a smaller one.</source>
        <translation>У частині цього екстенту перетворення не дає результату. Виберіть менший екстент.</translation>
    </message>
    <message>
        <source>{parameter} is for a site system, but {crs} has a unit of its own. Choose the first option.</source>
        <translation>{parameter} стосується умовної системи, а {crs} має власну одиницю. Виберіть перший варіант.</translation>
    </message>
    <message>
        <source>{parameter} is {unit}, but the CRS {crs} states another unit. The CRS was disregarded.</source>
        <translation>У {parameter} задано «{unit}», але в СК {crs} зазначено іншу одиницю. СК не враховано.</translation>
    </message>
    <message>
        <source>{crs} does not state the unit of heights, and they were taken to be in this one: {unit}. If they are in another, choose a CRS with a vertical part.</source>
        <translation>У {crs} не зазначено одиниці висот, тому прийнято таку: {unit}. Якщо одиниця інша, виберіть СК з вертикальною складовою.</translation>
    </message>
    <message>
        <source>{value} is not an angle in the form DD.MMSS.</source>
        <translation>{value} не є кутом у формі DD.MMSS.</translation>
    </message>
    <message>
        <source>{value} has both a sign and a hemisphere. Keep one.</source>
        <translation>{value} має і знак, і півкулю. Залиште щось одне.</translation>
    </message>
    <message>
        <source>{value} is not an angle.</source>
        <translation>{value} не є кутом.</translation>
    </message>
    <message>
        <source>{value} has {minutes:g} minutes and {seconds:g} seconds, but 59 is the most. Is it in decimal degrees?</source>
        <translation>У {value} хвилин — {minutes:g}, секунд — {seconds:g}, але найбільше можливе 59. Може, це десяткові градуси?</translation>
    </message>
    <message>
        <source>The angle must be a number of degrees, and the decimals from 0 to 9.</source>
        <translation>Кут має бути числом у градусах, а кількість десяткових знаків — від 0 до 9.</translation>
    </message>
    <message>
        <source>{parameter} must be {count} finite numbers.</source>
        <translation>{parameter}: потрібні скінченні числа, кількість — {count}.</translation>
    </message>
    <message>
        <source>Coordinates must be numbers, or arrays of numbers.</source>
        <translation>Координати мають бути числами або масивами чисел.</translation>
    </message>
    <message>
        <source>The two arrays of coordinates have the shapes {first} and {second}. Give them the same shape.</source>
        <translation>Два масиви координат мають форми {first} і {second}. Надайте їм однакової форми.</translation>
    </message>
    <message>
        <source>The tool &quot;Which CRS is this?&quot; can find the true CRS of a layer.</source>
        <translation>Правильну СК шару може знайти інструмент «Яка це СК?».</translation>
    </message>
    <message>
        <source>An ordinate dimension still shows the old coordinate. Make it again in CAD.</source>
        <translation>Ординатний розмір і далі показує стару координату. Створіть його заново в САПР.</translation>
    </message>
    <message>
        <source>It is annotative, and only its place at the current scale was moved. Use ANNORESET in CAD.</source>
        <translation>Об&apos;єкт анотативний, і переміщено лише його положення для поточного масштабу. Виконайте ANNORESET у САПР.</translation>
    </message>
    <message>
        <source>Not moved, because the polygon has an offset of its own. Explode it in CAD first.</source>
        <translation>Не переміщено, бо полігон має власне зміщення. Спершу розбийте його в САПР.</translation>
    </message>
    <message>
        <source>Not moved, because it shows another drawing (an xref). Transform that too, and check where it lies.</source>
        <translation>Не переміщено, бо показує інше креслення (зовнішнє посилання, xref). Перетворіть і його та перевірте, де воно лежить.</translation>
    </message>
    <message>
        <source>An underlay was moved by the scale and turn at its insertion point. Check its far corner.</source>
        <translation>Підкладку переміщено за масштабом і поворотом у її точці вставлення. Перевірте її дальній кут.</translation>
    </message>
    <message>
        <source>Not moved, because this tool cannot rewrite that type of entity. In CAD, explode it before you transform the drawing, or move it afterwards with ALIGN.</source>
        <translation>Не переміщено, бо цей інструмент не може переписати об&apos;єкт такого типу. У САПР розбийте його перед перетворенням креслення або перемістіть потім командою ALIGN.</translation>
    </message>
    <message>
        <source>Not moved, because its height is in a form from before R12. Save it again from CAD.</source>
        <translation>Не переміщено, бо висоту записано у формі, давнішій за R12. Збережіть креслення із САПР ще раз.</translation>
    </message>
    <message>
        <source>Not moved, because the transformation has no result there. It may lie far from the map.</source>
        <translation>Не переміщено, бо там перетворення не дає результату. Можливо, об&apos;єкт лежить далеко від карти.</translation>
    </message>
    <message>
        <source>Not moved, because its size cannot change with the unit. Explode it in CAD first.</source>
        <translation>Не переміщено, бо його розмір не може змінитися разом з одиницею. Спершу розбийте його в САПР.</translation>
    </message>
    <message>
        <source>Not moved, because it is tilted, and lengths change by another factor than heights.</source>
        <translation>Не переміщено, бо об&apos;єкт нахилений, а довжини змінюються з іншим коефіцієнтом, ніж висоти.</translation>
    </message>
    <message>
        <source>The transformation bends these by over 1 mm, but lines stay straight, circles stay round and blocks keep their shape. If that matters, first divide or explode them in CAD.</source>
        <translation>Перетворення викривлює ці об&apos;єкти більш ніж на 1 мм, але лінії залишаються прямими, кола — круглими, а блоки зберігають форму. Якщо це важливо, спершу розділіть або розбийте їх у САПР.</translation>
    </message>
    <message>
        <source>Some heights within these are over 1 mm off. Each can only rise or sink as a whole, and a block that stands on Z 0 stays there. If that matters, first explode them, or make them 3D polylines.</source>
        <translation>Деякі висоти в цих об&apos;єктах мають похибку понад 1 мм. Кожен може піднятися чи опуститися лише цілком, а блок, що стоїть на Z 0, там і залишається. Якщо це важливо, спершу розбийте їх або зробіть 3D-полілініями.</translation>
    </message>
    <message>
        <source>The measured length changes by over 1 mm, but the dimension shows the old number until CAD draws it again.</source>
        <translation>Виміряна довжина змінюється більш ніж на 1 мм, але розмір показує старе число, доки САПР його не перебудує.</translation>
    </message>
    <message>
        <source>{file} has nothing in model space. Choose another file.</source>
        <translation>У {file} простір моделі порожній. Виберіть інший файл.</translation>
    </message>
    <message>
        <source>The transformation has no result where the drawing lies, near x {x:.0f}, y {y:.0f}. Check the source system, the zone prefix and the unit. The drawing&apos;s x must be the easting.</source>
        <translation>Перетворення не дає результату там, де лежить креслення, поблизу x {x:.0f}, y {y:.0f}. Перевірте вихідну систему, номер зони в ординаті й одиницю. Вісь x креслення має бути ординатою (схід).</translation>
    </message>
    <message>
        <source>The transformation would mirror the drawing and its text. Northing and easting are probably exchanged on one side: fit it again, with the drawing&apos;s x as the easting.</source>
        <translation>Перетворення віддзеркалило б креслення та його текст. Імовірно, в одній із систем переставлено абсцису й ординату: повторіть підбір, узявши x креслення за ординату (схід).</translation>
    </message>
    <message>
        <source>Nothing in {file} could be moved.</source>
        <translation>У {file} нічого не вдалося перемістити.</translation>
    </message>
    <message>
        <source>The drawing&apos;s geographic location (GEODATA) still describes the old coordinates. In CAD, remove it with GEOREMOVE, or set it again.</source>
        <translation>Географічне положення креслення (GEODATA) і далі описує старі координати. У САПР вилучіть його командою GEOREMOVE або задайте заново.</translation>
    </message>
    <message>
        <source>Lengths were multiplied by {scale:.6g}. Text styles and dimension styles keep their old sizes: change them in CAD before you edit a text or a dimension.</source>
        <translation>Довжини помножено на {scale:.6g}. Текстові й розмірні стилі зберігають старі розміри: змініть їх у САПР, перш ніж редагувати текст чи розмір.</translation>
    </message>
    <message>
        <source>A view was not moved, because a number is missing or damaged. Set it again in CAD.</source>
        <translation>Вигляд не переміщено, бо число відсутнє або пошкоджене. Задайте його заново в САПР.</translation>
    </message>
    <message>
        <source>Not moved, because it shares its picture with something that stays. Explode it in CAD first.</source>
        <translation>Не переміщено, бо має спільне зображення з об&apos;єктом, що залишається на місці. Спершу розбийте його в САПР.</translation>
    </message>
    <message>
        <source>The drawing has a user coordinate system (UCS). World coordinates were transformed, and the UCS moved with them. To read the new coordinates in CAD, set the UCS to World.</source>
        <translation>Креслення має систему координат користувача (UCS). Перетворено світові координати, а UCS переміщено разом із ними. Щоб бачити нові координати в САПР, перемкніть UCS на світову (World).</translation>
    </message>
    <message>
        <source>Not moved, because a number is missing or damaged. Repair the drawing with AUDIT in CAD.</source>
        <translation>Не переміщено, бо число відсутнє або пошкоджене. Виправте креслення командою AUDIT у САПР.</translation>
    </message>
    <message>
        <source>{file} could not be read: {reason}. Close it in other programs, and try again.</source>
        <translation>Не вдалося прочитати {file}: {reason}. Закрийте його в інших програмах і спробуйте ще раз.</translation>
    </message>
    <message>
        <source>{file} is cut short: it does not end with EOF. Copy it again, or save it again from CAD.</source>
        <translation>Файл {file} обірвано: він не закінчується на EOF. Скопіюйте його або збережіть із САПР ще раз.</translation>
    </message>
    <message>
        <source>{file} is damaged at line {line}. Open it with RECOVER in CAD, and save it as DXF again.</source>
        <translation>Файл {file} пошкоджено в рядку {line}. Відкрийте його в САПР командою RECOVER і знову збережіть як DXF.</translation>
    </message>
    <message>
        <source>{file} is a DWG file. In CAD, save it as DXF (text, not binary), and choose that file.</source>
        <translation>{file} — це файл DWG. Збережіть його в САПР як DXF (текстовий, не двійковий) і виберіть той файл.</translation>
    </message>
    <message>
        <source>{file} is a binary DXF file. In CAD, save it as DXF in the text (ASCII) format.</source>
        <translation>{file} — це двійковий файл DXF. Збережіть його в САПР як DXF у текстовому форматі (ASCII).</translation>
    </message>
    <message>
        <source>{file} was saved as UTF-16, which a DXF file cannot be. Save it again from CAD.</source>
        <translation>Файл {file} збережено в UTF-16, що неможливо для DXF. Збережіть його із САПР ще раз.</translation>
    </message>
    <message>
        <source>{file} is not a DXF file: it does not begin like one. In CAD, save the drawing as DXF.</source>
        <translation>{file} не є файлом DXF: він починається інакше. Збережіть креслення в САПР як DXF.</translation>
    </message>
    <message>
        <source>{message} [{count} in all: {entities}]</source>
        <translation>{message} [усього {count}: {entities}]</translation>
    </message>
    <message>
        <source>{type} on layer {layer}, handle {handle}</source>
        <translation>{type} на шарі {layer}, дескриптор {handle}</translation>
    </message>
    <message>
        <source>{type} on layer {layer}, at line {line} of the file</source>
        <translation>{type} на шарі {layer}, у рядку {line} файлу</translation>
    </message>
    <message>
        <source>The semi-major axis must be a positive number of metres.</source>
        <translation>Велика піввісь має бути додатним числом у метрах.</translation>
    </message>
    <message>
        <source>The inverse flattening must exceed 1 (about 298 for the Earth), or be 0 for a sphere.</source>
        <translation>Обернене стиснення має перевищувати 1 (для Землі близько 298) або дорівнювати 0 для сфери.</translation>
    </message>
    <message>
        <source>A {kind} file holds no degrees. Set &quot;Coordinates&quot; (COORDINATES) to grid coordinates or to a site system.</source>
        <translation>Файл {kind} не містить градусів. Виберіть у параметрі «Координати» (COORDINATES) прямокутні координати або умовну систему.</translation>
    </message>
    <message>
        <source>The file states the other order of north and east. It was read as &quot;Columns&quot; (COLUMNS) says.</source>
        <translation>У файлі зазначено інший порядок абсциси й ординати. Його прочитано згідно з параметром «Стовпці» (COLUMNS).</translation>
    </message>
    <message>
        <source>Format: {format}. Columns: {columns}.</source>
        <translation>Формат: {format}. Стовпці: {columns}.</translation>
    </message>
    <message>
        <source>The file joins jobs that may differ in their order of north and east. Import each on its own.</source>
        <translation>Файл об&apos;єднує проєкти, у яких порядок абсциси й ординати може різнитися. Імпортуйте кожен окремо.</translation>
    </message>
    <message>
        <source>This {kind} file holds no coordinates. Export the points again, with their coordinates.</source>
        <translation>Цей файл {kind} не містить координат. Експортуйте точки ще раз, разом із координатами.</translation>
    </message>
    <message>
        <source>{count} point(s) occur only in raw observations or station set-ups, and were not imported: {names}. If you need them, compute them in your survey program, and export their coordinates.</source>
        <translation>Точки, що є лише в необроблених вимірах або в даних станцій, не імпортовано (їх {count}): {names}. Якщо вони потрібні, обчисліть їх у своїй геодезичній програмі й експортуйте їхні координати.</translation>
    </message>
    <message>
        <source>&quot;Columns&quot; (COLUMNS) is not used: this format has fixed columns.</source>
        <translation>Параметр «Стовпці» (COLUMNS) не використовується: цей формат має фіксовані стовпці.</translation>
    </message>
    <message>
        <source>Geocentric coordinates are read from tables only. Change &quot;Coordinates&quot; (COORDINATES).</source>
        <translation>Геоцентричні координати читаються лише з таблиць. Змініть параметр «Координати» (COORDINATES).</translation>
    </message>
    <message>
        <source>Format: {format}.</source>
        <translation>Формат: {format}.</translation>
    </message>
    <message>
        <source>This {kind} file holds raw observations (angles and distances), and no coordinates. Compute the points in your survey program, and export those.</source>
        <translation>Цей файл {kind} містить необроблені виміри (кути й відстані), а не координати. Обчисліть точки у своїй геодезичній програмі й експортуйте їх.</translation>
    </message>
    <message>
        <source>titles, comments or settings</source>
        <translation>заголовки, коментарі або налаштування</translation>
    </message>
    <message>
        <source>raw observations (angles and distances), which are not computed here</source>
        <translation>необроблені виміри (кути й відстані), які тут не обчислюються</translation>
    </message>
    <message>
        <source>points that the file itself deletes or replaces</source>
        <translation>точки, які сам файл видаляє або замінює</translation>
    </message>
    <message>
        <source>other records that are no points</source>
        <translation>інші записи, що не є точками</translation>
    </message>
    <message>
        <source>lines that could be points</source>
        <translation>рядки, що можуть бути точками</translation>
    </message>
    <message>
        <source>{count} line(s) were skipped, but could be points: line {lines}. If they are, write them like the other points.</source>
        <translation>Пропущено рядків, що можуть бути точками: {count}; номери: {lines}. Якщо це точки, запишіть їх так само, як інші.</translation>
    </message>
    <message>
        <source>Header line: {header}. First point: line {first}. Columns: {columns}.</source>
        <translation>Рядок заголовка: {header}. Перша точка: рядок {first}. Стовпці: {columns}.</translation>
    </message>
    <message>
        <source>Line {line} is a header with the columns in another order. Divide the file there.</source>
        <translation>Рядок {line} — заголовок з іншим порядком стовпців. Розділіть файл у цьому місці.</translation>
    </message>
    <message>
        <source>The file names several CRSs ({codes}), so none was compared with your choice. Check it.</source>
        <translation>У файлі зазначено кілька СК ({codes}), тому жодної не звірено з вашим вибором. Перевірте його.</translation>
    </message>
    <message>
        <source>{value!r} has a line break or a control character. Remove it.</source>
        <translation>{value!r} містить розрив рядка або керівний символ. Вилучіть його.</translation>
    </message>
    <message>
        <source>The XML file is damaged or cut short: {reason}. Export it again.</source>
        <translation>Файл XML пошкоджено або обірвано: {reason}. Експортуйте його ще раз.</translation>
    </message>
    <message>
        <source>a tag or comment of over {limit} MB</source>
        <translation>тег або коментар понад {limit} МБ</translation>
    </message>
    <message>
        <source>over {limit} MB of text in one element</source>
        <translation>понад {limit} МБ тексту в одному елементі</translation>
    </message>
    <message>
        <source>too many different tags and attributes</source>
        <translation>забагато різних тегів і атрибутів</translation>
    </message>
    <message>
        <source>elements nested over {limit} deep</source>
        <translation>елементи з глибиною вкладення понад {limit}</translation>
    </message>
    <message>
        <source>At line {line}, the XML file has {excess}. Export only the points and lines that you need.</source>
        <translation>У рядку {line} файл XML містить {excess}. Експортуйте лише потрібні точки й лінії.</translation>
    </message>
    <message>
        <source>The XML file declares attributes of its own. Export it without a DOCTYPE.</source>
        <translation>Файл XML оголошує власні атрибути. Експортуйте його без DOCTYPE.</translation>
    </message>
    <message>
        <source>The XML file declares entities, which are never expanded here. Export it without a DOCTYPE.</source>
        <translation>Файл XML оголошує сутності, які тут ніколи не розгортаються. Експортуйте його без DOCTYPE.</translation>
    </message>
    <message>
        <source>The first coordinate is {first}, the second {second}.</source>
        <translation>Перша координата — {first}, друга — {second}.</translation>
    </message>
    <message>
        <source>Line {line} starts a part in another system ({text}). Divide the file there.</source>
        <translation>З рядка {line} починається частина в іншій системі ({text}). Розділіть файл у цьому місці.</translation>
    </message>
    <message>
        <source>Line {line} repeats the name of its ring&apos;s first corner, with other coordinates. Check it.</source>
        <translation>Рядок {line} повторює назву першої точки свого контуру, але з іншими координатами. Перевірте його.</translation>
    </message>
    <message>
        <source>Line {line} has a fifth value, which was not read. Check it for a decimal comma.</source>
        <translation>Рядок {line} має п&apos;яте значення, якого не прочитано. Перевірте, чи немає в ньому десяткової коми.</translation>
    </message>
    <message>
        <source>Line {line} starts ring 1 again. Check for a missing parcel line before it.</source>
        <translation>Рядок {line} знову починає контур 1. Перевірте, чи не пропущено перед ним рядок ділянки.</translation>
    </message>
    <message>
        <source>The file may be cut short in line {line}. Check its end.</source>
        <translation>Можливо, файл обірвано в рядку {line}. Перевірте його кінець.</translation>
    </message>
    <message>
        <source>This is no land-boundary file: it has no [地块坐标]. For a list of points use &quot;Import survey points&quot;.</source>
        <translation>Це не файл меж ділянок: у ньому немає [地块坐标]. Для списку точок скористайтеся інструментом «Імпорт точок знімання».</translation>
    </message>
    <message>
        <source>Line {line} is not a name, a ring&apos;s number and two coordinates: {text}</source>
        <translation>Рядок {line} не складається з назви, номера контуру й двох координат: {text}</translation>
    </message>
    <message>
        <source>The parcel of line {line} has over {limit} corners.</source>
        <translation>Кількість поворотних точок ділянки з рядка {line} перевищує {limit}.</translation>
    </message>
    <message>
        <source>Line {line} should start a parcel, and end with @.</source>
        <translation>Рядок {line} мав би починати ділянку й закінчуватися на @.</translation>
    </message>
    <message>
        <source>Line {line} has 面 one place late, so its values may be shifted by a comma in a name.</source>
        <translation>У рядку {line} 面 стоїть на одну позицію далі, тож його значення, можливо, зсунуто через кому в назві.</translation>
    </message>
    <message>
        <source>Line {line} has more values than the standard&apos;s. The two before {figure} were taken as the parcel&apos;s number and name. The others are in the field more.</source>
        <translation>Рядок {line} має більше значень, ніж передбачає стандарт. Два перед {figure} узято як номер і назву ділянки. Решту записано в поле more.</translation>
    </message>
    <message>
        <source>CASS cannot hold the comma or the quote in {value}. Remove it.</source>
        <translation>Формат CASS не допускає коми чи лапок у {value}. Вилучіть їх.</translation>
    </message>
    <message>
        <source>This is a land-boundary file of parcels. Use &quot;Import land-boundary file&quot; (gk:importboundaries).</source>
        <translation>Це файл меж земельних ділянок. Скористайтеся інструментом «Імпорт файлу меж ділянок» (gk:importboundaries).</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>табуляція</translation>
    </message>
    <message>
        <source>spaces</source>
        <translation>пробіли</translation>
    </message>
    <message>
        <source>Delimiter: {delimiter}.</source>
        <translation>Роздільник: {delimiter}.</translation>
    </message>
    <message>
        <source>The file holds only stations, so their coordinates were read.</source>
        <translation>Файл містить лише станції, тому прочитано їхні координати.</translation>
    </message>
    <message>
        <source>The job&apos;s coordinate system is {name}.</source>
        <translation>Система координат проєкту: {name}.</translation>
    </message>
    <message>
        <source>The file has no latitudes and longitudes. Set &quot;Coordinates&quot; (COORDINATES) to grid coordinates or to a site system.</source>
        <translation>У файлі немає широт і довгот. Виберіть у параметрі «Координати» (COORDINATES) прямокутні координати або умовну систему.</translation>
    </message>
    <message>
        <source>The file has only latitudes and longitudes. Set &quot;Coordinates&quot; (COORDINATES) to degrees.</source>
        <translation>У файлі є лише широти й довготи. Виберіть у параметрі «Координати» (COORDINATES) градуси.</translation>
    </message>
    <message>
        <source>The header says that the angles are decimal degrees. Set &quot;Coordinates&quot; (COORDINATES) to that.</source>
        <translation>У заголовку зазначено, що кути подано в десяткових градусах. Виберіть їх у параметрі «Координати» (COORDINATES).</translation>
    </message>
    <message>
        <source>The job has a site calibration or a ground scale, so its coordinates may not be those of the chosen grid. If they are not, set &quot;Coordinates&quot; (COORDINATES) to a site system.</source>
        <translation>Проєкт має калібрування або масштаб приведення до місцевості, тож його координати можуть не відповідати вибраній проєкції. Якщо це так, виберіть у параметрі «Координати» (COORDINATES) умовну систему.</translation>
    </message>
    <message>
        <source>The job&apos;s coordinates grow southward or westward. They were read as they stand.</source>
        <translation>Координати проєкту зростають на південь або на захід. Їх прочитано без змін.</translation>
    </message>
    <message>
        <source>The heights of KOF&apos;s records 50 are above the ellipsoid, not above sea level.</source>
        <translation>Висоти в записах 50 формату KOF відлічено від еліпсоїда, а не від рівня моря.</translation>
    </message>
    <message>
        <source>The KOF file says that its distances are in feet. Its coordinates were not converted.</source>
        <translation>У файлі KOF зазначено, що відстані подано у футах. Його координат не перераховано.</translation>
    </message>
    <message>
        <source>This KOF file has its points in degrees or as geocentric coordinates, which are not read from KOF. Export them in a grid, as 05 records.</source>
        <translation>Точки в цьому файлі KOF задано в градусах або геоцентричних координатах, які з KOF не читаються. Експортуйте їх у проєкції, як записи 05.</translation>
    </message>
    <message>
        <source>The {kind} file holds no points.</source>
        <translation>Файл {kind} не містить точок.</translation>
    </message>
    <message>
        <source>The KOF file has parts in several coordinate systems ({numbers}). Divide it at its 01 records.</source>
        <translation>Файл KOF має частини в кількох системах координат ({numbers}). Розділіть його за записами 01.</translation>
    </message>
    <message>
        <source>The KOF file names coordinate system {number}, which is not known here. Check your choice of grid.</source>
        <translation>У файлі KOF зазначено невідому тут систему координат {number}. Перевірте вибрану проєкцію.</translation>
    </message>
    <message>
        <source>The KOF file states another order of the axes than &quot;Columns&quot; (COLUMNS), which was used.</source>
        <translation>У файлі KOF зазначено інший порядок осей, ніж у параметрі «Стовпці» (COLUMNS); використано порядок із параметра.</translation>
    </message>
    <message>
        <source>KOF is in metres. Choose a grid in metres.</source>
        <translation>KOF використовує метри. Виберіть проєкцію в метрах.</translation>
    </message>
    <message>
        <source>Shorten it.</source>
        <translation>Скоротіть значення.</translation>
    </message>
    <message>
        <source>Give fewer decimals.</source>
        <translation>Задайте менше десяткових знаків.</translation>
    </message>
    <message>
        <source>Choose a grid, or a form of the easting, without the zone prefix.</source>
        <translation>Виберіть проєкцію або форму ординати без номера зони.</translation>
    </message>
    <message>
        <source>{value} does not fit KOF&apos;s column of {width} characters.</source>
        <translation>{value} не вміщується в стовпець KOF (символів: {width}).</translation>
    </message>
    <message>
        <source>The file also holds surfaces (terrain models), which are not imported.</source>
        <translation>Файл містить також поверхні (моделі рельєфу), які не імпортуються.</translation>
    </message>
    <message>
        <source>The file also holds pipes and manholes, which are not imported.</source>
        <translation>Файл містить також труби й колодязі, які не імпортуються.</translation>
    </message>
    <message>
        <source>The file gives its heights in {unit}, but they were read in the coordinates&apos; unit.</source>
        <translation>Одиниця висот у файлі — {unit}, але їх прочитано в одиницях координат.</translation>
    </message>
    <message>
        <source>The file has no points, and none of its lines and polygons can be drawn. {problem}</source>
        <translation>У файлі немає точок, і жодної з його ліній чи полігонів неможливо побудувати. {problem}</translation>
    </message>
    <message>
        <source>This LandXML file holds only surfaces (terrain models), which are not imported. Export their points as CgPoint, or as a table.</source>
        <translation>Цей файл LandXML містить лише поверхні (моделі рельєфу), які не імпортуються. Експортуйте їхні точки як CgPoint або як таблицю.</translation>
    </message>
    <message>
        <source>This LandXML file holds only pipes and manholes, which are not imported. Export their points as CgPoint, or as a table.</source>
        <translation>Цей файл LandXML містить лише труби й колодязі, які не імпортуються. Експортуйте їхні точки як CgPoint або як таблицю.</translation>
    </message>
    <message>
        <source>This XML file has no LandXML points (CgPoint), alignments, plan features or parcels. Open other XML formats as layers in QGIS.</source>
        <translation>У цьому файлі XML немає точок (CgPoint), трас, елементів плану чи ділянок LandXML. Інші формати XML відкривайте в QGIS як шари.</translation>
    </message>
    <message>
        <source>The file names several coordinate systems. Export each on its own.</source>
        <translation>У файлі зазначено кілька систем координат. Експортуйте кожну окремо.</translation>
    </message>
    <message>
        <source>LandXML has no name for this grid&apos;s unit. Choose a grid in metres.</source>
        <translation>У LandXML немає назви для одиниці цієї проєкції. Виберіть проєкцію в метрах.</translation>
    </message>
    <message>
        <source>No heights were read: GPS records have the ellipsoidal height of the antenna, which is in the field antenna_height. The file&apos;s grid coordinates have the heights of the points.</source>
        <translation>Висот не прочитано: записи GPS містять геодезичну висоту антени, яку записано в поле antenna_height. Висоти точок є в прямокутних координатах файлу.</translation>
    </message>
    <message>
        <source>At line {line}, a line has more than {limit} points. Divide it.</source>
        <translation>У рядку {line} кількість точок лінії перевищує {limit}. Розділіть її.</translation>
    </message>
    <message>
        <source>The point in line {line} has no coordinates, and was left out of its line or polygon.</source>
        <translation>Точка в рядку {line} не має координат, тому її не включено в лінію чи полігон.</translation>
    </message>
    <message>
        <source>Splines, smoothing and clothoids of KOF are not known here. Straight lines were drawn.</source>
        <translation>Сплайни, згладжування й клотоїди KOF тут не підтримуються. Побудовано прямі лінії.</translation>
    </message>
    <message>
        <source>a line needs two different points.</source>
        <translation>для лінії потрібні дві різні точки.</translation>
    </message>
    <message>
        <source>No arc of radius {radius:g} joins its two points, so a straight line was drawn. Check it.</source>
        <translation>Дуга радіуса {radius:g} не може з&apos;єднати ці дві точки, тому побудовано пряму. Перевірте її.</translation>
    </message>
    <message>
        <source>An arc needs three points, so a straight line was drawn.</source>
        <translation>Для дуги потрібні три точки, тому побудовано пряму.</translation>
    </message>
    <message>
        <source>At line {line}, a line or polygon has over {count} XML elements or {size} MB. Divide it.</source>
        <translation>У рядку {line} лінія або полігон перевищує межу за кількістю елементів XML ({count}) чи обсягом ({size} МБ). Розділіть цей об&apos;єкт.</translation>
    </message>
    <message>
        <source>Several points are called &quot;{name}&quot;, and the first was used. Give each its own name.</source>
        <translation>Кілька точок мають назву «{name}»; використано першу. Дайте кожній власну назву.</translation>
    </message>
    <message>
        <source>the file has no coordinates for the point &quot;{name}&quot;. Export it with its points.</source>
        <translation>у файлі немає координат точки «{name}». Експортуйте його разом із точками.</translation>
    </message>
    <message>
        <source>the element {tag} in line {line} is incomplete or cannot be read. Export it again.</source>
        <translation>елемент {tag} у рядку {line} неповний або не читається. Експортуйте його ще раз.</translation>
    </message>
    <message>
        <source>The lines and polygons refer to more than {limit} points by name. Divide the file.</source>
        <translation>Кількість точок, на які лінії й полігони посилаються за назвою, перевищує {limit}. Розділіть файл.</translation>
    </message>
    <message>
        <source>The element {tag} in line {line} is not known here, and was left out.</source>
        <translation>Елемент {tag} у рядку {line} тут невідомий, тому його пропущено.</translation>
    </message>
    <message>
        <source>The spiral type &quot;{kind}&quot; in line {line} is not known here. A clothoid was drawn between its ends, which may be decimetres off.</source>
        <translation>Тип перехідної кривої «{kind}» у рядку {line} тут невідомий. Між її кінцями побудовано клотоїду, яка може відхилятися на дециметри.</translation>
    </message>
    <message>
        <source>The values of the curve in line {line} disagree by {length} m. It was drawn through its ends: check it.</source>
        <translation>Значення кривої в рядку {line} розходяться на {length} м. Її побудовано через її кінці: перевірте її.</translation>
    </message>
    <message>
        <source>it has only intersection points (AlignPIs). Export it with its lines and curves.</source>
        <translation>є лише вершини кутів повороту (AlignPIs). Експортуйте трасу з її прямими й кривими.</translation>
    </message>
    <message>
        <source>The profile was not used: {cause}</source>
        <translation>Профіль не використано: {cause}</translation>
    </message>
    <message>
        <source>it is only that of the ground (ProfSurf). Export the design profile too.</source>
        <translation>це лише профіль землі (ProfSurf). Експортуйте також проєктний профіль.</translation>
    </message>
    <message>
        <source>The alignment has {count} profiles, and the heights are those of &quot;{name}&quot;. For another, export it with that one alone.</source>
        <translation>Траса має кілька профілів ({count}); висоти взято з «{name}». Щоб узяти інший, експортуйте трасу лише з ним.</translation>
    </message>
    <message>
        <source>The vertical curve {tag} in line {line} is not known here. Its grades meet without a curve.</source>
        <translation>Вертикальна крива {tag} у рядку {line} тут невідома. Її ухили сполучено без кривої.</translation>
    </message>
    <message>
        <source>The header says that the angles are packed DD.MMSS. Set &quot;Coordinates&quot; (COORDINATES) to that.</source>
        <translation>У заголовку зазначено, що кути упаковано як DD.MMSS. Виберіть це в параметрі «Координати» (COORDINATES).</translation>
    </message>
    <message>
        <source>The angles were read as decimal degrees, but none has 60 or more in the places of minutes and seconds. If they are packed DD.MMSS, set &quot;Coordinates&quot; (COORDINATES) to that.</source>
        <translation>Кути прочитано як десяткові градуси, але в жодному на місцях хвилин і секунд немає 60 чи більше. Якщо їх упаковано як DD.MMSS, виберіть це в параметрі «Координати» (COORDINATES).</translation>
    </message>
    <message>
        <source>Many angles, such as {value}, have 60 or more minutes or seconds, so the file is in decimal degrees and not in DD.MMSS. Set &quot;Coordinates&quot; (COORDINATES) to degrees.</source>
        <translation>Багато кутів, як-от {value}, мають 60 чи більше хвилин або секунд, отже файл у десяткових градусах, а не в DD.MMSS. Виберіть у параметрі «Координати» (COORDINATES) градуси.</translation>
    </message>
    <message>
        <source>No point: {cause}</source>
        <translation>Точки немає: {cause}</translation>
    </message>
    <message>
        <source>The height {value} is not a number, and was left empty.</source>
        <translation>Висота {value} не є числом, тому її залишено порожньою.</translation>
    </message>
    <message>
        <source>a coordinate is missing.</source>
        <translation>бракує координати.</translation>
    </message>
    <message>
        <source>{value} is not a number.</source>
        <translation>{value} не є числом.</translation>
    </message>
    <message>
        <source>Check &quot;Coordinates&quot; (COORDINATES).</source>
        <translation>Перевірте параметр «Координати» (COORDINATES).</translation>
    </message>
    <message>
        <source>{value} is no latitude. Latitude and longitude look swapped: check &quot;Columns&quot; (COLUMNS).</source>
        <translation>{value} не може бути широтою. Схоже, широту й довготу переставлено: перевірте параметр «Стовпці» (COLUMNS).</translation>
    </message>
    <message>
        <source>The file ends in a number that is shorter than those above it, so it may be cut short. Check it.</source>
        <translation>Файл закінчується числом, коротшим за числа над ним, тож його, можливо, обірвано. Перевірте його.</translation>
    </message>
    <message>
        <source>The title &quot;{title}&quot; names the other axis than its values were read as. Check them, or set &quot;Columns&quot; (COLUMNS).</source>
        <translation>Заголовок «{title}» називає іншу вісь, ніж та, як яку прочитано його значення. Перевірте їх або задайте параметр «Стовпці» (COLUMNS).</translation>
    </message>
    <message>
        <source>No heights were read, though &quot;Columns&quot; (COLUMNS) has &quot;{word}&quot;. To read them, write height there.</source>
        <translation>Висот не прочитано, хоча в параметрі «Стовпці» (COLUMNS) є «{word}». Щоб прочитати їх, напишіть там height.</translation>
    </message>
    <message>
        <source>The column &quot;{title}&quot; was taken as the height. If it is none, set &quot;Columns&quot; (COLUMNS).</source>
        <translation>Стовпець «{title}» узято як висоту. Якщо це не висота, задайте параметр «Стовпці» (COLUMNS).</translation>
    </message>
    <message>
        <source>Several columns could be the height, and &quot;{title}&quot; was taken. To take another, set &quot;Columns&quot; (COLUMNS).</source>
        <translation>Висотою могли б бути кілька стовпців; узято «{title}». Щоб узяти інший, задайте параметр «Стовпці» (COLUMNS).</translation>
    </message>
    <message>
        <source>No heights were read, though a title says &quot;{title}&quot;. To read them, set &quot;Columns&quot; (COLUMNS).</source>
        <translation>Висот не прочитано, хоча є заголовок «{title}». Щоб прочитати їх, задайте параметр «Стовпці» (COLUMNS).</translation>
    </message>
    <message>
        <source>By its title, the column &quot;{title}&quot; counts southward or westward, and was read so.</source>
        <translation>Судячи із заголовка, значення стовпця «{title}» зростають на південь або захід; так їх і прочитано.</translation>
    </message>
    <message>
        <source>The row&apos;s own longitude and latitude, {lon:.4f}° and {lat:.4f}°, are {apart:.0f} m from its point.</source>
        <translation>Власні довгота й широта рядка, {lon:.4f}° і {lat:.4f}°, лежать за {apart:.0f} м від його точки.</translation>
    </message>
    <message>
        <source>Check the grid and the datum.</source>
        <translation>Перевірте проєкцію й датум.</translation>
    </message>
    <message>
        <source>They lie in zone {zone:g}: check the zone and the grid.</source>
        <translation>Вони лежать у зоні {zone:g}: перевірте зону й проєкцію.</translation>
    </message>
    <message>
        <source>The row states another zone than that of {grid}, which was used. Check the grid.</source>
        <translation>У рядку зазначено іншу зону, ніж у використаній проєкції {grid}. Перевірте проєкцію.</translation>
    </message>
    <message>
        <source>The file says &quot;{named}&quot;, but was read about the meridian {used:.10g}°. Check the grid and the zone.</source>
        <translation>У файлі зазначено «{named}», але його прочитано з осьовим меридіаном {used:.10g}°. Перевірте проєкцію й зону.</translation>
    </message>
    <message>
        <source>The row has more cells than the others. The last are kept only in the field raw.</source>
        <translation>Рядок має більше комірок, ніж інші. Останні збережено лише в полі raw.</translation>
    </message>
    <message>
        <source>The row has fewer cells than the others, and its height may be a code. It was left empty.</source>
        <translation>Рядок має менше комірок, ніж інші, і його висота може бути кодом. Її залишено порожньою.</translation>
    </message>
    <message>
        <source>No point: the row has {count} cells and the others {usual}, so its columns are uncertain.</source>
        <translation>Точки немає: комірок у рядку — {count}, а в інших — {usual}, тож його стовпці невизначені.</translation>
    </message>
    <message>
        <source>PNEZD: point, north, east, height, description (.csv)</source>
        <translation>PNEZD: точка, північ, схід, висота, опис (.csv)</translation>
    </message>
    <message>
        <source>CASS: name, code, east, north, height (.dat)</source>
        <translation>CASS: назва, код, схід, північ, висота (.dat)</translation>
    </message>
    <message>
        <source>KOF, fixed columns (.kof)</source>
        <translation>KOF, фіксовані стовпці (.kof)</translation>
    </message>
    <message>
        <source>LandXML points (.xml)</source>
        <translation>Точки LandXML (.xml)</translation>
    </message>
    <message>
        <source>Decimal degrees (.csv)</source>
        <translation>Десяткові градуси (.csv)</translation>
    </message>
    <message>
        <source>Packed degrees DD.MMSS (.csv)</source>
        <translation>Упаковані градуси DD.MMSS (.csv)</translation>
    </message>
    <message>
        <source>The coordinates make sense in either order, and X and Y mean opposite things to surveyors and to GIS. Set &quot;Columns&quot; (COLUMNS) to {one} or to {other}.</source>
        <translation>Координати мають сенс в обох порядках, а X та Y у геодезії й ГІС означають протилежне. Задайте в параметрі «Стовпці» (COLUMNS) {one} або {other}.</translation>
    </message>
    <message>
        <source>The rows have more numbers than the header has titles, as with decimal commas between commas, or minutes and seconds in columns of their own. Mend the file, or name every column in &quot;Columns&quot; (COLUMNS).</source>
        <translation>У рядках більше чисел, ніж назв у заголовку, як буває з десятковими комами за коми-роздільника або з хвилинами й секундами в окремих стовпцях. Виправте файл або назвіть кожен стовпець у параметрі «Стовпці» (COLUMNS).</translation>
    </message>
    <message>
        <source>The file holds latitude and longitude. Set &quot;Coordinates&quot; (COORDINATES) to degrees, or to packed DD.MMSS.</source>
        <translation>Файл містить широту й довготу. Виберіть у параметрі «Координати» (COORDINATES) градуси або упаковані DD.MMSS.</translation>
    </message>
    <message>
        <source>No two neighbouring columns hold coordinates. If this is a table of points, name its columns in &quot;Columns&quot; (COLUMNS). Otherwise its format is not known: export the coordinates as CSV or LandXML.</source>
        <translation>Жодні два сусідні стовпці не містять координат. Якщо це таблиця точок, назвіть її стовпці в параметрі «Стовпці» (COLUMNS). Інакше формат невідомий: експортуйте координати як CSV або LandXML.</translation>
    </message>
    <message>
        <source>The file has several pairs of coordinates. Say which to use in &quot;Columns&quot; (COLUMNS).</source>
        <translation>У файлі кілька пар координат. Укажіть у параметрі «Стовпці» (COLUMNS), яку використати.</translation>
    </message>
    <message>
        <source>No three columns hold geocentric coordinates. Name them in &quot;Columns&quot; (COLUMNS), such as name,x,y,z.</source>
        <translation>Немає трьох стовпців із геоцентричними координатами. Назвіть їх у параметрі «Стовпці» (COLUMNS), наприклад name,x,y,z.</translation>
    </message>
    <message>
        <source>&quot;Columns&quot; (COLUMNS) must name north and east (or lat and lon), as in name,code,east,north,height. X and Y would not say which is which.</source>
        <translation>У параметрі «Стовпці» (COLUMNS) мають бути north та east (або lat і lon), наприклад name,code,east,north,height. З X та Y незрозуміло, де яка вісь.</translation>
    </message>
    <message>
        <source>It is not clear which columns hold the angles. Name them in &quot;Columns&quot; (COLUMNS): for degrees, minutes and seconds in columns of their own, name,lat,lat,lat,lon,lon,lon.</source>
        <translation>Незрозуміло, які стовпці містять кути. Назвіть їх у параметрі «Стовпці» (COLUMNS): для градусів, хвилин і секунд в окремих стовпцях — name,lat,lat,lat,lon,lon,lon.</translation>
    </message>
    <message>
        <source>The format of this file is not known, and it is no table: its lines differ in shape, as line {one} (&quot;{one_text}&quot;) and line {other} (&quot;{other_text}&quot;) do. Have the instrument or program export coordinates, as CSV or LandXML.</source>
        <translation>Формат цього файлу невідомий, і це не таблиця: його рядки мають різну будову, як-от рядок {one} («{one_text}») і рядок {other} («{other_text}»). Експортуйте координати з приладу чи програми як CSV або LandXML.</translation>
    </message>
    <message>
        <source>This is a GNSS receiver&apos;s log (NMEA), and no list of points. Have your GNSS program export the points as CSV.</source>
        <translation>Це журнал GNSS-приймача (NMEA), а не список точок. Експортуйте точки зі своєї GNSS-програми як CSV.</translation>
    </message>
    <message>
        <source>The file has more than {limit} columns, so it is no point list.</source>
        <translation>Кількість стовпців у файлі перевищує {limit}, отже це не список точок.</translation>
    </message>
    <message>
        <source>No row with two coordinates was found at the start of the file, and its format is not known. Have the instrument or program export coordinates as CSV: one point in each line.</source>
        <translation>На початку файлу не знайдено рядка з двома координатами, а його формат невідомий. Експортуйте координати з приладу чи програми як CSV: по одній точці в рядку.</translation>
    </message>
    <message>
        <source>The file&apos;s encoding cannot be told from its text. Set &quot;Encoding&quot; (ENCODING) to the one that reads right. {readings}</source>
        <translation>Кодування файлу неможливо визначити з його тексту. Задайте в параметрі «Кодування» (ENCODING) те, з яким текст читається правильно. {readings}</translation>
    </message>
    <message>
        <source>{encoding} has no character {value}. Change it, or set &quot;Encoding&quot; (ENCODING) where the tool has it.</source>
        <translation>У {encoding} немає символу {value}. Замініть його або задайте параметр «Кодування» (ENCODING), якщо інструмент має цей параметр.</translation>
    </message>
    <message>
        <source>Encoding: {encoding}.</source>
        <translation>Кодування: {encoding}.</translation>
    </message>
    <message>
        <source>The file cannot be read as {encoding}. Set &quot;Encoding&quot; (ENCODING) to the right one, such as UTF-8, GBK, Windows-1251 or Windows-1252.</source>
        <translation>Файл неможливо прочитати як {encoding}. Задайте в параметрі «Кодування» (ENCODING) правильне кодування, наприклад UTF-8, GBK, Windows-1251 або Windows-1252.</translation>
    </message>
    <message>
        <source>{path} cannot be read: {reason}.</source>
        <translation>Не вдається прочитати {path}: {reason}.</translation>
    </message>
    <message>
        <source>This is a binary file, not a text file or a workbook (.xlsx, .xls, .ods). Have the instrument or program export coordinates as text.</source>
        <translation>Це двійковий файл, а не текстовий і не книга (.xlsx, .xls, .ods). Експортуйте координати з приладу чи програми як текст.</translation>
    </message>
    <message>
        <source>Line {line} is longer than {limit} characters, so this is no point list. Choose a text file with one point per line.</source>
        <translation>Кількість символів у рядку {line} перевищує {limit}, отже це не список точок. Виберіть текстовий файл з однією точкою в рядку.</translation>
    </message>
    <message>
        <source>Row {row} has over {columns} columns or {limit} characters. Delete what is not needed.</source>
        <translation>Рядок {row} перевищує межу за кількістю стовпців ({columns}) або символів ({limit}). Видаліть непотрібне.</translation>
    </message>
    <message>
        <source>The workbook cannot be read. It may be damaged or have a password: save the sheet as CSV.</source>
        <translation>Не вдається прочитати книгу. Можливо, її пошкоджено або захищено паролем: збережіть аркуш як CSV.</translation>
    </message>
    <message>
        <source>A workbook may have at most {limit} MB when it is unpacked. Save the sheet as CSV.</source>
        <translation>Розмір розпакованої книги не може перевищувати {limit} МБ. Збережіть аркуш як CSV.</translation>
    </message>
    <message>
        <source>A workbook may have about {limit} million cells. Save the sheet as CSV.</source>
        <translation>Книга може мати приблизно до {limit} млн комірок. Збережіть аркуш як CSV.</translation>
    </message>
    <message>
        <source>A workbook may have at most {limit} sheets. Save the sheet as CSV.</source>
        <translation>Кількість аркушів у книзі не може перевищувати {limit}. Збережіть аркуш як CSV.</translation>
    </message>
    <message>
        <source>The common points are too few, in one place or in a line.</source>
        <translation>Спільних пунктів замало, або вони лежать в одному місці чи на одній прямій.</translation>
    </message>
    <message>
        <source>Both sides, and the names, must have one row for each point.</source>
        <translation>Обидві системи й назви повинні мати по одному рядку на кожен пункт.</translation>
    </message>
    <message>
        <source>There are more than {limit} common points. Choose an even spread of them.</source>
        <translation>Спільних пунктів понад {limit}. Виберіть із них рівномірно розташовані.</translation>
    </message>
    <message>
        <source>These points have no standard deviation greater than 0: {names}. Give one for every point.</source>
        <translation>Ці пункти не мають стандартного відхилення, більшого за 0: {names}. Задайте його для кожного пункту.</translation>
    </message>
    <message>
        <source>Each point needs east, north and perhaps a height.</source>
        <translation>Кожному пункту потрібні ордината, абсциса й, можливо, висота.</translation>
    </message>
    <message>
        <source>{parameter} must have one value for each point, or one for all.</source>
        <translation>{parameter}: потрібне одне значення для кожного пункту або одне для всіх.</translation>
    </message>
    <message>
        <source>residuals spread</source>
        <translation>нев&apos;язки розподілено</translation>
    </message>
    <message>
        <source>The points of a fit must be given as CommonPoints(source, target).</source>
        <translation>Пункти для підбору слід задавати як CommonPoints(source, target).</translation>
    </message>
    <message>
        <source>{model} needs {needed} or more common points, and there are {count}. Check the names and the fields.</source>
        <translation>Для моделі «{model}» потрібно спільних пунктів щонайменше {needed}, а є {count}. Перевірте назви й поля.</translation>
    </message>
    <message>
        <source>Add or correct points, or choose a simpler model.</source>
        <translation>Додайте чи виправте пункти або виберіть простішу модель.</translation>
    </message>
    <message>
        <source>The fit behind this transformation did not pass. {verdict}</source>
        <translation>Підбір цього перетворення не пройшов перевірки. {verdict}</translation>
    </message>
    <message>
        <source>The geoid grid {name} has no values at the common points. Check its area, and the points&apos; CRS.</source>
        <translation>Сітка геоїда {name} не має значень у спільних пунктах. Перевірте її область і СК пунктів.</translation>
    </message>
    <message>
        <source>The geoid grid has no value at these points, so their heights were not used: {names}.</source>
        <translation>Сітка геоїда не має значення в цих пунктах, тому їхніх висот не використано: {names}.</translation>
    </message>
    <message>
        <source>The {one} has ellipsoidal heights, and the {other} levelled ones. The geoid {name}, which lies at {low:.2f} to {high:.2f} m here, takes one kind to the other. The parameters are for what remains.</source>
        <translation>Геодезичні висоти має {one}, а нормальні — {other}. Геоїд {name}, висота якого тут від {low:.2f} до {high:.2f} м, переводить одні в інші. Параметри описують те, що залишається.</translation>
    </message>
    <message>
        <source>A geoid needs a place on the Earth. Choose the CRS of one side, or no geoid.</source>
        <translation>Для геоїда потрібна прив&apos;язка до Землі. Виберіть СК однієї із систем або не задавайте геоїд.</translation>
    </message>
    <message>
        <source>The heights do not show for certain which side is ellipsoidal, and the {side} was taken. If that is wrong, say which side is. Also check the unit of the heights, and that the geoid is the right one.</source>
        <translation>З висот не видно напевно, у якій системі вони геодезичні; прийнято, що це {side}. Якщо це не так, укажіть потрібну систему. Перевірте також одиницю висот і чи правильний геоїд.</translation>
    </message>
    <message>
        <source>The heights of the two sides differ by {rise:.2f} m, and the geoid lies at {geoid:.2f} m. So both sides seem to have the same kind of height. Choose no geoid, or say which side is ellipsoidal.</source>
        <translation>Висоти двох систем різняться на {rise:.2f} м, а висота геоїда — {geoid:.2f} м. Отже, обидві, схоже, мають висоти одного виду. Не задавайте геоїд або вкажіть, у якій системі висоти геодезичні.</translation>
    </message>
    <message>
        <source>No common point has a height on both sides. Check the fields of the heights.</source>
        <translation>Жоден спільний пункт не має висоти в обох системах. Перевірте поля висот.</translation>
    </message>
    <message>
        <source>Constant (m)</source>
        <translation>Стала (м)</translation>
    </message>
    <message>
        <source>Origin north, in the target (m)</source>
        <translation>Абсциса початку в цільовій системі (м)</translation>
    </message>
    <message>
        <source>Origin east, in the target (m)</source>
        <translation>Ордината початку в цільовій системі (м)</translation>
    </message>
    <message>
        <source>Slope north (mm/km = ppm)</source>
        <translation>Нахил на північ (мм/км = ppm)</translation>
    </message>
    <message>
        <source>Slope east (mm/km = ppm)</source>
        <translation>Нахил на схід (мм/км = ppm)</translation>
    </message>
    <message>
        <source>{formula}, where n and e count from the origin. σ₀ = {sigma}.</source>
        <translation>{formula}, де n та e відлічуються від початку. σ₀ = {sigma}.</translation>
    </message>
    <message>
        <source>In a site system this model needs every point&apos;s height on both sides. Set the CRS, or choose a plane model.</source>
        <translation>В умовній системі ця модель потребує висоти кожного пункту в обох системах. Задайте СК або виберіть плоску модель.</translation>
    </message>
    <message>
        <source>Three parameters</source>
        <translation>Три параметри</translation>
    </message>
    <message>
        <source>As applied here (exact rotation)</source>
        <translation>Як застосовано тут (точний поворот)</translation>
    </message>
    <message>
        <source>The rotations are too large for the small-angle formula that controllers have.</source>
        <translation>Повороти завеликі для формули малих кутів, яку використовують контролери.</translation>
    </message>
    <message>
        <source>Enter one set of rotations: coordinate frame is EPSG method 9607, and position vector is 9606 and +towgs84. On a small area the parameters are uncertain but fit each other, so keep every digit.</source>
        <translation>Вводьте один набір поворотів: «поворот осей» (coordinate frame) — це метод EPSG 9607, а «вектор положення» (position vector) — 9606 і +towgs84. На малій території параметри ненадійні, але узгоджені між собою, тож зберігайте всі цифри.</translation>
    </message>
    <message>
        <source>For a controller (small-angle formula)</source>
        <translation>Для контролера (формула малих кутів)</translation>
    </message>
    <message>
        <source>These parameters were fitted to the plan alone. Do not use the heights that they give.</source>
        <translation>Ці параметри підібрано лише в плані. Не використовуйте висоти, які вони дають.</translation>
    </message>
    <message>
        <source>They give our positions at a height of {height:.3f} m in the source. At other heights a controller&apos;s positions differ from ours, by up to {error:.0f} mm for every 1000 m.</source>
        <translation>Вони дають наші положення на висоті {height:.3f} м у вихідній системі. На інших висотах положення за контролером відрізняються від наших — до {error:.0f} мм на кожні 1000 м.</translation>
    </message>
    <message>
        <source>axis given as easting</source>
        <translation>вісь, задана як ордината</translation>
    </message>
    <message>
        <source>axis given as northing</source>
        <translation>вісь, задана як абсциса</translation>
    </message>
    <message>
        <source>axis given as height</source>
        <translation>вісь, задана як висота</translation>
    </message>
    <message>
        <source>coordinate frame</source>
        <translation>поворот осей</translation>
    </message>
    <message>
        <source>position vector</source>
        <translation>вектор положення</translation>
    </message>
    <message>
        <source>Only some eastings have a zone prefix. Write these like the others: {names}.</source>
        <translation>Номер зони є лише в частині ординат. Запишіть ці так само, як інші: {names}.</translation>
    </message>
    <message>
        <source>One side is the mirror image of the other: its northing and easting are swapped. Exchange the two fields.</source>
        <translation>Одна система є дзеркальним відображенням другої: у ній переставлено абсцису й ординату. Поміняйте ці два поля місцями.</translation>
    </message>
    <message>
        <source>The names {one} and {other} seem to be exchanged on one side: each fits the other&apos;s position.</source>
        <translation>Назви {one} і {other}, схоже, переплутано в одній із систем: кожна відповідає положенню іншої.</translation>
    </message>
    <message>
        <source>The common points lie almost in a line, so nothing is checked across it, not even swapped axes. Add a point to one side.</source>
        <translation>Спільні пункти лежать майже на одній прямій, тож упоперек неї нічого не перевіряється, навіть переставлені осі. Додайте пункт збоку.</translation>
    </message>
    <message>
        <source>&quot;Source: unit of a site system&quot; (SOURCE_UNIT)</source>
        <translation>«Одиниця вихідної умовної системи» (SOURCE_UNIT)</translation>
    </message>
    <message>
        <source>&quot;Target: unit of a site system&quot; (TARGET_UNIT)</source>
        <translation>«Одиниця цільової умовної системи» (TARGET_UNIT)</translation>
    </message>
    <message>
        <source>The scale is {scale:.5f}, so the {side} seems to be in feet. For a site system, choose feet in {parameter}. Otherwise check its CRS.</source>
        <translation>Масштаб дорівнює {scale:.5f}, тож {side}, схоже, у футах. Для умовної системи виберіть фути в {parameter}. Інакше перевірте її СК.</translation>
    </message>
    <message>
        <source>The {side} seems to be in degrees, which are no plane coordinates. Set its CRS.</source>
        <translation>Схоже, {side} задана в градусах, а це не плоскі координати. Задайте її СК.</translation>
    </message>
    <message>
        <source>The scale is {scale:.5g}, far from 1, so the two sides seem to have different units. For a site system, choose its unit in &quot;Source: unit of a site system&quot; (SOURCE_UNIT) or &quot;Target: unit of a site system&quot; (TARGET_UNIT).</source>
        <translation>Масштаб дорівнює {scale:.5g}, що далеко від 1, тож дві системи, схоже, мають різні одиниці. Для умовної системи виберіть її одиницю в параметрі «Одиниця вихідної умовної системи» (SOURCE_UNIT) або «Одиниця цільової умовної системи» (TARGET_UNIT).</translation>
    </message>
    <message>
        <source>Geoid</source>
        <translation>Геоїд</translation>
    </message>
    <message>
        <source>Similarity (four parameters)</source>
        <translation>Подібність (4 параметри)</translation>
    </message>
    <message>
        <source>Rigid (scale 1)</source>
        <translation>Жорстке (масштаб 1)</translation>
    </message>
    <message>
        <source>Shift only</source>
        <translation>Лише зсув</translation>
    </message>
    <message>
        <source>Affine</source>
        <translation>Афінне</translation>
    </message>
    <message>
        <source>Seven parameters</source>
        <translation>Сім параметрів</translation>
    </message>
    <message>
        <source>Own meridian (key of a local grid)</source>
        <translation>Власний меридіан (ключ місцевої СК)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Немає</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Стала</translation>
    </message>
    <message>
        <source>Inclined plane</source>
        <translation>Похила площина</translation>
    </message>
    <message>
        <source>Quadratic surface</source>
        <translation>Поверхня другого порядку</translation>
    </message>
    <message>
        <source>Unknown model {name}. Choose from: {names}.</source>
        <translation>Невідома модель {name}. Виберіть одну з таких: {names}.</translation>
    </message>
    <message>
        <source>An own meridian needs one side with a CRS, and plane coordinates on the other.</source>
        <translation>Для власного меридіана одна система повинна мати СК, а друга — плоскі координати.</translation>
    </message>
    <message>
        <source>No meridian within {limit:g}° fits these points: their axes are turned by {angle:.2f}° from true north. A turned site system needs a similarity.</source>
        <translation>Жоден меридіан у межах {limit:g}° не підходить до цих пунктів: їхні осі повернуто на {angle:.2f}° від істинної півночі. Для повернутої умовної системи потрібне перетворення подібності.</translation>
    </message>
    <message>
        <source>The projection is on the other side&apos;s datum and ellipsoid (a = {a:.12g} m, 1/f = {rf:.12g}). Type every digit: an error of the meridian is made up for by the false origin, so the positions are far more certain than these values. They are the system&apos;s official key only if it stands on that datum too.</source>
        <translation>Проєкцію побудовано на датумі й еліпсоїді другої системи (a = {a:.12g} м, 1/f = {rf:.12g}). Вводьте всі цифри: похибку меридіана компенсують зміщення початку координат, тож положення значно надійніші за ці значення. Вони є офіційним ключем системи лише тоді, коли вона теж ґрунтується на цьому датумі.</translation>
    </message>
    <message>
        <source>The points do not call for a scale factor, so it was held at 1.</source>
        <translation>Пункти не потребують масштабного коефіцієнта, тому його залишено рівним 1.</translation>
    </message>
    <message>
        <source>A round meridian fits as well, with an RMS of {rms:.4f} m. It may be the one that was meant.</source>
        <translation>Не гірше підходить меридіан із круглим значенням, із СКП {rms:.4f} м. Можливо, саме його й мали на увазі.</translation>
    </message>
    <message>
        <source>With a round meridian</source>
        <translation>З круглим значенням меридіана</translation>
    </message>
    <message>
        <source>Central meridian (degrees from Greenwich)</source>
        <translation>Осьовий меридіан (градуси від Гринвіча)</translation>
    </message>
    <message>
        <source>The same in degrees, minutes and seconds</source>
        <translation>Те саме в градусах, хвилинах і секундах</translation>
    </message>
    <message>
        <source>The same in radians</source>
        <translation>Те саме в радіанах</translation>
    </message>
    <message>
        <source>The rotation is added to every bearing, so it is clockwise. About (0, 0) the shifts look uncertain and every digit counts, since that origin is far away; the shifts about the centroid show the real uncertainty.</source>
        <translation>Поворот додається до кожного дирекційного кута, тобто відлічується за годинниковою стрілкою. Відносно (0, 0) зсуви здаються ненадійними й важлива кожна цифра, бо цей початок далеко; справжню невизначеність показують зсуви відносно центроїда.</translation>
    </message>
    <message>
        <source>About (0, 0)</source>
        <translation>Відносно (0, 0)</translation>
    </message>
    <message>
        <source>About the centroid, with the same rotation and scale</source>
        <translation>Відносно центроїда, з тими самими поворотом і масштабом</translation>
    </message>
    <message>
        <source>Without heights on both sides the parameters were fitted to the plan alone, and do not change heights.</source>
        <translation>Без висот в обох системах параметри підібрано лише в плані, і висот вони не змінюють.</translation>
    </message>
    <message>
        <source>The axes of {crs} point west and south. The parameters and the residuals count east and north, so there the coordinates have the opposite signs.</source>
        <translation>Осі {crs} спрямовано на захід і південь. Параметри й нев&apos;язки відлічуються на схід і північ, тож там координати мають протилежні знаки.</translation>
    </message>
    <message>
        <source>The points with heights do not determine the heights over the whole area: they lie in a ring, in rows or in one corner. Add heights in the middle and at the edges, or choose a simpler height model.</source>
        <translation>Пункти з висотами не визначають висот на всій території: вони лежать кільцем, рядами або в одному куті. Додайте висоти посередині й на краях або виберіть простішу модель висот.</translation>
    </message>
    <message>
        <source>Blunders, still in the fit, which they spoil: {names}. Correct them, or tick &quot;Leave blunders out of the fit&quot; (DROP_BLUNDERS).</source>
        <translation>Грубі похибки, що залишилися в підборі й псують його: {names}. Виправте їх або позначте «Виключити грубі похибки з підбору» (DROP_BLUNDERS).</translation>
    </message>
    <message>
        <source>Blunders, left out of the fit: {names}.</source>
        <translation>Грубі похибки, виключені з підбору: {names}.</translation>
    </message>
    <message>
        <source>By their CRSs the two sides are over 3 km apart, which no datums are, so one CRS is not the true one. Check it, the axes and the zone prefix; leave it empty for a site system.</source>
        <translation>За своїми СК дві системи розходяться більш ніж на 3 км, чого між датумами не буває, отже одна СК хибна. Перевірте її, осі й номер зони в ординаті; для умовної системи залиште СК порожньою.</translation>
    </message>
    <message>
        <source>The heights of the two sides differ by up to {size:.3f} m, but were not fitted: they are passed on unchanged. Fit again, and choose a &quot;Height model&quot; (HEIGHT_MODEL).</source>
        <translation>Висоти двох систем різняться на величину до {size:.3f} м, але їх не підібрано: вони передаються без змін. Повторіть підбір, вибравши модель у параметрі «Модель висот» (HEIGHT_MODEL).</translation>
    </message>
    <message>
        <source>heights: {model}</source>
        <translation>висоти: {model}</translation>
    </message>
    <message>
        <source>The {side} was first projected like the other side. The parameters hold in that plane.</source>
        <translation>Спершу {side} була спроєктована так само, як друга система. Параметри діють у цій площині.</translation>
    </message>
    <message>
        <source>The {side} was first projected on the meridian {meridian:.10g}°, with scale {scale:.10g}, false easting {east:.10g} m and false northing {north:.10g} m at latitude {latitude:.10g}°. The parameters hold in that plane.</source>
        <translation>Спершу {side} була спроєктована з осьовим меридіаном {meridian:.10g}°, масштабом {scale:.10g}, зміщенням на схід {east:.10g} м і зміщенням на північ {north:.10g} м на широті {latitude:.10g}°. Параметри діють у цій площині.</translation>
    </message>
    <message>
        <source>All heights of the {side} are 0, and were taken as unknown.</source>
        <translation>Усі висоти, які має {side}, дорівнюють 0, тому їх узято як невідомі.</translation>
    </message>
    <message>
        <source>Duplicate names: {names}. Check that each row is the point that it says.</source>
        <translation>Повторювані назви: {names}. Перевірте, чи кожен рядок відповідає зазначеному пункту.</translation>
    </message>
    <message>
        <source>These points have the coordinates of an earlier one, and check nothing: {names}.</source>
        <translation>Ці пункти мають координати одного з попередніх і нічого не контролюють: {names}.</translation>
    </message>
    <message>
        <source>These points are impossible in their CRS: {names}. Check the CRS, the axes and the zone prefix.</source>
        <translation>Ці пункти неможливі у своїй СК: {names}. Перевірте СК, осі й номер зони в ординаті.</translation>
    </message>
    <message>
        <source>Residuals can be spread among {limit} points at most, and there are {count}. Choose an even spread of them, or untick &quot;Spread the residuals&quot; (SPREAD).</source>
        <translation>Найбільша кількість пунктів для розподілу нев&apos;язок — {limit}, а їх {count}. Виберіть із них рівномірно розташовані або зніміть позначку «Розподілити нев&apos;язки» (SPREAD).</translation>
    </message>
    <message>
        <source>{one} and {other} ({apart:.3f} m apart, differing by {differ:.3f} m)</source>
        <translation>{one} і {other} (відстань {apart:.3f} м, розбіжність {differ:.3f} м)</translation>
    </message>
    <message>
        <source>{count} pair(s) of points are close together, but their residuals differ too much to be spread. Correct them, or tick &quot;Leave blunders out of the fit&quot; (DROP_BLUNDERS) to leave them out: {pairs}.</source>
        <translation>Пар близьких пунктів, нев&apos;язки яких надто різні для розподілу: {count}. Виправте їх або позначте «Виключити грубі похибки з підбору» (DROP_BLUNDERS), щоб їх виключити: {pairs}.</translation>
    </message>
    <message>
        <source>Residuals can be spread only among three or more points that are not in a line.</source>
        <translation>Нев&apos;язки можна розподілити лише між трьома чи більше пунктами, що не лежать на одній прямій.</translation>
    </message>
    <message>
        <source>Nothing was checked: no point is to spare, so a wrong one would not show. Add common points.</source>
        <translation>Нічого не перевірено: надлишкових пунктів немає, тож хибний пункт не виявиться. Додайте спільні пункти.</translation>
    </message>
    <message>
        <source>These errors are those of each point left out in turn, since the spread fit has none.</source>
        <translation>Це похибки кожного пункту за його почергового виключення, бо після розподілу нев&apos;язок похибок не залишається.</translation>
    </message>
    <message>
        <source>{count} point(s) exceed the tolerance of {tolerance:g} m.</source>
        <translation>Пунктів поза допуском {tolerance:g} м: {count}.</translation>
    </message>
    <message>
        <source>A blunder is still in the fit.</source>
        <translation>У підборі залишилася груба похибка.</translation>
    </message>
    <message>
        <source>Nothing was checked in height: no height is to spare.</source>
        <translation>За висотою нічого не перевірено: надлишкових висот немає.</translation>
    </message>
    <message>
        <source>All are within the tolerance of {tolerance:g} m.</source>
        <translation>Усі в межах допуску {tolerance:g} м.</translation>
    </message>
    <message>
        <source>The points&apos; layout is in doubt: see the warnings.</source>
        <translation>Розташування пунктів сумнівне: див. попередження.</translation>
    </message>
    <message>
        <source>The coordinates are not what they were taken for: see the warnings.</source>
        <translation>Координати не є тим, за що їх узято: див. попередження.</translation>
    </message>
    <message>
        <source>The scale is far from 1, and heights are not scaled with it: see the warnings.</source>
        <translation>Масштаб далекий від 1, а висоти разом із ним не масштабуються: див. попередження.</translation>
    </message>
    <message>
        <source>Heights were not fitted.</source>
        <translation>Висот не підібрано.</translation>
    </message>
    <message>
        <source>Heights were not fitted; those of the two sides differ by up to {size:.3f} m.</source>
        <translation>Висот не підібрано; у двох системах вони різняться на величину до {size:.3f} м.</translation>
    </message>
    <message>
        <source>{count} points fit with an RMS of {rms:.3f} m; the largest error is {size:.3f} m, at {name}.</source>
        <translation>Пунктів у підборі: {count}, СКП {rms:.3f} м; найбільша похибка — {size:.3f} м, на пункті {name}.</translation>
    </message>
    <message>
        <source>In height it is {size:.3f} m, at {name}.</source>
        <translation>За висотою — {size:.3f} м, на пункті {name}.</translation>
    </message>
    <message>
        <source>The stored northing and easting are swapped. Exchange the two fields.</source>
        <translation>Записані абсцису й ординату переставлено. Поміняйте ці два поля місцями.</translation>
    </message>
    <message>
        <source>The stored coordinates differ from the position by more than the tolerance. A few decimetres suggest rounding; a steady offset of up to some hundred metres, another datum.</source>
        <translation>Записані координати відрізняються від положення більше, ніж дозволяє допуск. Кілька дециметрів указують на округлення; сталий зсув до кількох сотень метрів — на інший датум.</translation>
    </message>
    <message>
        <source>The stored coordinates are in the wrong zone: they are those of {grid} zone {zone:g}.</source>
        <translation>Записані координати в хибній зоні: вони відповідають зоні {zone:g} проєкції {grid}.</translation>
    </message>
    <message>
        <source>The stored easting has another zone prefix or false easting than chosen. Check &quot;Form of the easting&quot; (EASTING).</source>
        <translation>Записана ордината має інший номер зони або зміщення на схід, ніж вибрано. Перевірте параметр «Форма ординати» (EASTING).</translation>
    </message>
    <message>
        <source>Outside NTM, which covers 4° to 32° E, so no result. Choose another grid.</source>
        <translation>Поза NTM, що охоплює від 4° до 32° сх. д., тож результату немає. Виберіть іншу проєкцію.</translation>
    </message>
    <message>
        <source>More than 500 km from the central meridian, so the easting&apos;s prefix now reads as another zone (the first as zone {zone:.0f}). Leave the zone empty, or pass the zone on with these coordinates.</source>
        <translation>Понад 500 км від осьового меридіана, тому номер в ординаті тепер читається як інша зона (у першій — як зона {zone:.0f}). Залиште зону порожньою або передавайте її разом із цими координатами.</translation>
    </message>
    <message>
        <source>More than 500 km from the central meridian, where grid lengths are over 3 m per km too long. Check the zone or the central meridian.</source>
        <translation>Понад 500 км від осьового меридіана, де довжини в проєкції завеликі більш ніж на 3 м на км. Перевірте зону або осьовий меридіан.</translation>
    </message>
    <message>
        <source>In the other hemisphere than the UTM zone. Zones are negative in the south.</source>
        <translation>В іншій півкулі, ніж зона UTM. Південні зони від&apos;ємні.</translation>
    </message>
    <message>
        <source>Outside the area that {grid} is meant for. Check the layer and the grid.</source>
        <translation>Поза областю, для якої призначено проєкцію {grid}. Перевірте шар і проєкцію.</translation>
    </message>
    <message>
        <source>Too far from the central meridian for this method, so no result. Choose the analytic method.</source>
        <translation>Надто далеко від осьового меридіана для цього методу, тож результату немає. Виберіть аналітичний метод.</translation>
    </message>
    <message>
        <source>Beyond the range in which this method is good to 1 mm. Choose the analytic method, or a nearer zone.</source>
        <translation>За межами, у яких цей метод точний до 1 мм. Виберіть аналітичний метод або ближчу зону.</translation>
    </message>
    <message>
        <source>The northing or easting is empty, or not a number, so no point.</source>
        <translation>Абсциса або ордината порожня чи не є числом, тож точки немає.</translation>
    </message>
    <message>
        <source>The row states another zone than &quot;Zone&quot; (ZONE), which was used. Leave &quot;Zone&quot; (ZONE) empty to use each row&apos;s.</source>
        <translation>У рядку зазначено іншу зону, ніж у параметрі «Зона» (ZONE); використано зону з параметра. Щоб брати зону кожного рядка, залиште параметр «Зона» (ZONE) порожнім.</translation>
    </message>
    <message>
        <source>The coordinates look like degrees, not metres, so no point. Read them as latitude and longitude.</source>
        <translation>Координати схожі на градуси, а не на метри, тож точки немає. Прочитайте їх як широту й довготу.</translation>
    </message>
    <message>
        <source>Computed as given, but doubtful: {cause}</source>
        <translation>Обчислено, як задано, але є сумнів: {cause}</translation>
    </message>
    <message>
        <source>the easting has no zone prefix. Give &quot;Grid&quot; (GRID), such as UTM, and &quot;Zone&quot; (ZONE).</source>
        <translation>в ординаті немає номера зони. Задайте параметри «Проєкція» (GRID), наприклад UTM, і «Зона» (ZONE).</translation>
    </message>
    <message>
        <source>the easting carries its UTM zone as a prefix. Remove it, or give a grid CRS whose eastings have it.</source>
        <translation>ордината починається з номера зони UTM. Приберіть його або задайте СК проєкції, ординати якої його містять.</translation>
    </message>
    <message>
        <source>northing and easting look swapped. Exchange the two.</source>
        <translation>абсцису й ординату, схоже, переставлено. Поміняйте їх місцями.</translation>
    </message>
    <message>
        <source>in {grid} that zone is not where {datum} is used, but in {other} it is. The coordinates are probably in {width}° zones: change &quot;Grid&quot; (GRID).</source>
        <translation>у проєкції {grid} ця зона лежить поза областю застосування {datum}, а в проєкції {other} — у ній. Імовірно, координати в зонах {width}°: змініть параметр «Проєкція» (GRID).</translation>
    </message>
    <message>
        <source>the easting seems to carry a zone prefix of {grid}. Check &quot;Grid&quot; (GRID), &quot;Zone&quot; (ZONE) and &quot;Form of the easting&quot; (EASTING).</source>
        <translation>ордината, схоже, містить номер зони проєкції {grid}. Перевірте параметри «Проєкція» (GRID), «Зона» (ZONE) і «Форма ординати» (EASTING).</translation>
    </message>
    <message>
        <source>the easting seems to count from the central meridian. Set &quot;Form of the easting&quot; (EASTING) to natural.</source>
        <translation>ордината, схоже, відлічується від осьового меридіана. Виберіть у параметрі «Форма ординати» (EASTING) дійсну ординату.</translation>
    </message>
    <message>
        <source>The easting&apos;s prefix is not the given zone. The given zone was used: check that this is meant.</source>
        <translation>Номер зони в ординаті не збігається із заданою зоною. Використано задану: перевірте, чи так і треба.</translation>
    </message>
    <message>
        <source>More than 500 km from the central meridian. Check the zone, the easting and the axes.</source>
        <translation>Понад 500 км від осьового меридіана. Перевірте зону, ординату й осі.</translation>
    </message>
    <message>
        <source>Over 1° beyond the edge of its zone. Check the zone, the form of the easting and the axes.</source>
        <translation>Більш ніж на 1° за краєм своєї зони. Перевірте зону, форму ординати й осі.</translation>
    </message>
    <message>
        <source>No point: the zone is missing, or is not one of {grid} ({numbers}). Check the zone and the grid.</source>
        <translation>Точки немає: зону не вказано або вона не належить до проєкції {grid} ({numbers}). Перевірте зону й проєкцію.</translation>
    </message>
    <message>
        <source>No point: the position would be impossible, or far from where {datum} is used. Check the grid, the zone and the datum. A regional grid, such as an MSK or a city&apos;s, needs its own CRS.</source>
        <translation>Точки немає: положення було б неможливим або далеким від області застосування {datum}. Перевірте проєкцію, зону й датум. Регіональна система, як-от МСК чи міська, потребує власної СК.</translation>
    </message>
    <message>
        <source>Just outside the area in which {datum} and this grid are used. Check the zone and the datum.</source>
        <translation>Трохи за межами області застосування {datum} і цієї проєкції. Перевірте зону й датум.</translation>
    </message>
    <message>
        <source>Hundreds of kilometres outside the area in which {datum} and this grid are used. Check the zone and the axes. A regional grid, such as an MSK or a city&apos;s, needs its own CRS.</source>
        <translation>За сотні кілометрів від області застосування {datum} і цієї проєкції. Перевірте зону й осі. Регіональна система, як-от МСК чи міська, потребує власної СК.</translation>
    </message>
    <message>
        <source>The eastings have no zone prefix, and were read in the given zone.</source>
        <translation>В ординатах немає номера зони, тому їх прочитано в заданій зоні.</translation>
    </message>
    <message>
        <source>Read as {grid}, as chosen. On this datum the same zone number is valid in {other} too.</source>
        <translation>Прочитано в проєкції {grid}, як вибрано. На цьому датумі той самий номер зони чинний і в проєкції {other}.</translation>
    </message>
    <message>
        <source>The position is not in the latitude band that the zone&apos;s letter names. Check the northing and the axes.</source>
        <translation>Точка не лежить у широтному поясі, який позначає літера зони. Перевірте абсцису й осі.</translation>
    </message>
    <message>
        <source>In a UTM zone such as 33S, S is both &quot;south&quot; and a latitude band in the north, and the northings fit both. Give &quot;Zone&quot; (ZONE), negative for the south, or write the zones as 33 and -33.</source>
        <translation>У зоні UTM на зразок 33S літера S означає і «південь», і широтний пояс на півночі, а абсциси підходять до обох. Задайте параметр «Зона» (ZONE) (для півдня — від&apos;ємну) або запишіть зони як 33 і -33.</translation>
    </message>
    <message>
        <source>There is no zone {zone:g} in {grid}. Give a zone from {numbers}, or none.</source>
        <translation>У проєкції {grid} немає зони {zone:g}. Задайте зону з діапазону {numbers} або не задавайте жодної.</translation>
    </message>
    <message>
        <source>1 to 60 (negative in the south)</source>
        <translation>від 1 до 60 (на півдні від&apos;ємні)</translation>
    </message>
    <message>
        <source>The central meridian must be in degrees, from -360 to 360.</source>
        <translation>Осьовий меридіан має бути в градусах, від -360 до 360.</translation>
    </message>
    <message>
        <source>Gauss-Krüger about the meridian {meridian:.10g}°</source>
        <translation>Гаусса — Крюгера з меридіаном {meridian:.10g}°</translation>
    </message>
    <message>
        <source>exchange the axes</source>
        <translation>переставити осі</translation>
    </message>
    <message>
        <source>millimetres</source>
        <translation>міліметри</translation>
    </message>
    <message>
        <source>feet</source>
        <translation>фути</translation>
    </message>
    <message>
        <source>metres</source>
        <translation>метри</translation>
    </message>
    <message>
        <source>from {unit}: multiply x, y and any Z by {factor:.10g}</source>
        <translation>одиниці — {unit}: помножити x, y і Z, якщо є, на {factor:.10g}</translation>
    </message>
    <message>
        <source>change the zone prefix from {old} to {new}</source>
        <translation>замінити номер зони в ординаті з {old} на {new}</translation>
    </message>
    <message>
        <source>add the zone prefix {new}</source>
        <translation>додати до ординати номер зони {new}</translation>
    </message>
    <message>
        <source>drop the zone prefix {old}</source>
        <translation>прибрати з ординати номер зони {old}</translation>
    </message>
    <message>
        <source>Unknown method {name}. Choose from: {names}.</source>
        <translation>Невідомий метод {name}. Виберіть один із таких: {names}.</translation>
    </message>
    <message>
        <source>The analytic method stops at a flattening of 1/{limit}, and this ellipsoid has 1/{value:g}. Check the datum, or choose another method.</source>
        <translation>Аналітичний метод придатний до стиснення 1/{limit}, а цей еліпсоїд має 1/{value:g}. Перевірте датум або виберіть інший метод.</translation>
    </message>
    <message>
        <source>Unknown sheet system {value}. Use &apos;gb&apos; or &apos;soviet&apos;.</source>
        <translation>Невідома система розграфлення {value}. Використайте &apos;gb&apos; або &apos;soviet&apos;.</translation>
    </message>
    <message>
        <source>This system has no sheets of 1:{scale:.10g}. Choose from: {scales}.</source>
        <translation>У цій системі немає аркушів масштабу 1:{scale:.10g}. Виберіть один із таких: {scales}.</translation>
    </message>
    <message>
        <source>No sheets are given south of the equator, where these systems have none, or north of 60°, where printed sheets are merged in ways on which sources differ.</source>
        <translation>Аркуші не створюються на південь від екватора, де їх у цих системах немає, і на північ від 60°, де друковані аркуші об&apos;єднують, а джерела описують це по-різному.</translation>
    </message>
    <message>
        <source>The ellipsoid must be an Ellipsoid, such as CGCS2000 or Ellipsoid(6378137, 298.3).</source>
        <translation>Еліпсоїд має бути об&apos;єктом Ellipsoid, наприклад CGCS2000 або Ellipsoid(6378137, 298.3).</translation>
    </message>
    <message>
        <source>The latitude of origin must be in degrees, from -90 to 90.</source>
        <translation>Широта початку координат має бути в градусах, від -90 до 90.</translation>
    </message>
    <message>
        <source>The scale factor must be a positive number, such as 1 or 0.9996.</source>
        <translation>Масштабний коефіцієнт має бути додатним числом, наприклад 1 або 0.9996.</translation>
    </message>
    <message>
        <source>The false easting and false northing must be finite numbers of metres.</source>
        <translation>Зміщення на схід і на північ мають бути скінченними числами в метрах.</translation>
    </message>
    <message>
        <source>The alignment is {found} m long, but the file says {stated} m. Check that it is whole.</source>
        <translation>Довжина траси — {found} м, але у файлі зазначено {stated} м. Перевірте, чи вона повна.</translation>
    </message>
    <message>
        <source>No heights: the stations of the profile do not ascend. Export it again.</source>
        <translation>Висот немає: пікетаж профілю не зростає. Експортуйте його ще раз.</translation>
    </message>
    <message>
        <source>The profile covers stations {first:.3f} to {last:.3f}, and the alignment {start:.3f} to {end:.3f}. The rest has no heights: extend the profile.</source>
        <translation>Профіль охоплює пікетаж від {first:.3f} до {last:.3f}, а траса — від {start:.3f} до {end:.3f}. Решта не має висот: подовжте профіль.</translation>
    </message>
    <message>
        <source>a polygon needs three points.</source>
        <translation>для полігона потрібні три точки.</translation>
    </message>
    <message>
        <source>There is a gap of {length} m after {place}. Close it in the program that made the file.</source>
        <translation>Після місця ({place}) є розрив {length} м. Усуньте його в програмі, що створила файл.</translation>
    </message>
    <message>
        <source>The vertical curve at station {station:.3f} does not fit its grades. Check the heights there.</source>
        <translation>Вертикальна крива на пікетажі {station:.3f} не узгоджується зі своїми ухилами. Перевірте там висоти.</translation>
    </message>
    <message>
        <source>it needs more than {limit} vertices. Divide it.</source>
        <translation>потрібна кількість вершин перевищує {limit}. Розділіть об&apos;єкт.</translation>
    </message>
    <message>
        <source>No geometry: {cause}</source>
        <translation>Геометрії немає: {cause}</translation>
    </message>
    <message>
        <source>north {north:.3f}, east {east:.3f}</source>
        <translation>абсциса {north:.3f}, ордината {east:.3f}</translation>
    </message>
    <message>
        <source>it has more than {limit} station equations. Divide it.</source>
        <translation>кількість рубаних пікетів перевищує {limit}. Розділіть трасу.</translation>
    </message>
    <message>
        <source>It is not clear how the profile counts its stations after a station equation. Check the heights there.</source>
        <translation>Незрозуміло, як у профілі відлічується пікетаж після рубаного пікета. Перевірте там висоти.</translation>
    </message>
    <message>
        <source>The line branches at {place}. Select the features of one route, and run it for each.</source>
        <translation>Лінія розгалужується в місці {place}. Виберіть об&apos;єкти одного маршруту й запустіть інструмент для кожного окремо.</translation>
    </message>
    <message>
        <source>The line has a gap of {gap} at {place}. Snap its ends together, or run it for each part.</source>
        <translation>Лінія має розрив {gap} у місці {place}. З&apos;єднайте її кінці або запустіть інструмент для кожної частини.</translation>
    </message>
    <message>
        <source>So near a pole no standard projection can be turned. Set &quot;Rotation&quot; (ROTATION) to 0.</source>
        <translation>Так близько до полюса жодну стандартну проєкцію не можна повернути. Задайте в параметрі «Поворот» (ROTATION) 0.</translation>
    </message>
    <message>
        <source>No feature has both a position and a height. Check the layer&apos;s CRS and the heights.</source>
        <translation>Жоден об&apos;єкт не має водночас положення й висоти. Перевірте СК шару й висоти.</translation>
    </message>
    <message>
        <source>No feature has a weight greater than 0. Check the weight field.</source>
        <translation>Жоден об&apos;єкт не має ваги, більшої за 0. Перевірте поле ваги.</translation>
    </message>
    <message>
        <source>The site lies around a pole, where none of these grids can be made. Use a polar stereographic CRS.</source>
        <translation>Територія лежить навколо полюса, де жодну з цих проєкцій створити неможливо. Використайте полярну стереографічну СК.</translation>
    </message>
    <message>
        <source>The site is too large for any local grid: it reaches over 3000 km from its middle. Select the site&apos;s features only, and look for stray points.</source>
        <translation>Територія завелика для будь-якої місцевої СК: вона сягає понад 3000 км від своєї середини. Виберіть лише об&apos;єкти території й пошукайте випадкові віддалені точки.</translation>
    </message>
    <message>
        <source>The line would need more than {limit} zones.</source>
        <translation>Потрібна для лінії кількість зон перевищила б {limit}.</translation>
    </message>
    <message>
        <source>No zone can hold the limit past km {km:.2f} (longitude {lon:.5f}°, latitude {lat:.5f}°): the heights there range from {low:.0f} to {high:.0f} m.</source>
        <translation>Жодна зона не забезпечує допуску після км {km:.2f} (довгота {lon:.5f}°, широта {lat:.5f}°): висоти там змінюються від {low:.0f} до {high:.0f} м.</translation>
    </message>
    <message>
        <source>No zone from km {km:.2f} on is longer than the overlap.</source>
        <translation>Починаючи з км {km:.2f}, жодна зона не довша за перекриття.</translation>
    </message>
    <message>
        <source>A unit cannot be 0 metres.</source>
        <translation>Одиниця не може дорівнювати 0 метрів.</translation>
    </message>
    <message>
        <source>This transformation has a projection that only PROJ can compute. Apply it in QGIS.</source>
        <translation>Це перетворення містить проєкцію, яку може обчислити лише PROJ. Застосуйте його в QGIS.</translation>
    </message>
    <message>
        <source>A geoid grid needs two or more rows of one length, and a spacing greater than 0.</source>
        <translation>Сітці геоїда потрібні щонайменше два рядки однакової довжини й крок, більший за 0.</translation>
    </message>
    <message>
        <source>The transformation multiplies lengths in plan by {scale:.5g}, but not heights. If the two sides have different units, make it again with &quot;Source: unit of a site system&quot; (SOURCE_UNIT) and &quot;Target: unit of a site system&quot; (TARGET_UNIT).</source>
        <translation>Перетворення множить на {scale:.5g} довжини в плані, але не висоти. Якщо дві системи мають різні одиниці, створіть його заново з параметрами «Одиниця вихідної умовної системи» (SOURCE_UNIT) і «Одиниця цільової умовної системи» (TARGET_UNIT).</translation>
    </message>
    <message>
        <source>Heights were not fitted, and are passed on unchanged. A site often has a height system of its own: fit again with the heights of both sides, and choose a &quot;Height model&quot; (HEIGHT_MODEL).</source>
        <translation>Висот не підібрано, і вони передаються без змін. Майданчик часто має власну систему висот: повторіть підбір із висотами в обох системах, вибравши модель у параметрі «Модель висот» (HEIGHT_MODEL).</translation>
    </message>
    <message>
        <source>The source and the target must each be an Ellipsoid, or None.</source>
        <translation>Вихідна й цільова системи мають бути об&apos;єктами Ellipsoid або None.</translation>
    </message>
    <message>
        <source>The scale must be positive, and heights can be kept only between two ellipsoids.</source>
        <translation>Масштаб має бути додатним, а висоти можна зберігати лише між двома еліпсоїдами.</translation>
    </message>
    <message>
        <source>The transformation would flatten the plane into a line. Check the coordinates.</source>
        <translation>Перетворення стиснуло б площину в лінію. Перевірте координати.</translation>
    </message>
    <message>
        <source>A height surface has 1, 3 or 6 coefficients.</source>
        <translation>Поверхня висот має 1, 3 або 6 коефіцієнтів.</translation>
    </message>
    <message>
        <source>A spline needs nodes, and a length greater than 0.</source>
        <translation>Сплайну потрібні вузли й довжина, більша за 0.</translation>
    </message>
    <message>
        <source>{path} has format version {version}, and this GK Tools reads up to {known}. Update the plugin.</source>
        <translation>{path} має формат версії {version}, а ця версія GK Tools читає формати до {known}. Оновіть плагін.</translation>
    </message>
    <message>
        <source>{path} is damaged: {reason} Restore it from a copy, or make the transformation again.</source>
        <translation>Файл {path} пошкоджено: {reason} Відновіть його з копії або створіть перетворення заново.</translation>
    </message>
    <message>
        <source>it is cut short, or is not JSON in UTF-8 ({detail}).</source>
        <translation>його обірвано, або це не JSON у UTF-8 ({detail}).</translation>
    </message>
    <message>
        <source>{path} is no transformation file of GK Tools. &quot;Fit transformation&quot; makes one.</source>
        <translation>{path} не є файлом перетворення GK Tools. Такий файл створює інструмент «Підібрати перетворення».</translation>
    </message>
    <message>
        <source>&quot;{entry}&quot; is missing, unknown or not of its kind.</source>
        <translation>запис «{entry}» відсутній, невідомий або має не той тип.</translation>
    </message>
    <message>
        <source>Unknown kind of system: {kind}.</source>
        <translation>Невідомий вид системи: {kind}.</translation>
    </message>
    <message>
        <source>The steps of a transformation must be a tuple of steps, such as Plane and Helmert.</source>
        <translation>Кроки перетворення мають бути кортежем кроків, як-от Plane і Helmert.</translation>
    </message>
    <message>
        <source>Coordinates must be numbers, or arrays of numbers of one shape.</source>
        <translation>Координати мають бути числами або масивами чисел однакової форми.</translation>
    </message>
    <message>
        <source>Residuals × {factor}</source>
        <translation>Нев&apos;язки × {factor}</translation>
    </message>
    <message>
        <source>dashed arrows are cut</source>
        <translation>пунктирні стрілки обрізано</translation>
    </message>
    <message>
        <source>From north</source>
        <translation>Звідки: північ</translation>
    </message>
    <message>
        <source>From east</source>
        <translation>Звідки: схід</translation>
    </message>
    <message>
        <source>From height</source>
        <translation>Звідки: висота</translation>
    </message>
    <message>
        <source>To north</source>
        <translation>Куди: північ</translation>
    </message>
    <message>
        <source>To east</source>
        <translation>Куди: схід</translation>
    </message>
    <message>
        <source>To height</source>
        <translation>Куди: висота</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>не потрібен</translation>
    </message>
    <message>
        <source>Check which columns are northings, and which side each belongs to.</source>
        <translation>Перевірте, у яких стовпцях абсциси (північ) і до якої системи належить кожен стовпець.</translation>
    </message>
    <message>
        <source>Choose a north and an east column for one side, or for both.</source>
        <translation>Виберіть стовпці півночі та сходу для однієї системи або для обох.</translation>
    </message>
    <message>
        <source>Another CRS…</source>
        <translation>Інша СК…</translation>
    </message>
    <message>
        <source>Site system (no CRS)</source>
        <translation>Умовна система (без СК)</translation>
    </message>
    <message>
        <source>Site system in millimetres</source>
        <translation>Умовна, у міліметрах</translation>
    </message>
    <message>
        <source>Site system in feet</source>
        <translation>Умовна, у футах</translation>
    </message>
    <message>
        <source>Site system in US survey feet</source>
        <translation>Умовна, у геодезичних футах США</translation>
    </message>
    <message>
        <source>Each figure is the RMS of points left out in turn. Choose the simplest good model.</source>
        <translation>Кожне число — СКП з почерговим виключенням пунктів. Виберіть найпростішу з добрих моделей.</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Ще</translation>
    </message>
    <message>
        <source>No geoid grid</source>
        <translation>Без сітки геоїда</translation>
    </message>
    <message>
        <source>A geoid grid from a file…</source>
        <translation>Сітка геоїда з файлу…</translation>
    </message>
    <message>
        <source>Points from two layers</source>
        <translation>Пункти з двох шарів</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Шар</translation>
    </message>
    <message>
        <source>Field of the names</source>
        <translation>Поле назв</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Звідки</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Куди</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Аркуш</translation>
    </message>
    <message>
        <source>The clipboard holds no text. Copy the cells in your spreadsheet first.</source>
        <translation>У буфері обміну немає тексту. Спершу скопіюйте клітинки в електронній таблиці.</translation>
    </message>
    <message>
        <source>Pasted points</source>
        <translation>Вставлені пункти</translation>
    </message>
    <message>
        <source>The project needs two point layers. Add them first, or open a file here.</source>
        <translation>У проєкті потрібні два точкові шари. Спершу додайте їх або відкрийте тут файл.</translation>
    </message>
    <message>
        <source>The numbers were not reprojected. They are now read as coordinates in {crs}.</source>
        <translation>Числа не перераховано. Тепер вони читаються як координати в {crs}.</translation>
    </message>
    <message>
        <source>These points are in one system. Is it the one to transform from, or to?</source>
        <translation>Ці пункти подано в одній системі. Це система, звідки треба перетворити, чи куди?</translation>
    </message>
    <message>
        <source>The table was not changed. {reason}</source>
        <translation>Таблицю не змінено. {reason}</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Калібрування</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Указати</translation>
    </message>
    <message>
        <source>Pick points on the map, with snapping</source>
        <translation>Указати пункти на карті, з прилипанням</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Скасувати</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Повторити</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>Файл…</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Вставити</translation>
    </message>
    <message>
        <source>Layers…</source>
        <translation>Шари…</translation>
    </message>
    <message>
        <source>Remove the selected rows</source>
        <translation>Видалити вибрані рядки</translation>
    </message>
    <message>
        <source>Zoom to the points</source>
        <translation>Наблизити до пунктів</translation>
    </message>
    <message>
        <source>Choose the file&apos;s columns…</source>
        <translation>Вибрати стовпці файлу…</translation>
    </message>
    <message>
        <source>Exchange north and east of &quot;From&quot;</source>
        <translation>Переставити північ і схід у «Звідки»</translation>
    </message>
    <message>
        <source>Exchange north and east of &quot;To&quot;</source>
        <translation>Переставити північ і схід у «Куди»</translation>
    </message>
    <message>
        <source>Exchange &quot;From&quot; and &quot;To&quot;, with their CRSs</source>
        <translation>Поміняти місцями «Звідки» й «Куди» разом із їхніми СК</translation>
    </message>
    <message>
        <source>Click the &quot;From&quot; position of point {name}.</source>
        <translation>Клацніть положення «Звідки» пункту {name}.</translation>
    </message>
    <message>
        <source>Click the &quot;To&quot; position of point {name}.</source>
        <translation>Клацніть положення «Куди» пункту {name}.</translation>
    </message>
    <message>
        <source>A right click ends.</source>
        <translation>Права кнопка — завершити.</translation>
    </message>
    <message>
        <source>The click did not snap to a vertex, so it is only as exact as the screen.</source>
        <translation>Клацання не прилипло до вершини, тож його точність обмежена екраном.</translation>
    </message>
    <message>
        <source>This side now has the layer&apos;s CRS, {crs}.</source>
        <translation>Цій системі призначено СК шару, {crs}.</translation>
    </message>
    <message>
        <source>This place has no coordinates in the side&apos;s CRS. Check that CRS.</source>
        <translation>Це місце не має координат у СК, вибраній для цієї системи. Перевірте цю СК.</translation>
    </message>
    <message>
        <source>This side is a site system, so it took the numbers as they are in {crs}.</source>
        <translation>Ця система умовна, тому числа взято такими, якими вони є в {crs}.</translation>
    </message>
    <message>
        <source>The point has no CRS, and was taken to be in {crs}.</source>
        <translation>Точка не має СК; прийнято, що вона в {crs}.</translation>
    </message>
    <message>
        <source>Geocentric coordinates need a height. Snap to a point that has one.</source>
        <translation>Для геоцентричних координат потрібна висота. Укажіть із прилипанням точку, яка її має.</translation>
    </message>
    <message>
        <source>The point was not taken: it is in {crs}, on another datum than this side&apos;s {side}. Snap to a layer on that datum, or give the project that CRS.</source>
        <translation>Точку не прийнято: вона в {crs}, на іншому датумі, ніж СК цієї системи, {side}. Укажіть її з прилипанням до шару на потрібному датумі або призначте проєкту цю СК.</translation>
    </message>
    <message>
        <source>The calibration in this project is damaged, and cannot be shown.</source>
        <translation>Калібрування в цьому проєкті пошкоджене, і показати його неможливо.</translation>
    </message>
    <message>
        <source>The calibration in this project is from a later GK Tools. Update the plugin to see it.</source>
        <translation>Калібрування в цьому проєкті створено новішою версією GK Tools. Оновіть плагін, щоб побачити його.</translation>
    </message>
    <message>
        <source>Choose two different layers. Open a table that has both sides with &quot;File…&quot;.</source>
        <translation>Виберіть два різні шари. Таблицю з обома системами відкрийте кнопкою «Файл…».</translation>
    </message>
    <message>
        <source>The two layers have no point name in common. Check the fields of the names.</source>
        <translation>Два шари не мають жодної спільної назви пункту. Перевірте поля назв.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Зберегти…</translation>
    </message>
    <message>
        <source>Use as CRS</source>
        <translation>Як СК</translation>
    </message>
    <message>
        <source>Apply to</source>
        <translation>Застосувати до</translation>
    </message>
    <message>
        <source>The calibration changed meanwhile, so nothing was saved or applied. Try again.</source>
        <translation>Калібрування тим часом змінилося, тому нічого не збережено й не застосовано. Повторіть.</translation>
    </message>
    <message>
        <source>A drawing (DXF)…</source>
        <translation>Креслення (DXF)…</translation>
    </message>
    <message>
        <source>With more options</source>
        <translation>З додатковими параметрами</translation>
    </message>
    <message>
        <source>Only save among my CRSs</source>
        <translation>Лише зберегти серед моїх СК</translation>
    </message>
    <message>
        <source>Layers in other systems</source>
        <translation>Шари в інших системах</translation>
    </message>
    <message>
        <source>Save the transformation</source>
        <translation>Зберегти перетворення</translation>
    </message>
    <message>
        <source>The transformation is saved as &quot;{name}&quot;.</source>
        <translation>Перетворення збережено як «{name}».</translation>
    </message>
    <message>
        <source>The fit did not pass.</source>
        <translation>Підбір не пройшов перевірки.</translation>
    </message>
    <message>
        <source>Use it all the same?</source>
        <translation>Усе одно використати?</translation>
    </message>
    <message>
        <source>The table takes up to {limit} rows. For more, use &quot;Fit transformation&quot;.</source>
        <translation>Найбільша кількість рядків таблиці — {limit}. Якщо їх більше, використайте інструмент «Підібрати перетворення».</translation>
    </message>
    <message>
        <source>The calibration that could not be read stays in the project, as the entry {key}.</source>
        <translation>Калібрування, яке не вдалося прочитати, залишається в проєкті як запис {key}.</translation>
    </message>
    <message>
        <source>A check point is not fitted, only compared.</source>
        <translation>Контрольний пункт не бере участі в підборі, а лише порівнюється.</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Увімк.</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Контр.</translation>
    </message>
    <message>
        <source>If left out</source>
        <translation>Без нього</translation>
    </message>
    <message>
        <source>no partner</source>
        <translation>немає пари</translation>
    </message>
    <message>
        <source>unreadable</source>
        <translation>не читається</translation>
    </message>
    <message>
        <source>Select the rows first.</source>
        <translation>Спершу виберіть рядки.</translation>
    </message>
    <message>
        <source>The copied cells are too wide for this place. Select a cell farther left.</source>
        <translation>Скопійовані клітинки тут не вміщуються за шириною. Виберіть клітинку лівіше.</translation>
    </message>
    <message>
        <source>{path} could not be written: {reason}. Check the free space and your rights there.</source>
        <translation>Не вдалося записати {path}: {reason}. Перевірте вільне місце та свої права доступу.</translation>
    </message>
    <message>
        <source>Fit the heights</source>
        <translation>Підібрати висоти</translation>
    </message>
    <message>
        <source>Chooses the height model &quot;Constant&quot;.</source>
        <translation>Вибирає модель висот «Стала».</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Попередження</translation>
    </message>
    <message>
        <source>It is kept, also if you start a new one.</source>
        <translation>Воно збережеться, навіть якщо ви почнете нове.</translation>
    </message>
    <message>
        <source>Open a file of common points, paste them, take two layers, pick them, or type them.</source>
        <translation>Відкрийте файл спільних пунктів, вставте їх, візьміть із двох шарів, укажіть на карті або введіть.</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Обчислення…</translation>
    </message>
    <message>
        <source>No point has both sides yet. Add the other side: from a file, by picking or by typing.</source>
        <translation>Поки що жоден пункт не має координат в обох системах. Додайте другу: з файлу, з карти або вручну.</translation>
    </message>
    <message>
        <source>No result</source>
        <translation>Результату немає</translation>
    </message>
    <message>
        <source>Passed, with a warning</source>
        <translation>Пройдено, з попередженням</translation>
    </message>
    <message>
        <source>Blunders: {names}. Correct them, or untick &quot;Use&quot;.</source>
        <translation>Грубі похибки: {names}. Виправте їх або зніміть позначку «Увімк.».</translation>
    </message>
    <message>
        <source>The heights need a height model: without one they are passed on unchanged.</source>
        <translation>Для висот потрібна модель висот: без неї вони передаються без змін.</translation>
    </message>
    <message>
        <source>A coordinate is missing or is no number, and was not used: {names}. Angles need a CRS in degrees.</source>
        <translation>Координата відсутня або не є числом, і її не використано: {names}. Для кутів потрібна СК у градусах.</translation>
    </message>
    <message>
        <source>When the points were read: {warning}</source>
        <translation>Під час читання пунктів: {warning}</translation>
    </message>
    <message>
        <source>Left out: {names}.</source>
        <translation>Виключено: {names}.</translation>
    </message>
    <message>
        <source>{count} point(s) have no partner.</source>
        <translation>Пунктів без пари: {count}.</translation>
    </message>
    <message>
        <source>The second number was taken as north: the first cannot be.</source>
        <translation>За абсцису (північ) узято друге число: перше нею бути не може.</translation>
    </message>
    <message>
        <source>The transformation ends in a site system, which has no place on the Earth.</source>
        <translation>Перетворення веде в умовну систему, яка не має положення на Землі.</translation>
    </message>
    <message>
        <source>The height is as typed. Only a transformation converts it.</source>
        <translation>Висоту залишено, як введено. Перераховує її лише перетворення.</translation>
    </message>
    <message>
        <source>The height is as the transformation gives it.</source>
        <translation>Висоту отримано перетворенням.</translation>
    </message>
    <message>
        <source>GK Tools: a position or a map sheet</source>
        <translation>GK Tools: координати або аркуш карти</translation>
    </message>
    <message>
        <source>Converter</source>
        <translation>Конвертер</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>Той самий</translation>
    </message>
    <message>
        <source>North, east and perhaps a height</source>
        <translation>Північ, схід і, якщо є, висота</translation>
    </message>
    <message>
        <source>No transformation</source>
        <translation>Без перетворення</translation>
    </message>
    <message>
        <source>Backwards</source>
        <translation>Зворотно</translation>
    </message>
    <message>
        <source>Pick on the map</source>
        <translation>Указати на карті</translation>
    </message>
    <message>
        <source>Go there</source>
        <translation>Перейти</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Копіювати</translation>
    </message>
    <message>
        <source>Exchange</source>
        <translation>Поміняти</translation>
    </message>
    <message>
        <source>Copies the result, for a spreadsheet&apos;s cells.</source>
        <translation>Копіює результат для клітинок електронної таблиці.</translation>
    </message>
    <message>
        <source>Exchanges From and To, and converts the result back.</source>
        <translation>Міняє місцями «Звідки» й «Куди» та перераховує результат назад.</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>Через</translation>
    </message>
    <message>
        <source>Site system</source>
        <translation>Умовна система</translation>
    </message>
    <message>
        <source>That point has no CRS. Under &quot;Through&quot;, choose a transformation from its site system.</source>
        <translation>Ця точка не має СК. У списку «Через» виберіть перетворення з її умовної системи.</translation>
    </message>
    <message>
        <source>On {datum}, since the project has no datum.</source>
        <translation>На датумі {datum}, бо проєкт не має датума.</translation>
    </message>
    <message>
        <source>On the project&apos;s datum, {datum}.</source>
        <translation>На датумі проєкту, {datum}.</translation>
    </message>
    <message>
        <source>Sheet {name}, 1:{scale}</source>
        <translation>Аркуш {name}, 1:{scale}</translation>
    </message>
    <message>
        <source>Type a northing and an easting with its zone prefix, degrees, or a sheet number.</source>
        <translation>Введіть абсцису й ординату з номером зони, градуси або номенклатуру аркуша.</translation>
    </message>
    <message>
        <source>Open the converter</source>
        <translation>Відкрити конвертер</translation>
    </message>
    <message>
        <source>Project&apos;s CRS</source>
        <translation>СК проєкту</translation>
    </message>
    <message>
        <source>{width}° zone {zone}</source>
        <translation>{width}° зона {zone}</translation>
    </message>
    <message>
        <source>This can be read in several ways. Put a semicolon between the coordinates.</source>
        <translation>Це можна прочитати по-різному. Поставте між координатами крапку з комою.</translation>
    </message>
    <message>
        <source>Type a northing and an easting, and perhaps a height: 4417953.2 20420287.1 50.</source>
        <translation>Введіть абсцису, ординату і, якщо є, висоту: 4417953.2 20420287.1 50.</translation>
    </message>
    <message>
        <source>Type a latitude and a longitude, and perhaps a height: 39°53′31″N 116°04′05″E 50.</source>
        <translation>Введіть широту, довготу і, якщо є, висоту: 39°53′31″N 116°04′05″E 50.</translation>
    </message>
    <message>
        <source>Read as: {values}</source>
        <translation>Прочитано як: {values}</translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation>Градуси</translation>
    </message>
    <message>
        <source>{grid}, zone {zone}</source>
        <translation>{grid}, зона {zone}</translation>
    </message>
    <message>
        <source>Central meridian</source>
        <translation>Осьовий меридіан</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Зближення меридіанів</translation>
    </message>
    <message>
        <source>Reading the point file</source>
        <translation>Читання файлу точок</translation>
    </message>
    <message>
        <source>Keep as text</source>
        <translation>Як текст</translation>
    </message>
    <message>
        <source>Import points</source>
        <translation>Імпорт точок</translation>
    </message>
    <message>
        <source>Choose point files, or drop them here.</source>
        <translation>Виберіть файли точок або перетягніть їх сюди.</translation>
    </message>
    <message>
        <source>Next file ({count} more)</source>
        <translation>Наступний файл (ще {count})</translation>
    </message>
    <message>
        <source>Encoding: detect it</source>
        <translation>Кодування: визначити</translation>
    </message>
    <message>
        <source>Sheet: the one with points</source>
        <translation>Аркуш: той, де точки</translation>
    </message>
    <message>
        <source>Axis order: detect it</source>
        <translation>Порядок осей: визначити</translation>
    </message>
    <message>
        <source>North first</source>
        <translation>Спершу північ</translation>
    </message>
    <message>
        <source>East first</source>
        <translation>Спершу схід</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Показати</translation>
    </message>
    <message>
        <source>Marks on the map where the points will land.</source>
        <translation>Позначає на карті, куди потраплять точки.</translation>
    </message>
    <message>
        <source>All options…</source>
        <translation>Усі параметри…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Імпортувати</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Закрити</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Система</translation>
    </message>
    <message>
        <source>Choose &quot;{north}&quot; and &quot;{east}&quot; over their columns.</source>
        <translation>Виберіть «{north}» і «{east}» над їхніми стовпцями.</translation>
    </message>
    <message>
        <source>Choose the system.</source>
        <translation>Виберіть систему.</translation>
    </message>
    <message>
        <source>Choose the datum.</source>
        <translation>Виберіть датум.</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Читання файлу…</translation>
    </message>
    <message>
        <source>As the file says: {crs}</source>
        <translation>З файлу: {crs}</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>Як у файлі</translation>
    </message>
    <message>
        <source>Choose how the columns are read…</source>
        <translation>Виберіть, як читати стовпці…</translation>
    </message>
    <message>
        <source>Reading the rest of the file. There may be more warnings.</source>
        <translation>Читається решта файлу. Можуть з&apos;явитися нові попередження.</translation>
    </message>
    <message>
        <source>The numbers are small, and the file names no grid: they are read as a site system.</source>
        <translation>Числа малі, і проєкцію у файлі не зазначено: вони читаються як умовні координати.</translation>
    </message>
    <message>
        <source>The numbers look like degrees. If 114.2005 means 114°20′05″, choose &quot;Packed degrees DD.MMSS&quot;.</source>
        <translation>Числа схожі на градуси. Якщо 114.2005 означає 114°20′05″, виберіть «Упаковані градуси DD.MMSS».</translation>
    </message>
    <message>
        <source>The numbers look like geocentric X, Y and Z.</source>
        <translation>Числа схожі на геоцентричні X, Y і Z.</translation>
    </message>
    <message>
        <source>The file names no grid. Its eastings have a zone prefix: choose Gauss-Krüger 3° or 6°, or a CRS.</source>
        <translation>Проєкцію у файлі не зазначено. В ординатах є номер зони: виберіть проєкцію Гаусса — Крюгера 3° чи 6° або СК.</translation>
    </message>
    <message>
        <source>The file names no grid. Choose the system that its coordinates are in.</source>
        <translation>Проєкцію у файлі не зазначено. Виберіть систему, у якій подано його координати.</translation>
    </message>
    <message>
        <source>Points: {count}.</source>
        <translation>Точок: {count}.</translation>
    </message>
    <message>
        <source>Lines: {count}.</source>
        <translation>Ліній: {count}.</translation>
    </message>
    <message>
        <source>Polygons: {count}.</source>
        <translation>Полігонів: {count}.</translation>
    </message>
    <message>
        <source>Without a position: {count}.</source>
        <translation>Без координат: {count}.</translation>
    </message>
    <message>
        <source>It is not clear which column is north, and which is east. Choose their roles over them.</source>
        <translation>Незрозуміло, у якому стовпці північ, а в якому схід. Виберіть призначення над кожним із них.</translation>
    </message>
    <message>
        <source>It is not clear whether north or east comes first. Choose the axis order.</source>
        <translation>Незрозуміло, що йде першим: північ чи схід. Виберіть порядок осей.</translation>
    </message>
    <message>
        <source>Here, &quot;Grid&quot; (GRID) and &quot;Coordinates&quot; (COORDINATES) are chosen under &quot;System&quot;, and &quot;Columns&quot; (COLUMNS) over the columns.</source>
        <translation>Тут параметри «Проєкція» (GRID) і «Координати» (COORDINATES) вибираються в списку «Система», а «Стовпці» (COLUMNS) — над стовпцями.</translation>
    </message>
    <message>
        <source>No row gives a point.</source>
        <translation>Жоден рядок не дає точки.</translation>
    </message>
    <message>
        <source>The points have no place on the Earth yet. North is from {south:.0f} to {north:.0f}, and east from {west:.0f} to {east:.0f}.</source>
        <translation>Точки ще не мають положення на Землі. Абсциси (північ) — від {south:.0f} до {north:.0f}, ординати (схід) — від {west:.0f} до {east:.0f}.</translation>
    </message>
    <message>
        <source>The points land near {place}, and span {size} km. The layer will be in {crs}.</source>
        <translation>Точки потрапляють у район {place}, їхня протяжність — {size} км. Шар буде в {crs}.</translation>
    </message>
    <message>
        <source>The map&apos;s CRS cannot show that place. Choose another CRS for the project.</source>
        <translation>У СК карти це місце показати неможливо. Виберіть для проєкту іншу СК.</translation>
    </message>
    <message>
        <source>Import points…</source>
        <translation>Імпорт точок…</translation>
    </message>
    <message>
        <source>Sample jobs</source>
        <translation>Приклади робіт</translation>
    </message>
    <message>
        <source>Old parcels to a new datum</source>
        <translation>Старі ділянки на новий датум</translation>
    </message>
    <message>
        <source>A site survey to the national grid</source>
        <translation>Знімання майданчика в державну СК</translation>
    </message>
    <message>
        <source>Zones for a railway</source>
        <translation>Зони для залізниці</translation>
    </message>
    <message>
        <source>Open the example model…</source>
        <translation>Відкрити приклад моделі…</translation>
    </message>
    <message>
        <source>Saved transformations…</source>
        <translation>Збережені перетворення…</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Посібник</translation>
    </message>
    <message>
        <source>It was saved as {path}.</source>
        <translation>Збережено як {path}.</translation>
    </message>
    <message>
        <source>Open the report</source>
        <translation>Відкрити звіт</translation>
    </message>
    <message>
        <source>All warnings ({count})</source>
        <translation>Усі попередження ({count})</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Подробиці</translation>
    </message>
    <message>
        <source>Save the file…</source>
        <translation>Зберегти файл…</translation>
    </message>
    <message>
        <source>The file is temporary: save it, or it is lost when QGIS closes.</source>
        <translation>Файл тимчасовий: збережіть його, інакше його буде втрачено після закриття QGIS.</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Далі</translation>
    </message>
    <message>
        <source>All {count} runs ended without a warning.</source>
        <translation>Усі запуски ({count}) завершилися без попереджень.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Готово</translation>
    </message>
    <message>
        <source>Of {count} runs, {bad} failed and {doubtful} gave warnings.</source>
        <translation>Запусків: {count}; невдалих: {bad}; з попередженнями: {doubtful}.</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Зупинено</translation>
    </message>
    <message>
        <source>{count} feature(s) have no result.</source>
        <translation>Об&apos;єктів без результату: {count}.</translation>
    </message>
    <message>
        <source>Choose a saved one…</source>
        <translation>Вибрати збережене…</translation>
    </message>
    <message>
        <source>Choose the CRS.</source>
        <translation>Виберіть СК.</translation>
    </message>
    <message>
        <source>Type the central meridian.</source>
        <translation>Введіть осьовий меридіан.</translation>
    </message>
    <message>
        <source>A CRS</source>
        <translation>СК зі списку</translation>
    </message>
    <message>
        <source>Another…</source>
        <translation>Інший…</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>авто</translation>
    </message>
    <message>
        <source>Empty: by the easting&apos;s prefix, or by the position. UTM is negative in the south.</source>
        <translation>Порожньо: за номером зони в ординаті або за положенням. Південні зони UTM — зі знаком мінус.</translation>
    </message>
    <message>
        <source>The transformations that you have made or saved.</source>
        <translation>Перетворення, які ви створили або зберегли.</translation>
    </message>
    <message>
        <source>Classical series to the sixth power, as Li Xiang has it</source>
        <translation>Класичний ряд до шостого степеня, за Лі Сяном</translation>
    </message>
    <message>
        <source>Skipped: {count} line(s) or record(s) ({kinds}).</source>
        <translation>Пропущено рядків або записів: {count} ({kinds}).</translation>
    </message>
    <message>
        <source>This format has no arcs, so those of {count} feature(s) were cut into short straight lines. Write a GeoPackage to keep them.</source>
        <translation>У цьому форматі немає дуг, тому їх розбито на короткі відрізки (об&apos;єктів: {count}). Щоб зберегти дуги, запишіть GeoPackage.</translation>
    </message>
    <message>
        <source>Row {rank} was compared with the reference through the datum shift &quot;{operation}&quot;.</source>
        <translation>Рядок {rank} порівняно з опорним шаром через перехід між датумами «{operation}».</translation>
    </message>
    <message>
        <source>QGIS takes another datum shift by itself, and will draw or reproject the layer up to {distance} from where row {rank} puts it. Choose &quot;{operation}&quot;, or its inverse, in Project Properties &gt; Transformations.</source>
        <translation>QGIS сам обирає інший перехід між датумами й покаже або перепроєктує шар зі зсувом до {distance} від положення за рядком {rank}. Оберіть «{operation}» або зворотний до нього перехід: Властивості проєкту &gt; Transformations.</translation>
    </message>
    <message>
        <source>The whole layer lies {offset} off the reference. The datum shift or the reference may be that inexact, or the datum is another. A surveyed reference on that datum would settle it.</source>
        <translation>Увесь шар зміщено від опорного на {offset}. Можливо, настільки неточний перехід між датумами чи опорний шар, або датум інший. Питання розв&apos;яже опорний шар, знятий на цьому датумі.</translation>
    </message>
    <message>
        <source>reverse the signs of x and y</source>
        <translation>змінити знаки x і y</translation>
    </message>
    <message>
        <source>The two sides&apos; lengths differ by the factor {scale:.5g}, which no projection explains. Check the units.</source>
        <translation>Довжини на двох сторонах відрізняються в {scale:.5g} раза, чого не пояснює жодна проєкція. Перевірте одиниці.</translation>
    </message>
    <message>
        <source>Every colour of the table is in use, so the empty pixels needed a mask. If QGIS draws the raster in wrong colours, choose &quot;Paletted/Unique values&quot; in its symbology.</source>
        <translation>Усі кольори палітри зайняті, тому порожні пікселі приховано маскою. Якщо QGIS показує растр у хибних кольорах, виберіть у його стилі «Палітра / унікальні значення».</translation>
    </message>
</context>
</TS>
