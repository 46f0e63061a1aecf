<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>GkTools</name>
    <message>
        <source>Open the example model…</source>
        <translation>打开示例模型…</translation>
    </message>
    <message>
        <source>Northing</source>
        <translation>北坐标</translation>
    </message>
    <message>
        <source>Easting</source>
        <translation>东坐标</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>带号</translation>
    </message>
    <message>
        <source>Central meridian (°)</source>
        <translation>中央子午线（°）</translation>
    </message>
    <message>
        <source>Scale factor</source>
        <translation>尺度因子</translation>
    </message>
    <message>
        <source>Convergence (°)</source>
        <translation>子午线收敛角（°）</translation>
    </message>
    <message>
        <source>EPSG code</source>
        <translation>EPSG 代码</translation>
    </message>
    <message>
        <source>Combined scale factor</source>
        <translation>综合尺度因子</translation>
    </message>
    <message>
        <source>{parameter}: the layer&apos;s centre is in no zone of this grid. Give a zone.</source>
        <translation>{parameter}：图层中心不在该坐标系统的任何投影带内。请指定带号。</translation>
    </message>
    <message>
        <source>Add GK coordinates</source>
        <translation>添加高斯坐标（高斯正算）</translation>
    </message>
    <message>
        <source>Adds each feature&apos;s Gauss-Krüger, NTM or UTM northing, easting and zone as fields.</source>
        <translation>把每个要素的高斯-克吕格、NTM 或 UTM 北坐标、东坐标和带号添加为字段。</translation>
    </message>
    <message>
        <source>The coordinates are on the layer&apos;s own datum, so nothing is shifted unless you choose another datum or a grid that brings one. Then the log names the datum shift and its accuracy.</source>
        <translation>坐标基于图层自身的大地基准，不做基准转换；只有另选基准或所选坐标系统自带基准时才转换，届时日志会给出所用的转换及其精度。</translation>
    </message>
    <message>
        <source>Fields: gk_north, gk_east and gk_zone; on request gk_cm, gk_scale, gk_conv, gk_epsg and gk_comb. A feature that cannot be computed keeps NULLs, and the log says why.</source>
        <translation>字段：gk_north、gk_east 和 gk_zone；可选 gk_cm、gk_scale、gk_conv、gk_epsg 和 gk_comb。无法计算的要素保留为 NULL，日志会说明原因。</translation>
    </message>
    <message>
        <source>The EPSG code is that of the CRS whose coordinates are exactly those written, if there is one. The combined scale factor turns ground lengths into grid lengths, and needs heights (advanced parameters).</source>
        <translation>EPSG 代码是坐标与所写数值完全一致的坐标系的代码（如果存在）。综合尺度因子把地面长度化为平面长度，需要高程（见高级参数）。</translation>
    </message>
    <message>
        <source>north, east</source>
        <translation>north（北）、east（东）</translation>
    </message>
    <message>
        <source>x (north), y (east), as surveyors do</source>
        <translation>x（北）、y（东），按测量习惯</translation>
    </message>
    <message>
        <source>Input layer</source>
        <translation>输入图层</translation>
    </message>
    <message>
        <source>Any vector layer with a CRS.</source>
        <translation>任何带有坐标系的矢量图层。</translation>
    </message>
    <message>
        <source>One zone for the whole layer</source>
        <translation>整个图层使用同一投影带</translation>
    </message>
    <message>
        <source>Use the zone of the layer&apos;s centre for all features. A given zone takes precedence.</source>
        <translation>所有要素都使用图层中心所在的投影带。若已指定带号，则以带号为准。</translation>
    </message>
    <message>
        <source>Extra fields</source>
        <translation>附加字段</translation>
    </message>
    <message>
        <source>Field names</source>
        <translation>字段命名</translation>
    </message>
    <message>
        <source>What the two coordinate fields are called.</source>
        <translation>两个坐标字段的名称。</translation>
    </message>
    <message>
        <source>With GK coordinates</source>
        <translation>已添加高斯坐标</translation>
    </message>
    <message>
        <source>The input&apos;s features, with the new fields.</source>
        <translation>带有新字段的输入要素。</translation>
    </message>
    <message>
        <source>{parameter} must hold lines. &quot;Points to path&quot; and &quot;Polygons to lines&quot; make them.</source>
        <translation>{parameter} 必须是线图层。可用“点转线”或“多边形转线”生成。</translation>
    </message>
    <message>
        <source>Grid length (m)</source>
        <translation>平面长度（米）</translation>
    </message>
    <message>
        <source>Ellipsoid length (m)</source>
        <translation>椭球面长度（米）</translation>
    </message>
    <message>
        <source>Ground length (m)</source>
        <translation>地面长度（米）</translation>
    </message>
    <message>
        <source>Line scale</source>
        <translation>线段长度比</translation>
    </message>
    <message>
        <source>Grid bearing of the chord (°)</source>
        <translation>弦的坐标方位角（°）</translation>
    </message>
    <message>
        <source>Azimuth (°)</source>
        <translation>大地方位角（°）</translation>
    </message>
    <message>
        <source>Arc-to-chord at the start (″)</source>
        <translation>起点方向改化（″）</translation>
    </message>
    <message>
        <source>Arc-to-chord at the end (″)</source>
        <translation>终点方向改化（″）</translation>
    </message>
    <message>
        <source>No geometry, or an empty one, so no result.</source>
        <translation>没有几何或几何为空，因此没有结果。</translation>
    </message>
    <message>
        <source>The line ends where it starts, so it has no direction: those fields are NULL.</source>
        <translation>线的终点与起点重合，没有方向：相应字段为 NULL。</translation>
    </message>
    <message>
        <source>Add line reductions</source>
        <translation>添加距离与方向改化</translation>
    </message>
    <message>
        <source>Adds each line&apos;s grid, ellipsoid and ground length, with its bearing and corrections.</source>
        <translation>添加每条线的平面长度、椭球面长度和地面长度，以及方位角和改正数。</translation>
    </message>
    <message>
        <source>Lengths are summed over segments and parts, in metres. The ground length is level, at the mean height of each segment&apos;s ends. Each line is computed in one zone, that of its centroid.</source>
        <translation>长度是各段、各部分之和，单位为米。地面长度是各段两端平均高程面上的平距。每条线在其质心所在的一个投影带内计算。</translation>
    </message>
    <message>
        <source>Directions run from the first vertex to the last. The arc-to-chord corrections are the chord&apos;s bearing minus the curved line&apos;s, at each end, in seconds.</source>
        <translation>方向从第一个顶点指向最后一个顶点。方向改化是两端处弦的方位角减去曲线的方位角，单位为秒。</translation>
    </message>
    <message>
        <source>A line layer with a CRS.</source>
        <translation>带有坐标系的线图层。</translation>
    </message>
    <message>
        <source>With line reductions</source>
        <translation>已添加改化</translation>
    </message>
    <message>
        <source>Provincial capitals</source>
        <translation>省会城市</translation>
    </message>
    <message>
        <source>Sample: provincial capitals</source>
        <translation>示例数据：省会城市</translation>
    </message>
    <message>
        <source>Makes a layer of 34 provincial capitals of China on CGCS2000, to try the other tools on.</source>
        <translation>生成中国 34 个省会城市的 CGCS2000 图层，用来试用其他工具。</translation>
    </message>
    <message>
        <source>The positions come from a teaching exercise, or are rough city centres: no control points.</source>
        <translation>这些位置来自教学练习，或是大致的城市中心，不是控制点。</translation>
    </message>
    <message>
        <source>Points with Chinese and English names.</source>
        <translation>带有中英文名称的点。</translation>
    </message>
    <message>
        <source>The new grid is on {target}, and the coordinates are on {source}. This tool never shifts a datum: use &quot;Points from GK coordinates&quot; and then &quot;Add GK coordinates&quot;.</source>
        <translation>新坐标系统基于 {target}，而坐标基于 {source}。本工具不做基准转换：请先用“由高斯坐标生成点”，再用“添加高斯坐标”。</translation>
    </message>
    <message>
        <source>New northing</source>
        <translation>新北坐标</translation>
    </message>
    <message>
        <source>New easting</source>
        <translation>新东坐标</translation>
    </message>
    <message>
        <source>New zone</source>
        <translation>新带号</translation>
    </message>
    <message>
        <source>Change GK zone</source>
        <translation>高斯坐标换带</translation>
    </message>
    <message>
        <source>Converts stored northings and eastings to another zone or grid on the same datum.</source>
        <translation>把已有的北坐标和东坐标换算到同一基准下的另一投影带或坐标系统。</translation>
    </message>
    <message>
        <source>It goes between 3° and 6° zones, to a neighbouring zone or your own central meridian, and puts the zone prefix on or takes it off. The old fields and any geometry stay as they are.</source>
        <translation>可在 3° 带与 6° 带之间换带，换到邻带或任意中央子午线，也可加上或去掉带号。原有字段和几何保持不变。</translation>
    </message>
    <message>
        <source>The old coordinates are checked as in &quot;Points from GK coordinates&quot;.</source>
        <translation>原坐标的检查方式与“由高斯坐标生成点”相同。</translation>
    </message>
    <message>
        <source>In the new zone</source>
        <translation>换带结果</translation>
    </message>
    <message>
        <source>Features without a result</source>
        <translation>没有结果的要素数</translation>
    </message>
    <message>
        <source>Invalid polygon: the centroid is that of a repaired copy. The geometry itself is unchanged.</source>
        <translation>多边形无效：质心取自修复后的副本。几何本身未改变。</translation>
    </message>
    <message>
        <source>The layer has no CRS, so its positions mean nothing yet. Set one in Layer Properties &gt; Source.</source>
        <translation>图层没有坐标系，其位置无从确定。请在“图层属性 &gt; 源”中设置。</translation>
    </message>
    <message>
        <source>The CRS {name} is neither geographic nor projected. Reproject the layer, or set its true CRS.</source>
        <translation>坐标系 {name} 既不是地理坐标系也不是投影坐标系。请重投影图层，或设置其真实的坐标系。</translation>
    </message>
    <message>
        <source>{parameter}: {crs} is not a transverse Mercator CRS. Choose a Gauss-Krüger, UTM or similar one.</source>
        <translation>{parameter}：{crs} 不是横轴墨卡托坐标系。请选择高斯-克吕格、UTM 或类似的坐标系。</translation>
    </message>
    <message>
        <source>The datum shift to {target} failed, so no result. The position may lie outside its grid file, or the file is not installed: see Project Properties &gt; Transformations.</source>
        <translation>到 {target} 的基准转换失败，因此没有结果。该位置可能在格网文件范围之外，或文件未安装：见“工程属性 &gt; 变换”。</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Datum shift from {source} to {target} by &quot;{operation}&quot;, accuracy {accuracy}.</source>
        <translation>从 {source} 到 {target} 的基准转换采用“{operation}”，精度 {accuracy}。</translation>
    </message>
    <message>
        <source>It was chosen in the project&apos;s settings.</source>
        <translation>该转换是在工程设置中选定的。</translation>
    </message>
    <message>
        <source>The positions lie outside its area of use, where it may be far less accurate.</source>
        <translation>这些位置在其适用范围之外，精度可能差得多。</translation>
    </message>
    <message>
        <source>The more accurate datum shift &quot;{operation}&quot; ({accuracy:g} m) was not used, because its grid file is missing: {grids}. Install it through Project Properties &gt; Transformations.</source>
        <translation>未采用更精确的基准转换“{operation}”（{accuracy:g} 米），因为缺少其格网文件：{grids}。请通过“工程属性 &gt; 变换”安装。</translation>
    </message>
    <message>
        <source>Different parts of the layer were shifted by different operations, so lengths between them are off. Choose one operation in Project Properties &gt; Transformations.</source>
        <translation>图层的不同部分采用了不同的基准转换，它们之间的长度会有偏差。请在“工程属性 &gt; 变换”中选定一种转换。</translation>
    </message>
    <message>
        <source>There is no input layer. Choose one.</source>
        <translation>没有输入图层。请选择一个。</translation>
    </message>
    <message>
        <source>The field name {wanted} is taken, so the new values are in {name}.</source>
        <translation>字段名 {wanted} 已被占用，新数值写入 {name}。</translation>
    </message>
    <message>
        <source>A shapefile&apos;s field names have ten characters at most, so {wanted} is called {name}.</source>
        <translation>Shapefile 的字段名最多十个字符，因此 {wanted} 改名为 {name}。</translation>
    </message>
    <message>
        <source>The input could not be read: {reason}.</source>
        <translation>无法读取输入：{reason}。</translation>
    </message>
    <message>
        <source>Krüger series, sixth order</source>
        <translation>克吕格级数（六阶）</translation>
    </message>
    <message>
        <source>Analytic (whole ellipsoid)</source>
        <translation>解析法（整个椭球）</translation>
    </message>
    <message>
        <source>Classical power series</source>
        <translation>经典幂级数</translation>
    </message>
    <message>
        <source>Krüger 1912, fourth order</source>
        <translation>克吕格 1912（四阶）</translation>
    </message>
    <message>
        <source>How the projection is computed. Inside a zone all agree to 1 mm. Far from the central meridian the series fail one after the other, and the log says so; the analytic method holds everywhere.</source>
        <translation>投影的计算方法。在投影带内，各方法相差不到 1 毫米。远离中央子午线时各级数相继失效，日志会给出提示；解析法处处适用。</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>计算方法</translation>
    </message>
    <message>
        <source>The geographic CRS that the coordinates are on, such as EPSG:4490 (CGCS2000) or EPSG:4284 (Pulkovo 1942). Empty: the layer&apos;s own, if it has one. NTM and a grid CRS bring their own.</source>
        <translation>坐标所基于的地理坐标系，例如 EPSG:4490（CGCS2000）或 EPSG:4284（Pulkovo 1942）。留空：使用图层自身的基准（如果有）。NTM 和指定的投影坐标系自带基准。</translation>
    </message>
    <message>
        <source>Datum (geographic CRS)</source>
        <translation>大地基准（地理坐标系）</translation>
    </message>
    <message>
        <source>The geographic CRS to compute on. Empty: the layer&apos;s own datum, so that nothing is shifted. If you choose another, the log names the datum shift and its accuracy. NTM and a grid CRS bring their own.</source>
        <translation>计算所用的地理坐标系。留空：使用图层自身的基准，不做转换。若另选基准，日志会给出所用的转换及其精度。NTM 和指定的投影坐标系自带基准。</translation>
    </message>
    <message>
        <source>The zone that all the coordinates are in. Empty: each easting&apos;s prefix gives its zone.</source>
        <translation>所有坐标所在的投影带。留空：由每个东坐标前的带号确定。</translation>
    </message>
    <message>
        <source>One zone for all features. Empty: each feature&apos;s own zone. UTM zones are negative in the south.</source>
        <translation>所有要素使用同一带号。留空：各用其所在的投影带。南半球的 UTM 带号为负。</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>坐标系统</translation>
    </message>
    <message>
        <source>Form of the easting</source>
        <translation>东坐标形式</translation>
    </message>
    <message>
        <source>New grid</source>
        <translation>新坐标系统</translation>
    </message>
    <message>
        <source>Form of the new easting</source>
        <translation>新东坐标形式</translation>
    </message>
    <message>
        <source>The zone to change to. Empty: each point&apos;s own zone.</source>
        <translation>要换到的投影带。留空：各点所在的投影带。</translation>
    </message>
    <message>
        <source>Own central meridian</source>
        <translation>任意中央子午线（任意带）</translation>
    </message>
    <message>
        <source>As the grid defines it (20 420 287)</source>
        <translation>通用坐标，按坐标系统的定义（20 420 287）</translation>
    </message>
    <message>
        <source>Without the zone prefix (420 287)</source>
        <translation>不含带号（420 287）</translation>
    </message>
    <message>
        <source>Natural, from the central meridian (-79 713)</source>
        <translation>自然坐标，自中央子午线起算（-79 713）</translation>
    </message>
    <message>
        <source>How eastings are written. Gauss-Krüger grids put the zone number before the 500 km false easting.</source>
        <translation>东坐标的写法。高斯-克吕格坐标在加 500 千米常数之后，再冠以带号。</translation>
    </message>
    <message>
        <source>{parameter} must be a geographic CRS, and {crs} is not. Its datum is {datum}: choose that.</source>
        <translation>{parameter} 必须是地理坐标系，而 {crs} 不是。它的基准是 {datum}：请选择后者。</translation>
    </message>
    <message>
        <source>{parameter} is not used: this grid is always on {datum}.</source>
        <translation>未使用 {parameter}：该坐标系统固定基于 {datum}。</translation>
    </message>
    <message>
        <source>A point file does not say which datum it is on. Set {parameter}, such as EPSG:4490 for CGCS2000.</source>
        <translation>点文件本身不含基准信息。请设置 {parameter}，例如 CGCS2000 为 EPSG:4490。</translation>
    </message>
    <message>
        <source>The input has no CRS, so its datum is unknown. For a layer with geometries, set its CRS in Layer Properties &gt; Source. For a table, set {parameter}, such as EPSG:4490 for CGCS2000.</source>
        <translation>输入没有坐标系，基准未知。对有几何的图层，请在“图层属性 &gt; 源”中设置坐标系；对表格，请设置 {parameter}，例如 CGCS2000 为 EPSG:4490。</translation>
    </message>
    <message>
        <source>{parameter} is not used with this choice of {grid}.</source>
        <translation>{grid} 的这一选项不使用 {parameter}。</translation>
    </message>
    <message>
        <source>Grid: {grid}. Datum: {datum}. Method: {method}.</source>
        <translation>坐标系统：{grid}。基准：{datum}。方法：{method}。</translation>
    </message>
    <message>
        <source>This CRS&apos;s axes point west and south: the fields hold westings and southings.</source>
        <translation>该坐标系的轴指向西和南：字段中是西坐标和南坐标。</translation>
    </message>
    <message>
        <source>Numbers, or text with decimal points or commas.</source>
        <translation>数值，或以点号或逗号作小数点的文本。</translation>
    </message>
    <message>
        <source>A field with each row&apos;s zone, for eastings without a prefix. A given zone takes precedence.</source>
        <translation>存放每行带号的字段，用于不含带号的东坐标。若已指定带号，则以带号为准。</translation>
    </message>
    <message>
        <source>Table or layer</source>
        <translation>表格或图层</translation>
    </message>
    <message>
        <source>Any table with grid coordinates, such as a spreadsheet.</source>
        <translation>任何含有平面坐标的表格，例如电子表格。</translation>
    </message>
    <message>
        <source>Northing (the surveyor&apos;s x)</source>
        <translation>北坐标（测量坐标 x）</translation>
    </message>
    <message>
        <source>Easting (the surveyor&apos;s y)</source>
        <translation>东坐标（测量坐标 y）</translation>
    </message>
    <message>
        <source>Zone field</source>
        <translation>带号字段</translation>
    </message>
    <message>
        <source>{north} and {east} must be two different fields.</source>
        <translation>{north} 和 {east} 必须是两个不同的字段。</translation>
    </message>
    <message>
        <source>{parameter} is not used: all rows are in one given zone.</source>
        <translation>未使用 {parameter}：所有行都在指定的同一投影带内。</translation>
    </message>
    <message>
        <source>Zones of {grid} used, with their central meridians: {zones}.</source>
        <translation>用到的{grid}带号及其中央子午线：{zones}。</translation>
    </message>
    <message>
        <source>Heights from a DEM</source>
        <translation>高程取自 DEM</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>高程（米）</translation>
    </message>
    <message>
        <source>One height for all features, unless a field, Z or a DEM is chosen.</source>
        <translation>所有要素使用同一高程，除非选择了字段、Z 值或 DEM。</translation>
    </message>
    <message>
        <source>Heights from a field</source>
        <translation>高程取自字段</translation>
    </message>
    <message>
        <source>A field with each feature&apos;s height in metres.</source>
        <translation>存放每个要素高程（米）的字段。</translation>
    </message>
    <message>
        <source>Added to every height, to turn heights above sea level into ellipsoidal ones. Leave it 0 if they are ellipsoidal already. 6.4 m of height is 1 ppm.</source>
        <translation>加到每个高程上，把海拔高化为大地高。若已是大地高，请保持为 0。高程每差 6.4 米相当于 1 ppm。</translation>
    </message>
    <message>
        <source>Heights from Z</source>
        <translation>高程取自 Z 值</translation>
    </message>
    <message>
        <source>A raster with heights in metres in its first band, in any CRS.</source>
        <translation>第一波段为高程（米）的栅格，坐标系不限。</translation>
    </message>
    <message>
        <source>Geoid height (m)</source>
        <translation>高程异常（米）</translation>
    </message>
    <message>
        <source>Heights can come from one source only. Choose one of: {sources}.</source>
        <translation>高程只能有一个来源。请从中选择一个：{sources}。</translation>
    </message>
    <message>
        <source>{parameter}: the layer has no Z values. Give a height, a field or a DEM.</source>
        <translation>{parameter}：图层没有 Z 值。请给出高程、字段或 DEM。</translation>
    </message>
    <message>
        <source>{height} must lie from -11000 to 9000 m, and {geoid} from -200 to 200 m.</source>
        <translation>{height} 必须在 -11000 至 9000 米之间，{geoid} 必须在 -200 至 200 米之间。</translation>
    </message>
    <message>
        <source>the field &quot;{name}&quot;</source>
        <translation>字段“{name}”</translation>
    </message>
    <message>
        <source>the DEM &quot;{name}&quot;</source>
        <translation>高程模型“{name}”</translation>
    </message>
    <message>
        <source>the Z values</source>
        <translation>Z 值</translation>
    </message>
    <message>
        <source>Heights: {source}, plus a geoid height of {geoid:g} m.</source>
        <translation>高程：{source}，另加高程异常 {geoid:g} 米。</translation>
    </message>
    <message>
        <source>No heights were given: every 64 m of true height changes ground lengths by 10 ppm.</source>
        <translation>未给出高程：实际高程每差 64 米，地面长度就变化 10 ppm。</translation>
    </message>
    <message>
        <source>No usable height in {source} (empty, no data, or outside -11000 to 9000 m), so the values that need one are NULL.</source>
        <translation>{source}中没有可用的高程（为空、无数据，或不在 -11000 至 9000 米之间），需要高程的值为 NULL。</translation>
    </message>
    <message>
        <source>{parameter} cannot be read, or has no CRS. Choose a raster layer with a CRS.</source>
        <translation>{parameter} 无法读取或没有坐标系。请选择带有坐标系的栅格图层。</translation>
    </message>
    <message>
        <source>Metres and degrees. To surveyors x is the northing, and to GIS the easting, so we avoid x and y.</source>
        <translation>单位为米和度。测量中 x 是北坐标，GIS 中 x 是东坐标，因此这里不用 x 和 y。</translation>
    </message>
    <message>
        <source>A point on a zone boundary belongs to the zone east of it.</source>
        <translation>位于分带子午线上的点属于其东侧的投影带。</translation>
    </message>
    <message>
        <source>Convergence is the bearing of grid north, clockwise from true north: positive east of the central meridian in the northern hemisphere.</source>
        <translation>子午线收敛角是自真北顺时针量至坐标北的角度：在北半球的中央子午线以东为正。</translation>
    </message>
    <message>
        <source>A feature that cannot be computed is kept, with NULLs. The log ends with one warning for each cause: read it before you use the result.</source>
        <translation>无法计算的要素会保留，其值为 NULL。日志末尾对每种原因给出一条警告：使用成果前请先阅读。</translation>
    </message>
    <message>
        <source>{label} (advanced)</source>
        <translation>{label}（高级）</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认值</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Conventions</source>
        <translation>约定</translation>
    </message>
    <message>
        <source>PASSED</source>
        <translation>通过</translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation>未通过</translation>
    </message>
    <message>
        <source>The existing field that receives this value, in place of its old one. Empty: not written.</source>
        <translation>接收该值的现有字段，其原值将被替换。留空：不写入。</translation>
    </message>
    <message>
        <source>Field to fill: {value}</source>
        <translation>要填写的字段：{value}</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>未做任何更改。</translation>
    </message>
    <message>
        <source>{parameter}: {field} is picked twice. Pick another field.</source>
        <translation>{parameter}：{field} 被选了两次。请选择其他字段。</translation>
    </message>
    <message>
        <source>{parameter}: {field} is a key or a virtual field. Pick another field.</source>
        <translation>{parameter}：{field} 是主键或虚拟字段。请选择其他字段。</translation>
    </message>
    <message>
        <source>{parameter}: {field} would round or cut the value. Pick a decimal field with a length of {length} or more and at least {decimals} decimals.</source>
        <translation>{parameter}：{field} 会使数值被舍入或截断。请选择长度不小于 {length}、至少有 {decimals} 位小数的小数字段。</translation>
    </message>
    <message>
        <source>Editing in place cannot add fields. Pick at least one existing field to fill.</source>
        <translation>就地编辑不能添加字段。请至少选择一个要填写的现有字段。</translation>
    </message>
    <message>
        <source>Outside the area in which {datum} is used. Check that the layer&apos;s CRS is its true one, and that the axes are not swapped.</source>
        <translation>位于 {datum} 的适用范围之外。请检查图层的坐标系是否真实，以及坐标轴是否颠倒。</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS, {crs}, is geographic, but the coordinates look like metres, so no result. Set the layer&apos;s true, projected CRS.</source>
        <translation>图层的坐标系 {crs} 是地理坐标系，但坐标看起来以米为单位，因此没有结果。请设置图层真实的投影坐标系。</translation>
    </message>
    <message>
        <source>Latitude beyond 90°, so no result. Longitude and latitude are probably swapped.</source>
        <translation>纬度超过 90°，因此没有结果。经度和纬度很可能颠倒了。</translation>
    </message>
    <message>
        <source>The coordinates are impossible in the layer&apos;s CRS, {crs}, so no result. Check for swapped axes, a zone prefix too many or too few, or a wrong CRS.</source>
        <translation>这些坐标在图层的坐标系 {crs} 中不可能存在，因此没有结果。请检查坐标轴是否颠倒、带号是否多余或缺失、坐标系是否有误。</translation>
    </message>
    <message>
        <source>QGIS cannot undo the layer&apos;s projection, {crs}, to 1 mm there. Use the original positions if you can.</source>
        <translation>在该处，QGIS 对图层投影 {crs} 的反算达不到 1 毫米。如有可能，请使用原始位置。</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS, {crs}, is projected, but the coordinates look like degrees. Check the CRS.</source>
        <translation>图层的坐标系 {crs} 是投影坐标系，但坐标看起来是经纬度。请检查坐标系。</translation>
    </message>
    <message>
        <source>{path} could not be written: {reason}. Choose another place.</source>
        <translation>无法写入 {path}：{reason}。请另选位置。</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>The start of each new field&apos;s name. An existing field is never overwritten.</source>
        <translation>每个新字段名的开头。现有字段绝不会被覆盖。</translation>
    </message>
    <message>
        <source>Field name prefix</source>
        <translation>字段名前缀</translation>
    </message>
    <message>
        <source>{message} [{count} row(s); line {ids}]</source>
        <translation>{message}［{count} 行；行号 {ids}］</translation>
    </message>
    <message>
        <source>{message} [{count} feature(s); id {ids}]</source>
        <translation>{message}［{count} 个要素；ID {ids}］</translation>
    </message>
    <message>
        <source>Part of the geometry cannot be projected, so the projected feature has none. Check the layer&apos;s CRS, and choose the analytic method.</source>
        <translation>部分几何无法投影，投影后的要素因此没有几何。请检查图层的坐标系，并选择解析法。</translation>
    </message>
    <message>
        <source>Part of the projected geometry is beyond the range in which this method is good to 1 mm.</source>
        <translation>投影后的部分几何超出了该方法能保证 1 毫米精度的范围。</translation>
    </message>
    <message>
        <source>Cancelled. No output was kept.</source>
        <translation>已取消。未保留任何输出。</translation>
    </message>
    <message>
        <source>{parameter} must be a finite number.</source>
        <translation>{parameter} 必须是有限的数。</translation>
    </message>
    <message>
        <source>{parameter} must be greater than 0.</source>
        <translation>{parameter} 必须大于 0。</translation>
    </message>
    <message>
        <source>{parameter}: {value} is not a known CRS. Give a code such as EPSG:4490.</source>
        <translation>{parameter}：{value} 不是已知的坐标系。请给出 EPSG:4490 这样的代码。</translation>
    </message>
    <message>
        <source>{parameter}: the layer has no field {field}. Choose one of its fields.</source>
        <translation>{parameter}：图层没有字段 {field}。请选择图层中的字段。</translation>
    </message>
    <message>
        <source>The transverse Mercator grid that the local one is derived from and compared with. Empty: the layer&apos;s CRS if it is one, else the site&apos;s UTM zone on the layer&apos;s datum.</source>
        <translation>独立坐标系由其导出、并与之比较的横轴墨卡托坐标系。留空：若图层坐标系是横轴墨卡托则用之，否则用图层基准下测区所在的 UTM 带。</translation>
    </message>
    <message>
        <source>Empty: for the strip, the round grid and the polynomial, the base grid&apos;s coordinate modulo 100 km; for the others, what follows from a round false origin.</source>
        <translation>留空：对带状、圆形和多项式方案，取基础坐标除以 100 千米的余数；对其他方案，由取整的坐标加常数得出。</translation>
    </message>
    <message>
        <source>The bearing of the local north axis, clockwise from the base grid&apos;s north.</source>
        <translation>独立坐标系北轴的方位角，自基础坐标系的坐标北顺时针起算。</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中心点</translation>
    </message>
    <message>
        <source>Base grid</source>
        <translation>基础坐标系</translation>
    </message>
    <message>
        <source>The point that the grid is pinned to. Empty: a round coordinate in the site&apos;s middle.</source>
        <translation>独立坐标系的固定点。留空：测区中部的一个整数坐标。</translation>
    </message>
    <message>
        <source>Local easting of the centre (m)</source>
        <translation>中心点的独立东坐标（米）</translation>
    </message>
    <message>
        <source>Local northing of the centre (m)</source>
        <translation>中心点的独立北坐标（米）</translation>
    </message>
    <message>
        <source>Rotation (degrees)</source>
        <translation>旋转角（度）</translation>
    </message>
    <message>
        <source>{parameter} is on another datum than the layer. The local grid will be on {datum}.</source>
        <translation>{parameter} 与图层的基准不同。独立坐标系将基于 {datum}。</translation>
    </message>
    <message>
        <source>The site is too far from the central meridian of {grid}. Choose a nearer {parameter}.</source>
        <translation>测区离 {grid} 的中央子午线太远。请选择更近的 {parameter}。</translation>
    </message>
    <message>
        <source>{parameter} is far from the site. Give it as easting,northing with its CRS, or pick it on the map.</source>
        <translation>{parameter} 离测区很远。请按“东坐标,北坐标”并连同坐标系给出，或在地图上拾取。</translation>
    </message>
    <message>
        <source>The site was checked at every vertex, and about every {step:.0f} m along lines and inside polygons.</source>
        <translation>已检查测区的每个顶点，并沿线和在多边形内部约每 {step:.0f} 米检查一点。</translation>
    </message>
    <message>
        <source>Wholly or partly left out of the design, for want of a height or a valid position. The distortion there is unknown. Complete the heights, or give one height for all.</source>
        <translation>因缺少高程或有效位置，全部或部分未参与设计，该处的长度变形未知。请补全高程，或为全部要素给出一个高程。</translation>
    </message>
    <message>
        <source>Reprojects 34 provincial capitals to CGCS2000 zone 20 with QGIS, adds GK coordinates, and gives the differences in metres. To study or copy it: Plugins &gt; GK Tools &gt; Open the example model.</source>
        <translation>用 QGIS 把 34 个省会城市重投影到 CGCS2000 第 20 带，再添加高斯坐标，并给出以米为单位的差值。学习或复制该模型：插件 &gt; GK Tools &gt; 打开示例模型。</translation>
    </message>
    <message>
        <source>Syntax</source>
        <translation>语法</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>A geometry, such as $geometry. Lines and polygons are taken at their centroid.</source>
        <translation>几何，例如 $geometry。线和面取其质心。</translation>
    </message>
    <message>
        <source>&apos;gk6&apos; (the default), &apos;gk3&apos;, &apos;ntm&apos;, &apos;utm&apos;, a central meridian, or a CRS such as &apos;EPSG:4547&apos;.</source>
        <translation>&apos;gk6&apos;（默认）、&apos;gk3&apos;、&apos;ntm&apos;、&apos;utm&apos;、中央子午线，或 &apos;EPSG:4547&apos; 这样的坐标系。</translation>
    </message>
    <message>
        <source>A zone number. Left out or NULL: the point&apos;s own zone, or the easting&apos;s prefix.</source>
        <translation>带号。省略或为 NULL：点所在的投影带，或东坐标前的带号。</translation>
    </message>
    <message>
        <source>The easting: &apos;grid&apos; (the default), &apos;no_prefix&apos; or &apos;natural&apos;.</source>
        <translation>东坐标形式：&apos;grid&apos;（默认）、&apos;no_prefix&apos; 或 &apos;natural&apos;。</translation>
    </message>
    <message>
        <source>The geometry&apos;s CRS. Left out: the layer&apos;s.</source>
        <translation>几何的坐标系。省略：图层的坐标系。</translation>
    </message>
    <message>
        <source>In metres, as a number or as text.</source>
        <translation>单位为米，数值或文本均可。</translation>
    </message>
    <message>
        <source>Decimal degrees east of Greenwich.</source>
        <translation>格林尼治以东的十进制度。</translation>
    </message>
    <message>
        <source>A packed angle, as a number or as text. 114.1 is 114°10′00″.</source>
        <translation>“度.分秒”格式的角度，数值或文本均可。114.1 即 114°10′00″。</translation>
    </message>
    <message>
        <source>Decimal degrees.</source>
        <translation>十进制度。</translation>
    </message>
    <message>
        <source>The number of digits after the whole seconds; 0 if left out.</source>
        <translation>整秒之后的位数；省略则为 0。</translation>
    </message>
    <message>
        <source>The northing (the surveyor&apos;s x) on a Gauss-Krüger, NTM or UTM grid.</source>
        <translation>高斯-克吕格、NTM 或 UTM 北坐标（测量坐标 x）。</translation>
    </message>
    <message>
        <source>The easting (the surveyor&apos;s y) on a Gauss-Krüger, NTM or UTM grid.</source>
        <translation>高斯-克吕格、NTM 或 UTM 东坐标（测量坐标 y）。</translation>
    </message>
    <message>
        <source>The number of the zone.</source>
        <translation>投影带的带号。</translation>
    </message>
    <message>
        <source>The zone&apos;s central meridian, in degrees.</source>
        <translation>投影带的中央子午线，单位为度。</translation>
    </message>
    <message>
        <source>The point scale: a grid length divided by the length on the ellipsoid.</source>
        <translation>点的长度比：平面长度除以椭球面长度。</translation>
    </message>
    <message>
        <source>The bearing of grid north, clockwise from true north, in degrees.</source>
        <translation>子午线收敛角：自真北顺时针量至坐标北，单位为度。</translation>
    </message>
    <message>
        <source>The point with these grid coordinates, in the layer&apos;s CRS. Impossible coordinates give an error.</source>
        <translation>具有这些平面坐标的点，采用图层的坐标系。不可能的坐标会报错。</translation>
    </message>
    <message>
        <source>The transverse Mercator northing, exact on the whole ellipsoid, without a false origin.</source>
        <translation>横轴墨卡托北坐标，在整个椭球上严密，不加常数。</translation>
    </message>
    <message>
        <source>The transverse Mercator easting, exact on the whole ellipsoid, without a false origin.</source>
        <translation>横轴墨卡托东坐标，在整个椭球上严密，不加常数。</translation>
    </message>
    <message>
        <source>Turns a packed angle DD.MMSS into decimal degrees.</source>
        <translation>把“度.分秒”（DD.MMSS）化为十进制度。</translation>
    </message>
    <message>
        <source>Turns decimal degrees into the text DD.MMSS.</source>
        <translation>把十进制度化为“度.分秒”（DD.MMSS）文本。</translation>
    </message>
    <message>
        <source>The argument {name} must be a number, not {value}.</source>
        <translation>参数 {name} 必须是数值，而不是 {value}。</translation>
    </message>
    <message>
        <source>The first argument must be a geometry, such as $geometry.</source>
        <translation>第一个参数必须是几何，例如 $geometry。</translation>
    </message>
    <message>
        <source>grid, zone, style and crs must each be a text or a number.</source>
        <translation>grid、zone、style 和 crs 都必须是文本或数值。</translation>
    </message>
    <message>
        <source>There is no layer CRS here. Set one, or add the argument crs:=&apos;EPSG:4490&apos;.</source>
        <translation>此处没有图层坐标系。请设置一个，或加上参数 crs:=&apos;EPSG:4490&apos;。</translation>
    </message>
    <message>
        <source>Unknown style {value}. Use &apos;grid&apos;, &apos;no_prefix&apos; or &apos;natural&apos;.</source>
        <translation>未知的形式 {value}。请使用 &apos;grid&apos;、&apos;no_prefix&apos; 或 &apos;natural&apos;。</translation>
    </message>
    <message>
        <source>This grid has no zones. Leave out the argument zone.</source>
        <translation>该坐标系统不分带。请省略参数 zone。</translation>
    </message>
    <message>
        <source>Unknown grid {value}. Use &apos;gk6&apos;, &apos;gk3&apos;, &apos;ntm&apos;, &apos;utm&apos;, a central meridian, or a CRS such as &apos;EPSG:4547&apos;.</source>
        <translation>未知的坐标系统 {value}。请使用 &apos;gk6&apos;、&apos;gk3&apos;、&apos;ntm&apos;、&apos;utm&apos;、中央子午线，或 &apos;EPSG:4547&apos; 这样的坐标系。</translation>
    </message>
    <message>
        <source>{parameter}: there is no file {path}.</source>
        <translation>{parameter}：文件 {path} 不存在。</translation>
    </message>
    <message>
        <source>Latitude (°)</source>
        <translation>纬度（°）</translation>
    </message>
    <message>
        <source>Longitude (°)</source>
        <translation>经度（°）</translation>
    </message>
    <message>
        <source>Latitude as written</source>
        <translation>纬度原文</translation>
    </message>
    <message>
        <source>Longitude as written</source>
        <translation>经度原文</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Line in the file</source>
        <translation>文件中的行号</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>The line, if it has a problem</source>
        <translation>有问题的行的原文</translation>
    </message>
    <message>
        <source>Import survey points</source>
        <translation>导入测量点（展点）</translation>
    </message>
    <message>
        <source>The encoding, the delimiter, the header and the columns are detected, and the log says what was found. Where a file can be read in two ways, the run stops and names the parameter that settles it.</source>
        <translation>自动识别字符编码、分隔符、表头和各列，日志会列出识别结果。若文件有两种读法，运行将停止，并指出应设置哪个参数。</translation>
    </message>
    <message>
        <source>Grid coordinates</source>
        <translation>平面坐标</translation>
    </message>
    <message>
        <source>Degrees: decimal, or text such as 22°40′30″N</source>
        <translation>经纬度：十进制度，或 22°40′30″N 这样的文本</translation>
    </message>
    <message>
        <source>Packed degrees DD.MMSS</source>
        <translation>经纬度：度.分秒（DD.MMSS）</translation>
    </message>
    <message>
        <source>Such as UTF-8, GBK, Windows-1251 or Windows-1252. Empty: detect it.</source>
        <translation>例如 UTF-8、GBK、Windows-1251 或 Windows-1252。留空：自动识别。</translation>
    </message>
    <message>
        <source>Point files</source>
        <translation>点文件</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>Point file</source>
        <translation>点文件</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>坐标类型</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>字符编码</translation>
    </message>
    <message>
        <source>Survey points</source>
        <translation>测量点</translation>
    </message>
    <message>
        <source>A Gauss-Krüger grid cannot be turned. Set {parameter} to 0, or choose another shape.</source>
        <translation>高斯-克吕格坐标系不能旋转。请把 {parameter} 设为 0，或另选方案。</translation>
    </message>
    <message>
        <source>Distortion (mm/km)</source>
        <translation>长度变形（mm/km）</translation>
    </message>
    <message>
        <source>Local grid</source>
        <translation>独立坐标系</translation>
    </message>
    <message>
        <source>Local minimal-distortion grid</source>
        <translation>最小变形独立坐标系</translation>
    </message>
    <message>
        <source>Designs a site grid whose distances match those on the ground, and gives it as a CRS.</source>
        <translation>设计平面距离与地面距离一致的工程独立坐标系，并以坐标系的形式给出。</translation>
    </message>
    <message>
        <source>The input is the site: points, an alignment or an area. Give its heights: every 64 m changes lengths by 10 ppm (mm/km). The report shows what each shape reaches, so one run tells you which to choose.</source>
        <translation>输入即测区：点、线路或区域。请给出高程：每 64 米使长度变化 10 ppm（mm/km）。报告会列出各方案能达到的结果，运行一次即可知道该选哪种。</translation>
    </message>
    <message>
        <source>To put later surveys on the same grid, reproject them to the saved CRS. Running this tool on other features designs another grid.</source>
        <translation>要把以后的测量成果纳入同一坐标系，请把它们重投影到保存的坐标系。对其他要素运行本工具会设计出另一个坐标系。</translation>
    </message>
    <message>
        <source>A worse distortion gives a warning. Usual limits: 25 for city and road surveys, 20 for low-distortion projections, 10 for high-speed rail.</source>
        <translation>长度变形超过此值时给出警告。常用限差：城市和公路测量 25，低变形投影 20，高速铁路 10。</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>测区</translation>
    </message>
    <message>
        <source>Points, lines or polygons that cover the site.</source>
        <translation>覆盖测区的点、线或多边形。</translation>
    </message>
    <message>
        <source>Kind of grid</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>The first two are pinned to a centre; the others are fitted to the site.</source>
        <translation>前两种固定于中心点；其余按测区拟合。</translation>
    </message>
    <message>
        <source>Largest allowed distortion (ppm = mm/km)</source>
        <translation>长度变形限差（ppm = mm/km）</translation>
    </message>
    <message>
        <source>With local coordinates</source>
        <translation>已添加独立坐标</translation>
    </message>
    <message>
        <source>Pass or fail, a map of the distortion, and the grid&apos;s definition, in one file.</source>
        <translation>是否合格、长度变形图和坐标系定义，合为一个文件。</translation>
    </message>
    <message>
        <source>CRS file</source>
        <translation>坐标系文件</translation>
    </message>
    <message>
        <source>The grid&apos;s CRS, as WKT</source>
        <translation>坐标系的 WKT</translation>
    </message>
    <message>
        <source>Worst distortion (ppm)</source>
        <translation>最大长度变形（ppm）</translation>
    </message>
    <message>
        <source>Points from GK coordinates</source>
        <translation>由高斯坐标生成点（高斯反算）</translation>
    </message>
    <message>
        <source>Makes points, with latitude and longitude, from a table of northings and eastings.</source>
        <translation>由北坐标和东坐标的表格生成点，并给出经纬度。</translation>
    </message>
    <message>
        <source>Each row&apos;s zone comes from the zone that you give, a zone field, or its easting&apos;s prefix, so mixed zones work in one run.</source>
        <translation>每行的带号取自指定的带号、带号字段或东坐标前的带号，因此不同带的坐标可以一次处理。</translation>
    </message>
    <message>
        <source>Each point is checked against the area where the datum is used. Nothing is repaired or guessed: the log explains swapped axes, 3° zones taken for 6°, a missing prefix, or degrees given as metres. An impossible row is kept, without a point.</source>
        <translation>每个点都会对照基准的适用范围进行检查。不做任何修补或猜测：日志会说明坐标轴颠倒、3° 带误作 6° 带、缺少带号或把经纬度当作米等情况。不可能的行会保留，但不生成点。</translation>
    </message>
    <message>
        <source>Points from coordinates</source>
        <translation>反算得到的点</translation>
    </message>
    <message>
        <source>{first} to {last}</source>
        <translation>{first} 至 {last}</translation>
    </message>
    <message>
        <source>Before: {grid}</source>
        <translation>之前：{grid}</translation>
    </message>
    <message>
        <source>After: this grid</source>
        <translation>之后：本坐标系</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Greatest</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>最大绝对值</translation>
    </message>
    <message>
        <source>Distortion is how much longer a distance is in the grid than level on the ground. It was computed at {count} points, with ellipsoidal heights from {lowest:.0f} to {highest:.0f} m.</source>
        <translation>长度变形是平面距离比地面平距长出的比例。共在 {count} 个点上计算，大地高从 {lowest:.0f} 米到 {highest:.0f} 米。</translation>
    </message>
    <message>
        <source>To put a later survey on this grid, paste the WKT below into Settings &gt; Custom Projections in QGIS and reproject to it. At the site, that gives this grid&apos;s coordinates within {error}.</source>
        <translation>要把以后的测量成果纳入本坐标系，请把下面的 WKT 粘贴到 QGIS 的“设置 &gt; 自定义投影”中，再重投影到该坐标系。在测区内，所得坐标与本坐标系相差不超过 {error}。</translation>
    </message>
    <message>
        <source>Design of a local grid</source>
        <translation>独立坐标系设计</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>前后对比</translation>
    </message>
    <message>
        <source>Map of the distortion</source>
        <translation>长度变形图</translation>
    </message>
    <message>
        <source>What each kind of grid reaches</source>
        <translation>各方案能达到的结果</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>定义</translation>
    </message>
    <message>
        <source>The same grid as a standard projection</source>
        <translation>以标准投影表示的同一坐标系</translation>
    </message>
    <message>
        <source>The grid as a CRS</source>
        <translation>供软件使用的坐标系</translation>
    </message>
    <message>
        <source>(not turned)</source>
        <translation>（未旋转）</translation>
    </message>
    <message>
        <source>Within the limit</source>
        <translation>在限差以内</translation>
    </message>
    <message>
        <source>Local easting (km)</source>
        <translation>独立东坐标（千米）</translation>
    </message>
    <message>
        <source>Local northing (km)</source>
        <translation>独立北坐标（千米）</translation>
    </message>
    <message>
        <source>Strip (Kristensen)</source>
        <translation>带状（Kristensen）</translation>
    </message>
    <message>
        <source>Round (Kristensen)</source>
        <translation>圆形（Kristensen）</translation>
    </message>
    <message>
        <source>Best Gauss-Krüger: own meridian and projection height</source>
        <translation>最佳高斯投影：任意带加抵偿高程面</translation>
    </message>
    <message>
        <source>Best standard projection</source>
        <translation>最佳标准投影</translation>
    </message>
    <message>
        <source>Fitted polynomial</source>
        <translation>拟合多项式</translation>
    </message>
    <message>
        <source>Transverse Mercator</source>
        <translation>横轴墨卡托</translation>
    </message>
    <message>
        <source>Lambert conformal conic, one parallel</source>
        <translation>兰伯特等角圆锥（单标准纬线）</translation>
    </message>
    <message>
        <source>Hotine oblique Mercator, variant B (false origin at the centre)</source>
        <translation>Hotine 斜轴墨卡托，B 型（加常数位于中心点）</translation>
    </message>
    <message>
        <source>Oblique stereographic</source>
        <translation>斜轴球面投影</translation>
    </message>
    <message>
        <source>Part of the site has no height or no position, and could not be checked.</source>
        <translation>测区有一部分没有高程或位置，无法检查。</translation>
    </message>
    <message>
        <source>Datum</source>
        <translation>大地基准</translation>
    </message>
    <message>
        <source>Ellipsoid</source>
        <translation>椭球</translation>
    </message>
    <message>
        <source>Projection height</source>
        <translation>投影面高程（抵偿高程面）</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>投影</translation>
    </message>
    <message>
        <source>Longitude of origin (central meridian)</source>
        <translation>原点经度（中央子午线）</translation>
    </message>
    <message>
        <source>Latitude of origin</source>
        <translation>原点纬度</translation>
    </message>
    <message>
        <source>Azimuth of the central line</source>
        <translation>中心线方位角</translation>
    </message>
    <message>
        <source>Rectified grid angle</source>
        <translation>坐标旋转角</translation>
    </message>
    <message>
        <source>False easting (m)</source>
        <translation>东坐标加常数（米）</translation>
    </message>
    <message>
        <source>False northing (m)</source>
        <translation>北坐标加常数（米）</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>Centre in the base grid (m)</source>
        <translation>中心点的基础坐标（米）</translation>
    </message>
    <message>
        <source>Centre in the local grid (m)</source>
        <translation>中心点的独立坐标（米）</translation>
    </message>
    <message>
        <source>Grid: {grid}. Datum: {datum}. Compared with QGIS&apos;s transform to: {references}.</source>
        <translation>坐标系统：{grid}。基准：{datum}。比较对象为 QGIS 到以下坐标系的变换：{references}。</translation>
    </message>
    <message>
        <source>The map and the plot show the worst points and an even sample.</source>
        <translation>地图和图表显示的是最差的点和均匀抽取的样本。</translation>
    </message>
    <message>
        <source>The classical series is a power series in the longitude difference, cut off after a few terms. It is good to 1 mm inside a zone, but its error grows with the seventh to ninth power of the distance. Krüger&apos;s series are in the Earth&apos;s small flattening instead, and hold for thousands of kilometres.</source>
        <translation>经典级数是经差的幂级数，只取前几项。它在投影带内可达 1 毫米，但误差随距离的七至九次方增长。克吕格级数则按地球很小的扁率展开，在数千千米内都适用。</translation>
    </message>
    <message>
        <source>Validation of GK coordinates</source>
        <translation>高斯坐标检核</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>概要</translation>
    </message>
    <message>
        <source>Largest distance from QGIS</source>
        <translation>与 QGIS 的最大差值</translation>
    </message>
    <message>
        <source>Points and zones</source>
        <translation>点位与投影带</translation>
    </message>
    <message>
        <source>Error against distance from the central meridian</source>
        <translation>误差与到中央子午线距离的关系</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>经度</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>纬度</translation>
    </message>
    <message>
        <source>within the tolerance</source>
        <translation>在限差以内</translation>
    </message>
    <message>
        <source>not within it</source>
        <translation>超出限差</translation>
    </message>
    <message>
        <source>zone used</source>
        <translation>所用的投影带</translation>
    </message>
    <message>
        <source>Stored coordinates</source>
        <translation>已有坐标</translation>
    </message>
    <message>
        <source>inside the zone</source>
        <translation>投影带内</translation>
    </message>
    <message>
        <source>Distance from the central meridian (km)</source>
        <translation>到中央子午线的距离（千米）</translation>
    </message>
    <message>
        <source>Distance from QGIS&apos;s result</source>
        <translation>与 QGIS 结果的差值</translation>
    </message>
    <message>
        <source>tolerance</source>
        <translation>限差</translation>
    </message>
    <message>
        <source>Forward within 1.1 m</source>
        <translation>正算相差 1.1 米以内</translation>
    </message>
    <message>
        <source>Largest difference</source>
        <translation>最大差值</translation>
    </message>
    <message>
        <source>Inverse rounds to the printed degrees</source>
        <translation>反算舍入后与所列经纬度一致</translation>
    </message>
    <message>
        <source>Li Xiang&apos;s lecture on the forward Gauss-Krüger computation prints zone 20 coordinates for {count} of the cities. Their positions are known to about a metre only. * marks the chosen method.</source>
        <translation>李响的高斯-克吕格投影正算课程列出了其中 {count} 个城市的第 20 带坐标。这些位置只精确到约 1 米。* 表示所选的方法。</translation>
    </message>
    <message>
        <source>Published values</source>
        <translation>已发表的数值</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Northing by QGIS</source>
        <translation>QGIS 的北坐标</translation>
    </message>
    <message>
        <source>Easting by QGIS</source>
        <translation>QGIS 的东坐标</translation>
    </message>
    <message>
        <source>The {count} worst points. The residuals layer has them all.</source>
        <translation>最差的 {count} 个点。全部点见残差图层。</translation>
    </message>
    <message>
        <source>Distance from QGIS&apos;s result, point by point</source>
        <translation>各点与 QGIS 结果的差值</translation>
    </message>
    <message>
        <source>{subject}: {within} of {count} points within {tolerance:g} mm of QGIS; the largest error is {largest}.</source>
        <translation>{subject}：{count} 个点中有 {within} 个与 QGIS 相差不超过 {tolerance:g} 毫米；最大误差为 {largest}。</translation>
    </message>
    <message>
        <source>{count} could not be compared.</source>
        <translation>有 {count} 个点无法比较。</translation>
    </message>
    <message>
        <source>To audit stored coordinates, choose both {north} and {east}.</source>
        <translation>要检核已有坐标，请同时选择 {north} 和 {east}。</translation>
    </message>
    <message>
        <source>Judged error (m)</source>
        <translation>判定所用的误差（米）</translation>
    </message>
    <message>
        <source>Error of: {method} (m)</source>
        <translation>{method}的误差（米）</translation>
    </message>
    <message>
        <source>QGIS&apos;s own transform is not good to 1 mm this far from the central meridian: it is no yardstick there.</source>
        <translation>离中央子午线这么远时，QGIS 自身的变换达不到 1 毫米：在该处不能作为标准。</translation>
    </message>
    <message>
        <source>The stored northing or easting is empty, or not a number.</source>
        <translation>已有的北坐标或东坐标为空，或不是数值。</translation>
    </message>
    <message>
        <source>Validate GK coordinates</source>
        <translation>检核高斯坐标</translation>
    </message>
    <message>
        <source>Checks this plugin, or a layer&apos;s stored coordinates, against QGIS&apos;s own transform.</source>
        <translation>以 QGIS 自身的变换为标准，检核本插件或图层中已有的坐标。</translation>
    </message>
    <message>
        <source>With no input it computes 34 Chinese provincial capitals in CGCS2000 zone 20 by every method, and compares them with QGIS and with published values. Just press Run.</source>
        <translation>不选输入时，用各种方法计算中国 34 个省会城市的 CGCS2000 第 20 带坐标，并与 QGIS 及已发表的数值比较。直接点击“运行”即可。</translation>
    </message>
    <message>
        <source>Given a layer and its stored northing and easting fields, it audits those instead, and names swapped axes or a wrong zone when it sees them.</source>
        <translation>若给出图层及其北坐标、东坐标字段，则检核这些坐标，并在发现坐标轴颠倒或带号错误时指出。</translation>
    </message>
    <message>
        <source>The check passes only if every feature could be compared and lies within the tolerance.</source>
        <translation>只有每个要素都能比较且都在限差以内，检核才算通过。</translation>
    </message>
    <message>
        <source>To audit: the field that holds this coordinate. Empty: the plugin&apos;s own result is checked.</source>
        <translation>要检核的坐标所在的字段。留空：检核插件自身的结果。</translation>
    </message>
    <message>
        <source>Empty: the bundled provincial capitals, in zone 20.</source>
        <translation>留空：使用自带的省会城市，按第 20 带计算。</translation>
    </message>
    <message>
        <source>Stored northing</source>
        <translation>已有北坐标</translation>
    </message>
    <message>
        <source>Stored easting</source>
        <translation>已有东坐标</translation>
    </message>
    <message>
        <source>Tolerance (m)</source>
        <translation>限差（米）</translation>
    </message>
    <message>
        <source>The largest distance from QGIS&apos;s result that passes.</source>
        <translation>与 QGIS 结果的最大允许差值。</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>残差</translation>
    </message>
    <message>
        <source>The features, with QGIS&apos;s coordinates and each method&apos;s distance from them.</source>
        <translation>各要素，带有 QGIS 的坐标以及各方法与它的差值。</translation>
    </message>
    <message>
        <source>The verdict, a map, a plot and a table, in one file.</source>
        <translation>结论、地图、图表和表格，合为一个文件。</translation>
    </message>
    <message>
        <source>Largest error (m)</source>
        <translation>最大误差（米）</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>是否通过</translation>
    </message>
    <message>
        <source>Transverse Mercator about the meridian {meridian:.10g}°</source>
        <translation>中央子午线为 {meridian:.10g}° 的横轴墨卡托</translation>
    </message>
    <message>
        <source>The scale is over 1 % larger than on the central meridian, so lengths and areas measured from these coordinates mislead. Divide lengths by the scale field, or choose a nearer central meridian.</source>
        <translation>长度比比中央子午线上大 1 % 以上，由这些坐标量得的长度和面积会产生误导。请把长度除以尺度因子字段，或选择更近的中央子午线。</translation>
    </message>
    <message>
        <source>Analytic wide-zone TM</source>
        <translation>解析法宽带横轴墨卡托</translation>
    </message>
    <message>
        <source>Adds transverse Mercator coordinates, scale and convergence about any central meridian.</source>
        <translation>按任意中央子午线添加横轴墨卡托坐标、尺度因子和子午线收敛角。</translation>
    </message>
    <message>
        <source>The analytic method is exact on the whole ellipsoid. For ordinary survey zones QGIS&apos;s own transform is just as good.</source>
        <translation>解析法在整个椭球上都是严密的。对常规测量的投影带，QGIS 自身的变换同样精确。</translation>
    </message>
    <message>
        <source>The optional projected layer holds the geometries themselves, densified, and split where the map is cut: along the equator, from 82.6° of longitude either side round the far side of the Earth.</source>
        <translation>可选的投影图层包含投影后的几何本身：经过加密，并在地图的切口处分开。切口沿赤道，从两侧经差 82.6° 处绕过地球背面。</translation>
    </message>
    <message>
        <source>View that layer with the project in the layer&apos;s own CRS. QGIS&apos;s reprojection of it is good to 1 mm only within about 10 000 km of the central meridian: on the equator it is 0.3 m off at 75° of longitude, 138 m at 80°, and fails from 81°.</source>
        <translation>查看该图层时，请把工程设为图层自身的坐标系。QGIS 对它的重投影只在距中央子午线约 10 000 千米以内达到 1 毫米：在赤道上，经差 75° 处偏差 0.3 米，80° 处 138 米，从 81° 起失败。</translation>
    </message>
    <message>
        <source>How far an edge of the projected layer may stray from its true curve.</source>
        <translation>投影图层的边允许偏离其真实曲线的距离。</translation>
    </message>
    <message>
        <source>Central meridian (degrees)</source>
        <translation>中央子午线（度）</translation>
    </message>
    <message>
        <source>The scale on the central meridian.</source>
        <translation>中央子午线上的长度比。</translation>
    </message>
    <message>
        <source>The easting of the central meridian.</source>
        <translation>中央子午线的东坐标。</translation>
    </message>
    <message>
        <source>Latitude of origin (degrees)</source>
        <translation>原点纬度（度）</translation>
    </message>
    <message>
        <source>Where northings are counted from.</source>
        <translation>北坐标的起算纬度。</translation>
    </message>
    <message>
        <source>The northing at the latitude of origin.</source>
        <translation>原点纬度处的北坐标。</translation>
    </message>
    <message>
        <source>Edge tolerance (m)</source>
        <translation>边的容差（米）</translation>
    </message>
    <message>
        <source>With wide-zone coordinates</source>
        <translation>已添加宽带坐标</translation>
    </message>
    <message>
        <source>Projected geometries</source>
        <translation>投影后的几何</translation>
    </message>
    <message>
        <source>The input&apos;s features, with their geometries in the projection.</source>
        <translation>输入要素，其几何已投影。</translation>
    </message>
    <message>
        <source>{value} is not an angle in the form DD.MMSS.</source>
        <translation>{value} 不是“度.分秒”（DD.MMSS）格式的角度。</translation>
    </message>
    <message>
        <source>{value} has both a sign and a hemisphere. Keep one.</source>
        <translation>{value} 同时带有正负号和半球标记。请只保留一个。</translation>
    </message>
    <message>
        <source>{value} is not an angle.</source>
        <translation>{value} 不是角度。</translation>
    </message>
    <message>
        <source>{value} has {minutes:g} minutes and {seconds:g} seconds, but 59 is the most. Is it in decimal degrees?</source>
        <translation>{value} 含有 {minutes:g} 分 {seconds:g} 秒，但分和秒都不能达到 60。它是十进制度吗？</translation>
    </message>
    <message>
        <source>The angle must be a number of degrees, and the decimals from 0 to 9.</source>
        <translation>角度必须是以度为单位的数值，小数位数必须在 0 至 9 之间。</translation>
    </message>
    <message>
        <source>The stored coordinates differ from the position by more than the tolerance. A few decimetres suggest rounding; a steady offset of up to some hundred metres, another datum.</source>
        <translation>已有坐标与点位之差超过限差。相差几分米多为舍入所致；几百米以内的固定偏移则多为基准不同。</translation>
    </message>
    <message>
        <source>The stored northing and easting are swapped. Exchange the two fields.</source>
        <translation>已有的北坐标和东坐标颠倒了。请交换这两个字段。</translation>
    </message>
    <message>
        <source>The stored coordinates are in the wrong zone: they are those of {grid} zone {zone:g}.</source>
        <translation>已有坐标的投影带不对：它们是{grid}第 {zone:g} 带的坐标。</translation>
    </message>
    <message>
        <source>The semi-major axis must be a positive number of metres.</source>
        <translation>长半轴必须是以米为单位的正数。</translation>
    </message>
    <message>
        <source>The inverse flattening must exceed 1 (about 298 for the Earth), or be 0 for a sphere.</source>
        <translation>扁率的倒数必须大于 1（地球约为 298），球体则为 0。</translation>
    </message>
    <message>
        <source>Outside NTM, which covers 4° to 32° E, so no result. Choose another grid.</source>
        <translation>位于 NTM 的范围（东经 4° 至 32°）之外，因此没有结果。请另选坐标系统。</translation>
    </message>
    <message>
        <source>More than 500 km from the central meridian, so the easting&apos;s prefix now reads as another zone (the first as zone {zone:.0f}). Leave the zone empty, or pass the zone on with these coordinates.</source>
        <translation>距中央子午线超过 500 千米，东坐标前的数字会被读作另一个带号（第一个点读作第 {zone:.0f} 带）。请把带号留空，或在提交这些坐标时注明带号。</translation>
    </message>
    <message>
        <source>More than 500 km from the central meridian, where grid lengths are over 3 m per km too long. Check the zone or the central meridian.</source>
        <translation>距中央子午线超过 500 千米，该处平面长度每千米长出 3 米以上。请检查带号或中央子午线。</translation>
    </message>
    <message>
        <source>In the other hemisphere than the UTM zone. Zones are negative in the south.</source>
        <translation>与 UTM 带不在同一半球。南半球的带号为负。</translation>
    </message>
    <message>
        <source>Outside the area that {grid} is meant for. Check the layer and the grid.</source>
        <translation>位于 {grid} 的适用范围之外。请检查图层和坐标系统。</translation>
    </message>
    <message>
        <source>Too far from the central meridian for this method, so no result. Choose the analytic method.</source>
        <translation>对该方法而言离中央子午线太远，因此没有结果。请选择解析法。</translation>
    </message>
    <message>
        <source>Beyond the range in which this method is good to 1 mm. Choose the analytic method, or a nearer zone.</source>
        <translation>超出了该方法能保证 1 毫米精度的范围。请选择解析法或更近的投影带。</translation>
    </message>
    <message>
        <source>Unknown method {name}. Choose from: {names}.</source>
        <translation>未知的方法 {name}。可选：{names}。</translation>
    </message>
    <message>
        <source>The analytic method stops at a flattening of 1/{limit}, and this ellipsoid has 1/{value:g}. Check the datum, or choose another method.</source>
        <translation>解析法适用的扁率最大为 1/{limit}，而该椭球为 1/{value:g}。请检查基准，或另选方法。</translation>
    </message>
    <message>
        <source>Encoding: {encoding}.</source>
        <translation>字符编码：{encoding}。</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>制表符</translation>
    </message>
    <message>
        <source>spaces</source>
        <translation>空格</translation>
    </message>
    <message>
        <source>The column &quot;{title}&quot; names a unit, but its values were not converted. Check them.</source>
        <translation>列“{title}”注明了单位，但其数值未做换算。请检查。</translation>
    </message>
    <message>
        <source>The row has more cells than the others. The last are kept only in the field raw.</source>
        <translation>该行的单元格比其他行多。多出的部分只保留在字段 raw 中。</translation>
    </message>
    <message>
        <source>No point: the row has {count} cells and the others {usual}, so its columns are uncertain.</source>
        <translation>未生成点：该行有 {count} 个单元格，其他行有 {usual} 个，无法确定各列。</translation>
    </message>
    <message>
        <source>The height {value} is not a number, and was left empty.</source>
        <translation>高程 {value} 不是数值，已留空。</translation>
    </message>
    <message>
        <source>No point: {cause}</source>
        <translation>未生成点：{cause}</translation>
    </message>
    <message>
        <source>a coordinate is missing.</source>
        <translation>缺少一个坐标。</translation>
    </message>
    <message>
        <source>{value} is not a number.</source>
        <translation>{value} 不是数值。</translation>
    </message>
    <message>
        <source>The file has more than {limit} columns, so it is no point list.</source>
        <translation>文件超过 {limit} 列，不是点表。</translation>
    </message>
    <message>
        <source>Line {line} is longer than {limit} characters, so this is no point list. Choose a text file with one point per line.</source>
        <translation>第 {line} 行超过 {limit} 个字符，该文件不是点表。请选择每行一个点的文本文件。</translation>
    </message>
    <message>
        <source>{path} cannot be read: {reason}.</source>
        <translation>无法读取 {path}：{reason}。</translation>
    </message>
    <message>
        <source>The central meridian must be in degrees, from -360 to 360.</source>
        <translation>中央子午线必须以度为单位，在 -360 至 360 之间。</translation>
    </message>
    <message>
        <source>The latitude of origin must be in degrees, from -90 to 90.</source>
        <translation>原点纬度必须以度为单位，在 -90 至 90 之间。</translation>
    </message>
    <message>
        <source>The scale factor must be a positive number, such as 1 or 0.9996.</source>
        <translation>尺度因子必须是正数，例如 1 或 0.9996。</translation>
    </message>
    <message>
        <source>The false easting and false northing must be finite numbers of metres.</source>
        <translation>东坐标和北坐标的加常数必须是以米为单位的有限数。</translation>
    </message>
    <message>
        <source>No feature has both a position and a height. Check the layer&apos;s CRS and the heights.</source>
        <translation>没有任何要素同时具有位置和高程。请检查图层的坐标系和高程。</translation>
    </message>
    <message>
        <source>The site is too large for any local grid: it reaches over 3000 km from its middle. Select the site&apos;s features only, and look for stray points.</source>
        <translation>测区对任何独立坐标系都过大：离中心超过 3000 千米。请只选择测区内的要素，并查找飞点。</translation>
    </message>
    <message>
        <source>The northing or easting is empty, or not a number, so no point.</source>
        <translation>北坐标或东坐标为空或不是数值，因此未生成点。</translation>
    </message>
    <message>
        <source>The coordinates look like degrees, not metres, so no point. Read them as latitude and longitude.</source>
        <translation>坐标看起来是经纬度而不是米，因此未生成点。请按经纬度读取。</translation>
    </message>
    <message>
        <source>Computed as given, but doubtful: {cause}</source>
        <translation>已按给定值计算，但存疑：{cause}</translation>
    </message>
    <message>
        <source>northing and easting look swapped. Exchange the two.</source>
        <translation>北坐标和东坐标似乎颠倒了。请交换二者。</translation>
    </message>
    <message>
        <source>The easting&apos;s prefix is not the given zone. The given zone was used: check that this is meant.</source>
        <translation>东坐标前的带号与指定的带号不符。已采用指定的带号：请确认这是本意。</translation>
    </message>
    <message>
        <source>More than 500 km from the central meridian. Check the zone, the easting and the axes.</source>
        <translation>距中央子午线超过 500 千米。请检查带号、东坐标和坐标轴。</translation>
    </message>
    <message>
        <source>No point: the zone is missing, or is not one of {grid} ({numbers}). Check the zone and the grid.</source>
        <translation>未生成点：缺少带号，或它不是{grid}的带号（{numbers}）。请检查带号和坐标系统。</translation>
    </message>
    <message>
        <source>Just outside the area in which {datum} and this grid are used. Check the zone and the datum.</source>
        <translation>略超出 {datum} 和该坐标系统的适用范围。请检查带号和基准。</translation>
    </message>
    <message>
        <source>The eastings have no zone prefix, and were read in the given zone.</source>
        <translation>东坐标不含带号，已按指定的带号读取。</translation>
    </message>
    <message>
        <source>Read as {grid}, as chosen. On this datum the same zone number is valid in {other} too.</source>
        <translation>已按所选的{grid}读取。在该基准下，同一带号在{other}中也有效。</translation>
    </message>
    <message>
        <source>There is no zone {zone:g} in {grid}. Give a zone from {numbers}, or none.</source>
        <translation>{grid}没有第 {zone:g} 带。请给出 {numbers} 的带号，或留空。</translation>
    </message>
    <message>
        <source>Gauss-Krüger {width}°</source>
        <translation>高斯-克吕格 {width}° 带</translation>
    </message>
    <message>
        <source>1 to 60 (negative in the south)</source>
        <translation>1 至 60（南半球为负）</translation>
    </message>
    <message>
        <source>Gauss-Krüger about the meridian {meridian:.10g}°</source>
        <translation>中央子午线为 {meridian:.10g}° 的高斯-克吕格投影</translation>
    </message>
    <message>
        <source>MapInfo files store NULL as 0, and may round the geometries and change their CRS. Prefer a GeoPackage.</source>
        <translation>MapInfo 文件把 NULL 存为 0，还可能舍入几何并改变其坐标系。建议使用 GeoPackage。</translation>
    </message>
    <message>
        <source>FlatGeobuf files store the features in another order.</source>
        <translation>FlatGeobuf 文件会以另一种顺序存储要素。</translation>
    </message>
    <message>
        <source>Grid coordinates are in the grid CRS&apos;s own unit of {metres:.10g} m. Lengths and errors are in metres.</source>
        <translation>平面坐标采用该投影坐标系自身的单位，即 {metres:.10g} 米。长度和误差以米为单位。</translation>
    </message>
    <message>
        <source>In this grid and form, eastings do not tell their zone. Give it in {parameter}.</source>
        <translation>在该坐标系统和形式下，东坐标不表明所在的投影带。请在 {parameter} 中指定。</translation>
    </message>
    <message>
        <source>The heights in {source} seem not to be in metres, but were taken as metres. Convert them first.</source>
        <translation>{source}中的高程似乎不以米为单位，但已按米处理。请先换算。</translation>
    </message>
    <message>
        <source>Local northing (m)</source>
        <translation>独立北坐标（米）</translation>
    </message>
    <message>
        <source>Local easting (m)</source>
        <translation>独立东坐标（米）</translation>
    </message>
    <message>
        <source>The row has fewer cells than the others, and its height may be a code. It was left empty.</source>
        <translation>该行的单元格比其他行少，其高程可能是编码，已留空。</translation>
    </message>
    <message>
        <source>Over 1° beyond the edge of its zone. Check the zone, the form of the easting and the axes.</source>
        <translation>超出所在投影带的边缘 1° 以上。请检查带号、东坐标形式和坐标轴。</translation>
    </message>
    <message>
        <source>Only {read} of the input&apos;s {stated} features could be read. Its file may be damaged.</source>
        <translation>输入的 {stated} 个要素中只读出了 {read} 个。其文件可能已损坏。</translation>
    </message>
    <message>
        <source>Survey files</source>
        <translation>测量文件</translation>
    </message>
    <message>
        <source>Site grids</source>
        <translation>工程独立坐标系</translation>
    </message>
    <message>
        <source>Checks and examples</source>
        <translation>检核与示例</translation>
    </message>
    <message>
        <source>Coordinates and zones</source>
        <translation>坐标与投影带</translation>
    </message>
    <message>
        <source>A CRS&apos;s own +towgs84 was not applied: it leads to WGS 84 only.</source>
        <translation>未采用坐标系自带的 +towgs84：它只能转换到 WGS 84。</translation>
    </message>
    <message>
        <source>Datum shift from {source} to {target} by the CRS&apos;s own parameters.</source>
        <translation>从 {source} 到 {target} 的基准转换采用坐标系自带的参数。</translation>
    </message>
    <message>
        <source>That choice was made for {pair}, which is not used there. Choose one for the layer&apos;s own CRS.</source>
        <translation>该选择是针对 {pair} 做出的，而它不适用于该处。请为图层自身的坐标系选择一种转换。</translation>
    </message>
    <message>
        <source>It changes with time, by up to 7 cm a year, and the layer has no coordinate epoch, so that accuracy does not hold. Set the epoch with the layer&apos;s CRS.</source>
        <translation>该转换随时间变化，每年可达 7 厘米，而图层没有坐标历元，因此达不到上述精度。请在图层的坐标系中设置历元。</translation>
    </message>
    <message>
        <source>The datum shift &quot;{operation}&quot; was not used, though it is rated best: it is far from the other operations for that place, which agree. Check the result at a known point.</source>
        <translation>基准转换“{operation}”虽然标称精度最高，但未被采用：该处的其他转换彼此一致，而它与之相差很大。请用已知点检核结果。</translation>
    </message>
    <message>
        <source>The datum shift &quot;{operation}&quot; is over 50 m from every other operation for that place, so one of them is faulty. Check the result at a known point, and choose in Project Properties &gt; Transformations.</source>
        <translation>基准转换“{operation}”与该处的其他所有转换都相差 50 米以上，其中必有一方有误。请用已知点检核结果，并在“工程属性 &gt; 变换”中选定转换。</translation>
    </message>
    <message>
        <source>EPSG has no such grid on {datum}, but has a look-alike: {crs}, with scale {scale:.10g} and false northing {northing:.10g} m. Their coordinates differ by hundreds of metres or more. If that one is meant, give it as the grid&apos;s CRS.</source>
        <translation>EPSG 中没有基于 {datum} 的这种坐标系统，但有一个易混淆的：{crs}，尺度因子为 {scale:.10g}，北坐标加常数为 {northing:.10g} 米。二者的坐标相差数百米以上。若要用的是它，请把它指定为投影坐标系。</translation>
    </message>
    <message>
        <source>{file} joins {source} and {target}, not two datums. Use &quot;Apply transformation&quot; first.</source>
        <translation>{file} 连接的是 {source} 和 {target}，而不是两个基准。请先使用“应用坐标转换”。</translation>
    </message>
    <message>
        <source>{file} joins {source} and {target}, but the layer is on {datum}. Choose a file for that datum.</source>
        <translation>{file} 连接的是 {source} 和 {target}，而图层基于 {datum}。请选择适用于该基准的文件。</translation>
    </message>
    <message>
        <source>{file} stays on one datum, so its direction is open. Use &quot;Apply transformation&quot; first.</source>
        <translation>{file} 的两端基于同一基准，无法确定转换方向。请先使用“应用坐标转换”。</translation>
    </message>
    <message>
        <source>{file} joins {source} and {target}, but this run goes from {start} to {end}. Choose another file, or none.</source>
        <translation>{file} 连接的是 {source} 和 {target}，而本次运行是从 {start} 到 {end}。请另选文件，或留空。</translation>
    </message>
    <message>
        <source>Datum shift from {source} to {target} by the file {file}: {description}</source>
        <translation>从 {source} 到 {target} 的基准转换采用文件 {file}：{description}</translation>
    </message>
    <message>
        <source>The datum shift by the file {file} failed there, so no result. Check the layer&apos;s CRS.</source>
        <translation>按文件 {file} 进行的基准转换在该处失败，因此没有结果。请检查图层的坐标系。</translation>
    </message>
    <message>
        <source>The layer is of epoch {layer:g}, and the transformation of {file:g}. The ground moves by up to 7 cm a year: use parameters for the layer&apos;s epoch.</source>
        <translation>图层的历元为 {layer:g}，而转换的历元为 {file:g}。地面每年移动可达 7 厘米：请使用与图层历元相符的参数。</translation>
    </message>
    <message>
        <source>Well outside the common points of the transformation, where its error is unknown and can grow fast. Check the layer&apos;s coordinates, or fit again with points around it.</source>
        <translation>远在该转换的公共点范围之外，误差未知且可能迅速增大。请检查图层的坐标，或用其周围的点重新求参数。</translation>
    </message>
    <message>
        <source>The transformation file is damaged: QGIS cannot read its CRS {name}. Make the transformation again.</source>
        <translation>转换文件已损坏：QGIS 无法读取其中的坐标系 {name}。请重新生成该转换。</translation>
    </message>
    <message>
        <source>Outside the area in which {crs} is used. Check the CRS, the order of the axes and the zone prefix.</source>
        <translation>位于 {crs} 的适用范围之外。请检查坐标系、坐标轴顺序和东坐标前的带号。</translation>
    </message>
    <message>
        <source>PROJ cannot compute the projection of {crs}. Choose another CRS.</source>
        <translation>PROJ 无法计算 {crs} 的投影。请另选坐标系。</translation>
    </message>
    <message>
        <source>The positions are of epoch {source:g}, and were not moved to {target:g}: that needs their velocities.</source>
        <translation>这些位置的历元为 {source:g}，未归算到 {target:g}：历元归算需要点的速度。</translation>
    </message>
    <message>
        <source>QGIS cannot project this position in {grid}, so no result.</source>
        <translation>QGIS 无法把该位置投影到 {grid}，因此没有结果。</translation>
    </message>
    <message>
        <source>{parameter}: {crs} is not a projected CRS. Choose one in metres or feet, or another grid.</source>
        <translation>{parameter}：{crs} 不是投影坐标系。请选择以米或英尺为单位的坐标系，或另选坐标系统。</translation>
    </message>
    <message>
        <source>no CRS</source>
        <translation>无坐标系</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>小数位数</translation>
    </message>
    <message>
        <source>Transformation file</source>
        <translation>转换文件</translation>
    </message>
    <message>
        <source>Datum (unless the grid or the input has one)</source>
        <translation>大地基准（坐标系统或输入自带时可不填）</translation>
    </message>
    <message>
        <source>A file from &quot;Fit transformation&quot; or &quot;Seven parameters&quot;, used in place of EPSG&apos;s datum shift, in whichever direction fits. If no datum is chosen, the result is on the file&apos;s other datum.</source>
        <translation>由“求转换参数”或“七参数”生成的文件，用来代替 EPSG 的基准转换，方向自动确定。若未选择基准，结果基于文件中的另一个基准。</translation>
    </message>
    <message>
        <source>Zone (unless the eastings tell it)</source>
        <translation>带号（东坐标含带号时可不填）</translation>
    </message>
    <message>
        <source>Zone (not set: each feature&apos;s own)</source>
        <translation>带号（未设置：各要素所在的带）</translation>
    </message>
    <message>
        <source>Central meridian in degrees (for that choice of grid)</source>
        <translation>中央子午线（度；坐标系统选任意带时使用）</translation>
    </message>
    <message>
        <source>Projected CRS (for that choice of grid)</source>
        <translation>投影坐标系（坐标系统选该项时使用）</translation>
    </message>
    <message>
        <source>New zone (not set: each point&apos;s own)</source>
        <translation>新带号（未设置：各点所在的带）</translation>
    </message>
    <message>
        <source>New central meridian in degrees (for that choice of grid)</source>
        <translation>新中央子午线（度；新坐标系统选任意带时使用）</translation>
    </message>
    <message>
        <source>New projected CRS (for that choice of grid)</source>
        <translation>新投影坐标系（新坐标系统选该项时使用）</translation>
    </message>
    <message>
        <source>For the grid &quot;Own central meridian&quot;: degrees east of Greenwich. Type 114°20′ as 114+20/60 in the dialog. Scale 1, false easting 500 km, no prefix.</source>
        <translation>用于坐标系统“任意中央子午线（任意带）”：格林尼治以东的度数。在对话框中，114°20′ 可输入为 114+20/60。尺度因子为 1，东坐标加常数 500 千米，不含带号。</translation>
    </message>
    <message>
        <source>For the grid &quot;A projected CRS&quot;: any, such as EPSG:4547 or a site grid. Coordinates are in its unit and on its datum.</source>
        <translation>用于坐标系统“指定的投影坐标系”：任何投影坐标系均可，例如 EPSG:4547 或工程独立坐标系。坐标采用其单位和基准。</translation>
    </message>
    <message>
        <source>The CRS of the new layer. In the grid, rows of several zones go into the commonest, with a warning.</source>
        <translation>新图层的坐标系。选投影坐标时，分属多个带的行会统一到行数最多的带，并给出警告。</translation>
    </message>
    <message>
        <source>In degrees, on the datum</source>
        <translation>经纬度，基于所用基准</translation>
    </message>
    <message>
        <source>In the grid&apos;s CRS, with heights as Z</source>
        <translation>投影坐标，高程作为 Z 值</translation>
    </message>
    <message>
        <source>Geometries</source>
        <translation>几何</translation>
    </message>
    <message>
        <source>Transformations</source>
        <translation>坐标转换</translation>
    </message>
    <message>
        <source>Parcels and map sheets</source>
        <translation>地块与图幅</translation>
    </message>
    <message>
        <source>Take the heights from the geometries&apos; Z values.</source>
        <translation>高程取自几何的 Z 值。</translation>
    </message>
    <message>
        <source>{parameter}: {grid} is no transverse Mercator, so its eastings have one form only. Choose the first.</source>
        <translation>{parameter}：{grid} 不是横轴墨卡托投影，其东坐标只有一种形式。请选择第一项。</translation>
    </message>
    <message>
        <source>This choice of {grid} needs {parameter}. Set it.</source>
        <translation>{grid} 的这一选项需要 {parameter}。请设置。</translation>
    </message>
    <message>
        <source>QGIS&apos;s own transform, since this is no transverse Mercator</source>
        <translation>QGIS 自身的变换（因为不是横轴墨卡托投影）</translation>
    </message>
    <message>
        <source>The layer has no CRS, so its coordinates are taken as they are.</source>
        <translation>图层没有坐标系，其坐标按原值使用。</translation>
    </message>
    <message>
        <source>{parameter} is not used: a site system has no CRS.</source>
        <translation>未使用 {parameter}：施工坐标系没有坐标系定义。</translation>
    </message>
    <message>
        <source>They were multiplied by {factor:.10g} to give metres.</source>
        <translation>已乘以 {factor:.10g} 化为米。</translation>
    </message>
    <message>
        <source>{parameter} is not used: the heights come from {source}.</source>
        <translation>未使用 {parameter}：高程取自{source}。</translation>
    </message>
    <message>
        <source>The geometries have Z values, but a height of 0 was used: every 64 m is 10 ppm. Tick {parameter}, or give a height.</source>
        <translation>几何带有 Z 值，但高程按 0 计算：每 64 米相当于 10 ppm。请勾选 {parameter}，或给出高程。</translation>
    </message>
    <message>
        <source>{parameter}: {field} is joined or read-only. Pick a field that the layer itself stores.</source>
        <translation>{parameter}：{field} 是连接字段或只读字段。请选择图层自身存储的字段。</translation>
    </message>
    <message>
        <source>{parameter}: {field} has 32 bits, and would round the value. Pick a double-precision field.</source>
        <translation>{parameter}：{field} 只有 32 位，会使数值被舍入。请选择双精度字段。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>What this run wrote to {places} could not be removed, and may be incomplete. Remove it yourself.</source>
        <translation>本次运行写入 {places} 的内容无法删除，且可能不完整。请自行删除。</translation>
    </message>
    <message>
        <source>The geometries are in {crs}.</source>
        <translation>几何的坐标系为 {crs}。</translation>
    </message>
    <message>
        <source>A layer has one CRS, so these went from their own zone into the commonest, zone {zone:g}. The fields are as given.</source>
        <translation>一个图层只能有一个坐标系，因此这些点已从各自的带换到点数最多的第 {zone:g} 带。字段保持原值。</translation>
    </message>
    <message>
        <source>{grid} is not conformal: its scale depends on the direction. Scale, convergence and what needs them are NULL.</source>
        <translation>{grid} 不是等角投影：其长度比随方向而变。尺度因子、子午线收敛角及依赖它们的值均为 NULL。</translation>
    </message>
    <message>
        <source>No CRS has this grid&apos;s unit with that form of the easting. Change {parameter}.</source>
        <translation>没有哪个坐标系同时具有该坐标系统的单位和这种东坐标形式。请更改 {parameter}。</translation>
    </message>
    <message>
        <source>A projected CRS</source>
        <translation>指定的投影坐标系</translation>
    </message>
    <message>
        <source>The input&apos;s own CRS</source>
        <translation>输入自身的坐标系</translation>
    </message>
    <message>
        <source>This tool has no parameter {name}, so it was not used. Check its spelling.</source>
        <translation>本工具没有参数 {name}，因此未使用它。请检查拼写。</translation>
    </message>
    <message>
        <source>{parameter} must be a whole number from 0 to 6.</source>
        <translation>{parameter} 必须是 0 至 6 的整数。</translation>
    </message>
    <message>
        <source>{parameter} names no datum, and QGIS took it for {crs}. If that is wrong, give the true code.</source>
        <translation>{parameter} 未指明基准，QGIS 把它当作 {crs}。如果不对，请给出正确的代码。</translation>
    </message>
    <message>
        <source>it cannot change from feature to feature. Give one value, or use a field parameter.</source>
        <translation>它不能随要素变化。请给出一个固定值，或使用字段参数。</translation>
    </message>
    <message>
        <source>its expression {value} gives no value. Give one.</source>
        <translation>其表达式 {value} 没有得出值。请给出一个值。</translation>
    </message>
    <message>
        <source>{value} is not a plain number. Write it like 114.5.</source>
        <translation>{value} 不是普通的数值。请写成 114.5 这样的形式。</translation>
    </message>
    <message>
        <source>{value} is neither true nor false.</source>
        <translation>{value} 既不是 true 也不是 false。</translation>
    </message>
    <message>
        <source>{value} is not an option. Give a number from 0 to {last}.</source>
        <translation>{value} 不是可选项。请给出 0 至 {last} 的数字。</translation>
    </message>
    <message>
        <source>{parameter} would overwrite the input {input}. Choose another file or layer name.</source>
        <translation>{parameter} 会覆盖输入 {input}。请另选文件或图层名称。</translation>
    </message>
    <message>
        <source>This format has no geometries, and they are the result. Write a GeoPackage.</source>
        <translation>该格式不能保存几何，而几何正是所求的结果。请输出为 GeoPackage。</translation>
    </message>
    <message>
        <source>GeoJSON without a CRS opens as WGS 84, which these coordinates are not. Prefer a GeoPackage.</source>
        <translation>没有坐标系的 GeoJSON 会按 WGS 84 打开，而这些坐标并非 WGS 84。建议使用 GeoPackage。</translation>
    </message>
    <message>
        <source>This format could not store all of the layer&apos;s CRS, so it will open {place}. Assign the CRS after opening it, or choose another format.</source>
        <translation>该格式无法完整保存图层的坐标系，打开后会{place}。请在打开后指定坐标系，或另选格式。</translation>
    </message>
    <message>
        <source>{error} off</source>
        <translation>偏离 {error}</translation>
    </message>
    <message>
        <source>in the wrong place, or in none</source>
        <translation>位置错误或无法定位</translation>
    </message>
    <message>
        <source>This format could not store the coordinate epoch {epoch:g}. Set it after opening the layer.</source>
        <translation>该格式无法保存坐标历元 {epoch:g}。请在打开图层后设置。</translation>
    </message>
    <message>
        <source>{parameter}: this format takes all coordinates for degrees, and these have no CRS. Write a GeoPackage.</source>
        <translation>{parameter}：该格式把所有坐标都当作经纬度，而这些坐标没有坐标系。请输出为 GeoPackage。</translation>
    </message>
    <message>
        <source>{parameter} could not be created. Check its name, and that you may write there. {detail}</source>
        <translation>无法创建 {parameter}。请检查其名称，以及是否有写入权限。{detail}</translation>
    </message>
    <message>
        <source>{parameter} could not be written whole. Check the free disk space, that the format suits the geometries, and that a field called &quot;fid&quot; is unique. {detail}</source>
        <translation>{parameter} 未能完整写入。请检查磁盘剩余空间、格式是否适合这些几何，以及名为“fid”的字段的值是否唯一。{detail}</translation>
    </message>
    <message>
        <source>This grid has no central meridian, so that field is NULL.</source>
        <translation>该坐标系统没有中央子午线，因此相应字段为 NULL。</translation>
    </message>
    <message>
        <source>The rows as points, with latitude and longitude from Greenwich.</source>
        <translation>由各行生成的点，带有纬度和自格林尼治起算的经度。</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高程</translation>
    </message>
    <message>
        <source>A field whose values become the points&apos; Z.</source>
        <translation>其值用作点的 Z 值的字段。</translation>
    </message>
    <message>
        <source>{parameter}: QGIS draws this layer {error} from the input, by another datum shift or a less exact projection. Choose the same shift for both in Project Properties &gt; Transformations.</source>
        <translation>{parameter}：QGIS 绘制的该图层与输入相差 {error}，原因是基准转换不同或投影不够精确。请在“工程属性 &gt; 变换”中为二者选择同一转换。</translation>
    </message>
    <message>
        <source>The scale&apos;s denominator, such as 10000.</source>
        <translation>比例尺分母，例如 10000。</translation>
    </message>
    <message>
        <source>&apos;gb&apos; (the default) for GB/T 13989, or &apos;soviet&apos;.</source>
        <translation>&apos;gb&apos;（默认）表示 GB/T 13989，&apos;soviet&apos; 表示苏联分幅。</translation>
    </message>
    <message>
        <source>Export survey points</source>
        <translation>导出测量点</translation>
    </message>
    <message>
        <source>Writes points as a file for an instrument or CAD: PNEZD, CASS, KOF, LandXML or degrees.</source>
        <translation>把点写成供仪器或 CAD 使用的文件：PNEZD、CASS、KOF、LandXML 或经纬度。</translation>
    </message>
    <message>
        <source>PNEZD: point, north, east, height, description (.csv)</source>
        <translation>PNEZD：点名、北坐标、东坐标、高程、描述（.csv）</translation>
    </message>
    <message>
        <source>CASS: name, code, east, north, height (.dat)</source>
        <translation>CASS：点名、编码、东坐标、北坐标、高程（.dat）</translation>
    </message>
    <message>
        <source>KOF, fixed columns (.kof)</source>
        <translation>KOF，固定列宽（.kof）</translation>
    </message>
    <message>
        <source>LandXML points (.xml)</source>
        <translation>LandXML 点（.xml）</translation>
    </message>
    <message>
        <source>Decimal degrees (.csv)</source>
        <translation>十进制度（.csv）</translation>
    </message>
    <message>
        <source>Packed degrees DD.MMSS (.csv)</source>
        <translation>度.分秒 DD.MMSS（.csv）</translation>
    </message>
    <message>
        <source>Empty: GBK for CASS, Windows-1252 for KOF, and UTF-8 for the others.</source>
        <translation>留空：CASS 用 GBK，KOF 用 Windows-1252，其余用 UTF-8。</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点</translation>
    </message>
    <message>
        <source>A point layer.</source>
        <translation>点图层。</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Give the file the ending that goes with it.</source>
        <translation>请给文件加上相应的扩展名。</translation>
    </message>
    <message>
        <source>Point name</source>
        <translation>点名</translation>
    </message>
    <message>
        <source>Empty: the field &quot;code&quot;, if there is one.</source>
        <translation>留空：使用字段“code”（如果有）。</translation>
    </message>
    <message>
        <source>The file to write.</source>
        <translation>要写入的文件。</translation>
    </message>
    <message>
        <source>{parameter} must hold points. &quot;Extract vertices&quot; makes them.</source>
        <translation>{parameter} 必须是点图层。可用“提取顶点”生成。</translation>
    </message>
    <message>
        <source>{parameter}: {value} is not a known encoding. Give one such as UTF-8 or GBK.</source>
        <translation>{parameter}：{value} 不是已知的字符编码。请给出 UTF-8 或 GBK 这样的编码。</translation>
    </message>
    <message>
        <source>Latitudes and longitudes are on {datum}.</source>
        <translation>经纬度基于 {datum}。</translation>
    </message>
    <message>
        <source>Z was taken to be in units of {given:.7g} m, and is written in units of {unit:.7g} m, like the coordinates.</source>
        <translation>Z 值按以 {given:.7g} 米为单位读取，并与坐标一样以 {unit:.7g} 米为单位写出。</translation>
    </message>
    <message>
        <source>Point {name} (feature {id}): {reason} No file was written.</source>
        <translation>点 {name}（要素 {id}）：{reason}未写入任何文件。</translation>
    </message>
    <message>
        <source>No feature has a position, so there is nothing to write.</source>
        <translation>所有要素都没有位置，没有可写的内容。</translation>
    </message>
    <message>
        <source>{count} name(s) or code(s) start like a spreadsheet&apos;s formula, and got an apostrophe before them.</source>
        <translation>有 {count} 个点名或编码的开头像电子表格的公式，已在其前面加上单引号。</translation>
    </message>
    <message>
        <source>No position, so not in the file.</source>
        <translation>没有位置，因此未写入文件。</translation>
    </message>
    <message>
        <source>No height, so that column is empty.</source>
        <translation>没有高程，因此该列为空。</translation>
    </message>
    <message>
        <source>The points lie in zones {zones}, which this file could not tell apart. Choose one in {parameter}.</source>
        <translation>这些点位于第 {zones} 带，而该文件无法区分它们。请在 {parameter} 中选定一个带。</translation>
    </message>
    <message>
        <source>The grid is on {target}, and the file on {source}. Set {parameter} to degrees, and then use &quot;Add GK coordinates&quot;.</source>
        <translation>坐标系统基于 {target}，而文件基于 {source}。请把 {parameter} 设为经纬度，再使用“添加高斯坐标”。</translation>
    </message>
    <message>
        <source>No point: X, Y and Z are not those of a place on the Earth&apos;s surface.</source>
        <translation>未生成点：X、Y、Z 不是地球表面上某处的坐标。</translation>
    </message>
    <message>
        <source>If the file says which CRS it is in, leave the grid and the datum as they are; if you set them, they are compared. Otherwise give the datum and the grid, or a projected CRS.</source>
        <translation>若文件注明了坐标系，坐标系统和基准保持原样即可；若设置了它们，则会与文件核对。否则请给出基准和坐标系统，或给出投影坐标系。</translation>
    </message>
    <message>
        <source>Names stay text, and other columns are kept. A bad row is kept too, without a point, with its line number and the reason.</source>
        <translation>点名保持为文本，其他列也会保留。有问题的行同样保留，不生成点，但附有行号和原因。</translation>
    </message>
    <message>
        <source>A site system, without a CRS</source>
        <translation>施工坐标系，无坐标系定义</translation>
    </message>
    <message>
        <source>Geocentric X, Y, Z</source>
        <translation>空间直角坐标 X、Y、Z</translation>
    </message>
    <message>
        <source>In DD.MMSS, 114.2005 is 114°20′05″. A site system is read as it is, and needs no grid or datum.</source>
        <translation>在“度.分秒”格式中，114.2005 即 114°20′05″。施工坐标按原值读取，不需要坐标系统和基准。</translation>
    </message>
    <message>
        <source>A workbook&apos;s sheet, by name or number. Empty: the only one with points.</source>
        <translation>工作簿中的工作表，填名称或序号。留空：唯一含有点的工作表。</translation>
    </message>
    <message>
        <source>A file with one point per line or record.</source>
        <translation>每行或每条记录一个点的文件。</translation>
    </message>
    <message>
        <source>Columns (empty: detect them)</source>
        <translation>列顺序（留空：自动识别）</translation>
    </message>
    <message>
        <source>Encoding (empty: detect it)</source>
        <translation>字符编码（留空：自动识别）</translation>
    </message>
    <message>
        <source>Sheet (if several hold points)</source>
        <translation>工作表（多个工作表含有点时）</translation>
    </message>
    <message>
        <source>The rows as points.</source>
        <translation>由各行生成的点。</translation>
    </message>
    <message>
        <source>The file names a CRS that QGIS does not know, {crs}. Check your choice of grid.</source>
        <translation>文件注明的坐标系 {crs} 是 QGIS 无法识别的。请检查所选的坐标系统。</translation>
    </message>
    <message>
        <source>The file says that it is in {crs}.</source>
        <translation>文件注明其坐标系为 {crs}。</translation>
    </message>
    <message>
        <source>The file does not say which CRS it is in. Choose another {grid}.</source>
        <translation>文件没有注明坐标系。请另选 {grid}。</translation>
    </message>
    <message>
        <source>The file says that it is in {crs}, but was read as chosen, on {datum}. Check the grid, the zone and the datum.</source>
        <translation>文件注明其坐标系为 {crs}，但已按所选设置读取，基于 {datum}。请检查坐标系统、带号和基准。</translation>
    </message>
    <message>
        <source>The file&apos;s unit is {unit:.7g} m. Its coordinates were converted to the grid&apos;s.</source>
        <translation>文件的单位为 {unit:.7g} 米。其坐标已换算为坐标系统的单位。</translation>
    </message>
    <message>
        <source>The heights were taken to be in units of {unit:.7g} m, like the coordinates. The field height is in metres.</source>
        <translation>高程与坐标一样，按以 {unit:.7g} 米为单位读取。字段 height 的单位为米。</translation>
    </message>
    <message>
        <source>{parameter} is not used: the file is no workbook.</source>
        <translation>未使用 {parameter}：该文件不是工作簿。</translation>
    </message>
    <message>
        <source>The file says that it is in {crs}, but was read as a site system.</source>
        <translation>文件注明其坐标系为 {crs}，但已按施工坐标系读取。</translation>
    </message>
    <message>
        <source>Sheet: {name}.</source>
        <translation>工作表：{name}。</translation>
    </message>
    <message>
        <source>The workbook cannot be read. It may be damaged or have a password: save the sheet as CSV.</source>
        <translation>无法读取工作簿。它可能已损坏或设有密码：请把工作表另存为 CSV。</translation>
    </message>
    <message>
        <source>Add areas: grid, ellipsoid and ground</source>
        <translation>添加面积：平面、椭球面和地面</translation>
    </message>
    <message>
        <source>Adds each polygon&apos;s area in the grid, on the ellipsoid and on the ground, in square metres.</source>
        <translation>添加每个多边形的平面面积、椭球面积和地面面积，单位为平方米。</translation>
    </message>
    <message>
        <source>The three differ because a grid stretches lengths away from its central meridian, and because the ground lies above the ellipsoid. At the edge of a 3° zone a hectare grows by about 5 m² in the grid. At 1000 m of height it is 3 m² larger on the ground than on the ellipsoid. The ground area is level: slopes do not count.</source>
        <translation>三者不同，是因为离中央子午线越远，投影把长度拉得越长，而且地面高于椭球面。在 3° 带的边缘，每公顷的平面面积约增大 5 平方米。在 1000 米高程处，每公顷的地面面积比椭球面积大 3 平方米。地面面积是水平面积，不计坡度。</translation>
    </message>
    <message>
        <source>Edges are straight in the layer&apos;s CRS. Each polygon is computed in one zone, that of its centroid. An invalid polygon gets no area.</source>
        <translation>各边在图层的坐标系中是直线。每个多边形在其质心所在的一个投影带内计算。无效的多边形不计算面积。</translation>
    </message>
    <message>
        <source>A polygon layer with a CRS.</source>
        <translation>带有坐标系的多边形图层。</translation>
    </message>
    <message>
        <source>With areas</source>
        <translation>已添加面积</translation>
    </message>
    <message>
        <source>Area in the grid (m²)</source>
        <translation>平面面积（平方米）</translation>
    </message>
    <message>
        <source>Area on the ellipsoid (m²)</source>
        <translation>椭球面积（平方米）</translation>
    </message>
    <message>
        <source>Area on the ground (m²)</source>
        <translation>地面面积（平方米）</translation>
    </message>
    <message>
        <source>Invalid polygon, so no area. Mend it; &quot;Check validity&quot; shows where.</source>
        <translation>多边形无效，因此没有面积。请修复；“检查有效性”可指出问题所在。</translation>
    </message>
    <message>
        <source>Too large a part of the Earth, so no area. Divide it.</source>
        <translation>占地球表面的比例过大，因此没有面积。请把它分割。</translation>
    </message>
    <message>
        <source>Boundary points and table</source>
        <translation>界址点及成果表</translation>
    </message>
    <message>
        <source>Numbers the corners of parcels, and gives their coordinates as points and as a table to print.</source>
        <translation>为地块的界址点编号，并以点图层和可打印的界址点成果表给出其坐标。</translation>
    </message>
    <message>
        <source>Each parcel is computed whole in one zone, that of its centroid. Lengths, bearings and the area follow from the rounded coordinates, in the grid&apos;s unit, so anyone can recompute them. Lines are numbered as drawn.</source>
        <translation>每个地块整体在其质心所在的一个投影带内计算。边长、方位角和面积均由舍入后的坐标算得，采用坐标系统的单位，便于他人复算。线按绘制顺序编号。</translation>
    </message>
    <message>
        <source>The report has a page for each parcel, up to 5000 parcels. For more, select some, or skip the report.</source>
        <translation>报告中每个地块一页，最多 5000 个地块。地块更多时，请只选择一部分，或跳过报告。</translation>
    </message>
    <message>
        <source>Parcels</source>
        <translation>地块</translation>
    </message>
    <message>
        <source>Polygons or lines. A layer without a CRS is taken as it is.</source>
        <translation>多边形或线。没有坐标系的图层按原值使用。</translation>
    </message>
    <message>
        <source>In each parcel</source>
        <translation>每个地块单独编号</translation>
    </message>
    <message>
        <source>Through the layer; a shared corner keeps one number</source>
        <translation>整个图层统一编号；共用的界址点只有一个点号</translation>
    </message>
    <message>
        <source>Parcel name</source>
        <translation>地块名称</translation>
    </message>
    <message>
        <source>Numbering</source>
        <translation>编号方式</translation>
    </message>
    <message>
        <source>Numbers run on through a parcel&apos;s holes and parts.</source>
        <translation>同一地块的内环和各部分连续编号。</translation>
    </message>
    <message>
        <source>Before each number</source>
        <translation>点号前缀</translation>
    </message>
    <message>
        <source>J gives J1, J2 and so on.</source>
        <translation>填 J 则得到 J1、J2 等。</translation>
    </message>
    <message>
        <source>Boundary points</source>
        <translation>界址点</translation>
    </message>
    <message>
        <source>A point for each corner, in the layer&apos;s CRS.</source>
        <translation>每个界址点一个点，采用图层的坐标系。</translation>
    </message>
    <message>
        <source>For A4: each parcel&apos;s sketch, table and area.</source>
        <translation>A4 幅面：每个地块的略图、成果表和面积。</translation>
    </message>
    <message>
        <source>{parameter} must hold polygons or lines.</source>
        <translation>{parameter} 必须是多边形或线图层。</translation>
    </message>
    <message>
        <source>The report takes up to {limit} parcels. Select fewer, or skip {parameter}.</source>
        <translation>报告最多容纳 {limit} 个地块。请少选一些，或跳过 {parameter}。</translation>
    </message>
    <message>
        <source>Parcel</source>
        <translation>地块</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>部分</translation>
    </message>
    <message>
        <source>Ring</source>
        <translation>圈号</translation>
    </message>
    <message>
        <source>Length to the next</source>
        <translation>至下一点边长</translation>
    </message>
    <message>
        <source>Bearing to the next (°)</source>
        <translation>至下一点方位角（°）</translation>
    </message>
    <message>
        <source>This polygon is invalid, so it has no area. Mend it before you use this table.</source>
        <translation>该多边形无效，因此没有面积。使用本表前请先修复。</translation>
    </message>
    <message>
        <source>units of {metres:.10g} m</source>
        <translation>单位（每单位 {metres:.10g} 米）</translation>
    </message>
    <message>
        <source>Area in the grid</source>
        <translation>平面面积</translation>
    </message>
    <message>
        <source>a site system</source>
        <translation>施工坐标系</translation>
    </message>
    <message>
        <source>{grid}, zone {zone:g}, central meridian {meridian:g}°</source>
        <translation>{grid}，第 {zone:g} 带，中央子午线 {meridian:g}°</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>坐标方位角</translation>
    </message>
    <message>
        <source>Part {part}, hole {hole}</source>
        <translation>第 {part} 部分，内环 {hole}</translation>
    </message>
    <message>
        <source>Part {part}</source>
        <translation>第 {part} 部分</translation>
    </message>
    <message>
        <source>Sketch</source>
        <translation>略图</translation>
    </message>
    <message>
        <source>Export land-boundary file</source>
        <translation>导出界址点坐标文件</translation>
    </message>
    <message>
        <source>Writes polygons as China&apos;s land-boundary TXT, with their corners in Gauss-Krüger coordinates.</source>
        <translation>把多边形写成勘测定界界址点坐标 TXT 文件，界址点采用高斯-克吕格坐标。</translation>
    </message>
    <message>
        <source>A file has one zone: choose it if the parcels lie in several. Each part of a polygon becomes a parcel of its own. The layout follows public samples; ask your office whether it takes it.</source>
        <translation>一个文件只能有一个带：若地块分属多个带，请选定其一。多边形的每个部分各成一个地块。文件格式参照公开的样例；是否接受请向主管部门确认。</translation>
    </message>
    <message>
        <source>Parcel number</source>
        <translation>地块编号</translation>
    </message>
    <message>
        <source>Land use</source>
        <translation>地块用途</translation>
    </message>
    <message>
        <source>Producer</source>
        <translation>数据生产单位</translation>
    </message>
    <message>
        <source>The office&apos;s name, for the header.</source>
        <translation>单位名称，写入文件头。</translation>
    </message>
    <message>
        <source>Land-boundary file</source>
        <translation>界址点坐标文件</translation>
    </message>
    <message>
        <source>The file to write, in GBK.</source>
        <translation>要写入的文件，编码为 GBK。</translation>
    </message>
    <message>
        <source>This file&apos;s header can name only a 3° or 6° Gauss-Krüger zone, with its false easting. Choose such a {parameter}.</source>
        <translation>该文件的文件头只能注明带有加常数的高斯-克吕格 3° 带或 6° 带。请选择这样的 {parameter}。</translation>
    </message>
    <message>
        <source>This file&apos;s header has no name for {datum}. Set {parameter} to CGCS2000, Xian 1980 or Beijing 1954.</source>
        <translation>该文件的文件头中没有与 {datum} 对应的名称。请把 {parameter} 设为 CGCS2000、1980 西安坐标系或 1954 北京坐标系。</translation>
    </message>
    <message>
        <source>The file&apos;s values cannot hold commas, @ or line breaks, so these became spaces.</source>
        <translation>该文件中的值不能含有逗号、@ 或换行，这些字符已替换为空格。</translation>
    </message>
    <message>
        <source>The parcels lie in zones {zones}, and a file has one. Choose it in {parameter}, or export them apart.</source>
        <translation>地块位于第 {zones} 带，而一个文件只能有一个带。请在 {parameter} 中选定，或分别导出。</translation>
    </message>
    <message>
        <source>Parcels lie over 500 km from the meridian of zone {zone:g}, so their eastings would name another. Change {parameter}.</source>
        <translation>有地块距第 {zone:g} 带的中央子午线超过 500 千米，其东坐标前的数字会被读作另一个带号。请更改 {parameter}。</translation>
    </message>
    <message>
        <source>Import land-boundary file</source>
        <translation>导入界址点坐标文件</translation>
    </message>
    <message>
        <source>Makes polygons from China&apos;s land-boundary TXT. The file names its own datum and zone.</source>
        <translation>由勘测定界界址点坐标 TXT 文件生成多边形。文件自带基准和带号。</translation>
    </message>
    <message>
        <source>A text file with [地块坐标] in it.</source>
        <translation>含有 [地块坐标] 的文本文件。</translation>
    </message>
    <message>
        <source>Such as GBK or UTF-8.</source>
        <translation>例如 GBK 或 UTF-8。</translation>
    </message>
    <message>
        <source>A polygon for each parcel, with the file&apos;s values.</source>
        <translation>每个地块一个多边形，带有文件中的属性值。</translation>
    </message>
    <message>
        <source>The file names no datum that is known here ({name}). Set {parameter}, or give its projected CRS.</source>
        <translation>文件没有注明可识别的基准（{name}）。请设置 {parameter}，或给出其投影坐标系。</translation>
    </message>
    <message>
        <source>The file says {name}, and was read as chosen, on {datum}.</source>
        <translation>文件注明的是 {name}，但已按所选设置读取，基于 {datum}。</translation>
    </message>
    <message>
        <source>The file says {name}, which was used in place of {datum}.</source>
        <translation>文件注明的是 {name}，已采用它而不是 {datum}。</translation>
    </message>
    <message>
        <source>The file says zone {stated}, but its eastings have the prefix {prefix}, which was used.</source>
        <translation>文件注明的是第 {stated} 带，但东坐标前的带号为 {prefix}，已采用后者。</translation>
    </message>
    <message>
        <source>The file says {stated}° zones, but in China zone {zone} is one of {width}°, which was used.</source>
        <translation>文件注明的是 {stated}° 分带，但在中国第 {zone} 带属于 {width}° 带，已采用后者。</translation>
    </message>
    <message>
        <source>{parameter} is not used: the file is in zone {zone}.</source>
        <translation>未使用 {parameter}：文件位于第 {zone} 带。</translation>
    </message>
    <message>
        <source>Neither the file&apos;s header nor its eastings tell the zone. Give it in {parameter}.</source>
        <translation>文件头和东坐标都没有表明带号。请在 {parameter} 中指定。</translation>
    </message>
    <message>
        <source>The file says {line}. That was not applied: it was read as Gauss-Krüger coordinates in metres.</source>
        <translation>文件注明了 {line}。该项未被采用：已按以米为单位的高斯-克吕格坐标读取。</translation>
    </message>
    <message>
        <source>The file holds no parcels.</source>
        <translation>文件中没有地块。</translation>
    </message>
    <message>
        <source>The axes look swapped: the file has the easting before the northing. They were exchanged; check the result.</source>
        <translation>坐标轴似乎颠倒了：文件中东坐标在北坐标之前。已将二者交换，请检查结果。</translation>
    </message>
    <message>
        <source>Area as stated</source>
        <translation>所注面积</translation>
    </message>
    <message>
        <source>Points as stated</source>
        <translation>所注界址点数</translation>
    </message>
    <message>
        <source>Kind of figure</source>
        <translation>图形属性</translation>
    </message>
    <message>
        <source>Map sheet</source>
        <translation>图幅号</translation>
    </message>
    <message>
        <source>Land class</source>
        <translation>地类</translation>
    </message>
    <message>
        <source>Further values</source>
        <translation>其他属性值</translation>
    </message>
    <message>
        <source>Damaged, so no polygon: {cause}</source>
        <translation>数据损坏，因此未生成多边形：{cause}</translation>
    </message>
    <message>
        <source>The stated count of points, {stated}, disagrees with the {count} rows.</source>
        <translation>所注界址点数 {stated} 与实际的 {count} 行不符。</translation>
    </message>
    <message>
        <source>The polygon is invalid, and was kept as it is. Check the order of its corners.</source>
        <translation>多边形无效，已按原样保留。请检查界址点的顺序。</translation>
    </message>
    <message>
        <source>The stated area, {stated}, disagrees with the coordinates, which give {area:.4f} ha.</source>
        <translation>所注面积 {stated} 与由坐标算得的 {area:.4f} 公顷不符。</translation>
    </message>
    <message>
        <source>An open line among polygons, so no geometry. Put the lines in a file of their own.</source>
        <translation>多边形中混有不闭合的线，因此没有几何。请把线单独放在一个文件中。</translation>
    </message>
    <message>
        <source>A ring has too few corners, so no polygon.</source>
        <translation>某一圈的界址点太少，因此未生成多边形。</translation>
    </message>
    <message>
        <source>Over {limit} rings, so no polygon.</source>
        <translation>超过 {limit} 圈，因此未生成多边形。</translation>
    </message>
    <message>
        <source>Its corners have different zone prefixes, so no polygon.</source>
        <translation>各界址点的带号不一致，因此未生成多边形。</translation>
    </message>
    <message>
        <source>Map sheets</source>
        <translation>标准图幅</translation>
    </message>
    <message>
        <source>Makes the standard map sheets that cover an extent, with their numbers: Chinese or Soviet.</source>
        <translation>生成覆盖某一范围的标准图幅及其图幅号：中国分幅或苏联分幅。</translation>
    </message>
    <message>
        <source>It gives up to 100,000 sheets, from the equator to 60° N. The zones are those of each sheet&apos;s middle. For the sheet of a feature, use the expression function gk_sheet.</source>
        <translation>最多生成 100 000 幅，范围从赤道到北纬 60°。带号按各图幅的中心确定。要得到某个要素所在的图幅，请使用表达式函数 gk_sheet。</translation>
    </message>
    <message>
        <source>Such as 10000 for 1:10,000. From 1000000 down to 500, or to 2000 for Soviet sheets.</source>
        <translation>例如 1:10 000 填 10000。可从 1000000 到 500，苏联分幅到 2000。</translation>
    </message>
    <message>
        <source>The geographic CRS whose meridians and parallels bound the sheets. Empty: the extent&apos;s own datum.</source>
        <translation>以其经纬线为图廓的地理坐标系。留空：使用范围自身的基准。</translation>
    </message>
    <message>
        <source>Scale denominator</source>
        <translation>比例尺分母</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>Without a CRS it is in degrees on the datum.</source>
        <translation>若不带坐标系，则视为所选基准下的经纬度。</translation>
    </message>
    <message>
        <source>Datum (unless the extent has one)</source>
        <translation>大地基准（范围自带时可不填）</translation>
    </message>
    <message>
        <source>Sheet system</source>
        <translation>分幅体系</translation>
    </message>
    <message>
        <source>Both divide the same 1:1,000,000 sheets.</source>
        <translation>二者都以相同的 1:1 000 000 图幅为基础划分。</translation>
    </message>
    <message>
        <source>China, GB/T 13989</source>
        <translation>中国，GB/T 13989</translation>
    </message>
    <message>
        <source>Soviet</source>
        <translation>苏联</translation>
    </message>
    <message>
        <source>A polygon for each sheet, on the datum.</source>
        <translation>每个图幅一个多边形，基于所用基准。</translation>
    </message>
    <message>
        <source>The extent has no CRS. Set {parameter}, such as EPSG:4490.</source>
        <translation>范围没有坐标系。请设置 {parameter}，例如 EPSG:4490。</translation>
    </message>
    <message>
        <source>The extent has no CRS, and is not in degrees. Give it with its CRS, as in [EPSG:4547].</source>
        <translation>范围没有坐标系，也不是经纬度。请连同坐标系给出，例如加上 [EPSG:4547]。</translation>
    </message>
    <message>
        <source>The extent is impossible in its CRS. Check both.</source>
        <translation>该范围在其坐标系中不可能存在。请检查二者。</translation>
    </message>
    <message>
        <source>6° zone</source>
        <translation>6° 带带号</translation>
    </message>
    <message>
        <source>3° zone</source>
        <translation>3° 带带号</translation>
    </message>
    <message>
        <source>Sheets of this scale can span several 3° zones. zone3 is that of each sheet&apos;s middle.</source>
        <translation>该比例尺的图幅可能跨多个 3° 带。zone3 是各图幅中心所在的带。</translation>
    </message>
    <message>
        <source>A corner cannot be put on the grid, so the parcel is left out.</source>
        <translation>有界址点无法换算到该坐标系统，因此略去该地块。</translation>
    </message>
    <message>
        <source>Invalid polygon: its corners are listed as drawn, and its area means nothing. Mend it; &quot;Check validity&quot; shows where.</source>
        <translation>多边形无效：界址点按绘制顺序列出，其面积没有意义。请修复；“检查有效性”可指出问题所在。</translation>
    </message>
    <message>
        <source>A ring has fewer than three corners after rounding. Give more decimals.</source>
        <translation>舍入后某一圈的界址点少于三个。请增加小数位数。</translation>
    </message>
    <message>
        <source>Curves were replaced by chords, within 5 mm. Their ends are listed as corners.</source>
        <translation>曲线已用弦代替，偏差在 5 毫米以内。弦的端点列为界址点。</translation>
    </message>
    <message>
        <source>{parameter} must hold polygons. &quot;Lines to polygons&quot; makes them.</source>
        <translation>{parameter} 必须是多边形图层。可用“线转多边形”生成。</translation>
    </message>
    <message>
        <source>The north-west corner is the one nearest that corner of the ring&apos;s bounding box. Holes run the other way round.</source>
        <translation>西北角点是离该圈外接矩形西北角最近的界址点。内环的方向相反。</translation>
    </message>
    <message>
        <source>First corner</source>
        <translation>起始界址点</translation>
    </message>
    <message>
        <source>North-west, then clockwise</source>
        <translation>西北角起，顺时针</translation>
    </message>
    <message>
        <source>As drawn</source>
        <translation>按绘制顺序</translation>
    </message>
    <message>
        <source>Coordinates are rounded first, and all else is computed from the rounded ones.</source>
        <translation>先对坐标舍入，其余数值都由舍入后的坐标算得。</translation>
    </message>
    <message>
        <source>A complex polynomial of degree {degree}; the CRS holds it.</source>
        <translation>{degree} 次复多项式，已包含在坐标系定义中。</translation>
    </message>
    <message>
        <source>The project&apos;s datum shift for the layer&apos;s CRS does not hold for the new CRS, so through WGS 84 they are {error} apart. Choose the same shift for it in Project Properties &gt; Transformations.</source>
        <translation>工程中为图层坐标系选定的基准转换不适用于新坐标系，因此经 WGS 84 转换后二者相差 {error}。请在“工程属性 &gt; 变换”中为新坐标系选择同一转换。</translation>
    </message>
    <message>
        <source>The grid is of epoch {epoch:g}, which WKT cannot hold. Set it wherever you use the CRS.</source>
        <translation>该坐标系的历元为 {epoch:g}，WKT 无法保存历元。请在每处使用该坐标系时自行设置。</translation>
    </message>
    <message>
        <source>The strip suits a north-south site, and the round grid a compact one. The best Gauss-Krüger has its own central meridian and projection height. The best standard projection can be typed into any GNSS controller. The fitted polynomial also follows the slope of the terrain, and the corridor the ups and downs of a whole railway.</source>
        <translation>带状方案适合南北向的测区，圆形方案适合紧凑的测区。最佳高斯投影有自己的中央子午线和投影面高程。最佳标准投影可以输入任何 GNSS 手簿。拟合多项式还能顺应地形的坡度，线路走廊方案则能顺应整条铁路的起伏。</translation>
    </message>
    <message>
        <source>Smallest worst distortion</source>
        <translation>最大长度变形最小</translation>
    </message>
    <message>
        <source>Least squares: smallest RMS</source>
        <translation>最小二乘：均方根最小</translation>
    </message>
    <message>
        <source>On rough ground one peak sets the worst distortion; least squares serves most of the site better.</source>
        <translation>地形起伏大时，一座山峰就决定了最大变形；最小二乘对测区的大部分更有利。</translation>
    </message>
    <message>
        <source>How much each feature counts in least squares and in the RMS, times its length or area. A weight of 0 leaves it out of either fit.</source>
        <translation>各要素在最小二乘和均方根中所占的权，再乘以其长度或面积。权为 0 的要素不参与任何一种拟合。</translation>
    </message>
    <message>
        <source>For the corridor grid: how far either side of the line it must hold, with twice the track&apos;s distortion.</source>
        <translation>用于线路走廊方案：线路两侧须适用的宽度，该范围内允许的变形为线路上的两倍。</translation>
    </message>
    <message>
        <source>Aim of the fit</source>
        <translation>拟合目标</translation>
    </message>
    <message>
        <source>Name of the grid</source>
        <translation>坐标系名称</translation>
    </message>
    <message>
        <source>The name that its CRS gets.</source>
        <translation>所生成的坐标系的名称。</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>权</translation>
    </message>
    <message>
        <source>Corridor either side (m)</source>
        <translation>走廊单侧宽度（米）</translation>
    </message>
    <message>
        <source>RMS of the distortion (ppm)</source>
        <translation>长度变形的均方根（ppm）</translation>
    </message>
    <message>
        <source>Share of the site within the limit (0 to 1)</source>
        <translation>测区在限差以内的比例（0 至 1）</translation>
    </message>
    <message>
        <source>{parameter} is not used: this kind of grid is not fitted.</source>
        <translation>未使用 {parameter}：该方案不做拟合。</translation>
    </message>
    <message>
        <source>Worst distortion on the feature (mm/km)</source>
        <translation>要素上的最大长度变形（mm/km）</translation>
    </message>
    <message>
        <source>{parameter}: a .prj file cannot hold all of this CRS, so QGIS may place its data {error} off. Prefer a .wkt file.</source>
        <translation>{parameter}：.prj 文件无法完整保存该坐标系，QGIS 显示其数据时可能偏离 {error}。建议使用 .wkt 文件。</translation>
    </message>
    <message>
        <source>{parameter} may be 100 km at most.</source>
        <translation>{parameter} 不能超过 100 千米。</translation>
    </message>
    <message>
        <source>Beside the line</source>
        <translation>线路两侧</translation>
    </message>
    <message>
        <source>RMS (ppm)</source>
        <translation>均方根（ppm）</translation>
    </message>
    <message>
        <source>These heights stand far apart from all the others, and pull the grid towards them: {points}. Check them.</source>
        <translation>这些高程与其他所有高程相差悬殊，会把坐标系拉向它们：{points}。请检查。</translation>
    </message>
    <message>
        <source>The weight is empty, negative or no number, so the feature was checked but not fitted to.</source>
        <translation>权为空、为负或不是数值，因此该要素只做检查，未参与拟合。</translation>
    </message>
    <message>
        <source>{name} (id {id})</source>
        <translation>{name}（要素 {id}）</translation>
    </message>
    <message>
        <source>Corridor: one grid for a whole line</source>
        <translation>线路走廊：全线一个坐标系</translation>
    </message>
    <message>
        <source>The RMS is {rms:.2f} ppm, and {share:g} % of the site is within the limit.</source>
        <translation>均方根为 {rms:.2f} ppm，测区的 {share:g} % 在限差以内。</translation>
    </message>
    <message>
        <source>But the input is in doubt: see the warnings.</source>
        <translation>但输入存疑：请查看警告。</translation>
    </message>
    <message>
        <source>The grid could not be made a CRS.</source>
        <translation>该独立坐标系无法生成坐标系定义。</translation>
    </message>
    <message>
        <source>Beside the line, at the track&apos;s height, the worst distortion is: {steps}. Do not use the grid far from it.</source>
        <translation>在线路两侧、与线路同高处，最大长度变形为：{steps}。请勿在远离线路处使用该坐标系。</translation>
    </message>
    <message>
        <source>No standard projection is within 1 mm of this grid, so its CRS is a PROJ pipeline. It works in QGIS and in a GeoPackage, but not in a shapefile, in CAD or in a GNSS controller. For those choose &quot;Best standard projection&quot;.</source>
        <translation>没有哪种标准投影与本坐标系相差在 1 毫米以内，因此其定义是一条 PROJ 管道。它可用于 QGIS 和 GeoPackage，但不能用于 Shapefile、CAD 或 GNSS 手簿。用于后者时请选择“最佳标准投影”。</translation>
    </message>
    <message>
        <source>To follow the slope, this grid has its central line far from the site, and a projection height of {height:.0f} m. Few offices would accept that. The plain alternative, a centred Gauss-Krüger grid on the meridian {meridian:.10g}° with a projection height of {plain:g} m (scale factor {scale:.10g}), holds {worst:.1f} ppm.</source>
        <translation>为顺应坡度，本坐标系的中心线远离测区，投影面高程为 {height:.0f} 米。很少有单位会接受这样的方案。常规的替代方案是居中的高斯投影：中央子午线 {meridian:.10g}°，投影面高程 {plain:g} 米（尺度因子 {scale:.10g}），可达到 {worst:.1f} ppm。</translation>
    </message>
    <message>
        <source>The grid has negative coordinates on the site, which many instruments refuse. Set {parameters} large enough.</source>
        <translation>该坐标系在测区内出现负坐标，许多仪器不接受。请把 {parameters} 设得足够大。</translation>
    </message>
    <message>
        <source>Split alignment into zones</source>
        <translation>线路投影分带</translation>
    </message>
    <message>
        <source>Cuts a railway or road into the fewest zones that each hold a limit of distortion.</source>
        <translation>把铁路或公路划分为尽量少的投影带，使每带都满足长度变形限差。</translation>
    </message>
    <message>
        <source>Each zone gets its own central meridian and projection height, or its own standard projection, as a CRS. Give the track&apos;s heights. The line may be in several pieces, drawn in any direction, but must have no branch or gap.</source>
        <translation>每带有自己的中央子午线和投影面高程，或自己的标准投影，并以坐标系的形式给出。请给出线路的高程。线路可以由多段组成，绘制方向不限，但不能有分支或断口。</translation>
    </message>
    <message>
        <source>For one seamless grid instead, use the corridor of &quot;Local minimal-distortion grid&quot;.</source>
        <translation>若想全线使用一个连续的坐标系，请使用“最小变形独立坐标系”的线路走廊方案。</translation>
    </message>
    <message>
        <source>Gauss-Krüger: own meridian and projection height</source>
        <translation>高斯投影：任意带加抵偿高程面</translation>
    </message>
    <message>
        <source>Standard projections need about half as many zones, but not every office takes them.</source>
        <translation>标准投影所需的带数约少一半，但并非所有单位都接受。</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>线路</translation>
    </message>
    <message>
        <source>Lines, or points in their order along the route.</source>
        <translation>线，或沿线路依次排列的点。</translation>
    </message>
    <message>
        <source>High-speed rail allows 10, and roads 25.</source>
        <translation>高速铁路为 10，公路为 25。</translation>
    </message>
    <message>
        <source>Kind of zone</source>
        <translation>分带方案</translation>
    </message>
    <message>
        <source>Overlap (m)</source>
        <translation>重叠长度（米）</translation>
    </message>
    <message>
        <source>The length that neighbouring zones share. Both hold the limit there.</source>
        <translation>相邻两带共有的长度。两带在该段内都满足限差。</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>投影带</translation>
    </message>
    <message>
        <source>A line for each zone, with its chainage and its CRS.</source>
        <translation>每带一条线，带有其里程和坐标系。</translation>
    </message>
    <message>
        <source>The zones, their distortion and definitions, and tie points in both neighbours.</source>
        <translation>各投影带及其长度变形和定义，以及衔接点在相邻两带中的坐标。</translation>
    </message>
    <message>
        <source>Number of zones</source>
        <translation>带数</translation>
    </message>
    <message>
        <source>{parameter} must hold lines, or points in their order.</source>
        <translation>{parameter} 必须是线，或依次排列的点。</translation>
    </message>
    <message>
        <source>{parameter} cannot be negative.</source>
        <translation>{parameter} 不能为负。</translation>
    </message>
    <message>
        <source>No heights were given, so the zones hold the limit at height 0 only. Give the track&apos;s heights.</source>
        <translation>未给出高程，因此各带只在高程 0 处满足限差。请给出线路的高程。</translation>
    </message>
    <message>
        <source>Zone {number}, km {start:g} to {end:g}</source>
        <translation>第 {number} 带，里程 {start:g} 至 {end:g} 千米</translation>
    </message>
    <message>
        <source>{name} has no CRS: QGIS is {error} from it. Use the parameters in the report.</source>
        <translation>{name} 没有坐标系定义：QGIS 的结果与它相差 {error}。请使用报告中的参数。</translation>
    </message>
    <message>
        <source>From km</source>
        <translation>起点里程（千米）</translation>
    </message>
    <message>
        <source>To km</source>
        <translation>终点里程（千米）</translation>
    </message>
    <message>
        <source>Projection height (m)</source>
        <translation>投影面高程（米）</translation>
    </message>
    <message>
        <source>This format&apos;s fields are too short for a CRS, so crs_wkt is empty. Write a GeoPackage, or see the report.</source>
        <translation>该格式的字段太短，存不下坐标系定义，因此 crs_wkt 为空。请输出为 GeoPackage，或查看报告。</translation>
    </message>
    <message>
        <source>even zones</source>
        <translation>偶数带</translation>
    </message>
    <message>
        <source>odd zones</source>
        <translation>奇数带</translation>
    </message>
    <message>
        <source>The same points on the line in both neighbouring zones. Stake them out in each, to check the change of zone.</source>
        <translation>线路上同一批点在相邻两带中的坐标。在两带中分别放样，即可检核换带。</translation>
    </message>
    <message>
        <source>Zones of an alignment</source>
        <translation>线路分带</translation>
    </message>
    <message>
        <source>Along the line</source>
        <translation>沿线情况</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>平面图</translation>
    </message>
    <message>
        <source>Tie points</source>
        <translation>衔接点</translation>
    </message>
    <message>
        <source>The line is over 6000 km long. Check the layer&apos;s CRS and the points&apos; order, or divide it.</source>
        <translation>线路长度超过 6000 千米。请检查图层的坐标系和点的顺序，或把线路分段。</translation>
    </message>
    <message>
        <source>{x:.10g}, {y:.10g} (feature {id})</source>
        <translation>{x:.10g}, {y:.10g}（要素 {id}）</translation>
    </message>
    <message>
        <source>Heights are missing from km {first:.2f} to {last:.2f}, at least in places. Complete them.</source>
        <translation>里程 {first:.2f} 至 {last:.2f} 千米之间全部或部分缺少高程。请补全。</translation>
    </message>
    <message>
        <source>The line has more than {limit} vertices. Simplify it first.</source>
        <translation>线路的顶点超过 {limit} 个。请先简化。</translation>
    </message>
    <message>
        <source>There is no line: it needs two points or more.</source>
        <translation>构不成线路：至少需要两个点。</translation>
    </message>
    <message>
        <source>Apply transformation</source>
        <translation>应用坐标转换</translation>
    </message>
    <message>
        <source>Takes a layer, or a table of coordinates, through a transformation file.</source>
        <translation>按转换文件对图层或坐标表进行转换。</translation>
    </message>
    <message>
        <source>Every vertex is moved; curves, M values and attributes stay. Z changes only if the transformation has heights. A layer in another CRS on the source&apos;s datum is reprojected first, and one on another datum is refused. Features well outside the common points get a warning.</source>
        <translation>每个顶点都会转换；曲线、M 值和属性保持不变。只有转换包含高程时 Z 值才会改变。若图层的坐标系不同但基于源基准，会先重投影；基于其他基准的图层则不予转换。远在公共点范围之外的要素会给出警告。</translation>
    </message>
    <message>
        <source>With coordinate fields the geometry stays, and new_north, new_east and new_height are added.</source>
        <translation>若选择了坐标字段，几何保持不变，并添加 new_north、new_east 和 new_height。</translation>
    </message>
    <message>
        <source>In the system that the transformation starts from. Empty: the geometries are transformed.</source>
        <translation>转换的起始坐标系中的坐标。留空：转换几何。</translation>
    </message>
    <message>
        <source>Any vector layer or table.</source>
        <translation>任何矢量图层或表格。</translation>
    </message>
    <message>
        <source>From &quot;Fit transformation&quot;, &quot;Seven parameters&quot; or &quot;Four parameters&quot;.</source>
        <translation>由“求转换参数”、“七参数”或“四参数”生成。</translation>
    </message>
    <message>
        <source>Backwards, from target to source</source>
        <translation>反向转换，从目标到源</translation>
    </message>
    <message>
        <source>The exact inverse of the transformation.</source>
        <translation>该转换的严密逆变换。</translation>
    </message>
    <message>
        <source>With coordinate fields: each row&apos;s height, or its geocentric Z.</source>
        <translation>使用坐标字段时：每行的高程，或空间直角坐标 Z。</translation>
    </message>
    <message>
        <source>Transformed</source>
        <translation>转换结果</translation>
    </message>
    <message>
        <source>The features in the target system.</source>
        <translation>目标坐标系中的要素。</translation>
    </message>
    <message>
        <source>From {source} to {target}. {description}</source>
        <translation>从 {source} 到 {target}。{description}</translation>
    </message>
    <message>
        <source>The transformation cannot take these coordinates, so no result. Check the CRS, the axes and the zone prefix; geocentric and spatial site coordinates also need heights.</source>
        <translation>该转换无法处理这些坐标，因此没有结果。请检查坐标系、坐标轴和带号；空间直角坐标和三维施工坐标还需要高程。</translation>
    </message>
    <message>
        <source>The layer has no CRS, and was taken to be in {crs}.</source>
        <translation>图层没有坐标系，已按 {crs} 处理。</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS, {crs}, was disregarded: its coordinates were taken as those of the site.</source>
        <translation>已忽略图层的坐标系 {crs}：其坐标按施工坐标处理。</translation>
    </message>
    <message>
        <source>The layer is in {crs}, but the transformation starts from {start}, on another datum.</source>
        <translation>图层的坐标系为 {crs}，而转换起始于 {start}，二者基准不同。</translation>
    </message>
    <message>
        <source>It ends on the layer&apos;s datum: change {parameter}.</source>
        <translation>该转换的终点才是图层的基准：请更改 {parameter}。</translation>
    </message>
    <message>
        <source>Choose another file, or set the layer&apos;s true CRS; a site layer has none.</source>
        <translation>请另选文件，或设置图层真实的坐标系；施工坐标的图层不应设坐标系。</translation>
    </message>
    <message>
        <source>The layer was first reprojected from {crs} to {start}, on the same datum.</source>
        <translation>图层已先在同一基准下从 {crs} 重投影到 {start}。</translation>
    </message>
    <message>
        <source>{parameter} goes with the northing and easting fields. For geometries, leave it empty: Z is used.</source>
        <translation>{parameter} 须与北坐标、东坐标字段一起使用。转换几何时请留空：将使用 Z 值。</translation>
    </message>
    <message>
        <source>New height</source>
        <translation>新高程</translation>
    </message>
    <message>
        <source>The northing or easting is empty, or not a number, so no result.</source>
        <translation>北坐标或东坐标为空或不是数值，因此没有结果。</translation>
    </message>
    <message>
        <source>The layer has no Z, so the geocentric coordinates are those of points without their true heights.</source>
        <translation>图层没有 Z 值，因此所得的空间直角坐标不含各点的真实高程。</translation>
    </message>
    <message>
        <source>The coordinates are impossible in the layer&apos;s CRS, so no result. Check the CRS and the axes.</source>
        <translation>这些坐标在图层的坐标系中不可能存在，因此没有结果。请检查坐标系和坐标轴。</translation>
    </message>
    <message>
        <source>The table has no geometry. Choose {north} and {east}.</source>
        <translation>该表格没有几何。请选择 {north} 和 {east}。</translation>
    </message>
    <message>
        <source>Points of two layers are matched by name, whatever its case.</source>
        <translation>两个图层的点按点名匹配，不区分大小写。</translation>
    </message>
    <message>
        <source>Empty: the geometry. In a geographic CRS: degrees, from Greenwich. In a geocentric one east, north and height are X, Y and Z.</source>
        <translation>留空：使用几何。在地理坐标系中：自格林尼治起算的度数。在空间直角坐标系中，东坐标、北坐标和高程分别为 X、Y 和 Z。</translation>
    </message>
    <message>
        <source>Empty: the layer&apos;s CRS for a geometry, and a site system for fields.</source>
        <translation>留空：使用几何时为图层的坐标系；使用字段时不指定坐标系（如施工坐标系）。</translation>
    </message>
    <message>
        <source>Fit transformation (site calibration)</source>
        <translation>求转换参数（点校正）</translation>
    </message>
    <message>
        <source>Fits four or seven parameters, or another model, to points that are known in two systems.</source>
        <translation>由在两个坐标系中都已知的公共点求四参数、七参数或其他模型。</translation>
    </message>
    <message>
        <source>The report says whether the fit passed, names blunders, and shows what every model reaches on points that it has not seen. Save the transformation file, and use it in &quot;Apply transformation&quot;.</source>
        <translation>报告会说明拟合是否通过，指出粗差，并列出各模型在未参与拟合的点上能达到的精度。请保存转换文件，并在“应用坐标转换”中使用。</translation>
    </message>
    <message>
        <source>Source: point name</source>
        <translation>源：点名</translation>
    </message>
    <message>
        <source>Source: northing</source>
        <translation>源：北坐标</translation>
    </message>
    <message>
        <source>Source: easting</source>
        <translation>源：东坐标</translation>
    </message>
    <message>
        <source>Source: height</source>
        <translation>源：高程</translation>
    </message>
    <message>
        <source>Source CRS</source>
        <translation>源坐标系</translation>
    </message>
    <message>
        <source>Target: point name</source>
        <translation>目标：点名</translation>
    </message>
    <message>
        <source>Target: northing</source>
        <translation>目标：北坐标</translation>
    </message>
    <message>
        <source>Target: easting</source>
        <translation>目标：东坐标</translation>
    </message>
    <message>
        <source>Target: height</source>
        <translation>目标：高程</translation>
    </message>
    <message>
        <source>Target CRS</source>
        <translation>目标坐标系</translation>
    </message>
    <message>
        <source>A second layer, matched by name. For one table with both sides, choose that table again; a script may leave it out.</source>
        <translation>第二个图层，按点名匹配。若两套坐标在同一表格中，请再次选择该表格；在脚本中可以省略。</translation>
    </message>
    <message>
        <source>The fit passes if no point is farther off. A smaller error is never called a blunder.</source>
        <translation>所有点的误差都不超过此值，拟合才算通过。小于此值的误差不会判为粗差。</translation>
    </message>
    <message>
        <source>Bends the result smoothly, so that common points land on their given values. For distorted old networks.</source>
        <translation>对结果做平滑改正，使公共点与其已知值重合。适用于有变形的旧控制网。</translation>
    </message>
    <message>
        <source>Source points</source>
        <translation>源点</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>转换模型</translation>
    </message>
    <message>
        <source>Height model</source>
        <translation>高程拟合模型</translation>
    </message>
    <message>
        <source>Leave blunders out of the fit</source>
        <translation>拟合时剔除粗差</translation>
    </message>
    <message>
        <source>They are named either way.</source>
        <translation>无论是否剔除，都会指出粗差点。</translation>
    </message>
    <message>
        <source>Spread the residuals</source>
        <translation>分配残差</translation>
    </message>
    <message>
        <source>Standard deviation (m)</source>
        <translation>中误差（米）</translation>
    </message>
    <message>
        <source>A field of the source. Each point&apos;s weight is 1/σ².</source>
        <translation>源点的一个字段。每个点的权为 1/σ²。</translation>
    </message>
    <message>
        <source>Check points</source>
        <translation>检查点</translation>
    </message>
    <message>
        <source>A field of the source. Where it is true, the point is not fitted, only compared.</source>
        <translation>源点的一个字段。其值为真的点不参与拟合，只用于比较。</translation>
    </message>
    <message>
        <source>A row for each point: computed minus given, in metres.</source>
        <translation>每点一行：计算值减已知值，单位为米。</translation>
    </message>
    <message>
        <source>The verdict, a map of the residuals, the parameters, and all models compared.</source>
        <translation>结论、残差图、参数以及各模型的比较。</translation>
    </message>
    <message>
        <source>RMS of the fitted points (m)</source>
        <translation>拟合点的均方根误差（米）</translation>
    </message>
    <message>
        <source>RMS of the check points (m)</source>
        <translation>检查点的均方根误差（米）</translation>
    </message>
    <message>
        <source>Number of blunders</source>
        <translation>粗差个数</translation>
    </message>
    <message>
        <source>Source and target are the same coordinates. Choose {north} and {east}, or a second layer.</source>
        <translation>源和目标是同一套坐标。请选择 {north} 和 {east}，或第二个图层。</translation>
    </message>
    <message>
        <source>Two layers are matched by name. Choose {source} and {target}.</source>
        <translation>两个图层按点名匹配。请选择 {source} 和 {target}。</translation>
    </message>
    <message>
        <source>Not used, for want of a partner or of a readable coordinate: {names}.</source>
        <translation>因没有同名点或坐标无法读取而未使用：{names}。</translation>
    </message>
    <message>
        <source>Residual north (m)</source>
        <translation>北坐标残差（米）</translation>
    </message>
    <message>
        <source>Residual east (m)</source>
        <translation>东坐标残差（米）</translation>
    </message>
    <message>
        <source>Residual in height (m)</source>
        <translation>高程残差（米）</translation>
    </message>
    <message>
        <source>Error in plan (m)</source>
        <translation>平面误差（米）</translation>
    </message>
    <message>
        <source>Error when left out (m)</source>
        <translation>留一检核误差（米）</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Redundancy {redundancy:.0f}; standard deviation of unit weight σ₀ = {sigma}.</source>
        <translation>多余观测数 {redundancy:.0f}；单位权中误差 σ₀ = {sigma}。</translation>
    </message>
    <message>
        <source>These parameters lack the spread residuals, which only the transformation file holds.</source>
        <translation>这些参数不含残差分配的改正，该改正只保存在转换文件中。</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>中误差</translation>
    </message>
    <message>
        <source>The same in degrees, minutes and seconds</source>
        <translation>以度分秒表示</translation>
    </message>
    <message>
        <source>The same in radians</source>
        <translation>以弧度表示</translation>
    </message>
    <message>
        <source>Scale difference (ppm)</source>
        <translation>尺度差（ppm）</translation>
    </message>
    <message>
        <source>Shift north (m)</source>
        <translation>北平移（米）</translation>
    </message>
    <message>
        <source>Shift east (m)</source>
        <translation>东平移（米）</translation>
    </message>
    <message>
        <source>Origin north, in the source (m)</source>
        <translation>原点的源北坐标（米）</translation>
    </message>
    <message>
        <source>Origin east, in the source (m)</source>
        <translation>原点的源东坐标（米）</translation>
    </message>
    <message>
        <source>The rotation is added to every bearing, so it is clockwise. About (0, 0) the shifts look uncertain and every digit counts, since that origin is far away; the shifts about the centroid show the real uncertainty.</source>
        <translation>旋转角加到每个方位角上，因此以顺时针为正。以 (0, 0) 为原点时，由于原点很远，平移量看起来很不确定，且每一位数字都不能省略；以重心为原点的平移量才反映真实的精度。</translation>
    </message>
    <message>
        <source>About (0, 0)</source>
        <translation>以 (0, 0) 为原点</translation>
    </message>
    <message>
        <source>About the centroid, with the same rotation and scale</source>
        <translation>以重心为原点，旋转角和尺度相同</translation>
    </message>
    <message>
        <source>coordinate frame</source>
        <translation>坐标框架</translation>
    </message>
    <message>
        <source>position vector</source>
        <translation>位置矢量</translation>
    </message>
    <message>
        <source>Enter one set of rotations: coordinate frame is EPSG method 9607, and position vector is 9606 and +towgs84. On a small area the parameters are uncertain but fit each other, so keep every digit.</source>
        <translation>两组旋转角只输入其一：坐标框架即 EPSG 方法 9607，位置矢量即 9606 和 +towgs84。范围较小时，各参数虽不确定，但彼此匹配，因此请保留每一位数字。</translation>
    </message>
    <message>
        <source>For a controller (small-angle formula)</source>
        <translation>供手簿使用（小角度公式）</translation>
    </message>
    <message>
        <source>The rotations are too large for the small-angle formula that controllers have.</source>
        <translation>旋转角太大，不适用于手簿采用的小角度公式。</translation>
    </message>
    <message>
        <source>As applied here (exact rotation)</source>
        <translation>本工具所用（严密旋转）</translation>
    </message>
    <message>
        <source>Shift {axis} (m)</source>
        <translation>{axis} 平移（米）</translation>
    </message>
    <message>
        <source>Rotation {axis} (″)</source>
        <translation>{axis} 旋转（″）</translation>
    </message>
    <message>
        <source>Constant (m)</source>
        <translation>常数项（米）</translation>
    </message>
    <message>
        <source>Origin north, in the target (m)</source>
        <translation>原点的目标北坐标（米）</translation>
    </message>
    <message>
        <source>Origin east, in the target (m)</source>
        <translation>原点的目标东坐标（米）</translation>
    </message>
    <message>
        <source>Slope north (mm/km = ppm)</source>
        <translation>北向坡度（mm/km = ppm）</translation>
    </message>
    <message>
        <source>Slope east (mm/km = ppm)</source>
        <translation>东向坡度（mm/km = ppm）</translation>
    </message>
    <message>
        <source>{formula}, where n and e count from the origin. σ₀ = {sigma}.</source>
        <translation>{formula}，其中 n 和 e 自原点起算。σ₀ = {sigma}。</translation>
    </message>
    <message>
        <source>Each point was left out in turn and computed from the others. That error is what to expect at a new point, so choose the simplest model that is near the least. A dash: too few points, or the model does not apply.</source>
        <translation>依次留出每个点，用其余的点计算它。该误差就是在新点上可预期的误差，因此请选择误差接近最小值的最简单的模型。短横线表示点数太少或该模型不适用。</translation>
    </message>
    <message>
        <source>Fit of a transformation</source>
        <translation>转换参数计算</translation>
    </message>
    <message>
        <source>Map of the residuals</source>
        <translation>残差图</translation>
    </message>
    <message>
        <source>Which model fits best</source>
        <translation>哪种模型最合适</translation>
    </message>
    <message>
        <source>Residuals: computed minus given (m)</source>
        <translation>残差：计算值减已知值（米）</translation>
    </message>
    <message>
        <source>The transformation as a PROJ pipeline</source>
        <translation>以 PROJ 管道表示的转换</translation>
    </message>
    <message>
        <source>Leave-one-out RMS (m)</source>
        <translation>留一检核均方根误差（米）</translation>
    </message>
    <message>
        <source>residuals spread</source>
        <translation>已分配残差</translation>
    </message>
    <message>
        <source>North</source>
        <translation>北</translation>
    </message>
    <message>
        <source>East</source>
        <translation>东</translation>
    </message>
    <message>
        <source>In plan</source>
        <translation>平面</translation>
    </message>
    <message>
        <source>When left out</source>
        <translation>留一检核</translation>
    </message>
    <message>
        <source>used</source>
        <translation>参与拟合</translation>
    </message>
    <message>
        <source>check point</source>
        <translation>检查点</translation>
    </message>
    <message>
        <source>blunder</source>
        <translation>粗差</translation>
    </message>
    <message>
        <source>Easting (km)</source>
        <translation>东坐标（千米）</translation>
    </message>
    <message>
        <source>Northing (km)</source>
        <translation>北坐标（千米）</translation>
    </message>
    <message>
        <source>area covered</source>
        <translation>控制范围</translation>
    </message>
    <message>
        <source>Arrows lead from the given position towards the computed one; very long ones are cut.</source>
        <translation>箭头从已知位置指向计算位置；过长的箭头已截短。</translation>
    </message>
    <message>
        <source>They show each point when it is left out.</source>
        <translation>箭头表示各点不参与拟合时的误差。</translation>
    </message>
    <message>
        <source>Common points must be points. Choose a point layer, or its coordinate fields.</source>
        <translation>公共点必须是点。请选择点图层，或选择其坐标字段。</translation>
    </message>
    <message>
        <source>{parameter} is on another datum than its layer, which is in {crs}. Leave it empty, or set the layer&apos;s true CRS.</source>
        <translation>{parameter} 与其图层的基准不同，图层的坐标系为 {crs}。请把它留空，或设置图层真实的坐标系。</translation>
    </message>
    <message>
        <source>Duplicate names, which cannot be matched: {names}. Rename or remove the extra points.</source>
        <translation>点名重复，无法匹配：{names}。请重命名或删除多余的点。</translation>
    </message>
    <message>
        <source>Four parameters (known)</source>
        <translation>四参数（已知）</translation>
    </message>
    <message>
        <source>Makes a transformation file from a known shift, rotation and scale in the plane.</source>
        <translation>由已知的平面平移、旋转和尺度生成转换文件。</translation>
    </message>
    <message>
        <source>Empty: a site system.</source>
        <translation>留空：不指定坐标系（如施工坐标系）。</translation>
    </message>
    <message>
        <source>Added after turning and scaling.</source>
        <translation>在旋转和缩放之后加上。</translation>
    </message>
    <message>
        <source>θ, which is added to every bearing.</source>
        <translation>θ，加到每个方位角上。</translation>
    </message>
    <message>
        <source>A factor such as 1.000025, not ppm.</source>
        <translation>1.000025 这样的尺度因子，不是 ppm。</translation>
    </message>
    <message>
        <source>north {north:.15g} m, east {east:.15g} m, rotation {rotation:.15g}°, scale {scale:.15g}</source>
        <translation>北平移 {north:.15g} 米，东平移 {east:.15g} 米，旋转角 {rotation:.15g}°，尺度 {scale:.15g}</translation>
    </message>
    <message>
        <source>Known parameters, not checked: {values}.</source>
        <translation>已知参数，未经检核：{values}。</translation>
    </message>
    <message>
        <source>The two CRSs have different meridians or projections, and the parameters were applied to the coordinates as they are. If they hold after a zone change, give the source CRS on the target&apos;s meridian.</source>
        <translation>两个坐标系的中央子午线或投影不同，而参数直接作用于原坐标。若参数适用于换带后的坐标，请给出采用目标中央子午线的源坐标系。</translation>
    </message>
    <message>
        <source>Four parameters hold in a plane. Give the projected CRS that they were made for.</source>
        <translation>四参数只适用于平面。请给出求参数时所用的投影坐标系。</translation>
    </message>
    <message>
        <source>{crs} is first projected as {other} is, on its meridian and with its false origin.</source>
        <translation>{crs} 先按 {other} 的方式投影，采用其中央子午线和加常数。</translation>
    </message>
    <message>
        <source>Seven parameters (known)</source>
        <translation>七参数（已知）</translation>
    </message>
    <message>
        <source>Makes a transformation file from the three or seven parameters of a datum shift.</source>
        <translation>由基准转换的三参数或七参数生成转换文件。</translation>
    </message>
    <message>
        <source>Two conventions give the rotations opposite signs, and the wrong one is metres off. Position vector is that of +towgs84 and EPSG method 9606. Coordinate frame is that of EPSG method 9607, GOST 32453 and most Chinese texts. Ask whoever gave you the numbers, and try a known point.</source>
        <translation>两种约定的旋转角符号相反，选错会偏差数米。位置矢量是 +towgs84 和 EPSG 方法 9606 的约定。坐标框架是 EPSG 方法 9607、GOST 32453 和多数中文文献的约定。请向参数提供者确认，并用已知点试算。</translation>
    </message>
    <message>
        <source>Geographic, projected or geocentric. The parameters lead from the source&apos;s datum to the target&apos;s.</source>
        <translation>地理坐标系、投影坐标系或空间直角坐标系。参数的方向是从源基准到目标基准。</translation>
    </message>
    <message>
        <source>Along that geocentric axis.</source>
        <translation>沿空间直角坐标系的该轴。</translation>
    </message>
    <message>
        <source>About that geocentric axis, in seconds of arc.</source>
        <translation>绕空间直角坐标系的该轴，单位为角秒。</translation>
    </message>
    <message>
        <source>Not chosen</source>
        <translation>未选择</translation>
    </message>
    <message>
        <source>Position vector</source>
        <translation>位置矢量</translation>
    </message>
    <message>
        <source>Coordinate frame</source>
        <translation>坐标框架</translation>
    </message>
    <message>
        <source>A factor of 1.000002 is 2 ppm.</source>
        <translation>尺度因子 1.000002 即 2 ppm。</translation>
    </message>
    <message>
        <source>Convention of the rotations</source>
        <translation>旋转角的约定</translation>
    </message>
    <message>
        <source>Needed if there is a rotation.</source>
        <translation>有旋转角时必须选择。</translation>
    </message>
    <message>
        <source>{parameter} must be on a datum. For a site system use &quot;Four parameters&quot;.</source>
        <translation>{parameter} 必须有大地基准。对施工坐标系，请使用“四参数”。</translation>
    </message>
    <message>
        <source>There are rotations, so choose {parameter}. The two conventions would put a point {distance} apart (at longitude {lon:.0f}°, latitude {lat:.0f}°). Ask whoever gave you the numbers, and try a known point.</source>
        <translation>参数含有旋转角，请选择 {parameter}。按两种约定算得的点位相差 {distance}（在经度 {lon:.0f}°、纬度 {lat:.0f}° 处）。请向参数提供者确认，并用已知点试算。</translation>
    </message>
    <message>
        <source>These parameters move a point by about {distance}.</source>
        <translation>这些参数使点位移动约 {distance}。</translation>
    </message>
    <message>
        <source>No two datums differ by that much. Check the units: metres, seconds of arc and ppm.</source>
        <translation>任何两个基准都不会相差这么大。请检查单位：米、角秒和 ppm。</translation>
    </message>
    <message>
        <source>The rotations are so small that they may be radians. Multiply those by 206264.806 for seconds.</source>
        <translation>旋转角非常小，可能是弧度。弧度乘以 206264.806 即为角秒。</translation>
    </message>
    <message>
        <source>{parameter} looks like a factor or a plain ratio. Give ppm: 1.000002 and 0.000002 are both 2.</source>
        <translation>{parameter} 看起来是尺度因子或比值。请以 ppm 给出：1.000002 和 0.000002 都应填 2。</translation>
    </message>
    <message>
        <source>target</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>source</source>
        <translation>源</translation>
    </message>
    <message>
        <source>Site system</source>
        <translation>施工坐标系</translation>
    </message>
    <message>
        <source>This is no land-boundary file: it has no [地块坐标]. For a list of points use &quot;Import survey points&quot;.</source>
        <translation>这不是界址点坐标文件：其中没有 [地块坐标]。点表请使用“导入测量点”。</translation>
    </message>
    <message>
        <source>Line {line} is not a name, a ring&apos;s number and two coordinates: {text}</source>
        <translation>第 {line} 行不是“点号、圈号和两个坐标”：{text}</translation>
    </message>
    <message>
        <source>The parcel of line {line} has over {limit} corners.</source>
        <translation>第 {line} 行的地块超过 {limit} 个界址点。</translation>
    </message>
    <message>
        <source>Line {line} starts a part in another system ({text}). Divide the file there.</source>
        <translation>从第 {line} 行起的部分属于另一坐标系（{text}）。请在该处拆分文件。</translation>
    </message>
    <message>
        <source>Line {line} should start a parcel, and end with @.</source>
        <translation>第 {line} 行应是一个地块的开头，并以 @ 结尾。</translation>
    </message>
    <message>
        <source>This is a land-boundary file of parcels. Use &quot;Import land-boundary file&quot; (gk:importboundaries).</source>
        <translation>这是地块的界址点坐标文件。请使用“导入界址点坐标文件”（gk:importboundaries）。</translation>
    </message>
    <message>
        <source>The {kind} file holds no points.</source>
        <translation>该 {kind} 文件中没有点。</translation>
    </message>
    <message>
        <source>The KOF file has parts in several coordinate systems ({numbers}). Divide it at its 01 records.</source>
        <translation>该 KOF 文件的各部分属于多个坐标系（{numbers}）。请在其 01 记录处拆分。</translation>
    </message>
    <message>
        <source>The KOF file names coordinate system {number}, which is not known here. Check your choice of grid.</source>
        <translation>该 KOF 文件注明的坐标系 {number} 无法识别。请检查所选的坐标系统。</translation>
    </message>
    <message>
        <source>The XML file is damaged or cut short: {reason}. Export it again.</source>
        <translation>XML 文件已损坏或不完整：{reason}。请重新导出。</translation>
    </message>
    <message>
        <source>The file names several coordinate systems. Export each on its own.</source>
        <translation>文件注明了多个坐标系。请分别导出。</translation>
    </message>
    <message>
        <source>The XML file declares entities, which are never expanded here. Export it without a DOCTYPE.</source>
        <translation>该 XML 文件声明了实体，而本工具从不展开实体。请导出不含 DOCTYPE 的文件。</translation>
    </message>
    <message>
        <source>Header line: {header}. First point: line {first}. Columns: {columns}.</source>
        <translation>表头行：{header}。第一个点：第 {first} 行。各列：{columns}。</translation>
    </message>
    <message>
        <source>Format: {format}.</source>
        <translation>格式：{format}。</translation>
    </message>
    <message>
        <source>This {kind} file holds raw observations (angles and distances), and no coordinates. Compute the points in your survey program, and export those.</source>
        <translation>该 {kind} 文件中是原始观测值（角度和距离），没有坐标。请先在测量软件中算出各点，再导出坐标。</translation>
    </message>
    <message>
        <source>The row&apos;s own longitude and latitude, {lon:.4f}° and {lat:.4f}°, are {apart:.0f} m from its point.</source>
        <translation>该行自带的经纬度 {lon:.4f}°、{lat:.4f}° 与其点位相距 {apart:.0f} 米。</translation>
    </message>
    <message>
        <source>They lie in zone {zone:g}: check the zone and the grid.</source>
        <translation>该经纬度位于第 {zone:g} 带：请检查带号和坐标系统。</translation>
    </message>
    <message>
        <source>Check the grid and the datum.</source>
        <translation>请检查坐标系统和基准。</translation>
    </message>
    <message>
        <source>Delimiter: {delimiter}.</source>
        <translation>分隔符：{delimiter}。</translation>
    </message>
    <message>
        <source>This is a binary file, not a text file or a workbook (.xlsx, .xls, .ods). Have the instrument or program export coordinates as text.</source>
        <translation>这是二进制文件，不是文本文件或工作簿（.xlsx、.xls、.ods）。请在仪器或软件中把坐标导出为文本。</translation>
    </message>
    <message>
        <source>{value!r} has a line break or a control character. Remove it.</source>
        <translation>{value!r} 含有换行或控制字符。请删除该字符。</translation>
    </message>
    <message>
        <source>CASS cannot hold the comma or the quote in {value}. Remove it.</source>
        <translation>CASS 格式容纳不了 {value} 中的逗号或引号。请删除该字符。</translation>
    </message>
    <message>
        <source>KOF is in metres. Choose a grid in metres.</source>
        <translation>KOF 以米为单位。请选择以米为单位的坐标系统。</translation>
    </message>
    <message>
        <source>{value} does not fit KOF&apos;s column of {width} characters.</source>
        <translation>{value} 超出了 KOF 的列宽（{width} 个字符）。</translation>
    </message>
    <message>
        <source>Shorten it.</source>
        <translation>请缩短。</translation>
    </message>
    <message>
        <source>LandXML has no name for this grid&apos;s unit. Choose a grid in metres.</source>
        <translation>LandXML 中没有该坐标系统的单位。请选择以米为单位的坐标系统。</translation>
    </message>
    <message>
        <source>The common points are too few, in one place or in a line.</source>
        <translation>公共点太少、集中于一处或位于一条直线上。</translation>
    </message>
    <message>
        <source>Both sides, and the names, must have one row for each point.</source>
        <translation>两侧的坐标以及点名都必须每点一行。</translation>
    </message>
    <message>
        <source>There are more than {limit} common points. Choose an even spread of them.</source>
        <translation>公共点超过 {limit} 个。请从中选择分布均匀的一部分。</translation>
    </message>
    <message>
        <source>These points have no standard deviation greater than 0: {names}. Give one for every point.</source>
        <translation>这些点没有大于 0 的中误差：{names}。请为每个点给出中误差。</translation>
    </message>
    <message>
        <source>Each point needs east, north and perhaps a height.</source>
        <translation>每个点都需要东坐标和北坐标，高程可选。</translation>
    </message>
    <message>
        <source>The points with heights do not determine the heights over the whole area: they lie in a ring, in rows or in one corner. Add heights in the middle and at the edges, or choose a simpler height model.</source>
        <translation>带高程的点不足以确定整个区域的高程：它们呈环状、成行分布或集中在一角。请在中部和边缘增加高程点，或选择更简单的高程拟合模型。</translation>
    </message>
    <message>
        <source>Add or correct points, or choose a simpler model.</source>
        <translation>请增加或改正公共点，或选择更简单的模型。</translation>
    </message>
    <message>
        <source>heights: {model}</source>
        <translation>高程：{model}</translation>
    </message>
    <message>
        <source>{model} needs {needed} or more common points, and there are {count}. Check the names and the fields.</source>
        <translation>{model}至少需要 {needed} 个公共点，现有 {count} 个。请检查点名和字段。</translation>
    </message>
    <message>
        <source>These points are impossible in their CRS: {names}. Check the CRS, the axes and the zone prefix.</source>
        <translation>这些点在其坐标系中不可能存在：{names}。请检查坐标系、坐标轴和带号。</translation>
    </message>
    <message>
        <source>All heights of the {side} are 0, and were taken as unknown.</source>
        <translation>{side}坐标的高程全部为 0，已按未知处理。</translation>
    </message>
    <message>
        <source>Duplicate names: {names}. Check that each row is the point that it says.</source>
        <translation>点名重复：{names}。请核对每行的点名是否正确。</translation>
    </message>
    <message>
        <source>These points have the coordinates of an earlier one, and check nothing: {names}.</source>
        <translation>这些点与前面的某个点坐标相同，起不到检核作用：{names}。</translation>
    </message>
    <message>
        <source>Without heights on both sides the parameters were fitted to the plan alone, and do not change heights.</source>
        <translation>由于两侧并非都有高程，参数只按平面位置拟合，不改变高程。</translation>
    </message>
    <message>
        <source>Blunders, left out of the fit: {names}.</source>
        <translation>已从拟合中剔除的粗差点：{names}。</translation>
    </message>
    <message>
        <source>By their CRSs the two sides are over 3 km apart, which no datums are, so one CRS is not the true one. Check it, the axes and the zone prefix; leave it empty for a site system.</source>
        <translation>按各自的坐标系，两侧相距 3 千米以上，而任何基准都不会相差这么大，可见有一个坐标系不真实。请检查坐标系、坐标轴和带号；施工坐标系请留空。</translation>
    </message>
    <message>
        <source>The fit behind this transformation did not pass. {verdict}</source>
        <translation>求该转换时的拟合未通过。{verdict}</translation>
    </message>
    <message>
        <source>In a site system this model needs every point&apos;s height on both sides. Set the CRS, or choose a plane model.</source>
        <translation>在施工坐标系中，该模型要求每个点在两侧都有高程。请设置坐标系，或选择平面模型。</translation>
    </message>
    <message>
        <source>Only some eastings have a zone prefix. Write these like the others: {names}.</source>
        <translation>只有部分东坐标含带号。请把这些点写成与其他点一致的形式：{names}。</translation>
    </message>
    <message>
        <source>One side is the mirror image of the other: its northing and easting are swapped. Exchange the two fields.</source>
        <translation>一侧是另一侧的镜像：其北坐标和东坐标颠倒了。请交换这两个字段。</translation>
    </message>
    <message>
        <source>The names {one} and {other} seem to be exchanged on one side: each fits the other&apos;s position.</source>
        <translation>点名 {one} 和 {other} 在某一侧似乎互换了：它们各自与对方的位置吻合。</translation>
    </message>
    <message>
        <source>The common points lie almost in a line, so nothing is checked across it, not even swapped axes. Add a point to one side.</source>
        <translation>公共点几乎位于一条直线上，垂直于该线的方向得不到任何检核，连坐标轴颠倒也发现不了。请在直线一侧增加一个点。</translation>
    </message>
    <message>
        <source>The {side} seems to be in degrees, which are no plane coordinates. Set its CRS.</source>
        <translation>{side}坐标似乎是经纬度，而不是平面坐标。请设置其坐标系。</translation>
    </message>
    <message>
        <source>Similarity (four parameters)</source>
        <translation>相似变换（四参数）</translation>
    </message>
    <message>
        <source>Rigid (scale 1)</source>
        <translation>刚体变换（尺度为 1）</translation>
    </message>
    <message>
        <source>Shift only</source>
        <translation>仅平移</translation>
    </message>
    <message>
        <source>Affine</source>
        <translation>仿射变换</translation>
    </message>
    <message>
        <source>Seven parameters</source>
        <translation>七参数</translation>
    </message>
    <message>
        <source>Three parameters</source>
        <translation>三参数</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>固定差</translation>
    </message>
    <message>
        <source>Inclined plane</source>
        <translation>平面拟合</translation>
    </message>
    <message>
        <source>Quadratic surface</source>
        <translation>二次曲面拟合</translation>
    </message>
    <message>
        <source>The {side} was first projected like the other side. The parameters hold in that plane.</source>
        <translation>{side}坐标已先按另一侧的方式投影。参数适用于该平面。</translation>
    </message>
    <message>
        <source>The {side} was first projected on the meridian {meridian:.10g}°, with scale {scale:.10g}, false easting {east:.10g} m and false northing {north:.10g} m at latitude {latitude:.10g}°. The parameters hold in that plane.</source>
        <translation>{side}坐标已先按中央子午线 {meridian:.10g}° 投影，尺度因子为 {scale:.10g}，东坐标加常数为 {east:.10g} 米，纬度 {latitude:.10g}° 处的北坐标加常数为 {north:.10g} 米。参数适用于该平面。</translation>
    </message>
    <message>
        <source>Residuals can be spread only among three or more points that are not in a line.</source>
        <translation>分配残差至少需要三个不共线的点。</translation>
    </message>
    <message>
        <source>Nothing was checked: no point is to spare, so a wrong one would not show. Add common points.</source>
        <translation>未做任何检核：没有多余的点，有错也无法发现。请增加公共点。</translation>
    </message>
    <message>
        <source>{count} points fit with an RMS of {rms:.3f} m; the largest error is {size:.3f} m, at {name}.</source>
        <translation>{count} 个点拟合的均方根误差为 {rms:.3f} 米；最大误差为 {size:.3f} 米，在点 {name}。</translation>
    </message>
    <message>
        <source>In height it is {size:.3f} m, at {name}.</source>
        <translation>高程的最大误差为 {size:.3f} 米，在点 {name}。</translation>
    </message>
    <message>
        <source>These errors are those of each point left out in turn, since the spread fit has none.</source>
        <translation>分配残差后公共点上没有误差，因此这些是依次留出各点所得的误差。</translation>
    </message>
    <message>
        <source>{count} point(s) exceed the tolerance of {tolerance:g} m.</source>
        <translation>有 {count} 个点超过限差 {tolerance:g} 米。</translation>
    </message>
    <message>
        <source>A blunder is still in the fit.</source>
        <translation>仍有粗差点参与拟合。</translation>
    </message>
    <message>
        <source>Nothing was checked in height: no height is to spare.</source>
        <translation>高程未做检核：没有多余的高程点。</translation>
    </message>
    <message>
        <source>The points&apos; layout is in doubt: see the warnings.</source>
        <translation>点位分布存疑：请查看警告。</translation>
    </message>
    <message>
        <source>All are within the tolerance of {tolerance:g} m.</source>
        <translation>全部在限差 {tolerance:g} 米以内。</translation>
    </message>
    <message>
        <source>the easting carries its UTM zone as a prefix. Remove it, or give a grid CRS whose eastings have it.</source>
        <translation>东坐标前含有 UTM 带号。请去掉带号，或指定东坐标含带号的投影坐标系。</translation>
    </message>
    <message>
        <source>No point: the position would be impossible, or far from where {datum} is used. Check the grid, the zone and the datum. A regional grid, such as an MSK or a city&apos;s, needs its own CRS.</source>
        <translation>未生成点：该位置不可能存在，或远离 {datum} 的适用范围。请检查坐标系统、带号和基准。地方坐标系（例如俄罗斯的 MSK 或城市坐标系）需要其自身的坐标系定义。</translation>
    </message>
    <message>
        <source>Hundreds of kilometres outside the area in which {datum} and this grid are used. Check the zone and the axes. A regional grid, such as an MSK or a city&apos;s, needs its own CRS.</source>
        <translation>超出 {datum} 和该坐标系统的适用范围数百千米。请检查带号和坐标轴。地方坐标系（例如俄罗斯的 MSK 或城市坐标系）需要其自身的坐标系定义。</translation>
    </message>
    <message>
        <source>The position is not in the latitude band that the zone&apos;s letter names. Check the northing and the axes.</source>
        <translation>该位置不在带号中的字母所指的纬度带内。请检查北坐标和坐标轴。</translation>
    </message>
    <message>
        <source>Unknown sheet system {value}. Use &apos;gb&apos; or &apos;soviet&apos;.</source>
        <translation>未知的分幅体系 {value}。请使用 &apos;gb&apos; 或 &apos;soviet&apos;。</translation>
    </message>
    <message>
        <source>This system has no sheets of 1:{scale:.10g}. Choose from: {scales}.</source>
        <translation>该分幅体系没有 1:{scale:.10g} 的图幅。可选：{scales}。</translation>
    </message>
    <message>
        <source>No sheets are given south of the equator, where these systems have none, or north of 60°, where printed sheets are merged in ways on which sources differ.</source>
        <translation>赤道以南和北纬 60° 以北不生成图幅：前者在这些分幅体系中没有图幅，后者的印刷图幅要合幅，而各资料的合幅方式不一。</translation>
    </message>
    <message>
        <source>The line branches at {place}. Select the features of one route, and run it for each.</source>
        <translation>线路在 {place} 处分支。请选择同一条线路的要素，逐条运行。</translation>
    </message>
    <message>
        <source>The line has a gap of {gap} at {place}. Snap its ends together, or run it for each part.</source>
        <translation>线路在 {place} 处有 {gap} 的断口。请把端点捕捉到一起，或逐段运行。</translation>
    </message>
    <message>
        <source>No feature has a weight greater than 0. Check the weight field.</source>
        <translation>没有任何要素的权大于 0。请检查权字段。</translation>
    </message>
    <message>
        <source>The site lies around a pole, where none of these grids can be made. Use a polar stereographic CRS.</source>
        <translation>测区环绕极点，这些方案都无法建立。请使用极球面投影坐标系。</translation>
    </message>
    <message>
        <source>A unit cannot be 0 metres.</source>
        <translation>单位不能是 0 米。</translation>
    </message>
    <message>
        <source>This transformation has a projection that only PROJ can compute. Apply it in QGIS.</source>
        <translation>该转换含有只有 PROJ 才能计算的投影。请在 QGIS 中应用。</translation>
    </message>
    <message>
        <source>The scale must be positive, and heights can be kept only between two ellipsoids.</source>
        <translation>尺度必须为正，且只有在两个椭球之间转换时才能保持高程不变。</translation>
    </message>
    <message>
        <source>The transformation would flatten the plane into a line. Check the coordinates.</source>
        <translation>该转换会把平面压成一条直线。请检查坐标。</translation>
    </message>
    <message>
        <source>A height surface has 1, 3 or 6 coefficients.</source>
        <translation>高程拟合面应有 1、3 或 6 个系数。</translation>
    </message>
    <message>
        <source>A spline needs nodes, and a length greater than 0.</source>
        <translation>样条需要节点，且长度必须大于 0。</translation>
    </message>
    <message>
        <source>{path} has format version {version}, and this GK Tools reads up to {known}. Update the plugin.</source>
        <translation>{path} 的格式版本为 {version}，而此版 GK Tools 最高只能读取 {known}。请更新插件。</translation>
    </message>
    <message>
        <source>{path} is damaged: {reason} Restore it from a copy, or make the transformation again.</source>
        <translation>{path} 已损坏：{reason}请从副本恢复，或重新生成该转换。</translation>
    </message>
    <message>
        <source>it is cut short, or is not JSON in UTF-8 ({detail}).</source>
        <translation>文件不完整，或不是 UTF-8 编码的 JSON（{detail}）。</translation>
    </message>
    <message>
        <source>{path} is no transformation file of GK Tools. &quot;Fit transformation&quot; makes one.</source>
        <translation>{path} 不是 GK Tools 的转换文件。可用“求转换参数”生成。</translation>
    </message>
    <message>
        <source>&quot;{entry}&quot; is missing, unknown or not of its kind.</source>
        <translation>“{entry}”缺失、未知或类型不对。</translation>
    </message>
    <message>
        <source>Unknown kind of system: {kind}.</source>
        <translation>未知的坐标系类型：{kind}。</translation>
    </message>
    <message>
        <source>QGIS computes this grid itself, so it is only compared with itself. Choose stored fields to audit.</source>
        <translation>该坐标系统由 QGIS 自己计算，因此只是与自身比较。请选择已有字段进行检核。</translation>
    </message>
    <message>
        <source>The number of the map sheet, on the geometry&apos;s own datum. NULL outside 0° to 60° N, and for impossible coordinates.</source>
        <translation>图幅号，按几何图形自身的基准计算。在北纬 0° 至 60° 以外或坐标不可能时为 NULL。</translation>
    </message>
    <message>
        <source>Of coordinates and heights. Angles get more, to be as fine on the ground.</source>
        <translation>坐标和高程的小数位数。角度会多保留几位，使地面精度相同。</translation>
    </message>
    <message>
        <source>A workbook may have at most {limit} MB. Save the sheet as CSV.</source>
        <translation>工作簿最大为 {limit} MB。请将工作表另存为 CSV。</translation>
    </message>
    <message>
        <source>No polygon, so no area.</source>
        <translation>不是多边形，因此没有面积。</translation>
    </message>
    <message>
        <source>Total length</source>
        <translation>总长</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>坐标轴</translation>
    </message>
    <message>
        <source>They point south and west. Bearings count from grid north.</source>
        <translation>指向南和西。方位角自坐标北方向起算。</translation>
    </message>
    <message>
        <source>The field for 地块用途, if the office asks for it.</source>
        <translation>“地块用途”所在的字段，如主管部门要求填写。</translation>
    </message>
    <message>
        <source>Not a polygon, so it is left out.</source>
        <translation>不是多边形，已略去。</translation>
    </message>
    <message>
        <source>An earlier parcel has the same number.</source>
        <translation>前面已有编号相同的地块。</translation>
    </message>
    <message>
        <source>Rounding makes the polygon invalid, so no area is stated. Give more decimals.</source>
        <translation>取位后多边形无效，因此未填写面积。请增加小数位数。</translation>
    </message>
    <message>
        <source>The file says zone {zone}, and was read in the chosen grid.</source>
        <translation>文件写明为第 {zone} 带，但已按所选坐标系统读取。</translation>
    </message>
    <message>
        <source>The file says {line}, which does not go with zone {zone}.</source>
        <translation>文件写有 {line}，与第 {zone} 带不符。</translation>
    </message>
    <message>
        <source>Choose its central meridian or its CRS as the grid.</source>
        <translation>请以其中央子午线或坐标系作为坐标系统。</translation>
    </message>
    <message>
        <source>It was read in that zone, which its eastings name.</source>
        <translation>已按东坐标带号所示的该带读取。</translation>
    </message>
    <message>
        <source>That would be {count} sheets, and the limit is {limit}. Choose a smaller extent, or larger sheets.</source>
        <translation>将生成 {count} 个图幅，上限为 {limit}。请缩小范围，或选用更大的图幅。</translation>
    </message>
    <message>
        <source>The extent is empty. Choose a layer that has features, or draw one.</source>
        <translation>范围为空。请选择有要素的图层，或绘制一个范围。</translation>
    </message>
    <message>
        <source>The layer has no CRS, and the coordinates look like degrees. Set its CRS.</source>
        <translation>图层没有坐标系，而坐标看起来像经纬度。请设置其坐标系。</translation>
    </message>
    <message>
        <source>The layer is drawn about the meridian {own:g}°, but parcels were computed about {other:g}°, so their coordinates and areas differ from the layer&apos;s. To keep the layer&apos;s, change {grid} or set {zone}.</source>
        <translation>图层的中央子午线为 {own:g}°，而地块按 {other:g}° 计算，因此其坐标和面积与图层不同。若要与图层一致，请更改{grid}或设置{zone}。</translation>
    </message>
    <message>
        <source>N′ = shift north + scale · (N cos θ − E sin θ), and E′ = shift east + scale · (N sin θ + E cos θ), in metres. It turns about (0, 0), so give every digit, and a CRS whose eastings have the zone prefix only if the parameters were made with it.</source>
        <translation>N′ = 北平移 + 尺度 · (N cos θ − E sin θ)，E′ = 东平移 + 尺度 · (N sin θ + E cos θ)，单位为米。旋转绕 (0, 0) 进行，因此请给出全部位数；只有求参数时东坐标带有带号，才选择带带号的坐标系。</translation>
    </message>
    <message>
        <source>Line {line} repeats the name of its ring&apos;s first corner, with other coordinates. Check it.</source>
        <translation>第 {line} 行重复了该环首点的点号，但坐标不同。请检查。</translation>
    </message>
    <message>
        <source>Line {line} has a fifth value, which was not read. Check it for a decimal comma.</source>
        <translation>第 {line} 行有第五个值，未读取。请检查是否把小数点写成了逗号。</translation>
    </message>
    <message>
        <source>Line {line} starts ring 1 again. Check for a missing parcel line before it.</source>
        <translation>第 {line} 行再次从第 1 环开始。请检查其前是否缺少地块行。</translation>
    </message>
    <message>
        <source>The file may be cut short in line {line}. Check its end.</source>
        <translation>文件可能在第 {line} 行被截断。请检查文件末尾。</translation>
    </message>
    <message>
        <source>Line {line} has 面 one place late, so its values may be shifted by a comma in a name.</source>
        <translation>第 {line} 行的“面”靠后了一位，名称中的逗号可能使各值错位。</translation>
    </message>
    <message>
        <source>The advanced parameters serve only for what the file does not say. A stated zone, count or area that the coordinates contradict gets a warning. A damaged parcel is kept, with its line and the reason.</source>
        <translation>高级参数只用于补充文件未注明的内容。所注的带号、点数或面积与坐标不符时会给出警告。损坏的地块会保留，并附有行号和原因。</translation>
    </message>
    <message>
        <source>The dialog lists its fields once you choose it as the target points too.</source>
        <translation>把该表格同时选为目标点后，对话框才会列出其字段。</translation>
    </message>
    <message>
        <source>The format has no number for this grid, so the file names no CRS. Pass that on with it.</source>
        <translation>该格式没有此坐标系统的编号，因此文件未注明坐标系。请随文件一并告知。</translation>
    </message>
    <message>
        <source>The height looks like a marker for none. Check it.</source>
        <translation>该高程像是表示“无高程”的标记值。请检查。</translation>
    </message>
    <message>
        <source>The file gives its heights in {unit}, but they were read in the coordinates&apos; unit.</source>
        <translation>文件注明高程单位为 {unit}，但已按坐标的单位读取。</translation>
    </message>
    <message>
        <source>The row states another zone than that of {grid}, which was used. Check the grid.</source>
        <translation>该行注明的带号与所用的 {grid} 不同。请检查坐标系统。</translation>
    </message>
    <message>
        <source>The file names several CRSs ({codes}), so none was compared with your choice. Check it.</source>
        <translation>文件提到多个坐标系（{codes}），因此未与您的选择比较。请检查。</translation>
    </message>
    <message>
        <source>Line {line} is a header with the columns in another order. Divide the file there.</source>
        <translation>第 {line} 行是列顺序不同的表头。请在该处拆分文件。</translation>
    </message>
    <message>
        <source>Give fewer decimals.</source>
        <translation>请减少小数位数。</translation>
    </message>
    <message>
        <source>Choose a grid, or a form of the easting, without the zone prefix.</source>
        <translation>请选择不含带号的坐标系统或东坐标形式。</translation>
    </message>
    <message>
        <source>In metres. Empty: Z, or else a field called height.</source>
        <translation>单位为米。留空：取 Z 值，否则取名为 height 的字段。</translation>
    </message>
    <message>
        <source>The file names another foot than the grid&apos;s, 2 ppm apart. It was read in the grid&apos;s.</source>
        <translation>文件注明的英尺与坐标系统的不同，相差 2 ppm。已按坐标系统的单位读取。</translation>
    </message>
    <message>
        <source>from Greenwich</source>
        <translation>自格林尼治起算</translation>
    </message>
    <message>
        <source>Some versions of QGIS show ? for the letters of a CRS&apos;s name that are not ASCII.</source>
        <translation>某些版本的 QGIS 会把坐标系名称中的非 ASCII 字符显示为 ?。</translation>
    </message>
    <message>
        <source>Mean (ppm)</source>
        <translation>平均值（ppm）</translation>
    </message>
    <message>
        <source>Enter these positions, on the grid&apos;s datum and from Greenwich, to prove a controller&apos;s set-up.</source>
        <translation>输入这些位置（基于本坐标系的基准，经度自格林尼治起算），以检验手簿的设置。</translation>
    </message>
    <message>
        <source>Past the limit</source>
        <translation>超限位置</translation>
    </message>
    <message>
        <source>The worst {shown} of {count}.</source>
        <translation>共 {count} 处，列出最严重的 {shown} 处。</translation>
    </message>
    <message>
        <source>The places past the limit have the weight 0.</source>
        <translation>超限位置的权为 0。</translation>
    </message>
    <message>
        <source>unusable</source>
        <translation>不可用</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Computed by</source>
        <translation>计算者</translation>
    </message>
    <message>
        <source>The line turns back on itself at km {km:.2f}. Check for a duplicate, or the points&apos; order.</source>
        <translation>线路在 {km:.2f} 千米处折返。请检查是否有重复要素，或点的顺序。</translation>
    </message>
    <message>
        <source>To follow the slope, zone {number} has its central line far aside, and a projection height of {height:.0f} m. Few offices would accept that.</source>
        <translation>为适应坡度，第 {number} 带的中央线远离线路，投影面高程为 {height:.0f} 米。主管部门多半不会接受。</translation>
    </message>
    <message>
        <source>A corridor is checked at these points only, not between them. &quot;Points to path&quot; makes a line.</source>
        <translation>走廊只在这些点上检核，不含点与点之间。可用“点转线”生成线。</translation>
    </message>
    <message>
        <source>Longitudes count from Greenwich.</source>
        <translation>经度自格林尼治起算。</translation>
    </message>
    <message>
        <source>In the grid&apos;s CRS</source>
        <translation>使用格网的坐标系</translation>
    </message>
    <message>
        <source>Every Z is 0, as in a drawing without heights, and 0 was used: every 64 m is 10 ppm. Untick {parameter}, and give a height, a field or a DEM.</source>
        <translation>所有 Z 值均为 0（如同没有高程的图纸），计算按 0 进行：每 64 m 相当于 10 ppm。请取消勾选 {parameter}，并给出高程、字段或 DEM。</translation>
    </message>
    <message>
        <source>No height, and this format needs a Z for every point, so Z is 0.</source>
        <translation>没有高程，而此格式要求每个点都有 Z 值，因此 Z 取 0。</translation>
    </message>
    <message>
        <source>{parameter} also changes heights, but they are written as the layer has them. To change them, use &quot;Apply transformation&quot; first.</source>
        <translation>{parameter} 还会改变高程，但写出的是图层原有的高程。如需改变高程，请先使用“应用坐标转换”。</translation>
    </message>
    <message>
        <source>These look like geocentric X, Y and Z. Set {parameter} to geocentric.</source>
        <translation>这些数值像是空间直角坐标 X、Y、Z。请将 {parameter} 设为空间直角坐标。</translation>
    </message>
    <message>
        <source>These look like degrees. Set {parameter} to degrees, or to a site system if they are a small one.</source>
        <translation>这些数值像是经纬度。请将 {parameter} 设为度；若是小范围的施工坐标系，请设为施工坐标系。</translation>
    </message>
    <message>
        <source>The row names another CRS than it was read in, {code}. Check the grid, the zone and the datum.</source>
        <translation>该行注明的坐标系 {code} 与读入时所用的不同。请检查格网、带号和基准。</translation>
    </message>
    <message>
        <source>Lengths in {grid} are over 3 m per km from those on the ground, so the sides and areas mislead. Choose a survey grid.</source>
        <translation>{grid} 中的长度与地面长度每公里相差 3 m 以上，边长和面积会造成误导。请选择测量用的格网。</translation>
    </message>
    <message>
        <source>The file holds only stations, so their coordinates were read.</source>
        <translation>文件中只有测站，因此读入了测站坐标。</translation>
    </message>
    <message>
        <source>The file ends in a number that is shorter than those above it, so it may be cut short. Check it.</source>
        <translation>文件末尾的数字比上面各行的短，文件可能被截断。请检查。</translation>
    </message>
    <message>
        <source>{one} and {other} would both write to {place}. Give them separate files.</source>
        <translation>{one} 和 {other} 都将写入 {place}。请分别指定不同的文件。</translation>
    </message>
    <message>
        <source>{one} and {other} would both write to {place}. Give them separate tables.</source>
        <translation>{one} 和 {other} 都将写入 {place}。请分别指定不同的表。</translation>
    </message>
    <message>
        <source>Every Z is 0, and was written as the height. To take it from a field, set {parameter}.</source>
        <translation>所有 Z 值均为 0，并已作为高程写出。如需从字段取高程，请设置 {parameter}。</translation>
    </message>
    <message>
        <source>The row says that it is in the south, but was read in the north. Southern UTM zones are negative.</source>
        <translation>该行注明位于南半球，但按北半球读入。南半球的 UTM 带号为负数。</translation>
    </message>
    <message>
        <source>By its title, the column &quot;{title}&quot; counts southward or westward, and was read so.</source>
        <translation>根据标题，“{title}”列向南或向西计数，已按此读入。</translation>
    </message>
    <message>
        <source>The file says &quot;{named}&quot;, but was read about the meridian {used:.10g}°. Check the grid and the zone.</source>
        <translation>文件注明“{named}”，但读入时用的中央子午线是 {used:.10g}°。请检查格网和带号。</translation>
    </message>
    <message>
        <source>{parameter} must be {count} finite numbers.</source>
        <translation>{parameter} 必须是 {count} 个有限数。</translation>
    </message>
    <message>
        <source>Coordinates must be numbers, or arrays of numbers.</source>
        <translation>坐标必须是数值或数值数组。</translation>
    </message>
    <message>
        <source>The two arrays of coordinates have the shapes {first} and {second}. Give them the same shape.</source>
        <translation>两个坐标数组的形状分别为 {first} 和 {second}。请使两者形状相同。</translation>
    </message>
    <message>
        <source>{parameter} must have one value for each point, or one for all.</source>
        <translation>{parameter} 必须为每个点各给一个值，或为所有点给一个值。</translation>
    </message>
    <message>
        <source>The points of a fit must be given as CommonPoints(source, target).</source>
        <translation>参与拟合的点必须以 CommonPoints(source, target) 的形式给出。</translation>
    </message>
    <message>
        <source>The ellipsoid must be an Ellipsoid, such as CGCS2000 or Ellipsoid(6378137, 298.3).</source>
        <translation>椭球必须是 Ellipsoid，例如 CGCS2000 或 Ellipsoid(6378137, 298.3)。</translation>
    </message>
    <message>
        <source>The source and the target must each be an Ellipsoid, or None.</source>
        <translation>源和目标都必须是 Ellipsoid 或 None。</translation>
    </message>
    <message>
        <source>The steps of a transformation must be a tuple of steps, such as Plane and Helmert.</source>
        <translation>转换的步骤必须是由 Plane、Helmert 等步骤组成的元组。</translation>
    </message>
    <message>
        <source>Coordinates must be numbers, or arrays of numbers of one shape.</source>
        <translation>坐标必须是数值，或形状相同的数值数组。</translation>
    </message>
    <message>
        <source>Open Processing &gt; Model Designer, then Model &gt; Open Model, and choose this file: {path}</source>
        <translation>请打开“数据处理 &gt; 模型构建器”，再选“模型 &gt; 打开模型”，并选择此文件：{path}</translation>
    </message>
    <message>
        <source>the ellipsoid</source>
        <translation>椭球面</translation>
    </message>
    <message>
        <source>The zone system. If you know a central meridian or a CRS, choose that here and give it below. &quot;Automatic&quot; keeps a layer in its own zone, national grid or site grid.</source>
        <translation>分带方式。若已知中央子午线或坐标系，请在此选择相应选项，并在下方给出。“自动”使图层保持其自身的投影带、国家坐标系统或工程坐标系统。</translation>
    </message>
    <message>
        <source>The layer&apos;s grid, {crs}, is not defined on {datum}, so Gauss-Krüger 6° was used. Choose the grid that you need in {parameter}.</source>
        <translation>图层的坐标系统 {crs} 在 {datum} 上没有定义，因此使用了高斯-克吕格 6° 带。请在{parameter}中选择所需的坐标系统。</translation>
    </message>
    <message>
        <source>The layer is in {crs}, but no grid was chosen, so the results are in {grid}, with other coordinates than the layer&apos;s. To keep the layer&apos;s grid, set {parameter} to 7, automatic.</source>
        <translation>图层的坐标系为 {crs}，但未选择坐标系统，因此结果按{grid}计算，坐标与图层不同。若要保持图层的坐标系统，请将{parameter}设为 7（自动）。</translation>
    </message>
    <message>
        <source>The layer is in a site system, so its coordinates are taken as they are. Their unit is: {unit}.</source>
        <translation>图层没有大地坐标系（如施工坐标系），因此坐标按原值使用。其单位为：{unit}。</translation>
    </message>
    <message>
        <source>The fields north and east disagree with the geometry. They may be from before a transformation, which moves only the geometry. Use the geometry, or the fields new_north and new_east.</source>
        <translation>字段 north 和 east 与几何不一致。它们可能是转换之前的值，因为转换只移动几何。请使用几何，或字段 new_north 和 new_east。</translation>
    </message>
    <message>
        <source>Skipped: {count} line(s) or record(s). {kinds}.</source>
        <translation>已跳过 {count} 行或记录。{kinds}。</translation>
    </message>
    <message>
        <source>The field {field} disagrees with Z. It may be from before a transformation, which changes only Z, or not be in metres. To use Z, choose no height field.</source>
        <translation>字段 {field} 与 Z 值不符。它可能是坐标转换之前的值（转换只改变 Z 值），或者单位不是米。若要使用 Z 值，请不要选择高程字段。</translation>
    </message>
    <message>
        <source>The field {field} has other heights than those that were used, and may be newer. To use it, choose it as the height field.</source>
        <translation>字段 {field} 中的高程与所用的高程不同，且可能更新。若要使用它，请将其选为高程字段。</translation>
    </message>
    <message>
        <source>The layer is drawn about the meridian {own:g}°, but features were computed about {other:g}°, so their coordinates differ from the layer&apos;s. To keep the layer&apos;s grid, set {parameter} to 7, automatic.</source>
        <translation>图层的中央子午线为 {own:g}°，而有要素按 {other:g}° 计算，因此其坐标与图层不同。若要保持图层的坐标系统，请将{parameter}设为 7（自动）。</translation>
    </message>
    <message>
        <source>Automatic: the input&apos;s own grid, or else 6°</source>
        <translation>自动：输入自身的坐标系统，否则 6° 带</translation>
    </message>
    <message>
        <source>A drawing holds no fields, so these are lost, and a text becomes a bare point: {fields}. Write a GeoPackage, label it, then use Project &gt; Import/Export.</source>
        <translation>CAD 图形不能保存字段，因此以下字段丢失，文字也只剩一个点：{fields}。请输出为 GeoPackage，加上标注，再使用“工程 &gt; 导入/导出”。</translation>
    </message>
    <message>
        <source>This format could not store the site system&apos;s unit ({unit}), so other tools will not know it. Write a GeoPackage or a shapefile.</source>
        <translation>此格式无法保存施工坐标系的单位（{unit}），其他工具将无从得知。请输出为 GeoPackage 或 Shapefile。</translation>
    </message>
    <message>
        <source>{parameter}: a drawing holds no fields. Write a GeoPackage, then use Project &gt; Import/Export.</source>
        <translation>{parameter}：CAD 图形不能保存字段。请输出为 GeoPackage，再使用“工程 &gt; 导入/导出”。</translation>
    </message>
    <message>
        <source>{path} is read-only, so it cannot be replaced. Choose another name.</source>
        <translation>{path} 是只读文件，无法替换。请换一个名称。</translation>
    </message>
    <message>
        <source>{path} is in use, so it cannot be replaced. Remove its layer from the QGIS project, and close it in other programs, such as a spreadsheet. Or choose another name.</source>
        <translation>{path} 正被占用，无法替换。请从 QGIS 工程中移除它的图层，并在电子表格等其他程序中关闭它；或者换一个名称。</translation>
    </message>
    <message>
        <source>The encoding {encoding} lacks some letters, as in &quot;{text}&quot;, so the file has &quot;?&quot; for them. Choose the file encoding UTF-8, or write a GeoPackage.</source>
        <translation>编码 {encoding} 缺少某些字符（如“{text}”中的字符），文件中以“?”代替。请将文件编码选为 UTF-8，或输出为 GeoPackage。</translation>
    </message>
    <message>
        <source>This format holds {limit} bytes of a text, so texts in {fields} are cut. Write a GeoPackage.</source>
        <translation>此格式的文本最多 {limit} 字节，因此 {fields} 中的文本被截断。请输出为 GeoPackage。</translation>
    </message>
    <message>
        <source>The automatic grid keeps a Gauss-Krüger or NTM layer in its zone. Otherwise each feature is computed in its own zone, unless you give one. Lines, polygons and multipoints are represented by their centroid. The geometry is not changed.</source>
        <translation>“自动”使高斯-克吕格或 NTM 图层保持在其投影带内。其他情况下，若不指定带号，每个要素按其所在的投影带计算。线、面和多点取其质心。几何不会改变。</translation>
    </message>
    <message>
        <source>The name ends in {given}, which means another format than &quot;{format}&quot;. Other programs may exchange its axes, or not open it. End the name in {expected}, or change {parameter}.</source>
        <translation>文件名以 {given} 结尾，它表示的格式不是“{format}”。其他程序可能会颠倒其坐标轴，或无法打开。请将扩展名改为 {expected}，或更改{parameter}。</translation>
    </message>
    <message>
        <source>A site system is written as it is. A name or a number that the format cannot hold stops the run, and no file is left. Features without a position are named in the log.</source>
        <translation>施工坐标系按原值写出。若格式容纳不了某个点名或数值，运行将停止，且不留下文件。没有位置的要素会在日志中列出。</translation>
    </message>
    <message>
        <source>Empty: the field &quot;name&quot; or &quot;point&quot;, or else running numbers.</source>
        <translation>留空：使用字段“name”或“point”，若没有则用顺序号。</translation>
    </message>
    <message>
        <source>The field {field} was taken to be in metres, but the layer&apos;s unit is: {unit}. If the field has that unit too, first make it the Z with &quot;Set Z value&quot;.</source>
        <translation>字段 {field} 按米处理，但图层的单位为：{unit}。若该字段也是这一单位，请先用“设置 Z 值”将其设为 Z 值。</translation>
    </message>
    <message>
        <source>This format is in metres, so coordinates and heights were converted from the layer&apos;s unit: {unit}. To keep that unit, choose LandXML or PNEZD.</source>
        <translation>此格式以米为单位，因此坐标和高程已由图层的单位（{unit}）换算为米。若要保持该单位，请选择 LandXML 或 PNEZD。</translation>
    </message>
    <message>
        <source>This format is read as metres, but the grid&apos;s unit is: {unit}. Choose a grid in metres.</source>
        <translation>此格式会按米读取，但坐标系统的单位为：{unit}。请选择以米为单位的坐标系统。</translation>
    </message>
    <message>
        <source>The file cannot state its unit, so pass that on with it. Coordinates and heights: {unit}.</source>
        <translation>文件无法注明单位，请随文件一并告知。坐标和高程的单位：{unit}。</translation>
    </message>
    <message>
        <source>Most points do not land where they should.</source>
        <translation>多数点没有落在应有的位置。</translation>
    </message>
    <message>
        <source>To read this file, set: {settings}.</source>
        <translation>要读取此文件，请设置：{settings}。</translation>
    </message>
    <message>
        <source>{decimal}, or, if 114.2005 means 114°20′05″, {packed}</source>
        <translation>{decimal}；若 114.2005 表示 114°20′05″，则 {packed}</translation>
    </message>
    <message>
        <source>{parameter} to empty</source>
        <translation>{parameter} 留空</translation>
    </message>
    <message>
        <source>{one} (or else {other})</source>
        <translation>{one}（或者 {other}）</translation>
    </message>
    <message>
        <source>{parameter} to &quot;{option}&quot; (option {number:d})</source>
        <translation>{parameter} 设为“{option}”（选项 {number:d}）</translation>
    </message>
    <message>
        <source>or to</source>
        <translation>或</translation>
    </message>
    <message>
        <source>Makes points from a text file, a workbook, or an instrument&apos;s file: CASS, KOF, LandXML, Leica GSI, Sokkia SDR, Trimble JobXML, RW5, Nikon or South RAW, Zeiss or Trimble M5, R4, R5 or REC 500, or ARE.</source>
        <translation>由文本文件、工作簿或仪器文件生成点：CASS、KOF、LandXML、徕卡 GSI、索佳 SDR、天宝 JobXML、RW5、尼康或南方 RAW、蔡司或天宝 M5、R4、R5、REC 500，以及 ARE。</translation>
    </message>
    <message>
        <source>The columns in order, such as name,code,east,north,height. The words are name, code, north, east, lat, lon, height and zone; a header&apos;s words, such as elevation, do too. Any other word names a column to keep, and a dash keeps its own title. Empty: detect them.</source>
        <translation>按顺序写出各列，如 name,code,east,north,height。可用的词有 name、code、north、east、lat、lon、height 和 zone；也可用表头中的词，如“高程”。其他词表示要保留的列，短横线表示沿用该列原有的标题。留空：自动识别。</translation>
    </message>
    <message>
        <source>The layer keeps the file&apos;s unit: {unit}. The field height is in metres.</source>
        <translation>图层保持文件的单位：{unit}。字段 height 以米为单位。</translation>
    </message>
    <message>
        <source>Empty: the imported number, or else the feature&apos;s id.</source>
        <translation>留空：使用导入的编号，否则使用要素的 ID。</translation>
    </message>
    <message>
        <source>Empty: the imported one, or else running numbers.</source>
        <translation>留空：使用导入的值，否则使用顺序号。</translation>
    </message>
    <message>
        <source>Empty: the imported one, or else 地块 and the number.</source>
        <translation>留空：使用导入的值，否则为“地块”加编号。</translation>
    </message>
    <message>
        <source>{height:.10g} m above the ellipsoid. It amounts to the scale factor above, 1 + H/R with R = {radius:.0f} m: it scales the grid, and does not enlarge the ellipsoid. Enter the scale factor or the height, never both. Prefer the scale factor, because programs differ in R.</source>
        <translation>椭球面以上 {height:.10g} m。它相当于上面的尺度因子 1 + H/R，其中 R = {radius:.0f} m：它缩放格网，而不是膨胀椭球。尺度因子和投影面高程只能输入一个。各软件的 R 不尽相同，宜输入尺度因子。</translation>
    </message>
    <message>
        <source>The height jumps by {size:.0f} m, from {before:.0f} to {after:.0f} m, at {place}. {cause} The grid is fitted to this jump. Correct the heights there; if the slope is real, add vertices along it.</source>
        <translation>高程在 {place} 处突变 {size:.0f} m，由 {before:.0f} m 变为 {after:.0f} m。{cause}坐标系会按此突变拟合。请改正该处高程；若坡度属实，请沿坡加密顶点。</translation>
    </message>
    <message>
        <source>The heights jump at {count} places. Only the largest jumps are named.</source>
        <translation>高程共有 {count} 处突变，仅列出最大的几处。</translation>
    </message>
    <message>
        <source>A height of 0 usually stands for a missing one.</source>
        <translation>高程为 0 通常表示缺少高程。</translation>
    </message>
    <message>
        <source>One side may be in feet, and the other in metres.</source>
        <translation>可能一侧以英尺为单位，另一侧以米为单位。</translation>
    </message>
    <message>
        <source>Likely causes are a mistyped height, parts from different sources, or the ground&apos;s height at a tunnel or bridge.</source>
        <translation>可能的原因：高程输入有误、各段数据来源不同，或在隧道、桥梁处取了地面高程。</translation>
    </message>
    <message>
        <source>Trying other settings…</source>
        <translation>正在试算其他设置…</translation>
    </message>
    <message>
        <source>No other setting that was tried holds the limit.</source>
        <translation>试算过的其他设置都不能满足限差。</translation>
    </message>
    <message>
        <source>For a line, &quot;Split alignment into zones&quot; makes several grids instead of one.</source>
        <translation>对于线路，可用“线路投影分带”建立多个坐标系。</translation>
    </message>
    <message>
        <source>The worst distortion on the site is {worst} ppm (mm/km), within the limit of {limit:g}.</source>
        <translation>测区内的最大长度变形为 {worst} ppm（mm/km），在限差 {limit:g} 以内。</translation>
    </message>
    <message>
        <source>The worst distortion on the site is {worst} ppm (mm/km), which exceeds the limit of {limit:g}.</source>
        <translation>测区内的最大长度变形为 {worst} ppm（mm/km），超过限差 {limit:g}。</translation>
    </message>
    <message>
        <source>The site is too large or too steep for this grid.</source>
        <translation>对此坐标系而言，测区过大或高差过大。</translation>
    </message>
    <message>
        <source>Its CRS works to at least {distance} from the line. Far from it, the CRS gives no coordinates.</source>
        <translation>该坐标系至少在距线路 {distance} 以内可用。远离线路处不给出坐标。</translation>
    </message>
    <message>
        <source>No CRS is handed over: with the best one QGIS is {error} from the fields. Trust the fields.</source>
        <translation>不提供坐标系定义：即使用最好的定义，QGIS 的结果与字段也相差 {error}。请以字段为准。</translation>
    </message>
    <message>
        <source>At the corridor&apos;s edge the distortion is {worst} ppm, over twice the limit.</source>
        <translation>走廊边缘的长度变形为 {worst} ppm，超过限差的两倍。</translation>
    </message>
    <message>
        <source>&quot;Local minimal-distortion grid&quot; shows how near one grid comes, and where it fails.</source>
        <translation>“最小变形独立坐标系”可给出单一坐标系能达到的变形及超限位置。</translation>
    </message>
    <message>
        <source>{count} zone(s) along {km:.1f} km. The worst distortion is {worst} ppm (mm/km), with a limit of {limit:g}.</source>
        <translation>全长 {km:.1f} 千米，共 {count} 个带。最大长度变形为 {worst} ppm（mm/km），限差为 {limit:g}。</translation>
    </message>
    <message>
        <source>This was tried, and holds the limit: {settings}.</source>
        <translation>经试算，以下设置可以满足限差：{settings}。</translation>
    </message>
    <message>
        <source>If the job allows a higher limit, this one is met: {setting}.</source>
        <translation>若工程允许放宽限差，可以满足的是：{setting}。</translation>
    </message>
    <message>
        <source>Points get new_north, new_east and new_height. Their old fields stay as they were.</source>
        <translation>点要素会得到 new_north、new_east 和 new_height。原有字段保持不变。</translation>
    </message>
    <message>
        <source>Add the new coordinates as fields</source>
        <translation>将新坐标添加为字段</translation>
    </message>
    <message>
        <source>Heights change by {change:+.3f} m at the first point.</source>
        <translation>第一个点的高程改变了 {change:+.3f} m。</translation>
    </message>
    <message>
        <source>The transformation changes heights, but the layer has no Z, and its field height stays as it was. To transform that field, first make it the Z with &quot;Set Z value&quot;.</source>
        <translation>此转换会改变高程，但图层没有 Z 值，其字段 height 保持原样。要转换该字段，请先用“设置 Z 值”将它设为 Z。</translation>
    </message>
    <message>
        <source>Z is 0 throughout, as in a drawing without heights, but it was transformed like a true height. Do not use these heights; or remove them first, with &quot;Drop M/Z values&quot;.</source>
        <translation>Z 值全为 0，像是没有高程的图纸，但已按真实高程转换。请勿使用这些高程；或先用“删除 M/Z 值”去掉它们。</translation>
    </message>
    <message>
        <source>This transformation does not keep circles round, but arcs stay arcs: between their vertices they are over 1 mm off. First turn them into lines, with &quot;Segmentize by maximum distance&quot;.</source>
        <translation>此转换不能使圆保持为圆，而圆弧仍按圆弧保存：顶点之间的偏差超过 1 mm。请先用“按最大距离分段”将圆弧转为折线。</translation>
    </message>
    <message>
        <source>The layer&apos;s coordinates and heights were converted from {layer} to {start}.</source>
        <translation>图层的坐标和高程已从 {layer} 换算为 {start}。</translation>
    </message>
    <message>
        <source>The layer&apos;s unit is {layer}, but the transformation states no unit, and took its numbers as they are. Make the transformation again, and choose the site&apos;s unit.</source>
        <translation>图层的单位是 {layer}，但转换没有注明单位，因此数值被原样使用。请重新生成转换，并选择施工坐标系的单位。</translation>
    </message>
    <message>
        <source>{parameter}: no common point is called {names}. Check the spelling, and the field of the names.</source>
        <translation>{parameter}：没有名为 {names} 的公共点。请检查拼写和点名字段。</translation>
    </message>
    <message>
        <source>Any file that &quot;Import survey points&quot; reads. It holds both sides, or the source&apos;s side for a target layer.</source>
        <translation>“导入测量点”能读取的任何文件。它可包含两侧坐标，也可只含源坐标，再另选目标图层。</translation>
    </message>
    <message>
        <source>In order, such as name,north,east,target_north,target_east. The words are name, north, east, height, target_north, target_east and target_height. Any other word names a column, as for the check points.</source>
        <translation>按顺序写出，如 name,north,east,target_north,target_east。可用的词有 name、north、east、height、target_north、target_east 和 target_height。其他词用于给列命名，如检查点列。</translation>
    </message>
    <message>
        <source>Their names, with commas between. They get residuals, but are neither fitted nor judged.</source>
        <translation>点名之间用逗号分隔。这些点有残差，但不参与拟合和判定。</translation>
    </message>
    <message>
        <source>Points to leave out</source>
        <translation>不参与拟合的点</translation>
    </message>
    <message>
        <source>The file says that it is in {crs}, but {parameter} was used. Check it.</source>
        <translation>文件注明其坐标系为 {crs}，但使用的是 {parameter}。请检查。</translation>
    </message>
    <message>
        <source>The file&apos;s unit is {stated}, but its numbers were taken to be in this one: {unit}. Check it.</source>
        <translation>文件的单位是 {stated}，但其数值被当作以下单位：{unit}。请检查。</translation>
    </message>
    <message>
        <source>These look like geocentric coordinates, but the field {field} was given as the northing, which is Y here. Give X as the easting and Y as the northing, and choose a geocentric CRS.</source>
        <translation>这些像是地心坐标，但字段 {field} 被指定为北坐标，而北坐标在此处是 Y。请将 X 指定为东坐标、Y 指定为北坐标，并选择地心坐标系。</translation>
    </message>
    <message>
        <source>Give either {layer} or {file}, and leave the other empty.</source>
        <translation>请在 {layer} 和 {file} 中只指定一个，另一个留空。</translation>
    </message>
    <message>
        <source>{parameter} is not used with {other}.</source>
        <translation>使用 {other} 时不会用到 {parameter}。</translation>
    </message>
    <message>
        <source>in plan only</source>
        <translation>仅限平面</translation>
    </message>
    <message>
        <source>It takes and gives the easting or longitude first.</source>
        <translation>其输入和输出都是东坐标或经度在前。</translation>
    </message>
    <message>
        <source>GDAL keeps each CRS&apos;s own order of the axes. For gdalwarp -ct and ogr2ogr -ct, use this form:</source>
        <translation>GDAL 沿用各坐标系自身的轴顺序。在 gdalwarp -ct 和 ogr2ogr -ct 中请使用此形式：</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>未参与</translation>
    </message>
    <message>
        <source>A layer or a file of common points may have at most {limit} rows. Select those that you need.</source>
        <translation>公共点图层或文件最多只能有 {limit} 行。请选出需要的点。</translation>
    </message>
    <message>
        <source>With an origin, N, E, N′ and E′ all count from that point. Shifts and the origin are always in metres, also for a site system in another unit.</source>
        <translation>指定原点后，N、E、N′ 和 E′ 都从该点起算。即使施工坐标系采用其他单位，平移量和原点也始终以米为单位。</translation>
    </message>
    <message>
        <source>The point about which it turns and scales. That point moves by exactly the two shifts.</source>
        <translation>旋转和缩放所绕的点。该点恰好按两个平移量移动。</translation>
    </message>
    <message>
        <source>Shift in height (m)</source>
        <translation>高程平移（m）</translation>
    </message>
    <message>
        <source>Added to every height.</source>
        <translation>加到每个高程上。</translation>
    </message>
    <message>
        <source>{parameter} changes every length by over 1 %. It is a factor: 25 ppm is 1.000025. For a site system in another unit, choose that unit, and leave it out of the scale.</source>
        <translation>{parameter} 使所有长度改变超过 1 %。它是一个因子：25 ppm 即 1.000025。若施工坐标系采用其他单位，请选择该单位，不要把它计入尺度因子。</translation>
    </message>
    <message>
        <source>about north {north:.15g} m, east {east:.15g} m</source>
        <translation>绕北 {north:.15g} m、东 {east:.15g} m</translation>
    </message>
    <message>
        <source>height {height:+.15g} m</source>
        <translation>高程 {height:+.15g} m</translation>
    </message>
    <message>
        <source>Source: unit of a site system</source>
        <translation>源：施工坐标系的单位</translation>
    </message>
    <message>
        <source>Target: unit of a site system</source>
        <translation>目标：施工坐标系的单位</translation>
    </message>
    <message>
        <source>As its CRS says, or else metres</source>
        <translation>按其坐标系，否则为米</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>毫米</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>英尺</translation>
    </message>
    <message>
        <source>US survey feet</source>
        <translation>美国测量英尺</translation>
    </message>
    <message>
        <source>Of its coordinates and its heights. A BIM model is often in millimetres.</source>
        <translation>其坐标和高程的单位。BIM 模型常以毫米为单位。</translation>
    </message>
    <message>
        <source>Transformed: for ellipsoidal heights</source>
        <translation>参与转换：用于大地高</translation>
    </message>
    <message>
        <source>Kept: for levelled heights</source>
        <translation>保持不变：用于水准高程</translation>
    </message>
    <message>
        <source>Heights above sea level do not depend on the ellipsoid, so keep them. Transforming them would move them by tens of metres.</source>
        <translation>海拔高程与椭球无关，应保持不变。转换它们会使其改变数十米。</translation>
    </message>
    <message>
        <source>For parameters that were made with the full rotation matrix. Controllers and most published sets use the small-angle formula: leave it unticked for those.</source>
        <translation>用于按完整旋转矩阵求得的参数。手簿和多数公开参数采用小角度公式，此时不要勾选。</translation>
    </message>
    <message>
        <source>Heights</source>
        <translation>高程</translation>
    </message>
    <message>
        <source>Exact rotation</source>
        <translation>严密旋转</translation>
    </message>
    <message>
        <source>Geocentric coordinates have no levelled height, so heights are transformed.</source>
        <translation>地心坐标没有水准高程，因此高程参与转换。</translation>
    </message>
    <message>
        <source>Both CRSs count heights from {datum}, so heights are kept.</source>
        <translation>两个坐标系的高程都从 {datum} 起算，因此高程保持不变。</translation>
    </message>
    <message>
        <source>Heights change by about {change:+.2f} m, which is right for ellipsoidal heights. Levelled heights should be kept: see {parameter}.</source>
        <translation>高程约改变 {change:+.2f} m，这适用于大地高。水准高程应保持不变：见 {parameter}。</translation>
    </message>
    <message>
        <source>{parameter} is for a site system, but {crs} has a unit of its own. Choose the first option.</source>
        <translation>{parameter} 用于施工坐标系，而 {crs} 有自己的单位。请选择第一项。</translation>
    </message>
    <message>
        <source>{parameter} is {unit}, but the CRS {crs} states another unit. The CRS was disregarded.</source>
        <translation>{parameter} 为 {unit}，但坐标系 {crs} 注明的是另一单位。该坐标系已被忽略。</translation>
    </message>
    <message>
        <source>{crs} does not state the unit of heights, and they were taken to be in this one: {unit}. If they are in another, choose a CRS with a vertical part.</source>
        <translation>{crs} 没有注明高程的单位，高程被当作以下单位：{unit}。若是其他单位，请选择带垂直部分的坐标系。</translation>
    </message>
    <message>
        <source>Format: {format}. Columns: {columns}.</source>
        <translation>格式：{format}。各列：{columns}。</translation>
    </message>
    <message>
        <source>The file joins jobs that may differ in their order of north and east. Import each on its own.</source>
        <translation>文件合并了多个作业，其北、东坐标的顺序可能不同。请分别导入。</translation>
    </message>
    <message>
        <source>This {kind} file holds no coordinates. Export the points again, with their coordinates.</source>
        <translation>该 {kind} 文件中没有坐标。请重新导出各点，并带上坐标。</translation>
    </message>
    <message>
        <source>{count} point(s) occur only in raw observations or station set-ups, and were not imported: {names}. If you need them, compute them in your survey program, and export their coordinates.</source>
        <translation>有 {count} 个点只出现在原始观测值或设站记录中，未导入：{names}。如有需要，请先在测量软件中算出这些点，再导出坐标。</translation>
    </message>
    <message>
        <source>titles, comments or settings</source>
        <translation>标题、注释或设置</translation>
    </message>
    <message>
        <source>raw observations (angles and distances), which are not computed here</source>
        <translation>原始观测值（角度和距离），此处不作计算</translation>
    </message>
    <message>
        <source>points that the file itself deletes or replaces</source>
        <translation>文件自身已删除或替换的点</translation>
    </message>
    <message>
        <source>other records that are no points</source>
        <translation>其他非点记录</translation>
    </message>
    <message>
        <source>lines that could be points</source>
        <translation>可能是点的行</translation>
    </message>
    <message>
        <source>{count} line(s) were skipped, but could be points: line {lines}. If they are, write them like the other points.</source>
        <translation>有 {count} 行被跳过，但它们可能是点：第 {lines} 行。若确是点，请按其他点的格式书写。</translation>
    </message>
    <message>
        <source>The first coordinate is {first}, the second {second}.</source>
        <translation>第一个坐标是 {first}，第二个是 {second}。</translation>
    </message>
    <message>
        <source>Line {line} has more values than the standard&apos;s. The two before {figure} were taken as the parcel&apos;s number and name. The others are in the field more.</source>
        <translation>第 {line} 行的值比标准格式多。“{figure}”之前的两个值被当作地块编号和名称，其余的值在字段 more 中。</translation>
    </message>
    <message>
        <source>The job&apos;s coordinate system is {name}.</source>
        <translation>该作业的坐标系是 {name}。</translation>
    </message>
    <message>
        <source>The job&apos;s coordinates grow southward or westward. They were read as they stand.</source>
        <translation>该作业的坐标向南或向西增大。已按原样读入。</translation>
    </message>
    <message>
        <source>No heights were read: GPS records have the ellipsoidal height of the antenna, which is in the field antenna_height. The file&apos;s grid coordinates have the heights of the points.</source>
        <translation>未读入高程：GPS 记录中是天线的大地高，已存入字段 antenna_height。各点的高程在文件的格网坐标中。</translation>
    </message>
    <message>
        <source>The format of this file is not known, and it is no table: its lines differ in shape, as line {one} (&quot;{one_text}&quot;) and line {other} (&quot;{other_text}&quot;) do. Have the instrument or program export coordinates, as CSV or LandXML.</source>
        <translation>此文件的格式未知，也不是表格：各行的形式不同，如第 {one} 行（“{one_text}”）和第 {other} 行（“{other_text}”）。请让仪器或软件将坐标导出为 CSV 或 LandXML。</translation>
    </message>
    <message>
        <source>No row with two coordinates was found at the start of the file, and its format is not known. Have the instrument or program export coordinates as CSV: one point in each line.</source>
        <translation>文件开头没有找到含两个坐标的行，其格式未知。请让仪器或软件将坐标导出为 CSV，每行一个点。</translation>
    </message>
    <message>
        <source>The scale is far from 1, and heights are not scaled with it: see the warnings.</source>
        <translation>尺度因子与 1 相差很大，而高程不随之缩放：见警告。</translation>
    </message>
    <message>
        <source>These parameters were fitted to the plan alone. Do not use the heights that they give.</source>
        <translation>这些参数仅按平面位置拟合。请勿使用由它们得到的高程。</translation>
    </message>
    <message>
        <source>They give our positions at a height of {height:.3f} m in the source. At other heights a controller&apos;s positions differ from ours, by up to {error:.0f} mm for every 1000 m.</source>
        <translation>当源高程为 {height:.3f} m 时，它们给出与本工具相同的位置。在其他高程上，手簿算出的位置会有差异，每 1000 m 最多 {error:.0f} mm。</translation>
    </message>
    <message>
        <source>axis given as easting</source>
        <translation>作为东坐标输入的轴</translation>
    </message>
    <message>
        <source>axis given as northing</source>
        <translation>作为北坐标输入的轴</translation>
    </message>
    <message>
        <source>axis given as height</source>
        <translation>作为高程输入的轴</translation>
    </message>
    <message>
        <source>The scale is {scale:.5f}, so the {side} seems to be in feet. For a site system, choose feet in {parameter}. Otherwise check its CRS.</source>
        <translation>尺度因子为 {scale:.5f}，{side}似乎以英尺为单位。若是施工坐标系，请在 {parameter} 中选择英尺；否则请检查其坐标系。</translation>
    </message>
    <message>
        <source>{one} and {other} ({apart:.3f} m apart, differing by {differ:.3f} m)</source>
        <translation>{one} 和 {other}（相距 {apart:.3f} m，相差 {differ:.3f} m）</translation>
    </message>
    <message>
        <source>Heights were not fitted.</source>
        <translation>未拟合高程。</translation>
    </message>
    <message>
        <source>Heights were not fitted; those of the two sides differ by up to {size:.3f} m.</source>
        <translation>未拟合高程；两侧的高程最多相差 {size:.3f} m。</translation>
    </message>
    <message>
        <source>The line would need more than {limit} zones.</source>
        <translation>该线路需要的带数超过 {limit}。</translation>
    </message>
    <message>
        <source>No zone can hold the limit past km {km:.2f} (longitude {lon:.5f}°, latitude {lat:.5f}°): the heights there range from {low:.0f} to {high:.0f} m.</source>
        <translation>在 {km:.2f} km（经度 {lon:.5f}°，纬度 {lat:.5f}°）之后，没有分带能满足限差：该处高程在 {low:.0f} 至 {high:.0f} m 之间。</translation>
    </message>
    <message>
        <source>No zone from km {km:.2f} on is longer than the overlap.</source>
        <translation>自 {km:.2f} 千米起，没有哪个带能长于重叠段。</translation>
    </message>
    <message>
        <source>{name} has no place on the Earth. Tie it to a grid first, with &quot;Apply transformation&quot;.</source>
        <translation>{name} 在地球上没有位置。请先用“应用坐标转换”将它转到格网中。</translation>
    </message>
    <message>
        <source>{script}; in the dialog {dialog}</source>
        <translation>{script}；对话框中为 {dialog}</translation>
    </message>
    <message>
        <source>The grid is not in metres, but a layer in degrees has Z in metres, and the heights were not converted. If they are in the grid&apos;s unit, set {parameter} to the grid&apos;s CRS.</source>
        <translation>格网不以米为单位，而经纬度图层的 Z 以米为单位，且高程未经换算。若高程采用格网的单位，请将 {parameter} 设为格网的坐标系。</translation>
    </message>
    <message>
        <source>The field {field} was taken to be in this unit: {unit}. Check it.</source>
        <translation>字段 {field} 被当作以下单位：{unit}。请检查。</translation>
    </message>
    <message>
        <source>KOF&apos;s lines, and LandXML&apos;s alignments and plan features, with their heights as Z.</source>
        <translation>KOF 的线，以及 LandXML 的线路和平面要素，高程作为 Z 值。</translation>
    </message>
    <message>
        <source>KOF&apos;s closed lines, and LandXML&apos;s parcels.</source>
        <translation>KOF 的闭合线，以及 LandXML 的地块。</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>线</translation>
    </message>
    <message>
        <source>Polygons</source>
        <translation>面</translation>
    </message>
    <message>
        <source>{parameter} is empty: the file has none.</source>
        <translation>{parameter} 为空：文件中没有此类要素。</translation>
    </message>
    <message>
        <source>The file holds lines or polygons that were not imported. To get them, set {parameter}.</source>
        <translation>文件中有未导入的线或面。如需导入，请设置 {parameter}。</translation>
    </message>
    <message>
        <source>{parameter} would have more than {limit} vertices. Divide the file.</source>
        <translation>{parameter} 的顶点将超过 {limit} 个。请拆分文件。</translation>
    </message>
    <message>
        <source>The polygon in line {line} has more than {limit} rings. Divide it.</source>
        <translation>第 {line} 行的面有超过 {limit} 个环。请将其拆分。</translation>
    </message>
    <message>
        <source>The boundary crosses or touches itself. Check the order of its points.</source>
        <translation>边界自相交或自相接。请检查点的顺序。</translation>
    </message>
    <message>
        <source>In that side&apos;s unit. Empty: with the geometry, its Z or an imported file&apos;s heights; with fields, none.</source>
        <translation>采用该侧的单位。留空：使用几何时，取其 Z 值或所导入文件的高程；使用字段时，不取高程。</translation>
    </message>
    <message>
        <source>The file holds only lines or polygons. Choose one with the common points.</source>
        <translation>文件中只有线或面。请选择含有公共点的文件。</translation>
    </message>
    <message>
        <source>The axes of {crs} point west and south, but the parameters count east and north. If yours count along its axes, change the signs of the shifts and of the origin.</source>
        <translation>{crs} 的坐标轴指向西和南，而参数按东和北计。若你的参数沿其坐标轴计，请改变平移量和原点的符号。</translation>
    </message>
    <message>
        <source>a tag or comment of over {limit} MB</source>
        <translation>超过 {limit} MB 的标签或注释</translation>
    </message>
    <message>
        <source>over {limit} MB of text in one element</source>
        <translation>文本超过 {limit} MB 的元素</translation>
    </message>
    <message>
        <source>too many different tags and attributes</source>
        <translation>过多不同的标签和属性</translation>
    </message>
    <message>
        <source>elements nested over {limit} deep</source>
        <translation>嵌套超过 {limit} 层的元素</translation>
    </message>
    <message>
        <source>At line {line}, the XML file has {excess}. Export only the points and lines that you need.</source>
        <translation>XML 文件第 {line} 行处有{excess}。请只导出所需的点和线。</translation>
    </message>
    <message>
        <source>The XML file declares attributes of its own. Export it without a DOCTYPE.</source>
        <translation>XML 文件声明了自己的属性。请导出不带 DOCTYPE 的文件。</translation>
    </message>
    <message>
        <source>The heights of KOF&apos;s records 50 are above the ellipsoid, not above sea level.</source>
        <translation>KOF 的 50 记录中的高程是大地高，不是海拔高。</translation>
    </message>
    <message>
        <source>The KOF file says that its distances are in feet. Its coordinates were not converted.</source>
        <translation>KOF 文件声明其距离以英尺为单位。其坐标未作换算。</translation>
    </message>
    <message>
        <source>This KOF file has its points in degrees or as geocentric coordinates, which are not read from KOF. Export them in a grid, as 05 records.</source>
        <translation>此 KOF 文件中的点为经纬度或地心坐标，不能从 KOF 读取。请以平面坐标导出为 05 记录。</translation>
    </message>
    <message>
        <source>The file also holds surfaces (terrain models), which are not imported.</source>
        <translation>文件中还有曲面（地形模型），曲面不会导入。</translation>
    </message>
    <message>
        <source>The file has no points, and none of its lines and polygons can be drawn. {problem}</source>
        <translation>文件中没有点，其中的线和面也都无法绘制。{problem}</translation>
    </message>
    <message>
        <source>This LandXML file holds only surfaces (terrain models), which are not imported. Export their points as CgPoint, or as a table.</source>
        <translation>此 LandXML 文件只有曲面（地形模型），曲面不会导入。请将其点导出为 CgPoint 或表格。</translation>
    </message>
    <message>
        <source>This XML file has no LandXML points (CgPoint), alignments, plan features or parcels. Open other XML formats as layers in QGIS.</source>
        <translation>此 XML 文件没有 LandXML 的点（CgPoint）、线路、平面要素或地块。其他 XML 格式请在 QGIS 中作为图层打开。</translation>
    </message>
    <message>
        <source>At line {line}, a line has more than {limit} points. Divide it.</source>
        <translation>第 {line} 行处，一条线的点超过 {limit} 个。请将其拆分。</translation>
    </message>
    <message>
        <source>The point in line {line} has no coordinates, and was left out of its line or polygon.</source>
        <translation>第 {line} 行的点没有坐标，未计入其所在的线或面。</translation>
    </message>
    <message>
        <source>Splines, smoothing and clothoids of KOF are not known here. Straight lines were drawn.</source>
        <translation>不支持 KOF 的样条、平滑和回旋线。已按直线绘制。</translation>
    </message>
    <message>
        <source>a line needs two different points.</source>
        <translation>线需要两个不同的点。</translation>
    </message>
    <message>
        <source>No arc of radius {radius:g} joins its two points, so a straight line was drawn. Check it.</source>
        <translation>半径为 {radius:g} 的圆弧无法连接其两点，已按直线绘制。请检查。</translation>
    </message>
    <message>
        <source>An arc needs three points, so a straight line was drawn.</source>
        <translation>圆弧需要三个点，已按直线绘制。</translation>
    </message>
    <message>
        <source>At line {line}, a line or polygon has over {count} XML elements or {size} MB. Divide it.</source>
        <translation>第 {line} 行处，一条线或一个面超过 {count} 个 XML 元素或 {size} MB。请将其拆分。</translation>
    </message>
    <message>
        <source>Several points are called &quot;{name}&quot;, and the first was used. Give each its own name.</source>
        <translation>有多个点名为“{name}”，已采用第一个。请为每个点取不同的点名。</translation>
    </message>
    <message>
        <source>the file has no coordinates for the point &quot;{name}&quot;. Export it with its points.</source>
        <translation>文件中没有点“{name}”的坐标。请连同其点一起导出。</translation>
    </message>
    <message>
        <source>the element {tag} in line {line} is incomplete or cannot be read. Export it again.</source>
        <translation>第 {line} 行的元素 {tag} 不完整或无法读取。请重新导出。</translation>
    </message>
    <message>
        <source>The lines and polygons refer to more than {limit} points by name. Divide the file.</source>
        <translation>线和面按点名引用的点超过 {limit} 个。请拆分文件。</translation>
    </message>
    <message>
        <source>The element {tag} in line {line} is not known here, and was left out.</source>
        <translation>不支持第 {line} 行的元素 {tag}，已将其略去。</translation>
    </message>
    <message>
        <source>The spiral type &quot;{kind}&quot; in line {line} is not known here. A clothoid was drawn between its ends, which may be decimetres off.</source>
        <translation>不支持第 {line} 行的缓和曲线类型“{kind}”。已在其两端点之间绘制回旋线，偏差可能达分米级。</translation>
    </message>
    <message>
        <source>The values of the curve in line {line} disagree by {length} m. It was drawn through its ends: check it.</source>
        <translation>第 {line} 行曲线的各项数值相差 {length} m。已通过其两端点绘制：请检查。</translation>
    </message>
    <message>
        <source>it has only intersection points (AlignPIs). Export it with its lines and curves.</source>
        <translation>它只有交点（AlignPIs）。请连同直线和曲线一起导出。</translation>
    </message>
    <message>
        <source>The profile was not used: {cause}</source>
        <translation>未使用纵断面：{cause}</translation>
    </message>
    <message>
        <source>it is only that of the ground (ProfSurf). Export the design profile too.</source>
        <translation>它只是地面线（ProfSurf）。请同时导出设计纵断面。</translation>
    </message>
    <message>
        <source>The alignment has {count} profiles, and the heights are those of &quot;{name}&quot;. For another, export it with that one alone.</source>
        <translation>该线路有 {count} 个纵断面，高程取自“{name}”。如需其他纵断面，请只带该纵断面导出。</translation>
    </message>
    <message>
        <source>The vertical curve {tag} in line {line} is not known here. Its grades meet without a curve.</source>
        <translation>不支持第 {line} 行的竖曲线 {tag}。其两侧坡段直接相交，不设曲线。</translation>
    </message>
    <message>
        <source>Row {row} has over {columns} columns or {limit} characters. Delete what is not needed.</source>
        <translation>第 {row} 行超过 {columns} 列或 {limit} 个字符。请删除不需要的内容。</translation>
    </message>
    <message>
        <source>A workbook may have at most {limit} MB when it is unpacked. Save the sheet as CSV.</source>
        <translation>工作簿解压后最大为 {limit} MB。请将工作表另存为 CSV。</translation>
    </message>
    <message>
        <source>A workbook may have about {limit} million cells. Save the sheet as CSV.</source>
        <translation>工作簿最多约有 {limit} 百万个单元格。请将工作表另存为 CSV。</translation>
    </message>
    <message>
        <source>A workbook may have at most {limit} sheets. Save the sheet as CSV.</source>
        <translation>工作簿最多有 {limit} 个工作表。请将工作表另存为 CSV。</translation>
    </message>
    <message>
        <source>No common point has a height on both sides. Check the fields of the heights.</source>
        <translation>没有两侧都有高程的公共点。请检查高程字段。</translation>
    </message>
    <message>
        <source>Unknown model {name}. Choose from: {names}.</source>
        <translation>未知的模型 {name}。请从以下选择：{names}。</translation>
    </message>
    <message>
        <source>The axes of {crs} point west and south. The parameters and the residuals count east and north, so there the coordinates have the opposite signs.</source>
        <translation>{crs} 的坐标轴指向西和南。参数和残差按东和北计，因此其中坐标的符号相反。</translation>
    </message>
    <message>
        <source>The coordinates are not what they were taken for: see the warnings.</source>
        <translation>坐标与所假定的不符：见警告。</translation>
    </message>
    <message>
        <source>The alignment is {found} m long, but the file says {stated} m. Check that it is whole.</source>
        <translation>线路长 {found} m，但文件声明为 {stated} m。请检查线路是否完整。</translation>
    </message>
    <message>
        <source>No heights: the stations of the profile do not ascend. Export it again.</source>
        <translation>没有高程：纵断面的里程不是递增的。请重新导出。</translation>
    </message>
    <message>
        <source>The profile covers stations {first:.3f} to {last:.3f}, and the alignment {start:.3f} to {end:.3f}. The rest has no heights: extend the profile.</source>
        <translation>纵断面的里程为 {first:.3f} 至 {last:.3f}，而线路为 {start:.3f} 至 {end:.3f}。其余部分没有高程：请延长纵断面。</translation>
    </message>
    <message>
        <source>a polygon needs three points.</source>
        <translation>面需要三个点。</translation>
    </message>
    <message>
        <source>There is a gap of {length} m after {place}. Close it in the program that made the file.</source>
        <translation>在{place} 之后有 {length} m 的缺口。请在生成该文件的程序中将其闭合。</translation>
    </message>
    <message>
        <source>The vertical curve at station {station:.3f} does not fit its grades. Check the heights there.</source>
        <translation>里程 {station:.3f} 处的竖曲线与其坡段不符。请检查该处的高程。</translation>
    </message>
    <message>
        <source>it needs more than {limit} vertices. Divide it.</source>
        <translation>它需要超过 {limit} 个顶点。请将其拆分。</translation>
    </message>
    <message>
        <source>No geometry: {cause}</source>
        <translation>没有几何：{cause}</translation>
    </message>
    <message>
        <source>north {north:.3f}, east {east:.3f}</source>
        <translation>北坐标 {north:.3f}、东坐标 {east:.3f}</translation>
    </message>
    <message>
        <source>it has more than {limit} station equations. Divide it.</source>
        <translation>它有超过 {limit} 处断链。请将其拆分。</translation>
    </message>
    <message>
        <source>It is not clear how the profile counts its stations after a station equation. Check the heights there.</source>
        <translation>无法确定纵断面在断链之后如何计算里程。请检查该处的高程。</translation>
    </message>
    <message>
        <source>The file also holds pipes and manholes, which are not imported.</source>
        <translation>文件中还有管线和检查井，它们不会被导入。</translation>
    </message>
    <message>
        <source>This LandXML file holds only pipes and manholes, which are not imported. Export their points as CgPoint, or as a table.</source>
        <translation>此 LandXML 文件只有管线和检查井，它们不会被导入。请将其中的点导出为 CgPoint 或表格。</translation>
    </message>
    <message>
        <source>This is a GNSS receiver&apos;s log (NMEA), and no list of points. Have your GNSS program export the points as CSV.</source>
        <translation>这是 GNSS 接收机的日志（NMEA），不是点表。请用 GNSS 软件将点导出为 CSV。</translation>
    </message>
    <message>
        <source>The points are in one table or file with both pairs of coordinates, or in two layers with the same names. Take five or more, around the whole job. To transform heights too, choose a height model.</source>
        <translation>公共点可以在一个含两套坐标的表格或文件中，也可以在点名相同的两个图层中。请选取五个以上、环绕整个测区的点。若还要转换高程，请选择高程模型。</translation>
    </message>
    <message>
        <source>Example model: compare with QGIS</source>
        <translation>示例模型：与 QGIS 比较</translation>
    </message>
    <message>
        <source>No transformation from {source} to {target} exists there, so the positions were taken as they are (a ballpark operation). They may be about 100 m off with an older datum, and a metre or so between modern ones. Make a transformation file with &quot;Fit transformation&quot; from common points, or with &quot;Seven parameters&quot;, and give it as &quot;Transformation file&quot; (TRANSFORMATION).</source>
        <translation>该处没有从 {source} 到 {target} 的转换，因此位置按原值使用（粗略转换）。涉及旧基准时可能偏差约 100 米，现代基准之间约 1 米。请用“求转换参数”由公共点生成转换文件，或用“七参数”生成，再在“转换文件”（TRANSFORMATION）中给出。</translation>
    </message>
    <message>
        <source>Well outside the common points of the transformation, so the result is wrong. It would fit with another zone prefix, or with none: write the eastings as the common points have them.</source>
        <translation>远在该转换的公共点范围之外，因此结果有误。换一个带号或去掉带号即可吻合：请按公共点的形式书写东坐标。</translation>
    </message>
    <message>
        <source>No height, so 0 was taken, which is {error} off at the height of the common points. Use data with heights, or fit again without the source&apos;s heights.</source>
        <translation>没有高程，已按 0 计算，在公共点的高程处会偏差 {error}。请使用带高程的数据，或不用源高程重新拟合。</translation>
    </message>
    <message>
        <source>The seven parameters change heights by {change:+.2f} m, which is right only for ellipsoidal heights. Levelled heights should be kept: make the transformation again, with &quot;Heights&quot; (HEIGHTS) set to &quot;Kept&quot;.</source>
        <translation>七参数使高程改变 {change:+.2f} m，这只适用于大地高。水准高程应保持不变：请重新生成转换，并将“高程”（HEIGHTS）设为“保持不变”。</translation>
    </message>
    <message>
        <source>One of the CRSs has ellipsoidal heights, which differ from datum to datum, but they are kept unchanged. Transform them; or, for levelled heights, fit a &quot;Height model&quot; (HEIGHT_MODEL) to points that have both.</source>
        <translation>其中一个坐标系使用大地高，大地高随基准而不同，但高程被保持不变。请让高程参与转换；若需要水准高程，请用两种高程都有的点求出“高程拟合模型”（HEIGHT_MODEL）。</translation>
    </message>
    <message>
        <source>Heights that count from {one} were taken as if they counted from {other}. To convert them, fit a &quot;Height model&quot; (HEIGHT_MODEL) to points that have both heights.</source>
        <translation>从 {one} 起算的高程被当作从 {other} 起算。要换算它们，请用两种高程都有的点求出“高程拟合模型”（HEIGHT_MODEL）。</translation>
    </message>
    <message>
        <source>China Geodetic Coordinate System 2000</source>
        <translation>2000国家大地坐标系</translation>
    </message>
    <message>
        <source>CGCS2000</source>
        <translation>2000国家大地坐标系</translation>
    </message>
    <message>
        <source>Xian 1980</source>
        <translation>1980西安坐标系</translation>
    </message>
    <message>
        <source>Beijing 1954</source>
        <translation>1954北京坐标系</translation>
    </message>
    <message>
        <source>New Beijing</source>
        <translation>新1954北京坐标系</translation>
    </message>
    <message>
        <source>3-degree Gauss-Kruger zone {number}</source>
        <translation>高斯-克吕格 3° 带第 {number} 带</translation>
    </message>
    <message>
        <source>3-degree Gauss-Kruger CM {number}E</source>
        <translation>高斯-克吕格 3° 带，中央子午线 {number}°E</translation>
    </message>
    <message>
        <source>Gauss-Kruger zone {number}</source>
        <translation>高斯-克吕格 6° 带第 {number} 带</translation>
    </message>
    <message>
        <source>Gauss-Kruger CM {number}E</source>
        <translation>高斯-克吕格 6° 带，中央子午线 {number}°E</translation>
    </message>
    <message>
        <source>The CRS needs the grid file {name}, which this computer lacks. Run &quot;Transformation as a CRS&quot; on the transformation file, or copy the grid file into {folder}. Then open the project again.</source>
        <translation>该坐标系需要格网文件 {name}，但本机没有。请对转换文件运行“将转换用作坐标系”，或将格网文件复制到 {folder}，然后重新打开工程。</translation>
    </message>
    <message>
        <source>The CRS {crs} is itself a transformation. Its coordinates are the old ones, but its datum is the new one, so this run may give old coordinates. For new ones, first use &quot;Reproject layer&quot;.</source>
        <translation>坐标系 {crs} 本身就是一个转换：坐标是旧的，基准却是新的，因此本次运行可能得到旧坐标。如需新坐标，请先使用“重投影图层”。</translation>
    </message>
    <message>
        <source>The tool stopped with a fault of its own. See the log, and report it.</source>
        <translation>工具因自身故障而停止。请查看日志并报告此问题。</translation>
    </message>
    <message>
        <source>For the report&apos;s title block.</source>
        <translation>用于报告的标题栏。</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>项目名称</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>编制人</translation>
    </message>
    <message>
        <source>By its name, in Settings &gt; Custom Projections. A CRS that is there already is never changed.</source>
        <translation>按其名称保存在“设置 &gt; 自定义投影”中。已有的坐标系不会被改动。</translation>
    </message>
    <message>
        <source>Save among my CRSs</source>
        <translation>保存到我的坐标系</translation>
    </message>
    <message>
        <source>Geoid grid</source>
        <translation>大地水准面格网</translation>
    </message>
    <message>
        <source>In place of one geoid height: a grid, whose value at each point is added to the height above sea level.</source>
        <translation>代替单一的高程异常：一个格网，其在各点的值加到海拔高上。</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>输入数据</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>计算程序</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>检查者</translation>
    </message>
    <message>
        <source>{parameter} cannot be read as a grid. Choose a file such as a GeoTIFF, GTX, ISG or BYN.</source>
        <translation>{parameter} 无法作为格网读取。请选择 GeoTIFF、GTX、ISG 或 BYN 等文件。</translation>
    </message>
    <message>
        <source>{parameter} has no CRS, and is not in degrees. Set its CRS in Layer Properties &gt; Source.</source>
        <translation>{parameter} 没有坐标系，也不是经纬度。请在“图层属性 &gt; 源”中设置其坐标系。</translation>
    </message>
    <message>
        <source>{parameter} has no CRS, so it was taken to be in degrees on WGS 84.</source>
        <translation>{parameter} 没有坐标系，已按 WGS 84 经纬度处理。</translation>
    </message>
    <message>
        <source>{parameter} has the unit &quot;{unit}&quot;, which is not known. It was taken as metres: check that.</source>
        <translation>{parameter} 的单位“{unit}”无法识别，已按米处理：请核实。</translation>
    </message>
    <message>
        <source>{parameter} has the unit &quot;{unit}&quot;. Its values were multiplied by {factor:.10g} for metres.</source>
        <translation>{parameter} 的单位是“{unit}”。其值已乘以 {factor:.10g} 化为米。</translation>
    </message>
    <message>
        <source>{parameter} has no data in the area of the points. Check their CRS, or choose another grid.</source>
        <translation>{parameter} 在点所在的范围内没有数据。请检查点的坐标系，或另选格网。</translation>
    </message>
    <message>
        <source>{parameter}: the area needs {count} of its nodes, and {limit} is the most. Use a smaller area, or a coarser grid.</source>
        <translation>{parameter}：该范围需要 {count} 个格网点，而上限为 {limit}。请缩小范围，或改用较粗的格网。</translation>
    </message>
    <message>
        <source>The positions are on {datum}, but the geoid grid &quot;{name}&quot; is on {own}. Its ellipsoidal heights are those of {own}; heights above the other ellipsoid can differ from them by tens of metres. Check at a benchmark.</source>
        <translation>点位基于 {datum}，但大地水准面格网“{name}”基于 {own}。它对应的是 {own} 的大地高；另一椭球上的大地高可能与之相差数十米。请在水准点上检核。</translation>
    </message>
    <message>
        <source>{parameter} holds the differences between two systems of levelled heights. Choose a geoid grid, which leads from the ellipsoid to one of them.</source>
        <translation>{parameter} 存放的是两个水准高程系统之间的差值。请选择从椭球面到其中一个系统的大地水准面格网。</translation>
    </message>
    <message>
        <source>{parameter} is a grid of datum shifts or of velocities, not a geoid. Choose a geoid grid.</source>
        <translation>{parameter} 是基准转换格网或速度场格网，不是大地水准面。请选择大地水准面格网。</translation>
    </message>
    <message>
        <source>{parameter} leads to a chart datum for depths at sea, not to the levelled heights on land.</source>
        <translation>{parameter} 对应的是海图深度基准面，不是陆地上的水准高程。</translation>
    </message>
    <message>
        <source>{parameter} has values such as {value:.0f} m, but the geoid lies within 110 m of the ellipsoid. If it is a DEM, choose a geoid grid instead. If it is in feet or millimetres, convert it to metres with the Raster Calculator.</source>
        <translation>{parameter} 中有 {value:.0f} m 这样的值，而大地水准面与椭球面相距不超过 110 m。若它是 DEM，请改选大地水准面格网。若其单位是英尺或毫米，请用栅格计算器化为米。</translation>
    </message>
    <message>
        <source>{parameter} is too rough for a geoid: it looks like a DEM, which has the heights of the ground. Choose a geoid grid.</source>
        <translation>{parameter} 起伏过大，不像大地水准面，而像存放地面高程的 DEM。请选择大地水准面格网。</translation>
    </message>
    <message>
        <source>{parameter} has cells of {size:.2g} m, far finer than a geoid&apos;s. Check that it is not a DEM.</source>
        <translation>{parameter} 的像元为 {size:.2g} m，远小于大地水准面格网的间距。请确认它不是 DEM。</translation>
    </message>
    <message>
        <source>{grid} and {number} would both be added to the heights. Give only one of them.</source>
        <translation>{grid} 和 {number} 都会加到高程上。请只给出其中一个。</translation>
    </message>
    <message>
        <source>Heights: {source}, plus the geoid heights of the grid &quot;{name}&quot;.</source>
        <translation>高程：{source}，加上格网“{name}”的高程异常。</translation>
    </message>
    <message>
        <source>By the layer&apos;s CRS its heights count from {datum}, but they were taken as ellipsoidal: every 6.4 m of geoid height is 1 ppm. Give {grid} or {number}.</source>
        <translation>按图层的坐标系，其高程从 {datum} 起算，但已被当作大地高：高程异常每 6.4 米相当于 1 ppm。请给出 {grid} 或 {number}。</translation>
    </message>
    <message>
        <source>Part of the layer is outside {parameter}, or beside a cell without data. The heights there count as missing. Choose a grid that covers the layer.</source>
        <translation>图层有一部分在 {parameter} 之外，或紧邻无数据的像元。这些位置的高程按缺失处理。请选择覆盖整个图层的格网。</translation>
    </message>
    <message>
        <source>{count} feature(s) were filled in.</source>
        <translation>已填写 {count} 个要素。</translation>
    </message>
    <message>
        <source>Outside the geoid grid &quot;{name}&quot;, or beside a cell without data, so no height. Check the layer&apos;s CRS, or choose a grid that covers the place.</source>
        <translation>位于大地水准面格网“{name}”之外，或紧邻无数据的像元，因此没有高程。请检查图层的坐标系，或选择覆盖该处的格网。</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS says that its heights are levelled already, from {datum}. If so, the geoid is now subtracted twice. Check {parameter}.</source>
        <translation>图层的坐标系表明其高程已是水准高程，起算面为 {datum}。若确实如此，高程异常就被减了两次。请检查 {parameter}。</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS says that its heights are ellipsoidal already. If so, the geoid is added twice.</source>
        <translation>图层的坐标系表明其高程已是大地高。若确实如此，高程异常就被加了两次。</translation>
    </message>
    <message>
        <source>The layer&apos;s heights count from {own}, but the geoid grid is made for {other}. Check the grid.</source>
        <translation>图层的高程从 {own} 起算，但大地水准面格网适用于 {other}。请检查格网。</translation>
    </message>
    <message>
        <source>Too far from the layer&apos;s zone for a geometry. Set &quot;Geometries&quot; (PLACE) to degrees.</source>
        <translation>离图层的投影带太远，无法生成几何。请把“几何”（PLACE）设为经纬度。</translation>
    </message>
    <message>
        <source>These heights differ from the field height by about as much as this run changes them, so they seem to be converted already. Now they are converted twice: start from the layer as it was imported.</source>
        <translation>这些高程与 height 字段之差，和本次运行的改正量大致相同，看来已经转换过。现在它们被转换了两次：请从刚导入时的图层重新开始。</translation>
    </message>
    <message>
        <source>Several sheets hold points. Set &quot;Sheet&quot; (SHEET) to one of: {sheets}.</source>
        <translation>多个工作表都含有点。请把“工作表”（SHEET）设为下列之一：{sheets}。</translation>
    </message>
    <message>
        <source>The workbook has no sheet {sheet}. Set &quot;Sheet&quot; (SHEET) to one of: {sheets}.</source>
        <translation>工作簿中没有工作表 {sheet}。请把“工作表”（SHEET）设为下列之一：{sheets}。</translation>
    </message>
    <message>
        <source>{count} feature(s) were written.</source>
        <translation>已写入 {count} 个要素。</translation>
    </message>
    <message>
        <source>{parameter} would overwrite the input {input}, or its side file {file}. Choose another name.</source>
        <translation>{parameter} 会覆盖输入 {input} 或其附属文件 {file}。请另选名称。</translation>
    </message>
    <message>
        <source>{parameter} needs the side file {file}, which {other} would read too. Choose another name.</source>
        <translation>{parameter} 需要附属文件 {file}，而 {other} 也会读取该文件。请另选名称。</translation>
    </message>
    <message>
        <source>{parameter}: {file} holds other layers, which would be lost. Choose a new file.</source>
        <translation>{parameter}：{file} 中还有其他图层，它们会丢失。请选择一个新文件。</translation>
    </message>
    <message>
        <source>This CRS is already among your own, as &quot;{name}&quot;.</source>
        <translation>您的自定义坐标系中已有此坐标系，名为“{name}”。</translation>
    </message>
    <message>
        <source>QGIS could not save the CRS. Paste its WKT into Settings &gt; Custom Projections.</source>
        <translation>QGIS 无法保存该坐标系。请将其 WKT 粘贴到“设置 &gt; 自定义投影”中。</translation>
    </message>
    <message>
        <source>You already have another CRS called &quot;{name}&quot;. It was kept, and the new one is &quot;{new}&quot;.</source>
        <translation>您已有另一个名为“{name}”的坐标系。它已保留，新坐标系名为“{new}”。</translation>
    </message>
    <message>
        <source>The CRS was saved as &quot;{name}&quot;. Every CRS chooser lists it under &quot;User-defined&quot;.</source>
        <translation>坐标系已保存为“{name}”。各坐标系选择器都将它列在“用户自定义坐标系统”下。</translation>
    </message>
    <message>
        <source>Gauss-Krüger, own central meridian, guessed as {meridian} ± {minutes}′</source>
        <translation>高斯-克吕格，任意中央子午线，估计为 {meridian} ± {minutes}′</translation>
    </message>
    <message>
        <source>Gauss-Krüger, own central meridian {meridian}</source>
        <translation>高斯-克吕格，任意中央子午线 {meridian}</translation>
    </message>
    <message>
        <source>Which CRS is this?</source>
        <translation>这是什么坐标系？</translation>
    </message>
    <message>
        <source>Finds the CRS of a layer that has none, or a wrong one, from a rough place or a reference layer.</source>
        <translation>根据大致位置或参考图层，为没有坐标系或坐标系有误的图层查找坐标系。</translation>
    </message>
    <message>
        <source>It tries EPSG&apos;s CRSs for that place, other Gauss-Krüger zones, degrees and an own central meridian; also with exchanged axes, another zone prefix, millimetres and feet.</source>
        <translation>依次尝试 EPSG 中适用于该地的坐标系、其他高斯-克吕格投影带、经纬度和任意中央子午线，并考虑坐标轴颠倒、带号不同以及毫米和英尺单位。</translation>
    </message>
    <message>
        <source>A rough place shows the zone, but never the datum. A reference layer can show both. All answers that fit are listed, and the log says how far apart they are and what would settle it.</source>
        <translation>大致位置能确定投影带，但不能确定基准；参考图层两者都能确定。所有相符的答案都会列出，日志说明它们相差多远，以及如何进一步确定。</translation>
    </message>
    <message>
        <source>Rough place</source>
        <translation>大致位置</translation>
    </message>
    <message>
        <source>Pick it on the map, or type longitude,latitude like 114.3,30.6 [EPSG:4326].</source>
        <translation>在地图上点选，或输入“经度,纬度”，如 114.3,30.6 [EPSG:4326]。</translation>
    </message>
    <message>
        <source>Instead of a rough place: some of the same things, with a true CRS. It may hold more or fewer of them, in less detail, or as another type of geometry.</source>
        <translation>可代替大致位置：含有部分相同地物且坐标系正确的图层。其地物可多可少，可以较为概略，几何类型也可以不同。</translation>
    </message>
    <message>
        <source>Row to repair by</source>
        <translation>用于修复的行</translation>
    </message>
    <message>
        <source>The layer whose CRS is missing or in doubt.</source>
        <translation>坐标系缺失或存疑的图层。</translation>
    </message>
    <message>
        <source>Within (m)</source>
        <translation>范围（米）</translation>
    </message>
    <message>
        <source>How far the layer may be from the rough place.</source>
        <translation>图层与大致位置之间可能的最大距离。</translation>
    </message>
    <message>
        <source>Reference layer</source>
        <translation>参考图层</translation>
    </message>
    <message>
        <source>The rank of the answer that the repaired layer gets.</source>
        <translation>修复图层时所用答案的序号。</translation>
    </message>
    <message>
        <source>Possible CRSs</source>
        <translation>可能的坐标系</translation>
    </message>
    <message>
        <source>A row for each answer, the likeliest first.</source>
        <translation>每个答案一行，可能性最大的在前。</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>已修复</translation>
    </message>
    <message>
        <source>The input&apos;s features, with the repair and the CRS of the chosen row.</source>
        <translation>输入的要素，已按所选行修复并指定坐标系。</translation>
    </message>
    <message>
        <source>The evidence settles the CRS</source>
        <translation>证据足以确定坐标系</translation>
    </message>
    <message>
        <source>Say where the layer is: give {place} or {reference}.</source>
        <translation>请说明图层在何处：给出 {place} 或 {reference}。</translation>
    </message>
    <message>
        <source>{reference} has no CRS that places it on the Earth. Set its true CRS, or give {place}.</source>
        <translation>{reference} 没有能在地球上定位的坐标系。请设置其真实坐标系，或给出 {place}。</translation>
    </message>
    <message>
        <source>{place} is not used, since {reference} is given.</source>
        <translation>已给出 {reference}，因此未使用 {place}。</translation>
    </message>
    <message>
        <source>{parameter} must be a whole number from 1.</source>
        <translation>{parameter} 必须是从 1 起的整数。</translation>
    </message>
    <message>
        <source>{parameter} is no place on the Earth. Pick it on a map that has a CRS, or type longitude,latitude like 114.3,30.6 [EPSG:4326].</source>
        <translation>{parameter} 不是地球上的位置。请在有坐标系的地图上点选，或输入“经度,纬度”，如 114.3,30.6 [EPSG:4326]。</translation>
    </message>
    <message>
        <source>{parameter} must be 1000 km at most.</source>
        <translation>{parameter} 不得超过 1000 千米。</translation>
    </message>
    <message>
        <source>{parameter} has no geometries. Choose a layer with points, lines or polygons.</source>
        <translation>{parameter} 没有几何。请选择含点、线或面的图层。</translation>
    </message>
    <message>
        <source>The coordinates of {parameter} are impossible in its CRS. Choose a layer whose CRS is true.</source>
        <translation>{parameter} 的坐标在其坐标系中不可能存在。请选择坐标系正确的图层。</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>修复</translation>
    </message>
    <message>
        <source>Miss (m)</source>
        <translation>偏差（米）</translation>
    </message>
    <message>
        <source>Fits</source>
        <translation>是否相符</translation>
    </message>
    <message>
        <source>From row 1 (m)</source>
        <translation>与第 1 行相距（米）</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>CRS as WKT</source>
        <translation>坐标系的 WKT</translation>
    </message>
    <message>
        <source>This format&apos;s fields are too short for a CRS, so crs_wkt is empty. Write a GeoPackage.</source>
        <translation>此格式的字段太短，容纳不下坐标系，因此 crs_wkt 为空。请写为 GeoPackage。</translation>
    </message>
    <message>
        <source>{parameter} was not written, since nothing fits.</source>
        <translation>没有相符的答案，因此未写出 {parameter}。</translation>
    </message>
    <message>
        <source>{parameter}: there are only {count} answer(s). Give the rank of one of them.</source>
        <translation>{parameter}：只有 {count} 个答案。请给出其中之一的序号。</translation>
    </message>
    <message>
        <source>{parameter} follows row {rank}, which does not fit: {answer}. It misses by {miss}.</source>
        <translation>{parameter} 按第 {rank} 行生成，但该行并不相符：{answer}。其偏差为 {miss}。</translation>
    </message>
    <message>
        <source>{parameter} follows row {rank}, which is not certain: {answer}. Check it at a known point.</source>
        <translation>{parameter} 按第 {rank} 行生成，但该行尚不确定：{answer}。请用已知点检核。</translation>
    </message>
    <message>
        <source>Z was taken to be in the same unit as x and y, and was multiplied by {factor:.10g}. Check a height.</source>
        <translation>已假定 Z 与 x、y 单位相同，并将其乘以 {factor:.10g}。请检核一个高程。</translation>
    </message>
    <message>
        <source>Gauss-Krüger, central meridian {meridian:g}°</source>
        <translation>高斯-克吕格，中央子午线 {meridian:g}°</translation>
    </message>
    <message>
        <source>{name}, prefix {prefix}</source>
        <translation>{name}，带号 {prefix}</translation>
    </message>
    <message>
        <source>No shift to this datum is known, so the layer may be about 100 m from where QGIS draws it.</source>
        <translation>没有到此基准的已知转换，因此图层的真实位置可能与 QGIS 绘出的位置相差约 100 米。</translation>
    </message>
    <message>
        <source>No shift to the reference&apos;s datum is known. Both are modern, so they are a metre or so apart.</source>
        <translation>没有到参考图层基准的已知转换。两者都是现代基准，相差约 1 米。</translation>
    </message>
    <message>
        <source>No shift to the reference&apos;s datum is known. A miss of about 100 m is usual; a small one proves nothing.</source>
        <translation>没有到参考图层基准的已知转换。约 100 米的偏差属正常；偏差小也不能证明什么。</translation>
    </message>
    <message>
        <source>The layer&apos;s shapes were found in the reference. They agree to {noise}.</source>
        <translation>已在参考图层中找到该图层的图形，两者吻合到 {noise}。</translation>
    </message>
    <message>
        <source>Decided: {answer}.</source>
        <translation>已确定：{answer}。</translation>
    </message>
    <message>
        <source>The layer&apos;s stated CRS, {crs}, fits.</source>
        <translation>图层声明的坐标系 {crs} 相符。</translation>
    </message>
    <message>
        <source>The layer&apos;s stated CRS, {crs}, does not fit.</source>
        <translation>图层声明的坐标系 {crs} 不相符。</translation>
    </message>
    <message>
        <source>Nothing fits: use common points, with &quot;Fit transformation&quot;. The layer seems to be in a site system or a local grid.</source>
        <translation>没有相符的答案：请用公共点和“求转换参数”。该图层似乎采用施工坐标系或独立坐标系。</translation>
    </message>
    <message>
        <source>The nearest is {answer}, which misses by {miss}. It can be right only if the reference is that far off.</source>
        <translation>最接近的是 {answer}，偏差 {miss}。只有参考图层本身偏差这么大时，它才可能正确。</translation>
    </message>
    <message>
        <source>But first check the CRS of the reference.</source>
        <translation>但请先检查参考图层的坐标系。</translation>
    </message>
    <message>
        <source>But first check {place} and {radius}.</source>
        <translation>但请先检查 {place} 和 {radius}。</translation>
    </message>
    <message>
        <source>Not decided, though only one answer fits: {answer}.</source>
        <translation>尚未确定，虽然只有一个答案相符：{answer}。</translation>
    </message>
    <message>
        <source>Not decided: rows 1 to {count} all fit, and put the layer up to {spread} apart. Row 1 is {answer}.</source>
        <translation>尚未确定：第 1 至 {count} 行都相符，它们给出的图层位置最多相差 {spread}。第 1 行是 {answer}。</translation>
    </message>
    <message>
        <source>The distances between the answers leave out the datum shifts that are not known, of about 100 m.</source>
        <translation>各答案之间的距离不含未知的基准差异，该差异约为 100 米。</translation>
    </message>
    <message>
        <source>The shapes match in more than one place, as a straight line or a regular grid does. A reference with more corners, or with irregular ones, would settle that.</source>
        <translation>图形在不止一处吻合，直线或规则格网就会如此。用拐点更多或更不规则的参考图层即可确定。</translation>
    </message>
    <message>
        <source>No shift is known between the reference&apos;s datum and {datums}. So a miss of about 100 m is usual, and a miss of 0 shows only that one layer was made from the other without a shift. A reference on that datum would settle it; or use common points, with &quot;Fit transformation&quot;.</source>
        <translation>参考图层的基准与 {datums} 之间没有已知转换。因此约 100 米的偏差属正常，而偏差为 0 只说明一个图层是由另一个未经基准转换得到的。用该基准下的参考图层即可确定；也可用公共点和“求转换参数”。</translation>
    </message>
    <message>
        <source>Some answers fit only if the whole reference is a few metres off. A surveyed one would settle that.</source>
        <translation>有些答案只有在参考图层整体偏差数米时才相符。用实测的参考图层即可确定。</translation>
    </message>
    <message>
        <source>The reference, or the known datum shifts, are not exact enough to tell these apart. A surveyed reference on one of these datums would settle it, or the papers that came with the layer.</source>
        <translation>参考图层或已知的基准转换不够精确，无法区分这些答案。用其中某一基准下的实测参考图层，或查阅图层附带的资料，即可确定。</translation>
    </message>
    <message>
        <source>The match is too loose to be proof. A surveyed reference on that datum would settle it.</source>
        <translation>吻合程度不足以作为证明。用该基准下的实测参考图层即可确定。</translation>
    </message>
    <message>
        <source>The layer&apos;s shapes were not found in the reference, so that served only as a rough place. Give a reference with more of the same things. If it has them already, nothing fits: use common points, with &quot;Fit transformation&quot;.</source>
        <translation>未在参考图层中找到该图层的图形，因此参考图层只被当作大致位置。请给出含更多相同地物的参考图层。如果它已含有这些地物，则没有相符的答案：请用公共点和“求转换参数”。</translation>
    </message>
    <message>
        <source>A rough place cannot tell datums apart, and a site system may fit it by chance. To settle it, give {reference}: some of the same things, with a true CRS.</source>
        <translation>大致位置无法区分基准，施工坐标系也可能碰巧相符。要确定，请给出 {reference}：含有部分相同地物且坐标系正确的图层。</translation>
    </message>
    <message>
        <source>An own central meridian fits almost any easting, and is only as good as the place: it may be kilometres off.</source>
        <translation>任意中央子午线几乎能与任何东坐标相符，其准确程度只取决于所给位置：可能偏差数千米。</translation>
    </message>
    <message>
        <source>These points were imported from another grid, as their fields north and east show, but are written in Gauss-Krüger 6°. Choose their grid in {parameter}, or import them with &quot;Geometries&quot; (PLACE) in the grid&apos;s CRS.</source>
        <translation>从字段 north 和 east 可知，这些点导入自另一坐标系统，但现按高斯-克吕格 6° 带写出。请在{parameter}中选择其坐标系统，或在导入时将“几何”（PLACE）设为使用该坐标系。</translation>
    </message>
    <message>
        <source>&quot;Coordinates&quot; (COORDINATES) to a site system, if these are lengths</source>
        <translation>若这些是长度，“坐标类型”（COORDINATES）设为施工坐标系</translation>
    </message>
    <message>
        <source>&quot;Datum&quot; (DATUM) to the file&apos;s datum</source>
        <translation>“大地基准”（DATUM）设为文件的基准</translation>
    </message>
    <message>
        <source>&quot;Grid&quot; (GRID) to &quot;A projected CRS&quot;, and &quot;Projected CRS&quot; (GRID_CRS) to its CRS</source>
        <translation>“坐标系统”（GRID）设为“指定的投影坐标系”，“投影坐标系”（GRID_CRS）设为文件的坐标系</translation>
    </message>
    <message>
        <source>and &quot;Datum&quot; (DATUM) to its datum</source>
        <translation>并将“大地基准”（DATUM）设为其基准</translation>
    </message>
    <message>
        <source>&quot;Grid&quot; (GRID) and &quot;Zone&quot; (ZONE) to the file&apos;s zone system and zone, such as UTM</source>
        <translation>“坐标系统”（GRID）和“带号”（ZONE）设为文件的分带方式（如 UTM）和带号</translation>
    </message>
    <message>
        <source>&quot;Coordinates&quot; (COORDINATES) to a site system, if the file has no CRS</source>
        <translation>若文件没有坐标系，“坐标类型”（COORDINATES）设为施工坐标系</translation>
    </message>
    <message>
        <source>&quot;Grid&quot; (GRID) to Gauss-Krüger 6° or 3°, as the eastings&apos; zone prefix counts</source>
        <translation>“坐标系统”（GRID）按东坐标的带号设为高斯-克吕格 6° 带或 3° 带</translation>
    </message>
    <message>
        <source>&quot;Columns&quot; (COLUMNS) to {columns}</source>
        <translation>“列顺序”（COLUMNS）设为 {columns}</translation>
    </message>
    <message>
        <source>Outside the area in which {datum} is used. Check &quot;Datum&quot; (DATUM), and the order of latitude and longitude.</source>
        <translation>位于 {datum} 的适用范围之外。请检查“大地基准”（DATUM）以及经纬度的顺序。</translation>
    </message>
    <message>
        <source>The coordinates look like a site system. Set &quot;Coordinates&quot; (COORDINATES) to a site system to read them as they are; &quot;Fit transformation&quot; then ties them to a grid.</source>
        <translation>这些坐标像是施工坐标系。请将“坐标类型”（COORDINATES）设为施工坐标系，按原样读入；随后可用“求转换参数”将其与格网联系起来。</translation>
    </message>
    <message>
        <source>The codes look like zone numbers, but all rows were read in zone {zone:g}. If they are zones, leave &quot;Zone&quot; (ZONE) empty, and set &quot;Columns&quot; (COLUMNS) to {columns}.</source>
        <translation>这些编码像是带号，但所有行都按 {zone:g} 带读取。若确是带号，请将“带号”（ZONE）留空，并将“列顺序”（COLUMNS）设为 {columns}。</translation>
    </message>
    <message>
        <source>The first digit of the eastings was read as a Gauss-Krüger zone, which is unusual on {datum}. If the file has a CRS of its own, set &quot;Grid&quot; (GRID) to &quot;A projected CRS&quot;, and give that.</source>
        <translation>东坐标的第一位数字被当作高斯-克吕格带号，这在 {datum} 上并不常见。若文件有自己的坐标系，请将“坐标系统”（GRID）设为“指定的投影坐标系”并指定它。</translation>
    </message>
    <message>
        <source>The file was read in Gauss-Krüger zone {zone:g}, which is not in use on {datum}. UTM zone {zone:g} is, on the other side of the Earth. If the coordinates are UTM, set &quot;Grid&quot; (GRID) to that.</source>
        <translation>文件按高斯-克吕格 {zone:g} 带读取，但 {datum} 上不使用该带。UTM {zone:g} 带则在使用，且位于地球的另一侧。若坐标是 UTM 坐标，请将“坐标系统”（GRID）设为 UTM。</translation>
    </message>
    <message>
        <source>Workbook</source>
        <translation>工作簿</translation>
    </message>
    <message>
        <source>Boundary points of {parcel}</source>
        <translation>界址点成果表：{parcel}</translation>
    </message>
    <message>
        <source>Perimeter</source>
        <translation>周长</translation>
    </message>
    <message>
        <source>Choose the same as in &quot;Boundary points and table&quot;, so that the two agree.</source>
        <translation>请与“界址点及成果表”中的选择相同，使两者一致。</translation>
    </message>
    <message>
        <source>The file says WGS 84, which land offices do not take. Set &quot;Datum&quot; (DATUM) to EPSG:4490 for CGCS2000.</source>
        <translation>文件注明的是 WGS 84，自然资源部门不予接受。请把“大地基准”（DATUM）设为 EPSG:4490，即 CGCS2000。</translation>
    </message>
    <message>
        <source>The grid&apos;s definition as WKT, for colleagues and other programs.</source>
        <translation>该坐标系的 WKT 定义，供同事和其他软件使用。</translation>
    </message>
    <message>
        <source>&quot;Local easting of the centre&quot; (ORIGIN_EAST)</source>
        <translation>“中心点的独立东坐标”（ORIGIN_EAST）</translation>
    </message>
    <message>
        <source>&quot;Local northing of the centre&quot; (ORIGIN_NORTH)</source>
        <translation>“中心点的独立北坐标”（ORIGIN_NORTH）</translation>
    </message>
    <message>
        <source>Transformation as a CRS</source>
        <translation>将转换用作坐标系</translation>
    </message>
    <message>
        <source>Makes a CRS for the old coordinates, with which QGIS transforms them on the fly.</source>
        <translation>为旧坐标生成一个坐标系，QGIS 可用它对旧坐标进行动态转换。</translation>
    </message>
    <message>
        <source>Give it to old layers and rasters, and they are drawn in the right place in any project. Their files stay as they are, and so do their heights. If one side is a site system, the CRS is for that side.</source>
        <translation>将它指定给旧的图层和栅格，它们在任何工程中都会显示在正确位置。其文件和高程均保持不变。若一方是施工坐标系，则生成的坐标系用于该方。</translation>
    </message>
    <message>
        <source>Spread residuals need a grid file, which goes into your QGIS profile. A colleague gets the same one by running this tool on the same transformation file.</source>
        <translation>分配残差需要一个格网文件，它会存入您的 QGIS 用户配置。同事对同一转换文件运行本工具，即可得到相同的文件。</translation>
    </message>
    <message>
        <source>Layers to give it to</source>
        <translation>要指定该坐标系的图层</translation>
    </message>
    <message>
        <source>For a transformation that was made from the new coordinates to the old ones.</source>
        <translation>用于从新坐标到旧坐标求得的转换。</translation>
    </message>
    <message>
        <source>Name of the CRS</source>
        <translation>坐标系的名称</translation>
    </message>
    <message>
        <source>Empty: the name of the transformation file.</source>
        <translation>留空：使用转换文件的名称。</translation>
    </message>
    <message>
        <source>Layers in the old coordinates. Their CRS changes in this project only.</source>
        <translation>使用旧坐标的图层。其坐标系只在本工程中改变。</translation>
    </message>
    <message>
        <source>For the target&apos;s coordinates</source>
        <translation>用于目标坐标</translation>
    </message>
    <message>
        <source>The grid file that it needs</source>
        <translation>所需的格网文件</translation>
    </message>
    <message>
        <source>{file} joins {source} and {target}. A CRS needs one side that has a place on the Earth, and another that can be drawn. Use &quot;Apply transformation&quot;.</source>
        <translation>{file} 连接 {source} 和 {target}。生成坐标系要求一方在地球上有确定位置，另一方可以绘制。请使用“应用坐标转换”。</translation>
    </message>
    <message>
        <source>QGIS cannot follow this transformation to 1 mm as a CRS (it is {error} off). Use &quot;Apply transformation&quot;.</source>
        <translation>作为坐标系，QGIS 无法以 1 毫米的精度重现此转换（偏差 {error}）。请使用“应用坐标转换”。</translation>
    </message>
    <message>
        <source>The CRS is for coordinates in {old}, and leads to {new}. QGIS follows the transformation to {error}.</source>
        <translation>该坐标系用于 {old} 中的坐标，并转换到 {new}。QGIS 重现此转换的偏差不超过 {error}。</translation>
    </message>
    <message>
        <source>It holds around the common points. QGIS cannot warn of a layer far from them.</source>
        <translation>它只适用于公共点附近。图层远离公共点时，QGIS 无法给出警告。</translation>
    </message>
    <message>
        <source>A project or a GeoPackage can store this CRS. A shapefile cannot.</source>
        <translation>工程或 GeoPackage 可以保存此坐标系，Shapefile 不能。</translation>
    </message>
    <message>
        <source>This CRS needs the grid file {path}. Keep it. On another computer, run this tool once on the same transformation file, or copy the grid file into the folder proj of the QGIS profile.</source>
        <translation>此坐标系需要格网文件 {path}，请保留。在另一台计算机上，请对同一转换文件运行一次本工具，或将格网文件复制到 QGIS 用户配置的 proj 文件夹中。</translation>
    </message>
    <message>
        <source>The layer {layer} now has this CRS.</source>
        <translation>图层 {layer} 现已使用此坐标系。</translation>
    </message>
    <message>
        <source>{parameter}: {layer} is not in the project, and its file is never changed. Open it first.</source>
        <translation>{parameter}：{layer} 不在工程中，而其文件不会被改动。请先打开它。</translation>
    </message>
    <message>
        <source>{parameter}: {layer} has no geometry. Leave it out.</source>
        <translation>{parameter}：{layer} 没有几何。请不要选它。</translation>
    </message>
    <message>
        <source>{parameter}: {layer} is in {crs}, but the new CRS is for coordinates in {old}. Leave the layer out, or first set its true CRS.</source>
        <translation>{parameter}：{layer} 的坐标系是 {crs}，而新坐标系用于 {old} 中的坐标。请不要选该图层，或先为它设置正确的坐标系。</translation>
    </message>
    <message>
        <source>{layer} had the CRS {crs}. Its coordinates are now taken to be in {old}.</source>
        <translation>{layer} 原来的坐标系是 {crs}。现在其坐标被视为 {old} 中的坐标。</translation>
    </message>
    <message>
        <source>{layer} reaches well outside the common points of the transformation, where its error is unknown and can grow fast. Check the layer&apos;s coordinates, or fit again with points around it.</source>
        <translation>{layer} 远远超出该转换的公共点范围，那里的误差未知，且可能迅速增大。请检查图层的坐标，或用其周围的点重新拟合。</translation>
    </message>
    <message>
        <source>The spread residuals change too fast for a grid that holds 1 mm. Look for a blunder among close common points, or use &quot;Apply transformation&quot;.</source>
        <translation>分配的残差变化太快，格网无法达到 1 毫米的精度。请在相距很近的公共点中查找粗差，或使用“应用坐标转换”。</translation>
    </message>
    <message>
        <source>The geoid grid &quot;{name}&quot; changes the heights by {least:+.3f} to {most:+.3f} m.</source>
        <translation>大地水准面格网“{name}”使高程改变 {least:+.3f} 至 {most:+.3f} m。</translation>
    </message>
    <message>
        <source>The layer has no CRS on the Earth, so its place in the geoid grid is not known. Set its CRS; or, for a site system, first take it to a grid with &quot;Apply transformation&quot;.</source>
        <translation>图层没有与地球关联的坐标系，无法确定它在大地水准面格网中的位置。请设置其坐标系；若是施工坐标系，请先用“应用坐标转换”转到格网坐标系。</translation>
    </message>
    <message>
        <source>The layer is geocentric, so its Z is not a height. First take it to a geographic or projected CRS, with &quot;Seven parameters&quot; and &quot;Apply transformation&quot;.</source>
        <translation>图层是地心坐标，其 Z 不是高程。请先用“七参数”和“应用坐标转换”转到地理坐标系或投影坐标系。</translation>
    </message>
    <message>
        <source>Convert heights with a geoid</source>
        <translation>用大地水准面转换高程</translation>
    </message>
    <message>
        <source>Turns the ellipsoidal heights of GNSS into levelled heights, or back, with a geoid grid.</source>
        <translation>用大地水准面格网把 GNSS 大地高化为水准高程，或反向转换。</translation>
    </message>
    <message>
        <source>The Z of every vertex is converted; positions, curves, M values and attributes stay. A feature that is not wholly inside the grid loses its heights, and gets a warning.</source>
        <translation>转换每个顶点的 Z；平面位置、曲线、M 值和属性不变。未完全位于格网内的要素将失去高程，并给出警告。</translation>
    </message>
    <message>
        <source>With a height field the geometry stays, and the field new_height is added.</source>
        <translation>若选择高程字段，几何不变，另添加字段 new_height。</translation>
    </message>
    <message>
        <source>The plugin has no grid of its own. Get your country&apos;s from its mapping agency, or from cdn.proj.org.</source>
        <translation>插件不自带格网。请向本国测绘部门索取，或从 cdn.proj.org 下载。</translation>
    </message>
    <message>
        <source>Ellipsoidal (GNSS) to levelled</source>
        <translation>大地高（GNSS）转水准高程</translation>
    </message>
    <message>
        <source>Levelled to ellipsoidal (GNSS)</source>
        <translation>水准高程转大地高（GNSS）</translation>
    </message>
    <message>
        <source>Empty: Z is converted. Imported survey points without Z get one, from their field height.</source>
        <translation>留空：转换 Z。导入的测量点若没有 Z，则由其字段 height 得到 Z。</translation>
    </message>
    <message>
        <source>Points, lines or polygons, with a geographic or projected CRS.</source>
        <translation>点、线或面，须有地理坐标系或投影坐标系。</translation>
    </message>
    <message>
        <source>The geoid&apos;s or quasigeoid&apos;s heights above the ellipsoid: a GeoTIFF, GTX, ISG or BYN file.</source>
        <translation>大地水准面或似大地水准面相对椭球面的高度：GeoTIFF、GTX、ISG 或 BYN 文件。</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Levelled height = ellipsoidal height - geoid height.</source>
        <translation>水准高程 = 大地高 - 高程异常。</translation>
    </message>
    <message>
        <source>Converted heights</source>
        <translation>高程转换结果</translation>
    </message>
    <message>
        <source>The features with their new heights.</source>
        <translation>带有新高程的要素。</translation>
    </message>
    <message>
        <source>Levelled height</source>
        <translation>水准高程</translation>
    </message>
    <message>
        <source>Ellipsoidal height</source>
        <translation>大地高</translation>
    </message>
    <message>
        <source>The field {field} was taken to be in this unit: {unit}. The new heights are in: {new_unit}.</source>
        <translation>字段 {field} 的单位按此处理：{unit}。新高程的单位是：{new_unit}。</translation>
    </message>
    <message>
        <source>The field {field} is empty, not a number, or a marker such as -9999, so no result.</source>
        <translation>字段 {field} 为空、不是数字，或是 -9999 之类的标记值，因此没有结果。</translation>
    </message>
    <message>
        <source>The layer has no Z values. Choose the field with its heights in {parameter}.</source>
        <translation>图层没有 Z 值。请在 {parameter} 中选择存放高程的字段。</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS names the old kind of height, so the result has another: {crs}.</source>
        <translation>图层的坐标系指明的是原来的高程类型，因此结果改用另一坐标系：{crs}。</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS does not give the unit of Z, so it was taken to be that of the coordinates: {unit}. If Z is in metres, the result is wrong: first reproject the layer to a CRS in metres.</source>
        <translation>图层的坐标系没有给出 Z 的单位，因此按平面坐标的单位处理：{unit}。若 Z 的单位是米，结果就是错的：请先把图层重投影到以米为单位的坐标系。</translation>
    </message>
    <message>
        <source>Z was a depth, counted downwards. In the result it is a height, counted upwards.</source>
        <translation>Z 原为向下为正的深度。结果中它是向上为正的高程。</translation>
    </message>
    <message>
        <source>The unit of Z changes with the CRS, from {unit} to {new_unit}.</source>
        <translation>Z 的单位随坐标系改变，由 {unit} 变为 {new_unit}。</translation>
    </message>
    <message>
        <source>The new heights are in Z. The field height still has the old heights.</source>
        <translation>新高程在 Z 中。字段 height 中仍是原来的高程。</translation>
    </message>
    <message>
        <source>The feature keeps its shape, but all its Z values are set to {marker}, for no height.</source>
        <translation>要素的形状不变，但其所有 Z 值都设为 {marker}，表示没有高程。</translation>
    </message>
    <message>
        <source>A vertex has no height, or a marker such as -9999. Its Z is set to {marker}, for no height.</source>
        <translation>有顶点没有高程，或是 -9999 之类的标记值。其 Z 设为 {marker}，表示没有高程。</translation>
    </message>
    <message>
        <source>Z is 0, as in a drawing without heights, but it was converted like a true height. If it is none, do not use the result there.</source>
        <translation>Z 为 0，像是没有高程的图形，但已按真实高程转换。若它并非高程，请勿使用该处的结果。</translation>
    </message>
    <message>
        <source>A CRS for spread residuals needs a grid file. &quot;Transformation as a CRS&quot; makes both.</source>
        <translation>含残差分配的坐标系需要格网文件。“将转换用作坐标系”可同时生成两者。</translation>
    </message>
    <message>
        <source>QGIS cannot follow this transformation to 1 mm, so the result &quot;The transformation as a CRS&quot; (CRS_WKT) is empty.</source>
        <translation>QGIS 无法以 1 毫米的精度再现该转换，因此结果“以坐标系表示的转换”（CRS_WKT）为空。</translation>
    </message>
    <message>
        <source>The result &quot;The transformation as a CRS&quot; (CRS_WKT) is for the {side} coordinates. Assign it to such a layer, and QGIS draws it in the right place.</source>
        <translation>“以坐标系表示的转换”（CRS_WKT）是{side}坐标的坐标系。把它指定给这样的图层，QGIS 就能把图层绘制在正确的位置。</translation>
    </message>
    <message>
        <source>The transformation has no geoid there, so no result. It carries the geoid only around its common points: check the coordinates, or fit again with points around them.</source>
        <translation>该转换在此处没有大地水准面数据，因此没有结果。它只带有公共点附近的大地水准面：请检查坐标，或用其周围的点重新拟合。</translation>
    </message>
    <message>
        <source>Transform drawing (DXF)</source>
        <translation>转换图纸（DXF）</translation>
    </message>
    <message>
        <source>Moves a CAD drawing through a transformation file, or from one CRS to another.</source>
        <translation>用转换文件转换 CAD 图纸，或将其从一个坐标系转换到另一个坐标系。</translation>
    </message>
    <message>
        <source>Only the geometry changes. Layers, blocks, text and extended data, such as CASS codes, stay. Arcs stay arcs; text, blocks, hatches and dimensions turn and scale with the map. Heights follow the transformation, but what lies at Z 0 stays there.</source>
        <translation>只改变几何。图层、块、文字和扩展数据（如 CASS 编码）保持不变。圆弧仍是圆弧；文字、块、填充和标注随图旋转和缩放。高程随转换改变，但 Z 为 0 的实体仍在 0。</translation>
    </message>
    <message>
        <source>The drawing&apos;s x is the easting. Coordinates and heights that are printed as text do not change. An entity that cannot be moved stays where it was, and the log names it.</source>
        <translation>图纸的 x 为东坐标。以文字注记的坐标和高程不会改变。无法移动的实体留在原处，并在日志中列出。</translation>
    </message>
    <message>
        <source>A text DXF file, R12 or later. Save a DWG file as DXF first.</source>
        <translation>文本格式的 DXF 文件，R12 或更高版本。DWG 文件请先另存为 DXF。</translation>
    </message>
    <message>
        <source>In place of a transformation file, for example to change the zone. It must be projected.</source>
        <translation>代替转换文件使用，例如用于换带。必须是投影坐标系。</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>图纸</translation>
    </message>
    <message>
        <source>Or the drawing&apos;s CRS</source>
        <translation>或图纸的坐标系</translation>
    </message>
    <message>
        <source>Transformed drawing</source>
        <translation>转换后的图纸</translation>
    </message>
    <message>
        <source>A DXF file of the same version.</source>
        <translation>版本相同的 DXF 文件。</translation>
    </message>
    <message>
        <source>Entities that were moved</source>
        <translation>已移动的实体数</translation>
    </message>
    <message>
        <source>{parameter} must be the name of a DXF file. This tool cannot write DWG.</source>
        <translation>{parameter} 必须是 DXF 文件名。本工具不能写 DWG。</translation>
    </message>
    <message>
        <source>Entities moved: {moved}. Not moved: {failed}. Numbers that are printed as text did not change.</source>
        <translation>已移动实体：{moved}。未移动：{failed}。以文字注记的数字没有改变。</translation>
    </message>
    <message>
        <source>{crs} is in degrees or geocentric, but a drawing needs a plane on both sides. Choose a projected CRS, or make the transformation with one.</source>
        <translation>{crs} 是经纬度或地心坐标系，但图纸的两侧都必须是平面坐标。请选择投影坐标系，或用投影坐标系建立转换。</translation>
    </message>
    <message>
        <source>{parameter} is a site system. Use a file from &quot;Fit transformation&quot; in place of two CRSs.</source>
        <translation>{parameter} 是施工坐标系。请用“求转换参数”生成的文件代替两个坐标系。</translation>
    </message>
    <message>
        <source>From {source} to {target}.</source>
        <translation>从 {source} 到 {target}。</translation>
    </message>
    <message>
        <source>Give either {transformation}, or both {source_crs} and {target_crs}.</source>
        <translation>请给出 {transformation}，或者同时给出 {source_crs} 和 {target_crs}，两种方式只能选一种。</translation>
    </message>
    <message>
        <source>{inverse} is for a transformation file. Untick it, and exchange the two CRSs.</source>
        <translation>{inverse} 只用于转换文件。请取消勾选，并对调两个坐标系。</translation>
    </message>
    <message>
        <source>The drawing lies near x {x:.0f}, y {y:.0f}, far from where it is expected in {system}.</source>
        <translation>图纸位于 x {x:.0f}、y {y:.0f} 附近，远离它在 {system} 中应在的位置。</translation>
    </message>
    <message>
        <source>It would fit with x {easting:.0f}, so the zone prefix is missing or another. Choose a CRS, or fit a transformation, whose eastings are written as in the drawing.</source>
        <translation>若 x 为 {easting:.0f} 则位置吻合，可见带号缺失或不同。请选择东坐标写法与图纸一致的坐标系，或按这种写法拟合转换。</translation>
    </message>
    <message>
        <source>The drawing states this unit: {stated}. That setting is often wrong, and was not used. The coordinates were taken to be in the unit of the source system: {unit}.</source>
        <translation>图纸声明的单位是：{stated}。该设置经常有误，因此未采用。坐标按源坐标系的单位处理：{unit}。</translation>
    </message>
    <message>
        <source>It would fit with x and y exchanged. The drawing&apos;s x must be the easting.</source>
        <translation>若对调 x 和 y 则位置吻合。图纸的 x 必须是东坐标。</translation>
    </message>
    <message>
        <source>It would fit if its unit were this: {unit}. Scale the drawing in CAD, or make the transformation with that unit for its site system.</source>
        <translation>若其单位为 {unit} 则位置吻合。请在 CAD 中缩放图纸，或在建立转换时为施工坐标系指定该单位。</translation>
    </message>
    <message>
        <source>Check the source system and the direction.</source>
        <translation>请检查源坐标系和转换方向。</translation>
    </message>
    <message>
        <source>A point layer or a table. Or else give a file, among the advanced parameters.</source>
        <translation>点图层或表格。也可在高级参数中指定文件。</translation>
    </message>
    <message>
        <source>A similarity suits a site or a town. Seven parameters suit a region, and need both CRSs or heights. An own meridian suits a city grid or an MSK: leave its CRS empty.</source>
        <translation>相似变换适用于工地或城镇。七参数适用于较大区域，需要双方的坐标系或高程。任意中央子午线适用于城市坐标系或 MSK：请将其坐标系留空。</translation>
    </message>
    <message>
        <source>For the difference in height that remains. None: plane models leave heights as they are. A table&apos;s height fields are among the advanced parameters.</source>
        <translation>用于拟合剩余的高程差。无：平面模型保持高程不变。表格的高程字段在高级参数中。</translation>
    </message>
    <message>
        <source>For ellipsoidal heights on one side and levelled ones on the other. The height model fits the rest.</source>
        <translation>用于一方为大地高、另一方为水准高程的情况。其余部分由高程拟合模型拟合。</translation>
    </message>
    <message>
        <source>With a geoid grid. The fit warns if the heights do not show it.</source>
        <translation>与大地水准面格网一起使用。若无法由高程判断，拟合时会给出警告。</translation>
    </message>
    <message>
        <source>The side that the heights show</source>
        <translation>由高程判断</translation>
    </message>
    <message>
        <source>The source</source>
        <translation>源</translation>
    </message>
    <message>
        <source>The target</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>File of points</source>
        <translation>点文件</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列顺序</translation>
    </message>
    <message>
        <source>Target points (may be the same table)</source>
        <translation>目标点（可为同一表格）</translation>
    </message>
    <message>
        <source>Ellipsoidal heights are in</source>
        <translation>大地高所在的一方</translation>
    </message>
    <message>
        <source>The own meridian (°)</source>
        <translation>任意中央子午线（°）</translation>
    </message>
    <message>
        <source>The column &quot;{title}&quot; names a unit. Choose it in &quot;Source: unit of a site system&quot; (SOURCE_UNIT) or &quot;Target: unit of a site system&quot; (TARGET_UNIT).</source>
        <translation>列“{title}”注明了单位。请在“源：施工坐标系的单位”（SOURCE_UNIT）或“目标：施工坐标系的单位”（TARGET_UNIT）中选择该单位。</translation>
    </message>
    <message>
        <source>The file has no column {field}. Give one that name in &quot;Columns&quot; (COLUMNS).</source>
        <translation>文件中没有列 {field}。请在“列顺序”（COLUMNS）中用该名称命名一列。</translation>
    </message>
    <message>
        <source>The file must hold both sides, named in &quot;Columns&quot; (COLUMNS) as in name,north,east,target_north,target_east. If it holds only the source, choose the target points as a layer.</source>
        <translation>文件必须包含两侧坐标，并在“列顺序”（COLUMNS）中写明，如 name,north,east,target_north,target_east。若文件只有源坐标，请另选目标点图层。</translation>
    </message>
    <message>
        <source>Say which columns are the source and which the target, and which are northings. Check this, and then set &quot;Columns&quot; (COLUMNS) to {columns}.</source>
        <translation>请指明哪些列是源、哪些列是目标，以及哪些是北坐标。请核对后将“列顺序”（COLUMNS）设为 {columns}。</translation>
    </message>
    <message>
        <source>No common point has a place on the Earth. Check the CRS, the axes and the zone prefix.</source>
        <translation>没有一个公共点在地球上有确定位置。请检查坐标系、坐标轴和带号。</translation>
    </message>
    <message>
        <source>The {side}&apos;s heights were taken as ellipsoidal, but the CRSs say otherwise. Check them, and {parameter}.</source>
        <translation>{side}高程被当作大地高，但坐标系表明并非如此。请检查坐标系和 {parameter}。</translation>
    </message>
    <message>
        <source>The common points as given</source>
        <translation>公共点的已知坐标</translation>
    </message>
    <message>
        <source>The transformation as a CRS (WKT)</source>
        <translation>以坐标系表示的转换（WKT）</translation>
    </message>
    <message>
        <source>Source: {axis}</source>
        <translation>源：{axis}</translation>
    </message>
    <message>
        <source>Target: {axis}</source>
        <translation>目标：{axis}</translation>
    </message>
    <message>
        <source>without a partner</source>
        <translation>无对应点</translation>
    </message>
    <message>
        <source>over the tolerance</source>
        <translation>超限</translation>
    </message>
    <message>
        <source>Arrows × {factor:.0f}</source>
        <translation>箭头放大 {factor:.0f} 倍</translation>
    </message>
    <message>
        <source>{arrows}, cut at {length}</source>
        <translation>{arrows}，超过 {length} 的截短</translation>
    </message>
    <message>
        <source>PROJ cannot do this transformation, so the result &quot;The transformation as a PROJ pipeline&quot; (PIPELINE) is empty. Use the file.</source>
        <translation>PROJ 无法完成该转换，因此“以 PROJ 管道表示的转换”（PIPELINE）为空。请使用转换文件。</translation>
    </message>
    <message>
        <source>The result &quot;The transformation as a PROJ pipeline&quot; (PIPELINE) has the easting or longitude first. For GDAL&apos;s option -ct, use this form: {pipeline}</source>
        <translation>“以 PROJ 管道表示的转换”（PIPELINE）以东坐标或经度在前。GDAL 的 -ct 选项请使用此形式：{pipeline}</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS is this transformation itself, so its coordinates were taken to be in {start}.</source>
        <translation>图层的坐标系就是此转换本身，因此其坐标被视为 {start} 中的坐标。</translation>
    </message>
    <message>
        <source>If its CRS is from another transformation, first set it back to {start}.</source>
        <translation>若其坐标系来自另一个转换，请先将它改回 {start}。</translation>
    </message>
    <message>
        <source>The layer is in {crs}, where the transformation ends. It was reprojected to {start}, and then transformed. Check that it was not transformed before, and check {parameter}.</source>
        <translation>图层的坐标系是 {crs}，即该转换的终点。它已先重投影到 {start}，再进行转换。请确认它此前未被转换过，并检查 {parameter}。</translation>
    </message>
    <message>
        <source>The layer&apos;s CRS says that its heights are levelled already, from {datum}, but the transformation takes a geoid from them. If the CRS is right, the heights are tens of metres off: use ellipsoidal ones.</source>
        <translation>图层的坐标系表明其高程已是水准高程，从 {datum} 起算，但该转换还要从中减去高程异常。若坐标系无误，高程将偏差数十米：请使用大地高。</translation>
    </message>
    <message>
        <source>For &quot;Apply transformation&quot;, and for &quot;Transformation file&quot; (TRANSFORMATION) in the other tools. Save it to use it again.</source>
        <translation>供“应用坐标转换”及其他工具的“转换文件”（TRANSFORMATION）使用。保存后可再次使用。</translation>
    </message>
    <message>
        <source>Largest difference from the transformation (m)</source>
        <translation>与转换的最大差值（米）</translation>
    </message>
    <message>
        <source>Every position is computed at a height of {height:.0f} m. For each 100 m that a point lies higher or lower, it is {error} from where &quot;Apply transformation&quot; puts it by its Z.</source>
        <translation>所有位置均按 {height:.0f} 米的高程计算。点每高出或低于该高程 100 米，就与“应用坐标转换”按其 Z 值算出的位置相差 {error}。</translation>
    </message>
    <message>
        <source>The common points lie at about {height:.0f} m. To avoid this, fit again without the source&apos;s heights.</source>
        <translation>公共点的高程约为 {height:.0f} 米。为避免此问题，请不用源高程重新拟合。</translation>
    </message>
    <message>
        <source>The transformation changes heights, but this result acts in plan only. Z stays as it is: use &quot;Apply transformation&quot; for layers whose heights matter.</source>
        <translation>该转换会改变高程，但此结果只作用于平面。Z 值保持不变：对高程有要求的图层，请使用“应用坐标转换”。</translation>
    </message>
    <message>
        <source>The result acts in plan only. Z stays as it is.</source>
        <translation>此结果只作用于平面。Z 值保持不变。</translation>
    </message>
    <message>
        <source>Transform raster</source>
        <translation>栅格坐标转换</translation>
    </message>
    <message>
        <source>Takes an orthophoto, a scanned sheet or a DEM through a transformation file.</source>
        <translation>用转换文件对正射影像、扫描图或 DEM 进行坐标转换。</translation>
    </message>
    <message>
        <source>If moving, turning and stretching the whole raster is right to a tenth of a pixel, no pixel changes. Otherwise it is resampled. Bands, data type, no-data value, masks and colour tables stay.</source>
        <translation>若对整幅栅格平移、旋转和缩放即可准确到十分之一像元，则像元保持不变；否则重采样。波段、数据类型、无数据值、掩膜和颜色表均保留。</translation>
    </message>
    <message>
        <source>A raster in another CRS on the source&apos;s datum is reprojected first, and one on another datum is refused. A raster that reaches well outside the common points gets a warning.</source>
        <translation>与源坐标系同基准但坐标系不同的栅格会先重投影，基准不同的则被拒绝。远超出公共点范围的栅格会得到警告。</translation>
    </message>
    <message>
        <source>A georeferenced file, such as a GeoTIFF, or a TIFF or JPEG with a world file.</source>
        <translation>已配准的文件，如 GeoTIFF，或带坐标文件（world file）的 TIFF、JPEG。</translation>
    </message>
    <message>
        <source>For programs and formats that cannot show a turned raster. It is resampled if it must turn.</source>
        <translation>用于无法显示旋转栅格的软件和格式。若栅格需要旋转，则会重采样。</translation>
    </message>
    <message>
        <source>Nearest neighbour: scans and classes</source>
        <translation>最邻近法：扫描图和分类图</translation>
    </message>
    <message>
        <source>Bilinear: photos and DEMs</source>
        <translation>双线性：影像和 DEM</translation>
    </message>
    <message>
        <source>Cubic: photos</source>
        <translation>三次卷积：影像</translation>
    </message>
    <message>
        <source>Used only if it must be resampled. A colour table always gets the nearest neighbour.</source>
        <translation>仅在必须重采样时使用。带颜色表的栅格始终采用最邻近法。</translation>
    </message>
    <message>
        <source>They get the transformation&apos;s change of height. Whole numbers then become decimal numbers.</source>
        <translation>像元值将加上该转换的高程变化。整数随之变为小数。</translation>
    </message>
    <message>
        <source>The raster in the target system. GeoTIFF (.tif) is the safest format.</source>
        <translation>目标坐标系中的栅格。GeoTIFF（.tif）是最稳妥的格式。</translation>
    </message>
    <message>
        <source>Input raster</source>
        <translation>输入栅格</translation>
    </message>
    <message>
        <source>North must be up</source>
        <translation>必须正北朝上</translation>
    </message>
    <message>
        <source>Resampling</source>
        <translation>重采样方法</translation>
    </message>
    <message>
        <source>The values are heights (DEM)</source>
        <translation>像元值为高程（DEM）</translation>
    </message>
    <message>
        <source>Whether it was resampled</source>
        <translation>是否进行了重采样</translation>
    </message>
    <message>
        <source>Largest error in position (m)</source>
        <translation>最大位置误差（米）</translation>
    </message>
    <message>
        <source>{parameter}: a raster cannot be written to {path}. Choose a file that ends in .tif.</source>
        <translation>{parameter}：无法将栅格写入 {path}。请选择以 .tif 结尾的文件。</translation>
    </message>
    <message>
        <source>GDAL could not write this raster as {format}: {reason}. Choose a file that ends in .tif.</source>
        <translation>GDAL 无法将此栅格写为 {format}：{reason}。请选择以 .tif 结尾的文件。</translation>
    </message>
    <message>
        <source>it gave no reason</source>
        <translation>未给出原因</translation>
    </message>
    <message>
        <source>The format {format} cannot hold this raster&apos;s position. Choose a file that ends in .tif.</source>
        <translation>{format} 格式无法保存此栅格的位置。请选择以 .tif 结尾的文件。</translation>
    </message>
    <message>
        <source>Or tick {parameter}.</source>
        <translation>或勾选 {parameter}。</translation>
    </message>
    <message>
        <source>The format {format} cannot hold this raster&apos;s bands, values, colours or empty pixels. Choose a file that ends in .tif.</source>
        <translation>{format} 格式无法保存此栅格的波段、像元值、颜色或空像元。请选择以 .tif 结尾的文件。</translation>
    </message>
    <message>
        <source>JPEG compression has changed the pixels a little. A file that ends in .tif keeps them exactly.</source>
        <translation>JPEG 压缩使像元值略有改变。以 .tif 结尾的文件可原样保存。</translation>
    </message>
    <message>
        <source>The raster gives its unit as &quot;{stated}&quot;, which is unknown. This one was taken: {unit}.</source>
        <translation>栅格标明的单位“{stated}”无法识别。已按此单位处理：{unit}。</translation>
    </message>
    <message>
        <source>The heights were converted from {old} to {new}.</source>
        <translation>高程已从 {old} 换算为 {new}。</translation>
    </message>
    <message>
        <source>The transformation gives no heights for a part of this DEM: its geoid covers only the surroundings of the common points. Clip the DEM to those, or fit again with points around it.</source>
        <translation>该转换无法给出此 DEM 部分区域的高程：其大地水准面只覆盖公共点附近。请将 DEM 裁剪到该范围，或用其周围的点重新拟合。</translation>
    </message>
    <message>
        <source>A raster cannot be in geocentric coordinates. Choose another transformation file.</source>
        <translation>栅格不能使用地心坐标。请选择其他转换文件。</translation>
    </message>
    <message>
        <source>{parameter} is not a raster file, but a service such as WMS. Export it as a GeoTIFF first.</source>
        <translation>{parameter} 不是栅格文件，而是 WMS 之类的服务。请先将其导出为 GeoTIFF。</translation>
    </message>
    <message>
        <source>The raster is placed only by ground control points or RPCs. First rectify it, with &quot;Warp (reproject)&quot; or the Georeferencer.</source>
        <translation>该栅格仅靠地面控制点或 RPC 定位。请先用“变形（重投影）”或配准工具进行纠正。</translation>
    </message>
    <message>
        <source>The raster is not georeferenced. Put its world file beside it, or use the Georeferencer.</source>
        <translation>该栅格未配准。请将其坐标文件（world file）放在同一文件夹中，或使用配准工具。</translation>
    </message>
    <message>
        <source>A DEM has one band and no colour table, but this raster is another kind. Untick {parameter}.</source>
        <translation>DEM 只有一个波段且没有颜色表，而此栅格不是这样。请取消勾选 {parameter}。</translation>
    </message>
    <message>
        <source>The transformation changes heights, but the raster&apos;s values stay as they were. If they are heights, tick {parameter}.</source>
        <translation>该转换会改变高程，但栅格的像元值保持原样。若像元值是高程，请勾选 {parameter}。</translation>
    </message>
    <message>
        <source>The DEM has values such as -9999, or over 9000 m, that it does not call no-data. They were taken as voids. If they are true heights, the DEM is in another unit: state that in its band.</source>
        <translation>DEM 中有 -9999 之类或超过 9000 米的值，但未标为无数据。它们已被当作空值。若是真实高程，则 DEM 用的是其他单位：请在其波段中注明。</translation>
    </message>
    <message>
        <source>The lowest value is -999. If that marks voids, add it under Layer Properties &gt; Transparency.</source>
        <translation>最小值为 -999。若它表示空值，请在“图层属性 &gt; 透明度”中添加该值。</translation>
    </message>
    <message>
        <source>Resampled to {width} × {height} pixels. Largest error found in their positions: {error}.</source>
        <translation>已重采样为 {width} × {height} 像元。检出的最大位置误差：{error}。</translation>
    </message>
    <message>
        <source>Not resampled: the {width} × {height} pixels only got a new position. Largest error found: {error}.</source>
        <translation>未重采样：{width} × {height} 像元仅更新了位置。检出的最大误差：{error}。</translation>
    </message>
    <message>
        <source>The transformation needs heights, so the raster was placed at the common points&apos; mean height. If it has a tilt, higher and lower ground is off. A plane model has no such error.</source>
        <translation>该转换需要高程，因此栅格按公共点的平均高程定位。若转换含有倾斜，较高和较低的地面会有偏差。平面模型没有这种误差。</translation>
    </message>
    <message>
        <source>The values are colour numbers or classes, so the nearest neighbour was taken.</source>
        <translation>像元值是颜色编号或类别，因此采用了最邻近法。</translation>
    </message>
    <message>
        <source>The nearest neighbour takes each height from up to 0.7 pixels away, which is wrong on slopes. Choose bilinear for {parameter}.</source>
        <translation>最邻近法所取的高程可能来自 0.7 个像元之外，在坡地上会有误差。请将 {parameter} 选为双线性。</translation>
    </message>
    <message>
        <source>Each new pixel has the value of the nearest old one, up to 0.7 pixels away.</source>
        <translation>每个新像元取最近的原像元的值，两者最多相距 0.7 个像元。</translation>
    </message>
    <message>
        <source>The raster&apos;s attribute table was left out: its counts of pixels do not hold.</source>
        <translation>栅格属性表未保留：其中的像元计数已不再成立。</translation>
    </message>
    <message>
        <source>The new heights are stored as {type}: whole numbers would round them.</source>
        <translation>新高程以 {type} 存储：整数会造成舍入。</translation>
    </message>
    <message>
        <source>Empty pixels have the no-data value {value}.</source>
        <translation>空像元的无数据值为 {value}。</translation>
    </message>
    <message>
        <source>A mask hides the empty pixels along the edges.</source>
        <translation>边缘的空像元已用掩膜隐藏。</translation>
    </message>
    <message>
        <source>GDAL reads {path} at another position than was written. Choose another name or folder.</source>
        <translation>GDAL 读出的 {path} 的位置与写入的不同。请选择其他名称或文件夹。</translation>
    </message>
    <message>
        <source>The file cannot hold its CRS. Set the layer&apos;s CRS yourself: {crs}.</source>
        <translation>该文件无法保存其坐标系。请自行设置图层的坐标系：{crs}。</translation>
    </message>
    <message>
        <source>This transformation moves high and low ground differently, but all pixels were placed at the DEM&apos;s middle height. They are up to {error} off. For exact positions, turn the pixels into points, and use &quot;Apply transformation&quot;.</source>
        <translation>该转换对高处和低处的移动量不同，但所有像元均按 DEM 的中间高程定位，偏差最大为 {error}。如需准确位置，请将像元转为点，再使用“应用坐标转换”。</translation>
    </message>
    <message>
        <source>The transformation cannot take all of this raster. Check its CRS and the zone prefix, or clip it to the area that you need.</source>
        <translation>该转换无法处理此栅格的全部范围。请检查其坐标系和带号，或将其裁剪到所需范围。</translation>
    </message>
    <message>
        <source>GDAL cannot read the pixels of {path}. Check that it is whole, with all files that it refers to.</source>
        <translation>GDAL 无法读取 {path} 的像元。请检查文件是否完整，以及它引用的文件是否齐全。</translation>
    </message>
    <message>
        <source>Pixels of the type {type} cannot be transformed. Convert the raster to real numbers first.</source>
        <translation>无法转换 {type} 类型的像元。请先将栅格转为实数类型。</translation>
    </message>
    <message>
        <source>The bands have different no-data values. Give them one value, or transform each alone.</source>
        <translation>各波段的无数据值不同。请设为同一个值，或逐个波段转换。</translation>
    </message>
    <message>
        <source>Export shift grid (NTv2)</source>
        <translation>导出格网改正文件（NTv2）</translation>
    </message>
    <message>
        <source>Writes a transformation between two datums as a grid of shifts, for other programs and controllers.</source>
        <translation>将两个基准之间的转换写成改正量格网，供其他软件和手簿使用。</translation>
    </message>
    <message>
        <source>The grid takes longitude and latitude on the source&apos;s datum to the target&apos;s. It gets the coarsest spacing that holds the tolerance, and PROJ confirms the file. Heights are not part of it.</source>
        <translation>格网将源基准的经纬度转换到目标基准。它采用满足限差的最大间距，文件经 PROJ 验证。其中不含高程。</translation>
    </message>
    <message>
        <source>Empty: around the common points, or else the area of use of the CRSs.</source>
        <translation>留空：公共点附近，否则为坐标系的适用范围。</translation>
    </message>
    <message>
        <source>How far the grid may be from the transformation. A smaller one makes a larger file.</source>
        <translation>格网与转换之间允许的差值。限差越小，文件越大。</translation>
    </message>
    <message>
        <source>Shift grid</source>
        <translation>格网改正文件</translation>
    </message>
    <message>
        <source>NTv2 for most programs, or GeoTIFF for PROJ.</source>
        <translation>NTv2 适用于多数软件，GeoTIFF 适用于 PROJ。</translation>
    </message>
    <message>
        <source>{file} stays on one datum, and a shift grid must join two. Use &quot;Transformation as a CRS&quot;.</source>
        <translation>{file} 只涉及一个基准，而格网改正文件必须连接两个基准。请使用“将转换用作坐标系”。</translation>
    </message>
    <message>
        <source>{parameter} must end in .gsb or .tif.</source>
        <translation>{parameter} 必须以 .gsb 或 .tif 结尾。</translation>
    </message>
    <message>
        <source>The grid reaches well outside the common points of the transformation, where its error is unknown and can grow fast. No program will warn of that: choose a smaller extent if you can.</source>
        <translation>格网远远超出该转换的公共点范围，那里的误差未知，且可能迅速增大。任何软件都不会对此给出警告：请尽量选择较小的范围。</translation>
    </message>
    <message>
        <source>No grid of up to {limit} nodes holds that tolerance there; the best is {error} off. Raise {tolerance}, or choose a smaller {extent}.</source>
        <translation>在该范围内，不超过 {limit} 个节点的格网都达不到该限差；最好的也偏差 {error}。请增大 {tolerance}，或缩小 {extent}。</translation>
    </message>
    <message>
        <source>The transformation moves positions by up to {distance} there, and no two datums differ by that much. Check its CRSs, and {extent}.</source>
        <translation>该转换在此范围内使位置移动多达 {distance}，任何两个基准都不会相差这么多。请检查其坐标系和 {extent}。</translation>
    </message>
    <message>
        <source>PROJ cannot read the grid from the temporary folder {folder}. Check that it has room.</source>
        <translation>PROJ 无法从临时文件夹 {folder} 读取格网。请检查其空间是否足够。</translation>
    </message>
    <message>
        <source>The grid leads from {source} to {target}, for longitudes {west:.3f}° to {east:.3f}° and latitudes {south:.3f}° to {north:.3f}°. It has {columns} × {rows} nodes, {spacing:g}″ apart. With it PROJ is within {error} of the transformation.</source>
        <translation>格网从 {source} 转换到 {target}，经度 {west:.3f}° 至 {east:.3f}°，纬度 {south:.3f}° 至 {north:.3f}°。共 {columns} × {rows} 个节点，间距 {spacing:g}″。PROJ 使用它时，与该转换的差值不超过 {error}。</translation>
    </message>
    <message>
        <source>The grid counts longitude from Greenwich, though one of its datums has another prime meridian.</source>
        <translation>格网的经度从格林尼治起算，尽管其中一个基准使用其他本初子午线。</translation>
    </message>
    <message>
        <source>The transformation has no result in a part of that extent. Choose a smaller one.</source>
        <translation>该转换在此范围的部分区域没有结果。请选择较小的范围。</translation>
    </message>
    <message>
        <source>The tool &quot;Which CRS is this?&quot; can find the true CRS of a layer.</source>
        <translation>可用“这是什么坐标系？”工具查找图层的真实坐标系。</translation>
    </message>
    <message>
        <source>An ordinate dimension still shows the old coordinate. Make it again in CAD.</source>
        <translation>坐标标注仍显示旧坐标。请在 CAD 中重新标注。</translation>
    </message>
    <message>
        <source>It is annotative, and only its place at the current scale was moved. Use ANNORESET in CAD.</source>
        <translation>该实体是注释性的，只移动了它在当前比例下的位置。请在 CAD 中使用 ANNORESET。</translation>
    </message>
    <message>
        <source>Not moved, because the polygon has an offset of its own. Explode it in CAD first.</source>
        <translation>未移动：该多边形带有自身的偏移量。请先在 CAD 中将其分解。</translation>
    </message>
    <message>
        <source>Not moved, because it shows another drawing (an xref). Transform that too, and check where it lies.</source>
        <translation>未移动：它显示的是另一张图纸（外部参照）。请同样转换那张图纸，并检查其位置。</translation>
    </message>
    <message>
        <source>An underlay was moved by the scale and turn at its insertion point. Check its far corner.</source>
        <translation>参考底图是按其插入点处的比例和旋转移动的。请检查其远端的角点。</translation>
    </message>
    <message>
        <source>Not moved, because this tool cannot rewrite that type of entity. In CAD, explode it before you transform the drawing, or move it afterwards with ALIGN.</source>
        <translation>未移动：本工具不能改写这种类型的实体。请在转换图纸之前在 CAD 中将其分解，或在转换之后用 ALIGN 移动。</translation>
    </message>
    <message>
        <source>Not moved, because its height is in a form from before R12. Save it again from CAD.</source>
        <translation>未移动：其高程采用 R12 以前的写法。请在 CAD 中重新保存。</translation>
    </message>
    <message>
        <source>Not moved, because the transformation has no result there. It may lie far from the map.</source>
        <translation>未移动：转换在该处没有结果。它可能远离图面。</translation>
    </message>
    <message>
        <source>Not moved, because its size cannot change with the unit. Explode it in CAD first.</source>
        <translation>未移动：其大小不能随单位改变。请先在 CAD 中将其分解。</translation>
    </message>
    <message>
        <source>Not moved, because it is tilted, and lengths change by another factor than heights.</source>
        <translation>未移动：它是倾斜的，而长度与高程的缩放比例不同。</translation>
    </message>
    <message>
        <source>The transformation bends these by over 1 mm, but lines stay straight, circles stay round and blocks keep their shape. If that matters, first divide or explode them in CAD.</source>
        <translation>转换使这些实体弯曲超过 1 mm，但直线仍是直线，圆仍是圆，块保持原形。如有影响，请先在 CAD 中将其分段或分解。</translation>
    </message>
    <message>
        <source>Some heights within these are over 1 mm off. Each can only rise or sink as a whole, and a block that stands on Z 0 stays there. If that matters, first explode them, or make them 3D polylines.</source>
        <translation>这些实体内部的某些高程偏差超过 1 毫米。每个实体只能整体升降，位于 Z 0 的块保持不动。如有影响，请先将其分解，或改为三维多段线。</translation>
    </message>
    <message>
        <source>The measured length changes by over 1 mm, but the dimension shows the old number until CAD draws it again.</source>
        <translation>所量长度的变化超过 1 mm，但在 CAD 重新生成该标注之前，它仍显示旧数值。</translation>
    </message>
    <message>
        <source>{file} has nothing in model space. Choose another file.</source>
        <translation>{file} 的模型空间中没有内容。请选择其他文件。</translation>
    </message>
    <message>
        <source>The transformation has no result where the drawing lies, near x {x:.0f}, y {y:.0f}. Check the source system, the zone prefix and the unit. The drawing&apos;s x must be the easting.</source>
        <translation>转换在图纸所在位置（x {x:.0f}、y {y:.0f} 附近）没有结果。请检查源坐标系、带号和单位。图纸的 x 必须是东坐标。</translation>
    </message>
    <message>
        <source>The transformation would mirror the drawing and its text. Northing and easting are probably exchanged on one side: fit it again, with the drawing&apos;s x as the easting.</source>
        <translation>该转换会使图纸及其文字成为镜像。很可能有一侧的北坐标和东坐标对调了：请以图纸的 x 为东坐标重新拟合。</translation>
    </message>
    <message>
        <source>Nothing in {file} could be moved.</source>
        <translation>{file} 中没有可以移动的内容。</translation>
    </message>
    <message>
        <source>The drawing&apos;s geographic location (GEODATA) still describes the old coordinates. In CAD, remove it with GEOREMOVE, or set it again.</source>
        <translation>图纸的地理位置（GEODATA）描述的仍是旧坐标。请在 CAD 中用 GEOREMOVE 将其删除，或重新设置。</translation>
    </message>
    <message>
        <source>Lengths were multiplied by {scale:.6g}. Text styles and dimension styles keep their old sizes: change them in CAD before you edit a text or a dimension.</source>
        <translation>长度已乘以 {scale:.6g}。文字样式和标注样式仍保持原来的大小：编辑文字或标注之前，请先在 CAD 中修改样式。</translation>
    </message>
    <message>
        <source>A view was not moved, because a number is missing or damaged. Set it again in CAD.</source>
        <translation>有视图未移动：某个数值缺失或损坏。请在 CAD 中重新设置。</translation>
    </message>
    <message>
        <source>Not moved, because it shares its picture with something that stays. Explode it in CAD first.</source>
        <translation>未移动：它与某个不移动的对象共用图形。请先在 CAD 中将其分解。</translation>
    </message>
    <message>
        <source>The drawing has a user coordinate system (UCS). World coordinates were transformed, and the UCS moved with them. To read the new coordinates in CAD, set the UCS to World.</source>
        <translation>图纸带有用户坐标系（UCS）。转换的是世界坐标，UCS 随之移动。要在 CAD 中读取新坐标，请将 UCS 设为“世界”。</translation>
    </message>
    <message>
        <source>Not moved, because a number is missing or damaged. Repair the drawing with AUDIT in CAD.</source>
        <translation>未移动：某个数值缺失或损坏。请在 CAD 中用 AUDIT 修复图纸。</translation>
    </message>
    <message>
        <source>{file} could not be read: {reason}. Close it in other programs, and try again.</source>
        <translation>无法读取 {file}：{reason}。请在其他程序中关闭它，然后重试。</translation>
    </message>
    <message>
        <source>{file} is cut short: it does not end with EOF. Copy it again, or save it again from CAD.</source>
        <translation>{file} 不完整：结尾没有 EOF。请重新复制，或在 CAD 中重新保存。</translation>
    </message>
    <message>
        <source>{file} is damaged at line {line}. Open it with RECOVER in CAD, and save it as DXF again.</source>
        <translation>{file} 的第 {line} 行已损坏。请在 CAD 中用 RECOVER 打开，再另存为 DXF。</translation>
    </message>
    <message>
        <source>{file} is a DWG file. In CAD, save it as DXF (text, not binary), and choose that file.</source>
        <translation>{file} 是 DWG 文件。请在 CAD 中将其另存为 DXF（文本格式，而非二进制），再选择该文件。</translation>
    </message>
    <message>
        <source>{file} is a binary DXF file. In CAD, save it as DXF in the text (ASCII) format.</source>
        <translation>{file} 是二进制 DXF 文件。请在 CAD 中将其另存为文本（ASCII）格式的 DXF。</translation>
    </message>
    <message>
        <source>{file} was saved as UTF-16, which a DXF file cannot be. Save it again from CAD.</source>
        <translation>{file} 被保存为 UTF-16，而 DXF 文件不能使用这种编码。请在 CAD 中重新保存。</translation>
    </message>
    <message>
        <source>{file} is not a DXF file: it does not begin like one. In CAD, save the drawing as DXF.</source>
        <translation>{file} 不是 DXF 文件：其开头与 DXF 不符。请在 CAD 中将图纸另存为 DXF。</translation>
    </message>
    <message>
        <source>{message} [{count} in all: {entities}]</source>
        <translation>{message} [共 {count} 个：{entities}]</translation>
    </message>
    <message>
        <source>{type} on layer {layer}, handle {handle}</source>
        <translation>{type}，图层 {layer}，句柄 {handle}</translation>
    </message>
    <message>
        <source>{type} on layer {layer}, at line {line} of the file</source>
        <translation>{type}，图层 {layer}，文件第 {line} 行</translation>
    </message>
    <message>
        <source>A {kind} file holds no degrees. Set &quot;Coordinates&quot; (COORDINATES) to grid coordinates or to a site system.</source>
        <translation>{kind} 文件中没有经纬度。请将“坐标类型”（COORDINATES）设为格网坐标或施工坐标系。</translation>
    </message>
    <message>
        <source>The file states the other order of north and east. It was read as &quot;Columns&quot; (COLUMNS) says.</source>
        <translation>文件注明的北、东坐标顺序与此相反。已按“列顺序”（COLUMNS）读入。</translation>
    </message>
    <message>
        <source>&quot;Columns&quot; (COLUMNS) is not used: this format has fixed columns.</source>
        <translation>未使用“列顺序”（COLUMNS）：该格式的列是固定的。</translation>
    </message>
    <message>
        <source>Geocentric coordinates are read from tables only. Change &quot;Coordinates&quot; (COORDINATES).</source>
        <translation>空间直角坐标只能从表格读取。请更改“坐标类型”（COORDINATES）。</translation>
    </message>
    <message>
        <source>The file has no latitudes and longitudes. Set &quot;Coordinates&quot; (COORDINATES) to grid coordinates or to a site system.</source>
        <translation>文件中没有经纬度。请将“坐标类型”（COORDINATES）设为格网坐标或施工坐标系。</translation>
    </message>
    <message>
        <source>The file has only latitudes and longitudes. Set &quot;Coordinates&quot; (COORDINATES) to degrees.</source>
        <translation>文件中只有经纬度。请将“坐标类型”（COORDINATES）设为度。</translation>
    </message>
    <message>
        <source>The header says that the angles are decimal degrees. Set &quot;Coordinates&quot; (COORDINATES) to that.</source>
        <translation>表头表明角度为十进制度。请将“坐标类型”（COORDINATES）设为该项。</translation>
    </message>
    <message>
        <source>The job has a site calibration or a ground scale, so its coordinates may not be those of the chosen grid. If they are not, set &quot;Coordinates&quot; (COORDINATES) to a site system.</source>
        <translation>该作业做过点校正或使用了地面尺度因子，其坐标可能不属于所选格网。若不属于，请将“坐标类型”（COORDINATES）设为施工坐标系。</translation>
    </message>
    <message>
        <source>The KOF file states another order of the axes than &quot;Columns&quot; (COLUMNS), which was used.</source>
        <translation>该 KOF 文件注明的坐标轴顺序与“列顺序”（COLUMNS）不同，已采用后者。</translation>
    </message>
    <message>
        <source>The header says that the angles are packed DD.MMSS. Set &quot;Coordinates&quot; (COORDINATES) to that.</source>
        <translation>表头注明角度为 DD.MMSS 格式。请将“坐标类型”（COORDINATES）设为该格式。</translation>
    </message>
    <message>
        <source>The angles were read as decimal degrees, but none has 60 or more in the places of minutes and seconds. If they are packed DD.MMSS, set &quot;Coordinates&quot; (COORDINATES) to that.</source>
        <translation>角度已按十进制度读取，但其分、秒位置上的数字都小于 60。若它们是“度.分秒”格式，请相应设置“坐标类型”（COORDINATES）。</translation>
    </message>
    <message>
        <source>Many angles, such as {value}, have 60 or more minutes or seconds, so the file is in decimal degrees and not in DD.MMSS. Set &quot;Coordinates&quot; (COORDINATES) to degrees.</source>
        <translation>许多角度（例如 {value}）的分或秒达到 60 以上，可见文件是十进制度而不是“度.分秒”。请把“坐标类型”（COORDINATES）设为十进制度。</translation>
    </message>
    <message>
        <source>Check &quot;Coordinates&quot; (COORDINATES).</source>
        <translation>请检查“坐标类型”（COORDINATES）。</translation>
    </message>
    <message>
        <source>{value} is no latitude. Latitude and longitude look swapped: check &quot;Columns&quot; (COLUMNS).</source>
        <translation>{value} 不是纬度。经纬度似乎颠倒了：请检查“列顺序”（COLUMNS）。</translation>
    </message>
    <message>
        <source>The title &quot;{title}&quot; names the other axis than its values were read as. Check them, or set &quot;Columns&quot; (COLUMNS).</source>
        <translation>列名“{title}”所指的坐标轴与读取其数值时所用的不同。请检查，或设置“列顺序”（COLUMNS）。</translation>
    </message>
    <message>
        <source>No heights were read, though &quot;Columns&quot; (COLUMNS) has &quot;{word}&quot;. To read them, write height there.</source>
        <translation>“列顺序”（COLUMNS）中有“{word}”，但没有读取高程。要读取高程，请在该处写 height。</translation>
    </message>
    <message>
        <source>The column &quot;{title}&quot; was taken as the height. If it is none, set &quot;Columns&quot; (COLUMNS).</source>
        <translation>列“{title}”被当作高程。若它不是高程，请设置“列顺序”（COLUMNS）。</translation>
    </message>
    <message>
        <source>Several columns could be the height, and &quot;{title}&quot; was taken. To take another, set &quot;Columns&quot; (COLUMNS).</source>
        <translation>有多列可能是高程，已采用“{title}”。若要采用其他列，请设置“列顺序”（COLUMNS）。</translation>
    </message>
    <message>
        <source>No heights were read, though a title says &quot;{title}&quot;. To read them, set &quot;Columns&quot; (COLUMNS).</source>
        <translation>未读取高程，但有标题写着“{title}”。若要读取，请设置“列顺序”（COLUMNS）。</translation>
    </message>
    <message>
        <source>The coordinates make sense in either order, and X and Y mean opposite things to surveyors and to GIS. Set &quot;Columns&quot; (COLUMNS) to {one} or to {other}.</source>
        <translation>坐标按两种顺序都讲得通，而 X 和 Y 在测量和 GIS 中含义相反。请把“列顺序”（COLUMNS）设为 {one} 或 {other}。</translation>
    </message>
    <message>
        <source>The rows have more numbers than the header has titles, as with decimal commas between commas, or minutes and seconds in columns of their own. Mend the file, or name every column in &quot;Columns&quot; (COLUMNS).</source>
        <translation>各行的数值比表头的列名多，可能是逗号既作小数点又作分隔符，或分、秒各占一列。请修正文件，或在“列顺序”（COLUMNS）中指明每一列。</translation>
    </message>
    <message>
        <source>The file holds latitude and longitude. Set &quot;Coordinates&quot; (COORDINATES) to degrees, or to packed DD.MMSS.</source>
        <translation>文件中是经纬度。请把“坐标类型”（COORDINATES）设为十进制度或“度.分秒”。</translation>
    </message>
    <message>
        <source>No two neighbouring columns hold coordinates. If this is a table of points, name its columns in &quot;Columns&quot; (COLUMNS). Otherwise its format is not known: export the coordinates as CSV or LandXML.</source>
        <translation>没有相邻的两列是坐标。若这是点表，请在“列顺序”（COLUMNS）中写明各列。否则其格式未知：请将坐标导出为 CSV 或 LandXML。</translation>
    </message>
    <message>
        <source>The file has several pairs of coordinates. Say which to use in &quot;Columns&quot; (COLUMNS).</source>
        <translation>文件中有多对坐标。请在“列顺序”（COLUMNS）中指明使用哪一对。</translation>
    </message>
    <message>
        <source>No three columns hold geocentric coordinates. Name them in &quot;Columns&quot; (COLUMNS), such as name,x,y,z.</source>
        <translation>没有哪三列是空间直角坐标。请在“列顺序”（COLUMNS）中指明，例如 name,x,y,z。</translation>
    </message>
    <message>
        <source>&quot;Columns&quot; (COLUMNS) must name north and east (or lat and lon), as in name,code,east,north,height. X and Y would not say which is which.</source>
        <translation>“列顺序”（COLUMNS）必须含有 north 和 east（或 lat 和 lon），例如 name,code,east,north,height。X 和 Y 无法表明哪个是哪个。</translation>
    </message>
    <message>
        <source>It is not clear which columns hold the angles. Name them in &quot;Columns&quot; (COLUMNS): for degrees, minutes and seconds in columns of their own, name,lat,lat,lat,lon,lon,lon.</source>
        <translation>无法确定哪些列是角度。请在“列顺序”（COLUMNS）中指明：若度、分、秒各占一列，写作 name,lat,lat,lat,lon,lon,lon。</translation>
    </message>
    <message>
        <source>The file&apos;s encoding cannot be told from its text. Set &quot;Encoding&quot; (ENCODING) to the one that reads right. {readings}</source>
        <translation>无法根据内容判断文件的字符编码。请把“字符编码”（ENCODING）设为显示正确的那一种。{readings}</translation>
    </message>
    <message>
        <source>{encoding} has no character {value}. Change it, or set &quot;Encoding&quot; (ENCODING) where the tool has it.</source>
        <translation>{encoding} 中没有字符 {value}。请更改该字符；若工具有“字符编码”（ENCODING）参数，也可设置它。</translation>
    </message>
    <message>
        <source>The file cannot be read as {encoding}. Set &quot;Encoding&quot; (ENCODING) to the right one, such as UTF-8, GBK, Windows-1251 or Windows-1252.</source>
        <translation>无法按 {encoding} 读取文件。请把“字符编码”（ENCODING）设为正确的编码，例如 UTF-8、GBK、Windows-1251 或 Windows-1252。</translation>
    </message>
    <message>
        <source>The geoid grid {name} has no values at the common points. Check its area, and the points&apos; CRS.</source>
        <translation>大地水准面格网 {name} 在公共点处没有值。请检查其范围和点的坐标系。</translation>
    </message>
    <message>
        <source>The geoid grid has no value at these points, so their heights were not used: {names}.</source>
        <translation>大地水准面格网在这些点处没有值，因此未使用其高程：{names}。</translation>
    </message>
    <message>
        <source>The {one} has ellipsoidal heights, and the {other} levelled ones. The geoid {name}, which lies at {low:.2f} to {high:.2f} m here, takes one kind to the other. The parameters are for what remains.</source>
        <translation>{one}为大地高，{other}为水准高程。两者通过大地水准面 {name} 换算，此处的高程异常为 {low:.2f} 至 {high:.2f} 米。参数针对的是剩余部分。</translation>
    </message>
    <message>
        <source>A geoid needs a place on the Earth. Choose the CRS of one side, or no geoid.</source>
        <translation>使用大地水准面需要知道在地球上的位置。请选择一方的坐标系，或不用大地水准面。</translation>
    </message>
    <message>
        <source>The heights do not show for certain which side is ellipsoidal, and the {side} was taken. If that is wrong, say which side is. Also check the unit of the heights, and that the geoid is the right one.</source>
        <translation>无法由高程确定哪一方是大地高，已按{side}处理。若不对，请指明是哪一方。另请检查高程的单位，以及大地水准面是否选对。</translation>
    </message>
    <message>
        <source>The heights of the two sides differ by {rise:.2f} m, and the geoid lies at {geoid:.2f} m. So both sides seem to have the same kind of height. Choose no geoid, or say which side is ellipsoidal.</source>
        <translation>双方的高程相差 {rise:.2f} 米，而高程异常为 {geoid:.2f} 米，看来双方是同一种高程。请不用大地水准面，或指明哪一方是大地高。</translation>
    </message>
    <message>
        <source>&quot;Source: unit of a site system&quot; (SOURCE_UNIT)</source>
        <translation>“源：施工坐标系的单位”（SOURCE_UNIT）</translation>
    </message>
    <message>
        <source>&quot;Target: unit of a site system&quot; (TARGET_UNIT)</source>
        <translation>“目标：施工坐标系的单位”（TARGET_UNIT）</translation>
    </message>
    <message>
        <source>The scale is {scale:.5g}, far from 1, so the two sides seem to have different units. For a site system, choose its unit in &quot;Source: unit of a site system&quot; (SOURCE_UNIT) or &quot;Target: unit of a site system&quot; (TARGET_UNIT).</source>
        <translation>尺度因子为 {scale:.5g}，与 1 相差很大，两侧的单位似乎不同。若是施工坐标系，请在“源：施工坐标系的单位”（SOURCE_UNIT）或“目标：施工坐标系的单位”（TARGET_UNIT）中选择其单位。</translation>
    </message>
    <message>
        <source>Geoid</source>
        <translation>大地水准面</translation>
    </message>
    <message>
        <source>Own meridian (key of a local grid)</source>
        <translation>任意中央子午线（独立坐标系参数）</translation>
    </message>
    <message>
        <source>An own meridian needs one side with a CRS, and plane coordinates on the other.</source>
        <translation>求任意中央子午线要求一方有坐标系，另一方为平面坐标。</translation>
    </message>
    <message>
        <source>No meridian within {limit:g}° fits these points: their axes are turned by {angle:.2f}° from true north. A turned site system needs a similarity.</source>
        <translation>{limit:g}° 以内没有适合这些点的中央子午线：其坐标轴相对真北旋转了 {angle:.2f}°。有旋转的施工坐标系需要用相似变换。</translation>
    </message>
    <message>
        <source>The projection is on the other side&apos;s datum and ellipsoid (a = {a:.12g} m, 1/f = {rf:.12g}). Type every digit: an error of the meridian is made up for by the false origin, so the positions are far more certain than these values. They are the system&apos;s official key only if it stands on that datum too.</source>
        <translation>该投影基于另一方的基准和椭球（a = {a:.12g} 米，1/f = {rf:.12g}）。请输入全部位数：中央子午线的误差由加常数抵消，因此点位远比这些数值本身可靠。只有该坐标系也基于此基准时，它们才是其正式参数。</translation>
    </message>
    <message>
        <source>The points do not call for a scale factor, so it was held at 1.</source>
        <translation>这些点不需要尺度因子，因此将其固定为 1。</translation>
    </message>
    <message>
        <source>A round meridian fits as well, with an RMS of {rms:.4f} m. It may be the one that was meant.</source>
        <translation>取整的中央子午线同样吻合，均方根误差为 {rms:.4f} 米。它可能就是原定的值。</translation>
    </message>
    <message>
        <source>With a round meridian</source>
        <translation>中央子午线取整</translation>
    </message>
    <message>
        <source>Central meridian (degrees from Greenwich)</source>
        <translation>中央子午线（度，自格林尼治起算）</translation>
    </message>
    <message>
        <source>Blunders, still in the fit, which they spoil: {names}. Correct them, or tick &quot;Leave blunders out of the fit&quot; (DROP_BLUNDERS).</source>
        <translation>粗差点仍参与拟合，会歪曲结果：{names}。请改正，或勾选“拟合时剔除粗差”（DROP_BLUNDERS）。</translation>
    </message>
    <message>
        <source>The heights of the two sides differ by up to {size:.3f} m, but were not fitted: they are passed on unchanged. Fit again, and choose a &quot;Height model&quot; (HEIGHT_MODEL).</source>
        <translation>两侧的高程最多相差 {size:.3f} m，但没有拟合：高程被原样传递。请选择“高程拟合模型”（HEIGHT_MODEL）后重新拟合。</translation>
    </message>
    <message>
        <source>Residuals can be spread among {limit} points at most, and there are {count}. Choose an even spread of them, or untick &quot;Spread the residuals&quot; (SPREAD).</source>
        <translation>最多只能在 {limit} 个点之间分配残差，而现有 {count} 个点。请选出分布均匀的一部分，或取消“分配残差”（SPREAD）。</translation>
    </message>
    <message>
        <source>{count} pair(s) of points are close together, but their residuals differ too much to be spread. Correct them, or tick &quot;Leave blunders out of the fit&quot; (DROP_BLUNDERS) to leave them out: {pairs}.</source>
        <translation>有 {count} 对点相距很近，但残差相差过大，无法分配。请改正它们，或勾选“拟合时剔除粗差”（DROP_BLUNDERS）将其剔除：{pairs}。</translation>
    </message>
    <message>
        <source>The stored easting has another zone prefix or false easting than chosen. Check &quot;Form of the easting&quot; (EASTING).</source>
        <translation>已有东坐标的带号或加常数与所选的不同。请检查“东坐标形式”（EASTING）。</translation>
    </message>
    <message>
        <source>The row states another zone than &quot;Zone&quot; (ZONE), which was used. Leave &quot;Zone&quot; (ZONE) empty to use each row&apos;s.</source>
        <translation>该行注明的带号与所采用的“带号”（ZONE）不同。要使用各行自己的带号，请把它留空。</translation>
    </message>
    <message>
        <source>the easting has no zone prefix. Give &quot;Grid&quot; (GRID), such as UTM, and &quot;Zone&quot; (ZONE).</source>
        <translation>东坐标没有带号。请指定“坐标系统”（GRID，如 UTM）和“带号”（ZONE）。</translation>
    </message>
    <message>
        <source>in {grid} that zone is not where {datum} is used, but in {other} it is. The coordinates are probably in {width}° zones: change &quot;Grid&quot; (GRID).</source>
        <translation>按{grid}，该带不在 {datum} 的适用范围内，按{other}则在。这些坐标很可能属于 {width}° 带：请更改“坐标系统”（GRID）。</translation>
    </message>
    <message>
        <source>the easting seems to carry a zone prefix of {grid}. Check &quot;Grid&quot; (GRID), &quot;Zone&quot; (ZONE) and &quot;Form of the easting&quot; (EASTING).</source>
        <translation>东坐标似乎含有{grid}的带号。请检查“坐标系统”（GRID）、“带号”（ZONE）和“东坐标形式”（EASTING）。</translation>
    </message>
    <message>
        <source>the easting seems to count from the central meridian. Set &quot;Form of the easting&quot; (EASTING) to natural.</source>
        <translation>东坐标似乎自中央子午线起算。请把“东坐标形式”（EASTING）设为自然坐标。</translation>
    </message>
    <message>
        <source>In a UTM zone such as 33S, S is both &quot;south&quot; and a latitude band in the north, and the northings fit both. Give &quot;Zone&quot; (ZONE), negative for the south, or write the zones as 33 and -33.</source>
        <translation>在 33S 这样的 UTM 带号中，S 既可表示“南半球”，也可表示北半球的一个纬度带，而北坐标与两者都相符。请指定“带号”（ZONE），南半球为负；或把带号写成 33 和 -33。</translation>
    </message>
    <message>
        <source>exchange the axes</source>
        <translation>交换坐标轴</translation>
    </message>
    <message>
        <source>millimetres</source>
        <translation>毫米</translation>
    </message>
    <message>
        <source>feet</source>
        <translation>英尺</translation>
    </message>
    <message>
        <source>metres</source>
        <translation>米</translation>
    </message>
    <message>
        <source>from {unit}: multiply x, y and any Z by {factor:.10g}</source>
        <translation>由{unit}换算：x、y 及 Z（如有）乘以 {factor:.10g}</translation>
    </message>
    <message>
        <source>change the zone prefix from {old} to {new}</source>
        <translation>将带号由 {old} 改为 {new}</translation>
    </message>
    <message>
        <source>add the zone prefix {new}</source>
        <translation>加上带号 {new}</translation>
    </message>
    <message>
        <source>drop the zone prefix {old}</source>
        <translation>去掉带号 {old}</translation>
    </message>
    <message>
        <source>So near a pole no standard projection can be turned. Set &quot;Rotation&quot; (ROTATION) to 0.</source>
        <translation>离极点这么近时，标准投影都不能旋转。请把“旋转角”（ROTATION）设为 0。</translation>
    </message>
    <message>
        <source>A geoid grid needs two or more rows of one length, and a spacing greater than 0.</source>
        <translation>大地水准面格网至少需要两行，各行长度相同，且间距大于 0。</translation>
    </message>
    <message>
        <source>The transformation multiplies lengths in plan by {scale:.5g}, but not heights. If the two sides have different units, make it again with &quot;Source: unit of a site system&quot; (SOURCE_UNIT) and &quot;Target: unit of a site system&quot; (TARGET_UNIT).</source>
        <translation>此转换将平面长度乘以 {scale:.5g}，但不缩放高程。若两侧单位不同，请设置“源：施工坐标系的单位”（SOURCE_UNIT）和“目标：施工坐标系的单位”（TARGET_UNIT）后重新生成。</translation>
    </message>
    <message>
        <source>Heights were not fitted, and are passed on unchanged. A site often has a height system of its own: fit again with the heights of both sides, and choose a &quot;Height model&quot; (HEIGHT_MODEL).</source>
        <translation>未拟合高程，高程被原样传递。施工坐标系常有自己的高程系统：请提供两侧的高程并选择“高程拟合模型”（HEIGHT_MODEL），重新拟合。</translation>
    </message>
    <message>
        <source>Residuals × {factor}</source>
        <translation>残差放大 {factor} 倍</translation>
    </message>
    <message>
        <source>dashed arrows are cut</source>
        <translation>虚线箭头已截短</translation>
    </message>
    <message>
        <source>From north</source>
        <translation>源北坐标</translation>
    </message>
    <message>
        <source>From east</source>
        <translation>源东坐标</translation>
    </message>
    <message>
        <source>From height</source>
        <translation>源高程</translation>
    </message>
    <message>
        <source>To north</source>
        <translation>目标北坐标</translation>
    </message>
    <message>
        <source>To east</source>
        <translation>目标东坐标</translation>
    </message>
    <message>
        <source>To height</source>
        <translation>目标高程</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>不使用</translation>
    </message>
    <message>
        <source>Check which columns are northings, and which side each belongs to.</source>
        <translation>请核对哪些列是北坐标，以及各列属于源还是目标。</translation>
    </message>
    <message>
        <source>Choose a north and an east column for one side, or for both.</source>
        <translation>请为一方或双方各选择北坐标列和东坐标列。</translation>
    </message>
    <message>
        <source>Another CRS…</source>
        <translation>其他坐标系…</translation>
    </message>
    <message>
        <source>Site system (no CRS)</source>
        <translation>施工坐标系（无坐标系定义）</translation>
    </message>
    <message>
        <source>Site system in millimetres</source>
        <translation>施工坐标系（毫米）</translation>
    </message>
    <message>
        <source>Site system in feet</source>
        <translation>施工坐标系（英尺）</translation>
    </message>
    <message>
        <source>Site system in US survey feet</source>
        <translation>施工坐标系（美国测量英尺）</translation>
    </message>
    <message>
        <source>Each figure is the RMS of points left out in turn. Choose the simplest good model.</source>
        <translation>各数值为留一检核均方根误差。请在精度合适的模型中选择最简单的。</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>No geoid grid</source>
        <translation>不使用大地水准面格网</translation>
    </message>
    <message>
        <source>A geoid grid from a file…</source>
        <translation>从文件选择大地水准面格网…</translation>
    </message>
    <message>
        <source>Points from two layers</source>
        <translation>从两个图层取点</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>图层</translation>
    </message>
    <message>
        <source>Field of the names</source>
        <translation>点名字段</translation>
    </message>
    <message>
        <source>From</source>
        <translation>源</translation>
    </message>
    <message>
        <source>To</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>The clipboard holds no text. Copy the cells in your spreadsheet first.</source>
        <translation>剪贴板中没有文本。请先在电子表格中复制单元格。</translation>
    </message>
    <message>
        <source>Pasted points</source>
        <translation>粘贴的点</translation>
    </message>
    <message>
        <source>The project needs two point layers. Add them first, or open a file here.</source>
        <translation>工程中需要两个点图层。请先添加，或在此打开文件。</translation>
    </message>
    <message>
        <source>The numbers were not reprojected. They are now read as coordinates in {crs}.</source>
        <translation>数值未作投影变换，现按 {crs} 中的坐标读取。</translation>
    </message>
    <message>
        <source>These points are in one system. Is it the one to transform from, or to?</source>
        <translation>这些点只有一套坐标。它是源坐标还是目标坐标？</translation>
    </message>
    <message>
        <source>The table was not changed. {reason}</source>
        <translation>表格未改动。{reason}</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>点校正</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>拾取</translation>
    </message>
    <message>
        <source>Pick points on the map, with snapping</source>
        <translation>在地图上捕捉拾取点</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>文件…</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Layers…</source>
        <translation>图层…</translation>
    </message>
    <message>
        <source>Remove the selected rows</source>
        <translation>删除所选行</translation>
    </message>
    <message>
        <source>Zoom to the points</source>
        <translation>缩放至公共点</translation>
    </message>
    <message>
        <source>Choose the file&apos;s columns…</source>
        <translation>选择文件的列…</translation>
    </message>
    <message>
        <source>Exchange north and east of &quot;From&quot;</source>
        <translation>互换“源”的北坐标和东坐标</translation>
    </message>
    <message>
        <source>Exchange north and east of &quot;To&quot;</source>
        <translation>互换“目标”的北坐标和东坐标</translation>
    </message>
    <message>
        <source>Exchange &quot;From&quot; and &quot;To&quot;, with their CRSs</source>
        <translation>互换“源”和“目标”及其坐标系</translation>
    </message>
    <message>
        <source>Click the &quot;From&quot; position of point {name}.</source>
        <translation>请点击点 {name} 的“源”位置。</translation>
    </message>
    <message>
        <source>Click the &quot;To&quot; position of point {name}.</source>
        <translation>请点击点 {name} 的“目标”位置。</translation>
    </message>
    <message>
        <source>A right click ends.</source>
        <translation>右键结束。</translation>
    </message>
    <message>
        <source>The click did not snap to a vertex, so it is only as exact as the screen.</source>
        <translation>此次点击未捕捉到顶点，精度仅相当于屏幕分辨率。</translation>
    </message>
    <message>
        <source>This side now has the layer&apos;s CRS, {crs}.</source>
        <translation>这一方现采用图层的坐标系 {crs}。</translation>
    </message>
    <message>
        <source>This place has no coordinates in the side&apos;s CRS. Check that CRS.</source>
        <translation>该位置在这一方的坐标系中没有坐标。请检查该坐标系。</translation>
    </message>
    <message>
        <source>This side is a site system, so it took the numbers as they are in {crs}.</source>
        <translation>这一方是施工坐标系，因此直接采用了 {crs} 中的数值。</translation>
    </message>
    <message>
        <source>The point has no CRS, and was taken to be in {crs}.</source>
        <translation>该点没有坐标系，已按 {crs} 处理。</translation>
    </message>
    <message>
        <source>Geocentric coordinates need a height. Snap to a point that has one.</source>
        <translation>空间直角坐标需要高程。请捕捉带高程的点。</translation>
    </message>
    <message>
        <source>The point was not taken: it is in {crs}, on another datum than this side&apos;s {side}. Snap to a layer on that datum, or give the project that CRS.</source>
        <translation>未采用该点：它属于 {crs}，与这一方的 {side} 基准不同。请捕捉该基准下的图层，或将工程设为该坐标系。</translation>
    </message>
    <message>
        <source>The calibration in this project is damaged, and cannot be shown.</source>
        <translation>此工程中的点校正已损坏，无法显示。</translation>
    </message>
    <message>
        <source>The calibration in this project is from a later GK Tools. Update the plugin to see it.</source>
        <translation>此工程中的点校正来自更新版本的 GK Tools。请更新插件后查看。</translation>
    </message>
    <message>
        <source>Choose two different layers. Open a table that has both sides with &quot;File…&quot;.</source>
        <translation>请选择两个不同的图层。含有两套坐标的表格请用“文件…”打开。</translation>
    </message>
    <message>
        <source>The two layers have no point name in common. Check the fields of the names.</source>
        <translation>两个图层没有相同的点名。请检查点名字段。</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Use as CRS</source>
        <translation>用作坐标系</translation>
    </message>
    <message>
        <source>Apply to</source>
        <translation>应用到</translation>
    </message>
    <message>
        <source>The calibration changed meanwhile, so nothing was saved or applied. Try again.</source>
        <translation>点校正在此期间已改动，因此未保存也未应用。请重试。</translation>
    </message>
    <message>
        <source>A drawing (DXF)…</source>
        <translation>图纸（DXF）…</translation>
    </message>
    <message>
        <source>With more options</source>
        <translation>更多选项</translation>
    </message>
    <message>
        <source>Only save among my CRSs</source>
        <translation>仅保存到我的坐标系</translation>
    </message>
    <message>
        <source>Layers in other systems</source>
        <translation>其他坐标系的图层</translation>
    </message>
    <message>
        <source>Save the transformation</source>
        <translation>保存坐标转换</translation>
    </message>
    <message>
        <source>The transformation is saved as &quot;{name}&quot;.</source>
        <translation>转换已保存为“{name}”。</translation>
    </message>
    <message>
        <source>The fit did not pass.</source>
        <translation>拟合未通过。</translation>
    </message>
    <message>
        <source>Use it all the same?</source>
        <translation>仍要使用吗？</translation>
    </message>
    <message>
        <source>The table takes up to {limit} rows. For more, use &quot;Fit transformation&quot;.</source>
        <translation>表格最多容纳 {limit} 行。更多的点请使用“求转换参数”。</translation>
    </message>
    <message>
        <source>The calibration that could not be read stays in the project, as the entry {key}.</source>
        <translation>无法读取的点校正仍保留在工程中，条目为 {key}。</translation>
    </message>
    <message>
        <source>A check point is not fitted, only compared.</source>
        <translation>检查点不参与拟合，仅用于比较。</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>采用</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>If left out</source>
        <translation>留一误差</translation>
    </message>
    <message>
        <source>no partner</source>
        <translation>无对应点</translation>
    </message>
    <message>
        <source>unreadable</source>
        <translation>无法读取</translation>
    </message>
    <message>
        <source>Select the rows first.</source>
        <translation>请先选择行。</translation>
    </message>
    <message>
        <source>The copied cells are too wide for this place. Select a cell farther left.</source>
        <translation>复制的单元格列数过多，此处放不下。请选择更靠左的单元格。</translation>
    </message>
    <message>
        <source>{path} could not be written: {reason}. Check the free space and your rights there.</source>
        <translation>无法写入 {path}：{reason}。请检查剩余空间和写入权限。</translation>
    </message>
    <message>
        <source>Fit the heights</source>
        <translation>拟合高程</translation>
    </message>
    <message>
        <source>Chooses the height model &quot;Constant&quot;.</source>
        <translation>选择高程模型“固定差”。</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>It is kept, also if you start a new one.</source>
        <translation>即使开始新的点校正，它也会保留。</translation>
    </message>
    <message>
        <source>Open a file of common points, paste them, take two layers, pick them, or type them.</source>
        <translation>请打开公共点文件，或粘贴、从两个图层获取、拾取或直接输入公共点。</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>No point has both sides yet. Add the other side: from a file, by picking or by typing.</source>
        <translation>还没有点同时具有两套坐标。请通过文件、拾取或输入补充另一套。</translation>
    </message>
    <message>
        <source>No result</source>
        <translation>没有结果</translation>
    </message>
    <message>
        <source>Passed, with a warning</source>
        <translation>通过，但有警告</translation>
    </message>
    <message>
        <source>Blunders: {names}. Correct them, or untick &quot;Use&quot;.</source>
        <translation>粗差：{names}。请改正，或取消勾选“采用”。</translation>
    </message>
    <message>
        <source>The heights need a height model: without one they are passed on unchanged.</source>
        <translation>高程需要高程模型：否则将原样保留。</translation>
    </message>
    <message>
        <source>A coordinate is missing or is no number, and was not used: {names}. Angles need a CRS in degrees.</source>
        <translation>有坐标缺失或不是数字，未被采用：{names}。角度需要以度为单位的坐标系。</translation>
    </message>
    <message>
        <source>When the points were read: {warning}</source>
        <translation>读取点时：{warning}</translation>
    </message>
    <message>
        <source>Left out: {names}.</source>
        <translation>未参与：{names}。</translation>
    </message>
    <message>
        <source>{count} point(s) have no partner.</source>
        <translation>{count} 个点没有对应点。</translation>
    </message>
    <message>
        <source>The second number was taken as north: the first cannot be.</source>
        <translation>第二个数被当作北坐标（纬度），因为第一个数不可能是。</translation>
    </message>
    <message>
        <source>The transformation ends in a site system, which has no place on the Earth.</source>
        <translation>该转换的终点是施工坐标系，它在地球上没有确定的位置。</translation>
    </message>
    <message>
        <source>The height is as typed. Only a transformation converts it.</source>
        <translation>高程保持输入值。只有坐标转换才会换算高程。</translation>
    </message>
    <message>
        <source>The height is as the transformation gives it.</source>
        <translation>高程为坐标转换给出的值。</translation>
    </message>
    <message>
        <source>GK Tools: a position or a map sheet</source>
        <translation>GK Tools：位置或图幅号</translation>
    </message>
    <message>
        <source>Converter</source>
        <translation>单点换算</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>相同</translation>
    </message>
    <message>
        <source>North, east and perhaps a height</source>
        <translation>北、东，可加高程</translation>
    </message>
    <message>
        <source>No transformation</source>
        <translation>不使用转换</translation>
    </message>
    <message>
        <source>Backwards</source>
        <translation>反向</translation>
    </message>
    <message>
        <source>Pick on the map</source>
        <translation>在地图上拾取</translation>
    </message>
    <message>
        <source>Go there</source>
        <translation>定位</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Exchange</source>
        <translation>交换</translation>
    </message>
    <message>
        <source>Copies the result, for a spreadsheet&apos;s cells.</source>
        <translation>复制结果，可粘贴到电子表格的单元格。</translation>
    </message>
    <message>
        <source>Exchanges From and To, and converts the result back.</source>
        <translation>交换“从”和“到”，并把结果换算回去。</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>经由</translation>
    </message>
    <message>
        <source>That point has no CRS. Under &quot;Through&quot;, choose a transformation from its site system.</source>
        <translation>该点没有坐标系。请在“经由”中选择一个从其施工坐标系出发的转换。</translation>
    </message>
    <message>
        <source>On {datum}, since the project has no datum.</source>
        <translation>工程没有大地基准，因此采用 {datum}。</translation>
    </message>
    <message>
        <source>On the project&apos;s datum, {datum}.</source>
        <translation>采用工程的大地基准：{datum}。</translation>
    </message>
    <message>
        <source>Sheet {name}, 1:{scale}</source>
        <translation>图幅 {name}，1:{scale}</translation>
    </message>
    <message>
        <source>Type a northing and an easting with its zone prefix, degrees, or a sheet number.</source>
        <translation>请输入北坐标和含带号的东坐标、经纬度或图幅号。</translation>
    </message>
    <message>
        <source>Open the converter</source>
        <translation>打开单点换算</translation>
    </message>
    <message>
        <source>Project&apos;s CRS</source>
        <translation>工程的坐标系</translation>
    </message>
    <message>
        <source>{width}° zone {zone}</source>
        <translation>{width}° 带第 {zone} 带</translation>
    </message>
    <message>
        <source>This can be read in several ways. Put a semicolon between the coordinates.</source>
        <translation>这段文字有多种读法。请用分号分隔坐标。</translation>
    </message>
    <message>
        <source>Type a northing and an easting, and perhaps a height: 4417953.2 20420287.1 50.</source>
        <translation>请输入北坐标和东坐标，可加高程：4417953.2 20420287.1 50。</translation>
    </message>
    <message>
        <source>Type a latitude and a longitude, and perhaps a height: 39°53′31″N 116°04′05″E 50.</source>
        <translation>请输入纬度和经度，可加高程：39°53′31″N 116°04′05″E 50。</translation>
    </message>
    <message>
        <source>Read as: {values}</source>
        <translation>识别为：{values}</translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation>经纬度</translation>
    </message>
    <message>
        <source>{grid}, zone {zone}</source>
        <translation>{grid}，第 {zone} 带</translation>
    </message>
    <message>
        <source>Central meridian</source>
        <translation>中央子午线</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>子午线收敛角</translation>
    </message>
    <message>
        <source>Reading the point file</source>
        <translation>正在读取点文件</translation>
    </message>
    <message>
        <source>Keep as text</source>
        <translation>保留为文本</translation>
    </message>
    <message>
        <source>Import points</source>
        <translation>导入点</translation>
    </message>
    <message>
        <source>Choose point files, or drop them here.</source>
        <translation>请选择点文件，或将其拖到此处。</translation>
    </message>
    <message>
        <source>Next file ({count} more)</source>
        <translation>下一个文件（还有 {count} 个）</translation>
    </message>
    <message>
        <source>Encoding: detect it</source>
        <translation>字符编码：自动识别</translation>
    </message>
    <message>
        <source>Sheet: the one with points</source>
        <translation>工作表：含点的那一个</translation>
    </message>
    <message>
        <source>Axis order: detect it</source>
        <translation>坐标顺序：自动识别</translation>
    </message>
    <message>
        <source>North first</source>
        <translation>北坐标在前</translation>
    </message>
    <message>
        <source>East first</source>
        <translation>东坐标在前</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Marks on the map where the points will land.</source>
        <translation>在地图上标出这些点将落在何处。</translation>
    </message>
    <message>
        <source>All options…</source>
        <translation>全部选项…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>System</source>
        <translation>坐标系统</translation>
    </message>
    <message>
        <source>Choose &quot;{north}&quot; and &quot;{east}&quot; over their columns.</source>
        <translation>请在相应的列上方选择“{north}”和“{east}”。</translation>
    </message>
    <message>
        <source>Choose the system.</source>
        <translation>请选择坐标系统。</translation>
    </message>
    <message>
        <source>Choose the datum.</source>
        <translation>请选择大地基准。</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>正在读取文件…</translation>
    </message>
    <message>
        <source>As the file says: {crs}</source>
        <translation>按文件所注：{crs}</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>按文件所注</translation>
    </message>
    <message>
        <source>Choose how the columns are read…</source>
        <translation>选择各列的读法…</translation>
    </message>
    <message>
        <source>Reading the rest of the file. There may be more warnings.</source>
        <translation>正在读取文件的其余部分，可能还有其他警告。</translation>
    </message>
    <message>
        <source>The numbers are small, and the file names no grid: they are read as a site system.</source>
        <translation>数值较小，且文件未注明坐标系统，因此按施工坐标系读取。</translation>
    </message>
    <message>
        <source>The numbers look like degrees. If 114.2005 means 114°20′05″, choose &quot;Packed degrees DD.MMSS&quot;.</source>
        <translation>这些数值像是经纬度。如果 114.2005 表示 114°20′05″，请选择“经纬度：度.分秒（DD.MMSS）”。</translation>
    </message>
    <message>
        <source>The numbers look like geocentric X, Y and Z.</source>
        <translation>这些数值像是空间直角坐标 X、Y、Z。</translation>
    </message>
    <message>
        <source>The file names no grid. Its eastings have a zone prefix: choose Gauss-Krüger 3° or 6°, or a CRS.</source>
        <translation>文件未注明坐标系统。其东坐标含带号：请选择高斯-克吕格 3° 带或 6° 带，或指定坐标系。</translation>
    </message>
    <message>
        <source>The file names no grid. Choose the system that its coordinates are in.</source>
        <translation>文件未注明坐标系统。请选择其坐标所属的系统。</translation>
    </message>
    <message>
        <source>Points: {count}.</source>
        <translation>点：{count} 个。</translation>
    </message>
    <message>
        <source>Lines: {count}.</source>
        <translation>线：{count} 条。</translation>
    </message>
    <message>
        <source>Polygons: {count}.</source>
        <translation>面：{count} 个。</translation>
    </message>
    <message>
        <source>Without a position: {count}.</source>
        <translation>没有位置的：{count} 个。</translation>
    </message>
    <message>
        <source>It is not clear which column is north, and which is east. Choose their roles over them.</source>
        <translation>无法确定哪一列是北坐标、哪一列是东坐标。请在各列上方选择其含义。</translation>
    </message>
    <message>
        <source>It is not clear whether north or east comes first. Choose the axis order.</source>
        <translation>无法确定北坐标和东坐标哪个在前。请选择坐标顺序。</translation>
    </message>
    <message>
        <source>Here, &quot;Grid&quot; (GRID) and &quot;Coordinates&quot; (COORDINATES) are chosen under &quot;System&quot;, and &quot;Columns&quot; (COLUMNS) over the columns.</source>
        <translation>在此窗口中，“坐标系统”（GRID）和“坐标类型”（COORDINATES）在“坐标系统”中选择，“列顺序”（COLUMNS）在各列上方选择。</translation>
    </message>
    <message>
        <source>No row gives a point.</source>
        <translation>没有任何一行能生成点。</translation>
    </message>
    <message>
        <source>The points have no place on the Earth yet. North is from {south:.0f} to {north:.0f}, and east from {west:.0f} to {east:.0f}.</source>
        <translation>这些点在地球上还没有确定的位置。北坐标从 {south:.0f} 到 {north:.0f}，东坐标从 {west:.0f} 到 {east:.0f}。</translation>
    </message>
    <message>
        <source>The points land near {place}, and span {size} km. The layer will be in {crs}.</source>
        <translation>这些点落在 {place} 附近，范围 {size} 千米。图层的坐标系将为 {crs}。</translation>
    </message>
    <message>
        <source>The map&apos;s CRS cannot show that place. Choose another CRS for the project.</source>
        <translation>地图的坐标系无法显示该位置。请为工程选择其他坐标系。</translation>
    </message>
    <message>
        <source>Import points…</source>
        <translation>导入点…</translation>
    </message>
    <message>
        <source>Sample jobs</source>
        <translation>示例任务</translation>
    </message>
    <message>
        <source>Old parcels to a new datum</source>
        <translation>旧地块转换到新基准</translation>
    </message>
    <message>
        <source>A site survey to the national grid</source>
        <translation>工地测量成果转换到国家坐标系</translation>
    </message>
    <message>
        <source>Zones for a railway</source>
        <translation>铁路投影分带</translation>
    </message>
    <message>
        <source>Saved transformations…</source>
        <translation>已保存的转换…</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>It was saved as {path}.</source>
        <translation>已保存为 {path}。</translation>
    </message>
    <message>
        <source>Open the report</source>
        <translation>打开报告</translation>
    </message>
    <message>
        <source>All warnings ({count})</source>
        <translation>全部警告（{count}）</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Save the file…</source>
        <translation>保存文件…</translation>
    </message>
    <message>
        <source>The file is temporary: save it, or it is lost when QGIS closes.</source>
        <translation>这是临时文件：请保存，否则关闭 QGIS 时会丢失。</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>All {count} runs ended without a warning.</source>
        <translation>全部 {count} 次运行均已完成，没有警告。</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Of {count} runs, {bad} failed and {doubtful} gave warnings.</source>
        <translation>{count} 次运行中，{bad} 次失败，{doubtful} 次有警告。</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>已停止</translation>
    </message>
    <message>
        <source>{count} feature(s) have no result.</source>
        <translation>{count} 个要素没有结果。</translation>
    </message>
    <message>
        <source>Choose a saved one…</source>
        <translation>选择已保存的转换…</translation>
    </message>
    <message>
        <source>Choose the CRS.</source>
        <translation>请选择坐标系。</translation>
    </message>
    <message>
        <source>Type the central meridian.</source>
        <translation>请输入中央子午线。</translation>
    </message>
    <message>
        <source>A CRS</source>
        <translation>指定的坐标系</translation>
    </message>
    <message>
        <source>Another…</source>
        <translation>其他…</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Empty: by the easting&apos;s prefix, or by the position. UTM is negative in the south.</source>
        <translation>留空：按东坐标的带号或按位置确定。南半球的 UTM 带号为负。</translation>
    </message>
    <message>
        <source>The transformations that you have made or saved.</source>
        <translation>您生成或保存过的转换。</translation>
    </message>
    <message>
        <source>Classical series to the sixth power, as Li Xiang has it</source>
        <translation>李响所用的经典级数，展开至六次项</translation>
    </message>
    <message>
        <source>Skipped: {count} line(s) or record(s) ({kinds}).</source>
        <translation>已跳过 {count} 行或记录（{kinds}）。</translation>
    </message>
    <message>
        <source>This format has no arcs, so those of {count} feature(s) were cut into short straight lines. Write a GeoPackage to keep them.</source>
        <translation>此格式不支持圆弧，因此 {count} 个要素的圆弧已被分成短直线段。要保留圆弧，请输出为 GeoPackage。</translation>
    </message>
    <message>
        <source>Row {rank} was compared with the reference through the datum shift &quot;{operation}&quot;.</source>
        <translation>第 {rank} 行是通过基准转换“{operation}”与参考图层比较的。</translation>
    </message>
    <message>
        <source>QGIS takes another datum shift by itself, and will draw or reproject the layer up to {distance} from where row {rank} puts it. Choose &quot;{operation}&quot;, or its inverse, in Project Properties &gt; Transformations.</source>
        <translation>QGIS 会自行采用另一种基准转换，绘制或重投影后的图层与第 {rank} 行给出的位置最多相差 {distance}。请在“工程属性 &gt; 变换”中选择“{operation}”或其逆转换。</translation>
    </message>
    <message>
        <source>The whole layer lies {offset} off the reference. The datum shift or the reference may be that inexact, or the datum is another. A surveyed reference on that datum would settle it.</source>
        <translation>整个图层偏离参考图层 {offset}。可能是基准转换或参考图层的精度仅此而已，也可能是另一种基准。使用该基准下实测的参考图层即可确定。</translation>
    </message>
    <message>
        <source>reverse the signs of x and y</source>
        <translation>将 x 和 y 反号</translation>
    </message>
    <message>
        <source>The two sides&apos; lengths differ by the factor {scale:.5g}, which no projection explains. Check the units.</source>
        <translation>两侧长度之比为 {scale:.5g}，任何投影都无法解释。请检查单位。</translation>
    </message>
    <message>
        <source>Every colour of the table is in use, so the empty pixels needed a mask. If QGIS draws the raster in wrong colours, choose &quot;Paletted/Unique values&quot; in its symbology.</source>
        <translation>颜色表中的每种颜色都已使用，因此空像元只能用掩膜隐藏。如果 QGIS 显示的栅格颜色不对，请在其符号化中选择“调色板/唯一值”。</translation>
    </message>
</context>
</TS>
