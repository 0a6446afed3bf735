<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
<context>
    <name>@default</name>
    <message>
        <source>Crustal movement</source>
        <translation>Движения земной коры</translation>
    </message>
    <message>
        <source>Networks</source>
        <translation>Сети</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Рельеф</translation>
    </message>
    <message>
        <source>Sample data</source>
        <translation>Примеры данных</translation>
    </message>
    <message>
        <source>The memory ran out. Use a smaller area or a larger cell size.</source>
        <translation>Недостаточно памяти. Уменьшите область или увеличьте размер ячейки.</translation>
    </message>
    <message>
        <source>{file} cannot be used: {cause}. Check the folder and its free space.</source>
        <translation>{file} — не удаётся использовать: {cause}. Проверьте папку и свободное место.</translation>
    </message>
    <message>
        <source>A file</source>
        <translation>Файл</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Модели</translation>
    </message>
    <message>
        <source>Repeated levelling to map</source>
        <translation>От повторного нивелирования к карте</translation>
    </message>
    <message>
        <source>Adjusts repeated levelling for velocities, carries their full covariance into a collocation, traces isolines and prints the map sheet.</source>
        <translation>Находит скорости из уравнивания повторного нивелирования, передаёт их полную ковариационную матрицу в коллокацию, строит изолинии и выводит лист карты.</translation>
    </message>
    <message>
        <source>Spot heights to contours</source>
        <translation>От высотных точек к горизонталям</translation>
    </message>
    <message>
        <source>Makes a DEM from spot heights, and from it contours, ridges, valleys and summits.</source>
        <translation>Строит ЦМР по высотным точкам, а по ней — горизонтали, водоразделы, тальвеги и вершины.</translation>
    </message>
    <message>
        <source>Check and adjust network</source>
        <translation>Контроль и уравнивание сети</translation>
    </message>
    <message>
        <source>Checks a network&apos;s misclosures, adjusts it, and draws the points&apos; error figures.</source>
        <translation>Проверяет невязки сети, уравнивает её и строит фигуры ошибок пунктов.</translation>
    </message>
    <message>
        <source>Cancelled. No output was kept.</source>
        <translation>Отменено. Результаты не сохранены.</translation>
    </message>
    <message>
        <source>{name} is not a finite number. Give one.</source>
        <translation>{name}: значение не является конечным числом. Задайте конечное число.</translation>
    </message>
    <message>
        <source>&apos;{value}&apos; is not a known CRS. Give one such as EPSG:32633.</source>
        <translation>СК '{value}' неизвестна. Укажите, например, EPSG:32633.</translation>
    </message>
    <message>
        <source>The extent has no area. Give it as west, east, south, north.</source>
        <translation>Охват имеет нулевую площадь. Задайте его в порядке: запад, восток, юг, север.</translation>
    </message>
    <message>
        <source>Collocation</source>
        <translation>Коллокация</translation>
    </message>
    <message>
        <source>kriging,interpolation,velocity,uplift,subsidence,gaussian process</source>
        <translation>кригинг,интерполяция,скорость,поднятие,оседание,гауссовский процесс</translation>
    </message>
    <message>
        <source>Output CRS</source>
        <translation>СК результата</translation>
    </message>
    <message>
        <source>Empty: the input&apos;s projection if it is true to scale, else UTM or an equal-area projection.</source>
        <translation>Пусто: проекция исходных данных, если искажения длин в ней малы, иначе UTM или равновеликая проекция.</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>Охват</translation>
    </message>
    <message>
        <source>Without a CRS of its own it is in the output CRS, or if that is empty in the input&apos;s. Empty: the stations and a margin.</source>
        <translation>Охват без своей СК считается заданным в СК результата, а если она не указана — в СК исходных данных. Пусто: по пунктам, с запасом.</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>Размер ячейки</translation>
    </message>
    <message>
        <source>In the units of the output CRS. Empty: about 450 cells across.</source>
        <translation>В единицах СК результата. Пусто: около 450 ячеек в поперечнике.</translation>
    </message>
    <message>
        <source>Mask cells farther from a station than, km</source>
        <translation>Маска: наибольшее удаление ячеек от пунктов, км</translation>
    </message>
    <message>
        <source>Empty: no mask.</source>
        <translation>Пусто: без маски.</translation>
    </message>
    <message>
        <source>Points to predict at</source>
        <translation>Точки для прогноза</translation>
    </message>
    <message>
        <source>In any CRS.</source>
        <translation>В любой СК.</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Скорость</translation>
    </message>
    <message>
        <source>Trend plus signal, in mm/yr.</source>
        <translation>Тренд плюс сигнал, в мм/год.</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Ошибка</translation>
    </message>
    <message>
        <source>The standard deviation of the velocity, in mm/yr.</source>
        <translation>СКО скорости, в мм/год.</translation>
    </message>
    <message>
        <source>Stations with residuals</source>
        <translation>Пункты с остатками</translation>
    </message>
    <message>
        <source>Every input row, with the field&apos;s value there (signal), the leave-one-out residual (loo_resid), its standard score (loo_z), an outlier flag, and whether it was used (fit_status).</source>
        <translation>Все исходные строки со значением поля в пункте (signal), остатком перекрёстной проверки (loo_resid), его нормированным значением (loo_z), признаком выброса и отметкой об использовании (fit_status).</translation>
    </message>
    <message>
        <source>Predictions</source>
        <translation>Прогноз</translation>
    </message>
    <message>
        <source>Second source with residuals</source>
        <translation>Второй источник с остатками</translation>
    </message>
    <message>
        <source>As the stations with residuals.</source>
        <translation>Аналогично пунктам с остатками.</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Наклон</translation>
    </message>
    <message>
        <source>The size of the field's gradient, in mm/yr per km (µrad/yr).</source>
        <translation>Модуль градиента поля, в мм/год на км (мкрад/год).</translation>
    </message>
    <message>
        <source>Direction of the tilt</source>
        <translation>Направление наклона</translation>
    </message>
    <message>
        <source>Towards the fastest rise, in degrees from true north.</source>
        <translation>В сторону наибольшего возрастания, в градусах от истинного севера.</translation>
    </message>
    <message>
        <source>The grid has {columns} × {rows} cells of {cell:g} in {crs}.</source>
        <translation>Сетка: {columns} × {rows}, размер ячейки {cell:g}, СК: {crs}.</translation>
    </message>
    <message>
        <source>No cell has a value. Check the output CRS, the cell size, which is in its units, and the mask&apos;s distance, which is in km.</source>
        <translation>Ни одна ячейка не получила значения. Проверьте СК результата, размер ячейки (в единицах этой СК) и расстояние маски (в км).</translation>
    </message>
    <message>
        <source>Collocation of {layer}</source>
        <translation>Коллокация: {layer}</translation>
    </message>
    <message>
        <source>No predictions are made: they need both TARGETS and the output PREDICTIONS.</source>
        <translation>Прогноз не выполнен: для него нужны и TARGETS, и результат PREDICTIONS.</translation>
    </message>
    <message>
        <source>Targets without a position get NULL: {ids}.</source>
        <translation>Точки прогноза без координат получают NULL: {ids}.</translation>
    </message>
    <message>
        <source>Covariance of velocities</source>
        <translation>Ковариация скоростей</translation>
    </message>
    <message>
        <source>variogram,correlation,likelihood,kriging,collocation</source>
        <translation>вариограмма,корреляция,правдоподобие,кригинг,коллокация</translation>
    </message>
    <message>
        <source>Width of a distance class, km</source>
        <translation>Ширина интервала расстояний, км</translation>
    </message>
    <message>
        <source>For the table and the plot; the fit does not depend on it. Empty: automatic.</source>
        <translation>Для таблицы и графика; на подбор не влияет. Пусто: автоматически.</translation>
    </message>
    <message>
        <source>Distance classes</source>
        <translation>Интервалы расстояний</translation>
    </message>
    <message>
        <source>The empirical covariance.</source>
        <translation>Эмпирическая ковариация.</translation>
    </message>
    <message>
        <source>The parameters, and the classes plotted with the fitted curve.</source>
        <translation>Параметры и график значений по интервалам с подобранной кривой.</translation>
    </message>
    <message>
        <source>Covariance of {layer}</source>
        <translation>Ковариация: {layer}</translation>
    </message>
    <message>
        <source>Covariance function, as its number in the list</source>
        <translation>Ковариационная функция (номер в списке)</translation>
    </message>
    <message>
        <source>Name of the covariance function</source>
        <translation>Название ковариационной функции</translation>
    </message>
    <message>
        <source>Signal variance</source>
        <translation>Дисперсия сигнала</translation>
    </message>
    <message>
        <source>Half-length, km</source>
        <translation>Радиус корреляции, км</translation>
    </message>
    <message>
        <source>Nugget</source>
        <translation>Наггет</translation>
    </message>
    <message>
        <source>Factor on the stated variances</source>
        <translation>Множитель заданных дисперсий</translation>
    </message>
    <message>
        <source>Second source: nugget</source>
        <translation>Второй источник: наггет</translation>
    </message>
    <message>
        <source>Second source: factor on the stated variances</source>
        <translation>Второй источник: множитель заданных дисперсий</translation>
    </message>
    <message>
        <source>The second source less the first, mm/yr</source>
        <translation>Второй источник минус первый, мм/год</translation>
    </message>
    <message>
        <source>The standard deviation of that offset</source>
        <translation>СКО этого смещения</translation>
    </message>
    <message>
        <source>Anisotropy ratio</source>
        <translation>Коэффициент анизотропии</translation>
    </message>
    <message>
        <source>Azimuth of the longest correlation, degrees</source>
        <translation>Азимут наибольшего радиуса корреляции, градусы</translation>
    </message>
    <message>
        <source>Leave-one-out RMSE</source>
        <translation>СКО перекрёстной проверки</translation>
    </message>
    <message>
        <source>Share of the variation explained</source>
        <translation>Доля объяснённой вариации</translation>
    </message>
    <message>
        <source>Empty: fitted.</source>
        <translation>Пусто: подбирается.</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Тренд</translation>
    </message>
    <message>
        <source>Estimated together with the signal. Far from the stations the field returns to it.</source>
        <translation>Оценивается вместе с сигналом. Вдали от пунктов поле стремится к нему.</translation>
    </message>
    <message>
        <source>Down-weight outliers</source>
        <translation>Понижать вес выбросов</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>Разломы</translation>
    </message>
    <message>
        <source>Lines across which the field may jump. It stays continuous round their tips.</source>
        <translation>Линии, на которых поле может иметь скачок. В обход их концов оно остаётся непрерывным.</translation>
    </message>
    <message>
        <source>Fit an anisotropy</source>
        <translation>Подбирать анизотропию</translation>
    </message>
    <message>
        <source>For movement that is drawn out along a structure. It fits the ratio and the azimuth.</source>
        <translation>Для движений, вытянутых вдоль структуры. Подбираются коэффициент и азимут.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Способ</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>автоматически</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>точный</translation>
    </message>
    <message>
        <source>local</source>
        <translation>локальный</translation>
    </message>
    <message>
        <source>Covariance function</source>
        <translation>Ковариационная функция</translation>
    </message>
    <message>
        <source>From rough to smooth. Automatic: by restricted likelihood.</source>
        <translation>В порядке возрастания гладкости. Автоматически: по ограниченному правдоподобию.</translation>
    </message>
    <message>
        <source>Signal variance, (mm/yr)²</source>
        <translation>Дисперсия сигнала, (мм/год)²</translation>
    </message>
    <message>
        <source>The covariance at distance zero, without noise.</source>
        <translation>Ковариация на нулевом расстоянии, без шума.</translation>
    </message>
    <message>
        <source>The distance at which the correlation is one half.</source>
        <translation>Расстояние, на котором корреляция равна половине.</translation>
    </message>
    <message>
        <source>Nugget, (mm/yr)²</source>
        <translation>Наггет, (мм/год)²</translation>
    </message>
    <message>
        <source>Noise variance that every station has: local movement.</source>
        <translation>Дисперсия шума, присущего каждому пункту: местные движения.</translation>
    </message>
    <message>
        <source>Multiplies the square of each stated sigma.</source>
        <translation>Умножается на квадрат каждой заданной СКО.</translation>
    </message>
    <message>
        <source>As that of the first.</source>
        <translation>Как у первого источника.</translation>
    </message>
    <message>
        <source>The half-length along the azimuth over that across it. Their geometric mean stays.</source>
        <translation>Отношение радиусов корреляции вдоль азимута и поперёк него. Их среднее геометрическое не меняется.</translation>
    </message>
    <message>
        <source>From true north, in the middle of the stations.</source>
        <translation>От истинного севера, в центре сети пунктов.</translation>
    </message>
    <message>
        <source>Outlier limit</source>
        <translation>Порог выбросов</translation>
    </message>
    <message>
        <source>In standard deviations of the leave-one-out residual.</source>
        <translation>В единицах СКО остатка перекрёстной проверки.</translation>
    </message>
    <message>
        <source>Keep stray stations</source>
        <translation>Сохранять удалённые пункты</translation>
    </message>
    <message>
        <source>By default, a few stations far from all the rest are left out with a warning, as probable errors of position.</source>
        <translation>По умолчанию отдельные пункты, далёкие от всех остальных, исключаются с предупреждением: вероятно, их координаты ошибочны.</translation>
    </message>
    <message>
        <source>Station name field</source>
        <translation>Поле с именами пунктов</translation>
    </message>
    <message>
        <source>Names the stations in messages and the report. Empty: id, if there is one.</source>
        <translation>Имена пунктов для сообщений и отчёта. Пусто: id, если оно есть.</translation>
    </message>
    <message>
        <source>{name} must be above 0. Leave it empty to have it fitted.</source>
        <translation>{name}: значение должно быть больше 0. Оставьте его пустым для подбора.</translation>
    </message>
    <message>
        <source>Fitting the covariance of {count} stations.</source>
        <translation>Подбор ковариации. Число пунктов: {count}.</translation>
    </message>
    <message>
        <source>The half-length is far beyond the network&apos;s size, so it and the variance are not determined separately. The field is not affected; a plane trend may describe it better.</source>
        <translation>Радиус корреляции намного больше размеров сети, поэтому он и дисперсия раздельно не определяются. На поле это не влияет; возможно, его лучше опишет линейный тренд.</translation>
    </message>
    <message>
        <source>Column of the ids</source>
        <translation>Столбец идентификаторов</translation>
    </message>
    <message>
        <source>Column of the longitude or easting</source>
        <translation>Столбец долготы или восточной координаты</translation>
    </message>
    <message>
        <source>Column of the latitude or northing</source>
        <translation>Столбец широты или северной координаты</translation>
    </message>
    <message>
        <source>Column of the vertical velocity</source>
        <translation>Столбец вертикальной скорости</translation>
    </message>
    <message>
        <source>Column of the vertical sigma</source>
        <translation>Столбец СКО вертикальной скорости</translation>
    </message>
    <message>
        <source>Column of the east velocity</source>
        <translation>Столбец скорости на восток</translation>
    </message>
    <message>
        <source>Column of the north velocity</source>
        <translation>Столбец скорости на север</translation>
    </message>
    <message>
        <source>Column of the east sigma</source>
        <translation>Столбец СКО скорости на восток</translation>
    </message>
    <message>
        <source>Column of the north sigma</source>
        <translation>Столбец СКО скорости на север</translation>
    </message>
    <message>
        <source>Import station velocities</source>
        <translation>Импорт скоростей пунктов</translation>
    </message>
    <message>
        <source>Its header, or its number counted from 1. Empty: found by its header.</source>
        <translation>Его заголовок или номер, считая с 1. Пусто: поиск по заголовку.</translation>
    </message>
    <message>
        <source>Velocity file</source>
        <translation>Файл скоростей</translation>
    </message>
    <message>
        <source>Coordinates file</source>
        <translation>Файл координат</translation>
    </message>
    <message>
        <source>Unit of the velocities</source>
        <translation>Единица скоростей</translation>
    </message>
    <message>
        <source>Automatic: from the format or the headers; else mm/yr, unless the values look like m/yr.</source>
        <translation>Автоматически: по формату или заголовкам; иначе мм/год, если только значения не похожи на м/год.</translation>
    </message>
    <message>
        <source>mm/yr</source>
        <translation>мм/год</translation>
    </message>
    <message>
        <source>cm/yr</source>
        <translation>см/год</translation>
    </message>
    <message>
        <source>m/yr</source>
        <translation>м/год</translation>
    </message>
    <message>
        <source>CRS of the coordinates</source>
        <translation>Система координат</translation>
    </message>
    <message>
        <source>Empty: longitude and latitude on WGS 84.</source>
        <translation>Пусто: долгота и широта в WGS 84.</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Пункты</translation>
    </message>
    <message>
        <source>A point for each station.</source>
        <translation>По точке на каждый пункт.</translation>
    </message>
    <message>
        <source>Stations read: {count}.</source>
        <translation>Прочитано пунктов: {count}.</translation>
    </message>
    <message>
        <source>Known velocity</source>
        <translation>Известная скорость</translation>
    </message>
    <message>
        <source>sd of the known velocity</source>
        <translation>СКО известной скорости</translation>
    </message>
    <message>
        <source>Velocities from levelling</source>
        <translation>Скорости по нивелированию</translation>
    </message>
    <message>
        <source>repeated levelling,relevelling,benchmark,subsidence,uplift,kinematic adjustment</source>
        <translation>повторное нивелирование,перенивелирование,репер,оседание,осадка,поднятие,кинематическое уравнивание</translation>
    </message>
    <message>
        <source>Adjusts heights and velocities together from levelling of any dates, and keeps the velocities&apos; full covariance for Collocation.
The lines may differ between campaigns. Known rates, fixed or weighted, give the datum; without any, the mean velocity is zero. A benchmark whose velocity cannot be determined gets NULL. Blunders, and benchmarks that do not move steadily, are flagged.</source>
        <translation>Совместно уравнивает высоты и скорости по нивелированию любых дат и сохраняет полную ковариационную матрицу скоростей для инструмента «Коллокация».
Линии в разных циклах могут различаться. Систему отсчёта задают известные скорости, твёрдые или с весами; без них средняя скорость принимается равной нулю. Репер, скорость которого определить нельзя, получает NULL. Грубые ошибки и реперы, движущиеся неравномерно, помечаются.</translation>
    </message>
    <message>
        <source>The number of benchmarks without a velocity</source>
        <translation>Число реперов без скорости</translation>
    </message>
    <message>
        <source>Benchmarks</source>
        <translation>Реперы</translation>
    </message>
    <message>
        <source>With id; h where it is known; and vu with su (mm/yr; 0: fixed) where the rate is.</source>
        <translation>С полем id; h, где известна высота; vu и su (мм/год; 0 — твёрдая), где известна скорость.</translation>
    </message>
    <message>
        <source>Height differences</source>
        <translation>Превышения</translation>
    </message>
    <message>
        <source>Columns: station, target, value (m), epoch (a year or a date), and length (km) or sd (mm).</source>
        <translation>Столбцы: station, target, value (м), epoch (год или дата), а также length (км) или sd (мм).</translation>
    </message>
    <message>
        <source>Order in dates</source>
        <translation>Порядок в датах</translation>
    </message>
    <message>
        <source>For dates such as 03/04/1987. With dots, the day is taken as first.</source>
        <translation>Для дат вида 03/04/1987. В датах с точками первым считается день.</translation>
    </message>
    <message>
        <source>as the dates show</source>
        <translation>определить по датам</translation>
    </message>
    <message>
        <source>day first</source>
        <translation>сначала день</translation>
    </message>
    <message>
        <source>month first</source>
        <translation>сначала месяц</translation>
    </message>
    <message>
        <source>Length of a campaign (years)</source>
        <translation>Длительность цикла (в годах)</translation>
    </message>
    <message>
        <source>Dates this close are one visit. Empty: half a year, or a twentieth of the whole span.</source>
        <translation>Даты в этих пределах считаются одним посещением. Пусто: полгода или двадцатая часть всего периода.</translation>
    </message>
    <message>
        <source>Year of the heights</source>
        <translation>Год, к которому отнесены высоты</translation>
    </message>
    <message>
        <source>Empty: the mean of all epochs.</source>
        <translation>Пусто: среднее из всех эпох.</translation>
    </message>
    <message>
        <source>Velocities</source>
        <translation>Скорости</translation>
    </message>
    <message>
        <source>Stations with vu and su (mm/yr), h at h_epoch, and the test of steadiness: w_steady, unsteady.</source>
        <translation>Пункты с vu и su (мм/год), h на эпоху h_epoch и проверкой равномерности движения: w_steady, unsteady.</translation>
    </message>
    <message>
        <source>Full covariance</source>
        <translation>Полная ковариационная матрица</translation>
    </message>
    <message>
        <source>For Collocation. Up to 6,000 benchmarks.</source>
        <translation>Для инструмента «Коллокация». До 6000 реперов.</translation>
    </message>
    <message>
        <source>Covariance files (*.npz)</source>
        <translation>Файлы ковариаций (*.npz)</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Поправки</translation>
    </message>
    <message>
        <source>A line for each input row, as in &apos;Adjust network&apos;, with its epoch.</source>
        <translation>По линии на каждую исходную строку, как в инструменте «Уравнивание сети», с эпохой.</translation>
    </message>
    <message>
        <source>The verdict, the datum, the velocities and the residuals.</source>
        <translation>Заключение, система отсчёта, скорости и поправки.</translation>
    </message>
    <message>
        <source>is negative. Correct it, or leave the cell empty.</source>
        <translation>отрицательно. Исправьте его или оставьте ячейку пустой.</translation>
    </message>
    <message>
        <source>A known rate without its su is held fixed.</source>
        <translation>Известная скорость без su считается твёрдой.</translation>
    </message>
    <message>
        <source>{count:,} benchmarks have a velocity, and the full covariance is written for at most {most:,}. Skip that output.</source>
        <translation>Реперов со скоростью: {count}, а предел для записи полной ковариационной матрицы — {most}. Пропустите этот результат.</translation>
    </message>
    <message>
        <source>Movement map from rasters</source>
        <translation>Карта движений по растрам</translation>
    </message>
    <message>
        <source>layout,print,sheet,pdf,isolines,uplift,subsidence</source>
        <translation>макет,печать,лист,pdf,изолинии,поднятие,оседание</translation>
    </message>
    <message>
        <source>In mm/yr, as Collocation makes it.</source>
        <translation>В мм/год, как её выдаёт «Коллокация».</translation>
    </message>
    <message>
        <source>The velocity&apos;s standard deviation, in mm/yr.</source>
        <translation>СКО скорости, в мм/год.</translation>
    </message>
    <message>
        <source>Those from Collocation show the outliers too.</source>
        <translation>Для пунктов из инструмента «Коллокация» показываются и выбросы.</translation>
    </message>
    <message>
        <source>Second source</source>
        <translation>Второй источник</translation>
    </message>
    <message>
        <source>More stations, drawn as squares.</source>
        <translation>Дополнительные пункты; изображаются квадратами.</translation>
    </message>
    <message>
        <source>{layer} has negative values, so it is no error raster. Check whether the two rasters are swapped.</source>
        <translation>В слое «{layer}» есть отрицательные значения, значит, это не растр ошибок. Проверьте, не перепутаны ли растры.</translation>
    </message>
    <message>
        <source>The error raster covers only part of the velocities; the rest is hatched.</source>
        <translation>Растр ошибок покрывает лишь часть растра скоростей; остальное заштриховано.</translation>
    </message>
    <message>
        <source>Movement map</source>
        <translation>Карта движений</translation>
    </message>
    <message>
        <source>velocity,uplift,subsidence,collocation,kriging,layout,pdf</source>
        <translation>скорость,поднятие,оседание,коллокация,кригинг,макет,pdf</translation>
    </message>
    <message>
        <source>Map as far from a station as, km</source>
        <translation>Наибольшее удаление от пунктов, км</translation>
    </message>
    <message>
        <source>MAX_DISTANCE is too short to show on this map. Use at least {least} km.</source>
        <translation>Значение MAX_DISTANCE слишком мало для этой карты. Задайте не менее {least} км.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Заголовок</translation>
    </message>
    <message>
        <source>Printed above the map.</source>
        <translation>Печатается над картой.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Примечание</translation>
    </message>
    <message>
        <source>Printed below the map: the data&apos;s source, epoch and reference frame.</source>
        <translation>Печатается под картой: источник данных, эпоха и система отсчёта.</translation>
    </message>
    <message>
        <source>Background layers</source>
        <translation>Фоновые слои</translation>
    </message>
    <message>
        <source>Drawn in their own styles: points and lines over the bands, the others under them. Empty: coasts and borders from QGIS&apos;s world map, on a sheet over 40 km across.</source>
        <translation>Рисуются своими стилями: точки и линии — поверх послойной окраски, остальные — под ней. Пусто: берега и границы с карты мира QGIS, если лист охватывает более 40 км.</translation>
    </message>
    <message>
        <source>Page size</source>
        <translation>Размер страницы</translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation>Ориентация</translation>
    </message>
    <message>
        <source>Automatic: follows the shape of the data.</source>
        <translation>Автоматически: по форме области данных.</translation>
    </message>
    <message>
        <source>portrait</source>
        <translation>книжная</translation>
    </message>
    <message>
        <source>landscape</source>
        <translation>альбомная</translation>
    </message>
    <message>
        <source>Resolution, dpi</source>
        <translation>Разрешение, dpi</translation>
    </message>
    <message>
        <source>Of a PNG, and of rasters inside a PDF or SVG.</source>
        <translation>Для PNG и для растров внутри PDF или SVG.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Карта</translation>
    </message>
    <message>
        <source>PDF files (*.pdf);;PNG files (*.png);;SVG files (*.svg)</source>
        <translation>Файлы PDF (*.pdf);;Файлы PNG (*.png);;Файлы SVG (*.svg)</translation>
    </message>
    <message>
        <source>QGIS project</source>
        <translation>Проект QGIS</translation>
    </message>
    <message>
        <source>Holds the editable layout. Its data goes into a folder beside it, whose name ends in _data; move the two together.</source>
        <translation>Содержит редактируемый макет. Данные записываются в соседнюю папку с именем, оканчивающимся на _data; переносите их вместе.</translation>
    </message>
    <message>
        <source>QGIS projects (*.qgz)</source>
        <translation>Проекты QGIS (*.qgz)</translation>
    </message>
    <message>
        <source>{file} cannot be made in that format. End its name in one of: {suffixes}.</source>
        <translation>Файл {file} нельзя создать в этом формате. Используйте одно из расширений: {suffixes}.</translation>
    </message>
    <message>
        <source>In mm/yr. Stations where it is NULL are left out and counted.</source>
        <translation>В мм/год. Пункты со значением NULL исключаются и подсчитываются.</translation>
    </message>
    <message>
        <source>In mm/yr. NULL counts as the median. Without a field, all stations weigh the same.</source>
        <translation>В мм/год. NULL заменяется медианой. Если поле не задано, веса всех пунктов равны.</translation>
    </message>
    <message>
        <source>Points with a velocity, in any CRS.</source>
        <translation>Точки со скоростями, в любой СК.</translation>
    </message>
    <message>
        <source>Velocity field</source>
        <translation>Поле со скоростью</translation>
    </message>
    <message>
        <source>Standard deviation field</source>
        <translation>Поле с СКО</translation>
    </message>
    <message>
        <source>Full covariance of the velocities</source>
        <translation>Полная ковариационная матрица скоростей</translation>
    </message>
    <message>
        <source>From &apos;Velocities from levelling&apos;. It takes the place of the standard deviations.</source>
        <translation>Из инструмента «Скорости по нивелированию». Используется вместо СКО.</translation>
    </message>
    <message>
        <source>Stations in another datum, such as GNSS beside levelling. Offset and noise are fitted.</source>
        <translation>Пункты в другой системе отсчёта, например ГНСС в дополнение к нивелированию. Смещение и шум подбираются.</translation>
    </message>
    <message>
        <source>Second source: velocity field</source>
        <translation>Второй источник: поле со скоростью</translation>
    </message>
    <message>
        <source>Empty: vu.</source>
        <translation>Пусто: vu.</translation>
    </message>
    <message>
        <source>Second source: standard deviation field</source>
        <translation>Второй источник: поле с СКО</translation>
    </message>
    <message>
        <source>Empty: su, if the velocity is vu.</source>
        <translation>Пусто: su, если скорость — vu.</translation>
    </message>
    <message>
        <source>Datum of the field</source>
        <translation>Система отсчёта поля</translation>
    </message>
    <message>
        <source>With two sources, the field agrees with this one.</source>
        <translation>При двух источниках поле согласуется с выбранным.</translation>
    </message>
    <message>
        <source>the stations</source>
        <translation>основные пункты</translation>
    </message>
    <message>
        <source>the second source</source>
        <translation>второй источник</translation>
    </message>
    <message>
        <source>The full covariance of the velocities is used.</source>
        <translation>Используется полная ковариационная матрица скоростей.</translation>
    </message>
    <message>
        <source>{layer} has no station that can be used. Check its CRS and its fields.</source>
        <translation>В слое «{layer}» нет пригодных пунктов. Проверьте его СК и поля.</translation>
    </message>
    <message>
        <source>The sigma &apos;su&apos; belongs to &apos;vu&apos;, not to &apos;{field}&apos;. Check the choice.</source>
        <translation>СКО 'su' относится к 'vu', а не к '{field}'. Проверьте выбор.</translation>
    </message>
    <message>
        <source>No standard deviations are used, so all stations weigh the same.</source>
        <translation>СКО не используются, поэтому веса всех пунктов равны.</translation>
    </message>
    <message>
        <source>Adjust network</source>
        <translation>Уравнивание сети</translation>
    </message>
    <message>
        <source>least squares,survey,levelling,traverse,triangulation,gnss,ellipse,blunder</source>
        <translation>мнк,наименьшие квадраты,съёмка,нивелирование,ход,полигонометрия,триангуляция,гнсс,gnss,эллипс,грубая ошибка</translation>
    </message>
    <message>
        <source>Adjusts a levelling, plane or 3D network by least squares, with its precision and its reliability.
Give control points the role &apos;fixed&apos;, or an sd to weight them. For a free network give the role &apos;datum&apos; to the points whose corrections are to be least. Missing coordinates are computed from the observations.
Lengths are in metres; their standard deviations, residuals and ellipses in mm. Angles run clockwise. An observation without an sd takes it from the instrument below.</source>
        <translation>Уравнивает нивелирную, плановую или пространственную сеть по методу наименьших квадратов с оценкой точности и надёжности.
Задайте исходным пунктам роль 'fixed' или СКО, чтобы учесть их с весами. В свободной сети задайте роль 'datum' пунктам, поправки к координатам которых должны быть минимальны. Недостающие координаты вычисляются по измерениям.
Длины выражены в метрах; их СКО, поправки и эллипсы — в мм. Углы отсчитываются по часовой стрелке. Измерение без СКО получает её из заданных ниже параметров прибора.</translation>
    </message>
    <message>
        <source>Network adjustment</source>
        <translation>Уравнивание сети</translation>
    </message>
    <message>
        <source>Adjust Gama file</source>
        <translation>Уравнивание файла Gama</translation>
    </message>
    <message>
        <source>gnu gama,gama-local,gkf,xml,least squares,survey,network</source>
        <translation>gnu gama,gama-local,gkf,xml,мнк,наименьшие квадраты,съёмка,сеть</translation>
    </message>
    <message>
        <source>Adjusts a network in the XML format of GNU Gama, with the file&apos;s own weights, datum, sigma and confidence.
Results are in east and north with clockwise angles, whatever axes the file declares. Unlike Gama it drops nothing for a large misclosure: such observations are flagged, or treated as you choose under &apos;Blunders&apos;.</source>
        <translation>Уравнивает сеть в формате XML программы GNU Gama с весами, системой отсчёта, СКО единицы веса и доверительной вероятностью из файла.
Результаты даются в осях «восток, север» с углами по часовой стрелке, какие бы оси ни были объявлены в файле. В отличие от Gama, измерения с большой невязкой не отбрасываются: они помечаются или обрабатываются так, как выбрано в параметре «Грубые ошибки».</translation>
    </message>
    <message>
        <source>Choose instrument</source>
        <translation>Выбор прибора</translation>
    </message>
    <message>
        <source>distance meter,edm,total station,design,tolerance,required precision</source>
        <translation>дальномер,светодальномер,тахеометр,проектирование,допуск,требуемая точность</translation>
    </message>
    <message>
        <source>Finds which distance meters, of standard deviation a + b·S, give a planned network the precision that you require.
Each candidate is tried by a rigorous pre-analysis, in which it measures every distance that is not held; other observations keep their own errors. The result is a region of a and b, since one part can make up for the other. Errors are at one sigma.</source>
        <translation>Определяет, какие дальномеры с СКО a + b·S обеспечат проектируемой сети требуемую точность.
Каждый вариант проверяется строгим предвычислением точности, в котором им измеряются все расстояния, кроме твёрдых; прочие измерения сохраняют свои ошибки. Результат — область значений a и b, поскольку одна составляющая может компенсировать другую. Ошибки даны на уровне 1σ.</translation>
    </message>
    <message>
        <source>The largest admissible a, with b = 0 (mm)</source>
        <translation>Наибольшее допустимое a при b = 0 (мм)</translation>
    </message>
    <message>
        <source>The largest admissible b, with a = 0 (mm/km)</source>
        <translation>Наибольшее допустимое b при a = 0 (мм/км)</translation>
    </message>
    <message>
        <source>Required point error (mm)</source>
        <translation>Допустимая ошибка положения пункта (мм)</translation>
    </message>
    <message>
        <source>The largest m_p of any point. Give this, the side error, or both.</source>
        <translation>Наибольшая m_p среди всех пунктов. Задайте её, ошибку стороны или обе.</translation>
    </message>
    <message>
        <source>Required side error (mm)</source>
        <translation>Допустимая ошибка стороны (мм)</translation>
    </message>
    <message>
        <source>The largest error along any side of the last order.</source>
        <translation>Наибольшая продольная ошибка среди сторон последней ступени.</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Приборы</translation>
    </message>
    <message>
        <source>A table of name, a (mm) and b (mm/km), to be judged.</source>
        <translation>Таблица оцениваемых приборов: name, a (мм) и b (мм/км).</translation>
    </message>
    <message>
        <source>Admissible instruments</source>
        <translation>Допустимые приборы</translation>
    </message>
    <message>
        <source>The edge of the region: a, b, the errors m_p and m_s, and which is the limit.</source>
        <translation>Граница области: a, b, ошибки m_p и m_s и какая из них ограничивает выбор.</translation>
    </message>
    <message>
        <source>Judged instruments</source>
        <translation>Оценённые приборы</translation>
    </message>
    <message>
        <source>Those of your list, with their errors and whether they are admissible.</source>
        <translation>Приборы из вашего списка с их ошибками и отметкой о пригодности.</translation>
    </message>
    <message>
        <source>The region as a plot and a table, and the instruments that qualify.</source>
        <translation>Область в виде графика и таблицы, а также пригодные приборы.</translation>
    </message>
    <message>
        <source>No precision is required. Give the point error or the side error.</source>
        <translation>Требуемая точность не задана. Задайте ошибку положения пункта или ошибку стороны.</translation>
    </message>
    <message>
        <source>Choice of a distance meter</source>
        <translation>Выбор дальномера</translation>
    </message>
    <message>
        <source>is no error. Give a positive one.</source>
        <translation>не может быть ошибкой прибора. Задайте положительное число.</translation>
    </message>
    <message>
        <source>Analyse conditioning</source>
        <translation>Анализ обусловленности</translation>
    </message>
    <message>
        <source>eigenvalue,spectrum,condition number,normal equations,weak mode,rounding</source>
        <translation>собственное значение,спектр,число обусловленности,нормальные уравнения,слабая форма,округление</translation>
    </message>
    <message>
        <source>Shows how well the normal equations of both methods are conditioned, and how the network deforms most easily.
Each condition number is split into a part due to geometry and one due to weights. Angles are scaled to the shift across their sight, so that all is in one unit. The arrows are the largest principal component of the coordinates&apos; errors; a change of height points north. The network may be measured or only planned.</source>
        <translation>Показывает, насколько хорошо обусловлены нормальные уравнения обоих способов и как сеть легче всего деформируется.
Каждое число обусловленности раскладывается на части, вызванные геометрией и весами. Углы пересчитываются в поперечный сдвиг визирной линии, чтобы всё было в одних единицах. Стрелки — первая главная компонента ошибок координат; изменение высоты откладывается на север. Сеть может быть измеренной или только запроектированной.</translation>
    </message>
    <message>
        <source>The condition number of the parametric method</source>
        <translation>Число обусловленности параметрического способа</translation>
    </message>
    <message>
        <source>The condition number of the condition method</source>
        <translation>Число обусловленности коррелатного способа</translation>
    </message>
    <message>
        <source>Weakest deformation</source>
        <translation>Наиболее вероятная деформация</translation>
    </message>
    <message>
        <source>An arrow at each point that moves, with de, dn, dh and shift in mm.</source>
        <translation>Стрелка у каждого смещающегося пункта, с de, dn, dh и shift в мм.</translation>
    </message>
    <message>
        <source>Spectra, condition numbers, the digits at risk, and the safer method.</source>
        <translation>Спектры, числа обусловленности, возможная потеря значащих цифр и более устойчивый способ.</translation>
    </message>
    <message>
        <source>Conditioning of a network</source>
        <translation>Обусловленность сети</translation>
    </message>
    <message>
        <source>change of height, enlarged {times:,.0f} times</source>
        <translation>изменение высоты, увеличение ×{times:.0f}</translation>
    </message>
    <message>
        <source>shift, enlarged {times:,.0f} times</source>
        <translation>сдвиг, увеличение ×{times:.0f}</translation>
    </message>
    <message>
        <source>Design network</source>
        <translation>Проектирование сети</translation>
    </message>
    <message>
        <source>layout,plan,trilateration,triangles,braced squares,construction grid,sights</source>
        <translation>схема,проект,трилатерация,треугольники,геодезические квадраты,строительная сетка,визирные линии</translation>
    </message>
    <message>
        <source>Lays out a typical network, or proposes the sights between your own planned points.
Rows of triangles have four fixed corners and two held azimuths. The four models are trilaterations of two and three orders, whose quick formulas the report sets beside the rigorous errors. The construction grid has distances, and offsets from its lines.
Sights are proposed by range alone: delete those that the ground blocks. The two outputs go straight into &apos;Pre-analyse network&apos; and &apos;Choose instrument&apos;.</source>
        <translation>Строит типовую сеть или предлагает визирные линии между вашими проектными пунктами.
Ряды треугольников имеют четыре твёрдых угловых пункта и два твёрдых азимута. Четыре модели — это двух- и трёхступенчатые сети трилатерации; отчёт сопоставляет приближённые формулы для них со строгими ошибками. В строительной сетке измеряются расстояния и нестворности относительно её линий.
Визирные линии предлагаются только по дальности: удалите те, по которым нет видимости. Оба результата можно сразу передать в инструменты «Предвычисление точности сети» и «Выбор прибора».</translation>
    </message>
    <message>
        <source>Of figures. The four models have their own size.</source>
        <translation>Считаются фигуры. У четырёх моделей размер свой.</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Схема</translation>
    </message>
    <message>
        <source>Unless you give your own points.</source>
        <translation>Если не заданы собственные пункты.</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Начальная точка</translation>
    </message>
    <message>
        <source>Where the layout&apos;s baseline starts. Empty: 0, 0.</source>
        <translation>Начало базисной линии схемы. Пусто: 0, 0.</translation>
    </message>
    <message>
        <source>CRS</source>
        <translation>СК</translation>
    </message>
    <message>
        <source>A projected one. Empty: the origin&apos;s, or a local grid.</source>
        <translation>Прямоугольная СК. Пусто: СК начальной точки или условная.</translation>
    </message>
    <message>
        <source>Bearing (degrees)</source>
        <translation>Дирекционный угол (градусы)</translation>
    </message>
    <message>
        <source>Of the baseline, along which the rows run. The layout lies to its left.</source>
        <translation>Базисной линии, вдоль которой идут ряды. Схема располагается слева от неё.</translation>
    </message>
    <message>
        <source>Side (m)</source>
        <translation>Сторона (м)</translation>
    </message>
    <message>
        <source>Of the first order. 0: 1 km; 3 or 4 km for the models; 100 m for the grid.</source>
        <translation>Первой ступени. 0: 1 км; для моделей 3 или 4 км; для строительной сетки 100 м.</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Ряды</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Столбцы</translation>
    </message>
    <message>
        <source>Own planned points</source>
        <translation>Собственные проектные пункты</translation>
    </message>
    <message>
        <source>In place of a layout. They may have id, role and order.</source>
        <translation>Вместо схемы. Могут иметь поля id, role и order.</translation>
    </message>
    <message>
        <source>Range of a sight (m)</source>
        <translation>Дальность визирования (м)</translation>
    </message>
    <message>
        <source>For your own points. 0: the least that joins all and gives each three sights.</source>
        <translation>Для собственных пунктов. 0: наименьшая, при которой все пункты связаны и у каждого есть три визирные линии.</translation>
    </message>
    <message>
        <source>A sketch, and the weakest errors with the advanced parameters&apos; instrument.</source>
        <translation>Схема и ошибки слабейших элементов для прибора из дополнительных параметров.</translation>
    </message>
    <message>
        <source>The origin</source>
        <translation>Начальная точка</translation>
    </message>
    <message>
        <source>Design: {name}</source>
        <translation>Проект: {name}</translation>
    </message>
    <message>
        <source>Observations within {reach:,.1f} m: {count:,}.</source>
        <translation>Измерений в пределах {reach:.1f} м: {count}.</translation>
    </message>
    <message>
        <source>ellipse</source>
        <translation>эллипс</translation>
    </message>
    <message>
        <source>pedal curve</source>
        <translation>подера</translation>
    </message>
    <message>
        <source>inner circle</source>
        <translation>внутренняя окружность</translation>
    </message>
    <message>
        <source>outer circle</source>
        <translation>внешняя окружность</translation>
    </message>
    <message>
        <source>Draw error figures</source>
        <translation>Построение фигур ошибок</translation>
    </message>
    <message>
        <source>ellipse,pedal curve,circle of standard deviations,relative,precision</source>
        <translation>эллипс,подера,окружность ско,взаимное положение,точность</translation>
    </message>
    <message>
        <source>Draws the errors of points, or the relative errors of sides, at one sigma. The dot is the pole, from which every figure is read.
The ellipse shows the largest and the smallest error, a and b. The pedal curve's distance from the pole along any bearing is the standard deviation along that bearing.
A circle gives the same with a ruler. For a bearing θ, go from its centre along 2θ to the circle: that point is as far from the pole as the standard deviation is large. So the top gives the error to the north, the bottom that to the east, and the axis through the pole a and b. The sine of the angle between top and bottom, seen from the pole, is the size of the correlation. The inner circle has the radius (a + b)/2 and its centre (a − b)/2 from the pole; the outer one has the two exchanged.</source>
        <translation>Изображает ошибки пунктов или ошибки взаимного положения концов сторон на уровне 1σ. Точка — это полюс, от которого читается каждая фигура.
Эллипс показывает наибольшую и наименьшую ошибки, a и b. Расстояние от полюса до подеры по любому направлению равно СКО по этому направлению.
Окружность даёт то же с помощью линейки. Для дирекционного угла θ проведите из её центра луч под углом 2θ до окружности: расстояние от полученной точки до полюса равно СКО. Так, верхняя точка даёт ошибку по оси на север, нижняя — по оси на восток, а ось, проходящая через полюс, — a и b. Синус угла, под которым из полюса видны верхняя и нижняя точки, равен модулю коэффициента корреляции. Радиус внутренней окружности равен (a + b)/2, а её центр отстоит от полюса на (a − b)/2; у внешней эти величины меняются местами.</translation>
    </message>
    <message>
        <source>How many times the errors are enlarged</source>
        <translation>Во сколько раз увеличены ошибки</translation>
    </message>
    <message>
        <source>Points or sides</source>
        <translation>Пункты или стороны</translation>
    </message>
    <message>
        <source>From an adjustment or a pre-analysis: with a, b (mm) and az_a (degrees).</source>
        <translation>Из уравнивания или предвычисления точности: с a, b (мм) и az_a (градусы).</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Фигура</translation>
    </message>
    <message>
        <source>The help explains how to read each.</source>
        <translation>Как читать каждую из них, объясняется в справке.</translation>
    </message>
    <message>
        <source>Error figures</source>
        <translation>Фигуры ошибок</translation>
    </message>
    <message>
        <source>With a, b, the circle&apos;s radius and eccentricity in mm, and the pole&apos;s place.</source>
        <translation>С a, b, радиусом и эксцентриситетом окружности в мм и положением полюса.</translation>
    </message>
    <message>
        <source>The errors are enlarged {times:,.0f} times.</source>
        <translation>Увеличение ошибок: ×{times:.0f}.</translation>
    </message>
    <message>
        <source>{figure}, enlarged {times:,.0f} times</source>
        <translation>{figure}, увеличение ×{times:.0f}</translation>
    </message>
    <message>
        <source>{source} holds drawn figures. Choose the adjusted points, or the sides.</source>
        <translation>{source}: здесь уже построенные фигуры. Выберите уравненные пункты или стороны.</translation>
    </message>
    <message>
        <source>is negative. Correct it.</source>
        <translation>отрицательно. Исправьте его.</translation>
    </message>
    <message>
        <source>is not between 0 and a. Correct it.</source>
        <translation>не лежит между 0 и a. Исправьте его.</translation>
    </message>
    <message>
        <source>is empty. Give the bearing of the major axis.</source>
        <translation>не задано. Укажите дирекционный угол большой оси.</translation>
    </message>
    <message>
        <source>{source} has no place with an error in plan. Choose the output of a plane or 3D network.</source>
        <translation>{source}: нет объектов с ошибкой в плане. Выберите результат для плановой или пространственной сети.</translation>
    </message>
    <message>
        <source>Without an error or a place, and so not drawn: {count:,}.</source>
        <translation>Не построено из-за отсутствия ошибки или координат: {count}.</translation>
    </message>
    <message>
        <source>Export Gama file</source>
        <translation>Экспорт в файл Gama</translation>
    </message>
    <message>
        <source>gnu gama,gama-local,gkf,xml,survey,network,convert</source>
        <translation>gnu gama,gama-local,gkf,xml,съёмка,сеть,преобразование</translation>
    </message>
    <message>
        <source>Writes a network in the XML format of GNU Gama, with x to the north and angles in gon.
Observations without an sd get the instrument&apos;s. What the format cannot hold is refused by name: offsets, an sd of 0, part of a vector, and correlations between its clusters.</source>
        <translation>Записывает сеть в формате XML программы GNU Gama, с осью x на север и углами в гонах.
Измерения без СКО получают СКО прибора. То, чего формат не поддерживает, отклоняется с указанием измерений: нестворности, СКО, равная 0, неполный вектор и корреляции между его кластерами.</translation>
    </message>
    <message>
        <source>Gama file</source>
        <translation>Файл Gama</translation>
    </message>
    <message>
        <source>The input of gama-local.</source>
        <translation>Входной файл gama-local.</translation>
    </message>
    <message>
        <source>Gama files (*.gkf *.xml)</source>
        <translation>Файлы Gama (*.gkf *.xml)</translation>
    </message>
    <message>
        <source>Left out, because their &apos;use&apos; is 0: {observations}.</source>
        <translation>Исключены, так как у них 'use' = 0: {observations}.</translation>
    </message>
    <message>
        <source>Import Gama file</source>
        <translation>Импорт файла Gama</translation>
    </message>
    <message>
        <source>Turns a network in the XML format of GNU Gama into the tables that the other network tools read.
Coordinates become east and north, angles clockwise, and every observation gets its standard deviation. Whether the file asks for a priori precision is not part of the tables: the log and the result SIGMA say so.</source>
        <translation>Преобразует сеть в формате XML программы GNU Gama в таблицы для остальных инструментов обработки сетей.
Координаты приводятся к осям «восток, север», углы — к отсчёту по часовой стрелке, и каждое измерение получает свою СКО. Требует ли файл априорной оценки точности, в таблицах не отражается: об этом сообщают журнал и результат SIGMA.</translation>
    </message>
    <message>
        <source>The file&apos;s precision: 0 a posteriori, 1 a priori</source>
        <translation>Оценка точности в файле: 0 — апостериорная, 1 — априорная</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Корреляции</translation>
    </message>
    <message>
        <source>Pairs of observations or weighted coordinates, with their correlation.</source>
        <translation>Пары измерений или координат с весами и их коэффициенты корреляции.</translation>
    </message>
    <message>
        <source>The file asks for a priori precision. Choose that in &apos;Adjust network&apos;.</source>
        <translation>Файл требует априорной оценки точности. Выберите её в инструменте «Уравнивание сети».</translation>
    </message>
    <message>
        <source>The input of gama-local, usually *.gkf or *.xml.</source>
        <translation>Входной файл gama-local, обычно *.gkf или *.xml.</translation>
    </message>
    <message>
        <source>Check misclosures</source>
        <translation>Контроль невязок</translation>
    </message>
    <message>
        <source>loop,closure,triangle,traverse,levelling,blunder,field check,tolerance</source>
        <translation>полигон,невязка,треугольник,ход,нивелирование,грубая ошибка,полевой контроль,допуск</translation>
    </message>
    <message>
        <source>Tests the observations against each other before any adjustment, and names those that explain the failures.
It finds repeated measurements, triangles, central systems, braced quadrilaterals, traverses, and small loops of levelling and of vectors. Each misclosure is held against a multiple of its own standard deviation. No datum is needed; where there is control, routes between control points are checked too.</source>
        <translation>Проверяет согласованность измерений до уравнивания и называет те, которыми объясняются недопустимые невязки.
Находит повторные измерения, треугольники, центральные системы, геодезические четырёхугольники, ходы, а также малые полигоны нивелирования и векторов. Каждая невязка сравнивается с допуском, кратным её СКО. Система отсчёта не нужна; если есть исходные пункты, проверяются и ходы между ними.</translation>
    </message>
    <message>
        <source>The number of conditions</source>
        <translation>Число условий</translation>
    </message>
    <message>
        <source>The number of conditions that fail</source>
        <translation>Число условий с недопустимой невязкой</translation>
    </message>
    <message>
        <source>The observations that explain the failures</source>
        <translation>Измерения, объясняющие недопустимые невязки</translation>
    </message>
    <message>
        <source>Tolerance, in standard deviations</source>
        <translation>Допуск, в единицах СКО</translation>
    </message>
    <message>
        <source>At 3, one sound condition in 370 fails by chance; at 2, one in 22.</source>
        <translation>При 3 случайно выходит за допуск одно верное условие из 370, при 2 — одно из 22.</translation>
    </message>
    <message>
        <source>Misclosures</source>
        <translation>Невязки</translation>
    </message>
    <message>
        <source>The observations do not place {points}. Look for a mistyped id.</source>
        <translation>Измерения не определяют положение пунктов: {points}. Проверьте, нет ли опечатки в id.</translation>
    </message>
    <message>
        <source>Measured along a sight</source>
        <translation>Что измеряется по визирной линии</translation>
    </message>
    <message>
        <source>For sights that have no column &apos;kind&apos;.</source>
        <translation>Для визирных линий без столбца 'kind'.</translation>
    </message>
    <message>
        <source>No point is control, so this is a free network with every point in its datum.</source>
        <translation>Исходных пунктов нет, поэтому сеть считается свободной, а все её пункты — опорными.</translation>
    </message>
    <message>
        <source>{source} has one sd for both angles and lengths. Add a column &apos;kind&apos;.</source>
        <translation>{source}: для углов и длин задана одна и та же СКО. Добавьте столбец 'kind'.</translation>
    </message>
    <message>
        <source>{source}, row {row} has neither ids nor a line between points. Give either.</source>
        <translation>{source}, строка {row}: нет ни идентификаторов, ни линии между пунктами. Задайте одно из двух.</translation>
    </message>
    <message>
        <source>{source}, row {row}: a vertex of the line is {miss:.3g} from the nearest point. Snap it to a point, or add one there.</source>
        <translation>{source}, строка {row}: вершина линии отстоит от ближайшего пункта на {miss:.3g}. Привяжите её к пункту или добавьте пункт в этом месте.</translation>
    </message>
    <message>
        <source>Pre-analyse network</source>
        <translation>Предвычисление точности сети</translation>
    </message>
    <message>
        <source>design,plan,simulation,precision,reliability,survey,ellipse,a priori</source>
        <translation>проектирование,проект,моделирование,точность,надёжность,съёмка,эллипс,априорная оценка,предрасчёт</translation>
    </message>
    <message>
        <source>The side with the largest relative error</source>
        <translation>Сторона с наибольшей относительной ошибкой</translation>
    </message>
    <message>
        <source>The side with the largest azimuth error</source>
        <translation>Сторона с наибольшей ошибкой азимута</translation>
    </message>
    <message>
        <source>The error of the weakest point (mm)</source>
        <translation>Ошибка слабейшего пункта (мм)</translation>
    </message>
    <message>
        <source>The error of the weakest side (mm)</source>
        <translation>Ошибка слабейшей стороны (мм)</translation>
    </message>
    <message>
        <source>The error of the weakest azimuth (″)</source>
        <translation>Ошибка слабейшего азимута (″)</translation>
    </message>
    <message>
        <source>The point error by the orders&apos; sum of squares (mm)</source>
        <translation>Ошибка положения пункта по сумме квадратов ошибок ступеней (мм)</translation>
    </message>
    <message>
        <source>The point error by the corrected formula (mm)</source>
        <translation>Ошибка положения пункта по уточнённой формуле (мм)</translation>
    </message>
    <message>
        <source>The largest change of the point error in the trial (%)</source>
        <translation>Наибольшее изменение ошибки положения пункта при моделировании (%)</translation>
    </message>
    <message>
        <source>Trial: shift of the points (m)</source>
        <translation>Моделирование: сдвиг пунктов (м)</translation>
    </message>
    <message>
        <source>The sd, in e and in n, by which real sites may miss the plan. 0: no trial.</source>
        <translation>СКО по e и по n, с которой фактические места пунктов могут отклониться от проекта. 0: без моделирования.</translation>
    </message>
    <message>
        <source>Trial: runs</source>
        <translation>Моделирование: число испытаний</translation>
    </message>
    <message>
        <source>How many layouts to try.</source>
        <translation>Сколько вариантов схемы испытать.</translation>
    </message>
    <message>
        <source>Trial: seed</source>
        <translation>Моделирование: начальное число генератора</translation>
    </message>
    <message>
        <source>The same seed repeats a trial.</source>
        <translation>При том же числе результат повторяется.</translation>
    </message>
    <message>
        <source>Pre-analysis of a network</source>
        <translation>Предвычисление точности сети</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Пункты</translation>
    </message>
    <message>
        <source>A point layer, or a table with e and n. Columns: id; h; role and role_h (fixed, free or datum); sd_e, sd_n, sd_h in mm for weighted control; order. A point that only the observations name is free.</source>
        <translation>Точечный слой или таблица с e и n. Столбцы: id; h; role и role_h (fixed, free или datum); sd_e, sd_n, sd_h в мм для исходных пунктов с весами; order. Пункт, упомянутый только в измерениях, считается определяемым.</translation>
    </message>
    <message>
        <source>Observations</source>
        <translation>Измерения</translation>
    </message>
    <message>
        <source>Columns: first, second, corr. An observation goes by its column id, or else by its position from 1; a weighted coordinate of the point A by e:A, n:A or h:A.</source>
        <translation>Столбцы: first, second, corr. Измерение обозначается значением из столбца id, а без него — порядковым номером с 1; координата пункта A, имеющая вес, — как e:A, n:A или h:A.</translation>
    </message>
    <message>
        <source>Angle unit</source>
        <translation>Единица углов</translation>
    </message>
    <message>
        <source>Degrees may be decimal, or text such as 53-07-48. Angular standard deviations and residuals are in arcseconds, or in cc with gon.</source>
        <translation>Градусы могут быть десятичными или текстом вида 53-07-48. СКО и поправки углов выражаются в секундах дуги, а для гонов — в cc.</translation>
    </message>
    <message>
        <source>Distance sd: constant (mm)</source>
        <translation>СКО расстояния: постоянная часть (мм)</translation>
    </message>
    <message>
        <source>Also of a vector&apos;s components.</source>
        <translation>Также для компонент вектора.</translation>
    </message>
    <message>
        <source>Distance sd: per km (mm)</source>
        <translation>СКО расстояния: на 1 км (мм)</translation>
    </message>
    <message>
        <source>Added to the constant part.</source>
        <translation>Прибавляется к постоянной части.</translation>
    </message>
    <message>
        <source>Direction sd (″, or cc with gon)</source>
        <translation>СКО направления (″, для гонов — cc)</translation>
    </message>
    <message>
        <source>Levelling sd (mm/√km)</source>
        <translation>СКО нивелирования (мм/√км)</translation>
    </message>
    <message>
        <source>Of a line of 1 km.</source>
        <translation>На 1 км хода.</translation>
    </message>
    <message>
        <source>Centring sd (mm)</source>
        <translation>СКО центрирования (мм)</translation>
    </message>
    <message>
        <source>Offset sd (mm)</source>
        <translation>СКО нестворности (мм)</translation>
    </message>
    <message>
        <source>Of an offset from an alignment.</source>
        <translation>Для измеренного отклонения от створа.</translation>
    </message>
    <message>
        <source>Used where an observation&apos;s sd is empty.</source>
        <translation>Используется, если sd измерения не задана.</translation>
    </message>
    <message>
        <source>For points that have no CRS of their own. Empty: a local grid in metres.</source>
        <translation>Для пунктов без собственной СК. Пусто: условная СК в метрах.</translation>
    </message>
    <message>
        <source>Column: {name}</source>
        <translation>Столбец: {name}</translation>
    </message>
    <message>
        <source>Where it is not called &apos;{name}&apos; or the like.</source>
        <translation>Если его название не '{name}' или подобное.</translation>
    </message>
    <message>
        <source>{source}, row {rows}: the geometry is not one point. Give each its own row.</source>
        <translation>{source}, строки {rows}: геометрия не является одной точкой. Отведите каждому пункту свою строку.</translation>
    </message>
    <message>
        <source>The geometry of {points} is used, and differs from their e and n.</source>
        <translation>Использована геометрия, хотя она отличается от e и n, для пунктов: {points}.</translation>
    </message>
    <message>
        <source>The CRS of {source} is not in metres, but its heights are taken as metres.</source>
        <translation>{source}: единицы СК — не метры, но высоты считаются заданными в метрах.</translation>
    </message>
    <message>
        <source>Columns of {source} that are not read: {names}.</source>
        <translation>{source}: не читаются столбцы {names}.</translation>
    </message>
    <message>
        <source>Weighted control, because they have an sd: {points}.</source>
        <translation>Считаются исходными с весами, так как для них задана СКО: {points}.</translation>
    </message>
    <message>
        <source>Degrees of freedom</source>
        <translation>Число степеней свободы</translation>
    </message>
    <message>
        <source>Datum defect</source>
        <translation>Дефект сети</translation>
    </message>
    <message>
        <source>Weighted sum of squared residuals</source>
        <translation>Взвешенная сумма квадратов поправок</translation>
    </message>
    <message>
        <source>A posteriori over a priori sigma</source>
        <translation>Отношение апостериорной СКО единицы веса к априорной</translation>
    </message>
    <message>
        <source>The point with the largest error</source>
        <translation>Пункт с наибольшей ошибкой</translation>
    </message>
    <message>
        <source>More sides</source>
        <translation>Дополнительные стороны</translation>
    </message>
    <message>
        <source>A table of station and target: unobserved pairs whose precision is wanted.</source>
        <translation>Таблица со столбцами station и target: пары пунктов без измерений, для которых нужна оценка точности.</translation>
    </message>
    <message>
        <source>Draw relative ellipses</source>
        <translation>Строить эллипсы взаимного положения</translation>
    </message>
    <message>
        <source>Adds the ellipse of each side, at its middle.</source>
        <translation>Добавляет эллипс каждой стороны в её середине.</translation>
    </message>
    <message>
        <source>Adjusted points</source>
        <translation>Уравненные пункты</translation>
    </message>
    <message>
        <source>Sides</source>
        <translation>Стороны</translation>
    </message>
    <message>
        <source>A line for each pair: length, and at one sigma sd_along, sd_across and sd_dh (mm), sd_azimuth (″) and the relative ellipse.</source>
        <translation>По линии на каждую пару: length и, на уровне 1σ, sd_along, sd_across и sd_dh (мм), sd_azimuth (″) и эллипс взаимного положения.</translation>
    </message>
    <message>
        <source>Error ellipses</source>
        <translation>Эллипсы ошибок</translation>
    </message>
    <message>
        <source>Magnified, at the chosen confidence. The fields and the legend state both.</source>
        <translation>Увеличенные, при выбранной доверительной вероятности. То и другое указано в полях и легенде.</translation>
    </message>
    <message>
        <source>The verdict, a sketch, the settings, coordinates and residuals.</source>
        <translation>Заключение, схема, настройки, координаты и поправки.</translation>
    </message>
    <message>
        <source>How many times the errors are enlarged on the map. 0: to suit the points&apos; spacing.</source>
        <translation>Во сколько раз ошибки увеличены на карте. 0: по расстояниям между пунктами.</translation>
    </message>
    <message>
        <source>Magnification</source>
        <translation>Увеличение</translation>
    </message>
    <message>
        <source>Both give the same result. The condition method takes about 1,300 points at most.</source>
        <translation>Оба дают один и тот же результат. Коррелатный способ допускает примерно до 1300 пунктов.</translation>
    </message>
    <message>
        <source>parametric</source>
        <translation>параметрический</translation>
    </message>
    <message>
        <source>condition</source>
        <translation>коррелатный</translation>
    </message>
    <message>
        <source>Re-weight each kind of observation</source>
        <translation>Уточнять веса по видам измерений</translation>
    </message>
    <message>
        <source>Scales each kind&apos;s standard deviations until they agree with its residuals.</source>
        <translation>Масштабирует СКО каждого вида измерений, пока они не придут в согласие с его поправками.</translation>
    </message>
    <message>
        <source>Blunders</source>
        <translation>Грубые ошибки</translation>
    </message>
    <message>
        <source>What happens to observations that fail the test of their standardized residual. The worst is treated first, and the network adjusted again.</source>
        <translation>Что делать с измерениями, не прошедшими тест нормированной поправки. Сначала обрабатывается худшее, затем сеть уравнивается заново.</translation>
    </message>
    <message>
        <source>flag</source>
        <translation>помечать</translation>
    </message>
    <message>
        <source>remove one by one</source>
        <translation>исключать по одному</translation>
    </message>
    <message>
        <source>down-weight</source>
        <translation>понижать вес</translation>
    </message>
    <message>
        <source>Significance of the blunder test (%)</source>
        <translation>Уровень значимости теста на грубые ошибки (%)</translation>
    </message>
    <message>
        <source>Of one observation&apos;s test. Empty: 0.1%, or 5% over their number if that is less.</source>
        <translation>Для теста одного измерения. Пусто: 0.1% или 5%, делённые на число измерений, если это меньше.</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Оценка точности</translation>
    </message>
    <message>
        <source>A posteriori, it is scaled by the sigma ratio. Without redundancy it is a priori.</source>
        <translation>Апостериорная масштабируется отношением СКО единицы веса. Без избыточных измерений оценка априорная.</translation>
    </message>
    <message>
        <source>a posteriori</source>
        <translation>апостериорная</translation>
    </message>
    <message>
        <source>a priori</source>
        <translation>априорная</translation>
    </message>
    <message>
        <source>Of the drawn ellipses and of the global test.</source>
        <translation>Для изображаемых эллипсов и глобального теста.</translation>
    </message>
    <message>
        <source>Confidence (%)</source>
        <translation>Доверительная вероятность (%)</translation>
    </message>
    <message>
        <source>Reduce ground measurements to the grid</source>
        <translation>Редуцировать измерения на плоскость</translation>
    </message>
    <message>
        <source>Applies height, the projection&apos;s scale, arc-to-chord, convergence, curvature and refraction. Leave it off for values that are already reduced.</source>
        <translation>Учитывает высоту, масштаб проекции, кривизну изображения геодезической линии, сближение меридианов, кривизну Земли и рефракцию. Не включайте для уже редуцированных значений.</translation>
    </message>
    <message>
        <source>Height of points without one (m)</source>
        <translation>Высота пунктов без отметки (м)</translation>
    </message>
    <message>
        <source>For the reduction. Empty: the mean of the given heights.</source>
        <translation>Для редуцирования. Пусто: среднее из заданных высот.</translation>
    </message>
    <message>
        <source>Height of the geoid (m)</source>
        <translation>Высота геоида (м)</translation>
    </message>
    <message>
        <source>Above the CRS&apos;s ellipsoid, for the reduction. 6 m change lengths by 1 mm/km.</source>
        <translation>Над эллипсоидом СК, для редуцирования. Каждые 6 м изменяют длины на 1 мм/км.</translation>
    </message>
    <message>
        <source>Refraction coefficient</source>
        <translation>Коэффициент рефракции</translation>
    </message>
    <message>
        <source>No point has a height, so the reduction takes 0 m. Give the mean height.</source>
        <translation>Ни у одного пункта нет высоты, поэтому при редуцировании принято 0 м. Задайте среднюю высоту.</translation>
    </message>
    <message>
        <source>In {crs}, grid and ground differ by {size:,.1f} {unit} for the {observation}. If the values were measured on the ground, they need &apos;Reduce ground measurements&apos;.</source>
        <translation>В СК {crs} значения на плоскости и на местности различаются на {size:.1f} {unit} для измерения «{observation}». Если значения измерены на местности, включите «Редуцировать измерения на плоскость».</translation>
    </message>
    <message>
        <source>With their roles and weights.</source>
        <translation>С их ролями и весами.</translation>
    </message>
    <message>
        <source>A row for each, drawn as its sight.</source>
        <translation>По строке на каждое; изображается визирной линией.</translation>
    </message>
    <message>
        <source>The network has correlations, which the adjustment needs. Save them too.</source>
        <translation>В сети есть корреляции, необходимые для уравнивания. Сохраните и их.</translation>
    </message>
    <message>
        <source>{file} is also an input or another output of this run. Choose another name.</source>
        <translation>Файл {file} уже служит исходными данными или другим результатом этого запуска. Выберите другое имя.</translation>
    </message>
    <message>
        <source>{file} is a folder. Give a file&apos;s name.</source>
        <translation>{file} — это папка. Укажите имя файла.</translation>
    </message>
    <message>
        <source>The input&apos;s field &apos;{old}&apos; is kept as &apos;{new}&apos;.</source>
        <translation>Исходное поле '{old}' сохранено как '{new}'.</translation>
    </message>
    <message>
        <source>The style of {output} cannot be saved: {cause}.</source>
        <translation>Не удаётся сохранить стиль результата «{output}»: {cause}.</translation>
    </message>
    <message>
        <source>Of a text file that is not in UTF-8 or UTF-16, such as windows-1250 or windows-1251.</source>
        <translation>Для текстового файла не в UTF-8 или UTF-16, например windows-1250 или windows-1251.</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Кодировка</translation>
    </message>
    <message>
        <source>Isolines stop at these lines. Empty: those of the collocation that made the raster.</source>
        <translation>На этих линиях изолинии обрываются. Пусто: линии из коллокации, которой создан растр.</translation>
    </message>
    <message>
        <source>Load sample data</source>
        <translation>Загрузка примеров данных</translation>
    </message>
    <message>
        <source>example,demo,tutorial,synthetic,test data</source>
        <translation>пример,демо,обучение,синтетические данные,тестовые данные</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Пример</translation>
    </message>
    <message>
        <source>One for each of the models.</source>
        <translation>По одному для каждой модели.</translation>
    </message>
    <message>
        <source>Sample points</source>
        <translation>Пункты примера</translation>
    </message>
    <message>
        <source>Sample observations</source>
        <translation>Измерения примера</translation>
    </message>
    <message>
        <source>Sample fault</source>
        <translation>Разлом примера</translation>
    </message>
    <message>
        <source>Of the repeated levelling.</source>
        <translation>Для повторного нивелирования.</translation>
    </message>
    <message>
        <source>These data are synthetic.</source>
        <translation>Это синтетические данные.</translation>
    </message>
    <message>
        <source>repeated levelling</source>
        <translation>повторное нивелирование</translation>
    </message>
    <message>
        <source>spot heights</source>
        <translation>высотные точки</translation>
    </message>
    <message>
        <source>control network</source>
        <translation>геодезическая сеть</translation>
    </message>
    <message>
        <source>Characteristic lines and points</source>
        <translation>Характерные линии и точки</translation>
    </message>
    <message>
        <source>ridge,valley,thalweg,divide,summit,peak,pit,saddle,prominence,skeleton,elevation</source>
        <translation>водораздел,тальвег,хребет,долина,вершина,пик,котловина,седловина,относительная высота,структурные линии,рельеф</translation>
    </message>
    <message>
        <source>The least relief that was used</source>
        <translation>Использованный минимальный перепад высот</translation>
    </message>
    <message>
        <source>Least relief</source>
        <translation>Минимальный перепад высот</translation>
    </message>
    <message>
        <source>In units of height, after the Z factor. 0: from the DEM&apos;s noise and relief.</source>
        <translation>В единицах высоты, после умножения на коэффициент Z. 0: по шуму и рельефу ЦМР.</translation>
    </message>
    <message>
        <source>Ridges and valleys</source>
        <translation>Водоразделы и тальвеги</translation>
    </message>
    <message>
        <source>Summits, pits and saddles</source>
        <translation>Вершины, котловины и седловины</translation>
    </message>
    <message>
        <source>With id, kind, z, prominence (a pit&apos;s depth), the id and height of the key saddle, and cut_short where the edge of the data leaves the prominence in doubt.</source>
        <translation>С полями id, kind, z, prominence (для котловины — глубина), id и высотой ключевой седловины, а также cut_short, если из-за края данных относительная высота ненадёжна.</translation>
    </message>
    <message>
        <source>The least relief is {relief:g}.</source>
        <translation>Минимальный перепад высот: {relief:g}.</translation>
    </message>
    <message>
        <source>No ridge or valley has that much relief. Lower it, or use a coarser DEM.</source>
        <translation>Нет водоразделов и тальвегов с таким перепадом высот. Уменьшите его или возьмите ЦМР с более крупной ячейкой.</translation>
    </message>
    <message>
        <source>Contours</source>
        <translation>Горизонтали</translation>
    </message>
    <message>
        <source>isolines,isohypses,filled bands,hypsometric,elevation</source>
        <translation>изолинии,изогипсы,послойная окраска,гипсометрия,высота,рельеф</translation>
    </message>
    <message>
        <source>Traces contours and filled bands on the terrain surface.
Every vertex lies exactly on its level. Lines never cross, and have high ground on their left. A closed line around lower ground is flagged as a depression.
The bands cover all the data and share their edges with the lines. Ground exactly on a level belongs to the band above it.</source>
        <translation>Строит горизонтали и высотные пояса по поверхности рельефа.
Каждая вершина линии лежит точно на своём уровне. Линии не пересекаются, и более высокая местность остаётся слева от них. Замкнутая линия вокруг более низкого места помечается как понижение.
Пояса покрывают все данные, а их границы совпадают с линиями. Участок, лежащий точно на уровне, относится к верхнему поясу.</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Высота сечения</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Смещение</translation>
    </message>
    <message>
        <source>A height that has a contour, and an index contour.</source>
        <translation>Высота, на которой проходит горизонталь, причём утолщённая.</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Уровни</translation>
    </message>
    <message>
        <source>A list such as 100, 102.5, 110, used instead of the interval. For decimal commas, separate with semicolons.</source>
        <translation>Список вида 100, 102.5, 110 вместо высоты сечения. При десятичной запятой разделяйте значения точкой с запятой.</translation>
    </message>
    <message>
        <source>Index contour every</source>
        <translation>Утолщать каждую N-ю горизонталь</translation>
    </message>
    <message>
        <source>Index contours are heavier and labelled. 0: none.</source>
        <translation>Утолщённые горизонтали подписываются. 0: не утолщать.</translation>
    </message>
    <message>
        <source>Minimum length, m</source>
        <translation>Минимальная длина, м</translation>
    </message>
    <message>
        <source>Shorter lines are left out and counted. The bands keep them.</source>
        <translation>Более короткие линии исключаются и подсчитываются. В поясах они сохраняются.</translation>
    </message>
    <message>
        <source>Give the lines a Z</source>
        <translation>Добавить линиям координату Z</translation>
    </message>
    <message>
        <source>Each vertex gets its level as Z.</source>
        <translation>Каждая вершина получает Z, равную уровню линии.</translation>
    </message>
    <message>
        <source>Subdivisions of a cell</source>
        <translation>Число делений ячейки</translation>
    </message>
    <message>
        <source>More give smoother lines with more vertices. 0: from 2 on a large grid to 16 on a small one.</source>
        <translation>Чем больше, тем глаже линии и больше вершин. 0: от 2 на большой сетке до 16 на малой.</translation>
    </message>
    <message>
        <source>Lines with level, is_index and depression.</source>
        <translation>Линии с полями level, is_index и depression.</translation>
    </message>
    <message>
        <source>Filled bands</source>
        <translation>Высотные пояса</translation>
    </message>
    <message>
        <source>Polygons with the levels below and above them: low and high.</source>
        <translation>Полигоны с нижним и верхним уровнями: low и high.</translation>
    </message>
    <message>
        <source>Lines under the minimum length, left out: {count}.</source>
        <translation>Исключено линий короче минимальной длины: {count}.</translation>
    </message>
    <message>
        <source>No level crosses the DEM, whose heights run from {low:g} to {high:g}.</source>
        <translation>Ни один уровень не пересекает ЦМР: её высоты лежат в пределах от {low:g} до {high:g}.</translation>
    </message>
    <message>
        <source>Levels: {levels}.</source>
        <translation>Уровни: {levels}.</translation>
    </message>
    <message>
        <source>The interval is {interval:g}.</source>
        <translation>Высота сечения: {interval:g}.</translation>
    </message>
    <message>
        <source>{count} subdivisions are used: only an even number can follow the edge of a gap.</source>
        <translation>Принято число делений {count}: только при чётном числе можно следовать краю пропуска в данных.</translation>
    </message>
    <message>
        <source>DEM from points</source>
        <translation>ЦМР по точкам</translation>
    </message>
    <message>
        <source>interpolate,spot heights,levelling grid,kriging,collocation,elevation</source>
        <translation>интерполяция,высотные точки,пикеты,нивелирование по квадратам,кригинг,коллокация,рельеф</translation>
    </message>
    <message>
        <source>Spot heights</source>
        <translation>Высотные точки</translation>
    </message>
    <message>
        <source>Without a CRS they are in a local grid in metres.</source>
        <translation>Без СК считаются заданными в условной СК в метрах.</translation>
    </message>
    <message>
        <source>Height field</source>
        <translation>Поле с высотой</translation>
    </message>
    <message>
        <source>Empty: the points&apos; Z.</source>
        <translation>Пусто: координата Z точек.</translation>
    </message>
    <message>
        <source>In the units of the CRS. Empty: a levelling grid&apos;s spacing, or one that suits the points.</source>
        <translation>В единицах СК. Пусто: шаг нивелирной сетки или размер, подходящий для точек.</translation>
    </message>
    <message>
        <source>Treat a grid as scattered points</source>
        <translation>Считать сетку нерегулярными точками</translation>
    </message>
    <message>
        <source>Fills missing nodes and gives an error everywhere.</source>
        <translation>Заполняет пропущенные узлы и даёт ошибку повсюду.</translation>
    </message>
    <message>
        <source>Standard deviation of the heights</source>
        <translation>СКО высот</translation>
    </message>
    <message>
        <source>For scattered points. 0 makes the surface pass through each. Empty: fitted.</source>
        <translation>Для нерегулярных точек. При 0 поверхность проходит через каждую. Пусто: подбирается.</translation>
    </message>
    <message>
        <source>Mask cells farther from a point than, m</source>
        <translation>Маска: наибольшее удаление ячеек от точек, м</translation>
    </message>
    <message>
        <source>DEM</source>
        <translation>ЦМР</translation>
    </message>
    <message>
        <source>The heights.</source>
        <translation>Высоты.</translation>
    </message>
    <message>
        <source>The standard deviation of the interpolation. For a levelling grid: 0 at its nodes, and no data between them.</source>
        <translation>СКО интерполяции. Для нивелирной сетки: 0 в узлах и нет данных между ними.</translation>
    </message>
    <message>
        <source>The points of {layer} have no Z, or it is 0 throughout. Choose the height field (VALUE).</source>
        <translation>У точек слоя «{layer}» нет координаты Z или она всюду равна 0. Выберите поле с высотой (VALUE).</translation>
    </message>
    <message>
        <source>The points form a grid of {columns} × {rows} nodes, {across:.6g} by {down:.6g} apart.</source>
        <translation>Точки образуют сетку узлов {columns} × {rows} с шагом {across:.6g} на {down:.6g}.</translation>
    </message>
    <message>
        <source>Collocation of {count} points: {function} covariance, noise {noise:.2g}, leave-one-out RMSE {rmse:.3g}.</source>
        <translation>Коллокация (точек: {count}): ковариационная функция — {function}, шум {noise:.2g}, СКО перекрёстной проверки {rmse:.3g}.</translation>
    </message>
    <message>
        <source>These heights disagree with their neighbours; check them: {ids}.</source>
        <translation>Эти высоты не согласуются с соседними; проверьте их: {ids}.</translation>
    </message>
    <message>
        <source>zero-work line</source>
        <translation>линия нулевых работ</translation>
    </message>
    <message>
        <source>Model accuracy</source>
        <translation>Точность моделей</translation>
    </message>
    <message>
        <source>thinning,fisher,validation,rmse,interpolation,elevation</source>
        <translation>прореживание,фишер,проверка,ско,интерполяция,рельеф</translation>
    </message>
    <message>
        <source>Tests the four surface models on your DEM, and recommends one.
It keeps every k-th node, interpolates the rest and compares them with their true heights. F is the bilinear model&apos;s mean squared error over another&apos;s, and p its significance in Fisher&apos;s test. All four models are tested, whichever is chosen above.</source>
        <translation>Испытывает четыре модели поверхности на вашей ЦМР и рекомендует одну из них.
Оставляет каждый k-й узел, интерполирует остальные и сравнивает с их истинными высотами. F — отношение среднего квадрата ошибки билинейной модели к среднему квадрату ошибки другой, p — его значимость по критерию Фишера. Испытываются все четыре модели, какая бы ни была выбрана выше.</translation>
    </message>
    <message>
        <source>Best model, as its number in the list</source>
        <translation>Лучшая модель (номер в списке)</translation>
    </message>
    <message>
        <source>Best model, as in the table</source>
        <translation>Лучшая модель (как в таблице)</translation>
    </message>
    <message>
        <source>Thinning steps</source>
        <translation>Шаги прореживания</translation>
    </message>
    <message>
        <source>A list of k, each from 2 to 100.</source>
        <translation>Список значений k, каждое от 2 до 100.</translation>
    </message>
    <message>
        <source>Model errors</source>
        <translation>Ошибки моделей</translation>
    </message>
    <message>
        <source>A row for each step and model: the number of nodes, RMSE, F and p.</source>
        <translation>По строке на каждый шаг и модель: число узлов, СКО, F и p.</translation>
    </message>
    <message>
        <source>The recommendation, with the errors as a plot and a table.</source>
        <translation>Рекомендация и ошибки в виде графика и таблицы.</translation>
    </message>
    <message>
        <source>STEPS must be whole numbers from 2 to 100, such as 2, 3, 4.</source>
        <translation>В STEPS должны быть целые числа от 2 до 100, например 2, 3, 4.</translation>
    </message>
    <message>
        <source>Step {step:g} is left out: no node lies between kept nodes with data.</source>
        <translation>Шаг {step:g} пропущен: между оставленными узлами с данными нет ни одного узла.</translation>
    </message>
    <message>
        <source>Surface models on {layer}</source>
        <translation>Модели поверхности: {layer}</translation>
    </message>
    <message>
        <source>Heights belong to pixel centres. Without a CRS it is a local grid in metres.</source>
        <translation>Высоты относятся к центрам пикселей. Без СК считается заданной в условной СК в метрах.</translation>
    </message>
    <message>
        <source>Surface model</source>
        <translation>Модель поверхности</translation>
    </message>
    <message>
        <source>Differential: exact on any quadratic surface. Smooth: bicubic, without kinks. Bilinear: never passes its nodes. Model accuracy compares them on your DEM.</source>
        <translation>Дифференциальная: точна на любой квадратичной поверхности. Гладкая: бикубическая, без изломов. Билинейная: не выходит за пределы высот своих узлов. Инструмент «Точность моделей» сравнивает их на вашей ЦМР.</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Канал</translation>
    </message>
    <message>
        <source>The band that holds the heights.</source>
        <translation>Канал, содержащий высоты.</translation>
    </message>
    <message>
        <source>Z factor</source>
        <translation>Коэффициент Z</translation>
    </message>
    <message>
        <source>Multiplies the heights to give metres: 0.3048 for feet. Distances are converted from the CRS&apos;s unit, degrees included.</source>
        <translation>Множитель для перевода высот в метры: 0.3048 для футов. Расстояния переводятся из единиц СК, в том числе из градусов.</translation>
    </message>
    <message>
        <source>Z_FACTOR is 0, which would flatten the DEM. Use 1 for heights in metres.</source>
        <translation>Z_FACTOR равен 0, и ЦМР стала бы плоской. Для высот в метрах задайте 1.</translation>
    </message>
    <message>
        <source>{layer} has no data, so the result is empty.</source>
        <translation>В слое «{layer}» нет данных, поэтому результат пуст.</translation>
    </message>
    <message>
        <source>{layer} is constant: every height is {height:g}.</source>
        <translation>В слое «{layer}» все высоты одинаковы и равны {height:g}.</translation>
    </message>
    <message>
        <source>The CRS of {layer} is not in metres, but its heights are taken as metres. If they are feet, set Z_FACTOR to 0.3048.</source>
        <translation>Единицы СК слоя «{layer}» — не метры, но высоты считаются заданными в метрах. Если это футы, задайте Z_FACTOR равным 0.3048.</translation>
    </message>
    <message>
        <source>Lengths in the CRS of {layer} differ from those on the ground by {share:.0%}, and so will slopes, areas and volumes. Reproject it to a local CRS.</source>
        <translation>Длины в СК слоя «{layer}» отличаются от длин на местности на {share:.0%}; исказятся также уклоны, площади и объёмы. Перепроецируйте его в местную СК.</translation>
    </message>
    <message>
        <source>Only one of {layer} and {dem} has a CRS, so their coordinates are taken to be in the same one.</source>
        <translation>СК есть только у одного из слоёв «{layer}» и «{dem}», поэтому их координаты считаются заданными в одной СК.</translation>
    </message>
    <message>
        <source>Resample DEM</source>
        <translation>Передискретизация ЦМР</translation>
    </message>
    <message>
        <source>interpolate,densify,resolution,cubic,elevation</source>
        <translation>интерполяция,сгущение,разрешение,кубическая,рельеф</translation>
    </message>
    <message>
        <source>Interpolates a DEM to another cell size on a slope-aware surface.
Lakes and graded pads stay flat, and their banks do not dip past them. The result is north-up, in the DEM&apos;s CRS. Each cell gets the height at its centre, so a coarser grid is sampled, not averaged.</source>
        <translation>Интерполирует ЦМР на другой размер ячейки по поверхности, учитывающей уклоны.
Озёра и спланированные площадки остаются плоскими, а их берега и откосы не прогибаются за их уровень. Результат ориентирован на север и дан в СК ЦМР. Каждая ячейка получает высоту своего центра, поэтому при укрупнении ячейки высоты выбираются, а не осредняются.</translation>
    </message>
    <message>
        <source>In the units of the DEM&apos;s CRS. Empty: half the DEM&apos;s.</source>
        <translation>В единицах СК ЦМР. Пусто: половина ячейки ЦМР.</translation>
    </message>
    <message>
        <source>Empty: the DEM&apos;s.</source>
        <translation>Пусто: как у ЦМР.</translation>
    </message>
    <message>
        <source>Resampled DEM</source>
        <translation>Передискретизированная ЦМР</translation>
    </message>
    <message>
        <source>The heights of the surface.</source>
        <translation>Высоты поверхности.</translation>
    </message>
    <message>
        <source>No cell&apos;s centre lies on the DEM&apos;s data. Check the extent, and the cell size, which is in the CRS&apos;s units.</source>
        <translation>Ни один центр ячейки не попадает на данные ЦМР. Проверьте охват и размер ячейки (в единицах СК).</translation>
    </message>
    <message>
        <source>Sample heights</source>
        <translation>Определение высот по ЦМР</translation>
    </message>
    <message>
        <source>drape,profile,spot height,section,elevation,z</source>
        <translation>драпировка,профиль,отметка,разрез,высота,z</translation>
    </message>
    <message>
        <source>Reads the terrain surface at points, or along lines as profiles.
Points get a Z, and the fields z, slope and aspect in degrees. Lines get more vertices, each with a Z, and the fields from_m and to_m (metres along the line), z_min and z_max.
A line is cut where the DEM has no data. A feature wholly off the data is kept, with NULL heights. The parts of a multipart feature become features of their own.</source>
        <translation>Определяет высоты поверхности рельефа в точках или вдоль линий в виде профилей.
Точки получают Z и поле z, а также slope и aspect в градусах. Линии получают дополнительные вершины, каждую с Z, и поля from_m и to_m (метры вдоль линии), z_min и z_max.
Там, где в ЦМР нет данных, линия разрывается. Объект, целиком лежащий вне данных, сохраняется с высотами NULL. Части составного объекта становятся отдельными объектами.</translation>
    </message>
    <message>
        <source>Points or lines</source>
        <translation>Точки или линии</translation>
    </message>
    <message>
        <source>In any CRS, which the output keeps.</source>
        <translation>В любой СК; она сохраняется в результате.</translation>
    </message>
    <message>
        <source>Step along lines, m</source>
        <translation>Шаг вдоль линий, м</translation>
    </message>
    <message>
        <source>The longest distance between vertices. Empty: half a cell.</source>
        <translation>Наибольшее расстояние между вершинами. Пусто: половина ячейки.</translation>
    </message>
    <message>
        <source>Features with heights</source>
        <translation>Объекты с высотами</translation>
    </message>
    <message>
        <source>The input, with Z.</source>
        <translation>Исходные объекты с Z.</translation>
    </message>
    <message>
        <source>Profile points</source>
        <translation>Точки профиля</translation>
    </message>
    <message>
        <source>For lines: every vertex, with its distance in metres, z, slope and aspect.</source>
        <translation>Для линий: каждая вершина с расстоянием в метрах, z, slope и aspect.</translation>
    </message>
    <message>
        <source>{layer} holds neither points nor lines. For polygons, use &apos;Polygons to lines&apos; first.</source>
        <translation>В слое «{layer}» нет ни точек, ни линий. Для полигонов сначала выполните «Преобразовать полигоны в линии».</translation>
    </message>
    <message>
        <source>Features wholly or partly off the DEM&apos;s data ({count}): {ids}.</source>
        <translation>Объекты, целиком или частично лежащие вне данных ЦМР ({count}): {ids}.</translation>
    </message>
    <message>
        <source>This format cannot hold an unknown Z, so it is 0 where the field z is NULL.</source>
        <translation>Этот формат не может хранить неизвестную Z, поэтому она равна 0 там, где в поле z стоит NULL.</translation>
    </message>
    <message>
        <source>A step of {step:g} m makes {count:,.0f} vertices; the limit is {most:,.0f}. Use a longer step, or clip the lines.</source>
        <translation>При шаге {step:g} м число вершин составит {count:.0f}, а предел — {most:.0f}. Увеличьте шаг или обрежьте линии.</translation>
    </message>
    <message>
        <source>profile</source>
        <translation>профиль</translation>
    </message>
    <message>
        <source>Slope and aspect</source>
        <translation>Уклон и экспозиция</translation>
    </message>
    <message>
        <source>gradient,steepness,exposure,elevation</source>
        <translation>градиент,крутизна,экспозиция,рельеф</translation>
    </message>
    <message>
        <source>Maps slope and aspect from the derivatives of the terrain surface, on the DEM&apos;s own grid.
Every pixel with a height gets a slope, at the border and beside gaps too. Where cells meet in a kink, the slopes on either side are averaged.</source>
        <translation>Вычисляет уклон и экспозицию по производным поверхности рельефа на сетке самой ЦМР.
Уклон получает каждый пиксель с высотой, в том числе на краю и рядом с пропусками. Там, где ячейки сходятся с изломом, уклоны по обе стороны осредняются.</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Уклон</translation>
    </message>
    <message>
        <source>In degrees.</source>
        <translation>В градусах.</translation>
    </message>
    <message>
        <source>Aspect</source>
        <translation>Экспозиция</translation>
    </message>
    <message>
        <source>Downhill, in degrees clockwise from grid north. Level ground has none.</source>
        <translation>Направление ската, в градусах по часовой стрелке от севера координатной сетки. У горизонтальных участков её нет.</translation>
    </message>
    <message>
        <source>Volumes</source>
        <translation>Объёмы</translation>
    </message>
    <message>
        <source>cut,fill,earthworks,stockpile,reserves,grading,design plane</source>
        <translation>выемка,насыпь,земляные работы,отвал,запасы,вертикальная планировка,проектная плоскость</translation>
    </message>
    <message>
        <source>Integrates cut and fill between the terrain surface and a level, a plane or another raster.
Cut lies above the base and fill below it; net is cut less fill. Volumes are in m³ and areas in m². Each zone gets a row, with its mean height and the area that has no data.
A balanced design gives each zone the plane on which its cut equals its fill.
For reserves, give a seam's roof as the DEM, its floor as the base raster, and the density.</source>
        <translation>Вычисляет интегрированием объёмы выемки и насыпи между поверхностью рельефа и отметкой, плоскостью или другим растром.
Выемка лежит выше основания, насыпь — ниже; баланс равен выемке минус насыпь. Объёмы даны в м³, площади — в м². Каждому участку отводится строка со средней высотой и площадью без данных.
Проект с нулевым балансом даёт каждому участку плоскость, при которой выемка равна насыпи.
Для подсчёта запасов задайте кровлю пласта как ЦМР, его почву как растр основания и укажите плотность.</translation>
    </message>
    <message>
        <source>Cut, m³</source>
        <translation>Выемка, м³</translation>
    </message>
    <message>
        <source>Fill, m³</source>
        <translation>Насыпь, м³</translation>
    </message>
    <message>
        <source>Cut less fill, m³</source>
        <translation>Выемка минус насыпь, м³</translation>
    </message>
    <message>
        <source>Area with data, m²</source>
        <translation>Площадь с данными, м²</translation>
    </message>
    <message>
        <source>Area without data, m²</source>
        <translation>Площадь без данных, м²</translation>
    </message>
    <message>
        <source>Mean height</source>
        <translation>Средняя высота</translation>
    </message>
    <message>
        <source>Mass of the cut, t</source>
        <translation>Масса выемки, т</translation>
    </message>
    <message>
        <source>Of the design plane; positive where it rises that way.</source>
        <translation>Проектной плоскости; положителен, если она повышается в эту сторону.</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Участки</translation>
    </message>
    <message>
        <source>In any CRS. Empty: the whole DEM.</source>
        <translation>В любой СК. Пусто: вся ЦМР.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Отметка</translation>
    </message>
    <message>
        <source>The base&apos;s height, at the origin if it slopes. Empty: 0.</source>
        <translation>Высота основания; для наклонного — в начальной точке. Пусто: 0.</translation>
    </message>
    <message>
        <source>Base raster</source>
        <translation>Растр основания</translation>
    </message>
    <message>
        <source>Instead of a level: its first band, on any grid and in any CRS. The Z factor applies to it too.</source>
        <translation>Вместо отметки: его первый канал, на любой сетке и в любой СК. Коэффициент Z применяется и к нему.</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Проект</translation>
    </message>
    <message>
        <source>Balanced: each zone&apos;s plane passes through its mean height, with the slopes given or with those that fit best.</source>
        <translation>С нулевым балансом: плоскость каждого участка проходит через его среднюю высоту с заданными или наилучшими подобранными уклонами.</translation>
    </message>
    <message>
        <source>as given</source>
        <translation>как задано</translation>
    </message>
    <message>
        <source>balanced, with the given slopes</source>
        <translation>нулевой баланс, заданные уклоны</translation>
    </message>
    <message>
        <source>balanced, with fitted slopes</source>
        <translation>нулевой баланс, подобранные уклоны</translation>
    </message>
    <message>
        <source>Slope to the east, %</source>
        <translation>Уклон на восток, %</translation>
    </message>
    <message>
        <source>Slope to the north, %</source>
        <translation>Уклон на север, %</translation>
    </message>
    <message>
        <source>Origin of a sloping plane</source>
        <translation>Начальная точка наклонной плоскости</translation>
    </message>
    <message>
        <source>Where a given plane has the level.</source>
        <translation>Точка, в которой заданная плоскость имеет указанную отметку.</translation>
    </message>
    <message>
        <source>Density, t/m³</source>
        <translation>Плотность, т/м³</translation>
    </message>
    <message>
        <source>Gives the mass of the cut.</source>
        <translation>Для вычисления массы выемки.</translation>
    </message>
    <message>
        <source>Each zone with cut, fill, net, area, cut_area, fill_area, no_data, mean_h and tonnes, and its plane: level, slope_e, slope_n, origin_e and origin_n.</source>
        <translation>Каждый участок с полями cut, fill, net, area, cut_area, fill_area, no_data, mean_h и tonnes и его плоскость: level, slope_e, slope_n, origin_e и origin_n.</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Разность</translation>
    </message>
    <message>
        <source>The DEM less the base, in the zones.</source>
        <translation>ЦМР минус основание, в пределах участков.</translation>
    </message>
    <message>
        <source>Zero-work line</source>
        <translation>Линия нулевых работ</translation>
    </message>
    <message>
        <source>Where cut meets fill, with cut on its left. The field zone is the zone&apos;s row, from 1.</source>
        <translation>Граница выемки и насыпи; выемка слева. Поле zone — номер строки участка, с 1.</translation>
    </message>
    <message>
        <source>A base raster excludes a level, slopes and a balanced design. Clear one or the other.</source>
        <translation>Растр основания несовместим с отметкой, уклонами и нулевым балансом. Уберите одно или другое.</translation>
    </message>
    <message>
        <source>This design finds its own level or slopes. Clear them, or choose the design &apos;as given&apos;.</source>
        <translation>Этот вариант проекта сам находит отметку или уклоны. Очистите их или выберите проект «как задано».</translation>
    </message>
    <message>
        <source>A sloping plane needs the point at which it has the level. Give ORIGIN.</source>
        <translation>Для наклонной плоскости нужна точка, в которой она имеет заданную отметку. Задайте ORIGIN.</translation>
    </message>
    <message>
        <source>Neither a level nor a base is given, so volumes are measured from height 0.</source>
        <translation>Не заданы ни отметка, ни основание, поэтому объёмы отсчитываются от высоты 0.</translation>
    </message>
    <message>
        <source>{layer}, {id}: this is no valid polygon in the DEM&apos;s CRS. Check its CRS, or mend it with &apos;Fix geometries&apos;.</source>
        <translation>{layer}, {id}: полигон некорректен в СК ЦМР. Проверьте его СК или примените «Исправить геометрии».</translation>
    </message>
    <message>
        <source>{layer} has no zones, so the result is empty.</source>
        <translation>В слое «{layer}» нет участков, поэтому результат пуст.</translation>
    </message>
    <message>
        <source>Some zones overlap, so the totals count that ground more than once.</source>
        <translation>Некоторые участки перекрываются, поэтому в итогах эти места учтены несколько раз.</translation>
    </message>
    <message>
        <source>{area:,.6g} m² have no data and are not in the volumes: {ids}.</source>
        <translation>На площади {area:.6g} м² нет данных, и она не вошла в объёмы: {ids}.</translation>
    </message>
    <message>
        <source>The base lies above the DEM in parts of {ids}; the tonnes count only the rest.</source>
        <translation>Основание местами выше ЦМР на участках: {ids}; масса подсчитана только для остальной части.</translation>
    </message>
    <message>
        <source>{low} to {high}</source>
        <translation>от {low} до {high}</translation>
    </message>
    <message>
        <source>below {value}</source>
        <translation>ниже {value}</translation>
    </message>
    <message>
        <source>above {value}</source>
        <translation>выше {value}</translation>
    </message>
    <message>
        <source>An interval of {interval:g} makes too many bands to print. Use at least {least:g}.</source>
        <translation>При сечении {interval:g} поясов слишком много для печати. Задайте не менее {least:g}.</translation>
    </message>
    <message>
        <source>The background layer {layer} has no CRS. Set it, or leave the layer out.</source>
        <translation>У фонового слоя «{layer}» нет СК. Задайте её или уберите слой.</translation>
    </message>
    <message>
        <source>{layer} cannot be saved beside the project: {cause}. Check the free space.</source>
        <translation>Не удаётся сохранить слой «{layer}» рядом с проектом: {cause}. Проверьте свободное место.</translation>
    </message>
    <message>
        <source>Isolines</source>
        <translation>Изолинии</translation>
    </message>
    <message>
        <source>Velocity, mm/yr</source>
        <translation>Скорость, мм/год</translation>
    </message>
    <message>
        <source>Error (1σ), mm/yr</source>
        <translation>СКО (1σ), мм/год</translation>
    </message>
    <message>
        <source>Not significant</source>
        <translation>Незначимо</translation>
    </message>
    <message>
        <source>not significant (95%)</source>
        <translation>незначимо (95%)</translation>
    </message>
    <message>
        <source>Velocity grid</source>
        <translation>Растр скоростей</translation>
    </message>
    <message>
        <source>Error grid</source>
        <translation>Растр ошибок</translation>
    </message>
    <message>
        <source>Coasts</source>
        <translation>Берега</translation>
    </message>
    <message>
        <source>Borders</source>
        <translation>Границы</translation>
    </message>
    <message>
        <source>Land</source>
        <translation>Суша</translation>
    </message>
    <message>
        <source>coast</source>
        <translation>берег</translation>
    </message>
    <message>
        <source>border</source>
        <translation>граница</translation>
    </message>
    <message>
        <source>unsteady</source>
        <translation>неравномерный</translation>
    </message>
    <message>
        <source>fault</source>
        <translation>разлом</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>нет значения</translation>
    </message>
    <message>
        <source>station of the second source</source>
        <translation>пункт 2-го источника</translation>
    </message>
    <message>
        <source>station</source>
        <translation>пункт</translation>
    </message>
    <message>
        <source>station left out</source>
        <translation>исключённый пункт</translation>
    </message>
    <message>
        <source>isoline above zero</source>
        <translation>изолиния &gt; 0</translation>
    </message>
    <message>
        <source>zero line</source>
        <translation>нулевая линия</translation>
    </message>
    <message>
        <source>isoline below zero</source>
        <translation>изолиния &lt; 0</translation>
    </message>
    <message>
        <source>new point</source>
        <translation>определяемый пункт</translation>
    </message>
    <message>
        <source>datum point</source>
        <translation>опорный пункт</translation>
    </message>
    <message>
        <source>weighted control</source>
        <translation>исходный с весом</translation>
    </message>
    <message>
        <source>fixed point</source>
        <translation>твёрдый пункт</translation>
    </message>
    <message>
        <source>angular</source>
        <translation>угловое</translation>
    </message>
    <message>
        <source>levelled</source>
        <translation>превышение</translation>
    </message>
    <message>
        <source>measured length</source>
        <translation>длина</translation>
    </message>
    <message>
        <source>unused</source>
        <translation>не использовано</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>исключено</translation>
    </message>
    <message>
        <source>suspect</source>
        <translation>сомнительно</translation>
    </message>
    <message>
        <source>side, with its sd in mm</source>
        <translation>сторона, СКО в мм</translation>
    </message>
    <message>
        <source>relative, {note}</source>
        <translation>взаимный: {note}</translation>
    </message>
    <message>
        <source>closes</source>
        <translation>в допуске</translation>
    </message>
    <message>
        <source>exceeds its tolerance</source>
        <translation>вне допуска</translation>
    </message>
    <message>
        <source>Graticule</source>
        <translation>Картографическая сетка</translation>
    </message>
    <message>
        <source>km</source>
        <translation>км</translation>
    </message>
    <message>
        <source>m</source>
        <translation>м</translation>
    </message>
    <message>
        <source>{file} cannot be written. Check the free space, or lower the resolution.</source>
        <translation>Не удаётся записать файл {file}. Проверьте свободное место или уменьшите разрешение.</translation>
    </message>
    <message>
        <source>No font is installed, so the map would have no text. Install DejaVu Sans.</source>
        <translation>Не установлено ни одного шрифта, и на карте не было бы текста. Установите DejaVu Sans.</translation>
    </message>
    <message>
        <source>{file} cannot be written: {cause}. Check the free space.</source>
        <translation>Не удаётся записать файл {file}: {cause}. Проверьте свободное место.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Обозначения</translation>
    </message>
    <message>
        <source>Hatched where the velocity is less than 1.96 times its error.</source>
        <translation>Штриховка: скорость меньше 1.96 её СКО.</translation>
    </message>
    <message>
        <source>Also hatched where the error is unknown.</source>
        <translation>Также заштриховано, где СКО неизвестна.</translation>
    </message>
    <message>
        <source>CRS: {crs}.</source>
        <translation>СК: {crs}.</translation>
    </message>
    <message>
        <source>Coasts and borders: Natural Earth.</source>
        <translation>Берега и границы: Natural Earth.</translation>
    </message>
    <message>
        <source>contour</source>
        <translation>горизонталь</translation>
    </message>
    <message>
        <source>index contour</source>
        <translation>утолщённая</translation>
    </message>
    <message>
        <source>depression</source>
        <translation>понижение</translation>
    </message>
    <message>
        <source>no height</source>
        <translation>нет высоты</translation>
    </message>
    <message>
        <source>spot height</source>
        <translation>высотная точка</translation>
    </message>
    <message>
        <source>profile point</source>
        <translation>точка профиля</translation>
    </message>
    <message>
        <source>zone</source>
        <translation>участок</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>выемка</translation>
    </message>
    <message>
        <source>fill</source>
        <translation>насыпь</translation>
    </message>
    <message>
        <source>m³</source>
        <translation>м³</translation>
    </message>
    <message>
        <source>valley, rank {rank}</source>
        <translation>тальвег, порядок {rank}</translation>
    </message>
    <message>
        <source>ridge, rank {rank}</source>
        <translation>водораздел, порядок {rank}</translation>
    </message>
    <message>
        <source>saddle</source>
        <translation>седловина</translation>
    </message>
    <message>
        <source>pit</source>
        <translation>котловина</translation>
    </message>
    <message>
        <source>summit</source>
        <translation>вершина</translation>
    </message>
    <message>
        <source>A cell size of {cell:g} makes a grid of {columns:,.0f} × {rows:,.0f} cells, too large to hold: the limit is {most:,.0f} cells. Use a cell size of at least {least:.3g}, in the units of the output CRS, or a smaller extent.</source>
        <translation>При размере ячейки {cell:g} получается слишком большая сетка {columns:.0f} × {rows:.0f}: предельное число ячеек — {most:.0f}. Задайте размер ячейки не менее {least:.3g} в единицах СК результата или уменьшите охват.</translation>
    </message>
    <message>
        <source>The barriers have {count:,} lines and {vertices:,} vertices, and at most {most} and {most_vertices:,} are taken. Keep the main faults, and simplify them.</source>
        <translation>Число линий разломов — {count}, их вершин — {vertices}, а допускается не более {most} и {most_vertices}. Оставьте главные разломы и упростите их.</translation>
    </message>
    <message>
        <source>exponential</source>
        <translation>экспоненциальная</translation>
    </message>
    <message>
        <source>second-order Markov</source>
        <translation>марковская 2-го порядка</translation>
    </message>
    <message>
        <source>third-order Markov</source>
        <translation>марковская 3-го порядка</translation>
    </message>
    <message>
        <source>Hirvonen</source>
        <translation>Хирвонена</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>гауссова</translation>
    </message>
    <message>
        <source>That class width makes {count} distance classes. Use at least {width:g} km.</source>
        <translation>При такой ширине число интервалов расстояний составит {count}. Задайте не менее {width:g} км.</translation>
    </message>
    <message>
        <source>With the fixed parameters the stations&apos; covariance matrix cannot be solved. Raise the nugget, or leave it empty so that it is fitted.</source>
        <translation>При заданных параметрах ковариационную матрицу пунктов нельзя обратить. Увеличьте наггет или оставьте его пустым для подбора.</translation>
    </message>
    <message>
        <source>The points near {id} are too alike to solve. Give a larger nugget.</source>
        <translation>Точки вблизи {id} слишком сходны, и решение невозможно. Увеличьте наггет.</translation>
    </message>
    <message>
        <source>Stations without a position, left out ({count}): {ids}.</source>
        <translation>Исключены пункты без координат ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Stations without a value, left out ({count}): {ids}.</source>
        <translation>Исключены пункты без значения ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Rows that repeat another&apos;s position, value and sigma, counted once ({count}): {ids}.</source>
        <translation>Строки с повторяющимися координатами, значением и СКО учтены один раз ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Stray stations far from the rest, left out ({count}): {ids}. Check their coordinates; if they are right, switch on &apos;Keep stray stations&apos; (KEEP_STRAYS).</source>
        <translation>Исключены пункты, удалённые от остальных ({count}): {ids}. Проверьте их координаты; если они верны, включите «Сохранять удалённые пункты» (KEEP_STRAYS).</translation>
    </message>
    <message>
        <source>The value or sigma of {ids} is too large to be a measurement. If it stands for &apos;no data&apos;, set it to NULL.</source>
        <translation>Значение или СКО слишком велики для результата измерения: {ids}. Если так обозначено «нет данных», замените на NULL.</translation>
    </message>
    <message>
        <source>The sigma of {ids} is negative, which a standard deviation cannot be. Check the choice of field; set unknown sigmas to NULL.</source>
        <translation>СКО отрицательна, чего быть не может: {ids}. Проверьте выбор поля; неизвестные СКО замените на NULL.</translation>
    </message>
    <message>
        <source>Stations without a sigma, given the median of {sigma:.3g} ({count}): {ids}.</source>
        <translation>Пунктам без СКО присвоена медиана {sigma:.3g} ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Stations with sigma 0, whose only noise is the nugget ({count}): {ids}. If 0 means &apos;unknown&apos;, set it to NULL.</source>
        <translation>Пункты с СКО 0, у которых весь шум — наггет ({count}): {ids}. Если 0 означает «неизвестно», замените его на NULL.</translation>
    </message>
    <message>
        <source>There are {count} stations, and the exact method takes at most {most}. Use the local one.</source>
        <translation>Число пунктов — {count}, а точный способ допускает не более {most}. Используйте локальный.</translation>
    </message>
    <message>
        <source>There are {count} stations, and collocation takes at most {most}. Select a region, or thin the points.</source>
        <translation>Число пунктов — {count}, а коллокация допускает не более {most}. Выберите район или проредите точки.</translation>
    </message>
    <message>
        <source>Too few stations: {count} distinct places have a value, and the trend &apos;{trend}&apos; needs {least}. Add stations, check the value field, or choose a simpler trend.</source>
        <translation>Слишком мало пунктов: различных мест со значением — {count}, а для тренда «{trend}» нужно {least}. Добавьте пункты, проверьте поле значений или выберите более простой тренд.</translation>
    </message>
    <message>
        <source>The field is constant: every station has the value {value:g}, so there is nothing to map. Check the choice of the value field.</source>
        <translation>Поле постоянно: у всех пунктов значение {value:g}, и картографировать нечего. Проверьте выбор поля значений.</translation>
    </message>
    <message>
        <source>The stations are collinear: they lie along one line, and say nothing of the field on either side. Add stations off the line, or check their coordinates.</source>
        <translation>Пункты лежат на одной прямой и ничего не говорят о поле по сторонам от неё. Добавьте пункты вне этой прямой или проверьте координаты.</translation>
    </message>
    <message>
        <source>The stations lie on one curve or on two lines, which leaves the trend &apos;{trend}&apos; undetermined. Choose a simpler trend.</source>
        <translation>Пункты лежат на одной кривой или на двух прямых, поэтому тренд «{trend}» не определяется. Выберите более простой тренд.</translation>
    </message>
    <message>
        <source>Stations {ids} share a position but differ in value, and with a nugget of 0 neither has any noise. Leave the nugget empty so that it is fitted.</source>
        <translation>У пунктов {ids} одинаковые координаты, но разные значения, а при наггете 0 шума у них нет. Оставьте наггет пустым для подбора.</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>постоянный</translation>
    </message>
    <message>
        <source>plane</source>
        <translation>линейный</translation>
    </message>
    <message>
        <source>quadratic</source>
        <translation>квадратичный</translation>
    </message>
    <message>
        <source>The adjustment does not converge. The largest misclosures at the start values: {misclosures}. Check these observations, their ids, and the points&apos; coordinates.</source>
        <translation>Уравнивание не сходится. Наибольшие невязки при приближённых значениях: {misclosures}. Проверьте эти измерения, их идентификаторы и координаты пунктов.</translation>
    </message>
    <message>
        <source>With sd 0, these contradict the fixed points or other held observations: {observations}. Give them a standard deviation, or free a point.</source>
        <translation>При СКО 0 эти измерения противоречат твёрдым пунктам или другим твёрдым измерениям: {observations}. Задайте им СКО или сделайте один из пунктов определяемым.</translation>
    </message>
    <message>
        <source>The standard deviations around {points} differ too much, or the geometry is too weak, to compute with. Use sd 0 for an exact observation, and &apos;use&apos; 0 for a worthless one.</source>
        <translation>Вычисление невозможно: СКО слишком различаются или геометрия слишком слаба вблизи пунктов: {points}. Для безошибочного измерения задайте sd = 0, для негодного — 'use' = 0.</translation>
    </message>
    <message>
        <source>The instrument gives sd 0 for {observations}. Give it a positive error.</source>
        <translation>Параметры прибора дают СКО 0 для измерений: {observations}. Задайте прибору положительную ошибку.</translation>
    </message>
    <message>
        <source>There is no observation to use. Check the table and its &apos;use&apos; column.</source>
        <translation>Нет измерений для обработки. Проверьте таблицу и её столбец 'use'.</translation>
    </message>
    <message>
        <source>The coordinates of {points} are too large to be real. Correct them.</source>
        <translation>Координаты неправдоподобно велики у пунктов: {points}. Исправьте их.</translation>
    </message>
    <message>
        <source>The backsight is missing in row {row}. Give it in the column &apos;backsight&apos;.</source>
        <translation>В строке {row} не указан задний пункт. Задайте его в столбце 'backsight'.</translation>
    </message>
    <message>
        <source>One point is named twice in {observations}. Correct the ids.</source>
        <translation>Один и тот же пункт указан дважды в измерениях: {observations}. Исправьте идентификаторы.</translation>
    </message>
    <message>
        <source>There is no value for {observations}. Give one, or set &apos;use&apos; to 0.</source>
        <translation>Нет значения у измерений: {observations}. Задайте его или установите 'use' = 0.</translation>
    </message>
    <message>
        <source>A number of {observations} is too large or too small to be real. Correct it.</source>
        <translation>Неправдоподобно большое или малое число в измерениях: {observations}. Исправьте его.</translation>
    </message>
    <message>
        <source>The sd of {observations} is negative. Correct it, or leave it to the instrument.</source>
        <translation>Отрицательная СКО у измерений: {observations}. Исправьте её или оставьте пустой, чтобы взять СКО прибора.</translation>
    </message>
    <message>
        <source>The value of {observations} is not positive. Correct it, or set &apos;use&apos; to 0.</source>
        <translation>Неположительное значение у измерений: {observations}. Исправьте его или установите 'use' = 0.</translation>
    </message>
    <message>
        <source>The length of {observations} is not positive. Give it in km, or give an sd.</source>
        <translation>Неположительная длина хода у измерений: {observations}. Задайте её в км или укажите СКО.</translation>
    </message>
    <message>
        <source>An observed coordinate needs its own sd. Give one for {observations}.</source>
        <translation>Измеренной координате нужна собственная СКО. Задайте её для измерений: {observations}.</translation>
    </message>
    <message>
        <source>Without a length, an sd or positions, these count as 1 km of levelling: {names}.</source>
        <translation>Без длины, СКО и координат эти превышения считаются ходами длиной 1 км: {names}.</translation>
    </message>
    <message>
        <source>These run from mark to mark, so their hi and ht are not applied: {names}.</source>
        <translation>Эти измерения отнесены к центрам пунктов, поэтому их hi и ht не учитываются: {names}.</translation>
    </message>
    <message>
        <source>Held exactly, because their sd is 0: {names}.</source>
        <translation>Считаются твёрдыми, так как их СКО равна 0: {names}.</translation>
    </message>
    <message>
        <source>No observation uses {names}. They stay as given.</source>
        <translation>Не участвуют ни в одном измерении: {names}. Они остаются без изменений.</translation>
    </message>
    <message>
        <source>The datum rests on computed start values for {names}. Give theirs to settle it.</source>
        <translation>Система отсчёта опирается на вычисленные приближённые значения для пунктов: {names}. Задайте их явно, чтобы закрепить её.</translation>
    </message>
    <message>
        <source>The network is too large or too densely joined to solve in memory. Adjust it in parts, or leave out sights and correlations between far points.</source>
        <translation>Сеть слишком велика или имеет слишком много связей для решения в памяти. Уравняйте её по частям или исключите визирные линии и корреляции между далёкими пунктами.</translation>
    </message>
    <message>
        <source>repeated length or height</source>
        <translation>повторная длина или превышение</translation>
    </message>
    <message>
        <source>repeated angle</source>
        <translation>повторный угол</translation>
    </message>
    <message>
        <source>angles at a station</source>
        <translation>углы на станции</translation>
    </message>
    <message>
        <source>angle between control points</source>
        <translation>угол между исходными пунктами</translation>
    </message>
    <message>
        <source>length between control points</source>
        <translation>длина между исходными пунктами</translation>
    </message>
    <message>
        <source>triangle, angles</source>
        <translation>треугольник, углы</translation>
    </message>
    <message>
        <source>triangle, side opposite an angle</source>
        <translation>треугольник, сторона против угла</translation>
    </message>
    <message>
        <source>braced quadrilateral, from angles</source>
        <translation>геодезический четырёхугольник, по углам</translation>
    </message>
    <message>
        <source>braced quadrilateral, from sides</source>
        <translation>геодезический четырёхугольник, по сторонам</translation>
    </message>
    <message>
        <source>central system, from angles</source>
        <translation>центральная система, по углам</translation>
    </message>
    <message>
        <source>central system, from sides</source>
        <translation>центральная система, по сторонам</translation>
    </message>
    <message>
        <source>traverse, angles</source>
        <translation>ход, углы</translation>
    </message>
    <message>
        <source>traverse, east</source>
        <translation>ход, на восток</translation>
    </message>
    <message>
        <source>traverse, north</source>
        <translation>ход, на север</translation>
    </message>
    <message>
        <source>traverse, end to end</source>
        <translation>ход, по замыкающей</translation>
    </message>
    <message>
        <source>levelling</source>
        <translation>нивелирование</translation>
    </message>
    <message>
        <source>vectors, east</source>
        <translation>векторы, на восток</translation>
    </message>
    <message>
        <source>vectors, north</source>
        <translation>векторы, на север</translation>
    </message>
    <message>
        <source>vectors, up</source>
        <translation>векторы, по высоте</translation>
    </message>
    <message>
        <source>The network has too many figures to list. Check it in parts.</source>
        <translation>В сети слишком много фигур, чтобы перечислить их. Проверьте её по частям.</translation>
    </message>
    <message>
        <source>The network has {count:,} observations and {unknowns:,} unknowns, and the condition method takes at most {most:,} and {most_unknowns:,}. Use the parametric method, which gives the same result.</source>
        <translation>Число измерений в сети — {count}, неизвестных — {unknowns}, а коррелатный способ допускает не более {most} и {most_unknowns}. Используйте параметрический способ: результат будет тем же.</translation>
    </message>
    <message>
        <source>The design has no distance to measure. Add some, or choose another.</source>
        <translation>В проекте нет измеряемых расстояний. Добавьте их или выберите другой проект.</translation>
    </message>
    <message>
        <source>No distance meter is good enough: with nearly perfect distances the point error is still {point:.3g} mm and the side error {side:.3g} mm. Improve the other observations or the layout.</source>
        <translation>Ни один дальномер не подходит: даже при почти безошибочных расстояниях ошибка положения пункта составляет {point:.3g} мм, а ошибка стороны — {side:.3g} мм. Повысьте точность остальных измерений или улучшите схему.</translation>
    </message>
    <message>
        <source>A layout has at most {most:,} points. Give fewer rows or columns.</source>
        <translation>Число пунктов в схеме не может превышать {most}. Задайте меньше рядов или столбцов.</translation>
    </message>
    <message>
        <source>rows of equilateral triangles</source>
        <translation>ряды равносторонних треугольников</translation>
    </message>
    <message>
        <source>braced squares</source>
        <translation>геодезические квадраты</translation>
    </message>
    <message>
        <source>model 1: triangles, two orders</source>
        <translation>модель 1: треугольники, две ступени</translation>
    </message>
    <message>
        <source>model 2: braced squares, two orders</source>
        <translation>модель 2: геодезические квадраты, две ступени</translation>
    </message>
    <message>
        <source>model 3: triangles, three orders</source>
        <translation>модель 3: треугольники, три ступени</translation>
    </message>
    <message>
        <source>model 4: braced squares, three orders</source>
        <translation>модель 4: геодезические квадраты, три ступени</translation>
    </message>
    <message>
        <source>construction grid with offsets</source>
        <translation>строительная сетка со створными измерениями</translation>
    </message>
    <message>
        <source>Sights need two or more points, each with a position. Missing: {points}.</source>
        <translation>Для визирных линий нужно не менее двух пунктов, все с координатами. Нет координат: {points}.</translation>
    </message>
    <message>
        <source>A range of {reach:g} m gives {count:,} sights. Give a shorter one.</source>
        <translation>При дальности {reach:g} м число визирных линий составит {count}. Уменьшите её.</translation>
    </message>
    <message>
        <source>No two points are within {reach:g} m. Give a longer range.</source>
        <translation>Нет ни одной пары пунктов в пределах {reach:g} м. Увеличьте дальность.</translation>
    </message>
    <message>
        <source>Order {order} cannot be computed alone. {cause}</source>
        <translation>Ступень {order} нельзя вычислить отдельно. {cause}</translation>
    </message>
    <message>
        <source>directions both ways, and the distance</source>
        <translation>взаимные направления и расстояние</translation>
    </message>
    <message>
        <source>the distance</source>
        <translation>расстояние</translation>
    </message>
    <message>
        <source>directions both ways</source>
        <translation>взаимные направления</translation>
    </message>
    <message>
        <source>the height difference</source>
        <translation>превышение</translation>
    </message>
    <message>
        <source>a vector</source>
        <translation>вектор</translation>
    </message>
    <message>
        <source>A plan needs the position of {points}, and for zenith angles and slope distances the height too. Give them approximately, and look for a mistyped id.</source>
        <translation>Для проекта нужны координаты, а для зенитных и наклонных расстояний — и высоты пунктов: {points}. Задайте их приближённо и проверьте, нет ли опечатки в id.</translation>
    </message>
    <message>
        <source>Two points lie at one place, so there is no sight for: {observations}. Correct their coordinates, or give both the same id if they are one point.</source>
        <translation>Два пункта совпадают, поэтому нет визирной линии для измерений: {observations}. Исправьте координаты или, если это один пункт, задайте обоим один id.</translation>
    </message>
    <message>
        <source>The angles look like {unit}: read so, they fit with a sigma ratio of {{ratio:.2f}}. Check the angle unit.</source>
        <translation>Похоже, единица углов — {unit}: при таком прочтении отношение СКО равно {{ratio:.2f}}. Проверьте единицу углов.</translation>
    </message>
    <message>
        <source>East and north look swapped: with the two exchanged for {points}, the sigma ratio is {{ratio:.2f}}. Check the order of the coordinates.</source>
        <translation>Похоже, восточная и северная координаты перепутаны: если поменять их местами у пунктов {points}, отношение СКО равно {{ratio:.2f}}. Проверьте порядок координат.</translation>
    </message>
    <message>
        <source>The approximate coordinates mislead: without them the sigma ratio is {ratio:.2f}. Correct those of the free points, or leave them empty.</source>
        <translation>Приближённые координаты ведут к неверному решению: без них отношение СКО равно {ratio:.2f}. Исправьте координаты определяемых пунктов или оставьте их пустыми.</translation>
    </message>
    <message>
        <source>{kind} {station} → {target}</source>
        <translation>{kind} {station} → {target}</translation>
    </message>
    <message>
        <source>{kind} of {target}</source>
        <translation>{kind} пункта {target}</translation>
    </message>
    <message>
        <source>direction</source>
        <translation>направление</translation>
    </message>
    <message>
        <source>angle</source>
        <translation>угол</translation>
    </message>
    <message>
        <source>{kind} at {station} from {backsight} to {target}</source>
        <translation>{kind} на {station} от {backsight} к {target}</translation>
    </message>
    <message>
        <source>azimuth</source>
        <translation>азимут</translation>
    </message>
    <message>
        <source>zenith angle</source>
        <translation>зенитное расстояние</translation>
    </message>
    <message>
        <source>distance</source>
        <translation>расстояние</translation>
    </message>
    <message>
        <source>slope distance</source>
        <translation>наклонное расстояние</translation>
    </message>
    <message>
        <source>height difference</source>
        <translation>превышение</translation>
    </message>
    <message>
        <source>vector east</source>
        <translation>вектор (восток)</translation>
    </message>
    <message>
        <source>vector north</source>
        <translation>вектор (север)</translation>
    </message>
    <message>
        <source>vector up</source>
        <translation>вектор (высота)</translation>
    </message>
    <message>
        <source>offset</source>
        <translation>нестворность</translation>
    </message>
    <message>
        <source>{kind} of {target} from {station} → {backsight}</source>
        <translation>{kind} пункта {target} относительно {station} → {backsight}</translation>
    </message>
    <message>
        <source>easting</source>
        <translation>восточная координата</translation>
    </message>
    <message>
        <source>northing</source>
        <translation>северная координата</translation>
    </message>
    <message>
        <source>height</source>
        <translation>высота</translation>
    </message>
    <message>
        <source>known rate</source>
        <translation>известная скорость</translation>
    </message>
    <message>
        <source>{observation} (row {row})</source>
        <translation>{observation} (строка {row})</translation>
    </message>
    <message>
        <source>{count:,} observations have sd 0, and at most {most:,} can be held exactly here. Leave sd empty to take it from the instrument, or give a small one.</source>
        <translation>Измерений с СКО 0: {count}, а твёрдыми здесь могут быть не более {most}. Оставьте sd пустой, чтобы взять СКО прибора, или задайте малое значение.</translation>
    </message>
    <message>
        <source>Sections through benchmarks that were visited once have their run&apos;s mean date: {count:,}, changed by at most {days:.0f} days.</source>
        <translation>Секциям через реперы, посещённые один раз, присвоена средняя дата их хода. Таких секций: {count}; даты изменены не более чем на {days:.0f} сут.</translation>
    </message>
    <message>
        <source>There is one campaign only: no benchmark was levelled at two different times. Add the repeated levelling, and check the column &apos;epoch&apos;.</source>
        <translation>Есть только один цикл: ни один репер не нивелировался в две разные эпохи. Добавьте повторное нивелирование и проверьте столбец 'epoch'.</translation>
    </message>
    <message>
        <source>No velocity can be determined: no two benchmarks are joined by levelling at two different times. Check that the campaigns use the same ids.</source>
        <translation>Нельзя определить ни одной скорости: нет двух реперов, связанных нивелированием в две разные эпохи. Проверьте, одинаковы ли идентификаторы в циклах.</translation>
    </message>
    <message>
        <source>The known rates of {points} reach no other benchmark, because none is joined to them at two different times. Give a rate for one that is, or none at all.</source>
        <translation>Известные скорости реперов {points} не передаются на другие реперы: ни один не связан с ними в две разные эпохи. Задайте скорость репера, имеющего такую связь, или не задавайте скоростей вовсе.</translation>
    </message>
    <message>
        <source>These points are an island, which no observation ties to the rest: {points}. Look for a mistyped id, add a tie, or fix one of them.</source>
        <translation>Эти пункты образуют изолированную группу, не связанную измерениями с остальными: {points}. Проверьте, нет ли опечатки в id, добавьте связь или сделайте один из них твёрдым.</translation>
    </message>
    <message>
        <source>The observations do not determine {points}: they can move and every observation still fits, as a point does that hangs on one distance. Add observations to them, fix them, or leave them out.</source>
        <translation>Измерения не определяют пункты: {points}. Они могут смещаться, не нарушая ни одного измерения, как пункт, связанный одним расстоянием. Добавьте к ним измерения, сделайте их твёрдыми или исключите.</translation>
    </message>
    <message>
        <source>The datum is incomplete: {points} can still shift, turn or stretch together (defect {defect}). Add an observation that stops this, such as an azimuth, or give more points the role &apos;fixed&apos; or &apos;datum&apos;.</source>
        <translation>Система отсчёта задана не полностью: пункты {points} ещё допускают общий сдвиг, поворот или изменение масштаба (дефект {defect}). Добавьте измерение, которое это исключит, например азимут, или задайте роль 'fixed' или 'datum' большему числу пунктов.</translation>
    </message>
    <message>
        <source>The network has no datum in {axes} (defect {defect}): nothing holds {points}. Give control points their coordinates and the role &apos;fixed&apos;, or for a free network the role &apos;datum&apos;.</source>
        <translation>У сети не задана система отсчёта ({axes}, дефект {defect}): ничем не закреплены пункты {points}. Задайте исходным пунктам координаты и роль 'fixed', а для свободной сети — роль 'datum'.</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>план</translation>
    </message>
    <message>
        <source>The search stopped after {count} blunders, and more observations fail the test. The standard deviations are probably too small: check them.</source>
        <translation>Поиск остановлен (найдено грубых ошибок: {count}), но остаются измерения, не прошедшие тест. Вероятно, СКО занижены: проверьте их.</translation>
    </message>
    <message>
        <source>{chosen} was taken for the blunder, but the network cannot tell it from: {others}. Measure them again; the coordinates near them may be wrong.</source>
        <translation>Грубо ошибочным принято измерение «{chosen}», но сеть не позволяет отличить его от следующих: {others}. Повторите эти измерения; координаты вблизи них могут быть неверны.</translation>
    </message>
    <message>
        <source>No kind was re-weighted: each has a redundancy below 3.</source>
        <translation>Веса не уточнены ни для одного вида измерений: у каждого избыточность меньше 3.</translation>
    </message>
    <message>
        <source>The variance components did not settle. There is too little redundancy for them.</source>
        <translation>Оценки компонент дисперсии не сошлись. Избыточность для них слишком мала.</translation>
    </message>
    <message>
        <source>The network has no unknown to solve for. Free some points.</source>
        <translation>В сети нет неизвестных. Сделайте часть пунктов определяемыми.</translation>
    </message>
    <message>
        <source>{points}: a coordinate that the observations need is fixed, but not given. Give it, or make its role &apos;free&apos;.</source>
        <translation>{points}: координата, нужная для измерений, объявлена твёрдой, но не задана. Задайте её или укажите роль 'free'.</translation>
    </message>
    <message>
        <source>The observations do not give one {what} for {points}. A point may hang on a single observation, lie on an island, or have two mirror places. Look for a mistyped id, add an observation, or give approximate coordinates.</source>
        <translation>По измерениям не определяется однозначно {what} пунктов: {points}. Возможно, пункт связан единственным измерением, входит в изолированную группу или имеет два зеркальных положения. Проверьте, нет ли опечатки в id, добавьте измерение или задайте приближённые координаты.</translation>
    </message>
    <message>
        <source>position</source>
        <translation>положение</translation>
    </message>
    <message>
        <source>degrees</source>
        <translation>градусы</translation>
    </message>
    <message>
        <source>gon</source>
        <translation>гоны</translation>
    </message>
    <message>
        <source>packed DDD.MMSS</source>
        <translation>слитная запись DDD.MMSS</translation>
    </message>
    <message>
        <source>{count:,} observations are correlated with each other, and at most {most:,} may be. Leave out the slight correlations between groups of them.</source>
        <translation>Взаимно коррелированных измерений: {count}, а допускается не более {most}. Исключите слабые корреляции между их группами.</translation>
    </message>
    <message>
        <source>No errors can have the correlations given for: {observations}. Their matrix is not positive definite: check its order, signs and rounding.</source>
        <translation>Заданные корреляции невозможны для измерений: {observations}. Их матрица не является положительно определённой: проверьте порядок элементов, знаки и округление.</translation>
    </message>
    <message>
        <source>Run the OSGeo4W installer and select python3-{package}.</source>
        <translation>Запустите установщик OSGeo4W и выберите python3-{package}.</translation>
    </message>
    <message>
        <source>Run &apos;python3 -m pip install {package}&apos; with the Python inside QGIS.app.</source>
        <translation>Выполните 'python3 -m pip install {package}', используя Python из QGIS.app.</translation>
    </message>
    <message>
        <source>Run &apos;flatpak run --command=pip3 org.qgis.qgis install --user {package}&apos;.</source>
        <translation>Выполните 'flatpak run --command=pip3 org.qgis.qgis install --user {package}'.</translation>
    </message>
    <message>
        <source>Install your system&apos;s package, on Debian and Ubuntu with &apos;sudo apt install python3-{package}&apos;.</source>
        <translation>Установите системный пакет; в Debian и Ubuntu — командой 'sudo apt install python3-{package}'.</translation>
    </message>
    <message>
        <source>GeoNet needs scipy, which QGIS&apos;s Python lacks. {how} Then restart QGIS.</source>
        <translation>Для GeoNet нужен пакет scipy, которого нет в Python из QGIS. {how} Затем перезапустите QGIS.</translation>
    </message>
    <message>
        <source>The heights run from {low:g} to {high:g}, which means {count:,.0f} levels and about {vertices:.1g} vertices; the limits are {most:,} and {most_vertices:.0g}. Use a larger interval or fewer subdivisions, and check that range for an undeclared no-data value.</source>
        <translation>Высоты лежат в пределах от {low:g} до {high:g}: число уровней — {count:.0f}, вершин — около {vertices:.1g}, а пределы — {most} и {most_vertices:.0g}. Увеличьте высоту сечения или уменьшите число делений и проверьте, не попало ли в этот диапазон необъявленное значение «нет данных».</translation>
    </message>
    <message>
        <source>differential</source>
        <translation>дифференциальная</translation>
    </message>
    <message>
        <source>smooth</source>
        <translation>гладкая</translation>
    </message>
    <message>
        <source>bilinear</source>
        <translation>билинейная</translation>
    </message>
    <message>
        <source>differential as published</source>
        <translation>дифференциальная по публикации</translation>
    </message>
    <message>
        <source>The DEM has {count:,} cells, and characteristic lines take at most {most:,.0f}. Clip it, or use Resample DEM with a cell size of at least {cell:.3g}.</source>
        <translation>Число ячеек ЦМР — {count}, а для характерных линий допускается не более {most:.0f}. Обрежьте её или примените инструмент «Передискретизация ЦМР» с размером ячейки не менее {cell:.3g}.</translation>
    </message>
    <message>
        <source>{layer} holds the value {value:g}, which often stands for &apos;no data&apos; but is not declared so. It is taken as a height; if it is none, set it as the layer&apos;s no-data value.</source>
        <translation>В слое «{layer}» есть значение {value:g}, которое часто означает «нет данных», но так не объявлено. Оно считается высотой; если это не высота, задайте его как значение «нет данных» слоя.</translation>
    </message>
    <message>
        <source>{layer} holds {value:.3g} in row {row}, column {column}. That is no height but an undeclared no-data value. Declare it in the layer&apos;s properties, under Transparency, or with &apos;gdal_edit -a_nodata&apos;.</source>
        <translation>В слое «{layer}» в строке {row}, столбце {column} стоит {value:.3g}. Это не высота, а необъявленное значение «нет данных». Объявите его в свойствах слоя на вкладке «Прозрачность» или командой 'gdal_edit -a_nodata'.</translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <translation>{names} и ещё {count}</translation>
    </message>
    <message>
        <source>{source}: the header has letters in an unknown encoding. Set the encoding, or save as UTF-8.</source>
        <translation>{source}: в заголовке есть буквы в неизвестной кодировке. Задайте кодировку или сохраните файл в UTF-8.</translation>
    </message>
    <message>
        <source>{source}: each of {headers} could be the column &apos;{name}&apos;. Rename the others, or choose one in the advanced parameters.</source>
        <translation>{source}: столбцом '{name}' может быть любой из следующих: {headers}. Переименуйте лишние или выберите нужный в дополнительных параметрах.</translation>
    </message>
    <message>
        <source>{source} has no column &apos;{name}&apos;. Rename one of {headers}, or choose it in the advanced parameters.</source>
        <translation>{source}: нет столбца '{name}'. Переименуйте один из столбцов {headers} или выберите его в дополнительных параметрах.</translation>
    </message>
    <message>
        <source>has letters in an unknown encoding. Set the encoding, or save as UTF-8.</source>
        <translation>содержит буквы в неизвестной кодировке. Задайте кодировку или сохраните файл в UTF-8.</translation>
    </message>
    <message>
        <source>{source}: the unit in &apos;{header}&apos; is not one of {units}. Convert the column.</source>
        <translation>{source}: единица в '{header}' не входит в число допустимых: {units}. Пересчитайте столбец.</translation>
    </message>
    <message>
        <source>is unknown. Use one of: {words}.</source>
        <translation>не распознано. Используйте одно из следующих: {words}.</translation>
    </message>
    <message>
        <source>{source}, row {row}: &apos;{cell}&apos; in the column &apos;{column}&apos; {fault}</source>
        <translation>{source}, строка {row}: значение '{cell}' в столбце '{column}' {fault}</translation>
    </message>
    <message>
        <source>{row} (line {line})</source>
        <translation>{row} (строка файла {line})</translation>
    </message>
    <message>
        <source>is not a number. Correct it, or leave the cell empty.</source>
        <translation>не является числом. Исправьте его или оставьте ячейку пустой.</translation>
    </message>
    <message>
        <source>{source} has no column &apos;{name}&apos;. Choose one of: {headers}.</source>
        <translation>{source}: нет столбца '{name}'. Выберите один из следующих: {headers}.</translation>
    </message>
    <message>
        <source>is not a year or a date. Write it as 1987.5 or 1987-07-02.</source>
        <translation>не является годом или датой. Запишите его как 1987.5 или 1987-07-02.</translation>
    </message>
    <message>
        <source>could have the day or the month first. Choose the order of dates.</source>
        <translation>может начинаться как со дня, так и с месяца. Выберите порядок в датах.</translation>
    </message>
    <message>
        <source>this is not an input file of gama-local. Choose another.</source>
        <translation>это не входной файл gama-local. Выберите другой.</translation>
    </message>
    <message>
        <source>&lt;{tag}&gt; cannot stand inside &lt;{parent}&gt;. Correct or remove it.</source>
        <translation>&lt;{tag}&gt; не может находиться внутри &lt;{parent}&gt;. Исправьте или удалите его.</translation>
    </message>
    <message>
        <source>&lt;{tag}&gt; has no attribute {names}. Correct or remove it.</source>
        <translation>у &lt;{tag}&gt; не может быть атрибута {names}. Исправьте или удалите его.</translation>
    </message>
    <message>
        <source>entities and DTD declarations are not read. Write their text in place.</source>
        <translation>сущности и объявления DTD не читаются. Замените их соответствующим текстом.</translation>
    </message>
    <message>
        <source>an entity is not read. Write its text in place.</source>
        <translation>сущность не читается. Замените её соответствующим текстом.</translation>
    </message>
    <message>
        <source>the XML is damaged ({cause}). Mend it, or choose another file.</source>
        <translation>XML повреждён ({cause}). Исправьте его или выберите другой файл.</translation>
    </message>
    <message>
        <source>{file}, line {line}: {fault}</source>
        <translation>{file}, строка {line}: {fault}</translation>
    </message>
    <message>
        <source>{file} has no observations. Choose another.</source>
        <translation>В файле {file} нет измерений. Выберите другой.</translation>
    </message>
    <message>
        <source>the attribute &apos;{name}&apos; is missing. Give it.</source>
        <translation>отсутствует атрибут '{name}'. Задайте его.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; in &apos;{name}&apos; is not a number or an angle. Correct it.</source>
        <translation>значение '{text}' в '{name}' не является числом или углом. Исправьте его.</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; cannot be &apos;{word}&apos;. Use one of: {words}.</source>
        <translation>'{name}' не может иметь значение '{word}'. Используйте одно из следующих: {words}.</translation>
    </message>
    <message>
        <source>an observation in the &lt;{tag}&gt; that ends here has no positive standard deviation. Give a stdev, a default or a &lt;cov-mat&gt;.</source>
        <translation>у измерения в элементе &lt;{tag}&gt;, который здесь заканчивается, нет положительной СКО. Задайте stdev, значение по умолчанию или &lt;cov-mat&gt;.</translation>
    </message>
    <message>
        <source>&apos;conf-pr&apos; must lie between 0 and 1. Correct it.</source>
        <translation>значение 'conf-pr' должно лежать между 0 и 1. Исправьте его.</translation>
    </message>
    <message>
        <source>The file&apos;s latitude and ellipsoid are not applied: the model is flat.</source>
        <translation>Широта и эллипсоид из файла не учитываются: модель плоская.</translation>
    </message>
    <message>
        <source>x and y come together. Give both or neither.</source>
        <translation>x и y задаются вместе. Укажите обе координаты или ни одной.</translation>
    </message>
    <message>
        <source>&lt;cov-mat&gt; has dim {size:g} and {given} numbers, where its {count} observations and its band need {needed}. Correct it.</source>
        <translation>у &lt;cov-mat&gt; dim равно {size:g} и задано чисел: {given}, а при числе измерений {count} и данной ширине ленты нужно {needed}. Исправьте это.</translation>
    </message>
    <message>
        <source>a variance in &lt;cov-mat&gt; is not positive. Correct it.</source>
        <translation>одна из дисперсий в &lt;cov-mat&gt; не положительна. Исправьте её.</translation>
    </message>
    <message>
        <source>Left out, as Gama does, because a point in them is neither fixed nor adjusted: {observations}. Declare the point with &apos;fix&apos; or &apos;adj&apos; to use them.</source>
        <translation>Исключены, как и в Gama, поскольку один из их пунктов не является ни твёрдым, ни определяемым: {observations}. Чтобы использовать их, объявите пункт с 'fix' или 'adj'.</translation>
    </message>
    <message>
        <source>Gama has no offsets</source>
        <translation>Gama не поддерживает нестворности</translation>
    </message>
    <message>
        <source>Gama cannot hold an observation with sd 0</source>
        <translation>Gama не поддерживает измерения с СКО 0</translation>
    </message>
    <message>
        <source>{cause}: {observations}. Change these, or set their &apos;use&apos; to 0.</source>
        <translation>{cause}: {observations}. Измените их или задайте им 'use' = 0.</translation>
    </message>
    <message>
        <source>XML cannot hold the id {id}. Rename the point.</source>
        <translation>Идентификатор {id} нельзя записать в XML. Переименуйте пункт.</translation>
    </message>
    <message>
        <source>Gama cannot fix one coordinate of {point} alone. Give it a small sd.</source>
        <translation>В Gama нельзя сделать твёрдой только одну координату пункта {point}. Задайте ей малую СКО.</translation>
    </message>
    <message>
        <source>Gama takes only whole vectors, and e with n</source>
        <translation>Gama принимает только полные векторы, а e — только вместе с n</translation>
    </message>
    <message>
        <source>Gama cannot correlate different sets, or different groups of kinds</source>
        <translation>Gama не поддерживает корреляции между разными приёмами или разными группами видов измерений</translation>
    </message>
    <message>
        <source>Point id</source>
        <translation>Идентификатор пункта</translation>
    </message>
    <message>
        <source>Easting</source>
        <translation>Восточная координата</translation>
    </message>
    <message>
        <source>Northing</source>
        <translation>Северная координата</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Высота</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Роль</translation>
    </message>
    <message>
        <source>Role of the height</source>
        <translation>Роль высоты</translation>
    </message>
    <message>
        <source>sd of the easting</source>
        <translation>СКО восточной координаты</translation>
    </message>
    <message>
        <source>sd of the northing</source>
        <translation>СКО северной координаты</translation>
    </message>
    <message>
        <source>sd of the height</source>
        <translation>СКО высоты</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ступень</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Станция</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Цель</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Значение</translation>
    </message>
    <message>
        <source>Backsight</source>
        <translation>Задний пункт</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>СКО</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Приём</translation>
    </message>
    <message>
        <source>Instrument height</source>
        <translation>Высота прибора</translation>
    </message>
    <message>
        <source>Target height</source>
        <translation>Высота визирной цели</translation>
    </message>
    <message>
        <source>Levelling length</source>
        <translation>Длина нивелирного хода</translation>
    </message>
    <message>
        <source>Epoch</source>
        <translation>Эпоха</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Использование</translation>
    </message>
    <message>
        <source>Observation id</source>
        <translation>Идентификатор измерения</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Первое</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Второе</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Корреляция</translation>
    </message>
    <message>
        <source>is empty. Give every point an id.</source>
        <translation>не задано. Задайте id каждому пункту.</translation>
    </message>
    <message>
        <source>{source}: the id &apos;{id}&apos; is given twice, in rows {rows}. Keep one of them.</source>
        <translation>{source}: идентификатор '{id}' задан дважды, в строках {rows}. Оставьте одну из них.</translation>
    </message>
    <message>
        <source>belongs to a coordinate that is not given. Give that too.</source>
        <translation>относится к координате, которая не задана. Задайте и её.</translation>
    </message>
    <message>
        <source>is empty, but the other coordinate is not. Give both or neither.</source>
        <translation>не задано, а другая координата задана. Укажите обе или ни одной.</translation>
    </message>
    <message>
        <source>{source} has the columns x and y, and x is north to a surveyor but east in a GIS. Rename them e and n, or choose the easting and northing in the advanced parameters.</source>
        <translation>{source}: есть столбцы x и y, но в геодезии ось x направлена на север, а в ГИС — на восток. Переименуйте их в e (восток) и n (север) или выберите восточную и северную координаты в дополнительных параметрах.</translation>
    </message>
    <message>
        <source>is no order. Give 1, 2, 3 and so on.</source>
        <translation>не является номером ступени. Укажите 1, 2, 3 и т. д.</translation>
    </message>
    <message>
        <source>{source} holds residuals, which lack sets and heights. Choose the observations.</source>
        <translation>{source}: это таблица поправок, в ней нет приёмов и высот. Выберите измерения.</translation>
    </message>
    <message>
        <source>is empty. Give the id of a point.</source>
        <translation>не задано. Укажите id пункта.</translation>
    </message>
    <message>
        <source>{source}: the unit of the column &apos;{name}&apos; is {unit}. Choose that angle unit.</source>
        <translation>{source}: единица столбца '{name}' — {unit}. Выберите эту единицу углов.</translation>
    </message>
    <message>
        <source>has minutes and seconds, but the angle unit is gon. Choose degrees.</source>
        <translation>содержит минуты и секунды, но единица углов — гоны. Выберите градусы.</translation>
    </message>
    <message>
        <source>is more than a full circle. The angles look like gon: check the angle unit.</source>
        <translation>больше полной окружности. Похоже, углы заданы в гонах: проверьте единицу углов.</translation>
    </message>
    <message>
        <source>is more than a full circle. Correct it, and check its kind.</source>
        <translation>больше полной окружности. Исправьте его и проверьте вид измерения.</translation>
    </message>
    <message>
        <source>has over 60 minutes or seconds, so it is not DDD.MMSS. Check the angle unit.</source>
        <translation>содержит более 60 минут или секунд, значит, это не DDD.MMSS. Проверьте единицу углов.</translation>
    </message>
    <message>
        <source>names no single observation. Give its id, or e:A for the weighted easting of A.</source>
        <translation>не указывает однозначно на измерение. Задайте его id или e:A для имеющей вес восточной координаты пункта A.</translation>
    </message>
    <message>
        <source>is the first again. Give variances as &apos;sd&apos;.</source>
        <translation>повторяет первое. Дисперсии задавайте через 'sd'.</translation>
    </message>
    <message>
        <source>is no correlation. Give one between −1 and 1.</source>
        <translation>не является коэффициентом корреляции. Задайте число между −1 и 1.</translation>
    </message>
    <message>
        <source>differs from an earlier row. Keep one.</source>
        <translation>отличается от значения в одной из предыдущих строк. Оставьте одно.</translation>
    </message>
    <message>
        <source>is not a point of the network. Correct it.</source>
        <translation>не является пунктом сети. Исправьте его.</translation>
    </message>
    <message>
        <source>{file} has no single column &apos;{name}&apos;. Give a number or one of: {names}.</source>
        <translation>В файле {file} столбец '{name}' отсутствует или не единственный. Укажите номер или одно из названий: {names}.</translation>
    </message>
    <message>
        <source>{file}, line {line} has {count} columns where {width} are expected. Look for a missing value, a stray separator or a line that was cut short.</source>
        <translation>{file}, строка {line}: число столбцов — {count}, а ожидается {width}. Проверьте, нет ли пропущенного значения, лишнего разделителя или оборванной строки.</translation>
    </message>
    <message>
        <source>{file} has no rows of numbers. Check that it is the right file.</source>
        <translation>В файле {file} нет строк с числами. Проверьте, тот ли это файл.</translation>
    </message>
    <message>
        <source>{file}, at or above line {line}: a quotation mark is misplaced. Mend it.</source>
        <translation>{file}, строка {line} или выше: кавычка стоит не на месте. Исправьте это.</translation>
    </message>
    <message>
        <source>{file} cannot be read: {cause}. Check the path.</source>
        <translation>Не удаётся прочитать файл {file}: {cause}. Проверьте путь.</translation>
    </message>
    <message>
        <source>&apos;{encoding}&apos; is not a text encoding. Use a name such as windows-1250.</source>
        <translation>'{encoding}' не является кодировкой текста. Укажите название вида windows-1250.</translation>
    </message>
    <message>
        <source>{file} is empty. Choose another file.</source>
        <translation>Файл {file} пуст. Выберите другой.</translation>
    </message>
    <message>
        <source>{name}: &apos;{cell}&apos; is not a number. Give a list such as 100, 102.5, 110.</source>
        <translation>{name}: '{cell}' не является числом. Задайте список вида 100, 102.5, 110.</translation>
    </message>
    <message>
        <source>a table</source>
        <translation>таблица</translation>
    </message>
    <message>
        <source>{file} is read as {format}.</source>
        <translation>Файл {file} читается как {format}.</translation>
    </message>
    <message>
        <source>{rows} rows describe {count} stations; the latest row of each is kept.</source>
        <translation>Строк: {rows}, пунктов: {count}; для каждого пункта оставлена самая поздняя строка.</translation>
    </message>
    <message>
        <source>No column of ids was found, so line numbers serve as ids.</source>
        <translation>Столбец идентификаторов не найден, вместо них используются номера строк.</translation>
    </message>
    <message>
        <source>the vertical velocity</source>
        <translation>вертикальная скорость</translation>
    </message>
    <message>
        <source>{ids}: a value such as 999 may stand for &apos;no data&apos;. If so, empty it.</source>
        <translation>{ids}: значение вроде 999 может означать «нет данных». Если это так, удалите его.</translation>
    </message>
    <message>
        <source>No column for &apos;{role}&apos; was found. If there is one, name it in {name}.</source>
        <translation>Столбец для '{role}' не найден. Если он есть, укажите его в {name}.</translation>
    </message>
    <message>
        <source>The file&apos;s own unit is overridden: all rates are taken as {unit}/yr.</source>
        <translation>Единица из файла не учитывается: все скорости считаются заданными в {unit} в год.</translation>
    </message>
    <message>
        <source>the headers give no clear unit in mm, cm or m a year</source>
        <translation>из заголовков неясна единица: мм, см или м в год</translation>
    </message>
    <message>
        <source>no unit is stated, and the values are small enough to be m/yr</source>
        <translation>единица не указана, а значения настолько малы, что могут быть в м/год</translation>
    </message>
    <message>
        <source>No unit is stated; the values are taken as mm/yr.</source>
        <translation>Единица не указана; значения считаются заданными в мм/год.</translation>
    </message>
    <message>
        <source>{file}: {doubt}. Choose &apos;Unit of the velocities&apos; (UNIT).</source>
        <translation>{file}: {doubt}. Задайте параметр «Единица скоростей» (UNIT).</translation>
    </message>
    <message>
        <source>No station of {file} has coordinates. Check the columns and the ids.</source>
        <translation>Ни у одного пункта в файле {file} нет координат. Проверьте столбцы и идентификаторы.</translation>
    </message>
    <message>
        <source>Stations without coordinates, kept without a position ({count}): {ids}.</source>
        <translation>Пункты без координат сохранены без геометрии ({count}): {ids}.</translation>
    </message>
    <message>
        <source>{file} has longitudes and latitudes. Clear CRS, or give a geographic one.</source>
        <translation>Файл {file} содержит долготы и широты. Очистите параметр CRS или задайте географическую СК.</translation>
    </message>
    <message>
        <source>{file} has no columns that are clearly coordinates; x and y are never guessed, because surveyors and GIS swap them. Give a &apos;Coordinates file&apos; (COORDINATES), or name the columns in EAST_COLUMN and NORTH_COLUMN. The columns are: {names}.</source>
        <translation>В файле {file} нет столбцов, явно содержащих координаты; x и y не угадываются, поскольку в геодезии и в ГИС они противоположны. Задайте «Файл координат» (COORDINATES) или укажите столбцы в EAST_COLUMN и NORTH_COLUMN. Столбцы файла: {names}.</translation>
    </message>
    <message>
        <source>{file} has eastings and northings, but no CRS. Choose it in CRS.</source>
        <translation>Файл {file} содержит прямоугольные координаты, но СК не задана. Выберите её в параметре CRS.</translation>
    </message>
    <message>
        <source>{file}, line {line}: {x:g}, {y:g} is no longitude and latitude in degrees. Check whether they are swapped; for projected coordinates, choose their CRS.</source>
        <translation>{file}, строка {line}: {x:g}, {y:g} не являются долготой и широтой в градусах. Проверьте, не перепутаны ли они; для прямоугольных координат выберите их СК.</translation>
    </message>
    <message>
        <source>{file}: it is not clear which column holds {what}. Give its name or number in {parameter}, or add a header such as &apos;id,lon,lat,vu,su&apos;. The columns are: {names}.</source>
        <translation>{file}: неясно, в каком столбце находится {what}. Укажите его название или номер в {parameter} либо добавьте заголовок вида 'id,lon,lat,vu,su'. Столбцы файла: {names}.</translation>
    </message>
    <message>
        <source>{file}: the columns {names} could all be &apos;{role}&apos;. Rename all but one.</source>
        <translation>{file}: любой из столбцов {names} может быть '{role}'. Переименуйте все, кроме одного.</translation>
    </message>
    <message>
        <source>{file}: the column &apos;{name}&apos; may not be in decimal degrees east or north. Convert it; for projected coordinates, choose their CRS.</source>
        <translation>{file}: возможно, столбец '{name}' задан не в десятичных градусах восточной долготы или северной широты. Пересчитайте его; для прямоугольных координат выберите их СК.</translation>
    </message>
    <message>
        <source>{file}, line {line}: {id} has a second, different position. Remove one.</source>
        <translation>{file}, строка {line}: для {id} повторно заданы другие координаты. Оставьте один вариант.</translation>
    </message>
    <message>
        <source>{file} has the format version {version}, of a newer GeoNet. Update the plugin.</source>
        <translation>Файл {file} имеет формат версии {version} из более нового GeoNet. Обновите модуль.</translation>
    </message>
    <message>
        <source>{file} is damaged, or is no velocity covariance. Make it again with &apos;Velocities from levelling&apos;.</source>
        <translation>Файл {file} повреждён или не содержит ковариаций скоростей. Создайте его заново инструментом «Скорости по нивелированию».</translation>
    </message>
    <message>
        <source>it lacks {ids}</source>
        <translation>в нём нет пунктов {ids}</translation>
    </message>
    <message>
        <source>the layer has {ids} more than once</source>
        <translation>в слое повторяются пункты {ids}</translation>
    </message>
    <message>
        <source>it has other velocities for {ids}</source>
        <translation>в нём другие скорости для пунктов {ids}</translation>
    </message>
    <message>
        <source>{file} belongs to other stations: {fault}. Use the file and the layer of one run of &apos;Velocities from levelling&apos;.</source>
        <translation>Файл {file} относится к другим пунктам: {fault}. Используйте файл и слой из одного запуска инструмента «Скорости по нивелированию».</translation>
    </message>
    <message>
        <source>MIDAS with coordinates</source>
        <translation>MIDAS с координатами</translation>
    </message>
    <message>
        <source>There is no way from the CRS {source} to {target}. Choose another CRS.</source>
        <translation>Нет преобразования из СК {source} в {target}. Выберите другую СК.</translation>
    </message>
    <message>
        <source>{layer} has no CRS. Set it.</source>
        <translation>У слоя «{layer}» нет СК. Задайте её.</translation>
    </message>
    <message>
        <source>{layer} has no lines. Choose another.</source>
        <translation>В слое «{layer}» нет линий. Выберите другой.</translation>
    </message>
    <message>
        <source>{layer} cannot be shown in the map&apos;s CRS. Check its own.</source>
        <translation>Слой «{layer}» нельзя отобразить в СК карты. Проверьте его СК.</translation>
    </message>
    <message>
        <source>{layer} is not on the Earth. Check its CRS.</source>
        <translation>Слой «{layer}» лежит за пределами Земли. Проверьте его СК.</translation>
    </message>
    <message>
        <source>{layer}: a barrier cuts off an area without stations, around {x:.7g}, {y:.7g}. Nothing but the trend is known there. Add stations, shorten the barrier, or choose a smaller extent.</source>
        <translation>{layer}: разлом отсекает область без пунктов около {x:.7g}, {y:.7g}. Там известен только тренд. Добавьте пункты, укоротите разлом или уменьшите охват.</translation>
    </message>
    <message>
        <source>feature {number}</source>
        <translation>объект {number}</translation>
    </message>
    <message>
        <source>{layer} has no points. For a file of velocities, run &apos;Import station velocities&apos; first.</source>
        <translation>В слое «{layer}» нет точек. Для файла скоростей сначала выполните «Импорт скоростей пунктов».</translation>
    </message>
    <message>
        <source>{layer} has no CRS, so distances on the ground are unknown. Set its CRS, for example with &apos;Assign projection&apos;.</source>
        <translation>У слоя «{layer}» нет СК, поэтому расстояния на местности неизвестны. Задайте СК, например инструментом «Назначить проекцию».</translation>
    </message>
    <message>
        <source>{layer}: the coordinates of {ids} are not on the Earth in the layer&apos;s CRS. Check the CRS, and whether the two coordinates are swapped.</source>
        <translation>{layer}: в СК слоя за пределами Земли оказываются точки {ids}. Проверьте СК и не перепутаны ли координаты.</translation>
    </message>
    <message>
        <source>{layer} has no field &apos;{field}&apos;. Choose one of: {names}.</source>
        <translation>В слое «{layer}» нет поля '{field}'. Выберите одно из следующих: {names}.</translation>
    </message>
    <message>
        <source>Some stations cannot be shown in the output CRS. Choose another, or leave CRS empty.</source>
        <translation>Некоторые пункты нельзя отобразить в СК результата. Выберите другую или оставьте параметр CRS пустым.</translation>
    </message>
    <message>
        <source>The extent lies far from every station. Check its CRS: an extent without one is read in the output CRS. Or leave it empty.</source>
        <translation>Охват находится далеко от всех пунктов. Проверьте его СК: охват без СК считается заданным в СК результата. Или оставьте его пустым.</translation>
    </message>
    <message>
        <source>{source} is in the geographic CRS {crs}, and a network is computed in a plane. Reproject the points to a local grid, such as their UTM zone, with &apos;Reproject layer&apos;.</source>
        <translation>{source}: задана географическая СК {crs}, а сеть вычисляется на плоскости. Переведите пункты в местную прямоугольную СК, например в их зону UTM, инструментом «Перепроецировать слой».</translation>
    </message>
    <message>
        <source>At these points {crs} is mirrored, undefined or far from true scale. Check the CRS, or reproject the points to a local grid with axes east and north.</source>
        <translation>В этих пунктах СК {crs} зеркальна, не определена или сильно искажает длины. Проверьте СК или перепроецируйте пункты в местную прямоугольную СК с осями на восток и на север.</translation>
    </message>
    <message>
        <source>{layer} has no band {band}. Choose one from 1 to {count}.</source>
        <translation>В слое «{layer}» нет канала {band}. Выберите канал от 1 до {count}.</translation>
    </message>
    <message>
        <source>{layer} is not a grid of numbers. Choose a raster of values, not a picture.</source>
        <translation>Слой «{layer}» не является числовой сеткой. Выберите растр значений, а не изображение.</translation>
    </message>
    <message>
        <source>{layer} cannot be read near row {row}. The file may be damaged or cut short.</source>
        <translation>Не удаётся прочитать слой «{layer}» около строки {row}. Возможно, файл повреждён или обрезан.</translation>
    </message>
    <message>
        <source>{output} cannot be written: {cause}. Check the free space and the format.</source>
        <translation>Не удаётся записать результат «{output}»: {cause}. Проверьте свободное место и формат.</translation>
    </message>
    <message>
        <source>{layer} does not lie on the Earth in its CRS. Check the CRS.</source>
        <translation>Слой «{layer}» в своей СК лежит за пределами Земли. Проверьте СК.</translation>
    </message>
    <message>
        <source>{layer} has no data in the area of the map. Choose another raster.</source>
        <translation>В слое «{layer}» нет данных в области карты. Выберите другой растр.</translation>
    </message>
    <message>
        <source>{layer} has no CRS, so it cannot be placed on a map. Set its CRS, for example with &apos;Assign projection&apos;.</source>
        <translation>У слоя «{layer}» нет СК, поэтому его нельзя поместить на карту. Задайте СК, например инструментом «Назначить проекцию».</translation>
    </message>
    <message>
        <source>{output} was not written whole. Check the free space.</source>
        <translation>Результат «{output}» записан не полностью. Проверьте свободное место.</translation>
    </message>
    <message>
        <source>{layer} reaches beyond a pole, so its CRS cannot be right. Assign the true CRS.</source>
        <translation>Слой «{layer}» выходит за полюс, значит, его СК неверна. Назначьте правильную СК.</translation>
    </message>
    <message>
        <source>GeoNet geodetic tools</source>
        <translation>Геодезические инструменты GeoNet</translation>
    </message>
    <message>
        <source>The {name} method has the condition number {number}, which puts {digits:.1f} of {all} digits at risk.</source>
        <translation>Способ «{name}»: число обусловленности {number}, возможная потеря значащих цифр — {digits:.1f} из {all}.</translation>
    </message>
    <message>
        <source>The condition method is left out: there is no redundancy, or too many observations.</source>
        <translation>Коррелатный способ не рассматривается: избыточных измерений нет или измерений слишком много.</translation>
    </message>
    <message>
        <source>The {name} method is the safer, but rounding harms neither.</source>
        <translation>Устойчивее {name} способ, но округление не вредит ни одному из них.</translation>
    </message>
    <message>
        <source>The {name} method is the safer.</source>
        <translation>Устойчивее {name} способ.</translation>
    </message>
    <message>
        <source>One deformation holds {share:.0%} of the coordinates&apos; variance. At one sigma it moves the point {id} most, by {size:.2f} mm. Observations that resist it strengthen the network best.</source>
        <translation>На одну деформацию приходится {share:.0%} дисперсии координат. На уровне 1σ она сильнее всего смещает пункт {id}: на {size:.2f} мм. Лучше всего укрепят сеть измерения, которые ей препятствуют.</translation>
    </message>
    <message>
        <source>Normal equations</source>
        <translation>Нормальные уравнения</translation>
    </message>
    <message>
        <source>Everything is in millimetres: an angle as the shift across its sight, an orientation as that across its set&apos;s typical sight. The datum&apos;s zero eigenvalues are left out. Geometry is the same network with equal, uncorrelated errors; weights can change its condition number by at most that of the observations&apos; covariance.</source>
        <translation>Всё выражено в миллиметрах: угол — как поперечный сдвиг его визирной линии, ориентирующий угол — как сдвиг типичной визирной линии его приёма. Нулевые собственные значения, вызванные дефектом сети, исключены. «Геометрия» — та же сеть с равноточными некоррелированными измерениями; веса могут изменить её число обусловленности не более чем во столько раз, каково число обусловленности ковариационной матрицы измерений.</translation>
    </message>
    <message>
        <source>Adjusted observations</source>
        <translation>Уравненные измерения</translation>
    </message>
    <message>
        <source>Angles taken as independent</source>
        <translation>Углы, принятые независимыми</translation>
    </message>
    <message>
        <source>Largest eigenvalue</source>
        <translation>Наибольшее собственное значение</translation>
    </message>
    <message>
        <source>Smallest eigenvalue</source>
        <translation>Наименьшее собственное значение</translation>
    </message>
    <message>
        <source>Condition number</source>
        <translation>Число обусловленности</translation>
    </message>
    <message>
        <source>Due to geometry</source>
        <translation>За счёт геометрии</translation>
    </message>
    <message>
        <source>Factor due to weights</source>
        <translation>Множитель за счёт весов</translation>
    </message>
    <message>
        <source>Largest possible factor</source>
        <translation>Наибольший возможный множитель</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Нижняя граница</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Верхняя граница</translation>
    </message>
    <message>
        <source>Number of the eigenvalue</source>
        <translation>Номер собственного значения</translation>
    </message>
    <message>
        <source>Of a large matrix only the extreme eigenvalues are computed, by Lanczos&apos;s method.</source>
        <translation>У большой матрицы вычисляются только крайние собственные значения, методом Ланцоша.</translation>
    </message>
    <message>
        <source>{name}, geometry alone</source>
        <translation>{name}, только геометрия</translation>
    </message>
    <message>
        <source>Share of the largest</source>
        <translation>Доля от наибольшего</translation>
    </message>
    <message>
        <source>The eigenvalues of the observations' covariance run from {low} to {high} mm².</source>
        <translation>Собственные значения ковариационной матрицы измерений лежат в пределах от {low} до {high} мм².</translation>
    </message>
    <message>
        <source>Adjustment can only lower each of them.</source>
        <translation>Уравнивание может только уменьшить каждое из них.</translation>
    </message>
    <message>
        <source>observed</source>
        <translation>измеренные</translation>
    </message>
    <message>
        <source>adjusted</source>
        <translation>уравненные</translation>
    </message>
    <message>
        <source>Eigenvalue (mm²)</source>
        <translation>Собственное значение (мм²)</translation>
    </message>
    <message>
        <source>Adjustment leaves {share:.0%} of their sum, and makes {zeros:,} of them zero.</source>
        <translation>После уравнивания остаётся {share:.0%} их суммы; число обратившихся в нуль: {zeros}.</translation>
    </message>
    <message>
        <source>This needs a set of three or more directions, none held, and at most {most:,} unknowns.</source>
        <translation>Для этого нужен приём из трёх и более направлений без твёрдых, а число неизвестных не должно превышать {most}.</translation>
    </message>
    <message>
        <source>directions, rigorously</source>
        <translation>направления, строго</translation>
    </message>
    <message>
        <source>independent angles, as claimed</source>
        <translation>независимые углы, формальная оценка</translation>
    </message>
    <message>
        <source>independent angles, in truth</source>
        <translation>независимые углы, фактически</translation>
    </message>
    <message>
        <source>Angles formed from each set&apos;s first direction share its error. Ignoring that makes a point&apos;s true error up to {loss:.1%} larger than it need be.</source>
        <translation>Углы, образованные от начального направления приёма, содержат его общую ошибку. Если это не учитывать, фактическая ошибка пункта возрастает на величину до {loss:.1%}.</translation>
    </message>
    <message>
        <source>Adjusted as</source>
        <translation>Вариант уравнивания</translation>
    </message>
    <message>
        <source>Weakest point (mm)</source>
        <translation>Слабейший пункт (мм)</translation>
    </message>
    <message>
        <source>Condition number of the coordinates</source>
        <translation>Число обусловленности для координат</translation>
    </message>
    <message>
        <source>North is up.</source>
        <translation>Север вверху.</translation>
    </message>
    <message>
        <source>{points:,} points, {count:,} observations and {dof:,} degrees of freedom. Distances are taken as measured to {a:g} mm + {b:g} mm/km.</source>
        <translation>Пунктов: {points}, измерений: {count}, степеней свободы: {dof}. Точность измерения расстояний принята равной {a:g} мм + {b:g} мм/км.</translation>
    </message>
    <message>
        <source>Error of the</source>
        <translation>Ошибка элемента</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Формула</translation>
    </message>
    <message>
        <source>By the formula</source>
        <translation>По формуле</translation>
    </message>
    <message>
        <source>Rigorous</source>
        <translation>Строго</translation>
    </message>
    <message>
        <source>From V. A. Vilensky and S. N. Khodorov (1987). S is the first-order side in km. With a in cm and b in cm/km they give cm and arcseconds. That of the azimuth holds only at S = {usual:g}.</source>
        <translation>По В. А. Виленскому и С. Н. Ходорову (1987). S — сторона первой ступени в км. При a в см и b в см/км формулы дают см и секунды дуги. Формула для азимута верна только при S = {usual:g}.</translation>
    </message>
    <message>
        <source>Quick formulas</source>
        <translation>Приближённые формулы</translation>
    </message>
    <message>
        <source>Any distance meter will do: the other observations give the required precision.</source>
        <translation>Подойдёт любой дальномер: требуемую точность обеспечивают остальные измерения.</translation>
    </message>
    <message>
        <source>The limit runs from {b:.3g} mm/km alone to {a:.3g} mm alone. Between them, an instrument needs about {sd:.3g} mm on a distance of {length:,.0f} m.</source>
        <translation>Граница проходит от {b:.3g} мм/км без постоянной части до {a:.3g} мм без пропорциональной. Между ними прибор должен давать около {sd:.3g} мм на расстоянии {length:.0f} м.</translation>
    </message>
    <message>
        <source>No instrument of the list qualifies.</source>
        <translation>Ни один прибор из списка не пригоден.</translation>
    </message>
    <message>
        <source>These qualify: {names}.</source>
        <translation>Пригодны: {names}.</translation>
    </message>
    <message>
        <source>point</source>
        <translation>пункт</translation>
    </message>
    <message>
        <source>side</source>
        <translation>сторона</translation>
    </message>
    <message>
        <source>a (mm)</source>
        <translation>a (мм)</translation>
    </message>
    <message>
        <source>b (mm/km)</source>
        <translation>b (мм/км)</translation>
    </message>
    <message>
        <source>Point error (mm)</source>
        <translation>Ошибка положения пункта (мм)</translation>
    </message>
    <message>
        <source>Side error (mm)</source>
        <translation>Ошибка стороны (мм)</translation>
    </message>
    <message>
        <source>Limited by</source>
        <translation>Ограничивает</translation>
    </message>
    <message>
        <source>Required point error: {size:g} mm.</source>
        <translation>Допустимая ошибка положения пункта: {size:g} мм.</translation>
    </message>
    <message>
        <source>Required side error: {size:g} mm.</source>
        <translation>Допустимая ошибка стороны: {size:g} мм.</translation>
    </message>
    <message>
        <source>Instruments of sd a + b·S inside the shaded region reach the required precision.</source>
        <translation>Приборы с СКО a + b·S внутри закрашенной области обеспечивают требуемую точность.</translation>
    </message>
    <message>
        <source>qualifies</source>
        <translation>пригоден</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>не пригоден</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Прибор</translation>
    </message>
    <message>
        <source>The edge of the region</source>
        <translation>Граница области</translation>
    </message>
    <message>
        <source>The velocity datum is the fixed rate of {points}.</source>
        <translation>Систему отсчёта скоростей задают твёрдые скорости реперов: {points}.</translation>
    </message>
    <message>
        <source>The velocity datum is the weighted rate of {points}.</source>
        <translation>Систему отсчёта скоростей задают взятые с весами скорости реперов: {points}.</translation>
    </message>
    <message>
        <source>No rate is known, so the velocity datum is a zero mean: all velocities are relative.</source>
        <translation>Известных скоростей нет, поэтому средняя скорость принята равной нулю: все скорости относительные.</translation>
    </message>
    <message>
        <source>Benchmarks whose velocity cannot be determined ({count:,}): {points}.</source>
        <translation>Реперы, скорость которых определить нельзя ({count}): {points}.</translation>
    </message>
    <message>
        <source>Benchmarks that do not move steadily ({count:,}): {points}.</source>
        <translation>Реперы, движущиеся неравномерно ({count}): {points}.</translation>
    </message>
    <message>
        <source>Observations used</source>
        <translation>Использовано измерений</translation>
    </message>
    <message>
        <source>Epochs</source>
        <translation>Эпохи</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Пункт</translation>
    </message>
    <message>
        <source>Height, m</source>
        <translation>Высота, м</translation>
    </message>
    <message>
        <source>In the year</source>
        <translation>На год</translation>
    </message>
    <message>
        <source>Steadiness, |w|</source>
        <translation>Равномерность, |w|</translation>
    </message>
    <message>
        <source>Sketch</source>
        <translation>Схема</translation>
    </message>
    <message>
        <source>Settings and figures</source>
        <translation>Настройки и показатели</translation>
    </message>
    <message>
        <source>suspect or removed</source>
        <translation>сомнительное или исключённое</translation>
    </message>
    <message>
        <source>The network has no short condition, so nothing was checked. Adjust it instead.</source>
        <translation>В сети нет коротких условий, поэтому ничего не проверено. Выполните её уравнивание.</translation>
    </message>
    <message>
        <source>All conditions close within their tolerance: {count:,}.</source>
        <translation>Невязки всех условий в допуске. Число условий: {count}.</translation>
    </message>
    <message>
        <source>Conditions that exceed their tolerance: {failing:,} of {count:,}.</source>
        <translation>Условий с недопустимой невязкой: {failing} из {count}.</translation>
    </message>
    <message>
        <source>Check these, which the conditions cannot tell apart: {names}.</source>
        <translation>Проверьте эти измерения, которые по условиям нельзя различить: {names}.</translation>
    </message>
    <message>
        <source>Check the {name}: it looks wrong by {size:+,.1f} {unit}.</source>
        <translation>Проверьте измерение «{name}»: похоже, оно ошибочно на {size:+,.1f} {unit}.</translation>
    </message>
    <message>
        <source>In no condition, and so not checked here: {names}.</source>
        <translation>Не входят ни в одно условие и потому здесь не проверены: {names}.</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Условие</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Маршрут</translation>
    </message>
    <message>
        <source>Misclosure</source>
        <translation>Невязка</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Допуск</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Единица</translation>
    </message>
    <message>
        <source>% of tolerance</source>
        <translation>% допуска</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Условия</translation>
    </message>
    <message>
        <source>The local method is used: the covariance is fitted on a sample, and small collocations of neighbouring points are blended.</source>
        <translation>Используется локальный способ: ковариация подбирается по выборке, а решения малых коллокаций по соседним точкам плавно объединяются.</translation>
    </message>
    <message>
        <source>The field explains nothing beyond the trend: it predicts a station no better than the trend alone. Do not interpret its pattern.</source>
        <translation>Поле ничего не объясняет сверх тренда: оно прогнозирует скорость пункта не лучше, чем один тренд. Не интерпретируйте его рисунок.</translation>
    </message>
    <message>
        <source>The field explains little: {share:.0%} of the variation around the trend. Most of what sets stations apart is local movement or noise, so read its pattern with care.</source>
        <translation>Поле объясняет мало: {share:.0%} вариации относительно тренда. Различия между пунктами вызваны в основном местными движениями или шумом, поэтому трактуйте его рисунок осторожно.</translation>
    </message>
    <message>
        <source>The field explains {share:.0%} of the variation around the trend. The rest is local movement or noise.</source>
        <translation>Поле объясняет {share:.0%} вариации относительно тренда. Остальное — местные движения или шум.</translation>
    </message>
    <message>
        <source>The field explains most of the variation around the trend: {share:.0%}.</source>
        <translation>Поле объясняет большую часть вариации относительно тренда: {share:.0%}.</translation>
    </message>
    <message>
        <source>Down-weighted outliers ({count}) are not counted in these figures.</source>
        <translation>Выбросы с пониженным весом ({count}) в этих показателях не учтены.</translation>
    </message>
    <message>
        <source>The second source lies {offset:+.2f} ± {sd:.2f} mm/yr from the first.</source>
        <translation>Второй источник смещён относительно первого на {offset:+.2f} ± {sd:.2f} мм/год.</translation>
    </message>
    <message>
        <source>The field has the second&apos;s datum.</source>
        <translation>Поле дано в системе отсчёта второго источника.</translation>
    </message>
    <message>
        <source>The field has the first&apos;s datum.</source>
        <translation>Поле дано в системе отсчёта первого источника.</translation>
    </message>
    <message>
        <source>The correlation reaches {ratio:.2g} times as far along the azimuth {azimuth:.0f}°.</source>
        <translation>Радиус корреляции вытянут по азимуту {azimuth:.0f}° с коэффициентом {ratio:.2g}.</translation>
    </message>
    <message>
        <source>The velocities&apos; full covariance is used.</source>
        <translation>Использована полная ковариационная матрица скоростей.</translation>
    </message>
    <message>
        <source>The field may jump across faults.</source>
        <translation>На разломах возможны скачки поля.</translation>
    </message>
    <message>
        <source>Least-squares collocation of {count} stations: {trend} trend, {function} covariance, half-length {length} km. Leave-one-out RMSE {rmse} mm/yr.</source>
        <translation>Средняя квадратическая коллокация (пунктов: {count}): тренд {trend}, ковариационная функция {function}, радиус корреляции {length} км. СКО перекрёстной проверки {rmse} мм/год.</translation>
    </message>
    <message>
        <source>Movement differs from zero, at 95% confidence, on {share:.0%} of the mapped area.</source>
        <translation>При доверительной вероятности 95% движение отличается от нуля на {share:.0%} площади карты.</translation>
    </message>
    <message>
        <source>Notes on the input</source>
        <translation>Замечания к исходным данным</translation>
    </message>
    <message>
        <source>Each of the {count} stations was predicted from all the others. The predictions miss by {rmse:.3g} mm/yr (root mean square); the trend alone misses by {trend:.3g} mm/yr. {coverage:.0%} of the stations lie inside their 95% interval.</source>
        <translation>Скорость каждого пункта (всего их {count}) спрогнозирована по всем остальным. СКО прогноза — {rmse:.3g} мм/год, а по одному тренду — {trend:.3g} мм/год. В свой 95%-й интервал попадает {coverage:.0%} пунктов.</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Функция</translation>
    </message>
    <message>
        <source>fitted</source>
        <translation>подобрано</translation>
    </message>
    <message>
        <source>given</source>
        <translation>задано</translation>
    </message>
    <message>
        <source>no sigmas</source>
        <translation>нет СКО</translation>
    </message>
    <message>
        <source>Covariance</source>
        <translation>Ковариация</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Величина</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Параметр</translation>
    </message>
    <message>
        <source>far</source>
        <translation>намного</translation>
    </message>
    <message>
        <source>Log-likelihood below the best</source>
        <translation>Логарифм правдоподобия ниже лучшего</translation>
    </message>
    <message>
        <source>Of the functions within 2 of the best log-likelihood, the roughest is chosen.</source>
        <translation>Из функций, у которых логарифм правдоподобия отличается от лучшего не более чем на 2, выбирается наименее гладкая.</translation>
    </message>
    <message>
        <source>Stations more than {limit:g} standard deviations from their prediction: {count}.</source>
        <translation>Пунктов с отклонением от прогноза более {limit:g} СКО: {count}.</translation>
    </message>
    <message>
        <source>Residuals and outliers</source>
        <translation>Остатки и выбросы</translation>
    </message>
    <message>
        <source>They are down-weighted.</source>
        <translation>Их вес понижен.</translation>
    </message>
    <message>
        <source>They keep their full weight; &apos;Down-weight outliers&apos; removes their bull&apos;s-eyes.</source>
        <translation>Они сохраняют полный вес; параметр «Понижать вес выбросов» убирает вызванные ими ложные аномалии.</translation>
    </message>
    <message>
        <source>Observed, mm/yr</source>
        <translation>Измерено, мм/год</translation>
    </message>
    <message>
        <source>Residual, mm/yr</source>
        <translation>Остаток, мм/год</translation>
    </message>
    <message>
        <source>These are the {count} largest; the stations layer flags all.</source>
        <translation>Показаны наибольшие ({count}); в слое пунктов помечены все.</translation>
    </message>
    <message>
        <source>distance classes</source>
        <translation>интервалы расстояний</translation>
    </message>
    <message>
        <source>variance, noise included</source>
        <translation>дисперсия, включая шум</translation>
    </message>
    <message>
        <source>Distance, km</source>
        <translation>Расстояние, км</translation>
    </message>
    <message>
        <source>Covariance, (mm/yr)²</source>
        <translation>Ковариация, (мм/год)²</translation>
    </message>
    <message>
        <source>stations</source>
        <translation>пункты</translation>
    </message>
    <message>
        <source>outliers</source>
        <translation>выбросы</translation>
    </message>
    <message>
        <source>Predicted, mm/yr</source>
        <translation>Прогноз, мм/год</translation>
    </message>
    <message>
        <source>{confidence:g}% ellipse, enlarged {times:,.0f} times</source>
        <translation>эллипс {confidence:g}%, увеличение ×{times:.0f}</translation>
    </message>
    <message>
        <source>There is no redundancy, so nothing checks the observations, and the precision is a priori.</source>
        <translation>Избыточных измерений нет, поэтому измерения ничем не контролируются, а оценка точности априорная.</translation>
    </message>
    <message>
        <source>The weights were fitted to the residuals, so the global test says nothing.</source>
        <translation>Веса подобраны по поправкам, поэтому глобальный тест ни о чём не говорит.</translation>
    </message>
    <message>
        <source>The network fails the global test: the sigma ratio {ratio:.2f} is above {high:.2f}. There is a blunder, a strain in the control, or the standard deviations are too small.</source>
        <translation>Сеть не проходит глобальный тест: отношение СКО {ratio:.2f} больше {high:.2f}. Есть грубая ошибка, исходные пункты не согласованы или СКО занижены.</translation>
    </message>
    <message>
        <source>The observations fit better than stated: the sigma ratio {ratio:.2f} is below {low:.2f}. The standard deviations are probably too large.</source>
        <translation>Измерения согласуются лучше, чем заявлено: отношение СКО {ratio:.2f} меньше {low:.2f}. Вероятно, СКО завышены.</translation>
    </message>
    <message>
        <source>The network passes the global test: the sigma ratio {ratio:.2f} lies between {low:.2f} and {high:.2f}.</source>
        <translation>Сеть проходит глобальный тест: отношение СКО {ratio:.2f} лежит между {low:.2f} и {high:.2f}.</translation>
    </message>
    <message>
        <source>Down-weighted: {names}.</source>
        <translation>Понижен вес: {names}.</translation>
    </message>
    <message>
        <source>Removed as blunders: {names}.</source>
        <translation>Исключены как грубые ошибки: {names}.</translation>
    </message>
    <message>
        <source>Suspect observations: {count:,}. The worst is the {name}, with |w| = {size:.1f} against a limit of {limit:.2f}. One blunder can make its neighbours suspect too.</source>
        <translation>Сомнительных измерений: {count}. Худшее — {name}: |w| = {size:.1f} при пороге {limit:.2f}. Из-за одной грубой ошибки сомнительными могут стать и соседние измерения.</translation>
    </message>
    <message>
        <source>No observation in the result is suspect: the largest |w| is {size:.2f}.</source>
        <translation>Сомнительных измерений в результате нет: наибольшее |w| равно {size:.2f}.</translation>
    </message>
    <message>
        <source>The weakest point is {id}, with m_p = {size:.2f} mm.</source>
        <translation>Слабейший пункт — {id}, m_p = {size:.2f} мм.</translation>
    </message>
    <message>
        <source>The weakest point is {id}, with sd_h = {size:.2f} mm.</source>
        <translation>Слабейший пункт — {id}, sd_h = {size:.2f} мм.</translation>
    </message>
    <message>
        <source>There is no sketch, because the positions are in degrees.</source>
        <translation>Схемы нет, так как координаты заданы в градусах.</translation>
    </message>
    <message>
        <source>Hardly checked by the others, so that a blunder would go unseen: {names}.</source>
        <translation>Почти не контролируются остальными, так что грубая ошибка осталась бы незамеченной: {names}.</translation>
    </message>
    <message>
        <source>Observations from</source>
        <translation>Источник измерений</translation>
    </message>
    <message>
        <source>local, in metres</source>
        <translation>условная, в метрах</translation>
    </message>
    <message>
        <source>Datum</source>
        <translation>Система отсчёта</translation>
    </message>
    <message>
        <source>free, defect {defect}</source>
        <translation>свободная сеть, дефект {defect}</translation>
    </message>
    <message>
        <source>from the control</source>
        <translation>по исходным пунктам</translation>
    </message>
    <message>
        <source>Reduction to the grid</source>
        <translation>Редуцирование на плоскость</translation>
    </message>
    <message>
        <source>none</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>Unknowns</source>
        <translation>Число неизвестных</translation>
    </message>
    <message>
        <source>Blunder test</source>
        <translation>Тест на грубые ошибки</translation>
    </message>
    <message>
        <source>|w| &gt; {limit:.2f}; mdb at a power of {power:.0%}</source>
        <translation>|w| &gt; {limit:.2f}; mdb при мощности {power:.0%}</translation>
    </message>
    <message>
        <source>points without a height at {height:.1f} m; geoid {geoid:g} m; refraction {k:g}</source>
        <translation>высота пунктов без отметки {height:.1f} м; геоид {geoid:g} м; рефракция {k:g}</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Число итераций</translation>
    </message>
    <message>
        <source>{ratio:.3f}; expected at {confidence:g}%: {low:.3f} to {high:.3f}</source>
        <translation>{ratio:.3f}; ожидается с вероятностью {confidence:g}%: от {low:.3f} до {high:.3f}</translation>
    </message>
    <message>
        <source>Sigma ratio</source>
        <translation>Отношение СКО</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Число</translation>
    </message>
    <message>
        <source>Redundancy</source>
        <translation>Избыточность</translation>
    </message>
    <message>
        <source>Actual over stated sd</source>
        <translation>Фактическая СКО / заданная</translation>
    </message>
    <message>
        <source>The standard deviations were scaled by these, where the redundancy is at least 3.</source>
        <translation>СКО умножены на эти отношения там, где избыточность не меньше 3.</translation>
    </message>
    <message>
        <source>A ratio is only a rough guide where the redundancy is below 10.</source>
        <translation>При избыточности меньше 10 отношение служит лишь грубым ориентиром.</translation>
    </message>
    <message>
        <source>Variance components</source>
        <translation>Компоненты дисперсии</translation>
    </message>
    <message>
        <source>free</source>
        <translation>определяемый</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>твёрдый</translation>
    </message>
    <message>
        <source>datum</source>
        <translation>опорный</translation>
    </message>
    <message>
        <source>Of {count:,} rows, the worst {shown} are shown.</source>
        <translation>Показаны худшие строки: {shown} из {count}.</translation>
    </message>
    <message>
        <source>weighted</source>
        <translation>с весом</translation>
    </message>
    <message>
        <source>Standard deviations and the semi-axes a and b are in mm, at one sigma; az_a is in degrees.</source>
        <translation>СКО и полуоси a и b даны в мм, на уровне 1σ; az_a — в градусах.</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>Координаты</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Строка</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Статус</translation>
    </message>
    <message>
        <source>r is the redundancy number, and mdb the minimal detectable error.</source>
        <translation>r — доля избыточности, mdb — минимальная обнаруживаемая ошибка.</translation>
    </message>
    <message>
        <source>v is adjusted less observed, and w is v over its a priori sd.</source>
        <translation>v — уравненное значение минус измеренное, w — отношение v к её априорной СКО.</translation>
    </message>
    <message>
        <source>Each condition says that its sum of residuals, numbered by their rows, and its misclosure make zero. The misclosure is the redundant observation as computed from the necessary ones, less its observed value; the tolerance is {limit:.2f} times its sd.</source>
        <translation>Каждое условие означает, что сумма поправок, пронумерованных по их строкам, и невязки равна нулю. Невязка — это значение избыточного измерения, вычисленное по необходимым, минус его измеренное значение; допуск равен её СКО, умноженной на {limit:.2f}.</translation>
    </message>
    <message>
        <source>Redundant observation</source>
        <translation>Избыточное измерение</translation>
    </message>
    <message>
        <source>Correlate</source>
        <translation>Коррелата</translation>
    </message>
    <message>
        <source>A plot is missing here because matplotlib is not installed. {how}</source>
        <translation>Здесь нет графика, так как не установлен пакет matplotlib. {how}</translation>
    </message>
    <message>
        <source>Reports need Jinja2, which QGIS&apos;s Python lacks. {how}</source>
        <translation>Для отчётов нужен пакет Jinja2, которого нет в Python из QGIS. {how}</translation>
    </message>
    <message>
        <source>weakest point (mm)</source>
        <translation>слабейший пункт (мм)</translation>
    </message>
    <message>
        <source>weakest side (mm)</source>
        <translation>слабейшая сторона (мм)</translation>
    </message>
    <message>
        <source>weakest azimuth (″)</source>
        <translation>слабейший азимут (″)</translation>
    </message>
    <message>
        <source>The weakest side is {side}, with {error:.2f} mm, or 1:{ratio:,.0f}.</source>
        <translation>Слабейшая сторона — {side}: {error:.2f} мм, или 1:{ratio:.0f}.</translation>
    </message>
    <message>
        <source>The weakest azimuth is {side}, with {error:.2f}″.</source>
        <translation>Слабейший азимут — {side}: {error:.2f}″.</translation>
    </message>
    <message>
        <source>The plan has no redundancy: no blunder would be seen.</source>
        <translation>В проекте нет избыточных измерений: грубые ошибки останутся незамеченными.</translation>
    </message>
    <message>
        <source>order {order} alone, at the point {id}</source>
        <translation>только ступень {order}, в пункте {id}</translation>
    </message>
    <message>
        <source>joint adjustment</source>
        <translation>совместное уравнивание</translation>
    </message>
    <message>
        <source>customary sum of squares</source>
        <translation>обычная сумма квадратов</translation>
    </message>
    <message>
        <source>corrected formula</source>
        <translation>уточнённая формула</translation>
    </message>
    <message>
        <source>The corrected formula is M² = Σ mᵢ² − {factor:.3f} Σ (μᵢ/μⱼ) mᵢ mⱼ, where μ is an order's measuring error. It was fitted on a few layouts: rely on the joint result.</source>
        <translation>Уточнённая формула: M² = Σ mᵢ² − {factor:.3f} Σ (μᵢ/μⱼ) mᵢ mⱼ, где μ — ошибка измерений ступени. Она подобрана по нескольким схемам: полагайтесь на совместный результат.</translation>
    </message>
    <message>
        <source>The corrected formula gives a negative square: it does not suit this network.</source>
        <translation>Уточнённая формула даёт отрицательный квадрат: для этой сети она не подходит.</translation>
    </message>
    <message>
        <source>The corrected formula needs two or three orders that measure the same kind.</source>
        <translation>Для уточнённой формулы нужны две или три ступени с измерениями одного вида.</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Ступени</translation>
    </message>
    <message>
        <source>Each order alone is computed with the points of earlier orders held fixed.</source>
        <translation>Каждая ступень вычисляется отдельно, причём пункты предыдущих ступеней считаются твёрдыми.</translation>
    </message>
    <message>
        <source>Weakest point by</source>
        <translation>Оценка слабейшего пункта</translation>
    </message>
    <message>
        <source>% over joint</source>
        <translation>% сверх совместного</translation>
    </message>
    <message>
        <source>The points were moved {count} times at random, with an sd of {shift:g} m in e and n.</source>
        <translation>Пункты случайно смещались с СКО {shift:g} м по e и n. Число испытаний: {count}.</translation>
    </message>
    <message>
        <source>As planned</source>
        <translation>По проекту</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Наименьшая</translation>
    </message>
    <message>
        <source>Greatest</source>
        <translation>Наибольшая</translation>
    </message>
    <message>
        <source>Largest change (%)</source>
        <translation>Наибольшее изменение (%)</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>Моделирование</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Длина (м)</translation>
    </message>
    <message>
        <source>Along (mm)</source>
        <translation>Продольная (мм)</translation>
    </message>
    <message>
        <source>Across (mm)</source>
        <translation>Поперечная (мм)</translation>
    </message>
    <message>
        <source>Azimuth (″)</source>
        <translation>Азимут (″)</translation>
    </message>
    <message>
        <source>Height (mm)</source>
        <translation>Высота (мм)</translation>
    </message>
    <message>
        <source>Errors of the sides</source>
        <translation>Ошибки сторон</translation>
    </message>
    <message>
        <source>There is no sketch, because the points have no positions.</source>
        <translation>Схемы нет, так как у пунктов нет координат.</translation>
    </message>
    <message>
        <source>relative ellipse</source>
        <translation>эллипс взаимного положения</translation>
    </message>
    <message>
        <source>{size:g} mm of error</source>
        <translation>ошибка {size:g} мм</translation>
    </message>
    <message>
        <source>{length:,g} m</source>
        <translation>{length:g} м</translation>
    </message>
    <message>
        <source>control or datum point</source>
        <translation>исходный или опорный пункт</translation>
    </message>
    <message>
        <source>Use the bilinear model: on this DEM no other predicts heights better.</source>
        <translation>Используйте билинейную модель: на этой ЦМР ни одна другая не прогнозирует высоты лучше.</translation>
    </message>
    <message>
        <source>Use the {model} model, though it is not significantly better than the bilinear here.</source>
        <translation>Рекомендуется модель «{model}», хотя здесь её преимущество перед билинейной незначимо.</translation>
    </message>
    <message>
        <source>Use the {model} model: its error is {ratio:.0%} of the bilinear model&apos;s, a significant gain.</source>
        <translation>Рекомендуется модель «{model}»: её ошибка составляет {ratio:.0%} ошибки билинейной, и этот выигрыш значим.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Шаг</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Модель</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Узлы</translation>
    </message>
    <message>
        <source>RMSE</source>
        <translation>СКО</translation>
    </message>
    <message>
        <source>Ratio to bilinear</source>
        <translation>Отношение к билинейной</translation>
    </message>
    <message>
        <source>At step k, every k-th node is kept, and the nodes between them are interpolated and compared with their true heights. The recommendation follows the smallest step.</source>
        <translation>При шаге k оставляется каждый k-й узел, а промежуточные узлы интерполируются и сравниваются с их истинными высотами. Рекомендация даётся по наименьшему шагу.</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Ошибки</translation>
    </message>
    <message>
        <source>The error of each model, in the DEM&apos;s unit of height.</source>
        <translation>Ошибка каждой модели в единицах высоты ЦМР.</translation>
    </message>
    <message>
        <source>F is the bilinear model&apos;s mean squared error over the other&apos;s, and p the chance of so large an F between equally good models. Fisher&apos;s test takes the errors as independent, which neighbouring ones are not, so read p as a guide.</source>
        <translation>F — отношение среднего квадрата ошибки билинейной модели к среднему квадрату ошибки другой, p — вероятность столь большого F для одинаково точных моделей. Критерий Фишера считает ошибки независимыми, что для соседних узлов неверно, поэтому p — лишь ориентир.</translation>
    </message>
    <message>
        <source>is no height difference. Select only height differences, or set its &apos;use&apos; to 0.</source>
        <translation>не является превышением. Выберите только превышения или задайте в этой строке 'use' = 0.</translation>
    </message>
    <message>
        <source>{file}, line {line}: the id &apos;{id}&apos; is not in the expected encoding. Set &apos;Encoding&apos; (ENCODING), for example to windows-1250 or windows-1251.</source>
        <translation>{file}, строка {line}: идентификатор '{id}' записан не в ожидаемой кодировке. Задайте параметр «Кодировка» (ENCODING), например windows-1250 или windows-1251.</translation>
    </message>
    <message>
        <source>Obtained</source>
        <translation>Источник</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>мм</translation>
    </message>
    <message>
        <source>The two sources disagree far more than their sigmas allow. Check their units.</source>
        <translation>Два источника расходятся гораздо сильнее, чем допускают их СКО. Проверьте их единицы.</translation>
    </message>
    <message>
        <source>These velocities come from levelling, whose errors are shared along the lines. Without their full covariance the map&apos;s errors will be far too small: give that file.</source>
        <translation>Эти скорости получены из нивелирования, ошибки которого коррелированы вдоль линий. Без полной ковариации ошибки карты будут сильно занижены: укажите этот файл.</translation>
    </message>
    <message>
        <source>A full covariance needs the exact method, which takes at most {most} stations. Choose that method, select fewer, or leave the covariance file out.</source>
        <translation>Для полной ковариации нужен точный метод, в котором число пунктов не более {most}. Выберите этот метод, уменьшите число пунктов или не указывайте файл ковариации.</translation>
    </message>
    <message>
        <source>this encoding is not read. Save the file as UTF-8.</source>
        <translation>эта кодировка не поддерживается. Сохраните файл в UTF-8.</translation>
    </message>
    <message>
        <source>sd</source>
        <translation>СКО</translation>
    </message>
    <message>
        <source>Gives the precision and reliability that a planned network will have, from its geometry and the instrument alone.
The tables are those of &apos;Adjust network&apos;, without values. The plan may also be simply drawn: points need no ids, and each leg of a line between them is a sight. If the points have no roles, the network is taken as free.
With a column &apos;order&apos;, the joint result is set beside each order alone and the formulas that combine them.</source>
        <translation>Определяет точность и надёжность проектируемой сети только по её геометрии и прибору.
Таблицы те же, что в инструменте «Уравнивание сети», но без измеренных значений. Проект можно и просто начертить: пунктам не нужны идентификаторы, а каждый отрезок линии между ними — визирная линия. Если роли пунктов не заданы, сеть считается свободной.
При наличии столбца 'order' совместный результат сопоставляется с результатами отдельных ступеней и с формулами, которые их объединяют.</translation>
    </message>
    <message>
        <source>{layer} is given as both the velocity and its error. Choose the error raster, or none.</source>
        <translation>Слой «{layer}» задан и как скорость, и как её ошибка. Выберите растр ошибок или не задавайте его.</translation>
    </message>
    <message>
        <source>The datum is that of the second source, but none is given. Give one, or choose the stations&apos; datum.</source>
        <translation>Выбрана система отсчёта второго источника, но он не задан. Задайте второй источник или выберите систему отсчёта станций.</translation>
    </message>
    <message>
        <source>{style} belongs to {file}. Give the two files different names</source>
        <translation>{style} принадлежит файлу {file}. Дайте этим двум файлам разные имена</translation>
    </message>
    <message>
        <source>{layer}: no fault reaches the stations or the map. Check the layer and its CRS.</source>
        <translation>{layer}: ни один разлом не достигает станций или карты. Проверьте слой и его СК.</translation>
    </message>
    <message>
        <source>Planned points</source>
        <translation>Запроектированные пункты</translation>
    </message>
    <message>
        <source>Planned observations</source>
        <translation>Запроектированные измерения</translation>
    </message>
    <message>
        <source>{label} [0: automatic]</source>
        <translation>{label} [0: автоматически]</translation>
    </message>
    <message>
        <source>Order of the point</source>
        <translation>Ступень пункта</translation>
    </message>
    <message>
        <source>QGIS has lost the definition of the CRS {crs}. Open its layer again.</source>
        <translation>QGIS потерял определение СК {crs}. Откройте её слой заново.</translation>
    </message>
    <message>
        <source>{file} cannot take a table: it is no GeoPackage. Choose another name.</source>
        <translation>В {file} нельзя добавить таблицу: это не GeoPackage. Выберите другое имя.</translation>
    </message>
    <message>
        <source>{layer} declares the unit &apos;{unit}&apos;, but its values are taken as mm/yr.</source>
        <translation>В слое «{layer}» объявлена единица '{unit}', но его значения приняты за мм/год.</translation>
    </message>
    <message>
        <source>Converted from {unit}/yr to mm/yr.</source>
        <translation>Переведено из {unit}/год в мм/год.</translation>
    </message>
    <message>
        <source>{usual} holds files that GeoNet did not write, or that were changed since. They stay, and the project&apos;s data goes into {folder}.</source>
        <translation>В {usual} есть файлы, которые записал не GeoNet или которые с тех пор изменены. Они остаются, а данные проекта записаны в {folder}.</translation>
    </message>
    <message>
        <source>With the axes that {file} declares, its points lie outside the area of {crs}. If its x grows to the south and its y to the west, write axes-xy=&quot;sw&quot; in &lt;network&gt;.</source>
        <translation>С осями, объявленными в {file}, его пункты лежат вне области {crs}. Если его x растёт на юг, а y на запад, напишите axes-xy=&quot;sw&quot; в &lt;network&gt;.</translation>
    </message>
    <message>
        <source>The observations of {count} epochs ({epochs}) are taken together, as if no point had moved between them. If one may have, select one epoch, or use &apos;Velocities from levelling&apos;.</source>
        <translation>Измерения нескольких эпох ({count}: {epochs}) взяты вместе, как если бы ни один пункт между ними не сместился. Если это не так, выберите одну эпоху или используйте инструмент 'Скорости по нивелированию'.</translation>
    </message>
    <message>
        <source>The title of {source} speaks of {units}, but only a header gives a unit, as in &apos;value (ft)&apos;. Without one, lengths are in m and their sd in mm.</source>
        <translation>В названии таблицы {source} упомянуто {units}, но единицу задаёт только заголовок столбца, как в 'value (ft)'. Без неё длины даны в м, а их СКО в мм.</translation>
    </message>
    <message>
        <source>{file} holds the CRS of another file of that name, and {output} has a different one. Choose another name.</source>
        <translation>{file} содержит СК другого файла с таким именем, а у {output} она другая. Выберите другое имя.</translation>
    </message>
    <message>
        <source>{file} also held {tables}, so the earlier file is kept as {spare}. To add a table to a file, choose &apos;Save to GeoPackage&apos;.</source>
        <translation>{file} содержал также {tables}, поэтому прежний файл сохранён как {spare}. Чтобы добавить таблицу в файл, выберите 'Сохранить в GeoPackage'.</translation>
    </message>
    <message>
        <source>HTML files (*.html *.htm)</source>
        <translation>Файлы HTML (*.html *.htm)</translation>
    </message>
    <message>
        <source>{layer} declares its heights in {unit}. They stay so, as do levels, and are converted for slopes and volumes.</source>
        <translation>В слое «{layer}» высоты объявлены в единицах {unit}. Они, как и уровни, остаются в них и пересчитываются для уклонов и объёмов.</translation>
    </message>
    <message>
        <source>{layer} declares its heights in {unit}, but Z_FACTOR is used instead.</source>
        <translation>В слое «{layer}» высоты объявлены в единицах {unit}, но вместо них использован Z_FACTOR.</translation>
    </message>
    <message>
        <source>{layer} declares the unit &apos;{unit}&apos;, which is no known length, so its heights are taken as metres. If they are not, set Z_FACTOR.</source>
        <translation>В слое «{layer}» объявлена единица '{unit}', которая не является известной мерой длины, поэтому высоты приняты за метры. Если это не так, задайте Z_FACTOR.</translation>
    </message>
    <message>
        <source>{layer} declares no unit, so its heights are taken in the DEM&apos;s: {unit}.</source>
        <translation>В слое «{layer}» не объявлена единица, поэтому его высоты приняты в единицах ЦМР: {unit}.</translation>
    </message>
    <message>
        <source>{source}: rows behind a comment mark are left out: lines {lines}.</source>
        <translation>{source}: пропущены закомментированные строки: {lines}.</translation>
    </message>
    <message>
        <source>{source}: rows of totals or means are left out: lines {lines}.</source>
        <translation>{source}: пропущены строки итогов или средних: {lines}.</translation>
    </message>
    <message>
        <source>Columns of {source} that may matter, but are not read: {names}. If one does, rename it or choose it in the advanced parameters.</source>
        <translation>Столбцы {source}, которые могут быть важны, но не прочитаны: {names}. Если какой-то нужен, переименуйте его или выберите в дополнительных параметрах.</translation>
    </message>
    <message>
        <source>These ids look alike, but are taken as different points: {ids}. If they are one point, retype them alike.</source>
        <translation>Эти идентификаторы похожи на вид, но приняты за разные пункты: {ids}. Если это один пункт, наберите их одинаково.</translation>
    </message>
    <message>
        <source>may have a mark between its thousands, or another decimal mark than the rest of the column. Write them all alike.</source>
        <translation>может содержать разделитель тысяч или другой десятичный знак, чем остальной столбец. Запишите все числа одинаково.</translation>
    </message>
    <message>
        <source>{file}, line {line}: &apos;{cell}&apos; in column &apos;{column}&apos; {fault}</source>
        <translation>{file}, строка {line}: значение '{cell}' в столбце '{column}' {fault}</translation>
    </message>
    <message>
        <source>{file} holds {size:,.0f} MB, and at most {most:,.0f} MB are read. Check that it is the right file, or split it.</source>
        <translation>{file} содержит {size:.0f} МБ, а читается не более {most:.0f} МБ. Проверьте, тот ли это файл, или разделите его.</translation>
    </message>
    <message>
        <source>{file} is not a text file. Choose another, or save it as text.</source>
        <translation>Файл {file} не текстовый. Выберите другой или сохраните его как текст.</translation>
    </message>
    <message>
        <source>{file} has no header that can be read, so its columns are taken as id, latitude, longitude and height.</source>
        <translation>В файле {file} нет заголовка, который можно прочитать, поэтому столбцы приняты за идентификатор, широту, долготу и высоту.</translation>
    </message>
    <message>
        <source>{file}: it is not clear which of {names} are the ids and the coordinates. Give it the header &apos;id,lon,lat&apos;.</source>
        <translation>{file}: неясно, какие из столбцов {names} содержат идентификаторы и координаты. Добавьте заголовок 'id,lon,lat'.</translation>
    </message>
    <message>
        <source>{file} holds {count} velocity solutions. Only the last is read.</source>
        <translation>{file} содержит несколько решений скоростей ({count}). Прочитано только последнее.</translation>
    </message>
    <message>
        <source>{file} is read as GAMIT/GLOBK, with the vertical velocity in column 10, which its header calls &apos;{name}&apos;. If that is wrong, name the columns.</source>
        <translation>{file} прочитан как GAMIT/GLOBK, с вертикальной скоростью в столбце 10, который в заголовке назван '{name}'. Если это не так, укажите столбцы.</translation>
    </message>
    <message>
        <source>its text names another unit than its format has</source>
        <translation>в его тексте названа другая единица, чем у его формата</translation>
    </message>
    <message>
        <source>the headers and the column of units disagree</source>
        <translation>заголовки и столбец единиц противоречат друг другу</translation>
    </message>
    <message>
        <source>its text speaks of centimetres, but not of the rates&apos; unit</source>
        <translation>в его тексте упомянуты сантиметры, но не единица скоростей</translation>
    </message>
    <message>
        <source>east</source>
        <translation>восток</translation>
    </message>
    <message>
        <source>west</source>
        <translation>запад</translation>
    </message>
    <message>
        <source>north</source>
        <translation>север</translation>
    </message>
    <message>
        <source>south</source>
        <translation>юг</translation>
    </message>
    <message>
        <source>The axes of {crs} point {first} and {second}. Columns of easting and northing hold these two coordinates, in that order. All else, such as azimuths, vectors and errors, refers to east and north.</source>
        <translation>Оси {crs} направлены на {first} и на {second}. Столбцы восточной и северной координат содержат эти две координаты в таком порядке. Всё остальное, например азимуты, векторы и ошибки, отнесено к востоку и северу.</translation>
    </message>
    <message>
        <source>is not a number. Correct it, or choose another field.</source>
        <translation>не является числом. Исправьте его или выберите другое поле.</translation>
    </message>
    <message>
        <source>{layer}, {id}: &apos;{text}&apos; in the field &apos;{field}&apos; {fault}</source>
        <translation>{layer}, {id}: значение '{text}' в поле '{field}' {fault}</translation>
    </message>
    <message>
        <source>A table cannot be added to {file}: {cause}. Stop editing the file, and check the free space.</source>
        <translation>Не удаётся добавить таблицу в {file}: {cause}. Завершите редактирование файла и проверьте свободное место.</translation>
    </message>
    <message>
        <source>it is locked</source>
        <translation>файл заблокирован</translation>
    </message>
    <message>
        <source>it is incomplete</source>
        <translation>файл неполный</translation>
    </message>
    <message>
        <source>{file}: this format cannot hold this grid as it is. Use .tif.</source>
        <translation>{file}: этот формат не может сохранить эту сетку без изменений. Используйте .tif.</translation>
    </message>
    <message>
        <source>Of {file}, only &apos;{first}&apos; is read, and not {others}. To read another, put its name after the file&apos;s, as in {file}|layername={other}.</source>
        <translation>Из {file} прочитано только '{first}', но не {others}. Чтобы прочитать другое, допишите его имя после имени файла: {file}|layername={other}.</translation>
    </message>
    <message>
        <source>{file} cannot be read as a spreadsheet or a layer. Save it as CSV.</source>
        <translation>Не удаётся прочитать файл {file} как электронную таблицу или слой. Сохраните его как CSV.</translation>
    </message>
    <message>
        <source>{file} is read-only. Allow writing to it, or choose another name.</source>
        <translation>{file} доступен только для чтения. Разрешите запись или выберите другое имя.</translation>
    </message>
    <message>
        <source>{file} cannot be replaced: it is loaded in QGIS or open in another program. Remove its layer or close it, or choose another name.</source>
        <translation>Не удаётся заменить {file}: он загружен в QGIS или открыт в другой программе. Удалите его слой или закройте его, либо выберите другое имя.</translation>
    </message>
    <message>
        <source>{file}: KML needs a CRS, and this output has none. Use a GeoPackage.</source>
        <translation>{file}: для KML нужна СК, а у этого результата её нет. Используйте GeoPackage.</translation>
    </message>
    <message>
        <source>{output}: this format holds {size} bytes of a text, so texts are cut short in {count} rows. Use a GeoPackage.</source>
        <translation>{output}: этот формат вмещает {size} байт текста, поэтому тексты обрезаны; строк: {count}. Используйте GeoPackage.</translation>
    </message>
    <message>
        <source>{output}: row {row} has no geometry, and this format cannot hold such a row. Use a GeoPackage.</source>
        <translation>{output}: у строки {row} нет геометрии, а этот формат не может сохранить такую строку. Используйте GeoPackage.</translation>
    </message>
    <message>
        <source>{file} belongs to {owner}, and would be replaced. Choose another name.</source>
        <translation>{file} принадлежит файлу {owner} и был бы заменён. Выберите другое имя.</translation>
    </message>
    <message>
        <source>{file}: this format cannot hold the CRS {crs} whole. Use {suffix}.</source>
        <translation>{file}: этот формат не может полностью сохранить СК {crs}. Используйте {suffix}.</translation>
    </message>
    <message>
        <source>No cell&apos;s centre lies on the DEM&apos;s data. Check bounds and cell.</source>
        <translation>Ни один центр ячейки не попадает на данные ЦМР. Проверьте bounds и cell.</translation>
    </message>
    <message>
        <source>Levels exclude an interval and an offset. Give one or the other.</source>
        <translation>Список уровней исключает интервал и смещение. Задайте что-то одно.</translation>
    </message>
    <message>
        <source>The zone has no data. Check its coordinates against the grid&apos;s.</source>
        <translation>В зоне нет данных. Сверьте её координаты с координатами сетки.</translation>
    </message>
    <message>
        <source>{area:,.6g} m² have no data and are not in the volumes.</source>
        <translation>На площади {area:.6g} м² нет данных, и она не вошла в объёмы.</translation>
    </message>
    <message>
        <source>Give a Gama file alone, or both points and observations.</source>
        <translation>Задайте либо только файл Gama, либо и пункты, и измерения.</translation>
    </message>
    <message>
        <source>Give what read_network returns.</source>
        <translation>Передайте результат read_network.</translation>
    </message>
    <message>
        <source>{name} cannot be {given}. {remedy}</source>
        <translation>{name} не может иметь значение {given}. {remedy}</translation>
    </message>
    <message>
        <source>Give numbers, with NaN for what is missing.</source>
        <translation>Задайте числа, а вместо отсутствующих — NaN.</translation>
    </message>
    <message>
        <source>{name} has the shape ({own}). Give it the shape ({wanted}).</source>
        <translation>{name} имеет форму ({own}). Придайте ему форму ({wanted}).</translation>
    </message>
    <message>
        <source>Give a number.</source>
        <translation>Задайте число.</translation>
    </message>
    <message>
        <source>Give at least {least:g}.</source>
        <translation>Задайте не менее {least:g}.</translation>
    </message>
    <message>
        <source>Give at most {most:g}.</source>
        <translation>Задайте не более {most:g}.</translation>
    </message>
    <message>
        <source>Give a number above 0.</source>
        <translation>Задайте число больше 0.</translation>
    </message>
    <message>
        <source>Use one of: {words}.</source>
        <translation>Используйте одно из следующих: {words}.</translation>
    </message>
    <message>
        <source>Give west, south, east and north, in that order.</source>
        <translation>Задайте запад, юг, восток и север, именно в таком порядке.</translation>
    </message>
    <message>
        <source>Give the path of a file.</source>
        <translation>Задайте путь к файлу.</translation>
    </message>
    <message>
        <source>{x:g}, {y:g} at index {index} is no longitude and latitude in degrees. Check whether they are swapped; for projected coordinates, give their unit.</source>
        <translation>{x:g}, {y:g} по индексу {index} — не долгота и широта в градусах. Проверьте, не переставлены ли они; для координат в проекции задайте их единицу (unit).</translation>
    </message>
    <message>
        <source>The covariance is not symmetric and positive semidefinite. Check the matrix.</source>
        <translation>Ковариационная матрица не является симметричной и неотрицательно определённой. Проверьте её.</translation>
    </message>
    <message>
        <source>The bounds lie far from every station. Check their order and their unit.</source>
        <translation>Границы лежат далеко от всех станций. Проверьте их порядок и единицу.</translation>
    </message>
    <message>
        <source>Give a path, or a mapping of names to columns of one length.</source>
        <translation>Задайте путь или словарь имён и столбцов одинаковой длины.</translation>
    </message>
    <message>
        <source>{name} has no data. Check what was read.</source>
        <translation>{name} не содержит данных. Проверьте, что было прочитано.</translation>
    </message>
    <message>
        <source>The grid may be in degrees. Give its unit, as &apos;degree&apos; or &apos;m&apos;.</source>
        <translation>Возможно, сетка в градусах. Задайте её единицу (unit): 'degree' или 'm'.</translation>
    </message>
    <message>
        <source>The grid reaches beyond the globe.</source>
        <translation>Сетка выходит за пределы земного шара.</translation>
    </message>
    <message>
        <source>The zone is no valid polygon. Give its vertices in order, so that no sides cross, and its holes inside it.</source>
        <translation>Зона — некорректный полигон. Задайте её вершины по порядку, чтобы стороны не пересекались, а отверстия — внутри неё.</translation>
    </message>
    <message>
        <source>x and y look like degrees, but are taken as lengths. Check the unit.</source>
        <translation>x и y похожи на градусы, но считаются длинами. Проверьте единицу (unit).</translation>
    </message>
    <message>
        <source>The covariance does not give the su of {ids}. Check its order, or omit su.</source>
        <translation>Ковариация не даёт su для {ids}. Проверьте её порядок или не задавайте su.</translation>
    </message>
    <message>
        <source>The covariance is of other rows. Give ids, to match them.</source>
        <translation>Ковариация относится к другим строкам. Задайте ids, чтобы сопоставить их.</translation>
    </message>
    <message>
        <source>Places far from every station get little but the trend ({count}). Check the order and the unit of x and y.</source>
        <translation>Места, далёкие от всех станций, получают почти только тренд ({count}). Проверьте порядок и единицу x и y.</translation>
    </message>
    <message>
        <source>Give a cell size, or GDAL&apos;s six numbers: (west, cell, 0, north, 0, -cell). Give rasterio&apos;s transform whole, since its numbers have another order.</source>
        <translation>Задайте размер ячейки или шесть чисел GDAL: (запад, ячейка, 0, север, 0, -ячейка). Преобразование rasterio передавайте целиком, так как его числа идут в другом порядке.</translation>
    </message>
    <message>
        <source>In degrees the latitude matters, so give GDAL&apos;s six numbers.</source>
        <translation>В градусах важна широта, поэтому задайте шесть чисел GDAL.</translation>
    </message>
    <message>
        <source>Turns station velocities into a continuous field with its errors, by least-squares collocation.
Each velocity is taken as trend, regional signal and noise. The covariance of the signal and the size of the noise are fitted by restricted likelihood, unless you fix them under the advanced parameters. Distances are those on the ground, whatever the CRS.
Where the data demand it, the signal and the noise vary over the map, so that a subsidence bowl is kept and the error is large only on rough ground.
Every station is also predicted from all the others, which flags outliers and shows how much the field explains. Large sets are solved in tiles, without seams.</source>
        <translation>Строит по скоростям пунктов непрерывное поле и его ошибки методом средней квадратической коллокации.
Каждая скорость рассматривается как сумма тренда, регионального сигнала и шума. Ковариация сигнала и уровень шума подбираются методом ограниченного правдоподобия, если они не заданы в дополнительных параметрах. Расстояния берутся на местности, независимо от СК.
Там, где этого требуют данные, сигнал и шум меняются по карте, поэтому мульда оседания сохраняется, а ошибка велика только на неспокойных участках.
Кроме того, скорость каждого пункта прогнозируется по всем остальным: это выявляет выбросы и показывает, какую долю вариации объясняет поле. Большие наборы обрабатываются блоками, без швов.</translation>
    </message>
    <message>
        <source>The points to predict at, in their order, with value, its sd, and the noise that a station there would add (sd_noise). That uses a target&apos;s own standard deviation field, if it has one of the same name, and else the median.</source>
        <translation>Точки прогноза в их порядке, со значением (value), его СКО (sd) и шумом, который добавил бы пункт в этом месте (sd_noise). Для шума берётся собственное поле СКО точки, если у него то же имя, а иначе медиана.</translation>
    </message>
    <message>
        <source>Regional part</source>
        <translation>Региональная составляющая</translation>
    </message>
    <message>
        <source>The broad, tectonic part of the velocity, in mm/yr.</source>
        <translation>Плавная, тектоническая составляющая скорости, в мм/год.</translation>
    </message>
    <message>
        <source>Local part</source>
        <translation>Локальная составляющая</translation>
    </message>
    <message>
        <source>The velocity less its regional part, in mm/yr: bowls, domes and slides.</source>
        <translation>Скорость за вычетом региональной составляющей, в мм/год: мульды, купола и оползни.</translation>
    </message>
    <message>
        <source>How much the field explains, its local features and its outliers.</source>
        <translation>Какую долю вариации объясняет поле, его локальные аномалии и выбросы.</translation>
    </message>
    <message>
        <source>Shows how alike the velocities of two stations are at each distance, and fits a covariance function.
The table has a row for each distance class: its limits and mean distance in km, the number of pairs, their covariance after the trend is removed, and the fitted value. The first row is the variance, noise included.
The results can be passed to Collocation, which then skips its own fit and gives the classical field.</source>
        <translation>Показывает, насколько сходны скорости двух пунктов в зависимости от расстояния, и подбирает ковариационную функцию.
В таблице по строке на каждый интервал расстояний: его границы и среднее расстояние в км, число пар, их ковариация после исключения тренда и значение подобранной функции. Первая строка — дисперсия, включая шум.
Результаты можно передать в инструмент «Коллокация», и тогда он не выполняет собственный подбор и даёт классическое поле.</translation>
    </message>
    <message>
        <source>Adaptive collocation of {count} points: leave-one-out RMSE {rmse:.3g}.</source>
        <translation>Адаптивная коллокация (точек: {count}): СКО перекрёстной проверки {rmse:.3g}.</translation>
    </message>
    <message>
        <source>The DEM ignores these lone gross errors: {ids}. ADAPTIVE off keeps them.</source>
        <translation>ЦМР не учитывает эти одиночные грубые ошибки: {ids}. Чтобы их сохранить, выключите ADAPTIVE.</translation>
    </message>
    <message>
        <source>logarithmic</source>
        <translation>логарифмическая</translation>
    </message>
    <message>
        <source>The classical field is used, because the adaptive one is switched off.</source>
        <translation>Использовано классическое поле, так как адаптивное выключено.</translation>
    </message>
    <message>
        <source>The classical field is used, because a part of its covariance is given.</source>
        <translation>Использовано классическое поле, так как часть его ковариации задана.</translation>
    </message>
    <message>
        <source>The classical field is used: one covariance for the whole map explains the stations as well as one that varies.</source>
        <translation>Использовано классическое поле: одна ковариация для всей карты объясняет пункты не хуже переменной.</translation>
    </message>
    <message>
        <source>The ground is evenly rough, so one covariance serves the whole map. It differs from the classical one, which would fit the stations worse or state too small an error.</source>
        <translation>Изменчивость везде одинакова, поэтому для всей карты достаточно одной ковариации. Она отличается от классической, которая хуже описала бы пункты или занизила бы ошибку.</translation>
    </message>
    <message>
        <source>The adaptive field is used: it explains the stations better than the classical one, by {gain} in log-likelihood. Its errors follow the roughness of the ground.</source>
        <translation>Использовано адаптивное поле: оно объясняет пункты лучше классического, на {gain} по логарифму правдоподобия. Его ошибки соответствуют местной изменчивости.</translation>
    </message>
    <message>
        <source>Adaptive or classical</source>
        <translation>Адаптивное или классическое поле</translation>
    </message>
    <message>
        <source>It is the weighted mean of these fields. Where they differ, as on whether a few fast stations are noise or a bowl, the difference is added to the error.</source>
        <translation>Это взвешенное среднее приведённых полей. Там, где они расходятся, например в том, шум ли несколько быстрых пунктов или мульда, расхождение добавляется к ошибке.</translation>
    </message>
    <message>
        <source>The full covariance is the same in each; only the nugget varies.</source>
        <translation>Полная ковариация во всех одинакова; меняется только наггет.</translation>
    </message>
    <message>
        <source>For so many stations only a part of the adaptive method serves. It fits one covariance, on blocks of them, and takes no mean of several fields. It looks for changes of roughness among {count} neighbours, so a feature of far fewer is smoothed. A lone gross error always loses its weight.</source>
        <translation>Для такого числа пунктов работает лишь часть адаптивного метода. Он подбирает одну ковариацию по блокам пунктов и не усредняет несколько полей. Перемены изменчивости он ищет среди соседних пунктов ({count}), поэтому аномалия из гораздо меньшего их числа сглаживается. Одиночная грубая ошибка всегда теряет вес.</translation>
    </message>
    <message>
        <source>Of the noise, {size} mm/yr may be signal, and is added to the error.</source>
        <translation>Часть шума, {size} мм/год, может быть сигналом, поэтому она добавлена к ошибке.</translation>
    </message>
    <message>
        <source>Every station helped to fit how rough its own ground is, so the leave-one-out figures are somewhat better than new stations would give.</source>
        <translation>Каждый пункт участвовал в подборе изменчивости вокруг себя, поэтому показатели перекрёстной проверки несколько лучше, чем дали бы новые пункты.</translation>
    </message>
    <message>
        <source>To get this field again, run the same input with ADAPTIVE automatic and the covariance left empty. To get the classical field of the section &apos;Covariance&apos;, type in its values.</source>
        <translation>Чтобы получить это поле снова, обработайте те же данные с автоматическим ADAPTIVE, не задавая ковариацию. Чтобы получить классическое поле из раздела «Ковариация», введите его значения.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Вес</translation>
    </message>
    <message>
        <source>Steady signal</source>
        <translation>Однородный сигнал</translation>
    </message>
    <message>
        <source>Local signal</source>
        <translation>Локальный сигнал</translation>
    </message>
    <message>
        <source>Usual noise, mm/yr</source>
        <translation>Типичный шум, мм/год</translation>
    </message>
    <message>
        <source>{function}, {size} mm/yr, half-length {length} km</source>
        <translation>{function}, {size} мм/год, радиус корреляции {length} км</translation>
    </message>
    <message>
        <source>{text}, drawn out {ratio:.2g} times along {azimuth:.0f}°</source>
        <translation>{text}, вытянутость {ratio:.2g} по азимуту {azimuth:.0f}°</translation>
    </message>
    <message>
        <source>Strongest local feature: {rate} ± {sd} mm/yr at latitude {north}°, longitude {east}°, where a station has {value} mm/yr.</source>
        <translation>Сильнейшая локальная аномалия: {rate} ± {sd} мм/год на широте {north}°, долготе {east}°, где у пункта {value} мм/год.</translation>
    </message>
    <message>
        <source>Local features</source>
        <translation>Локальные аномалии</translation>
    </message>
    <message>
        <source>No group of stations stands out from the regional field.</source>
        <translation>Ни одна группа пунктов не выделяется на фоне регионального поля.</translation>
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
        <source>Width, km</source>
        <translation>Ширина, км</translation>
    </message>
    <message>
        <source>Local peak, mm/yr</source>
        <translation>Локальный экстремум, мм/год</translation>
    </message>
    <message>
        <source>Velocity there, mm/yr</source>
        <translation>Скорость в нём, мм/год</translation>
    </message>
    <message>
        <source>Most extreme station, mm/yr</source>
        <translation>Крайнее значение пункта, мм/год</translation>
    </message>
    <message>
        <source>Supporting stations</source>
        <translation>Подтверждающие пункты</translation>
    </message>
    <message>
        <source>At each of these, three or more neighbouring stations leave the regional field the same way; the most extreme is named first. The width is that at half the peak.</source>
        <translation>В каждой из них три или более соседних пункта отклоняются от регионального поля в одну сторону; первым назван пункт с наибольшим отклонением. Ширина взята на половине экстремума.</translation>
    </message>
    <message>
        <source>Only the {count} strongest are listed.</source>
        <translation>Приведены только сильнейшие ({count}).</translation>
    </message>
    <message>
        <source>Stations {ids} are down-weighted although they agree with each other, so the classical field may flatten a real feature there. The adaptive field keeps it.</source>
        <translation>Вес пунктов {ids} уменьшен, хотя они согласуются между собой, поэтому классическое поле может сгладить там настоящую аномалию. Адаптивное поле её сохраняет.</translation>
    </message>
    <message>
        <source>Lone gross errors, which lose their weight ({count}): {ids}.</source>
        <translation>Одиночные грубые ошибки, теряющие вес ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Adaptive least-squares collocation of {count} stations: {trend} trend, signal and noise fitted from place to place. Leave-one-out RMSE {rmse} mm/yr.</source>
        <translation>Адаптивная средняя квадратическая коллокация (пунктов: {count}): тренд {trend}, сигнал и шум подобраны для каждого места. СКО перекрёстной проверки {rmse} мм/год.</translation>
    </message>
    <message>
        <source>The correlation is {formula}, where r = {half:.4f} × distance / half-length. Typed back in, these values give the classical field.</source>
        <translation>Корреляция равна {formula}, где r = {half:.4f} × расстояние / радиус корреляции. Если ввести эти значения в параметры, получится классическое поле.</translation>
    </message>
    <message>
        <source>Only the lone gross errors among them are down-weighted.</source>
        <translation>Вес уменьшен только у одиночных грубых ошибок среди них.</translation>
    </message>
    <message>
        <source>1 if the adaptive field was used, else 0</source>
        <translation>1, если использовано адаптивное поле, иначе 0</translation>
    </message>
    <message>
        <source>Adapt to local roughness</source>
        <translation>Приспосабливаться к местной изменчивости</translation>
    </message>
    <message>
        <source>Automatic: the signal and the noise vary over the map as far as the data demand. Off, or with any part of the covariance given: one covariance for the whole map.</source>
        <translation>Автоматически: сигнал и шум меняются по карте настолько, насколько этого требуют данные. Если выключено или задана любая часть ковариации: одна ковариация для всей карты.</translation>
    </message>
    <message>
        <source>off</source>
        <translation>выключено</translation>
    </message>
    <message>
        <source>A station that its neighbours contradict loses weight, so that one sinking benchmark makes no bull&apos;s-eye. Several neighbours that agree keep theirs in the adaptive field. The errors then describe well-behaved ground only.</source>
        <translation>Пункт, которому противоречат соседние, теряет вес, чтобы один оседающий репер не создавал локальной аномалии. Несколько согласующихся соседних пунктов в адаптивном поле сохраняют вес. Ошибки тогда описывают только спокойные участки.</translation>
    </message>
    <message>
        <source>Automatic: exact up to 1,500 stations for the adaptive field and 6,000 for the classical one, and local beyond.</source>
        <translation>Автоматически: точный до 1500 пунктов для адаптивного поля и до 6000 для классического, а дальше локальный.</translation>
    </message>
    <message>
        <source>mm/yr per km</source>
        <translation>мм/год на км</translation>
    </message>
    <message>
        <source>degrees from north</source>
        <translation>градусы от севера</translation>
    </message>
    <message>
        <source>Report of the collocation</source>
        <translation>Отчёт о коллокации</translation>
    </message>
    <message>
        <source>Report of the covariance</source>
        <translation>Отчёт о ковариации</translation>
    </message>
    <message>
        <source>Report of the levelling</source>
        <translation>Отчёт о нивелировании</translation>
    </message>
    <message>
        <source>Lays out a velocity raster as a finished map sheet, and as a QGIS project to edit.
The sheet has filled bands centred on zero, labelled isolines, the stations, a legend, a scale bar, a graticule and a note of the method. With an error raster it adds a small map of the error, and hatches the area where movement is not significant at 95%.
The map&apos;s layers and its layout arrive in the project. The advanced parameters set the scale, the legend, a template and a series of sheets.</source>
        <translation>Оформляет растр скоростей как готовый лист карты и как проект QGIS для правки.
На листе есть цветные полосы с центром в нуле, подписанные изолинии, пункты, легенда, линейный масштаб, картографическая сетка и примечание о методе. С растром СКО добавляется малая карта ошибок, а область, где движение незначимо на уровне 95%, штрихуется.
Слои карты и её макет появляются в проекте. Дополнительные параметры задают масштаб, легенду, шаблон и серию листов.</translation>
    </message>
    <message>
        <source>No station is near the field. Check the stations&apos; CRS.</source>
        <translation>Вблизи поля нет ни одного пункта. Проверьте СК пунктов.</translation>
    </message>
    <message>
        <source>{error} comes from another collocation than {velocity}. Check the choice.</source>
        <translation>{error} получен другой коллокацией, чем {velocity}. Проверьте выбор.</translation>
    </message>
    <message>
        <source>Report of the mapped field</source>
        <translation>Отчёт о поле на карте</translation>
    </message>
    <message>
        <source>Report of the choice of instrument</source>
        <translation>Отчёт о выборе прибора</translation>
    </message>
    <message>
        <source>Report of the conditioning</source>
        <translation>Отчёт об обусловленности</translation>
    </message>
    <message>
        <source>Report of the design</source>
        <translation>Отчёт о проектировании</translation>
    </message>
    <message>
        <source>Report of the misclosures</source>
        <translation>Отчёт о невязках</translation>
    </message>
    <message>
        <source>Example layout template</source>
        <translation>Пример шаблона макета</translation>
    </message>
    <message>
        <source>The movement map&apos;s own sheet, to edit and give to it as its template.</source>
        <translation>Собственный лист карты движений: отредактируйте его и задайте как её шаблон.</translation>
    </message>
    <message>
        <source>Layout templates (*.qpt)</source>
        <translation>Шаблоны макетов (*.qpt)</translation>
    </message>
    <message>
        <source>In units of height, after the Z factor. 0: a round one that suits the DEM, or the breaks between the colours of a velocity from Collocation.</source>
        <translation>В единицах высоты, после множителя Z. 0: круглое значение, подходящее для ЦМР, или границы между цветами скорости из коллокации.</translation>
    </message>
    <message>
        <source>Report of the model accuracy</source>
        <translation>Отчёт о точности моделей</translation>
    </message>
    <message>
        <source>{stations} (thinned)</source>
        <translation>{stations} (выборочно)</translation>
    </message>
    <message>
        <source>outlier, with its rate</source>
        <translation>выброс и его скорость</translation>
    </message>
    <message>
        <source>sheet</source>
        <translation>лист</translation>
    </message>
    <message>
        <source>RAMP: &apos;{text}&apos; is neither a ramp of QGIS&apos;s style library nor a list of colours. Give a list such as #2166ac, white, #b2182b, or one of: {names}.</source>
        <translation>RAMP: '{text}' не является ни градиентом из библиотеки стилей QGIS, ни списком цветов. Задайте список вида #2166ac, white, #b2182b или одно из: {names}.</translation>
    </message>
    <message>
        <source>Show the coloured bands</source>
        <translation>Показывать цветные полосы</translation>
    </message>
    <message>
        <source>Off: a map of lines, without a legend.</source>
        <translation>Выключено: карта из линий, без легенды.</translation>
    </message>
    <message>
        <source>Show the isolines</source>
        <translation>Показывать изолинии</translation>
    </message>
    <message>
        <source>They lie on the edges of the bands.</source>
        <translation>Они лежат на границах полос.</translation>
    </message>
    <message>
        <source>Show the hatching</source>
        <translation>Показывать штриховку</translation>
    </message>
    <message>
        <source>Where the movement is not significant.</source>
        <translation>Там, где движение незначимо.</translation>
    </message>
    <message>
        <source>Show the stations</source>
        <translation>Показывать пункты</translation>
    </message>
    <message>
        <source>An outlying one has its own rate beside it.</source>
        <translation>Возле выброса подписана его собственная скорость.</translation>
    </message>
    <message>
        <source>Show the faults</source>
        <translation>Показывать разломы</translation>
    </message>
    <message>
        <source>The isolines stop at them either way.</source>
        <translation>Изолинии обрываются на них в любом случае.</translation>
    </message>
    <message>
        <source>Show land, coasts and borders</source>
        <translation>Показывать сушу, берега и границы</translation>
    </message>
    <message>
        <source>From QGIS&apos;s world map.</source>
        <translation>С карты мира QGIS.</translation>
    </message>
    <message>
        <source>Show the title</source>
        <translation>Показывать заголовок</translation>
    </message>
    <message>
        <source>It names the layers&apos; group either way.</source>
        <translation>Он в любом случае даёт имя группе слоёв.</translation>
    </message>
    <message>
        <source>Show the legend</source>
        <translation>Показывать шкалу</translation>
    </message>
    <message>
        <source>Of the bands.</source>
        <translation>Цветных полос.</translation>
    </message>
    <message>
        <source>Show the key</source>
        <translation>Показывать обозначения</translation>
    </message>
    <message>
        <source>Of the lines and the points.</source>
        <translation>Линий и точек.</translation>
    </message>
    <message>
        <source>Show the error map</source>
        <translation>Показывать карту ошибок</translation>
    </message>
    <message>
        <source>A small one, with its legend.</source>
        <translation>Малую, с её шкалой.</translation>
    </message>
    <message>
        <source>Show the scale</source>
        <translation>Показывать масштаб</translation>
    </message>
    <message>
        <source>As a bar and as a ratio.</source>
        <translation>Линейный и численный.</translation>
    </message>
    <message>
        <source>Show the north arrow</source>
        <translation>Показывать стрелку севера</translation>
    </message>
    <message>
        <source>It points to true north. A map across which north turns by over 15° has none.</source>
        <translation>Она указывает на истинный север. Её нет на карте, где направление на север меняется более чем на 15°.</translation>
    </message>
    <message>
        <source>Show the locator map</source>
        <translation>Показывать схему расположения</translation>
    </message>
    <message>
        <source>Of a series.</source>
        <translation>Листов серии.</translation>
    </message>
    <message>
        <source>Show the note of the method</source>
        <translation>Показывать примечание о методе</translation>
    </message>
    <message>
        <source>Your own note stays either way.</source>
        <translation>Ваше собственное примечание остаётся в любом случае.</translation>
    </message>
    <message>
        <source>Organisation</source>
        <translation>Организация</translation>
    </message>
    <message>
        <source>Sheet number</source>
        <translation>Номер листа</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Автор</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Дата</translation>
    </message>
    <message>
        <source>Reference frame</source>
        <translation>Система отсчёта</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Период</translation>
    </message>
    <message>
        <source>This sheet</source>
        <translation>Этот лист</translation>
    </message>
    <message>
        <source>The text of &apos;{id}&apos; does not fit on the sheet. Shorten it, or give it more room in a template.</source>
        <translation>Текст '{id}' не помещается на листе. Сократите его или дайте ему больше места в шаблоне.</translation>
    </message>
    <message>
        <source>{number} of {count}</source>
        <translation>{number} из {count}</translation>
    </message>
    <message>
        <source>The template&apos;s picture {file} is missing. Copy it there, or embed it.</source>
        <translation>Нет изображения шаблона {file}. Скопируйте его туда или встройте.</translation>
    </message>
    <message>
        <source>The projection&apos;s scale differs too much between the sheets for one scale bar, so there is none. Use a local CRS.</source>
        <translation>Масштаб проекции слишком различается между листами для одного линейного масштаба, поэтому его нет. Используйте местную СК.</translation>
    </message>
    <message>
        <source>1,000</source>
        <translation>1 000</translation>
    </message>
    <message>
        <source>Scale 1:{scale}</source>
        <translation>Масштаб 1:{scale}</translation>
    </message>
    <message>
        <source>{file} has no item with the id &apos;{id}&apos;, so that is not on the sheet.</source>
        <translation>В {file} нет элемента с идентификатором '{id}', поэтому этого нет на листе.</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Сетка</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Листы</translation>
    </message>
    <message>
        <source>Index of the sheets</source>
        <translation>Схема листов</translation>
    </message>
    <message>
        <source>The map shows none of the field. Check EXTENT, CLIP and SERIES, and their CRS.</source>
        <translation>Карта не показывает никакой части поля. Проверьте EXTENT, CLIP и SERIES и их СК.</translation>
    </message>
    <message>
        <source>The steps between the levels are unequal.</source>
        <translation>Шаги между уровнями неравны.</translation>
    </message>
    <message>
        <source>The sea is left blank.</source>
        <translation>Море не закрашено.</translation>
    </message>
    <message>
        <source>map</source>
        <translation>карта</translation>
    </message>
    <message>
        <source>legend</source>
        <translation>легенда</translation>
    </message>
    <message>
        <source>scale bar</source>
        <translation>линейный масштаб</translation>
    </message>
    <message>
        <source>picture</source>
        <translation>изображение</translation>
    </message>
    <message>
        <source>label</source>
        <translation>надпись</translation>
    </message>
    <message>
        <source>{file}: the item &apos;Map&apos; is under 10 mm across. Make it larger.</source>
        <translation>{file}: элемент 'Map' меньше 10 мм. Увеличьте его.</translation>
    </message>
    <message>
        <source>{file} has {count} items with the id &apos;{id}&apos;. Rename all but one.</source>
        <translation>В {file} элементов с идентификатором '{id}': {count}. Переименуйте все, кроме одного.</translation>
    </message>
    <message>
        <source>{file}: the item &apos;{id}&apos; must be a {kind}. Replace it, or rename it.</source>
        <translation>{file}: элемент '{id}' должен иметь тип «{kind}». Замените или переименуйте его.</translation>
    </message>
    <message>
        <source>{file} has no map with the id &apos;Map&apos;. Set that under Item Properties &gt; Item ID, and save the template again.</source>
        <translation>В {file} нет карты с идентификатором 'Map'. Задайте его в свойствах элемента и сохраните шаблон снова.</translation>
    </message>
    <message>
        <source>{file} is no layout template, or is damaged. Make one with Layout &gt; Save as Template.</source>
        <translation>{file} не является шаблоном макета или повреждён. Создайте его командой Макет &gt; Сохранить как шаблон.</translation>
    </message>
    <message>
        <source>Vertical velocity</source>
        <translation>Вертикальная скорость</translation>
    </message>
    <message>
        <source>Positive is up.</source>
        <translation>Положительное направление — вверх.</translation>
    </message>
    <message>
        <source>East velocity</source>
        <translation>Скорость на восток</translation>
    </message>
    <message>
        <source>Positive is east.</source>
        <translation>Положительное направление — на восток.</translation>
    </message>
    <message>
        <source>North velocity</source>
        <translation>Скорость на север</translation>
    </message>
    <message>
        <source>Positive is north.</source>
        <translation>Положительное направление — на север.</translation>
    </message>
    <message>
        <source>Line-of-sight velocity</source>
        <translation>Скорость вдоль линии визирования</translation>
    </message>
    <message>
        <source>Velocity ({field})</source>
        <translation>Скорость ({field})</translation>
    </message>
    <message>
        <source>{quantity}, mm/yr</source>
        <translation>{quantity}, мм/год</translation>
    </message>
    <message>
        <source>{layer} has no polygons. Choose another.</source>
        <translation>В {layer} нет полигонов. Выберите другой слой.</translation>
    </message>
    <message>
        <source>{layer}, {id}: it cannot be shown in the map&apos;s CRS. Check its own.</source>
        <translation>{layer}, {id}: объект нельзя показать в СК карты. Проверьте его собственную СК.</translation>
    </message>
    <message>
        <source>{layer}, {id}: it has no area. Draw its polygon, or delete the row.</source>
        <translation>{layer}, {id}: у объекта нет площади. Начертите его полигон или удалите строку.</translation>
    </message>
    <message>
        <source>The eigenvalues of the normal equations, each as a share of the largest.</source>
        <translation>Собственные значения нормальных уравнений, каждое как доля наибольшего.</translation>
    </message>
    <message>
        <source>The eigenvalues of the observations&apos; covariance, before and after adjustment. Zeros are left out.</source>
        <translation>Собственные значения ковариации измерений до и после уравнивания. Нули опущены.</translation>
    </message>
    <message>
        <source>The marks are those of the list.</source>
        <translation>Метки — приборы из списка.</translation>
    </message>
    <message>
        <source>benchmark</source>
        <translation>репер</translation>
    </message>
    <message>
        <source>benchmark with a known rate</source>
        <translation>репер с известной скоростью</translation>
    </message>
    <message>
        <source>Stations against their predictions from the others; on the line the two agree.</source>
        <translation>Пункты против их прогнозов по остальным; на линии они совпадают.</translation>
    </message>
    <message>
        <source>The dots are a sample.</source>
        <translation>Точки являются выборкой.</translation>
    </message>
    <message>
        <source>The covariance of pairs of stations, less the trend. Larger dots hold more pairs.</source>
        <translation>Ковариация пар пунктов за вычетом тренда. Более крупные точки содержат больше пар.</translation>
    </message>
    <message>
        <source>The curve is the given one.</source>
        <translation>Кривая задана.</translation>
    </message>
    <message>
        <source>The curve is fitted to the stations by restricted likelihood, not to the dots.</source>
        <translation>Кривая подобрана к пунктам по ограниченному правдоподобию, а не к точкам.</translation>
    </message>
    <message>
        <source>It is drawn {shared} lower, because removing the trend takes away what all stations share.</source>
        <translation>Она начерчена на {shared} ниже, так как удаление тренда забирает то, что общее у всех пунктов.</translation>
    </message>
    <message>
        <source>It is that of the classical field, not of the adaptive one.</source>
        <translation>Это кривая классического поля, а не адаптивного.</translation>
    </message>
    <message>
        <source>The table, with {count:,} rows</source>
        <translation>Таблица, строк: {count}</translation>
    </message>
    <message>
        <source>Grey lines join the points that are observed together.</source>
        <translation>Серые линии соединяют пункты, между которыми есть измерения.</translation>
    </message>
    <message>
        <source>The observations are too many to draw.</source>
        <translation>Измерений слишком много, чтобы их начертить.</translation>
    </message>
    <message>
        <source>The error ellipses are too many to draw.</source>
        <translation>Эллипсов ошибок слишком много, чтобы их начертить.</translation>
    </message>
    <message>
        <source>The {confidence:g}% error ellipses are enlarged {times:,.0f} times.</source>
        <translation>Эллипсы ошибок ({confidence:g}%) увеличены в {times:.0f} раз.</translation>
    </message>
    <message>
        <source>{model} (copy)</source>
        <translation>{model} (копия)</translation>
    </message>
    <message>
        <source>Empty: the ground among the stations of the collocation, and a narrow rim.</source>
        <translation>Пусто: местность между пунктами коллокации и узкая кайма.</translation>
    </message>
    <message>
        <source>MAX_DISTANCE needs the stations. Give them, or leave it empty.</source>
        <translation>Для MAX_DISTANCE нужны пункты. Задайте их или оставьте его пустым.</translation>
    </message>
    <message>
        <source>Mapped to about {distance} from the stations.</source>
        <translation>Закартировано примерно до {distance} от пунктов.</translation>
    </message>
    <message>
        <source>Mapped among the stations and about {distance} beyond them.</source>
        <translation>Закартировано между пунктами и примерно на {distance} за ними.</translation>
    </message>
    <message>
        <source>The polygons of the series give the extents, so EXTENT is not used.</source>
        <translation>Охват задают полигоны серии, поэтому EXTENT не используется.</translation>
    </message>
    <message>
        <source>At 1:{scale:.0f} the page does not hold all of {what}. Use a larger page or a smaller scale.</source>
        <translation>В масштабе 1:{scale:.0f} на странице не помещается целиком: {what}. Возьмите страницу больше или масштаб мельче.</translation>
    </message>
    <message>
        <source>the area</source>
        <translation>территория</translation>
    </message>
    <message>
        <source>LABELS needs the stations. Give them, or leave it empty.</source>
        <translation>Для LABELS нужны пункты. Задайте их или оставьте его пустым.</translation>
    </message>
    <message>
        <source>{layer} would make {count} sheets; the limit is {most}. Select fewer polygons.</source>
        <translation>{layer} дал бы листов: {count}; предел — {most}. Выберите меньше полигонов.</translation>
    </message>
    <message>
        <source>Sheet {number}</source>
        <translation>Лист {number}</translation>
    </message>
    <message>
        <source>The field does not reach these sheets: {names}.</source>
        <translation>Поле не достигает этих листов: {names}.</translation>
    </message>
    <message>
        <source>{file} has several pages, which only a PDF can hold. Choose a PDF.</source>
        <translation>В {file} несколько страниц, а их вмещает только PDF. Выберите PDF.</translation>
    </message>
    <message>
        <source>This page is too large for a PNG of {dpi} dpi. Use at most {most}, or a PDF.</source>
        <translation>Эта страница слишком велика для PNG с {dpi} dpi. Возьмите не более {most} или PDF.</translation>
    </message>
    <message>
        <source>Layers in QGIS show {usual}, so the project&apos;s data goes into {folder}.</source>
        <translation>Слои в QGIS показывают {usual}, поэтому данные проекта будут записаны в {folder}.</translation>
    </message>
    <message>
        <source>{name} lies outside the field. Check its CRS and its place, or leave it empty.</source>
        <translation>{name} лежит вне поля. Проверьте СК и положение или оставьте пустым.</translation>
    </message>
    <message>
        <source>The map fills the page. A template keeps its own.</source>
        <translation>Карта заполняет страницу. Шаблон сохраняет свою.</translation>
    </message>
    <message>
        <source>Add the map and its layout to the project</source>
        <translation>Добавить карту и её макет в проект</translation>
    </message>
    <message>
        <source>As a group of layers. A plain processing.run or qgis_process adds nothing.</source>
        <translation>Как группу слоёв. Обычный processing.run или qgis_process ничего не добавляет.</translation>
    </message>
    <message>
        <source>Layout template</source>
        <translation>Шаблон макета</translation>
    </message>
    <message>
        <source>Your own .qpt, whose items are filled by their ids. Load sample data has an example.</source>
        <translation>Ваш собственный .qpt, элементы которого заполняются по идентификаторам. Пример даёт «Загрузка примеров данных».</translation>
    </message>
    <message>
        <source>A PDF, PNG or SVG file. A series is one PDF, or pictures numbered _1, _2 and so on.</source>
        <translation>Файл PDF, PNG или SVG. Серия — это один PDF или изображения с номерами _1, _2 и так далее.</translation>
    </message>
    <message>
        <source>Scale, 1 to</source>
        <translation>Масштаб, 1 к</translation>
    </message>
    <message>
        <source>Such as 1000000. Empty: the largest round scale at which all fits.</source>
        <translation>Например, 1000000. Пусто: самый крупный круглый масштаб, в котором всё помещается.</translation>
    </message>
    <message>
        <source>What the map must show. Without a CRS of its own it is in the input&apos;s. Empty: the field.</source>
        <translation>Что должна показывать карта. Без собственной СК он в СК исходных данных. Пусто: поле.</translation>
    </message>
    <message>
        <source>Clip to</source>
        <translation>Обрезать по</translation>
    </message>
    <message>
        <source>The map shows only these polygons, such as a country or a lease. Stations outside still count in the field.</source>
        <translation>Карта показывает только эти полигоны, например страну или участок. Пункты вне их всё равно учитываются в поле.</translation>
    </message>
    <message>
        <source>A sheet for each polygon of</source>
        <translation>Лист для каждого полигона слоя</translation>
    </message>
    <message>
        <source>All from one field, at one scale and with one legend. The project holds them as an atlas.</source>
        <translation>Все из одного поля, в одном масштабе и с одной легендой. В проекте они являются атласом.</translation>
    </message>
    <message>
        <source>Field with the sheets&apos; names</source>
        <translation>Поле с названиями листов</translation>
    </message>
    <message>
        <source>Empty: the field name, if there is one, or else their numbers.</source>
        <translation>Пусто: поле name, если оно есть, иначе их номера.</translation>
    </message>
    <message>
        <source>Paint the field over the sea</source>
        <translation>Закрашивать поле над морем</translation>
    </message>
    <message>
        <source>Off: it stops at the coast, unless many of the stations are at sea.</source>
        <translation>Выключено: оно кончается на берегу, если только многие пункты не стоят в море.</translation>
    </message>
    <message>
        <source>Empty: a round one, no finer than the usual error. It grows into a deep bowl.</source>
        <translation>Пусто: круглое, не мельче типичной СКО. В глубокой мульде оно растёт.</translation>
    </message>
    <message>
        <source>A list such as -10, -5, -2, 0, 2, used instead of the interval. The same breaks and ramp always give the same colours. For decimal commas, separate with semicolons.</source>
        <translation>Список вида -10, -5, -2, 0, 2 вместо сечения. Те же границы и градиент всегда дают те же цвета. При десятичных запятых разделяйте точкой с запятой.</translation>
    </message>
    <message>
        <source>Colour ramp</source>
        <translation>Градиент</translation>
    </message>
    <message>
        <source>Heading of the legend</source>
        <translation>Заголовок шкалы</translation>
    </message>
    <message>
        <source>Such as Line-of-sight velocity. Empty: the component that is mapped.</source>
        <translation>Например, «Скорость вдоль линии визирования». Пусто: картографируемая составляющая.</translation>
    </message>
    <message>
        <source>Label the stations with</source>
        <translation>Подписывать пункты полем</translation>
    </message>
    <message>
        <source>A label that would cover another is left out.</source>
        <translation>Подпись, которая закрыла бы другую, пропускается.</translation>
    </message>
    <message>
        <source>Coordinate grid</source>
        <translation>Координатная сетка</translation>
    </message>
    <message>
        <source>Automatic: the template&apos;s own; else the graticule, or the projected grid on a sheet under 40 km across.</source>
        <translation>Автоматически: собственная сетка шаблона; иначе картографическая, а на листе меньше 40 км — прямоугольная.</translation>
    </message>
    <message>
        <source>graticule</source>
        <translation>картографическая</translation>
    </message>
    <message>
        <source>projected grid</source>
        <translation>прямоугольная</translation>
    </message>
    <message>
        <source>For the title block, which appears once any of its six texts is given.</source>
        <translation>Для основной надписи, которая появляется, как только задан любой из её шести текстов.</translation>
    </message>
    <message>
        <source>With the other side, it takes the place of the page size and the orientation.</source>
        <translation>Вместе с другой стороной заменяет размер и ориентацию страницы.</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Логотип</translation>
    </message>
    <message>
        <source>An SVG, PNG or JPEG picture.</source>
        <translation>Изображение SVG, PNG или JPEG.</translation>
    </message>
    <message>
        <source>Page width, mm</source>
        <translation>Ширина страницы, мм</translation>
    </message>
    <message>
        <source>Page height, mm</source>
        <translation>Высота страницы, мм</translation>
    </message>
    <message>
        <source>SCALE is the denominator. For 1:25,000 give 25000.</source>
        <translation>SCALE — это знаменатель. Для 1:25 000 задайте 25000.</translation>
    </message>
    <message>
        <source>Give both PAGE_WIDTH and PAGE_HEIGHT, in mm from {least} to {most}, or neither.</source>
        <translation>Задайте и PAGE_WIDTH, и PAGE_HEIGHT, в мм от {least} до {most}, или ни одного.</translation>
    </message>
    <message>
        <source>BREAKS: the legend has room for {most} finite numbers. Give no more.</source>
        <translation>BREAKS: шкала вмещает конечных чисел: {most}. Не задавайте больше.</translation>
    </message>
    <message>
        <source>BREAKS are given, so INTERVAL is not used.</source>
        <translation>Заданы BREAKS, поэтому INTERVAL не используется.</translation>
    </message>
    <message>
        <source>{file} is missing or is no picture. Give an SVG, PNG or JPEG file.</source>
        <translation>{file} отсутствует или не является изображением. Задайте файл SVG, PNG или JPEG.</translation>
    </message>
    <message>
        <source>Report of the pre-analysis</source>
        <translation>Отчёт о предрасчёте</translation>
    </message>
    <message>
        <source>Report of the adjustment</source>
        <translation>Отчёт об уравнивании</translation>
    </message>
    <message>
        <source>Map sheet: {title}</source>
        <translation>Лист карты: {title}</translation>
    </message>
    <message>
        <source>The map &apos;{title}&apos; is in the project.</source>
        <translation>Карта «{title}» добавлена в проект.</translation>
    </message>
    <message>
        <source>Open the layout</source>
        <translation>Открыть макет</translation>
    </message>
    <message>
        <source>Edit a Copy in the Model Designer…</source>
        <translation>Править копию в конструкторе моделей…</translation>
    </message>
    <message>
        <source>Scale 1:{scale}; on the ground 1:{true}</source>
        <translation>Масштаб 1:{scale}; на местности 1:{true}</translation>
    </message>
    <message>
        <source>Takes station velocities to a finished map sheet in one step.
It fits the covariance, maps the field and its error by collocation as far as the stations reach, and lays out the sheet. The report says how much the field explains.
The map&apos;s layers and its layout arrive in the project. The advanced parameters set the scale, the legend, a template and a series of sheets.
To choose the grid, run Collocation and then Movement map from rasters.</source>
        <translation>За один шаг превращает скорости пунктов в готовый лист карты.
Подбирает ковариацию, картографирует поле и его ошибку коллокацией в пределах пунктов и оформляет лист. Отчёт сообщает, сколько объясняет поле.
Слои карты и её макет появляются в проекте. Дополнительные параметры задают масштаб, легенду, шаблон и серию листов.
Чтобы выбрать сетку, запустите «Коллокация», а затем «Карта движений по растрам».</translation>
    </message>
    <message>
        <source>The template&apos;s grid is too fine for this scale, so another is drawn.</source>
        <translation>Сетка шаблона слишком мелка для этого масштаба, поэтому начерчена другая.</translation>
    </message>
    <message>
        <source>{name}: &apos;{text}&apos; is not a number. Write it as 25000 or 0.5.</source>
        <translation>{name}: '{text}' не является числом. Запишите его как 25000 или 0.5.</translation>
    </message>
    <message>
        <source>A sheet needs a projection with north up, which {crs} is not. Choose another, or none.</source>
        <translation>Листу нужна проекция с севером вверху, а {crs} такой не является. Выберите другую или никакую.</translation>
    </message>
    <message>
        <source>The template&apos;s CRS, {template}, does not suit these data, so the map is in {crs}.</source>
        <translation>СК шаблона, {template}, не подходит для этих данных, поэтому карта в {crs}.</translation>
    </message>
    <message>
        <source>{file} is the project that is open, and would be replaced. Choose another name.</source>
        <translation>{file} — это открытый проект, и он был бы заменён. Выберите другое имя.</translation>
    </message>
    <message>
        <source>CRS of the map</source>
        <translation>СК карты</translation>
    </message>
    <message>
        <source>A projected one. Empty: the template&apos;s, or else the data&apos;s own or one that suits them.</source>
        <translation>Спроецированная. Пусто: СК шаблона, иначе собственная СК данных или подходящая для них.</translation>
    </message>
    <message>
        <source>Opacity of the bands, %</source>
        <translation>Непрозрачность полос, %</translation>
    </message>
    <message>
        <source>Empty: 100, or 75 over background layers.</source>
        <translation>Пусто: 100 или 75 над фоновыми слоями.</translation>
    </message>
    <message>
        <source>BREAKS: some commas may be decimal. Separate the numbers with semicolons.</source>
        <translation>BREAKS: некоторые запятые могут быть десятичными. Разделите числа точкой с запятой.</translation>
    </message>
    <message>
        <source>Import instrument file</source>
        <translation>Импорт файла прибора</translation>
    </message>
    <message>
        <source>total station,level,leica,gsi,sokkia,sdr,nikon,raw,trimble,jxl,dini,m5,rw5,star*net</source>
        <translation>тахеометр,нивелир,leica,gsi,sokkia,sdr,nikon,raw,trimble,jxl,dini,m5,rw5,star*net</translation>
    </message>
    <message>
        <source>Reads the file of a total station or a digital level into the tables that the other network tools take: Leica GSI, Sokkia SDR, Nikon RAW, Trimble JobXML, Trimble/Zeiss M5, Carlson RW5 or STAR*NET.
Each reading becomes a row, in degrees and metres, with its set-up, set, face, date, file and line. Level lines become sections between marks. The log says what was not used.
Stored coordinates are start values. Give control points, or name the stored points to fix; otherwise the survey is a free network.</source>
        <translation>Читает файл тахеометра или цифрового нивелира в таблицы, которые принимают другие инструменты для сетей: Leica GSI, Sokkia SDR, Nikon RAW, Trimble JobXML, Trimble/Zeiss M5, Carlson RW5 или STAR*NET.
Каждый отсчёт становится строкой, в градусах и метрах, со стоянкой, приёмом, кругом, датой, файлом и строкой файла. Нивелирные ходы становятся секциями между реперами. Журнал сообщает, что не использовано.
Сохранённые координаты служат начальными значениями. Задайте исходные пункты или назовите сохранённые пункты, которые нужно закрепить; иначе сеть будет свободной.</translation>
    </message>
    <message>
        <source>The number of set-ups</source>
        <translation>Число стоянок</translation>
    </message>
    <message>
        <source>The number of sights</source>
        <translation>Число наведений</translation>
    </message>
    <message>
        <source>With their codes and roles. Only stored and control points have a position.</source>
        <translation>С кодами и ролями. Положение есть только у сохранённых и исходных пунктов.</translation>
    </message>
    <message>
        <source>Empty for these formats, none of which holds correlations.</source>
        <translation>Для этих форматов пуста: ни один из них не содержит корреляций.</translation>
    </message>
    <message>
        <source>Set-ups: {set_ups:,}. Sights: {sights:,}. Points: {points:,}.</source>
        <translation>Стоянок: {set_ups}. Наведений: {sights}. Пунктов: {points}.</translation>
    </message>
    <message>
        <source>A line for each condition: kind, route, misclosure, tolerance, unit, exceeded, and its suspects. A traverse also has its length (m) and the N of its closure 1:N, as ratio.</source>
        <translation>По линии на каждое условие: kind, route, misclosure, tolerance, unit, exceeded и его сомнительные измерения. У хода есть также length (длина, м) и ratio — N его относительной невязки 1:N.</translation>
    </message>
    <message>
        <source>The verdict, the suspect observations, a sketch, the traverses, the set-ups and the conditions.</source>
        <translation>Заключение, сомнительные измерения, схема, ходы, стоянки и условия.</translation>
    </message>
    <message>
        <source>Sample instrument file</source>
        <translation>Пример файла прибора</translation>
    </message>
    <message>
        <source>That of the field survey, whichever sample is chosen.</source>
        <translation>Файл полевой съёмки, какой бы пример ни был выбран.</translation>
    </message>
    <message>
        <source>Leica GSI files (*.gsi)</source>
        <translation>Файлы Leica GSI (*.gsi)</translation>
    </message>
    <message>
        <source>field survey</source>
        <translation>полевая съёмка</translation>
    </message>
    <message>
        <source>Give the id of each alias in a mapping.</source>
        <translation>Задайте словарь с идентификатором для каждого псевдонима.</translation>
    </message>
    <message>
        <source>The network is in parts that no observation joins, each on its own datum: {names}.</source>
        <translation>Сеть состоит из частей, не связанных измерениями, каждая со своим опорным пунктом: {names}.</translation>
    </message>
    <message>
        <source>A station looks set up twice: with a new set at each return to {points}, the sigma ratio is {{ratio:.2f}}. Give each set-up its own number in the column &apos;set&apos;.</source>
        <translation>Похоже, прибор ставили на станции дважды: с новым приёмом при каждом возвращении на {points} отношение СКО равно {{ratio:.2f}}. Дайте каждой стоянке свой номер в столбце 'set'.</translation>
    </message>
    <message>
        <source>The lengths look like feet: read so, they fit with a sigma ratio of {ratio:.2f}. Choose the unit of length.</source>
        <translation>Длины похожи на футы: если читать их так, отношение СКО равно {ratio:.2f}. Выберите единицу длины.</translation>
    </message>
    <message>
        <source>grid azimuth</source>
        <translation>дирекционный угол</translation>
    </message>
    <message>
        <source>These directions are taken as in the first face, but nothing shows that they are: {names}. Give the face, 1 or 2, in a column &apos;face&apos;.</source>
        <translation>Эти направления считаются измеренными при круге лево, но ничто этого не подтверждает: {names}. Задайте круг, 1 или 2, в столбце 'face'.</translation>
    </message>
    <message>
        <source>Left out, being sighted from one station only and without a distance: {points}. Look for a mistyped id, or add a distance or a sight from another station.</source>
        <translation>Пропущены, так как наблюдались только с одной станции и без расстояния: {points}. Поищите опечатку в идентификаторе или добавьте расстояние либо наведение с другой станции.</translation>
    </message>
    <message>
        <source>These only orient their station, and get no position: {points}.</source>
        <translation>Эти пункты только ориентируют свою станцию и не получают положения: {points}.</translation>
    </message>
    <message>
        <source>The circle was turned within a set, as when a station is set up twice, so a new set begins at: {places}. Check this, and give each its own number in the column &apos;set&apos;.</source>
        <translation>Лимб повёрнут внутри приёма, как при повторной установке прибора, поэтому новый приём начинается здесь: {places}. Проверьте это и дайте каждому свой номер в столбце 'set'.</translation>
    </message>
    <message>
        <source>station {station}, row {row}</source>
        <translation>станция {station}, строка {row}</translation>
    </message>
    <message>
        <source>Plumb sights, each taken as a vector straight up or down: {names}.</source>
        <translation>Отвесные наведения, каждое принято как вектор прямо вверх или вниз: {names}.</translation>
    </message>
    <message>
        <source>Trigonometric levelling: {points} get heights only. Each zenith angle and its distance are taken as one height difference.</source>
        <translation>Тригонометрическое нивелирование: {points} получают только высоты. Каждое зенитное расстояние вместе со своей длиной принято как одно превышение.</translation>
    </message>
    <message>
        <source>The Earth is taken as flat, which is wrong by {size:,.1f} mm in height for the {observation}. Unless the values are reduced already, allow for curvature and refraction.</source>
        <translation>Земля считается плоской, что даёт ошибку {size:.1f} мм по высоте для измерения: {observation}. Если значения ещё не редуцированы, учтите кривизну и рефракцию.</translation>
    </message>
    <message>
        <source>{source}: hi is empty, and taken from the same set-up, in rows {rows}.</source>
        <translation>{source}: hi пусто и взято с той же стоянки в строках {rows}.</translation>
    </message>
    <message>
        <source>{source}: hi is empty, and taken as 0, in rows {rows}. Give it, even if it is 0.</source>
        <translation>{source}: hi пусто и принято за 0 в строках {rows}. Задайте его, даже если это 0.</translation>
    </message>
    <message>
        <source>{source}: ht is empty, and taken as 0, in rows {rows}. Give it, even if it is 0.</source>
        <translation>{source}: ht пусто и принято за 0 в строках {rows}. Задайте его, даже если это 0.</translation>
    </message>
    <message>
        <source>{source}: hi or ht is over 30 m in rows {rows}. Check it, and its unit.</source>
        <translation>{source}: hi или ht больше 30 м в строках {rows}. Проверьте значение и его единицу.</translation>
    </message>
    <message>
        <source>is longer than a staff. Correct it, or give the unit in the header: &apos;bs (mm)&apos;.</source>
        <translation>больше длины рейки. Исправьте его или укажите единицу в заголовке: 'bs (mm)'.</translation>
    </message>
    <message>
        <source>{source}: every foresight has a minus, which is taken as &apos;to be subtracted&apos;, and not as an inverted staff. Check a height.</source>
        <translation>{source}: у каждого переднего отсчёта стоит минус; он прочитан как «вычесть», а не как перевёрнутая рейка. Проверьте какую-нибудь высоту.</translation>
    </message>
    <message>
        <source>{source}: the distances rise from row to row. Each is taken as that of its own set-up: if they count from the start, give their differences.</source>
        <translation>{source}: расстояния растут от строки к строке. Каждое принято за длину своей стоянки: если они отсчитаны от начала, задайте их разности.</translation>
    </message>
    <message>
        <source>follows another backsight. Add the foresight.</source>
        <translation>следует за другим задним отсчётом. Добавьте передний.</translation>
    </message>
    <message>
        <source>has no backsight before it. Add that.</source>
        <translation>не имеет заднего отсчёта перед собой. Добавьте его.</translation>
    </message>
    <message>
        <source>has no foresight after it. Add that, or remove the row.</source>
        <translation>не имеет переднего отсчёта после себя. Добавьте его или удалите строку.</translation>
    </message>
    <message>
        <source>{source}: these rows have no reading, and are left out: {rows}.</source>
        <translation>{source}: в этих строках нет отсчётов, они пропущены: {rows}.</translation>
    </message>
    <message>
        <source>{source}: the column &apos;{name}&apos; seems to hold angles above the horizon. Convert them to zenith angles, or if they are such, call the column &apos;zenith&apos;.</source>
        <translation>{source}: столбец '{name}', похоже, содержит углы наклона. Переведите их в зенитные расстояния, а если это они и есть, назовите столбец 'zenith'.</translation>
    </message>
    <message>
        <source>{source}: &apos;{name}&apos; is taken as the slope distance. If not, call it &apos;HD&apos;.</source>
        <translation>{source}: '{name}' принято за наклонное расстояние. Если это не так, назовите столбец 'HD'.</translation>
    </message>
    <message>
        <source>{source}: &apos;{name}&apos; is taken as the reading of the circle, and the backsight is not used. If it is the angle from the backsight, call it &apos;angle&apos;.</source>
        <translation>{source}: '{name}' принято за отсчёт по лимбу, а задний пункт не использован. Если это угол от заднего пункта, назовите столбец 'angle'.</translation>
    </message>
    <message>
        <source>Code of the point</source>
        <translation>Код пункта</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>Круг</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>Стоянка</translation>
    </message>
    <message>
        <source>Code of the target</source>
        <translation>Код цели</translation>
    </message>
    <message>
        <source>Instrument&apos;s file</source>
        <translation>Файл прибора</translation>
    </message>
    <message>
        <source>Line of that file</source>
        <translation>Строка этого файла</translation>
    </message>
    <message>
        <source>is empty or given twice. Correct it.</source>
        <translation>пусто или задано дважды. Исправьте его.</translation>
    </message>
    <message>
        <source>is an alias of two ids. Give the name that is to stay in the column &apos;id&apos;.</source>
        <translation>является псевдонимом двух идентификаторов. Имя, которое должно остаться, укажите в столбце 'id'.</translation>
    </message>
    <message>
        <source>Oriented only as the instrument&apos;s circle was set, by a grid azimuth that nothing checks: {stations}. Set its &apos;use&apos; to 0 if you add control.</source>
        <translation>Ориентированы только так, как был установлен лимб прибора, дирекционным углом без контроля: {stations}. Если добавите исходные пункты, задайте ему 'use' 0.</translation>
    </message>
    <message>
        <source>Give control points, or name stored points to fix.</source>
        <translation>Задайте исходные пункты или назовите сохранённые пункты, которые нужно закрепить.</translation>
    </message>
    <message>
        <source>The control does not hold the survey in plan, so it is a free network on {points}.</source>
        <translation>Исходные пункты не закрепляют съёмку в плане, поэтому это свободная сеть с опорой на {points}.</translation>
    </message>
    <message>
        <source>No height is fixed, so heights count from that of {points}, or from 0.</source>
        <translation>Ни одна высота не закреплена, поэтому высоты отсчитываются от высоты {points} или от 0.</translation>
    </message>
    <message>
        <source>The survey has {count} parts that no observation joins, which begin at {points}. Each needs control of its own, or aliases or marks that join it.</source>
        <translation>Частей съёмки, не связанных измерениями: {count}; они начинаются с {points}. Каждой нужны свои исходные пункты либо псевдонимы или реперы, которые её присоединят.</translation>
    </message>
    <message>
        <source>{file} holds no readings of a total station or a level. Choose another file.</source>
        <translation>{file} не содержит отсчётов тахеометра или нивелира. Выберите другой файл.</translation>
    </message>
    <message>
        <source>{file}, line {line}: a section from {point} to itself is not used.</source>
        <translation>{file}, строка {line}: секция от {point} до него самого не использована.</translation>
    </message>
    <message>
        <source>These aliases or marks occur in no file: {names}.</source>
        <translation>Этих псевдонимов или реперов нет ни в одном файле: {names}.</translation>
    </message>
    <message>
        <source>Most zenith angles are nearly plumb. If the instrument counted them from the horizon, distances and heights will be wrong: set it to zenith angles.</source>
        <translation>Большинство зенитных расстояний почти отвесны. Если прибор отсчитывал их от горизонта, расстояния и высоты будут неверны: переключите его на зенитные расстояния.</translation>
    </message>
    <message>
        <source>Some codes have letters in an unknown encoding. Set the encoding.</source>
        <translation>В некоторых кодах есть буквы в неизвестной кодировке. Задайте кодировку.</translation>
    </message>
    <message>
        <source>{file}: targets without an id, or with that of their station, are named after their line: {names}.</source>
        <translation>{file}: цели без идентификатора или с идентификатором своей станции названы по их строке: {names}.</translation>
    </message>
    <message>
        <source>{file}: records that hold no reading, by type: {counts}.</source>
        <translation>{file}: записи без отсчётов, по типам: {counts}.</translation>
    </message>
    <message>
        <source>{type} ({count}; line {lines})</source>
        <translation>{type} ({count}; строка {lines})</translation>
    </message>
    <message>
        <source>{file}: records that may matter, but are not read: {counts}.</source>
        <translation>{file}: записи, которые могут быть важны, но не читаются: {counts}.</translation>
    </message>
    <message>
        <source>{file}, line {line} is left out: {fault}. Mend it, and import again.</source>
        <translation>{file}, строка {line} пропущена: {fault}. Исправьте её и импортируйте снова.</translation>
    </message>
    <message>
        <source>{file}: more damaged lines are left out: {lines}.</source>
        <translation>{file}: пропущены и другие повреждённые строки: {lines}.</translation>
    </message>
    <message>
        <source>{file}, line {line}: {fault}. Later records depend on this one: mend it.</source>
        <translation>{file}, строка {line}: {fault}. От этой записи зависят следующие: исправьте её.</translation>
    </message>
    <message>
        <source>{file} names no unit of length, and is read in metres. If that is wrong, choose one.</source>
        <translation>{file} не указывает единицу длины и прочитан в метрах. Если это не так, выберите единицу.</translation>
    </message>
    <message>
        <source>{file}, line {line}: an id has letters in an unknown encoding. Set the encoding, or save as UTF-8.</source>
        <translation>{file}, строка {line}: в идентификаторе есть буквы в неизвестной кодировке. Задайте кодировку или сохраните файл в UTF-8.</translation>
    </message>
    <message>
        <source>its id or a coordinate is missing or impossible</source>
        <translation>идентификатор или координата отсутствуют либо невозможны</translation>
    </message>
    <message>
        <source>the station has no id</source>
        <translation>у станции нет идентификатора</translation>
    </message>
    <message>
        <source>an angle is outside the circle</source>
        <translation>угол выходит за пределы окружности</translation>
    </message>
    <message>
        <source>a distance is negative or too long</source>
        <translation>расстояние отрицательно или слишком велико</translation>
    </message>
    <message>
        <source>it has no reading</source>
        <translation>нет отсчёта</translation>
    </message>
    <message>
        <source>a point is missing or named twice</source>
        <translation>пункт отсутствует или назван дважды</translation>
    </message>
    <message>
        <source>{file}, line {line}: a sight comes before any station. Give the id of the station.</source>
        <translation>{file}, строка {line}: наведение идёт раньше любой станции. Задайте идентификатор станции.</translation>
    </message>
    <message>
        <source>code {code}</source>
        <translation>код {code}</translation>
    </message>
    <message>
        <source>deleted</source>
        <translation>удалённые</translation>
    </message>
    <message>
        <source>its {reference} names no record</source>
        <translation>{reference} не указывает ни на одну запись</translation>
    </message>
    <message>
        <source>the staff reading or its distance is missing or impossible</source>
        <translation>отсчёт по рейке или расстояние до неё отсутствуют либо невозможны</translation>
    </message>
    <message>
        <source>the set-up before it has no backsight</source>
        <translation>у предыдущей стоянки нет заднего отсчёта</translation>
    </message>
    <message>
        <source>{file}, line {lines}: the stored height does not follow from the readings, so records were changed or are missing. The readings are used.</source>
        <translation>{file}, строка {lines}: сохранённая высота не следует из отсчётов, значит записи изменены или отсутствуют. Использованы отсчёты.</translation>
    </message>
    <message>
        <source>{file}, line {lines}: the backsight is not on the last foresight&apos;s point, so a new line begins. Check the ids.</source>
        <translation>{file}, строка {lines}: задний отсчёт взят не на точке последнего переднего, поэтому начинается новый ход. Проверьте идентификаторы.</translation>
    </message>
    <message>
        <source>{file}, line {lines}: a backsight without a foresight is left out.</source>
        <translation>{file}, строка {lines}: задний отсчёт без переднего пропущен.</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>забракованные</translation>
    </message>
    <message>
        <source>replaced</source>
        <translation>заменённые</translation>
    </message>
    <message>
        <source>backsight without an id</source>
        <translation>задний пункт без идентификатора</translation>
    </message>
    <message>
        <source>{file} names no unit of angle, and is read as DDD.MMSS.</source>
        <translation>{file} не указывает единицу углов и прочитан как DDD.MMSS.</translation>
    </message>
    <message>
        <source>{file} is in none of the formats {formats}. If it is, choose its format. A table goes into &apos;Adjust network&apos; as it is, and a file of GNU Gama into &apos;Import Gama file&apos;.</source>
        <translation>{file} не относится ни к одному из форматов {formats}. Если относится, выберите его формат. Таблицу можно подать прямо в «Уравнивание сети», а файл GNU Gama — в «Импорт файла Gama».</translation>
    </message>
    <message>
        <source>{file} is the same as {other}, and would count twice. Leave one out.</source>
        <translation>{file} совпадает с {other} и был бы учтён дважды. Уберите один.</translation>
    </message>
    <message>
        <source>{file} holds nothing that is read as {format}. Check the format.</source>
        <translation>{file} не содержит ничего, что читается как {format}. Проверьте формат.</translation>
    </message>
    <message>
        <source>{file} ends within line {line}. Check that its last number is whole.</source>
        <translation>{file} заканчивается внутри строки {line}. Проверьте, не обрезано ли её последнее число.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a number</source>
        <translation>'{text}' не является числом</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; has over 60 minutes or seconds</source>
        <translation>в '{text}' больше 60 минут или секунд</translation>
    </message>
    <message>
        <source>the setting &apos;{text}&apos; is not known</source>
        <translation>настройка '{text}' неизвестна</translation>
    </message>
    <message>
        <source>its fields are cut short or shifted</source>
        <translation>поля обрезаны или сдвинуты</translation>
    </message>
    <message>
        <source>it holds two records, so a line end is missing</source>
        <translation>здесь две записи, значит пропущен конец строки</translation>
    </message>
    <message>
        <source>dummy sight</source>
        <translation>фиктивное наведение</translation>
    </message>
    <message>
        <source>the header, which gives the units, is missing</source>
        <translation>нет заголовка, задающего единицы</translation>
    </message>
    <message>
        <source>{file}, line {line}: the job leaves the atmospheric correction to the software, and it is not applied. Correct the distances if it matters.</source>
        <translation>{file}, строка {line}: проект оставляет атмосферную поправку программе, и она не введена. Исправьте расстояния, если это существенно.</translation>
    </message>
    <message>
        <source>{file} says neither .2D nor .3D, so its distances are taken as horizontal.</source>
        <translation>{file} не содержит ни .2D, ни .3D, поэтому его расстояния приняты за горизонтальные.</translation>
    </message>
    <message>
        <source>{file} does not say which coordinate comes first, and is read with north first. If that is wrong, choose the order of the coordinates.</source>
        <translation>{file} не указывает, какая координата первая, и прочитан с северной первой. Если это не так, выберите порядок координат.</translation>
    </message>
    <message>
        <source>no set has begun with DB</source>
        <translation>приём не начат строкой DB</translation>
    </message>
    <message>
        <source>the traverse before it has no TE line</source>
        <translation>у предыдущего хода нет строки TE</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not an angle</source>
        <translation>'{text}' не является углом</translation>
    </message>
    <message>
        <source>a standard error is not positive</source>
        <translation>СКО не положительна</translation>
    </message>
    <message>
        <source>The sights contradict the stored position of {points}, so it is left out.</source>
        <translation>Измерения противоречат сохранённому положению {points}, поэтому оно не использовано.</translation>
    </message>
    <message>
        <source>The stored height of {points} looks like a dummy, so it is left out.</source>
        <translation>Сохранённая высота {points} похожа на фиктивную, поэтому она не использована.</translation>
    </message>
    <message>
        <source>No coordinates are stored for {points}, or only dummies, so it cannot be fixed. Check the id, or give it in the table of control points.</source>
        <translation>Для {points} не сохранены координаты или есть только фиктивные, поэтому закрепить невозможно. Проверьте идентификатор или задайте пункт в таблице исходных пунктов.</translation>
    </message>
    <message>
        <source>The file has several positions for {points}, and the last is fixed. Check it.</source>
        <translation>В файле несколько положений для {points}, закреплено последнее. Проверьте его.</translation>
    </message>
    <message>
        <source>The position of {points} is fixed, but was computed from a sight. Check it.</source>
        <translation>Положение {points} закреплено, но оно вычислено по наведению. Проверьте его.</translation>
    </message>
    <message>
        <source>The survey names none of the control points: {points}. Check their ids.</source>
        <translation>В съёмке нет ни одного из исходных пунктов: {points}. Проверьте их идентификаторы.</translation>
    </message>
    <message>
        <source>The survey does not name these control points: {points}.</source>
        <translation>В съёмке нет этих исходных пунктов: {points}.</translation>
    </message>
    <message>
        <source>The file has other coordinates for the control points {points}, so none of its own is used. If it should agree with them, check their unit and their order.</source>
        <translation>В файле другие координаты исходных пунктов {points}, поэтому его собственные не использованы. Если они должны совпадать, проверьте их единицу и порядок.</translation>
    </message>
    <message>
        <source>These ids of the levelling occur more than once, and are taken as different points: {points}. If one is a mark, name it among the marks or the points.</source>
        <translation>Эти идентификаторы нивелирования встречаются более одного раза и приняты за разные точки: {points}. Если какой-то из них репер, назовите его среди реперов или пунктов.</translation>
    </message>
    <message>
        <source>Taken as turning points, and summed into their sections: {points}. To keep one, name it among the marks.</source>
        <translation>Приняты за связующие точки и просуммированы в своих секциях: {points}. Чтобы сохранить какую-то, назовите её среди реперов.</translation>
    </message>
    <message>
        <source>Levelling lengths are in km, which makes lines of {length:,.0f} km: {names}. If they are metres, their sds are 32 times too large and blunders pass. Call the column &apos;length (m)&apos;, or &apos;length (km)&apos; if it is right.</source>
        <translation>Длины нивелирных ходов задаются в км, и получаются ходы по {length:.0f} км: {names}. Если это метры, их СКО завышены в 32 раза и грубые ошибки остаются незамеченными. Назовите столбец 'length (m)' или, если всё верно, 'length (km)'.</translation>
    </message>
    <message>
        <source>{source}: &apos;{name}&apos; is taken as the standard deviation. If it is the slope distance, call it so.</source>
        <translation>{source}: '{name}' принято за СКО. Если это наклонное расстояние, так и назовите столбец.</translation>
    </message>
    <message>
        <source>The observations are in feet, but these columns have no unit and are taken as metres: {names}. Give the unit in their headers, or choose the unit of length.</source>
        <translation>Измерения заданы в футах, но у этих столбцов нет единицы, и они приняты в метрах: {names}. Укажите единицу в их заголовках или выберите единицу длины.</translation>
    </message>
    <message>
        <source>is a bearing. Give it the kind &apos;azimuth&apos;.</source>
        <translation>является румбом. Задайте ему вид 'azimuth'.</translation>
    </message>
    <message>
        <source>{file}, line {line}</source>
        <translation>{file}, строка {line}</translation>
    </message>
    <message>
        <source>is not an angle. Write it as 53.13, 53°07'48&quot;, 53-07-48 or N 53-07-48 E.</source>
        <translation>не является углом. Запишите его как 53.13, 53°07'48&quot;, 53-07-48 или N 53-07-48 E.</translation>
    </message>
    <message>
        <source>Reducing to the grid needs points with positions in a projected CRS. Set their CRS; or for a local grid switch the reduction off, and allow for curvature instead.</source>
        <translation>Для редуцирования на плоскость нужны пункты с положением в спроецированной СК. Задайте их СК; а для местной системы отключите редуцирование и вместо него учтите кривизну.</translation>
    </message>
    <message>
        <source>The weakest traverse, {route}, closes by {size:,.1f} mm in {length:,.1f} m: {ratio}.</source>
        <translation>Самый слабый ход, {route}, имеет невязку {size:.1f} мм на {length:.1f} м: {ratio}.</translation>
    </message>
    <message>
        <source>Angular ({unit})</source>
        <translation>Угловая ({unit})</translation>
    </message>
    <message>
        <source>Linear (mm)</source>
        <translation>Линейная (мм)</translation>
    </message>
    <message>
        <source>Closure</source>
        <translation>Относительная</translation>
    </message>
    <message>
        <source>Angles balanced</source>
        <translation>После увязки углов</translation>
    </message>
    <message>
        <source>The closure is that of the angles as measured. In the last column, the angular misclosure is first shared equally among them.</source>
        <translation>Относительная невязка вычислена по измеренным углам. В последнем столбце угловая невязка сначала распределена между ними поровну.</translation>
    </message>
    <message>
        <source>Traverses</source>
        <translation>Ходы</translation>
    </message>
    <message>
        <source>{a:g} mm + {b:g} mm/km; direction {direction:g} {unit}, zenith angle {zenith:g} {unit}; levelling {levelling:g} mm/√km; offset {offset:g} mm; centring {centring:g} mm, of targets {of_target:g} mm; hi and ht {heights:g} mm</source>
        <translation>{a:g} мм + {b:g} мм/км; направление {direction:g} {unit}, зенитное расстояние {zenith:g} {unit}; нивелирование {levelling:g} мм/√км; нестворность {offset:g} мм; центрирование {centring:g} мм, целей {of_target:g} мм; hi и ht {heights:g} мм</translation>
    </message>
    <message>
        <source>local grid on a sphere, true to scale at {height:g} m; refraction {k:g}</source>
        <translation>местная система на сфере, без искажения длин на высоте {height:g} м; рефракция {k:g}</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Код</translation>
    </message>
    <message>
        <source>The largest collimation error is {size:+.1f}{unit}, at {station}.</source>
        <translation>Наибольшая коллимационная ошибка — {size:+.1f}{unit}, на станции {station}.</translation>
    </message>
    <message>
        <source>The largest index error is {size:+.1f}{unit}, at {station}.</source>
        <translation>Наибольшее место зенита — {size:+.1f}{unit}, на станции {station}.</translation>
    </message>
    <message>
        <source>It cancels in the mean of both faces, but swells their residuals and stays in sights of one face. Have the instrument adjusted.</source>
        <translation>Эта ошибка исчезает в среднем из двух кругов, но увеличивает их поправки и остаётся в измерениях при одном круге. Отъюстируйте прибор.</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Приёмов</translation>
    </message>
    <message>
        <source>Collimation</source>
        <translation>Коллимация</translation>
    </message>
    <message>
        <source>Index error</source>
        <translation>Место зенита</translation>
    </message>
    <message>
        <source>Spread of directions</source>
        <translation>Размах направлений</translation>
    </message>
    <message>
        <source>Spread of zenith angles</source>
        <translation>Размах зенитных расстояний</translation>
    </message>
    <message>
        <source>Spread of distances</source>
        <translation>Размах расстояний</translation>
    </message>
    <message>
        <source>Angles are in {unit}, and distances in mm. Collimation and index error are half the mean difference between the faces. A spread is the largest difference between two rounds to one target.</source>
        <translation>Углы — в {unit}, расстояния — в мм. Коллимация и место зенита — половина средней разности между кругами. Размах — наибольшая разность между двумя приёмами на одну цель.</translation>
    </message>
    <message>
        <source>Set-ups</source>
        <translation>Стоянки</translation>
    </message>
    <message>
        <source>Field file to coordinates</source>
        <translation>От полевого файла до координат</translation>
    </message>
    <message>
        <source>Imports an instrument&apos;s file, checks its misclosures, adjusts it and draws the plan. Every point comes out with its code and its errors, ready for &apos;DEM from points&apos;.</source>
        <translation>Импортирует файл прибора, проверяет невязки, уравнивает и вычерчивает план. Каждая точка выходит с кодом и ошибками, готовая для инструмента «ЦМР по точкам».</translation>
    </message>
    <message>
        <source>as the file says</source>
        <translation>как указано в файле</translation>
    </message>
    <message>
        <source>Instrument file</source>
        <translation>Файл прибора</translation>
    </message>
    <message>
        <source>As the instrument or its controller wrote it.</source>
        <translation>Такой, каким его записал прибор или контроллер.</translation>
    </message>
    <message>
        <source>More files</source>
        <translation>Другие файлы</translation>
    </message>
    <message>
        <source>Of other days or instruments, in any of the formats. Equal ids are one point.</source>
        <translation>Других дней или приборов, в любом из форматов. Одинаковые идентификаторы — один пункт.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Формат</translation>
    </message>
    <message>
        <source>It is told from the records, whatever the file&apos;s extension.</source>
        <translation>Определяется по записям, независимо от расширения файла.</translation>
    </message>
    <message>
        <source>Control points</source>
        <translation>Исходные пункты</translation>
    </message>
    <message>
        <source>A point layer, or a table with id, e, n and h. They replace stored coordinates, and are fixed unless they have another role or an sd.</source>
        <translation>Точечный слой или таблица с id, e, n и h. Они заменяют сохранённые координаты и закрепляются, если у них нет другой роли или СКО.</translation>
    </message>
    <message>
        <source>Stored points to fix</source>
        <translation>Сохранённые пункты, которые закрепить</translation>
    </message>
    <message>
        <source>Ids, with commas, whose coordinates in the file are control. *: all that were keyed in.</source>
        <translation>Идентификаторы, через запятую, чьи координаты в файле являются исходными. *: все введённые с клавиатуры.</translation>
    </message>
    <message>
        <source>The id of the station, for a file that names none.</source>
        <translation>Идентификатор станции для файла, который её не называет.</translation>
    </message>
    <message>
        <source>Aliases</source>
        <translation>Псевдонимы</translation>
    </message>
    <message>
        <source>Columns: id, alias. Each alias is another name of that point, as in a closing sight.</source>
        <translation>Столбцы: id, alias. Каждый псевдоним — другое имя этого пункта, как в замыкающем наведении.</translation>
    </message>
    <message>
        <source>Empty: that of the control points, or a local grid in metres.</source>
        <translation>Пусто: СК исходных пунктов или местная система в метрах.</translation>
    </message>
    <message>
        <source>Numbered marks in level lines</source>
        <translation>Нумерованные реперы в нивелирных ходах</translation>
    </message>
    <message>
        <source>Ids, with commas, that are marks and not turning points. Ids with letters and the ends of lines always are. *: give every point a height.</source>
        <translation>Идентификаторы, через запятую, которые являются реперами, а не связующими точками. Идентификаторы с буквами и концы ходов являются ими всегда. *: дать высоту каждой точке.</translation>
    </message>
    <message>
        <source>As 2024-06-14, for a file without dates. Empty: any date in the file&apos;s name.</source>
        <translation>В виде 2024-06-14, для файла без дат. Пусто: дата из имени файла, если она там есть.</translation>
    </message>
    <message>
        <source>Unit of length</source>
        <translation>Единица длины</translation>
    </message>
    <message>
        <source>For a file that names none or does not say which foot, and for control points that have no CRS and no unit in their headers.</source>
        <translation>Для файла, который её не указывает или не говорит, какой это фут, и для исходных пунктов без СК и без единицы в заголовках.</translation>
    </message>
    <message>
        <source>Order of the coordinates</source>
        <translation>Порядок координат</translation>
    </message>
    <message>
        <source>For a file that names none, as is usual with STAR*NET.</source>
        <translation>Для файла, который его не указывает, как обычно в STAR*NET.</translation>
    </message>
    <message>
        <source>north first</source>
        <translation>сначала северная</translation>
    </message>
    <message>
        <source>east first</source>
        <translation>сначала восточная</translation>
    </message>
    <message>
        <source>GSI code of a station</source>
        <translation>Код станции в GSI</translation>
    </message>
    <message>
        <source>Word 41 of the code line that begins a set-up, with the id in 42 and hi in 43.</source>
        <translation>Слово 41 кодовой строки, начинающей стоянку, с идентификатором в слове 42 и hi в слове 43.</translation>
    </message>
    <message>
        <source>The points lie outside the area of {crs}. Check the CRS, and the order and the unit of the coordinates.</source>
        <translation>Пункты лежат вне области {crs}. Проверьте СК, а также порядок и единицу координат.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a date. Write it as 2024-06-14.</source>
        <translation>'{text}' не является датой. Запишите её как 2024-06-14.</translation>
    </message>
    <message>
        <source>The control points are in {own}, not in {crs}. Reproject them, or leave the CRS empty.</source>
        <translation>Исходные пункты заданы в {own}, а не в {crs}. Перепроецируйте их или оставьте СК пустой.</translation>
    </message>
    <message>
        <source>Also of azimuths. An angle gets √2 times as much.</source>
        <translation>Также для азимутов. Угол получает в √2 раз больше.</translation>
    </message>
    <message>
        <source>Of the instrument over its mark.</source>
        <translation>Прибора над его центром.</translation>
    </message>
    <message>
        <source>Zenith angle sd (″, or cc with gon)</source>
        <translation>СКО зенитного расстояния (″, для гонов — cc)</translation>
    </message>
    <message>
        <source>Empty: as a direction.</source>
        <translation>Пусто: как для направления.</translation>
    </message>
    <message>
        <source>Centring sd of targets (mm)</source>
        <translation>СКО центрирования целей (мм)</translation>
    </message>
    <message>
        <source>Empty: as the instrument&apos;s.</source>
        <translation>Пусто: как для прибора.</translation>
    </message>
    <message>
        <source>Sd of hi and ht (mm)</source>
        <translation>СКО hi и ht (мм)</translation>
    </message>
    <message>
        <source>Of the height of the instrument, and of each target. Empty: 0.</source>
        <translation>Высоты прибора и каждой цели. Пусто: 0.</translation>
    </message>
    <message>
        <source>For a survey with several. A row for each name in the observations&apos; column &apos;instrument&apos;. Columns: instrument, and any of distance_a, distance_b, direction_sd, zenith_sd, levelling_sd, centring_sd, target_centring_sd, height_sd.</source>
        <translation>Для съёмки несколькими приборами. По строке на каждое имя из столбца 'instrument' измерений. Столбцы: instrument и любые из distance_a, distance_b, direction_sd, zenith_sd, levelling_sd, centring_sd, target_centring_sd, height_sd.</translation>
    </message>
    <message>
        <source>Table of instruments</source>
        <translation>Таблица приборов</translation>
    </message>
    <message>
        <source>Not in the table of instruments, so weighted by the parameters: {names}.</source>
        <translation>Нет в таблице приборов, поэтому веса взяты из параметров: {names}.</translation>
    </message>
    <message>
        <source>No observation names the instruments {names}.</source>
        <translation>Ни одно измерение не называет приборы {names}.</translation>
    </message>
    <message>
        <source>metres</source>
        <translation>метры</translation>
    </message>
    <message>
        <source>feet</source>
        <translation>футы</translation>
    </message>
    <message>
        <source>US survey feet</source>
        <translation>геодезические футы США</translation>
    </message>
    <message>
        <source>Columns: kind (direction, angle, azimuth, grid_azimuth, zenith, distance, slope_distance, dh, vector_e, vector_n, vector_h, offset), station, target, value; where needed backsight, sd, set, face, hi, ht, length (km), order, use. An sd of 0 holds a value. Or a row for each sight: station, target, hz, zenith, slope_distance, hi, ht. Or a level book: point, bs, is, fs.</source>
        <translation>Столбцы: kind (direction, angle, azimuth, grid_azimuth, zenith, distance, slope_distance, dh, vector_e, vector_n, vector_h, offset), station, target, value; при необходимости backsight, sd, set, face, hi, ht, length (км), order, use. Значение с sd 0 выдерживается точно. Или по строке на каждое наведение: station, target, hz, zenith, slope_distance, hi, ht. Или нивелирный журнал: point, bs, is, fs.</translation>
    </message>
    <message>
        <source>Of distances, readings and heights whose header gives none, and of coordinates without a CRS. Results are in metres.</source>
        <translation>Для расстояний, отсчётов и высот, чей заголовок её не указывает, и для координат без СК. Результаты — в метрах.</translation>
    </message>
    <message>
        <source>Allow for curvature and refraction on a local grid</source>
        <translation>Учесть кривизну и рефракцию в местной системе</translation>
    </message>
    <message>
        <source>The grid then lies on a sphere, and the plumb lines converge. It matters for zenith angles over 200 m. Reducing to the grid of a CRS includes it.</source>
        <translation>Тогда система лежит на сфере, а отвесные линии сходятся. Это существенно для зенитных расстояний дальше 200 м. Редуцирование на плоскость СК это уже включает.</translation>
    </message>
    <message>
        <source>Height of the local grid (m)</source>
        <translation>Высота местной системы (м)</translation>
    </message>
    <message>
        <source>With curvature: the height at which the grid is true to scale. Empty: 0. For a grid of ground distances, give the height of the site.</source>
        <translation>С учётом кривизны: высота, на которой система не искажает длины. Пусто: 0. Для системы с наземными расстояниями задайте высоту участка.</translation>
    </message>
    <message>
        <source>For zenith angles, with the reduction or curvature.</source>
        <translation>Для зенитных расстояний, при редуцировании или учёте кривизны.</translation>
    </message>
    <message>
        <source>The local grid lies at height 0, where lengths differ from those on the ground by {size:.0f} mm/km. For a grid of ground distances, give its height.</source>
        <translation>Местная система лежит на высоте 0, где длины отличаются от наземных на {size:.0f} мм/км. Для системы с наземными расстояниями задайте её высоту.</translation>
    </message>
    <message>
        <source>Azimuths are taken from true north, which in {crs} is {size:,.1f} {unit} from grid north for the {observation}. Give a grid bearing the kind &apos;grid_azimuth&apos;.</source>
        <translation>Азимуты отсчитываются от истинного севера, который в {crs} отклоняется от севера сетки на {size:.1f} {unit} для измерения: {observation}. Дирекционному углу задайте вид 'grid_azimuth'.</translation>
    </message>
    <message>
        <source>Coordinates, and at one sigma in mm: sd_e, sd_n, sd_h, the point error m_p, the ellipse a, b and az_a (degrees), and the inner circle; cov_en in mm²; the code.</source>
        <translation>Координаты и, на уровне 1σ в мм: sd_e, sd_n, sd_h, ошибка положения m_p, элементы эллипса a, b и az_a (градусы), внутренняя окружность; cov_en в мм²; код.</translation>
    </message>
    <message>
        <source>A line for each input row: residual (adjusted less observed), redundancy, the standardized residual w, the minimal detectable error mdb, and the status. The worst suspect between two points is marked, and origin is the place in an instrument&apos;s file.</source>
        <translation>По линии на каждую исходную строку: residual (уравненное минус измеренное), redundancy, нормированная поправка w, наименьшая обнаружимая ошибка mdb и статус. Поле worst отмечает худшее сомнительное измерение между двумя пунктами, а origin — место в файле прибора.</translation>
    </message>
    <message>
        <source>The instrument stood at another position than the one kept for {points}. If one id serves different stations, rename them: they are taken as one point.</source>
        <translation>Прибор стоял не в том положении, которое сохранено для {points}. Если один идентификатор обозначает разные станции, переименуйте их: они приняты за один пункт.</translation>
    </message>
    <message>
        <source>Of the repeated levelling and the control network.</source>
        <translation>Повторного нивелирования и опорной сети.</translation>
    </message>
    <message>
        <source>Of the topographic survey.</source>
        <translation>Топографической съёмки.</translation>
    </message>
    <message>
        <source>Sample contours</source>
        <translation>Горизонтали примера</translation>
    </message>
    <message>
        <source>Sample breaklines</source>
        <translation>Структурные линии примера</translation>
    </message>
    <message>
        <source>Sample stream</source>
        <translation>Ручей примера</translation>
    </message>
    <message>
        <source>Sample lake</source>
        <translation>Озеро примера</translation>
    </message>
    <message>
        <source>breakline</source>
        <translation>структурная линия</translation>
    </message>
    <message>
        <source>topographic survey</source>
        <translation>топографическая съёмка</translation>
    </message>
    <message>
        <source>Makes a DEM from spot heights, in their CRS.
Points that form a rectangular levelling grid, at any bearing, become its nodes exactly; missing nodes have no data. With a cell size, that grid is resampled on the differential surface.
Scattered points are interpolated by collocation, which also gives the error. It adapts to flat and to rough ground, and solves large sets in tiles, without seams. Only the surveyed ground is painted, so a corridor stays a corridor.
For contours or breaklines, with or without points, use &apos;DEM from survey&apos; (geonet:demfromsurvey).</source>
        <translation>Строит ЦМР по высотным точкам в их СК.
Точки, образующие прямоугольную нивелирную сетку любой ориентации, становятся в точности её узлами; пропущенные узлы остаются без данных. Если задан размер ячейки, эта сетка передискретизируется по дифференциальной поверхности.
Нерегулярные точки интерполируются коллокацией, которая даёт и ошибку. Она приспосабливается к ровной и пересечённой местности, а большие наборы обрабатывает блоками, без швов. Заполняется только снятая местность, поэтому коридор остаётся коридором.
Для горизонталей или структурных линий, с точками или без, используйте «ЦМР по съёмке» (geonet:demfromsurvey).</translation>
    </message>
    <message>
        <source>For scattered points. Empty: mask the ground that was not surveyed. 0: no mask, so the points&apos; whole bounding box is painted.</source>
        <translation>Для разбросанных точек. Пусто: маскировать неснятую местность. 0: без маски, заполняется весь охватывающий прямоугольник точек.</translation>
    </message>
    <message>
        <source>{layer} has lines or polygons, and this tool takes only points. For contours and breaklines, use &apos;DEM from survey&apos; (geonet:demfromsurvey).</source>
        <translation>{layer} содержит линии или полигоны, а этот инструмент принимает только точки. Для горизонталей и структурных линий используйте «ЦМР по съёмке» (geonet:demfromsurvey).</translation>
    </message>
    <message>
        <source>DEM from survey</source>
        <translation>ЦМР по съёмке</translation>
    </message>
    <message>
        <source>interpolate,contours,breaklines,spot heights,tin,topo to raster,dxf,streams,lakes,elevation</source>
        <translation>интерполяция,горизонтали,структурные линии,высотные точки,tin,topo to raster,dxf,водотоки,озёра,высота</translation>
    </message>
    <message>
        <source>Makes a DEM from any mix of spot heights, contours and breaklines, in any CRSs.
Breaklines stay sharp, streams run downhill and lakes are flat. The ground between two contours lies between their levels, hilltops are rounded, and ridges and valleys carry on through the gaps. Only the surveyed ground is painted.
The report gives the error of left-out data, and points at likely blunders. For a raster of errors, use &apos;DEM from points&apos;.</source>
        <translation>Строит ЦМР по любому сочетанию высотных точек, горизонталей и структурных линий в любых системах координат.
Структурные линии остаются резкими, водотоки текут вниз, озёра плоские. Поверхность между двумя горизонталями лежит между их уровнями, вершины скруглены, а водоразделы и тальвеги продолжаются через пробелы. Заполняется только снятая местность.
Отчёт даёт ошибку на исключённых данных и указывает вероятные грубые ошибки. Растр ошибок даёт «ЦМР по точкам».</translation>
    </message>
    <message>
        <source>RMSE of left-out data</source>
        <translation>СКО на исключённых данных</translation>
    </message>
    <message>
        <source>Contour lines</source>
        <translation>Линии горизонталей</translation>
    </message>
    <message>
        <source>They may have gaps, and run either way. A line whose Z varies is taken as a breakline.</source>
        <translation>Могут иметь разрывы и любое направление. Линия с переменным Z считается структурной.</translation>
    </message>
    <message>
        <source>Level field</source>
        <translation>Поле уровня</translation>
    </message>
    <message>
        <source>Empty: the lines&apos; Z.</source>
        <translation>Пусто: Z линий.</translation>
    </message>
    <message>
        <source>Breaklines</source>
        <translation>Структурные линии</translation>
    </message>
    <message>
        <source>Edges of roads, banks, ditches and walls. With Z they are held; without, the slope may break there.</source>
        <translation>Бровки дорог, откосов, канав и стен. С Z они выдерживаются; без Z на них может ломаться уклон.</translation>
    </message>
    <message>
        <source>Streams</source>
        <translation>Водотоки</translation>
    </message>
    <message>
        <source>With Z or without, drawn either way. Their beds are cut so that they never rise.</source>
        <translation>С Z или без, в любом направлении. Их русла врезаются так, чтобы нигде не подниматься.</translation>
    </message>
    <message>
        <source>Lakes</source>
        <translation>Озёра</translation>
    </message>
    <message>
        <source>Each is flat: at its Z, at the spot heights in it, or at the level of its shore.</source>
        <translation>Каждое плоское: на своём Z, на высотных точках в нём или на уровне берега.</translation>
    </message>
    <message>
        <source>Lakes&apos; level field</source>
        <translation>Поле уровня озёр</translation>
    </message>
    <message>
        <source>It comes before their Z.</source>
        <translation>Имеет приоритет над их Z.</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>Граница</translation>
    </message>
    <message>
        <source>All inside it is painted, and nothing else. Data outside it still count.</source>
        <translation>Заполняется всё внутри неё, и только это. Данные вне её тоже учитываются.</translation>
    </message>
    <message>
        <source>In the units of the output CRS. Empty: one that suits the data.</source>
        <translation>В единицах выходной системы координат. Пусто: по данным.</translation>
    </message>
    <message>
        <source>The cells start at its north-west corner. A part has the same heights as the whole. Empty: all that is painted.</source>
        <translation>Ячейки начинаются с его северо-западного угла. Часть имеет те же высоты, что и целое. Пусто: всё заполненное.</translation>
    </message>
    <message>
        <source>Paint up to this distance from the data, m</source>
        <translation>Заполнять до этого расстояния от данных, м</translation>
    </message>
    <message>
        <source>Empty: within the data&apos;s outline. 0: their whole bounding box.</source>
        <translation>Пусто: в пределах контура данных. 0: весь их охватывающий прямоугольник.</translation>
    </message>
    <message>
        <source>Empty: that of the first layer with a projected one. Layers without a CRS are taken to be in it.</source>
        <translation>Пусто: система первого слоя, имеющего проекцию. Слои без системы координат считаются заданными в ней.</translation>
    </message>
    <message>
        <source>Leave out likely blunders</source>
        <translation>Исключать вероятные грубые ошибки</translation>
    </message>
    <message>
        <source>Otherwise they are reported, and stay in the DEM.</source>
        <translation>Иначе о них сообщается, и они остаются в ЦМР.</translation>
    </message>
    <message>
        <source>Keep stray points</source>
        <translation>Сохранять удалённые точки</translation>
    </message>
    <message>
        <source>By default, a few points far from all the rest are left out with a warning.</source>
        <translation>По умолчанию несколько точек, далёких от всех остальных, исключаются с предупреждением.</translation>
    </message>
    <message>
        <source>Residuals and blunders</source>
        <translation>Отклонения и грубые ошибки</translation>
    </message>
    <message>
        <source>The spot heights and a sample of the lines: z, its residual from the DEM and its error when left_out, in the unit of the heights; for a likely blunder, its kind and the expected height.</source>
        <translation>Высотные точки и выборка с линий: z, отклонение от ЦМР (residual) и ошибка после исключения (left_out) в единицах высот; для вероятной грубой ошибки — её вид и ожидаемая высота.</translation>
    </message>
    <message>
        <source>DEM report</source>
        <translation>Отчёт о ЦМР</translation>
    </message>
    <message>
        <source>The errors, the likely blunders, and the lakes and streams.</source>
        <translation>Ошибки, вероятные грубые ошибки, озёра и водотоки.</translation>
    </message>
    <message>
        <source>The coordinates are not degrees, as their CRS says. Assign the true CRS.</source>
        <translation>Координаты не в градусах, хотя так говорит их система координат. Назначьте верную.</translation>
    </message>
    <message>
        <source>The DEM has {columns} × {rows} cells of {cell:g}.</source>
        <translation>В ЦМР {columns} × {rows} ячеек размером {cell:g}.</translation>
    </message>
    <message>
        <source>Fill voids</source>
        <translation>Заполнить пустоты</translation>
    </message>
    <message>
        <source>nodata,holes,gaps,mend,inpaint,interpolate,elevation</source>
        <translation>нет данных,дыры,пустоты,восстановление,интерполяция,высота</translation>
    </message>
    <message>
        <source>Mends the holes of a DEM with the surface of &apos;DEM from survey&apos;, which carries slopes, ridges and valleys across them.
Every valid cell keeps its value. The outer edge of the data does not grow, unless you ask.</source>
        <translation>Заполняет дыры в ЦМР поверхностью инструмента «ЦМР по съёмке», которая продолжает через них склоны, водоразделы и тальвеги.
Каждая ячейка с данными сохраняет своё значение. Внешний край данных не расширяется, если об этом не попросить.</translation>
    </message>
    <message>
        <source>The number of cells that were filled</source>
        <translation>Число заполненных ячеек</translation>
    </message>
    <message>
        <source>Its holes must be declared as no data.</source>
        <translation>Её дыры должны быть отмечены как «нет данных».</translation>
    </message>
    <message>
        <source>Largest void to fill, m² [0: any]</source>
        <translation>Наибольшая заполняемая пустота, м² [0: любая]</translation>
    </message>
    <message>
        <source>Larger ones, such as lakes, stay empty.</source>
        <translation>Более крупные, например озёра, остаются пустыми.</translation>
    </message>
    <message>
        <source>Fill voids at the edge too</source>
        <translation>Заполнять и пустоты на краю</translation>
    </message>
    <message>
        <source>Those that reach the raster&apos;s edge. Their heights are extrapolated.</source>
        <translation>Те, что доходят до края растра. Их высоты экстраполируются.</translation>
    </message>
    <message>
        <source>Filled DEM</source>
        <translation>Заполненная ЦМР</translation>
    </message>
    <message>
        <source>On the DEM&apos;s own grid.</source>
        <translation>На собственной сетке ЦМР.</translation>
    </message>
    <message>
        <source>Filled cells</source>
        <translation>Заполненные ячейки</translation>
    </message>
    <message>
        <source>1 where a cell was filled, and 0 elsewhere.</source>
        <translation>1 там, где ячейка заполнена, и 0 в остальных местах.</translation>
    </message>
    <message>
        <source>Hillshade</source>
        <translation>Отмывка рельефа</translation>
    </message>
    <message>
        <source>From 0 to 1, lit from the north-west at 45°. It is drawn over a DEM's colours.</source>
        <translation>От 0 до 1, освещение с северо-запада под 45°. Рисуется поверх цветов ЦМР.</translation>
    </message>
    <message>
        <source>shade</source>
        <translation>тень</translation>
    </message>
    <message>
        <source>light</source>
        <translation>свет</translation>
    </message>
    <message>
        <source>as it was</source>
        <translation>без изменений</translation>
    </message>
    <message>
        <source>filled</source>
        <translation>заполнено</translation>
    </message>
    <message>
        <source>left-out error over {limit:g}</source>
        <translation>ошибка после исключения более {limit:g}</translation>
    </message>
    <message>
        <source>likely blunder</source>
        <translation>вероятная грубая ошибка</translation>
    </message>
    <message>
        <source>stream</source>
        <translation>водоток</translation>
    </message>
    <message>
        <source>lake</source>
        <translation>озеро</translation>
    </message>
    <message>
        <source>No cell would get a height. Check that EXTENT and BOUNDARY lie on the survey, and that CELL_SIZE, which is in the units of the CRS, is smaller than they are.</source>
        <translation>Ни одна ячейка не получит высоты. Проверьте, что EXTENT и BOUNDARY лежат на съёмке, а CELL_SIZE, заданный в единицах системы координат, меньше их.</translation>
    </message>
    <message>
        <source>A DEM needs heights in at least three places. Give spot heights (POINTS), contours (CONTOURS) or breaklines with Z (BREAKLINES).</source>
        <translation>Для ЦМР нужны высоты хотя бы в трёх местах. Задайте высотные точки (POINTS), горизонтали (CONTOURS) или структурные линии с Z (BREAKLINES).</translation>
    </message>
    <message>
        <source>contours: a line needs one z at all its vertices. Check these: {lines}.</source>
        <translation>contours: у линии должен быть один z во всех вершинах. Проверьте эти: {lines}.</translation>
    </message>
    <message>
        <source>{name}: a number is missing or too large in these rows: {rows}. Leave them out.</source>
        <translation>{name}: в этих строках число отсутствует или слишком велико: {rows}. Исключите их.</translation>
    </message>
    <message>
        <source>Spot heights that disagree with their neighbours ({count}): {ids}.</source>
        <translation>Высотные точки, не согласующиеся с соседними ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Contours whose level seems wrong ({count}): {ids}.</source>
        <translation>Горизонтали, уровень которых кажется неверным ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Breaklines that cross at different heights ({count}): {ids}.</source>
        <translation>Структурные линии, пересекающиеся на разных высотах ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Spot heights in a lake, which is made flat over them ({count}): {ids}.</source>
        <translation>Высотные точки в озере, которое над ними сделано плоским ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Streams that were cut into rising ground to run downhill ({count}): {ids}.</source>
        <translation>Водотоки, врезанные в подъём местности, чтобы течь вниз ({count}): {ids}.</translation>
    </message>
    <message>
        <source>The DEM holds these likely blunders. Correct them, or switch on &apos;Leave out likely blunders&apos; (DROP_BLUNDERS).</source>
        <translation>ЦМР содержит эти вероятные грубые ошибки. Исправьте их или включите «Исключать вероятные грубые ошибки» (DROP_BLUNDERS).</translation>
    </message>
    <message>
        <source>The DEM is made without the likely blunders, but for crossing breaklines.</source>
        <translation>ЦМР построена без вероятных грубых ошибок, кроме пересечений структурных линий.</translation>
    </message>
    <message>
        <source>{layer} has no voids. If a value such as 0 or −9999 stands for them, set it as the layer's no-data value.</source>
        <translation>В {layer} нет пустот. Если их обозначает значение вроде 0 или −9999, задайте его для слоя как «нет данных».</translation>
    </message>
    <message>
        <source>Voids filled: {count}, with {cells} cells.</source>
        <translation>Заполнено пустот: {count}, ячеек: {cells}.</translation>
    </message>
    <message>
        <source>Voids left at the edge (see FILL_EDGES): {count}, with {cells} cells.</source>
        <translation>Осталось пустот на краю (см. FILL_EDGES): {count}, ячеек: {cells}.</translation>
    </message>
    <message>
        <source>Voids left as larger than MAX_AREA: {count}, with {cells} cells.</source>
        <translation>Осталось пустот крупнее MAX_AREA: {count}, ячеек: {cells}.</translation>
    </message>
    <message>
        <source>{layer}: features that are not points, or are lettering, left out ({count}): {ids}.</source>
        <translation>{layer}: объекты, не являющиеся точками или являющиеся надписями, исключены ({count}): {ids}.</translation>
    </message>
    <message>
        <source>{layer}: features that are not lines, left out ({count}): {ids}.</source>
        <translation>{layer}: объекты, не являющиеся линиями, исключены ({count}): {ids}.</translation>
    </message>
    <message>
        <source>{layer}: features that enclose no area, left out ({count}): {ids}.</source>
        <translation>{layer}: объекты, не охватывающие площади, исключены ({count}): {ids}.</translation>
    </message>
    <message>
        <source>{layer} is empty.</source>
        <translation>В {layer} нет объектов.</translation>
    </message>
    <message>
        <source>{layer}: {ids} cannot be transformed to {crs}. Check the layer&apos;s CRS.</source>
        <translation>{layer}: {ids} не удаётся преобразовать в {crs}. Проверьте систему координат слоя.</translation>
    </message>
    <message>
        <source>There are too few data to leave any out, so the error is unknown.</source>
        <translation>Данных слишком мало, чтобы что-то исключить, поэтому ошибка неизвестна.</translation>
    </message>
    <message>
        <source>Left-out data are met with an RMSE of {rmse}, in the unit of the heights ({count} tried).</source>
        <translation>Исключённые данные воспроизведены с СКО {rmse} в единицах высот (проверено: {count}).</translation>
    </message>
    <message>
        <source>Likely blunders: {count}. Check them before you use the DEM.</source>
        <translation>Вероятных грубых ошибок: {count}. Проверьте их, прежде чем пользоваться ЦМР.</translation>
    </message>
    <message>
        <source>No likely blunder was found.</source>
        <translation>Вероятных грубых ошибок не найдено.</translation>
    </message>
    <message>
        <source>The survey, with the likely blunders in red.</source>
        <translation>Съёмка; вероятные грубые ошибки отмечены красным.</translation>
    </message>
    <message>
        <source>a height of 0</source>
        <translation>высота 0</translation>
    </message>
    <message>
        <source>unlike its neighbours</source>
        <translation>не похожа на соседние</translation>
    </message>
    <message>
        <source>a wrong level</source>
        <translation>неверный уровень</translation>
    </message>
    <message>
        <source>crossing breaklines</source>
        <translation>пересечение структурных линий</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Данные</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Объект</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Дефект</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Ожидалось</translation>
    </message>
    <message>
        <source>Only the first {count} are listed. The residuals layer has all.</source>
        <translation>Приведены только первые {count}. Слой отклонений содержит все.</translation>
    </message>
    <message>
        <source>Likely blunders</source>
        <translation>Вероятные грубые ошибки</translation>
    </message>
    <message>
        <source>contours</source>
        <translation>горизонтали</translation>
    </message>
    <message>
        <source>breaklines</source>
        <translation>структурные линии</translation>
    </message>
    <message>
        <source>Misfit, RMS</source>
        <translation>Отклонение, ср. кв.</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Исключено</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Среднее</translation>
    </message>
    <message>
        <source>95% within</source>
        <translation>95% в пределах</translation>
    </message>
    <message>
        <source>Largest</source>
        <translation>Наибольшее</translation>
    </message>
    <message>
        <source>Left-out heights less those of the DEM made without them.</source>
        <translation>Исключённые высоты минус высоты ЦМР, построенной без них.</translation>
    </message>
    <message>
        <source>The misfit is a height less the DEM&apos;s at its place, bilinear between cells, which cuts the corner at a breakline. The other figures come from making the DEM again, several times, without a tenth of the spot heights and of the contours&apos; levels; a large survey is tried in five patches. A left-out contour leaves twice the usual gap, so its error is more than the DEM&apos;s. Likely blunders take no part.</source>
        <translation>Отклонение — это высота минус высота ЦМР в её месте, билинейная между ячейками, что срезает угол на структурной линии. Остальные числа получены многократным построением ЦМР без десятой части высотных точек и уровней горизонталей; большая съёмка проверяется на пяти участках. Исключённая горизонталь оставляет вдвое больший промежуток, поэтому её ошибка больше ошибки ЦМР. Вероятные грубые ошибки не учитываются.</translation>
    </message>
    <message>
        <source>the data</source>
        <translation>данные</translation>
    </message>
    <message>
        <source>the ground along its shore</source>
        <translation>местность вдоль берега</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Откуда</translation>
    </message>
    <message>
        <source>Upper end</source>
        <translation>Верхний конец</translation>
    </message>
    <message>
        <source>Lower end</source>
        <translation>Нижний конец</translation>
    </message>
    <message>
        <source>Deepest cut</source>
        <translation>Наибольшее врезание</translation>
    </message>
    <message>
        <source>Survey to topographic plan</source>
        <translation>От съёмки к топографическому плану</translation>
    </message>
    <message>
        <source>Makes a DEM from spot heights, contours and breaklines, and from it a hillshade, labelled contours, ridges and valleys.</source>
        <translation>Строит ЦМР по высотным точкам, горизонталям и структурным линиям, а по ней — отмывку, подписанные горизонтали, водоразделы и тальвеги.</translation>
    </message>
    <message>
        <source>{share:.0f}% of the points&apos; bounding box is farther from them than MAX_DISTANCE, and has no data.</source>
        <translation>{share:.0f}% охватывающего прямоугольника точек лежит дальше от них, чем MAX_DISTANCE, и не имеет данных.</translation>
    </message>
    <message>
        <source>{share:.0f}% of the points&apos; bounding box was not surveyed, and has no data. To paint up to some distance from the points, give MAX_DISTANCE; 0 paints the whole box.</source>
        <translation>{share:.0f}% охватывающего прямоугольника точек не снято, и там нет данных. Чтобы заполнить до некоторого расстояния от точек, задайте MAX_DISTANCE; 0 заполняет весь прямоугольник.</translation>
    </message>
    <message>
        <source>{layers}: there is no CRS, so the coordinates are taken to be in {crs}.</source>
        <translation>{layers}: системы координат нет, поэтому координаты считаются заданными в {crs}.</translation>
    </message>
    <message>
        <source>The layers&apos; CRSs have different units of length. Heights are not converted: make sure that all are in one unit.</source>
        <translation>У систем координат слоёв разные единицы длины. Высоты не пересчитываются: убедитесь, что все они в одной единице.</translation>
    </message>
    <message>
        <source>{layer}: the height of {ids} is too large to be one. If it stands for &apos;no data&apos;, set it to NULL.</source>
        <translation>{layer}: высота {ids} слишком велика для высоты. Если она означает «нет данных», замените её на NULL.</translation>
    </message>
    <message>
        <source>{layer} has no Z, or it is 0 throughout. Choose its height field ({field}).</source>
        <translation>В {layer} нет Z, или он всюду 0. Выберите поле высоты ({field}).</translation>
    </message>
    <message>
        <source>{layer}: features without a height, left out ({count}): {ids}.</source>
        <translation>{layer}: объекты без высоты исключены ({count}): {ids}.</translation>
    </message>
    <message>
        <source>{layer}: lines that are not level, taken as breaklines ({count}): {ids}.</source>
        <translation>{layer}: негоризонтальные линии приняты за структурные ({count}): {ids}.</translation>
    </message>
    <message>
        <source>{layer}: points far from all other data, left out ({count}): {ids}. Check their coordinates; if they are right, switch on &apos;Keep stray points&apos; (KEEP_STRAYS).</source>
        <translation>{layer}: точки, далёкие от всех остальных данных, исключены ({count}): {ids}. Проверьте их координаты; если они верны, включите «Сохранять удалённые точки» (KEEP_STRAYS).</translation>
    </message>
    <message>
        <source>{one} and {other} lie far apart, so they are not of one survey. Check their CRSs, and whether x and y are swapped.</source>
        <translation>{one} и {other} лежат далеко друг от друга, значит, не относятся к одной съёмке. Проверьте их системы координат и не переставлены ли x и y.</translation>
    </message>
    <message>
        <source>{layer}: Z is 0 throughout, and is taken as no height ({count}): {ids}.</source>
        <translation>{layer}: Z всюду 0 и считается отсутствием высоты ({count}): {ids}.</translation>
    </message>
    <message>
        <source>A cell size of {cell:g} is more than the whole survey, which is {size:.3g} across. It is in the units of the output CRS, which may be degrees.</source>
        <translation>Ячейка {cell:g} больше всей съёмки, поперечник которой {size:.3g}. Размер задаётся в единицах выходной системы координат, а это могут быть градусы.</translation>
    </message>
    <message>
        <source>Heights of 0, or a no-data code, among others far from it ({count}): {ids}.</source>
        <translation>Высоты 0 или коды «нет данных» среди далёких от них ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Streams and lakes with a height of 0 or a no-data code, which is not used ({count}): {ids}.</source>
        <translation>Водотоки и озёра с высотой 0 или кодом «нет данных», которая не использована ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Streams and lakes whose heights are far from the ground&apos;s. Check them ({count}): {ids}.</source>
        <translation>Водотоки и озёра, высоты которых далеки от высот местности. Проверьте их ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Most spot heights are far from the contours, usually by {offset:+.3g}. Check that both have one datum and one unit.</source>
        <translation>Большинство высотных точек далеко от горизонталей, обычно на {offset:+.3g}. Проверьте, что у них одна система высот и одна единица.</translation>
    </message>
    <message>
        <source>Most breaklines are far from the other heights, usually by {offset:+.3g}. Check that all have one datum and one unit.</source>
        <translation>Большинство структурных линий далеко от других высот, обычно на {offset:+.3g}. Проверьте, что у всех одна система высот и одна единица.</translation>
    </message>
    <message>
        <source>Draws ridges and valleys as connected, ranked lines, and finds summits, pits and saddles.
A line lies inside the cell, where the section across it is highest or lowest. It is kept if, within ten cells, the ground on both sides falls or rises by the least relief. Rivers are also followed through broader valleys and across plains, to the sea or the edge of the data; on_plain is 1 there. For broader ridges, resample the DEM to a larger cell first.
Lines run on over saddles, and so close into loops. The filter on_saddle = 0 leaves trees that run downhill: valleys only join, and ridges only part.
Summits need that much prominence, and pits that much depth. Raising the least relief takes lesser lines away and leaves the greater ones in place.</source>
        <translation>Строит водоразделы и тальвеги как связные ранжированные линии и находит вершины, впадины и седловины.
Линия лежит внутри ячейки там, где поперечное сечение выше или ниже всего. Она сохраняется, если в пределах десяти ячеек поверхность с обеих сторон понижается или повышается на наименьший рельеф. Реки прослеживаются также по широким долинам и через равнины до моря или края данных; там on_plain равно 1. Для более широких водоразделов сначала пересчитайте ЦМР на более крупную ячейку.
Линии продолжаются через седловины и потому замыкаются в петли. Фильтр on_saddle = 0 оставляет деревья, идущие вниз: тальвеги только сливаются, а водоразделы только ветвятся.
Вершинам нужно такое же превышение, а впадинам — глубина. Увеличение наименьшего рельефа убирает мелкие линии и оставляет крупные на месте.</translation>
    </message>
    <message>
        <source>Lines with Z that run downhill between junctions: kind, rank (Strahler&apos;s order, from 1), length in metres, the mean relief across them, on_plain (1 across a plain or a wide floor, 0 in a true valley) and on_saddle (1 over a saddle).</source>
        <translation>Линии с Z, идущие вниз между узлами: kind, rank (порядок Стралера, от 1), длина в метрах, средний рельеф поперёк, on_plain (1 на равнине или широком дне, 0 в настоящей долине) и on_saddle (1 через седловину).</translation>
    </message>
    <message>
        <source>across a plain, rank {rank}</source>
        <translation>через равнину, ранг {rank}</translation>
    </message>
    <message>
        <source>ridge over a saddle, rank {rank}</source>
        <translation>водораздел через седловину, ранг {rank}</translation>
    </message>
    <message>
        <source>valley over a saddle</source>
        <translation>тальвег через седловину</translation>
    </message>
    <message>
        <source>Align velocities</source>
        <translation>Согласование скоростей</translation>
    </message>
    <message>
        <source>combine,merge,join,reference frame,velrot,gnss,gps,rotation</source>
        <translation>объединение,слияние,совмещение,система отсчёта,velrot,гнсс,gnss,gps,вращение</translation>
    </message>
    <message>
        <source>Joins two solutions of horizontal velocities in the frame of one of them.
It finds the sites that they share by their places, not their names, fits the rotation between the two there, and takes it off the first. The output has the stations of both, so a shared site has a row from each.
Vertical velocities are not changed; the report says by how much they differ.</source>
        <translation>Объединяет два решения горизонтальных скоростей в системе отсчёта одного из них.
Находит общие пункты по положению, а не по именам, оценивает по ним взаимное вращение решений и вычитает его из первого. Результат содержит пункты обоих решений, так что у общего пункта будет по строке из каждого.
Вертикальные скорости не меняются; в отчёте указано, насколько они различаются.</translation>
    </message>
    <message>
        <source>Latitude of the pole, °</source>
        <translation>Широта полюса, °</translation>
    </message>
    <message>
        <source>Longitude of the pole, °</source>
        <translation>Долгота полюса, °</translation>
    </message>
    <message>
        <source>Rate, °/Myr</source>
        <translation>Угловая скорость, °/млн лет</translation>
    </message>
    <message>
        <source>Pairs of stations at one site</source>
        <translation>Число пар совмещённых пунктов</translation>
    </message>
    <message>
        <source>Their differences after the rotation, mm/yr</source>
        <translation>Их расхождения после вращения, мм/год</translation>
    </message>
    <message>
        <source>Reference stations</source>
        <translation>Опорные пункты</translation>
    </message>
    <message>
        <source>A station pairs with the nearest of the reference within this distance.</source>
        <translation>Пункт образует пару с ближайшим опорным в пределах этого расстояния.</translation>
    </message>
    <message>
        <source>Aligned stations</source>
        <translation>Согласованные пункты</translation>
    </message>
    <message>
        <source>The rows of both in the reference&apos;s frame, with ve and vn as they were in ve_in and vn_in, their source, and the id of a paired station&apos;s partner.</source>
        <translation>Строки обоих решений в опорной системе отсчёта, с исходными ve и vn в ve_in и vn_in, источником и идентификатором парного пункта.</translation>
    </message>
    <message>
        <source>Report of the alignment</source>
        <translation>Отчёт о согласовании</translation>
    </message>
    <message>
        <source>The rotation, and the sites that disagree.</source>
        <translation>Вращение и пункты с расхождениями.</translation>
    </message>
    <message>
        <source>{count} stations of {layer} have one of {reference} within {distance:g} m. The rotation is fitted to their differences, and taken off the first.</source>
        <translation>Пунктов слоя «{layer}», имеющих пару в слое «{reference}» в пределах {distance:g} м: {count}. Вращение оценено по разностям их скоростей и вычтено из первого слоя.</translation>
    </message>
    <message>
        <source>Alignment of {layer} to {reference}</source>
        <translation>Согласование «{layer}» с «{reference}»</translation>
    </message>
    <message>
        <source>The vertical velocities are not aligned: at the shared sites they differ by {offset:+.2f} mm/yr (median). To map them together, give one solution as the second source.</source>
        <translation>Вертикальные скорости не согласованы: на общих пунктах они различаются на {offset:+.2f} мм/год (медиана). Чтобы картографировать их вместе, задайте одно решение как второй источник.</translation>
    </message>
    <message>
        <source>Up and east from radar</source>
        <translation>Вертикальная и восточная скорости по радару</translation>
    </message>
    <message>
        <source>insar,egms,line of sight,los,ascending,descending,decompose,subsidence</source>
        <translation>insar,egms,линия визирования,los,восходящая орбита,нисходящая орбита,разложение,оседание</translation>
    </message>
    <message>
        <source>Turns the line-of-sight rates of an ascending and a descending radar track into up and east velocities, in every cell that both see.
The points need the fields that &apos;Import station velocities&apos; writes: v_los and s_los in mm/yr, positive towards the satellite; and los_e, los_n and los_u, the unit vector from the ground to the satellite. Both tracks must share their reference and their period.
Radar hardly sees north, so that velocity is assumed. The log says how much it matters.
The fields are vu and ve; su and se, which take in the stated sigmas and the scatter within the cell; their correlation corr_ue; that scatter; and n_asc and n_desc, the numbers of points.</source>
        <translation>Преобразует скорости вдоль линии визирования с восходящего и нисходящего треков радара в вертикальную и восточную скорости в каждой ячейке, видимой с обоих.
У точек должны быть поля, которые записывает «Импорт скоростей пунктов»: v_los и s_los в мм/год, положительное направление — к спутнику; los_e, los_n и los_u — единичный вектор от поверхности к спутнику. У обоих треков должны быть общие начало отсчёта и период.
Радар почти не чувствителен к движению на север, поэтому эту скорость задают. В журнале указано, насколько она влияет.
Поля слоя: vu и ve; su и se, учитывающие заданные СКО и разброс в ячейке; их корреляция corr_ue; сам разброс; n_asc и n_desc — количество точек.</translation>
    </message>
    <message>
        <source>Points with v_los, s_los, los_e, los_n and los_u, in any CRS.</source>
        <translation>Точки с v_los, s_los, los_e, los_n и los_u, в любой СК.</translation>
    </message>
    <message>
        <source>Ascending track</source>
        <translation>Восходящий трек</translation>
    </message>
    <message>
        <source>Descending track</source>
        <translation>Нисходящий трек</translation>
    </message>
    <message>
        <source>In the units of the ascending track&apos;s projection; in metres if it has degrees. Automatic: 100 m, or more where the points are sparse.</source>
        <translation>В единицах проекции восходящего трека; в метрах, если его координаты в градусах. Автоматически: 100 м или больше, если точки редки.</translation>
    </message>
    <message>
        <source>Assumed north velocity, mm/yr</source>
        <translation>Принятая скорость на север, мм/год</translation>
    </message>
    <message>
        <source>Of the whole area, in the frame of the rates: from GNSS, for example.</source>
        <translation>Для всей территории, в системе отсчёта радарных скоростей: например, по данным ГНСС.</translation>
    </message>
    <message>
        <source>Up and east</source>
        <translation>Вертикальная и восточная скорости</translation>
    </message>
    <message>
        <source>A station among each cell&apos;s points.</source>
        <translation>По одному пункту среди точек каждой ячейки.</translation>
    </message>
    <message>
        <source>The cells are {size:g} m wide, in {crs}.</source>
        <translation>Размер ячеек — {size:g} м, в {crs}.</translation>
    </message>
    <message>
        <source>{layer} lacks the line-of-sight fields {names}. Read a radar file, such as EGMS L2b, with &apos;Import station velocities&apos;.</source>
        <translation>В слое «{layer}» нет полей линии визирования: {names}. Прочитайте радарный файл, например EGMS L2b, инструментом «Импорт скоростей пунктов».</translation>
    </message>
    <message>
        <source>No point of {layer} has a position and all of {names}. Fill them in.</source>
        <translation>Ни у одной точки слоя «{layer}» нет одновременно координат и всех значений {names}. Заполните их.</translation>
    </message>
    <message>
        <source>{layer}: points without a position, a rate or a line of sight, left out ({count}): {ids}.</source>
        <translation>{layer}: исключены точки без координат, скорости или линии визирования ({count}): {ids}.</translation>
    </message>
    <message>
        <source>{layer} has points that lie outside {crs}. Check its CRS.</source>
        <translation>В слое «{layer}» есть точки за пределами {crs}. Проверьте его СК.</translation>
    </message>
    <message>
        <source>{layer} has no s_los, so only the scatter within cells gives its errors.</source>
        <translation>В слое «{layer}» нет s_los, поэтому его ошибки определены только по разбросу в ячейках.</translation>
    </message>
    <message>
        <source>{layer}: where s_los is NULL or 0, its median is taken ({count}).</source>
        <translation>{layer}: где s_los равно NULL или 0, взята медиана этого поля ({count}).</translation>
    </message>
    <message>
        <source>Cells solved: {cells}. Left out, as not seen from both sides: {others} cells, with {ascending} ascending and {descending} descending points.</source>
        <translation>Вычислено ячеек: {cells}. Исключено ячеек, не видимых с обеих сторон: {others}; в них точек восходящего трека: {ascending}, нисходящего: {descending}.</translation>
    </message>
    <message>
        <source>The north velocity is assumed to be {north:g} mm/yr, and the errors do not cover that. Each 1 mm/yr more would change up by {up:+.3f} and east by {east:+.3f} mm/yr (medians).</source>
        <translation>Скорость на север принята равной {north:g} мм/год, и в ошибках это допущение не учтено. Каждый дополнительный 1 мм/год изменил бы вертикальную скорость на {up:+.3f}, а восточную — на {east:+.3f} мм/год (медианы).</translation>
    </message>
    <message>
        <source>Rates are taken as positive towards the satellite, with one reference for both tracks.</source>
        <translation>Скорости считаются положительными в направлении к спутнику, с общим для обоих треков началом отсчёта.</translation>
    </message>
    <message>
        <source>The ascending track is seen from the east, as a descending one usually is. Swapped layers, or a radar that looks left, do no harm. But if los_e has the wrong sign, so has ve.</source>
        <translation>Восходящий трек снят с востока, как обычно нисходящий. Перепутанные слои или радар левого обзора результату не вредят. Но если у los_e неверный знак, то и у ve тоже.</translation>
    </message>
    <message>
        <source>Remove plate rotation</source>
        <translation>Исключение вращения плиты</translation>
    </message>
    <message>
        <source>euler pole,plate,itrf,reference frame,gnss,gps,block,rotation,eurasia</source>
        <translation>полюс эйлера,плита,itrf,система отсчёта,гнсс,gnss,gps,блок,вращение,евразия</translation>
    </message>
    <message>
        <source>Takes a rigid rotation off horizontal velocities, so that they are relative to a plate or a block.
The rotation is that of a plate of ITRF2014 or ITRF2020, a pole that you type in, or one that is estimated from the stable stations by weighted least squares.
The report has the pole with its covariance, the test of the stable stations, and their outliers. The stations&apos; own errors and their vertical velocities stay as they are.</source>
        <translation>Вычитает из горизонтальных скоростей вращение твёрдого тела, чтобы получить скорости относительно плиты или блока.
Вращение задаётся плитой из ITRF2014 или ITRF2020, введённым полюсом Эйлера либо полюсом, оценённым по стабильным пунктам взвешенным методом наименьших квадратов.
Отчёт содержит полюс с ковариационной матрицей, тест стабильных пунктов и выбросы среди них. Собственные ошибки пунктов и их вертикальные скорости не меняются.</translation>
    </message>
    <message>
        <source>χ² of the stable stations</source>
        <translation>χ² стабильных пунктов</translation>
    </message>
    <message>
        <source>Give all three to remove a pole of your own. Positive is anticlockwise.</source>
        <translation>Задайте все три значения, чтобы исключить вращение вокруг своего полюса. Положительное — против часовой стрелки.</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>Плита</translation>
    </message>
    <message>
        <source>A plate suits velocities in the ITRF of its model, or in a frame aligned to it.</source>
        <translation>Плита подходит для скоростей в ITRF её модели или в согласованной с ней системе отсчёта.</translation>
    </message>
    <message>
        <source>estimate from the stable stations</source>
        <translation>оценить по стабильным пунктам</translation>
    </message>
    <message>
        <source>Stable stations</source>
        <translation>Стабильные пункты</translation>
    </message>
    <message>
        <source>A condition on their fields or places. They give the rotation, or test a given one. Empty: all.</source>
        <translation>Условие на их поля или положение. По ним оценивается вращение или проверяется заданное. Пусто: все.</translation>
    </message>
    <message>
        <source>Remove ITRF2020&apos;s origin rate too</source>
        <translation>Исключать и скорость начала координат ITRF2020</translation>
    </message>
    <message>
        <source>A translation of 0.9 mm/yr that was estimated with its plates. ITRF2014 has none.</source>
        <translation>Поступательное движение 0.9 мм/год, оценённое вместе с вращением её плит. В ITRF2014 его нет.</translation>
    </message>
    <message>
        <source>Stations less the rotation</source>
        <translation>Пункты за вычетом вращения</translation>
    </message>
    <message>
        <source>Every input row, with ve and vn less the rotation, and as they were in ve_in and vn_in. A stable one has its residual in σ (pole_z) and an outlier flag.</source>
        <translation>Все исходные строки с ve и vn за вычетом вращения и их исходными значениями в ve_in и vn_in. У стабильных пунктов есть остаток в единицах σ (pole_z) и признак выброса.</translation>
    </message>
    <message>
        <source>Report of the rotation</source>
        <translation>Отчёт о вращении</translation>
    </message>
    <message>
        <source>The pole, its errors, and the outliers.</source>
        <translation>Полюс, его ошибки и выбросы.</translation>
    </message>
    <message>
        <source>{count} stable stations fixed</source>
        <translation>стабильные пункты ({count})</translation>
    </message>
    <message>
        <source>Rotation of {layer}</source>
        <translation>Вращение: {layer}</translation>
    </message>
    <message>
        <source>Give either a plate, or all of POLE_LAT, POLE_LON and RATE, or none of these.</source>
        <translation>Задайте либо плиту, либо POLE_LAT, POLE_LON и RATE вместе, либо ничего из этого.</translation>
    </message>
    <message>
        <source>Only a plate of ITRF2020 has an origin rate, so none is removed.</source>
        <translation>Скорость начала координат есть только для плит ITRF2020, поэтому она не исключена.</translation>
    </message>
    <message>
        <source>The rotation is that of {plate}.</source>
        <translation>Использовано вращение плиты: {plate}.</translation>
    </message>
    <message>
        <source>The model&apos;s origin rate, 0.9 mm/yr, is removed too.</source>
        <translation>Скорость начала координат модели, 0.9 мм/год, тоже исключена.</translation>
    </message>
    <message>
        <source>The model&apos;s origin rate, 0.9 mm/yr, is not removed.</source>
        <translation>Скорость начала координат модели, 0.9 мм/год, не исключена.</translation>
    </message>
    <message>
        <source>{plate} fixed ({model})</source>
        <translation>{plate} неподвижна ({model})</translation>
    </message>
    <message>
        <source>less {pole}</source>
        <translation>минус {pole}</translation>
    </message>
    <message>
        <source>STABLE holds for no station of {layer} that has a velocity. Check it.</source>
        <translation>Условие STABLE не выполняется ни для одного пункта слоя «{layer}», имеющего скорость. Проверьте его.</translation>
    </message>
    <message>
        <source>Horizontal field and strain</source>
        <translation>Горизонтальное поле и деформации</translation>
    </message>
    <message>
        <source>strain rate,shear,dilatation,vector,kriging,gpsgridder,gnss,gps,interpolation</source>
        <translation>скорость деформации,сдвиг,дилатация,вектор,кригинг,gpsgridder,гнсс,gnss,gps,интерполяция</translation>
    </message>
    <message>
        <source>Turns horizontal station velocities into a continuous field and its strain rate, with their errors.
East and north are collocated together on the globe, as a rotation, a signal and noise, so a rigid plate has no strain in any frame. The covariance is fitted, and follows zones of shear without their being drawn in. A lone station that moves on its own is left out and named.
Velocities are true east and north in mm/yr, whatever the CRS, and strain rates are in nanostrain/yr. The report defines each.</source>
        <translation>Преобразует горизонтальные скорости пунктов в непрерывное поле и скорости его деформации, с их ошибками.
Коллокация восточной и северной составляющих выполняется совместно на земном шаре, как сумма вращения, сигнала и шума, поэтому у жёсткой плиты нет деформаций ни в какой системе отсчёта. Ковариация подбирается и сама учитывает зоны сдвига, чертить их не нужно. Одиночный пункт с собственным движением исключается, а его имя сообщается.
Скорости даны в мм/год на истинные восток и север независимо от СК, а скорости деформации — в нанострейнах в год. Определения всех величин приведены в отчёте.</translation>
    </message>
    <message>
        <source>Horizontal velocity</source>
        <translation>Горизонтальная скорость</translation>
    </message>
    <message>
        <source>The bands ve and vn, in mm/yr.</source>
        <translation>Каналы ve и vn, в мм/год.</translation>
    </message>
    <message>
        <source>Error of the horizontal velocity</source>
        <translation>Ошибка горизонтальной скорости</translation>
    </message>
    <message>
        <source>The bands se and sn, in mm/yr, and their correlation corr.</source>
        <translation>Каналы se и sn, в мм/год, и их корреляция corr.</translation>
    </message>
    <message>
        <source>Strain rate</source>
        <translation>Скорость деформации</translation>
    </message>
    <message>
        <source>Named bands: shear, dilatation, invariant, rotation, the principal rates eps1 and eps2, the azimuth of eps1, and the tensor; then the error of each.</source>
        <translation>Именованные каналы: shear (сдвиг), dilatation (дилатация), invariant (инвариант), rotation (вращение), главные скорости деформации eps1 и eps2, азимут eps1 и тензор; затем ошибка каждого.</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Стрелки</translation>
    </message>
    <message>
        <source>The field at evenly spread points, drawn with 95% ellipses.</source>
        <translation>Поле в равномерно расположенных точках, с эллипсами 95%.</translation>
    </message>
    <message>
        <source>Strain crosses</source>
        <translation>Кресты деформаций</translation>
    </message>
    <message>
        <source>The principal axes, where the shear is significant and greatest.</source>
        <translation>Главные оси там, где сдвиг значим и наиболее велик.</translation>
    </message>
    <message>
        <source>Every input row, with the field there (signal_e, signal_n), the leave-one-out residual (loo_e, loo_n), its length in σ (loo_z), an outlier flag, and whether it was used (fit_status).</source>
        <translation>Все исходные строки со значением поля в пункте (signal_e, signal_n), остатком перекрёстной проверки (loo_e, loo_n), его длиной в единицах σ (loo_z), признаком выброса и отметкой об использовании (fit_status).</translation>
    </message>
    <message>
        <source>The points to predict at, with all that the rasters hold, and the noise that a station there would add (se_noise, sn_noise, corr_noise). That uses a target&apos;s own se, sn and corr, or else the stations&apos; median.</source>
        <translation>Точки прогноза со всеми величинами растров и шумом, который добавил бы пункт в этом месте (se_noise, sn_noise, corr_noise). Для шума берутся собственные se, sn и corr точки, а иначе медиана по пунктам.</translation>
    </message>
    <message>
        <source>Report of the horizontal field</source>
        <translation>Отчёт о горизонтальном поле</translation>
    </message>
    <message>
        <source>How much the field explains, the definitions of strain, and the outliers.</source>
        <translation>Какую долю вариации объясняет поле, определения деформаций и выбросы.</translation>
    </message>
    <message>
        <source>Horizontal field of {layer}</source>
        <translation>Горизонтальное поле: {layer}</translation>
    </message>
    <message>
        <source>Hatched where it does not differ from zero at 95% confidence.</source>
        <translation>Штриховка: значение не отличается от нуля при доверительной вероятности 95%.</translation>
    </message>
    <message>
        <source>Horizontal speed</source>
        <translation>Модуль горизонтальной скорости</translation>
    </message>
    <message>
        <source>Maximum shear</source>
        <translation>Максимальный сдвиг</translation>
    </message>
    <message>
        <source>Shear is (ε1 − ε2)/2.</source>
        <translation>Сдвиг равен (ε1 − ε2)/2.</translation>
    </message>
    <message>
        <source>Dilatation</source>
        <translation>Дилатация</translation>
    </message>
    <message>
        <source>Positive is extension.</source>
        <translation>Положительные значения — растяжение.</translation>
    </message>
    <message>
        <source>Horizontal movement map</source>
        <translation>Карта горизонтальных движений</translation>
    </message>
    <message>
        <source>strain rate,shear,arrows,vectors,psvelo,gnss,gps,layout,pdf</source>
        <translation>скорость деформации,сдвиг,стрелки,векторы,psvelo,гнсс,gnss,gps,макет,pdf</translation>
    </message>
    <message>
        <source>Takes horizontal station velocities to a finished map sheet in one step.
The sheet has arrows with 95% ellipses and a reference arrow, over bands of speed, shear, dilatation or the vertical velocity; strain crosses; and hatching where the bands are not significant. The key names the frame.
Where the plate&apos;s own motion would make all arrows alike, the stations&apos; mean rotation is removed, and the sheet says so. For a plate&apos;s own frame, run &apos;Remove plate rotation&apos; first.
The map&apos;s layers and its layout arrive in the project. The advanced parameters set the scale, the legend, a template and a series of sheets.</source>
        <translation>За один шаг превращает горизонтальные скорости пунктов в готовый лист карты.
Лист содержит стрелки с эллипсами 95% и масштабную стрелку поверх полос модуля скорости, сдвига, дилатации или вертикальной скорости; кресты деформаций; штриховку там, где значения полос незначимы. В условных обозначениях указана система отсчёта.
Если из-за движения самой плиты все стрелки были бы одинаковыми, среднее вращение пунктов исключается, о чём говорится на листе. Для системы отсчёта самой плиты сначала выполните «Исключение вращения плиты».
Слои карты и её макет появляются в проекте. Дополнительные параметры задают масштаб, легенду, шаблон и серию листов.</translation>
    </message>
    <message>
        <source>1 if the mean rotation was removed, else 0</source>
        <translation>1, если среднее вращение исключено, иначе 0</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Показывать цветом</translation>
    </message>
    <message>
        <source>The vertical velocity needs the field vu, and uses su.</source>
        <translation>Для вертикальной скорости нужно поле vu; используется также su.</translation>
    </message>
    <message>
        <source>Mean rotation</source>
        <translation>Среднее вращение</translation>
    </message>
    <message>
        <source>keep</source>
        <translation>оставить</translation>
    </message>
    <message>
        <source>remove</source>
        <translation>исключить</translation>
    </message>
    <message>
        <source>Arrows of</source>
        <translation>Стрелки показывают</translation>
    </message>
    <message>
        <source>The stations have their stated errors, and the field its own.</source>
        <translation>Для пунктов показаны их заданные ошибки, а для поля — его собственные.</translation>
    </message>
    <message>
        <source>the field, evenly spread</source>
        <translation>поле в равномерно расположенных точках</translation>
    </message>
    <message>
        <source>Report of the horizontal map</source>
        <translation>Отчёт о карте горизонтальных движений</translation>
    </message>
    <message>
        <source>Vertical: {note}</source>
        <translation>Вертикальная составляющая: {note}</translation>
    </message>
    <message>
        <source>that of the input</source>
        <translation>как в исходных данных</translation>
    </message>
    <message>
        <source>mean rotation removed</source>
        <translation>без среднего вращения</translation>
    </message>
    <message>
        <source>The arrows are those of the field.</source>
        <translation>Стрелки показывают поле.</translation>
    </message>
    <message>
        <source>Arrows: {shown} of {count} stations, with their stated errors.</source>
        <translation>Стрелками показано пунктов: {shown} из {count}, с их заданными ошибками.</translation>
    </message>
    <message>
        <source>Arrows: {shown} of {count} stations, with the fitted noise.</source>
        <translation>Стрелками показано пунктов: {shown} из {count}, с подобранным шумом.</translation>
    </message>
    <message>
        <source>Column of the east-north correlation</source>
        <translation>Столбец корреляции скоростей на восток и на север</translation>
    </message>
    <message>
        <source>Column of the line-of-sight velocity</source>
        <translation>Столбец скорости вдоль линии визирования</translation>
    </message>
    <message>
        <source>Column of the line-of-sight sigma</source>
        <translation>Столбец СКО скорости вдоль линии визирования</translation>
    </message>
    <message>
        <source>gnss,gps,globk,pbo,midas,gmt,psvelo,sinex,ssc,bernese,egms,insar,csv,uplift,subsidence</source>
        <translation>гнсс,gnss,gps,globk,pbo,midas,gmt,psvelo,sinex,ssc,bernese,egms,insar,csv,поднятие,оседание</translation>
    </message>
    <message>
        <source>Reads a file of station velocities into a point layer, in mm/yr.
It recognises GAMIT/GLOBK, PBO, MIDAS, GMT psvelo, SINEX, SSC and Bernese files, the products of the European Ground Motion Service, and tables with a header such as id, lon, lat, vu, su. Where a column, the unit or the CRS cannot be known, it stops and says which parameter to set.
The fields are id; vu, ve and vn, the up, east and north velocities; su, se and sn, their standard deviations; corr, the correlation of east and north; and frame, where the file names its reference frame.
A radar&apos;s line-of-sight rate is not a vertical one. It goes to v_los and s_los, with the unit vector towards the satellite in los_e, los_n and los_u.</source>
        <translation>Читает файл скоростей пунктов в точечный слой, в мм/год.
Распознаёт файлы GAMIT/GLOBK, PBO, MIDAS, GMT psvelo, SINEX, SSC и Bernese, продукты European Ground Motion Service, а также таблицы с заголовком вида id, lon, lat, vu, su. Если столбец, единицу или СК определить нельзя, останавливается и сообщает, какой параметр задать.
Поля слоя: id; vu, ve и vn — скорости вверх, на восток и на север; su, se и sn — их СКО; corr — корреляция скоростей на восток и на север; frame — система отсчёта, если она названа в файле.
Скорость вдоль линии визирования радара не является вертикальной. Она записывается в v_los и s_los, а единичный вектор в направлении спутника — в los_e, los_n и los_u.</translation>
    </message>
    <message>
        <source>A file of GNSS or radar velocities, a delimited table, a spreadsheet or a point layer. A text file may be in a .zip or a .gz.</source>
        <translation>Файл скоростей ГНСС или радара, таблица с разделителями, электронная таблица или точечный слой. Текстовый файл может быть в архиве .zip или .gz.</translation>
    </message>
    <message>
        <source>For files without coordinates, such as MIDAS: a table with the header id, lon, lat, or rows of id, latitude, longitude and height without a header. For Bernese, the .CRD file, unless it lies beside the .VEL.</source>
        <translation>Для файлов без координат, например MIDAS: таблица с заголовком id, lon, lat или строки без заголовка, содержащие id, широту, долготу и высоту. Для Bernese — файл .CRD, если он не лежит рядом с .VEL.</translation>
    </message>
    <message>
        <source>This format has its coordinates in {crs}, but CRS overrides that.</source>
        <translation>В этом формате координаты заданы в {crs}, но параметр CRS имеет приоритет.</translation>
    </message>
    <message>
        <source>Velocity profile</source>
        <translation>Профиль скоростей</translation>
    </message>
    <message>
        <source>swath,section,transect,fault,slip rate,gnss,gps,plot</source>
        <translation>полоса,разрез,трансект,разлом,скорость смещения,гнсс,gnss,gps,график</translation>
    </message>
    <message>
        <source>Plots the velocities along a line: parallel to it, across it, and up.
It takes the stations in a swath on both sides, and draws the field on the line with its 95% band. The field is fitted to all the stations, unless you give its rasters.
Draw the line across a fault: the parallel part then shows shortening or extension, and the part across it strike-slip.</source>
        <translation>Строит графики скоростей вдоль линии: продольной, поперечной и вертикальной.
Берёт пункты в полосе по обе стороны линии и показывает поле на самой линии с доверительной полосой 95%. Поле подбирается по всем пунктам, если не заданы его растры.
Проведите линию вкрест разлома: тогда продольная составляющая покажет сжатие или растяжение, а поперечная — сдвиг по простиранию.</translation>
    </message>
    <message>
        <source>Stations in the swaths</source>
        <translation>Число пунктов в полосах</translation>
    </message>
    <message>
        <source>Empty: fitted to the stations.</source>
        <translation>Пусто: подбирается по пунктам.</translation>
    </message>
    <message>
        <source>Profile lines</source>
        <translation>Линии профилей</translation>
    </message>
    <message>
        <source>Each runs from its first vertex to its last.</source>
        <translation>Каждая идёт от своей первой вершины к последней.</translation>
    </message>
    <message>
        <source>Width of the swath, m</source>
        <translation>Ширина полосы, м</translation>
    </message>
    <message>
        <source>Half of it lies on each side. Automatic: a fifth of the line&apos;s length.</source>
        <translation>По половине с каждой стороны. Автоматически: пятая часть длины линии.</translation>
    </message>
    <message>
        <source>Error of the vertical velocity</source>
        <translation>Ошибка вертикальной скорости</translation>
    </message>
    <message>
        <source>Stations in the swath</source>
        <translation>Пункты в полосе</translation>
    </message>
    <message>
        <source>In their order along the line: dist along it and offset to its left, in metres; v_par, v_across to the left, and vu, with their errors.</source>
        <translation>В порядке следования вдоль линии: dist вдоль неё и offset влево от неё, в метрах; v_par, v_across (влево) и vu с их ошибками.</translation>
    </message>
    <message>
        <source>Field along the line</source>
        <translation>Поле вдоль линии</translation>
    </message>
    <message>
        <source>With the same columns.</source>
        <translation>С теми же столбцами.</translation>
    </message>
    <message>
        <source>Plots of the profile</source>
        <translation>Графики профиля</translation>
    </message>
    <message>
        <source>Parallel, across and up, for each line.</source>
        <translation>Продольная, поперечная и вертикальная скорости для каждой линии.</translation>
    </message>
    <message>
        <source>No station lies within {half:g} m of the line. Check WIDTH, which is in metres, and the line&apos;s CRS.</source>
        <translation>В пределах {half:g} м от линии нет ни одного пункта. Проверьте WIDTH (задаётся в метрах) и СК линии.</translation>
    </message>
    <message>
        <source>Frame: {frame}</source>
        <translation>Система: {frame}</translation>
    </message>
    <message>
        <source>Velocity profile of {layer}</source>
        <translation>Профиль скоростей: {layer}</translation>
    </message>
    <message>
        <source>{error} needs {velocity}. Give both, or neither.</source>
        <translation>Для {error} нужен параметр {velocity}. Задайте оба или ни одного.</translation>
    </message>
    <message>
        <source>The stations are plotted without a field. {cause}</source>
        <translation>Пункты показаны без поля. {cause}</translation>
    </message>
    <message>
        <source>Makes synthetic data with which to try the tools and the models. None of it was measured.
Repeated levelling has three campaigns over a dome, a basin and a fault. Spot heights cover a small mountain range. The control network has directions and distances, and one blunder to find. The field survey is a Leica GSI file of a traverse with detail points, and its two control points. The topographic survey has spot heights, contours, a road&apos;s breaklines, a stream and a lake. The GNSS velocities ride on a plate, and cross a fault and a rift; one station is on a landslide.</source>
        <translation>Создаёт синтетические данные для знакомства с инструментами и моделями. Реальных измерений в них нет.
Повторное нивелирование содержит три цикла в районе со сводом, впадиной и разломом. Высотные точки покрывают небольшой горный хребет. Геодезическая сеть содержит направления, расстояния и одну грубую ошибку, которую нужно найти. Полевая съёмка — это файл Leica GSI с ходом и пикетами и два его исходных пункта. Топографическая съёмка содержит высотные точки, горизонтали, структурные линии дороги, ручей и озеро. Скорости ГНСС содержат движение плиты и охватывают разлом и рифт; один пункт стоит на оползне.</translation>
    </message>
    <message>
        <source>Benchmarks, spot heights, network points or stations.</source>
        <translation>Реперы, высотные точки, пункты сети или пункты ГНСС.</translation>
    </message>
    <message>
        <source>Sample velocity file</source>
        <translation>Пример файла скоростей</translation>
    </message>
    <message>
        <source>That of the GNSS velocities, whichever sample is chosen.</source>
        <translation>Файл скоростей ГНСС, какой бы пример ни был выбран.</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Файлы CSV (*.csv)</translation>
    </message>
    <message>
        <source>GNSS velocities</source>
        <translation>Скорости ГНСС</translation>
    </message>
    <message>
        <source>outlier</source>
        <translation>выброс</translation>
    </message>
    <message>
        <source>Error (1σ)</source>
        <translation>СКО (1σ)</translation>
    </message>
    <message>
        <source>The bands are only {step:g} {unit} wide, where the usual error is {error} {unit}, so the map shows more detail than the data hold.</source>
        <translation>Ширина полос — всего {step:g} {unit} при типичной ошибке {error} {unit}, поэтому карта показывает больше деталей, чем есть в данных.</translation>
    </message>
    <message>
        <source>The mapped field runs from {low} to {high} {unit}.</source>
        <translation>Поле на карте изменяется от {low} до {high} {unit}.</translation>
    </message>
    <message>
        <source>Isolines every {interval} {unit}.</source>
        <translation>Изолинии проведены через {interval} {unit}.</translation>
    </message>
    <message>
        <source>Show the arrows</source>
        <translation>Показывать стрелки</translation>
    </message>
    <message>
        <source>They are thinned where they crowd.</source>
        <translation>В местах скопления они прореживаются.</translation>
    </message>
    <message>
        <source>Show the ellipses</source>
        <translation>Показывать эллипсы</translation>
    </message>
    <message>
        <source>Of 95%, at the arrows&apos; tips.</source>
        <translation>Доверительные, 95%, на концах стрелок.</translation>
    </message>
    <message>
        <source>Show the strain crosses</source>
        <translation>Показывать кресты деформаций</translation>
    </message>
    <message>
        <source>The principal axes, where shear is significant.</source>
        <translation>Главные оси там, где сдвиг значим.</translation>
    </message>
    <message>
        <source>{quantity}: grid</source>
        <translation>{quantity}: растр</translation>
    </message>
    <message>
        <source>{length:g} mm of an arrow is {rate}.</source>
        <translation>{length:g} мм стрелки — это {rate}.</translation>
    </message>
    <message>
        <source>Crosses: principal rates (nε is nanostrain), where shear is significant.</source>
        <translation>Кресты: главные скорости деформации (nε — нанострейн) там, где сдвиг значим.</translation>
    </message>
    <message>
        <source>Scales for the key</source>
        <translation>Масштабы для условных обозначений</translation>
    </message>
    <message>
        <source>95% ellipse</source>
        <translation>эллипс 95%</translation>
    </message>
    <message>
        <source>nε/yr</source>
        <translation>nε/год</translation>
    </message>
    <message>
        <source>extension, {rate}</source>
        <translation>растяжение, {rate}</translation>
    </message>
    <message>
        <source>shortening, {rate}</source>
        <translation>сжатие, {rate}</translation>
    </message>
    <message>
        <source>Too few stations: {count} distinct places have an east and a north velocity, and a field needs {least}. Add stations, or check the fields.</source>
        <translation>Слишком мало пунктов: различных мест со скоростями на восток и на север — {count}, а для поля нужно {least}. Добавьте пункты или проверьте поля слоя.</translation>
    </message>
    <message>
        <source>These stations give strain across {least} to {most} km, not {length:g} km. Choose a length between them, or none.</source>
        <translation>Эти пункты дают деформации на базе от {least} до {most} км, а не {length:g} км. Выберите длину в этих пределах или не задавайте её.</translation>
    </message>
    <message>
        <source>The stations near {id} are too alike to solve. Remove those that repeat each other.</source>
        <translation>Пункты около {id} слишком схожи, чтобы получить решение. Удалите те, что дублируют друг друга.</translation>
    </message>
    <message>
        <source>Amur</source>
        <translation>Амурская плита</translation>
    </message>
    <message>
        <source>Antarctica</source>
        <translation>Антарктида</translation>
    </message>
    <message>
        <source>Arabia</source>
        <translation>Аравия</translation>
    </message>
    <message>
        <source>Australia</source>
        <translation>Австралия</translation>
    </message>
    <message>
        <source>Caribbean</source>
        <translation>Карибская плита</translation>
    </message>
    <message>
        <source>Eurasia</source>
        <translation>Евразия</translation>
    </message>
    <message>
        <source>India</source>
        <translation>Индия</translation>
    </message>
    <message>
        <source>Nazca</source>
        <translation>Наска</translation>
    </message>
    <message>
        <source>North America</source>
        <translation>Северная Америка</translation>
    </message>
    <message>
        <source>Nubia</source>
        <translation>Нубия</translation>
    </message>
    <message>
        <source>Pacific</source>
        <translation>Тихоокеанская плита</translation>
    </message>
    <message>
        <source>South America</source>
        <translation>Южная Америка</translation>
    </message>
    <message>
        <source>Somalia</source>
        <translation>Сомалийская плита</translation>
    </message>
    <message>
        <source>A rotation needs at least two stations at different places, and there are {count}. Add stations, or check their coordinates.</source>
        <translation>Для вращения нужны хотя бы два пункта в разных местах, а их {count}. Добавьте пункты или проверьте их координаты.</translation>
    </message>
    <message>
        <source>Only one of east and north has standard deviations. Give both, or neither.</source>
        <translation>СКО заданы только для одной из составляющих, восточной или северной. Задайте для обеих или ни для одной.</translation>
    </message>
    <message>
        <source>The correlation of {ids} is not between −1 and 1. Check the choice of field; a covariance must be divided by both sigmas.</source>
        <translation>Корреляция для {ids} лежит вне пределов от −1 до 1. Проверьте выбор поля; ковариацию нужно разделить на оба СКО.</translation>
    </message>
    <message>
        <source>{layer}: the line of sight of {ids} is not a unit vector. Check los_e, los_n and los_u.</source>
        <translation>{layer}: вектор линии визирования для {ids} не единичный. Проверьте los_e, los_n и los_u.</translation>
    </message>
    <message>
        <source>{layer}: the line of sight of {ids} points down. It must point from the ground to the satellite: negate los_e, los_n and los_u, and make sure that v_los is positive towards the satellite.</source>
        <translation>{layer}: линия визирования для {ids} направлена вниз. Она должна идти от поверхности к спутнику: измените знаки los_e, los_n и los_u и убедитесь, что скорость v_los положительна в направлении к спутнику.</translation>
    </message>
    <message>
        <source>{layer}: s_los of {ids} is negative. Set unknown sigmas to NULL.</source>
        <translation>{layer}: значение s_los для {ids} отрицательно. Неизвестные СКО замените на NULL.</translation>
    </message>
    <message>
        <source>No cell of {size:g} m holds points of both {first} and {second}. Check that they cover the same ground, and their CRSs; or enlarge &apos;Cell size&apos; (CELL_SIZE).</source>
        <translation>Ни одна ячейка размером {size:g} м не содержит точек обоих слоёв, «{first}» и «{second}». Проверьте, покрывают ли они одну территорию, и их СК; или увеличьте «Размер ячейки» (CELL_SIZE).</translation>
    </message>
    <message>
        <source>{first} and {second} have the same geometry: they see the ground from one side, so up cannot be told from east. Give one ascending and one descending track.</source>
        <translation>У слоёв «{first}» и «{second}» одинаковая геометрия съёмки: поверхность видна с одной стороны, поэтому вертикальное движение не отличить от восточного. Задайте один восходящий и один нисходящий трек.</translation>
    </message>
    <message>
        <source>Give True or False for each station.</source>
        <translation>Задайте True или False для каждого пункта.</translation>
    </message>
    <message>
        <source>{other} is not the Bernese {suffix} file that {file} needs. Give that one.</source>
        <translation>{other} не является файлом Bernese {suffix}, нужным для {file}. Задайте нужный файл.</translation>
    </message>
    <message>
        <source>The velocities are from {velocities}, and the positions from {positions}.</source>
        <translation>Скорости взяты из {velocities}, а координаты — из {positions}.</translation>
    </message>
    <message>
        <source>A Bernese velocity file has no standard deviations.</source>
        <translation>Файл скоростей Bernese не содержит СКО.</translation>
    </message>
    <message>
        <source>{file}: stations with no flag, or NNR, are kept ({count}): {ids}. Their velocities may be a priori values or a plate model&apos;s, not estimates.</source>
        <translation>{file}: сохранены пункты без флага или с флагом NNR ({count}): {ids}. Их скорости могут быть не оценками, а априорными значениями или значениями из модели движения плит.</translation>
    </message>
    <message>
        <source>{file} is one half of a Bernese solution, and there is no single {name} beside it. Give the .VEL as &apos;Velocity file&apos; (INPUT), and the .CRD as &apos;Coordinates file&apos; (COORDINATES).</source>
        <translation>{file} — лишь половина решения Bernese, а однозначно найти рядом {name} не удалось. Задайте .VEL как «Файл скоростей» (INPUT), а .CRD — как «Файл координат» (COORDINATES).</translation>
    </message>
    <message>
        <source>{file}, line {line}: {id} has a second, different row. Remove one.</source>
        <translation>{file}, строка {line}: для {id} есть вторая строка с другими данными. Удалите одну из них.</translation>
    </message>
    <message>
        <source>{file} cannot be unpacked. Get it again, or unpack it with another program.</source>
        <translation>Не удаётся распаковать {file}. Получите его заново или распакуйте другой программой.</translation>
    </message>
    <message>
        <source>{file} holds no single table, but: {names}. Unpack it, and choose one file.</source>
        <translation>{file} содержит не одну таблицу, а: {names}. Распакуйте его и выберите один файл.</translation>
    </message>
    <message>
        <source>{file}, line {line} is not as {format} has it. Look for a missing value, or a line that was cut short.</source>
        <translation>{file}, строка {line} не соответствует формату {format}. Проверьте, не пропущено ли значение и не оборвана ли строка.</translation>
    </message>
    <message>
        <source>{file} holds no velocities. A daily or weekly solution has positions only: use a cumulative one, over several years.</source>
        <translation>{file} не содержит скоростей. В суточном или недельном решении есть только координаты: используйте накопленное, за несколько лет.</translation>
    </message>
    <message>
        <source>{file}: stations without a velocity, left out ({count}): {ids}.</source>
        <translation>{file}: исключены пункты без скорости ({count}): {ids}.</translation>
    </message>
    <message>
        <source>{rows} solutions describe {count} stations; the last of each is kept.</source>
        <translation>Решений: {rows}, пунктов: {count}; для каждого пункта оставлено последнее.</translation>
    </message>
    <message>
        <source>{file}, line {line}: the position of {id} is not on the Earth. Check that X, Y and Z are geocentric, and in metres.</source>
        <translation>{file}, строка {line}: положение {id} не на поверхности Земли. Проверьте, что X, Y и Z геоцентрические и заданы в метрах.</translation>
    </message>
    <message>
        <source>{file} gives no correlations between X, Y and Z, so se, sn, su and corr come from their sigmas alone. That usually makes su too small, and se and sn too large.</source>
        <translation>{file} не содержит корреляций между X, Y и Z, поэтому se, sn, su и corr получены только из их СКО. Обычно это занижает su и завышает se и sn.</translation>
    </message>
    <message>
        <source>nanostrain/yr</source>
        <translation>нанострейн/год</translation>
    </message>
    <message>
        <source>γ = √((εee − εnn)²/4 + εen²). Some authors print twice this.</source>
        <translation>γ = √((εee − εnn)²/4 + εen²). Некоторые авторы приводят вдвое большее значение.</translation>
    </message>
    <message>
        <source>εee + εnn, the change of area. Positive is extension.</source>
        <translation>εee + εnn, изменение площади. Положительные значения — растяжение.</translation>
    </message>
    <message>
        <source>Second invariant</source>
        <translation>Второй инвариант</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Вращение</translation>
    </message>
    <message>
        <source>nrad/yr</source>
        <translation>нрад/год</translation>
    </message>
    <message>
        <source>(∂vn/∂e − ∂ve/∂n)/2, positive anticlockwise. It depends on the frame.</source>
        <translation>(∂vn/∂e − ∂ve/∂n)/2, положительно против часовой стрелки. Зависит от системы отсчёта.</translation>
    </message>
    <message>
        <source>Greatest principal rate</source>
        <translation>Наибольшая главная скорость деформации</translation>
    </message>
    <message>
        <source>Least principal rate</source>
        <translation>Наименьшая главная скорость деформации</translation>
    </message>
    <message>
        <source>Azimuth of ε1</source>
        <translation>Азимут ε1</translation>
    </message>
    <message>
        <source>½ atan2(2εen, εnn − εee), clockwise from true north, from 0 to 180.</source>
        <translation>½ atan2(2εen, εnn − εee), по часовой стрелке от истинного севера, от 0 до 180.</translation>
    </message>
    <message>
        <source>{file} has no header, so its columns are taken as lon, lat, ve, vn, se, sn and corr. If that is wrong, name the columns.</source>
        <translation>В файле {file} нет заголовка, поэтому его столбцы приняты за lon, lat, ve, vn, se, sn и corr. Если это не так, укажите столбцы.</translation>
    </message>
    <message>
        <source>{file} has a radar&apos;s geometry, and no column that is clearly the line-of-sight rate. Name it in V_LOS_COLUMN; or, if a column is truly vertical, in VU_COLUMN.</source>
        <translation>{file} содержит геометрию радарной съёмки, но в нём нет столбца, который явно был бы скоростью вдоль линии визирования. Укажите его в V_LOS_COLUMN; а если столбец действительно содержит вертикальную скорость — в VU_COLUMN.</translation>
    </message>
    <message>
        <source>{file} speaks of a line of sight, but has a column of vertical rates. If they are not vertical, name it in V_LOS_COLUMN.</source>
        <translation>В файле {file} упомянута линия визирования, но есть столбец вертикальных скоростей. Если они не вертикальные, укажите его в V_LOS_COLUMN.</translation>
    </message>
    <message>
        <source>{file}: the line of sight is computed for a radar that looks to the right, from the incidence in degrees from the vertical, and the heading of the flight clockwise from north. Check that these are meant.</source>
        <translation>{file}: линия визирования вычислена для радара правого обзора по углу падения в градусах от вертикали и курсу полёта по часовой стрелке от севера. Проверьте, это ли имеется в виду.</translation>
    </message>
    <message>
        <source>{file} gives no line of sight that can be used, so its rates cannot be turned into up and east. Add the columns los_e, los_n and los_u, or incidence and heading in degrees.</source>
        <translation>{file} не содержит пригодной линии визирования, поэтому его скорости нельзя разложить на вертикальную и восточную. Добавьте столбцы los_e, los_n и los_u либо incidence и heading в градусах.</translation>
    </message>
    <message>
        <source>A standard deviation of 0.0 is a rounded one, and is taken as {sigma:g} ({count}).</source>
        <translation>СКО 0.0 — результат округления, поэтому оно принято равным {sigma:g} ({count}).</translation>
    </message>
    <message>
        <source>{file}: only the name of an EGMS level 3 file tells whether it holds up or east, and this one does not. Restore the name, or give mean_velocity in VU_COLUMN for a U file, in VE_COLUMN for an E file.</source>
        <translation>{file}: только по имени файла EGMS уровня 3 видно, вертикальная в нём скорость или восточная, а это имя этого не указывает. Восстановите имя или задайте mean_velocity в VU_COLUMN для файла U либо в VE_COLUMN для файла E.</translation>
    </message>
    <message>
        <source>Its mean_velocity is read as {role}.</source>
        <translation>Его столбец mean_velocity прочитан как {role}.</translation>
    </message>
    <message>
        <source>{file}: the column &apos;{name}&apos; is a rate along the radar&apos;s line of sight, not {wanted}. Clear {parameter}. &apos;Up and east from radar&apos; makes vu and ve from two tracks.</source>
        <translation>{file}: столбец '{name}' — это скорость вдоль линии визирования радара, а не {wanted}. Очистите {parameter}. Инструмент «Вертикальная и восточная скорости по радару» вычисляет vu и ve по двум трекам.</translation>
    </message>
    <message>
        <source>{file}: by the file&apos;s name, &apos;{name}&apos; is {role}, not {wanted}. Clear {parameter}.</source>
        <translation>{file}: судя по имени файла, '{name}' — это {role}, а не {wanted}. Очистите {parameter}.</translation>
    </message>
    <message>
        <source>{file} is read as {format}, which has no columns to choose. Clear {names}.</source>
        <translation>{file} читается как {format}, где столбцы не выбираются. Очистите {names}.</translation>
    </message>
    <message>
        <source>is no correlation, which lies between -1 and 1. Correct it; or, if the column holds something else, give it another header.</source>
        <translation>не является коэффициентом корреляции, который лежит между -1 и 1. Исправьте значение; а если столбец содержит что-то другое, измените его заголовок.</translation>
    </message>
    <message>
        <source>These rates are along the radar&apos;s line of sight, so vu is empty. &apos;Up and east from radar&apos; makes it from an ascending and a descending track.</source>
        <translation>Это скорости вдоль линии визирования радара, поэтому поле vu пусто. Инструмент «Вертикальная и восточная скорости по радару» вычисляет его по восходящему и нисходящему трекам.</translation>
    </message>
    <message>
        <source>{file}, line {line}: a second solution begins. Split the file there.</source>
        <translation>{file}, строка {line}: начинается второе решение. Разделите файл в этом месте.</translation>
    </message>
    <message>
        <source>{file}, line {line}: the block {name} has no end. Get the whole file again.</source>
        <translation>{file}, строка {line}: блок {name} не завершён. Получите полный файл заново.</translation>
    </message>
    <message>
        <source>{file}: its matrix is not of the kind COVA or CORR, and is not used.</source>
        <translation>{file}: его матрица не относится к типу COVA или CORR и не используется.</translation>
    </message>
    <message>
        <source>{file}, line {line}: {id} has a second {kind} in one solution. Remove one.</source>
        <translation>{file}, строка {line}: для {id} в одном решении дважды задано {kind}. Удалите одно из значений.</translation>
    </message>
    <message>
        <source>{file}, line {line}: {id} lacks {names}. Add them, or remove the station.</source>
        <translation>{file}, строка {line}: для {id} не хватает {names}. Добавьте их или удалите пункт.</translation>
    </message>
    <message>
        <source>{file}, line {line}: the matrix holds no possible covariance for the velocity of {id}. Check that its title, COVA or CORR, is right.</source>
        <translation>{file}, строка {line}: матрица содержит невозможную ковариацию скорости {id}. Проверьте, верно ли указан её тип в заголовке: COVA или CORR.</translation>
    </message>
    <message>
        <source>{file}: the matrix and STD_DEV disagree for {ids}. The matrix is used.</source>
        <translation>{file}: матрица и STD_DEV не согласуются для {ids}. Используется матрица.</translation>
    </message>
    <message>
        <source>{file}: the matrix lacks {ids}, whose errors come from STD_DEV alone.</source>
        <translation>{file}: в матрице нет {ids}; их ошибки взяты только из STD_DEV.</translation>
    </message>
    <message>
        <source>The field explains little: {share:.0%} of what a rigid rotation leaves. Most of that is local movement or noise, so read the strain with care.</source>
        <translation>Поле объясняет мало: {share:.0%} движения, остающегося после жёсткого вращения. В основном это местные движения или шум, поэтому толкуйте деформации осторожно.</translation>
    </message>
    <message>
        <source>The field explains {share:.0%} of the movement that a rigid rotation leaves.</source>
        <translation>Поле объясняет {share:.0%} движения, остающегося после жёсткого вращения.</translation>
    </message>
    <message>
        <source>Lone stations that their neighbours contradict grossly, left out of the field ({count}): {ids}. If they are right, switch on &apos;Keep gross outliers&apos; (KEEP_OUTLIERS).</source>
        <translation>Из поля исключены одиночные пункты, резко противоречащие соседним ({count}): {ids}. Если их данные верны, включите «Сохранять грубые выбросы» (KEEP_OUTLIERS).</translation>
    </message>
    <message>
        <source>Slip on the faults is not counted as strain.</source>
        <translation>Смещение по разломам не считается деформацией.</translation>
    </message>
    <message>
        <source>Collocation of the horizontal velocities of {count} stations; leave-one-out RMSE {rmse} mm/yr.</source>
        <translation>Коллокация горизонтальных скоростей (пунктов: {count}); СКО перекрёстной проверки {rmse} мм/год.</translation>
    </message>
    <message>
        <source>Each of the {count} stations was predicted from all the others. The predictions miss by {rmse:.3g} mm/yr (root mean square of the vectors); a rigid rotation misses by {rigid:.3g} mm/yr. {coverage:.0%} of the stations lie inside their 95% ellipse. Every station helps to fit the model, so new ones would do somewhat worse.</source>
        <translation>Скорость каждого пункта (всего их {count}) спрогнозирована по всем остальным. СКО прогноза (по длинам векторов) — {rmse:.3g} мм/год, а по одному жёсткому вращению — {rigid:.3g} мм/год. В свой 95%-й эллипс попадает {coverage:.0%} пунктов. Каждый пункт участвует в подборе модели, поэтому для новых результат был бы несколько хуже.</translation>
    </message>
    <message>
        <source>At 95% confidence, shear is significant on {shear:.0%} of the mapped area, and dilatation on {dilatation:.0%}.</source>
        <translation>При доверительной вероятности 95% сдвиг значим на {shear:.0%} площади карты, а дилатация — на {dilatation:.0%}.</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Определение</translation>
    </message>
    <message>
        <source>Usual error</source>
        <translation>Типичная ошибка</translation>
    </message>
    <message>
        <source>Each gradient is the difference of the field between two points that far apart, so a narrower zone appears wider and weaker than it is. e and n are true east and north, and 1 mm/yr over 1 km is 1000 nanostrain/yr.</source>
        <translation>Каждый градиент вычислен по разности значений поля в двух точках на таком расстоянии, поэтому более узкая зона выглядит шире и слабее, чем на самом деле. e и n — истинные восток и север; 1 мм/год на 1 км — это 1000 нанострейн/год.</translation>
    </message>
    <message>
        <source>Noise raises the shear and the second invariant, which cannot be negative. Along a sharp fault some shear leaks into the dilatation; trust only what exceeds its error.</source>
        <translation>Шум завышает сдвиг и второй инвариант, которые не могут быть отрицательными. Вдоль резкого разлома часть сдвига попадает в дилатацию; доверяйте только значениям, превышающим свою ошибку.</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>исключён</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>оставлен</translation>
    </message>
    <message>
        <source>Stations more than 3.4σ from their prediction, which for a vector is as rare as 3σ: {count}.</source>
        <translation>Пунктов с отклонением от прогноза более 3.4σ (для вектора это так же редко, как 3σ): {count}.</translation>
    </message>
    <message>
        <source>East, mm/yr</source>
        <translation>На восток, мм/год</translation>
    </message>
    <message>
        <source>North, mm/yr</source>
        <translation>На север, мм/год</translation>
    </message>
    <message>
        <source>In the field</source>
        <translation>Участие в поле</translation>
    </message>
    <message>
        <source>Each station in the field less its prediction from the others.</source>
        <translation>Скорость каждого учтённого в поле пункта минус её прогноз по остальным.</translation>
    </message>
    <message>
        <source>variance without curl, (mm/yr)²</source>
        <translation>дисперсия безвихревой части, (мм/год)²</translation>
    </message>
    <message>
        <source>variance without divergence, (mm/yr)²</source>
        <translation>дисперсия бездивергентной части, (мм/год)²</translation>
    </message>
    <message>
        <source>length L, km</source>
        <translation>длина L, км</translation>
    </message>
    <message>
        <source>Smooth part</source>
        <translation>Гладкая составляющая</translation>
    </message>
    <message>
        <source>Rough part</source>
        <translation>Негладкая составляющая</translation>
    </message>
    <message>
        <source>The covariance is fitted on blocks of the stations, and small collocations of neighbouring stations are blended.</source>
        <translation>Ковариация подбирается по блокам пунктов, а решения малых коллокаций по соседним пунктам плавно объединяются.</translation>
    </message>
    <message>
        <source>The velocities are a rotation of the Earth&apos;s surface, a smooth signal, a rough signal and noise. The field is the mean of two fits by restricted likelihood: one evenly rough, and one that is rougher where the first strains, and drawn out along such zones. Their disagreement is part of the error.</source>
        <translation>Скорости — это сумма вращения земной поверхности, гладкого сигнала, негладкого сигнала и шума. Поле — среднее двух решений, подобранных по ограниченному правдоподобию: в одном изменчивость всюду одинакова, а в другом она больше там, где первое даёт деформации, и вытянута вдоль таких зон. Их расхождение входит в ошибку.</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Одинаковая изменчивость</translation>
    </message>
    <message>
        <source>Varying</source>
        <translation>Переменная изменчивость</translation>
    </message>
    <message>
        <source>{rate}°/Myr about {latitude}, {longitude}</source>
        <translation>{rate}°/млн лет вокруг {latitude}, {longitude}</translation>
    </message>
    <message>
        <source>A rotation of {pole} leaves {rms} mm/yr (root mean square) at {count} stations.</source>
        <translation>После исключения вращения {pole} средний квадратический остаток составляет {rms} мм/год (пунктов: {count}).</translation>
    </message>
    <message>
        <source>That is {factor:.1f} times what their stated errors allow: those are too small, or the stations do not move as one block.</source>
        <translation>Это в {factor:.1f} раза больше, чем допускают их заданные ошибки: либо ошибки занижены, либо пункты не движутся как единый блок.</translation>
    </message>
    <message>
        <source>That agrees with their stated errors.</source>
        <translation>Это согласуется с их заданными ошибками.</translation>
    </message>
    <message>
        <source>Taking this rotation off makes the stable stations faster, not slower. Check the plate, and whether a rotation has been removed from them already.</source>
        <translation>Исключение этого вращения увеличивает скорости стабильных пунктов, а не уменьшает. Проверьте плиту, а также не исключено ли из них вращение ранее.</translation>
    </message>
    <message>
        <source>Outliers that still count in the rotation ({count}): {ids}. To leave them out, switch on &apos;Leave outliers out&apos; (DROP_OUTLIERS).</source>
        <translation>Выбросы, всё же учтённые во вращении ({count}): {ids}. Чтобы их отбросить, включите «Исключать выбросы» (DROP_OUTLIERS).</translation>
    </message>
    <message>
        <source>Outliers left out of the rotation ({count}): {ids}.</source>
        <translation>Выбросы, исключённые при оценке вращения ({count}): {ids}.</translation>
    </message>
    <message>
        <source>χ² is {chi2:.2f} with {dof} degrees of freedom.</source>
        <translation>χ² равен {chi2:.2f}; степеней свободы: {dof}.</translation>
    </message>
    <message>
        <source>In the fit</source>
        <translation>Участие в подборе</translation>
    </message>
    <message>
        <source>Stations more than 3.4σ from the rotation, by the scatter of the others: {count}. For a vector that is as rare as 3σ.</source>
        <translation>Пунктов с отклонением от вращения более 3.4σ по разбросу остальных: {count}. Для вектора это так же редко, как 3σ.</translation>
    </message>
    <message>
        <source>What the rotation leaves at each station.</source>
        <translation>Остаток на каждом пункте после исключения вращения.</translation>
    </message>
    <message>
        <source>ω{axis}, mas/yr</source>
        <translation>ω{axis}, мс дуги/год</translation>
    </message>
    <message>
        <source>The rotation</source>
        <translation>Вращение</translation>
    </message>
    <message>
        <source>v = ω × X, with X on the WGS 84 ellipsoid. Positive is anticlockwise, seen from above the pole.</source>
        <translation>v = ω × X, где X лежит на эллипсоиде WGS 84. Положительное вращение — против часовой стрелки, если смотреть на полюс сверху.</translation>
    </message>
    <message>
        <source>The pole's standard ellipse is {most}° by {least}°, along the azimuth {bearing:.0f}°.</source>
        <translation>Средний квадратический эллипс ошибок полюса: {most}° на {least}°, вытянут по азимуту {bearing:.0f}°.</translation>
    </message>
    <message>
        <source>The place of the pole is ill-determined, as that of a small block or a slow rotation is. Compare the velocities that it predicts, not the pole.</source>
        <translation>Положение полюса определено ненадёжно, как это бывает для малого блока или медленного вращения. Сравнивайте вычисленные по нему скорости, а не сам полюс.</translation>
    </message>
    <message>
        <source>The errors are scaled by {factor}, to match the stations&apos; scatter.</source>
        <translation>Ошибки умножены на {factor}, чтобы они соответствовали разбросу пунктов.</translation>
    </message>
    <message>
        <source>Covariance, (mas/yr)²</source>
        <translation>Ковариация, (мс дуги/год)²</translation>
    </message>
    <message>
        <source>Parallel, mm/yr</source>
        <translation>Продольная, мм/год</translation>
    </message>
    <message>
        <source>Along the line, positive towards its end. A rise is extension.</source>
        <translation>Вдоль линии, положительна в направлении её конца. Возрастание означает растяжение.</translation>
    </message>
    <message>
        <source>Across, mm/yr</source>
        <translation>Поперечная, мм/год</translation>
    </message>
    <message>
        <source>Across the line, positive to its left. A fall is right-lateral shear.</source>
        <translation>Поперёк линии, положительна влево от неё. Убывание означает правый сдвиг.</translation>
    </message>
    <message>
        <source>Up, mm/yr</source>
        <translation>Вертикальная, мм/год</translation>
    </message>
    <message>
        <source>{name}: {count} stations lie in a swath {length} km long and {width} km wide, which starts along the azimuth {bearing:.0f}°.</source>
        <translation>{name}: полоса длиной {length} км и шириной {width} км, с начальным азимутом {bearing:.0f}°; пунктов в ней: {count}.</translation>
    </message>
    <message>
        <source>Bars and bands are 95% intervals. The field is that on the line itself, so stations to its side may rightly differ from it.</source>
        <translation>Отрезки и полосы — доверительные интервалы 95%. Поле показано на самой линии, поэтому пункты в стороне от неё могут закономерно от него отличаться.</translation>
    </message>
    <message>
        <source>field</source>
        <translation>поле</translation>
    </message>
    <message>
        <source>Velocity file to strain map</source>
        <translation>От файла скоростей к карте деформаций</translation>
    </message>
    <message>
        <source>Imports a file of GNSS velocities, takes the rotation of a plate or of the stable stations off them, and prints their arrows over the strain rate.</source>
        <translation>Импортирует файл скоростей ГНСС, вычитает из них вращение плиты или стабильных пунктов и выводит их стрелки на фоне скорости деформации.</translation>
    </message>
    <message>
        <source>it gives a text</source>
        <translation>выражение возвращает текст</translation>
    </message>
    <message>
        <source>{name} is no condition: {cause}. Give one such as {example}.</source>
        <translation>{name} не является условием: {cause}. Задайте условие вида {example}.</translation>
    </message>
    <message>
        <source>in the legend&apos;s unit</source>
        <translation>в единицах легенды</translation>
    </message>
    <message>
        <source>Isoline interval, {unit}</source>
        <translation>Сечение изолиний, {unit}</translation>
    </message>
    <message>
        <source>Breaks between the bands, {unit}</source>
        <translation>Границы между полосами, {unit}</translation>
    </message>
    <message>
        <source>From low to high: the name of one in QGIS&apos;s style library, such as Spectral, or colours such as #2166ac, white, #b2182b. A minus sign first reverses it. Empty: blue to red, or yellow to red for what has no sign.</source>
        <translation>От низких к высоким: имя из библиотеки стилей QGIS, например Spectral, или цвета вида #2166ac, white, #b2182b. Минус в начале обращает его. Пусто: от синего к красному, а для величин без знака — от жёлтого к красному.</translation>
    </message>
    <message>
        <source>Its rates are along a radar&apos;s line of sight: map the field v_los, or turn two tracks into up and east first.</source>
        <translation>Его скорости заданы вдоль линии визирования радара: картографируйте поле v_los или сначала вычислите по двум трекам вертикальную и восточную скорости.</translation>
    </message>
    <message>
        <source>Its velocities are horizontal: use &apos;Horizontal movement map&apos;.</source>
        <translation>Его скорости горизонтальные: используйте инструмент «Карта горизонтальных движений».</translation>
    </message>
    <message>
        <source>It has east velocities: choose the field ve.</source>
        <translation>В нём есть скорости на восток: выберите поле ve.</translation>
    </message>
    <message>
        <source>{layer} has no values in &apos;{field}&apos;. {remedy}</source>
        <translation>В слое «{layer}» нет значений в поле '{field}'. {remedy}</translation>
    </message>
    <message>
        <source>Length over which strain is taken, km</source>
        <translation>Длина базы вычисления деформаций, км</translation>
    </message>
    <message>
        <source>Gross outliers left out</source>
        <translation>Число исключённых грубых выбросов</translation>
    </message>
    <message>
        <source>Lines across which the velocity may jump, as at a creeping fault. Their slip does not count as strain. A locked fault needs no line.</source>
        <translation>Линии, на которых скорость может меняться скачком, как на разломе с крипом. Смещение по ним не считается деформацией. Для запертого разлома линия не нужна.</translation>
    </message>
    <message>
        <source>Velocities are differenced across this length. A longer one gives a smoother map with smaller errors. Empty: the usual distance from a station to its third neighbour.</source>
        <translation>На этом расстоянии берутся разности скоростей. Более длинная база даёт более гладкую карту с меньшими ошибками. Пусто: типичное расстояние от пункта до третьего ближайшего.</translation>
    </message>
    <message>
        <source>Keep gross outliers</source>
        <translation>Сохранять грубые выбросы</translation>
    </message>
    <message>
        <source>Off: a lone station that its neighbours contradict by some 7σ is left out and named.</source>
        <translation>Выключено: одиночный пункт, расходящийся с соседними примерно на 7σ, исключается, а его имя сообщается.</translation>
    </message>
    <message>
        <source>{layer} has {count} lines. Give from 1 to {most}.</source>
        <translation>Число линий в слое «{layer}» — {count}. Задайте от 1 до {most}.</translation>
    </message>
    <message>
        <source>Line {number}</source>
        <translation>Линия {number}</translation>
    </message>
    <message>
        <source>{layer}, {id}: it has no length, or is not on the Earth. Draw it again.</source>
        <translation>{layer}, {id}: линия имеет нулевую длину или лежит вне Земли. Начертите её заново.</translation>
    </message>
    <message>
        <source>{name} must have the bands {bands}, and {layer} has {count}. Choose another.</source>
        <translation>У растра {name} должны быть каналы {bands}, а число каналов слоя «{layer}» — {count}. Выберите другой.</translation>
    </message>
    <message>
        <source>{layer} has no values along the line.</source>
        <translation>В слое «{layer}» нет значений вдоль линии.</translation>
    </message>
    <message>
        <source>East velocity field</source>
        <translation>Поле со скоростью на восток</translation>
    </message>
    <message>
        <source>North velocity field</source>
        <translation>Поле со скоростью на север</translation>
    </message>
    <message>
        <source>East standard deviation field</source>
        <translation>Поле с СКО скорости на восток</translation>
    </message>
    <message>
        <source>North standard deviation field</source>
        <translation>Поле с СКО скорости на север</translation>
    </message>
    <message>
        <source>East-north correlation field</source>
        <translation>Поле с корреляцией скоростей на восток и на север</translation>
    </message>
    <message>
        <source>Points in any CRS with ve and vn, true east and north in mm/yr, and perhaps se, sn and corr, as &apos;Import station velocities&apos; writes them.</source>
        <translation>Точки в любой СК с ve и vn (на истинные восток и север, в мм/год) и, при наличии, se, sn и corr, как их записывает «Импорт скоростей пунктов».</translation>
    </message>
    <message>
        <source>Empty: {field}.</source>
        <translation>Пусто: {field}.</translation>
    </message>
    <message>
        <source>Stations over 3.4σ from the rotation are always flagged; this refits it without them.</source>
        <translation>Пункты с отклонением от вращения более 3.4σ помечаются всегда; с этим параметром вращение оценивается заново без них.</translation>
    </message>
    <message>
        <source>Leave outliers out</source>
        <translation>Исключать выбросы</translation>
    </message>
    <message>
        <source>{layer} has no station with both &apos;{east}&apos; and &apos;{north}&apos;. Import a file that has them, or choose the fields in the advanced parameters. It has: {names}.</source>
        <translation>В слое «{layer}» нет пунктов, у которых есть и '{east}', и '{north}'. Импортируйте файл, который их содержит, или выберите поля в дополнительных параметрах. Имеющиеся поля: {names}.</translation>
    </message>
    <message>
        <source>{layer} mixes the frames {frames}. Join them with &apos;Align velocities&apos;.</source>
        <translation>В слое «{layer}» смешаны системы отсчёта {frames}. Объедините их инструментом «Согласование скоростей».</translation>
    </message>
    <message>
        <source>Largest distance at one site, m</source>
        <translation>Радиус совпадения пунктов, м</translation>
    </message>
    <message>
        <source>The plates&apos; rotations are for velocities in an ITRF, but these are in &apos;{frame}&apos;.</source>
        <translation>Вращения плит заданы для скоростей в ITRF, а эти даны в системе «{frame}».</translation>
    </message>
    <message>
        <source>Automatic: removed where it is four times the movement that it leaves, in a network over 10 km across. Strain is the same either way.</source>
        <translation>Автоматически: исключается, если оно вчетверо превышает остаточное движение, а сеть шире 10 км. Деформации от этого не зависят.</translation>
    </message>
    <message>
        <source>Velocity of the reference arrow, mm/yr</source>
        <translation>Скорость масштабной стрелки, мм/год</translation>
    </message>
    <message>
        <source>It is 10 mm long. Give it to make several maps alike. Empty: a round rate that suits the arrows.</source>
        <translation>Её длина 10 мм. Задайте, чтобы у нескольких карт был один масштаб стрелок. Пусто: круглое значение, подходящее для стрелок.</translation>
    </message>
    <message>
        <source>The stations&apos; mean rotation, {pole} or some {speed} mm/yr here, is removed.</source>
        <translation>Исключено среднее вращение пунктов: {pole}, здесь это около {speed} мм/год.</translation>
    </message>
    <message>
        <source>The two solutions share too few sites within {distance:g} m: {count}, where {least} are needed. Check their CRSs; if the coordinates are rounded, allow a larger distance.</source>
        <translation>Общих пунктов у двух решений в пределах {distance:g} м: {count}, а нужно не менее {least}. Проверьте их СК; если координаты округлены, увеличьте расстояние.</translation>
    </message>
    <message>
        <source>The field predicts the stations no better than one rigid rotation, which misses them by {rigid:.2f} mm/yr. They show no pattern of strain: do not interpret it.</source>
        <translation>Поле прогнозирует скорости пунктов не лучше, чем одно жёсткое вращение, которое ошибается на {rigid:.2f} мм/год. Картины деформаций они не показывают: не интерпретируйте её.</translation>
    </message>
    <message>
        <source>Strain is taken across {length}.</source>
        <translation>Деформации вычислены на базе {length}.</translation>
    </message>
    <message>
        <source>{id} ({speed} mm/yr)</source>
        <translation>{id} ({speed} мм/год)</translation>
    </message>
    <message>
        <source>Left out for moving on their own: {ids}.</source>
        <translation>Исключены как движущиеся обособленно: {ids}.</translation>
    </message>
    <message>
        <source>The rotation is uncertain by up to {error} mm/yr at {id}, far more than the stations&apos; own errors, which do not include that. Fit it to stations that are spread more widely.</source>
        <translation>Погрешность вращения достигает {error} мм/год в пункте {id}: это намного больше собственных погрешностей пунктов, в которые она не входит. Определите его по пунктам, расположенным шире.</translation>
    </message>
    <message>
        <source>Dotted lines mark its bends. A step there comes from its turning, not from the ground.</source>
        <translation>Пунктиром отмечены изломы линии. Скачок там вызван её поворотом, а не движением земной поверхности.</translation>
    </message>
    <message>
        <source>{layer} has no vertical velocities in &apos;vu&apos;. Colour the map by another quantity.</source>
        <translation>В слое {layer} нет вертикальных скоростей в поле «vu». Выберите для раскраски карты другую величину.</translation>
    </message>
    <message>
        <source>The stations differ from the velocity raster by some {shift} mm/yr throughout. Check that both are in one frame.</source>
        <translation>Скорости пунктов повсюду отличаются от растра скоростей примерно на {shift} мм/год. Проверьте, что они в одной системе отсчёта.</translation>
    </message>
</context>
</TS>
