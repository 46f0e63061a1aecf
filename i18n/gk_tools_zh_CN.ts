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
        <source>Each feature is computed in its own zone, unless you give one. Lines, polygons and multipoints are represented by their centroid. The geometry is not changed.</source>
        <translation>若不指定带号，每个要素按其所在的投影带计算。线、面和多点取其质心。几何不会改变。</translation>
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
        <source>No transformation from {source} to {target} exists there, so the positions were taken as they are (a ballpark operation). They may be about 100 m off with an older datum, and a metre or so between modern ones. Transform the layer first, with your authority&apos;s parameters.</source>
        <translation>该处不存在从 {source} 到 {target} 的转换，位置被原样采用（粗略转换）。对较旧的基准可能偏差约 100 米，现代基准之间约 1 米。请先用主管部门提供的参数转换图层。</translation>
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
        <source>Own central meridian (degrees)</source>
        <translation>任意中央子午线（度）</translation>
    </message>
    <message>
        <source>Grid CRS</source>
        <translation>投影坐标系</translation>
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
        <source>New own central meridian (degrees)</source>
        <translation>新的任意中央子午线（度）</translation>
    </message>
    <message>
        <source>New grid CRS</source>
        <translation>新投影坐标系</translation>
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
        <source>A transverse Mercator CRS</source>
        <translation>指定的横轴墨卡托坐标系</translation>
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
        <source>The zone system. The last two choices take their central meridian or CRS from the advanced parameters.</source>
        <translation>分带方式。最后两项的中央子午线或坐标系在高级参数中设置。</translation>
    </message>
    <message>
        <source>For the grid &quot;Own central meridian&quot;: decimal degrees east of Greenwich, so 114°20′ is 114.3333333333. Scale 1, false easting 500 km, no prefix.</source>
        <translation>用于“任意中央子午线”：格林尼治以东的十进制度，例如 114°20′ 为 114.3333333333。尺度因子为 1，东坐标加常数 500 千米，不含带号。</translation>
    </message>
    <message>
        <source>For the grid &quot;A transverse Mercator CRS&quot;: any such CRS, from EPSG or your own. Coordinates are in its unit and on its datum.</source>
        <translation>用于“指定的横轴墨卡托坐标系”：EPSG 中的或自定义的均可。坐标采用该坐标系的单位和基准。</translation>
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
        <source>This choice of {grid} needs {parameter}. Set it under the advanced parameters.</source>
        <translation>{grid} 的这一选项需要 {parameter}。请在高级参数中设置。</translation>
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
        <source>Take the heights, in metres, from the geometries&apos; Z values.</source>
        <translation>从几何的 Z 值读取高程，单位为米。</translation>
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
        <source>{parameter} would overwrite the input. Choose another file or layer name.</source>
        <translation>{parameter} 会覆盖输入。请另选文件或图层名。</translation>
    </message>
    <message>
        <source>{parameter} could not be written whole, and was not kept. Check the free disk space, that the format suits the geometries, and that a field called &quot;fid&quot; is unique. {detail}</source>
        <translation>{parameter} 未能完整写出，已被删除。请检查磁盘剩余空间、格式是否适合这些几何，以及名为“fid”的字段是否唯一。{detail}</translation>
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
        <source>Example model: the lecture&apos;s check</source>
        <translation>示例模型：课程中的检核</translation>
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
        <source>Outside the area in which {datum} is used. Check DATUM, and the order of latitude and longitude.</source>
        <translation>位于 {datum} 的适用范围之外。请检查“大地基准”（DATUM）以及经纬度的顺序。</translation>
    </message>
    <message>
        <source>Import survey points</source>
        <translation>导入测量点（展点）</translation>
    </message>
    <message>
        <source>Makes points from a CSV, TXT, CASS .dat or KOF file of grid coordinates or degrees.</source>
        <translation>由含平面坐标或经纬度的 CSV、TXT、CASS .dat 或 KOF 文件生成点。</translation>
    </message>
    <message>
        <source>The encoding, the delimiter, the header and the columns are detected, and the log says what was found. Where a file can be read in two ways, the run stops and names the parameter that settles it.</source>
        <translation>自动识别字符编码、分隔符、表头和各列，日志会列出识别结果。若文件有两种读法，运行将停止，并指出应设置哪个参数。</translation>
    </message>
    <message>
        <source>Names stay text, and other columns are kept. A bad row is kept too, without a point, with its line number and the reason. For a spreadsheet, open it as a layer and use &quot;Points from GK coordinates&quot;.</source>
        <translation>点名保持为文本，其他列一并保留。有问题的行也会保留，没有点，但带有行号和原因。电子表格请作为图层打开，再用“由高斯坐标生成点”。</translation>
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
        <source>In DD.MMSS, 114.2005 is 114°20′05″. For degrees, only the datum is needed below.</source>
        <translation>在“度.分秒”格式中，114.2005 即 114°20′05″。对经纬度，下面只需设置基准。</translation>
    </message>
    <message>
        <source>The columns in order, such as name,code,east,north,height or name,lat,lon. Any other word names a column to keep. Empty: detect them.</source>
        <translation>按顺序列出各列，例如 name,code,east,north,height 或 name,lat,lon。其他词表示要保留的列的名称。留空：自动识别。</translation>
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
        <source>A text file with one point per line.</source>
        <translation>每行一个点的文本文件。</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>坐标类型</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列顺序</translation>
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
        <source>The rows as points on the datum.</source>
        <translation>各行在该基准下对应的点。</translation>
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
        <source>The strip suits a north-south site, and the round grid a compact one. The best Gauss-Krüger has its own central meridian and projection height. The best standard projection can be typed into any GNSS controller. The fitted polynomial also follows the slope of the terrain.</source>
        <translation>带状方案适合南北向的测区，圆形方案适合紧凑的测区。最佳高斯投影采用任意带和抵偿高程面。最佳标准投影可输入任何 GNSS 手簿。拟合多项式还能顺应地形的坡度。</translation>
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
        <source>The grid&apos;s definition as WKT. Paste it into Settings &gt; Custom Projections.</source>
        <translation>坐标系的 WKT 定义。可粘贴到“设置 &gt; 自定义投影”中。</translation>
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
        <translation>每个点都会对照基准的适用范围进行检查。不做任何修补或猜测：日志会说明坐标轴颠倒、3° 带误作 6° 带、缺少带号或把经纬度当作米等情况。不可能的行会保留，但没有点。</translation>
    </message>
    <message>
        <source>The rows as points on the datum, with latitude and longitude from Greenwich.</source>
        <translation>各行在该基准下对应的点，带有纬度和自格林尼治起算的经度。</translation>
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
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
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
        <source>The worst distortion on the site is {worst:.2f} ppm (mm/km), within the limit of {limit:g}.</source>
        <translation>测区内的最大长度变形为 {worst:.2f} ppm（mm/km），在限差 {limit:g} 以内。</translation>
    </message>
    <message>
        <source>The worst distortion on the site is {worst:.2f} ppm (mm/km), which exceeds the limit of {limit:g}. The site is too large or too steep for this kind of grid: try a fitted one, or divide the site.</source>
        <translation>测区内的最大长度变形为 {worst:.2f} ppm（mm/km），超过限差 {limit:g}。对该方案而言测区过大或高差过大：请试用拟合的方案，或把测区分段。</translation>
    </message>
    <message>
        <source>Part of the site has no height or no position, and could not be checked.</source>
        <translation>测区有一部分没有高程或位置，无法检查。</translation>
    </message>
    <message>
        <source>No standard projection is within 1 mm of this grid, so its CRS is a PROJ pipeline. It works in QGIS, but not after a trip through a GeoPackage or a .prj file, nor in CAD or a GNSS controller. Keep the CRS file, or choose &quot;Best standard projection&quot;.</source>
        <translation>没有任何标准投影与本坐标系相差在 1 毫米以内，因此以 PROJ 管道的形式给出。它可在 QGIS 中使用，但存入 GeoPackage 或 .prj 文件后即失效，也不能用于 CAD 或 GNSS 手簿。请保存坐标系文件，或改选“最佳标准投影”。</translation>
    </message>
    <message>
        <source>QGIS&apos;s result with this CRS is up to {error} from the fields. Trust the fields, or divide the site.</source>
        <translation>QGIS 用该坐标系得到的结果与字段值最多相差 {error}。请以字段值为准，或把测区分段。</translation>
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
        <source>{height:g} m above the ellipsoid. It amounts to the scale factor above, 1 + H/R: it scales the grid, and does not enlarge the ellipsoid. Enter the scale factor or the height, never both.</source>
        <translation>椭球面以上 {height:g} 米。它等效于上面的尺度因子 1 + H/R：是对平面坐标缩放，而不是膨胀椭球。尺度因子和投影面高程只能输入其一。</translation>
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
        <source>Classical series as in the lecture, to the sixth power</source>
        <translation>课程中的经典级数（至六次项）</translation>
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
        <source>{one} and {other} are written at the same time. Give them separate files.</source>
        <translation>{one} 和 {other} 同时写出。请为它们指定不同的文件。</translation>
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
        <source>The stored easting has another zone prefix or false easting than chosen. Check EASTING.</source>
        <translation>已有东坐标的带号或加常数与所选的不同。请检查“东坐标形式”（EASTING）。</translation>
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
        <source>COLUMNS must name north and east (or lat and lon), as in name,code,east,north,height. X and Y would not say which is which.</source>
        <translation>“列顺序”（COLUMNS）必须含有 north 和 east（或 lat 和 lon），例如 name,code,east,north,height。X 和 Y 无法表明哪个是哪个。</translation>
    </message>
    <message>
        <source>The file holds latitude and longitude. Set COORDINATES to degrees, or to packed DD.MMSS.</source>
        <translation>文件中是经纬度。请把“坐标类型”（COORDINATES）设为十进制度或“度.分秒”。</translation>
    </message>
    <message>
        <source>The file has several pairs of coordinates. Say which to use in COLUMNS, such as name,north,east.</source>
        <translation>文件中有多对坐标。请在“列顺序”（COLUMNS）中指明使用哪一对，例如 name,north,east。</translation>
    </message>
    <message>
        <source>The coordinates make sense in either order, and X and Y mean opposite things to surveyors and to GIS. Set COLUMNS to {one} or to {other}.</source>
        <translation>坐标按两种顺序都讲得通，而 X 和 Y 在测量和 GIS 中含义相反。请把“列顺序”（COLUMNS）设为 {one} 或 {other}。</translation>
    </message>
    <message>
        <source>No two neighbouring columns hold coordinates. Name the columns in COLUMNS, such as name,north,east,height.</source>
        <translation>没有相邻的两列是坐标。请在“列顺序”（COLUMNS）中指明各列，例如 name,north,east,height。</translation>
    </message>
    <message>
        <source>It is not clear which columns hold the angles. Name them in COLUMNS: for degrees, minutes and seconds in columns of their own, name,lat,lat,lat,lon,lon,lon.</source>
        <translation>无法确定哪些列是角度。请在“列顺序”（COLUMNS）中指明：若度、分、秒各占一列，写作 name,lat,lat,lat,lon,lon,lon。</translation>
    </message>
    <message>
        <source>The file&apos;s encoding cannot be told from its text. Set ENCODING to the one that reads right. {readings}</source>
        <translation>无法根据内容判断文件的字符编码。请把“字符编码”（ENCODING）设为显示正确的那一种。{readings}</translation>
    </message>
    <message>
        <source>Encoding: {encoding}.</source>
        <translation>字符编码：{encoding}。</translation>
    </message>
    <message>
        <source>{count} KOF records that are no points were passed over.</source>
        <translation>跳过了 {count} 条不是点的 KOF 记录。</translation>
    </message>
    <message>
        <source>Format: KOF.</source>
        <translation>格式：KOF。</translation>
    </message>
    <message>
        <source>COLUMNS is not used: a KOF file has fixed columns.</source>
        <translation>未使用“列顺序”（COLUMNS）：KOF 文件的列是固定的。</translation>
    </message>
    <message>
        <source>The KOF file says that it is in {grid} zone {zone}, but was read as chosen. Check GRID and ZONE.</source>
        <translation>KOF 文件注明其坐标属于 {grid} 第 {zone} 带，但已按所选设置读取。请检查“坐标系统”（GRID）和“带号”（ZONE）。</translation>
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
        <source>Delimiter: {delimiter}. Header line: {header}. First point: line {first}. Columns: {columns}.</source>
        <translation>分隔符：{delimiter}。表头行：{header}。第一个点：第 {first} 行。各列：{columns}。</translation>
    </message>
    <message>
        <source>The column &quot;{title}&quot; names a unit, but its values were not converted. Check them.</source>
        <translation>列“{title}”注明了单位，但其数值未做换算。请检查。</translation>
    </message>
    <message>
        <source>The angles were read as decimal degrees, but none has 60 or more in the places of minutes and seconds. If they are packed DD.MMSS, set COORDINATES to that.</source>
        <translation>角度已按十进制度读取，但其分、秒位置上的数字都小于 60。若它们是“度.分秒”格式，请相应设置“坐标类型”（COORDINATES）。</translation>
    </message>
    <message>
        <source>Many angles, such as {value}, have 60 or more minutes or seconds, so the file is in decimal degrees and not in DD.MMSS. Set COORDINATES to degrees.</source>
        <translation>许多角度（例如 {value}）的分或秒达到 60 以上，可见文件是十进制度而不是“度.分秒”。请把“坐标类型”（COORDINATES）设为十进制度。</translation>
    </message>
    <message>
        <source>The row has more cells than the others. The last are kept only in the field raw.</source>
        <translation>该行的单元格比其他行多。多出的部分只保留在字段 raw 中。</translation>
    </message>
    <message>
        <source>No point: the row has {count} cells and the others {usual}, so its columns are uncertain.</source>
        <translation>没有点：该行有 {count} 个单元格，其他行有 {usual} 个，无法确定各列。</translation>
    </message>
    <message>
        <source>The height {value} is not a number, and was left empty.</source>
        <translation>高程 {value} 不是数值，已留空。</translation>
    </message>
    <message>
        <source>No point: {cause}</source>
        <translation>没有点：{cause}</translation>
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
        <source>Check COORDINATES.</source>
        <translation>请检查“坐标类型”（COORDINATES）。</translation>
    </message>
    <message>
        <source>{value} is no latitude. Latitude and longitude look swapped: check COLUMNS.</source>
        <translation>{value} 不是纬度。经纬度似乎颠倒了：请检查“列顺序”（COLUMNS）。</translation>
    </message>
    <message>
        <source>No row with two coordinates was found at the start of the file. It needs one point per line, with commas, semicolons, tabs or spaces between the columns.</source>
        <translation>文件开头没有找到含两个坐标的行。应为每行一个点，各列之间用逗号、分号、制表符或空格分隔。</translation>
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
        <source>The file cannot be read as {encoding}. Set ENCODING to the right one, such as UTF-8, GBK, Windows-1251 or Windows-1252.</source>
        <translation>无法按 {encoding} 读取文件。请把“字符编码”（ENCODING）设为正确的编码，例如 UTF-8、GBK、Windows-1251 或 Windows-1252。</translation>
    </message>
    <message>
        <source>{path} cannot be read: {reason}.</source>
        <translation>无法读取 {path}：{reason}。</translation>
    </message>
    <message>
        <source>This is a binary file, not a text file. Open a spreadsheet as a layer in QGIS and use &quot;Points from GK coordinates&quot;, or save it as CSV.</source>
        <translation>这是二进制文件，不是文本文件。电子表格请在 QGIS 中作为图层打开并使用“由高斯坐标生成点”，或另存为 CSV。</translation>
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
        <translation>北坐标或东坐标为空或不是数值，因此没有点。</translation>
    </message>
    <message>
        <source>The coordinates look like degrees, not metres, so no point. Read them as latitude and longitude.</source>
        <translation>坐标看起来是经纬度而不是米，因此没有点。请按经纬度读取。</translation>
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
        <source>the easting has no zone prefix. Give the zone (ZONE).</source>
        <translation>东坐标不含带号。请指定“带号”（ZONE）。</translation>
    </message>
    <message>
        <source>in {grid} that zone is not where {datum} is used, but in {other} it is. The coordinates are probably in {width}° zones: change GRID.</source>
        <translation>按{grid}，该带不在 {datum} 的适用范围内，按{other}则在。这些坐标很可能属于 {width}° 带：请更改“坐标系统”（GRID）。</translation>
    </message>
    <message>
        <source>the easting seems to carry a zone prefix of {grid}. Check GRID, ZONE and EASTING.</source>
        <translation>东坐标似乎含有{grid}的带号。请检查“坐标系统”（GRID）、“带号”（ZONE）和“东坐标形式”（EASTING）。</translation>
    </message>
    <message>
        <source>the easting seems to count from the central meridian. Set EASTING to natural.</source>
        <translation>东坐标似乎自中央子午线起算。请把“东坐标形式”（EASTING）设为自然坐标。</translation>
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
        <translation>没有点：缺少带号，或它不是{grid}的带号（{numbers}）。请检查带号和坐标系统。</translation>
    </message>
    <message>
        <source>No point: the position would be impossible, or far from where {datum} is used. Check the grid, the zone and the datum.</source>
        <translation>没有点：该位置不可能存在，或远离 {datum} 的适用范围。请检查坐标系统、带号和基准。</translation>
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
        <source>This format could not store the layer&apos;s CRS, so the file will open in the wrong place, or in none. Assign the CRS after opening it.</source>
        <translation>该格式未能保存图层的坐标系，文件打开后位置会错误或无法定位。请在打开后指定坐标系。</translation>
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
        <source>The rows have more numbers than the header has titles, as with decimal commas between commas, or minutes and seconds in columns of their own. Mend the file, or name every column in COLUMNS.</source>
        <translation>各行的数值比表头的列名多，可能是逗号既作小数点又作分隔符，或分、秒各占一列。请修正文件，或在“列顺序”（COLUMNS）中指明每一列。</translation>
    </message>
    <message>
        <source>The row has fewer cells than the others, and its height may be a code. It was left empty.</source>
        <translation>该行的单元格比其他行少，其高程可能是编码，已留空。</translation>
    </message>
    <message>
        <source>The row states another zone than ZONE, which was used. Leave ZONE empty to use each row&apos;s.</source>
        <translation>该行注明的带号与所采用的“带号”（ZONE）不同。要使用各行自己的带号，请把它留空。</translation>
    </message>
    <message>
        <source>the easting carries its UTM zone as a prefix. Use a grid CRS made for that, such as EPSG:4647.</source>
        <translation>东坐标前冠有 UTM 带号。请使用为此定义的投影坐标系，例如 EPSG:4647。</translation>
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
</context>
</TS>
