<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk" sourcelanguage="en">
<context>
    <name>@default</name>
    <message>
        <source>Crustal movement</source>
        <translation>Рухи земної кори</translation>
    </message>
    <message>
        <source>Networks</source>
        <translation>Мережі</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Рельєф</translation>
    </message>
    <message>
        <source>Sample data</source>
        <translation>Приклади даних</translation>
    </message>
    <message>
        <source>The memory ran out. Use a smaller area or a larger cell size.</source>
        <translation>Забракло пам’яті. Зменште ділянку або збільште розмір комірки.</translation>
    </message>
    <message>
        <source>{file} cannot be used: {cause}. Check the folder and its free space.</source>
        <translation>Не вдається використати {file}: {cause}. Перевірте теку й вільне місце в ній.</translation>
    </message>
    <message>
        <source>A file</source>
        <translation>файл</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Моделі</translation>
    </message>
    <message>
        <source>Repeated levelling to map</source>
        <translation>Від повторного нівелювання до карти</translation>
    </message>
    <message>
        <source>Adjusts repeated levelling for velocities, carries their full covariance into a collocation, traces isolines and prints the map sheet.</source>
        <translation>Врівноважує повторне нівелювання й визначає швидкості, передає їхню повну коваріаційну матрицю в колокацію, будує ізолінії та друкує аркуш карти.</translation>
    </message>
    <message>
        <source>Spot heights to contours</source>
        <translation>Від висотних точок до горизонталей</translation>
    </message>
    <message>
        <source>Makes a DEM from spot heights, and from it contours, ridges, valleys and summits.</source>
        <translation>Будує ЦМР за висотними точками, а за нею — горизонталі, вододіли, тальвеги й вершини.</translation>
    </message>
    <message>
        <source>Check and adjust network</source>
        <translation>Перевірка та врівноваження мережі</translation>
    </message>
    <message>
        <source>Checks a network&apos;s misclosures, adjusts it, and draws the points&apos; error figures.</source>
        <translation>Перевіряє нев’язки мережі, врівноважує її та будує фігури похибок пунктів.</translation>
    </message>
    <message>
        <source>Cancelled. No output was kept.</source>
        <translation>Скасовано. Жодного результату не збережено.</translation>
    </message>
    <message>
        <source>{name} is not a finite number. Give one.</source>
        <translation>Значення {name} не є скінченним числом. Укажіть число.</translation>
    </message>
    <message>
        <source>&apos;{value}&apos; is not a known CRS. Give one such as EPSG:32633.</source>
        <translation>'{value}' — невідома СК. Укажіть, наприклад, EPSG:32633.</translation>
    </message>
    <message>
        <source>The extent has no area. Give it as west, east, south, north.</source>
        <translation>Охоплення має нульову площу. Задайте його в порядку: захід, схід, південь, північ.</translation>
    </message>
    <message>
        <source>Collocation</source>
        <translation>Колокація</translation>
    </message>
    <message>
        <source>kriging,interpolation,velocity,uplift,subsidence,gaussian process</source>
        <translation>кригінг,інтерполяція,швидкість,підняття,осідання,гауссів процес</translation>
    </message>
    <message>
        <source>Output CRS</source>
        <translation>СК результату</translation>
    </message>
    <message>
        <source>Empty: the input&apos;s projection if it is true to scale, else UTM or an equal-area projection.</source>
        <translation>Порожньо: проєкція вхідного шару, якщо вона не спотворює масштабу, інакше UTM або рівновелика проєкція.</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>Охоплення</translation>
    </message>
    <message>
        <source>Without a CRS of its own it is in the output CRS, or if that is empty in the input&apos;s. Empty: the stations and a margin.</source>
        <translation>Без власної СК задається в СК результату, а якщо її не вказано — у СК вхідного шару. Порожньо: станції із запасом довкола.</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>Розмір комірки</translation>
    </message>
    <message>
        <source>In the units of the output CRS. Empty: about 450 cells across.</source>
        <translation>В одиницях СК результату. Порожньо: близько 450 комірок упоперек.</translation>
    </message>
    <message>
        <source>Mask cells farther from a station than, km</source>
        <translation>Маскувати комірки, віддалені від станцій понад, км</translation>
    </message>
    <message>
        <source>Empty: no mask.</source>
        <translation>Порожньо: без маски.</translation>
    </message>
    <message>
        <source>Points to predict at</source>
        <translation>Точки для прогнозу</translation>
    </message>
    <message>
        <source>In any CRS.</source>
        <translation>У будь-якій СК.</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Швидкість</translation>
    </message>
    <message>
        <source>Trend plus signal, in mm/yr.</source>
        <translation>Сума тренду й сигналу, мм/рік.</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Похибка</translation>
    </message>
    <message>
        <source>The standard deviation of the velocity, in mm/yr.</source>
        <translation>Середня квадратична похибка (СКП) швидкості, мм/рік.</translation>
    </message>
    <message>
        <source>Stations with residuals</source>
        <translation>Станції із залишками</translation>
    </message>
    <message>
        <source>Every input row, with the field&apos;s value there (signal), the leave-one-out residual (loo_resid), its standard score (loo_z), an outlier flag, and whether it was used (fit_status).</source>
        <translation>Усі вхідні рядки зі значенням поля в цьому місці (signal), залишком перехресної перевірки (loo_resid), нормованим залишком (loo_z), ознакою викиду та ознакою використання (fit_status).</translation>
    </message>
    <message>
        <source>Predictions</source>
        <translation>Прогнози</translation>
    </message>
    <message>
        <source>Second source with residuals</source>
        <translation>Друге джерело із залишками</translation>
    </message>
    <message>
        <source>As the stations with residuals.</source>
        <translation>Так само, як станції із залишками.</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Нахил</translation>
    </message>
    <message>
        <source>The size of the field's gradient, in mm/yr per km (µrad/yr).</source>
        <translation>Модуль градієнта поля, мм/рік на км (мкрад/рік).</translation>
    </message>
    <message>
        <source>Direction of the tilt</source>
        <translation>Напрямок нахилу</translation>
    </message>
    <message>
        <source>Towards the fastest rise, in degrees from true north.</source>
        <translation>У бік найшвидшого зростання, у градусах від істинної півночі.</translation>
    </message>
    <message>
        <source>The grid has {columns} × {rows} cells of {cell:g} in {crs}.</source>
        <translation>Сітка: {columns} × {rows} комірок розміром {cell:g}, СК: {crs}.</translation>
    </message>
    <message>
        <source>No cell has a value. Check the output CRS, the cell size, which is in its units, and the mask&apos;s distance, which is in km.</source>
        <translation>Жодна комірка не має значення. Перевірте СК результату, розмір комірки (в одиницях цієї СК) і відстань маскування (у км).</translation>
    </message>
    <message>
        <source>Collocation of {layer}</source>
        <translation>Колокація: {layer}</translation>
    </message>
    <message>
        <source>No predictions are made: they need both TARGETS and the output PREDICTIONS.</source>
        <translation>Прогнози не обчислено: для них потрібні і TARGETS, і результат PREDICTIONS.</translation>
    </message>
    <message>
        <source>Targets without a position get NULL: {ids}.</source>
        <translation>Точки для прогнозу без координат отримують NULL: {ids}.</translation>
    </message>
    <message>
        <source>Covariance of velocities</source>
        <translation>Коваріація швидкостей</translation>
    </message>
    <message>
        <source>variogram,correlation,likelihood,kriging,collocation</source>
        <translation>варіограма,кореляція,правдоподібність,кригінг,колокація</translation>
    </message>
    <message>
        <source>Width of a distance class, km</source>
        <translation>Ширина класу відстаней, км</translation>
    </message>
    <message>
        <source>For the table and the plot; the fit does not depend on it. Empty: automatic.</source>
        <translation>Для таблиці та графіка; підбір від неї не залежить. Порожньо: автоматично.</translation>
    </message>
    <message>
        <source>Distance classes</source>
        <translation>Класи відстаней</translation>
    </message>
    <message>
        <source>The empirical covariance.</source>
        <translation>Емпірична коваріація.</translation>
    </message>
    <message>
        <source>The parameters, and the classes plotted with the fitted curve.</source>
        <translation>Параметри та графік класів із підібраною кривою.</translation>
    </message>
    <message>
        <source>Covariance of {layer}</source>
        <translation>Коваріація: {layer}</translation>
    </message>
    <message>
        <source>Covariance function, as its number in the list</source>
        <translation>Коваріаційна функція (номер у списку)</translation>
    </message>
    <message>
        <source>Name of the covariance function</source>
        <translation>Назва коваріаційної функції</translation>
    </message>
    <message>
        <source>Signal variance</source>
        <translation>Дисперсія сигналу</translation>
    </message>
    <message>
        <source>Half-length, km</source>
        <translation>Радіус кореляції, км</translation>
    </message>
    <message>
        <source>Nugget</source>
        <translation>Нагет-ефект</translation>
    </message>
    <message>
        <source>Factor on the stated variances</source>
        <translation>Множник заданих дисперсій</translation>
    </message>
    <message>
        <source>Second source: nugget</source>
        <translation>Друге джерело: нагет-ефект</translation>
    </message>
    <message>
        <source>Second source: factor on the stated variances</source>
        <translation>Друге джерело: множник заданих дисперсій</translation>
    </message>
    <message>
        <source>The second source less the first, mm/yr</source>
        <translation>Друге джерело мінус перше, мм/рік</translation>
    </message>
    <message>
        <source>The standard deviation of that offset</source>
        <translation>СКП цієї різниці</translation>
    </message>
    <message>
        <source>Anisotropy ratio</source>
        <translation>Коефіцієнт анізотропії</translation>
    </message>
    <message>
        <source>Azimuth of the longest correlation, degrees</source>
        <translation>Азимут найбільшого радіуса кореляції, градуси</translation>
    </message>
    <message>
        <source>Leave-one-out RMSE</source>
        <translation>СКП перехресної перевірки</translation>
    </message>
    <message>
        <source>Share of the variation explained</source>
        <translation>Частка поясненої варіації</translation>
    </message>
    <message>
        <source>Empty: fitted.</source>
        <translation>Порожньо: підбирається.</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Тренд</translation>
    </message>
    <message>
        <source>Estimated together with the signal. Far from the stations the field returns to it.</source>
        <translation>Оцінюється разом із сигналом. Далеко від станцій поле наближається до нього.</translation>
    </message>
    <message>
        <source>Down-weight outliers</source>
        <translation>Зменшувати вагу викидів</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>Розломи</translation>
    </message>
    <message>
        <source>Lines across which the field may jump. It stays continuous round their tips.</source>
        <translation>Лінії, на яких поле може мати розрив. Довкола їхніх кінців воно лишається неперервним.</translation>
    </message>
    <message>
        <source>Fit an anisotropy</source>
        <translation>Підбирати анізотропію</translation>
    </message>
    <message>
        <source>For movement that is drawn out along a structure. It fits the ratio and the azimuth.</source>
        <translation>Для рухів, витягнутих уздовж структури. Підбираються коефіцієнт та азимут.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Метод</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>автоматично</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>точний</translation>
    </message>
    <message>
        <source>local</source>
        <translation>локальний</translation>
    </message>
    <message>
        <source>Covariance function</source>
        <translation>Коваріаційна функція</translation>
    </message>
    <message>
        <source>From rough to smooth. Automatic: by restricted likelihood.</source>
        <translation>Від найменш до найбільш гладкої. Автоматично: методом обмеженої правдоподібності.</translation>
    </message>
    <message>
        <source>Signal variance, (mm/yr)²</source>
        <translation>Дисперсія сигналу, (мм/рік)²</translation>
    </message>
    <message>
        <source>The covariance at distance zero, without noise.</source>
        <translation>Коваріація на нульовій відстані, без шуму.</translation>
    </message>
    <message>
        <source>The distance at which the correlation is one half.</source>
        <translation>Відстань, на якій кореляція дорівнює 0.5.</translation>
    </message>
    <message>
        <source>Nugget, (mm/yr)²</source>
        <translation>Нагет-ефект, (мм/рік)²</translation>
    </message>
    <message>
        <source>Noise variance that every station has: local movement.</source>
        <translation>Дисперсія шуму, властива кожній станції: місцеві рухи.</translation>
    </message>
    <message>
        <source>Multiplies the square of each stated sigma.</source>
        <translation>На нього множиться квадрат кожної заданої СКП.</translation>
    </message>
    <message>
        <source>As that of the first.</source>
        <translation>Так само, як для першого джерела.</translation>
    </message>
    <message>
        <source>The half-length along the azimuth over that across it. Their geometric mean stays.</source>
        <translation>Відношення радіусів кореляції вздовж азимута й упоперек нього. Їхнє середнє геометричне не змінюється.</translation>
    </message>
    <message>
        <source>From true north, in the middle of the stations.</source>
        <translation>Від істинної півночі, у центрі мережі станцій.</translation>
    </message>
    <message>
        <source>Outlier limit</source>
        <translation>Поріг викидів</translation>
    </message>
    <message>
        <source>In standard deviations of the leave-one-out residual.</source>
        <translation>В одиницях СКП залишку перехресної перевірки.</translation>
    </message>
    <message>
        <source>Keep stray stations</source>
        <translation>Зберігати віддалені станції</translation>
    </message>
    <message>
        <source>By default, a few stations far from all the rest are left out with a warning, as probable errors of position.</source>
        <translation>Типово поодинокі станції, далекі від усіх інших, пропускаються з попередженням через імовірні помилки в координатах.</translation>
    </message>
    <message>
        <source>Station name field</source>
        <translation>Поле назв станцій</translation>
    </message>
    <message>
        <source>Names the stations in messages and the report. Empty: id, if there is one.</source>
        <translation>Назви станцій для повідомлень і звіту. Порожньо: поле id, якщо воно є.</translation>
    </message>
    <message>
        <source>{name} must be above 0. Leave it empty to have it fitted.</source>
        <translation>Значення {name} має бути більшим за 0. Залиште його порожнім, щоб підібрати автоматично.</translation>
    </message>
    <message>
        <source>Fitting the covariance of {count} stations.</source>
        <translation>Підбір коваріації. Кількість станцій: {count}.</translation>
    </message>
    <message>
        <source>The half-length is far beyond the network&apos;s size, so it and the variance are not determined separately. The field is not affected; a plane trend may describe it better.</source>
        <translation>Радіус кореляції набагато більший за розмір мережі, тому його й дисперсію не можна визначити окремо. На поле це не впливає; можливо, його краще опише лінійний тренд.</translation>
    </message>
    <message>
        <source>Column of the ids</source>
        <translation>Стовпець ідентифікаторів</translation>
    </message>
    <message>
        <source>Column of the longitude or easting</source>
        <translation>Стовпець довготи або східної координати</translation>
    </message>
    <message>
        <source>Column of the latitude or northing</source>
        <translation>Стовпець широти або північної координати</translation>
    </message>
    <message>
        <source>Column of the vertical velocity</source>
        <translation>Стовпець вертикальної швидкості</translation>
    </message>
    <message>
        <source>Column of the vertical sigma</source>
        <translation>Стовпець СКП вертикальної швидкості</translation>
    </message>
    <message>
        <source>Column of the east velocity</source>
        <translation>Стовпець східної швидкості</translation>
    </message>
    <message>
        <source>Column of the north velocity</source>
        <translation>Стовпець північної швидкості</translation>
    </message>
    <message>
        <source>Column of the east sigma</source>
        <translation>Стовпець СКП східної швидкості</translation>
    </message>
    <message>
        <source>Column of the north sigma</source>
        <translation>Стовпець СКП північної швидкості</translation>
    </message>
    <message>
        <source>Import station velocities</source>
        <translation>Імпорт швидкостей станцій</translation>
    </message>
    <message>
        <source>Its header, or its number counted from 1. Empty: found by its header.</source>
        <translation>Заголовок або номер, починаючи з 1. Порожньо: визначається за заголовком.</translation>
    </message>
    <message>
        <source>Velocity file</source>
        <translation>Файл швидкостей</translation>
    </message>
    <message>
        <source>Coordinates file</source>
        <translation>Файл координат</translation>
    </message>
    <message>
        <source>Unit of the velocities</source>
        <translation>Одиниця швидкостей</translation>
    </message>
    <message>
        <source>Automatic: from the format or the headers; else mm/yr, unless the values look like m/yr.</source>
        <translation>Автоматично: за форматом або заголовками; інакше мм/рік, якщо значення не схожі на м/рік.</translation>
    </message>
    <message>
        <source>mm/yr</source>
        <translation>мм/рік</translation>
    </message>
    <message>
        <source>cm/yr</source>
        <translation>см/рік</translation>
    </message>
    <message>
        <source>m/yr</source>
        <translation>м/рік</translation>
    </message>
    <message>
        <source>CRS of the coordinates</source>
        <translation>Система координат пунктів</translation>
    </message>
    <message>
        <source>Empty: longitude and latitude on WGS 84.</source>
        <translation>Порожньо: довгота й широта у WGS 84.</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Станції</translation>
    </message>
    <message>
        <source>A point for each station.</source>
        <translation>Точка для кожної станції.</translation>
    </message>
    <message>
        <source>Stations read: {count}.</source>
        <translation>Зчитано станцій: {count}.</translation>
    </message>
    <message>
        <source>Known velocity</source>
        <translation>Відома швидкість</translation>
    </message>
    <message>
        <source>sd of the known velocity</source>
        <translation>СКП відомої швидкості</translation>
    </message>
    <message>
        <source>Velocities from levelling</source>
        <translation>Швидкості за нівелюванням</translation>
    </message>
    <message>
        <source>repeated levelling,relevelling,benchmark,subsidence,uplift,kinematic adjustment</source>
        <translation>повторне нівелювання,репер,осідання,підняття,кінематичне врівноваження</translation>
    </message>
    <message>
        <source>Adjusts heights and velocities together from levelling of any dates, and keeps the velocities&apos; full covariance for Collocation.
The lines may differ between campaigns. Known rates, fixed or weighted, give the datum; without any, the mean velocity is zero. A benchmark whose velocity cannot be determined gets NULL. Blunders, and benchmarks that do not move steadily, are flagged.</source>
        <translation>Спільно врівноважує висоти й швидкості за нівелюванням будь-яких дат і зберігає повну коваріаційну матрицю швидкостей для інструмента «Колокація».
Лінії в різних циклах можуть не збігатися. Датум задають відомі швидкості, фіксовані або з вагою; якщо їх немає, середня швидкість дорівнює нулю. Репер, швидкість якого визначити неможливо, отримує NULL. Грубі помилки та репери з нерівномірним рухом позначаються.</translation>
    </message>
    <message>
        <source>The number of benchmarks without a velocity</source>
        <translation>Кількість реперів без швидкості</translation>
    </message>
    <message>
        <source>Benchmarks</source>
        <translation>Репери</translation>
    </message>
    <message>
        <source>With id; h where it is known; and vu with su (mm/yr; 0: fixed) where the rate is.</source>
        <translation>З полями id; h, де відома висота; vu і su (мм/рік; 0: фіксована), де відома швидкість.</translation>
    </message>
    <message>
        <source>Height differences</source>
        <translation>Перевищення</translation>
    </message>
    <message>
        <source>Columns: station, target, value (m), epoch (a year or a date), and length (km) or sd (mm).</source>
        <translation>Стовпці: station, target, value (м), epoch (рік або дата), а також length (км) чи sd (мм).</translation>
    </message>
    <message>
        <source>Order in dates</source>
        <translation>Порядок у датах</translation>
    </message>
    <message>
        <source>For dates such as 03/04/1987. With dots, the day is taken as first.</source>
        <translation>Для дат на зразок 03/04/1987. У датах із крапками першим вважається день.</translation>
    </message>
    <message>
        <source>as the dates show</source>
        <translation>визначити за датами</translation>
    </message>
    <message>
        <source>day first</source>
        <translation>спершу день</translation>
    </message>
    <message>
        <source>month first</source>
        <translation>спершу місяць</translation>
    </message>
    <message>
        <source>Length of a campaign (years)</source>
        <translation>Тривалість циклу (роки)</translation>
    </message>
    <message>
        <source>Dates this close are one visit. Empty: half a year, or a twentieth of the whole span.</source>
        <translation>Дати в цих межах вважаються одним циклом. Порожньо: пів року або двадцята частина всього періоду.</translation>
    </message>
    <message>
        <source>Year of the heights</source>
        <translation>Рік, на який подаються висоти</translation>
    </message>
    <message>
        <source>Empty: the mean of all epochs.</source>
        <translation>Порожньо: середнє з усіх епох.</translation>
    </message>
    <message>
        <source>Velocities</source>
        <translation>Швидкості</translation>
    </message>
    <message>
        <source>Stations with vu and su (mm/yr), h at h_epoch, and the test of steadiness: w_steady, unsteady.</source>
        <translation>Станції з vu і su (мм/рік), h на епоху h_epoch і тестом рівномірності руху: w_steady, unsteady.</translation>
    </message>
    <message>
        <source>Full covariance</source>
        <translation>Повна коваріаційна матриця</translation>
    </message>
    <message>
        <source>For Collocation. Up to 6,000 benchmarks.</source>
        <translation>Для інструмента «Колокація». До 6000 реперів.</translation>
    </message>
    <message>
        <source>Covariance files (*.npz)</source>
        <translation>Файли коваріацій (*.npz)</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Поправки</translation>
    </message>
    <message>
        <source>A line for each input row, as in &apos;Adjust network&apos;, with its epoch.</source>
        <translation>Лінія для кожного вхідного рядка, як в інструменті «Врівноваження мережі», з її епохою.</translation>
    </message>
    <message>
        <source>The verdict, the datum, the velocities and the residuals.</source>
        <translation>Висновок, датум, швидкості й поправки.</translation>
    </message>
    <message>
        <source>is negative. Correct it, or leave the cell empty.</source>
        <translation>від’ємне. Виправте його або залиште клітинку порожньою.</translation>
    </message>
    <message>
        <source>A known rate without its su is held fixed.</source>
        <translation>Відома швидкість без su вважається фіксованою.</translation>
    </message>
    <message>
        <source>{count:,} benchmarks have a velocity, and the full covariance is written for at most {most:,}. Skip that output.</source>
        <translation>Реперів зі швидкістю: {count}, а повна коваріаційна матриця записується щонайбільше для {most}. Пропустіть цей результат.</translation>
    </message>
    <message>
        <source>Movement map from rasters</source>
        <translation>Карта рухів за растрами</translation>
    </message>
    <message>
        <source>layout,print,sheet,pdf,isolines,uplift,subsidence</source>
        <translation>макет,друк,аркуш,pdf,ізолінії,підняття,осідання</translation>
    </message>
    <message>
        <source>In mm/yr, as Collocation makes it.</source>
        <translation>У мм/рік, як її створює «Колокація».</translation>
    </message>
    <message>
        <source>The velocity&apos;s standard deviation, in mm/yr.</source>
        <translation>СКП швидкості, мм/рік.</translation>
    </message>
    <message>
        <source>Those from Collocation show the outliers too.</source>
        <translation>Для станцій з інструмента «Колокація» буде показано й викиди.</translation>
    </message>
    <message>
        <source>Second source</source>
        <translation>Друге джерело</translation>
    </message>
    <message>
        <source>More stations, drawn as squares.</source>
        <translation>Додаткові станції, позначені квадратами.</translation>
    </message>
    <message>
        <source>{layer} has negative values, so it is no error raster. Check whether the two rasters are swapped.</source>
        <translation>Шар {layer} має від’ємні значення, тож це не растр похибок. Перевірте, чи не переплутано растри.</translation>
    </message>
    <message>
        <source>The error raster covers only part of the velocities; the rest is hatched.</source>
        <translation>Растр похибок покриває лише частину растра швидкостей; решту заштриховано.</translation>
    </message>
    <message>
        <source>Movement map</source>
        <translation>Карта рухів</translation>
    </message>
    <message>
        <source>velocity,uplift,subsidence,collocation,kriging,layout,pdf</source>
        <translation>швидкість,підняття,осідання,колокація,кригінг,макет,pdf</translation>
    </message>
    <message>
        <source>Map as far from a station as, km</source>
        <translation>Картографувати на відстань від станцій до, км</translation>
    </message>
    <message>
        <source>MAX_DISTANCE is too short to show on this map. Use at least {least} km.</source>
        <translation>Відстань MAX_DISTANCE замала для цієї карти. Задайте щонайменше {least} км.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Заголовок</translation>
    </message>
    <message>
        <source>Printed above the map.</source>
        <translation>Друкується над картою.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Примітка</translation>
    </message>
    <message>
        <source>Printed below the map: the data&apos;s source, epoch and reference frame.</source>
        <translation>Друкується під картою: джерело даних, епоха та система відліку.</translation>
    </message>
    <message>
        <source>Background layers</source>
        <translation>Фонові шари</translation>
    </message>
    <message>
        <source>Drawn in their own styles: points and lines over the bands, the others under them. Empty: coasts and borders from QGIS&apos;s world map, on a sheet over 40 km across.</source>
        <translation>Відображаються у власних стилях: точки й лінії — над смугами, решта — під ними. Порожньо: береги й кордони з карти світу QGIS, якщо аркуш охоплює понад 40 км.</translation>
    </message>
    <message>
        <source>Page size</source>
        <translation>Розмір сторінки</translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation>Орієнтація</translation>
    </message>
    <message>
        <source>Automatic: follows the shape of the data.</source>
        <translation>Автоматично: за формою даних.</translation>
    </message>
    <message>
        <source>portrait</source>
        <translation>книжкова</translation>
    </message>
    <message>
        <source>landscape</source>
        <translation>альбомна</translation>
    </message>
    <message>
        <source>Resolution, dpi</source>
        <translation>Роздільна здатність, dpi</translation>
    </message>
    <message>
        <source>Of a PNG, and of rasters inside a PDF or SVG.</source>
        <translation>Для PNG, а також для растрів усередині PDF чи SVG.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Карта</translation>
    </message>
    <message>
        <source>PDF files (*.pdf);;PNG files (*.png);;SVG files (*.svg)</source>
        <translation>Файли PDF (*.pdf);;Файли PNG (*.png);;Файли SVG (*.svg)</translation>
    </message>
    <message>
        <source>QGIS project</source>
        <translation>Проєкт QGIS</translation>
    </message>
    <message>
        <source>Holds the editable layout. Its data goes into a folder beside it, whose name ends in _data; move the two together.</source>
        <translation>Містить макет для редагування. Його дані записуються в теку поруч, назва якої закінчується на _data; переміщуйте їх разом.</translation>
    </message>
    <message>
        <source>QGIS projects (*.qgz)</source>
        <translation>Проєкти QGIS (*.qgz)</translation>
    </message>
    <message>
        <source>{file} cannot be made in that format. End its name in one of: {suffixes}.</source>
        <translation>Файл {file} не можна створити в цьому форматі. Використайте одне з розширень: {suffixes}.</translation>
    </message>
    <message>
        <source>In mm/yr. Stations where it is NULL are left out and counted.</source>
        <translation>У мм/рік. Станції зі значенням NULL пропускаються й підраховуються.</translation>
    </message>
    <message>
        <source>In mm/yr. NULL counts as the median. Without a field, all stations weigh the same.</source>
        <translation>У мм/рік. NULL замінюється медіаною. Якщо поле не задано, усі станції мають однакову вагу.</translation>
    </message>
    <message>
        <source>Points with a velocity, in any CRS.</source>
        <translation>Точки зі швидкістю, у будь-якій СК.</translation>
    </message>
    <message>
        <source>Velocity field</source>
        <translation>Поле зі швидкістю</translation>
    </message>
    <message>
        <source>Standard deviation field</source>
        <translation>Поле із СКП</translation>
    </message>
    <message>
        <source>Full covariance of the velocities</source>
        <translation>Повна коваріаційна матриця швидкостей</translation>
    </message>
    <message>
        <source>From &apos;Velocities from levelling&apos;. It takes the place of the standard deviations.</source>
        <translation>З інструмента «Швидкості за нівелюванням». Використовується замість СКП.</translation>
    </message>
    <message>
        <source>Stations in another datum, such as GNSS beside levelling. Offset and noise are fitted.</source>
        <translation>Станції в іншому датумі, наприклад ГНСС на додачу до нівелювання. Різниця датумів і шум підбираються.</translation>
    </message>
    <message>
        <source>Second source: velocity field</source>
        <translation>Друге джерело: поле зі швидкістю</translation>
    </message>
    <message>
        <source>Empty: vu.</source>
        <translation>Порожньо: vu.</translation>
    </message>
    <message>
        <source>Second source: standard deviation field</source>
        <translation>Друге джерело: поле із СКП</translation>
    </message>
    <message>
        <source>Empty: su, if the velocity is vu.</source>
        <translation>Порожньо: su, якщо швидкість — vu.</translation>
    </message>
    <message>
        <source>Datum of the field</source>
        <translation>Датум поля швидкостей</translation>
    </message>
    <message>
        <source>With two sources, the field agrees with this one.</source>
        <translation>За двох джерел поле узгоджується з вибраним.</translation>
    </message>
    <message>
        <source>the stations</source>
        <translation>станції</translation>
    </message>
    <message>
        <source>the second source</source>
        <translation>друге джерело</translation>
    </message>
    <message>
        <source>The full covariance of the velocities is used.</source>
        <translation>Використано повну коваріаційну матрицю швидкостей.</translation>
    </message>
    <message>
        <source>{layer} has no station that can be used. Check its CRS and its fields.</source>
        <translation>У шарі {layer} немає жодної придатної станції. Перевірте його СК і поля.</translation>
    </message>
    <message>
        <source>The sigma &apos;su&apos; belongs to &apos;vu&apos;, not to &apos;{field}&apos;. Check the choice.</source>
        <translation>СКП 'su' стосується 'vu', а не '{field}'. Перевірте вибір.</translation>
    </message>
    <message>
        <source>No standard deviations are used, so all stations weigh the same.</source>
        <translation>СКП не використано, тому всі станції мають однакову вагу.</translation>
    </message>
    <message>
        <source>Adjust network</source>
        <translation>Врівноваження мережі</translation>
    </message>
    <message>
        <source>least squares,survey,levelling,traverse,triangulation,gnss,ellipse,blunder</source>
        <translation>найменші квадрати,мнк,знімання,нівелювання,полігонометрія,тріангуляція,гнсс,gnss,еліпс,груба помилка</translation>
    </message>
    <message>
        <source>Adjusts a levelling, plane or 3D network by least squares, with its precision and its reliability.
Give control points the role &apos;fixed&apos;, or an sd to weight them. For a free network give the role &apos;datum&apos; to the points whose corrections are to be least. Missing coordinates are computed from the observations.
Lengths are in metres; their standard deviations, residuals and ellipses in mm. Angles run clockwise. An observation without an sd takes it from the instrument below.</source>
        <translation>Врівноважує нівелірну, планову або просторову мережу методом найменших квадратів з оцінкою точності й надійності.
Задайте вихідним пунктам роль 'fixed' або середню квадратичну похибку (СКП), щоб урахувати їх з вагою. У вільній мережі задайте роль 'datum' пунктам, поправки до координат яких мають бути найменшими. Відсутні координати обчислюються за вимірами.
Довжини — у метрах; їхні СКП, поправки та еліпси — у мм. Кути відлічуються за годинниковою стрілкою. Вимір без СКП отримує її з наведених нижче параметрів приладу.</translation>
    </message>
    <message>
        <source>Network adjustment</source>
        <translation>Врівноваження мережі</translation>
    </message>
    <message>
        <source>Adjust Gama file</source>
        <translation>Врівноваження файлу Gama</translation>
    </message>
    <message>
        <source>gnu gama,gama-local,gkf,xml,least squares,survey,network</source>
        <translation>gnu gama,gama-local,gkf,xml,найменші квадрати,мнк,знімання,мережа</translation>
    </message>
    <message>
        <source>Adjusts a network in the XML format of GNU Gama, with the file&apos;s own weights, datum, sigma and confidence.
Results are in east and north with clockwise angles, whatever axes the file declares. Unlike Gama it drops nothing for a large misclosure: such observations are flagged, or treated as you choose under &apos;Blunders&apos;.</source>
        <translation>Врівноважує мережу у форматі XML програми GNU Gama з вагами, датумом, СКП одиниці ваги й довірчою ймовірністю, заданими у файлі.
Результати подаються у східних і північних координатах із кутами за годинниковою стрілкою, незалежно від осей, оголошених у файлі. На відміну від Gama, нічого не відкидає через велику нев’язку: такі виміри позначаються або опрацьовуються так, як вибрано в параметрі «Грубі помилки».</translation>
    </message>
    <message>
        <source>Choose instrument</source>
        <translation>Вибір приладу</translation>
    </message>
    <message>
        <source>distance meter,edm,total station,design,tolerance,required precision</source>
        <translation>віддалемір,світловіддалемір,тахеометр,проєктування,допуск,потрібна точність</translation>
    </message>
    <message>
        <source>Finds which distance meters, of standard deviation a + b·S, give a planned network the precision that you require.
Each candidate is tried by a rigorous pre-analysis, in which it measures every distance that is not held; other observations keep their own errors. The result is a region of a and b, since one part can make up for the other. Errors are at one sigma.</source>
        <translation>Визначає, які віддалеміри із середньою квадратичною похибкою a + b·S забезпечать потрібну точність запроєктованої мережі.
Кожен варіант перевіряється строгим попереднім розрахунком точності, у якому цим приладом вимірюються всі нефіксовані відстані; інші виміри зберігають власні похибки. Результат — область значень a і b, бо одна складова може компенсувати іншу. Похибки подано на рівні 1σ.</translation>
    </message>
    <message>
        <source>The largest admissible a, with b = 0 (mm)</source>
        <translation>Найбільше допустиме a за b = 0 (мм)</translation>
    </message>
    <message>
        <source>The largest admissible b, with a = 0 (mm/km)</source>
        <translation>Найбільше допустиме b за a = 0 (мм/км)</translation>
    </message>
    <message>
        <source>Required point error (mm)</source>
        <translation>Допустима похибка пункту (мм)</translation>
    </message>
    <message>
        <source>The largest m_p of any point. Give this, the side error, or both.</source>
        <translation>Найбільша m_p серед усіх пунктів. Задайте її, похибку сторони або обидві.</translation>
    </message>
    <message>
        <source>Required side error (mm)</source>
        <translation>Допустима похибка сторони (мм)</translation>
    </message>
    <message>
        <source>The largest error along any side of the last order.</source>
        <translation>Найбільша поздовжня похибка серед сторін останнього розряду.</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Прилади</translation>
    </message>
    <message>
        <source>A table of name, a (mm) and b (mm/km), to be judged.</source>
        <translation>Таблиця приладів для оцінювання: name, a (мм) і b (мм/км).</translation>
    </message>
    <message>
        <source>Admissible instruments</source>
        <translation>Придатні прилади</translation>
    </message>
    <message>
        <source>The edge of the region: a, b, the errors m_p and m_s, and which is the limit.</source>
        <translation>Межа області: a, b, похибки m_p і m_s та яка з них обмежує.</translation>
    </message>
    <message>
        <source>Judged instruments</source>
        <translation>Оцінені прилади</translation>
    </message>
    <message>
        <source>Those of your list, with their errors and whether they are admissible.</source>
        <translation>Прилади з вашого списку з їхніми похибками та ознакою придатності.</translation>
    </message>
    <message>
        <source>The region as a plot and a table, and the instruments that qualify.</source>
        <translation>Область у вигляді графіка й таблиці та придатні прилади.</translation>
    </message>
    <message>
        <source>No precision is required. Give the point error or the side error.</source>
        <translation>Потрібну точність не задано. Укажіть похибку пункту або сторони.</translation>
    </message>
    <message>
        <source>Choice of a distance meter</source>
        <translation>Вибір віддалеміра</translation>
    </message>
    <message>
        <source>is no error. Give a positive one.</source>
        <translation>не може бути похибкою. Укажіть додатне число.</translation>
    </message>
    <message>
        <source>Analyse conditioning</source>
        <translation>Аналіз обумовленості</translation>
    </message>
    <message>
        <source>eigenvalue,spectrum,condition number,normal equations,weak mode,rounding</source>
        <translation>власне значення,спектр,число обумовленості,нормальні рівняння,найслабша деформація,округлення</translation>
    </message>
    <message>
        <source>Shows how well the normal equations of both methods are conditioned, and how the network deforms most easily.
Each condition number is split into a part due to geometry and one due to weights. Angles are scaled to the shift across their sight, so that all is in one unit. The arrows are the largest principal component of the coordinates&apos; errors; a change of height points north. The network may be measured or only planned.</source>
        <translation>Показує, наскільки добре обумовлені нормальні рівняння обох методів і як мережа найлегше деформується.
Кожне число обумовленості розкладається на частину, спричинену геометрією, і частину, спричинену вагами. Кути переводяться у зміщення впоперек візирної лінії, щоб усе було в одних одиницях. Стрілки — найбільша головна компонента похибок координат; зміну висоти спрямовано на північ. Мережа може бути виміряною або лише запроєктованою.</translation>
    </message>
    <message>
        <source>The condition number of the parametric method</source>
        <translation>Число обумовленості параметричного методу</translation>
    </message>
    <message>
        <source>The condition number of the condition method</source>
        <translation>Число обумовленості корелатного методу</translation>
    </message>
    <message>
        <source>Weakest deformation</source>
        <translation>Найслабша деформація</translation>
    </message>
    <message>
        <source>An arrow at each point that moves, with de, dn, dh and shift in mm.</source>
        <translation>Стрілка в кожному пункті, що зміщується, з de, dn, dh і shift у мм.</translation>
    </message>
    <message>
        <source>Spectra, condition numbers, the digits at risk, and the safer method.</source>
        <translation>Спектри, числа обумовленості, можлива втрата значущих цифр і стійкіший метод.</translation>
    </message>
    <message>
        <source>Conditioning of a network</source>
        <translation>Обумовленість мережі</translation>
    </message>
    <message>
        <source>change of height, enlarged {times:,.0f} times</source>
        <translation>зміна висоти, збільшення ×{times:.0f}</translation>
    </message>
    <message>
        <source>shift, enlarged {times:,.0f} times</source>
        <translation>зміщення, збільшення ×{times:.0f}</translation>
    </message>
    <message>
        <source>Design network</source>
        <translation>Проєктування мережі</translation>
    </message>
    <message>
        <source>layout,plan,trilateration,triangles,braced squares,construction grid,sights</source>
        <translation>схема,проєкт,трилатерація,трикутники,геодезичні квадрати,будівельна сітка,візирні лінії</translation>
    </message>
    <message>
        <source>Lays out a typical network, or proposes the sights between your own planned points.
Rows of triangles have four fixed corners and two held azimuths. The four models are trilaterations of two and three orders, whose quick formulas the report sets beside the rigorous errors. The construction grid has distances, and offsets from its lines.
Sights are proposed by range alone: delete those that the ground blocks. The two outputs go straight into &apos;Pre-analyse network&apos; and &apos;Choose instrument&apos;.</source>
        <translation>Будує типову мережу або пропонує візирні лінії між вашими запроєктованими пунктами.
Ряди трикутників мають чотири фіксовані кутові пункти та два фіксовані азимути. Чотири моделі — це дво- і трирозрядні мережі трилатерації; звіт зіставляє для них наближені формули зі строгими похибками. Будівельна сітка містить відстані та відхилення від створів її ліній.
Візирні лінії пропонуються лише за дальністю: видаліть ті, де рельєф закриває видимість. Обидва результати можна відразу передати в інструменти «Попередній розрахунок точності» та «Вибір приладу».</translation>
    </message>
    <message>
        <source>Of figures. The four models have their own size.</source>
        <translation>Кількість фігур. Чотири моделі мають власний розмір.</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Схема</translation>
    </message>
    <message>
        <source>Unless you give your own points.</source>
        <translation>Якщо не задано власних пунктів.</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Початкова точка</translation>
    </message>
    <message>
        <source>Where the layout&apos;s baseline starts. Empty: 0, 0.</source>
        <translation>Де починається базис схеми. Порожньо: 0, 0.</translation>
    </message>
    <message>
        <source>CRS</source>
        <translation>СК</translation>
    </message>
    <message>
        <source>A projected one. Empty: the origin&apos;s, or a local grid.</source>
        <translation>Спроєктована. Порожньо: СК початку або місцева СК.</translation>
    </message>
    <message>
        <source>Bearing (degrees)</source>
        <translation>Дирекційний кут (градуси)</translation>
    </message>
    <message>
        <source>Of the baseline, along which the rows run. The layout lies to its left.</source>
        <translation>Базису, уздовж якого йдуть ряди. Схема лежить ліворуч від нього.</translation>
    </message>
    <message>
        <source>Side (m)</source>
        <translation>Сторона (м)</translation>
    </message>
    <message>
        <source>Of the first order. 0: 1 km; 3 or 4 km for the models; 100 m for the grid.</source>
        <translation>Першого розряду. 0: 1 км; для моделей — 3 або 4 км; для будівельної сітки — 100 м.</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Ряди</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Стовпці</translation>
    </message>
    <message>
        <source>Own planned points</source>
        <translation>Власні запроєктовані пункти</translation>
    </message>
    <message>
        <source>In place of a layout. They may have id, role and order.</source>
        <translation>Замість схеми. Можуть мати поля id, role та order.</translation>
    </message>
    <message>
        <source>Range of a sight (m)</source>
        <translation>Дальність візування (м)</translation>
    </message>
    <message>
        <source>For your own points. 0: the least that joins all and gives each three sights.</source>
        <translation>Для власних пунктів. 0: найменша, що з’єднує всі пункти й дає кожному три візирні лінії.</translation>
    </message>
    <message>
        <source>A sketch, and the weakest errors with the advanced parameters&apos; instrument.</source>
        <translation>Схема та найбільші похибки для приладу з додаткових параметрів.</translation>
    </message>
    <message>
        <source>The origin</source>
        <translation>Початок</translation>
    </message>
    <message>
        <source>Design: {name}</source>
        <translation>Проєкт: {name}</translation>
    </message>
    <message>
        <source>Observations within {reach:,.1f} m: {count:,}.</source>
        <translation>Кількість вимірів у межах {reach:.1f} м: {count}.</translation>
    </message>
    <message>
        <source>ellipse</source>
        <translation>еліпс</translation>
    </message>
    <message>
        <source>pedal curve</source>
        <translation>подера</translation>
    </message>
    <message>
        <source>inner circle</source>
        <translation>внутрішнє коло</translation>
    </message>
    <message>
        <source>outer circle</source>
        <translation>зовнішнє коло</translation>
    </message>
    <message>
        <source>Draw error figures</source>
        <translation>Побудова фігур похибок</translation>
    </message>
    <message>
        <source>ellipse,pedal curve,circle of standard deviations,relative,precision</source>
        <translation>еліпс,подера,коло середніх квадратичних похибок,відносний,точність</translation>
    </message>
    <message>
        <source>Draws the errors of points, or the relative errors of sides, at one sigma. The dot is the pole, from which every figure is read.
The ellipse shows the largest and the smallest error, a and b. The pedal curve's distance from the pole along any bearing is the standard deviation along that bearing.
A circle gives the same with a ruler. For a bearing θ, go from its centre along 2θ to the circle: that point is as far from the pole as the standard deviation is large. So the top gives the error to the north, the bottom that to the east, and the axis through the pole a and b. The sine of the angle between top and bottom, seen from the pole, is the size of the correlation. The inner circle has the radius (a + b)/2 and its centre (a − b)/2 from the pole; the outer one has the two exchanged.</source>
        <translation>Зображує похибки пунктів або відносні похибки сторін на рівні 1σ. Крапка — це полюс, від якого відлічують похибки на кожній фігурі.
Еліпс показує найбільшу й найменшу похибки, a і b. Відстань від полюса до подери в будь-якому напрямку дорівнює середній квадратичній похибці (СКП) у цьому напрямку.
Коло дає те саме за допомогою лінійки. Для дирекційного кута θ проведіть із центра промінь під кутом 2θ до кола: відстань від цієї точки до полюса дорівнює СКП. Отже, верхня точка дає похибку в напрямку на північ, нижня — на схід, а вісь через полюс — a і b. Синус кута, під яким із полюса видно верхню й нижню точки, дорівнює модулю коефіцієнта кореляції. Внутрішнє коло має радіус (a + b)/2, а його центр віддалений від полюса на (a − b)/2; у зовнішнього кола — навпаки.</translation>
    </message>
    <message>
        <source>How many times the errors are enlarged</source>
        <translation>У скільки разів збільшено похибки</translation>
    </message>
    <message>
        <source>Points or sides</source>
        <translation>Пункти або сторони</translation>
    </message>
    <message>
        <source>From an adjustment or a pre-analysis: with a, b (mm) and az_a (degrees).</source>
        <translation>З врівноваження або попереднього розрахунку точності: з полями a, b (мм) та az_a (градуси).</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Фігура</translation>
    </message>
    <message>
        <source>The help explains how to read each.</source>
        <translation>Як читати кожну з них, пояснено в довідці.</translation>
    </message>
    <message>
        <source>Error figures</source>
        <translation>Фігури похибок</translation>
    </message>
    <message>
        <source>With a, b, the circle&apos;s radius and eccentricity in mm, and the pole&apos;s place.</source>
        <translation>З a, b, радіусом і ексцентриситетом кола в мм та положенням полюса.</translation>
    </message>
    <message>
        <source>The errors are enlarged {times:,.0f} times.</source>
        <translation>Збільшення похибок: ×{times:.0f}.</translation>
    </message>
    <message>
        <source>{figure}, enlarged {times:,.0f} times</source>
        <translation>{figure}, збільшення ×{times:.0f}</translation>
    </message>
    <message>
        <source>{source} holds drawn figures. Choose the adjusted points, or the sides.</source>
        <translation>{source} містить уже побудовані фігури. Виберіть врівноважені пункти або сторони.</translation>
    </message>
    <message>
        <source>is negative. Correct it.</source>
        <translation>від’ємне. Виправте його.</translation>
    </message>
    <message>
        <source>is not between 0 and a. Correct it.</source>
        <translation>не лежить між 0 та a. Виправте його.</translation>
    </message>
    <message>
        <source>is empty. Give the bearing of the major axis.</source>
        <translation>порожнє. Укажіть дирекційний кут великої осі.</translation>
    </message>
    <message>
        <source>{source} has no place with an error in plan. Choose the output of a plane or 3D network.</source>
        <translation>{source} не містить об’єктів із плановою похибкою. Виберіть результат для планової або просторової мережі.</translation>
    </message>
    <message>
        <source>Without an error or a place, and so not drawn: {count:,}.</source>
        <translation>Не побудовано через відсутність похибки або координат: {count}.</translation>
    </message>
    <message>
        <source>Export Gama file</source>
        <translation>Експорт файлу Gama</translation>
    </message>
    <message>
        <source>gnu gama,gama-local,gkf,xml,survey,network,convert</source>
        <translation>gnu gama,gama-local,gkf,xml,знімання,мережа,перетворення</translation>
    </message>
    <message>
        <source>Writes a network in the XML format of GNU Gama, with x to the north and angles in gon.
Observations without an sd get the instrument&apos;s. What the format cannot hold is refused by name: offsets, an sd of 0, part of a vector, and correlations between its clusters.</source>
        <translation>Записує мережу у форматі XML програми GNU Gama, з віссю x на північ і кутами в гонах.
Виміри без СКП отримують СКП приладу. Те, чого формат не підтримує, відхиляється з поясненням: відхилення від створу, СКП 0, неповний вектор і кореляції між його кластерами.</translation>
    </message>
    <message>
        <source>Gama file</source>
        <translation>Файл Gama</translation>
    </message>
    <message>
        <source>The input of gama-local.</source>
        <translation>Вхідний файл gama-local.</translation>
    </message>
    <message>
        <source>Gama files (*.gkf *.xml)</source>
        <translation>Файли Gama (*.gkf *.xml)</translation>
    </message>
    <message>
        <source>Left out, because their &apos;use&apos; is 0: {observations}.</source>
        <translation>Пропущено, бо 'use' дорівнює 0: {observations}.</translation>
    </message>
    <message>
        <source>Import Gama file</source>
        <translation>Імпорт файлу Gama</translation>
    </message>
    <message>
        <source>Turns a network in the XML format of GNU Gama into the tables that the other network tools read.
Coordinates become east and north, angles clockwise, and every observation gets its standard deviation. Whether the file asks for a priori precision is not part of the tables: the log and the result SIGMA say so.</source>
        <translation>Перетворює мережу у форматі XML програми GNU Gama на таблиці, з якими працюють інші інструменти для мереж.
Координати стають східними й північними, кути — відліченими за годинниковою стрілкою, а кожен вимір отримує свою СКП. Чи вимагає файл апріорної оцінки точності, у таблицях не зберігається: про це повідомляють журнал і результат SIGMA.</translation>
    </message>
    <message>
        <source>The file&apos;s precision: 0 a posteriori, 1 a priori</source>
        <translation>Оцінка точності у файлі: 0 — апостеріорна, 1 — апріорна</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Кореляції</translation>
    </message>
    <message>
        <source>Pairs of observations or weighted coordinates, with their correlation.</source>
        <translation>Пари вимірів або координат з вагою та їхня кореляція.</translation>
    </message>
    <message>
        <source>The file asks for a priori precision. Choose that in &apos;Adjust network&apos;.</source>
        <translation>Файл вимагає апріорної оцінки точності. Виберіть її в інструменті «Врівноваження мережі».</translation>
    </message>
    <message>
        <source>The input of gama-local, usually *.gkf or *.xml.</source>
        <translation>Вхідний файл gama-local, зазвичай *.gkf або *.xml.</translation>
    </message>
    <message>
        <source>Check misclosures</source>
        <translation>Перевірка нев’язок</translation>
    </message>
    <message>
        <source>loop,closure,triangle,traverse,levelling,blunder,field check,tolerance</source>
        <translation>полігон,нев’язка,трикутник,хід,полігонометрія,нівелювання,груба помилка,польовий контроль,допуск</translation>
    </message>
    <message>
        <source>Tests the observations against each other before any adjustment, and names those that explain the failures.
It finds repeated measurements, triangles, central systems, braced quadrilaterals, traverses, and small loops of levelling and of vectors. Each misclosure is held against a multiple of its own standard deviation. No datum is needed; where there is control, routes between control points are checked too.</source>
        <translation>Перевіряє узгодженість вимірів ще до врівноваження й називає ті, що пояснюють недопустимі нев’язки.
Знаходить повторні виміри, трикутники, центральні системи, геодезичні чотирикутники, ходи, а також малі нівелірні й векторні полігони. Кожна нев’язка порівнюється з допуском, кратним її власній середній квадратичній похибці (СКП). Датум не потрібен; якщо є вихідні пункти, перевіряються й ходи між ними.</translation>
    </message>
    <message>
        <source>The number of conditions</source>
        <translation>Кількість умов</translation>
    </message>
    <message>
        <source>The number of conditions that fail</source>
        <translation>Кількість умов із недопустимою нев’язкою</translation>
    </message>
    <message>
        <source>The observations that explain the failures</source>
        <translation>Виміри, що пояснюють недопустимі нев’язки</translation>
    </message>
    <message>
        <source>Tolerance, in standard deviations</source>
        <translation>Допуск в одиницях СКП</translation>
    </message>
    <message>
        <source>At 3, one sound condition in 370 fails by chance; at 2, one in 22.</source>
        <translation>За значення 3 допуск випадково перевищує одна правильна умова з 370; за значення 2 — одна з 22.</translation>
    </message>
    <message>
        <source>Misclosures</source>
        <translation>Нев’язки</translation>
    </message>
    <message>
        <source>The observations do not place {points}. Look for a mistyped id.</source>
        <translation>За вимірами не визначається положення пунктів: {points}. Перевірте, чи немає помилки в ідентифікаторі.</translation>
    </message>
    <message>
        <source>Measured along a sight</source>
        <translation>Що вимірюється вздовж візирної лінії</translation>
    </message>
    <message>
        <source>For sights that have no column &apos;kind&apos;.</source>
        <translation>Для візирних ліній без стовпця 'kind'.</translation>
    </message>
    <message>
        <source>No point is control, so this is a free network with every point in its datum.</source>
        <translation>Вихідних пунктів немає, тому мережа вільна, а датум задають усі пункти.</translation>
    </message>
    <message>
        <source>{source} has one sd for both angles and lengths. Add a column &apos;kind&apos;.</source>
        <translation>{source} має одну СКП і для кутів, і для довжин. Додайте стовпець 'kind'.</translation>
    </message>
    <message>
        <source>{source}, row {row} has neither ids nor a line between points. Give either.</source>
        <translation>{source}, рядок {row}: немає ні ідентифікаторів, ні лінії між пунктами. Задайте щось одне.</translation>
    </message>
    <message>
        <source>{source}, row {row}: a vertex of the line is {miss:.3g} from the nearest point. Snap it to a point, or add one there.</source>
        <translation>{source}, рядок {row}: вершина лінії віддалена від найближчого пункту на {miss:.3g}. Прив’яжіть її до пункту або додайте там пункт.</translation>
    </message>
    <message>
        <source>Pre-analyse network</source>
        <translation>Попередній розрахунок точності</translation>
    </message>
    <message>
        <source>design,plan,simulation,precision,reliability,survey,ellipse,a priori</source>
        <translation>проєктування,проєкт,моделювання,точність,надійність,знімання,еліпс,апріорна оцінка</translation>
    </message>
    <message>
        <source>The side with the largest relative error</source>
        <translation>Сторона з найбільшою відносною похибкою</translation>
    </message>
    <message>
        <source>The side with the largest azimuth error</source>
        <translation>Сторона з найбільшою похибкою азимута</translation>
    </message>
    <message>
        <source>The error of the weakest point (mm)</source>
        <translation>Похибка найслабшого пункту (мм)</translation>
    </message>
    <message>
        <source>The error of the weakest side (mm)</source>
        <translation>Похибка найслабшої сторони (мм)</translation>
    </message>
    <message>
        <source>The error of the weakest azimuth (″)</source>
        <translation>Похибка найслабшого азимута (″)</translation>
    </message>
    <message>
        <source>The point error by the orders&apos; sum of squares (mm)</source>
        <translation>Похибка пункту за сумою квадратів похибок розрядів (мм)</translation>
    </message>
    <message>
        <source>The point error by the corrected formula (mm)</source>
        <translation>Похибка пункту за уточненою формулою (мм)</translation>
    </message>
    <message>
        <source>The largest change of the point error in the trial (%)</source>
        <translation>Найбільша зміна похибки пункту у випробуванні (%)</translation>
    </message>
    <message>
        <source>Trial: shift of the points (m)</source>
        <translation>Випробування: зміщення пунктів (м)</translation>
    </message>
    <message>
        <source>The sd, in e and in n, by which real sites may miss the plan. 0: no trial.</source>
        <translation>СКП за e та n, з якою фактичні місця пунктів можуть відхилятися від проєктних. 0: без випробування.</translation>
    </message>
    <message>
        <source>Trial: runs</source>
        <translation>Випробування: кількість повторень</translation>
    </message>
    <message>
        <source>How many layouts to try.</source>
        <translation>Скільки варіантів схеми перевірити.</translation>
    </message>
    <message>
        <source>Trial: seed</source>
        <translation>Випробування: зерно генератора</translation>
    </message>
    <message>
        <source>The same seed repeats a trial.</source>
        <translation>Те саме зерно відтворює випробування.</translation>
    </message>
    <message>
        <source>Pre-analysis of a network</source>
        <translation>Попередній розрахунок точності мережі</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Пункти</translation>
    </message>
    <message>
        <source>A point layer, or a table with e and n. Columns: id; h; role and role_h (fixed, free or datum); sd_e, sd_n, sd_h in mm for weighted control; order. A point that only the observations name is free.</source>
        <translation>Точковий шар або таблиця з e та n. Стовпці: id; h; role і role_h (fixed, free або datum); sd_e, sd_n, sd_h у мм для вихідних пунктів з вагою; order. Пункт, згаданий лише у вимірах, є визначуваним.</translation>
    </message>
    <message>
        <source>Observations</source>
        <translation>Виміри</translation>
    </message>
    <message>
        <source>Columns: first, second, corr. An observation goes by its column id, or else by its position from 1; a weighted coordinate of the point A by e:A, n:A or h:A.</source>
        <translation>Стовпці: first, second, corr. Вимір задається значенням його стовпця id або порядковим номером від 1; координата пункту A, що має вагу, — як e:A, n:A чи h:A.</translation>
    </message>
    <message>
        <source>Angle unit</source>
        <translation>Одиниця кутів</translation>
    </message>
    <message>
        <source>Degrees may be decimal, or text such as 53-07-48. Angular standard deviations and residuals are in arcseconds, or in cc with gon.</source>
        <translation>Градуси можуть бути десятковими або текстом на зразок 53-07-48. Кутові СКП і поправки — у секундах дуги, а для гонів — у cc.</translation>
    </message>
    <message>
        <source>Distance sd: constant (mm)</source>
        <translation>СКП відстані: стала частина (мм)</translation>
    </message>
    <message>
        <source>Also of a vector&apos;s components.</source>
        <translation>Також для складових вектора.</translation>
    </message>
    <message>
        <source>Distance sd: per km (mm)</source>
        <translation>СКП відстані: на 1 км (мм)</translation>
    </message>
    <message>
        <source>Added to the constant part.</source>
        <translation>Додається до сталої частини.</translation>
    </message>
    <message>
        <source>Direction sd (″, or cc with gon)</source>
        <translation>СКП напрямку (″, для гонів — cc)</translation>
    </message>
    <message>
        <source>Levelling sd (mm/√km)</source>
        <translation>СКП нівелювання (мм/√км)</translation>
    </message>
    <message>
        <source>Of a line of 1 km.</source>
        <translation>На 1 км ходу.</translation>
    </message>
    <message>
        <source>Centring sd (mm)</source>
        <translation>СКП центрування (мм)</translation>
    </message>
    <message>
        <source>Offset sd (mm)</source>
        <translation>СКП відхилення від створу (мм)</translation>
    </message>
    <message>
        <source>Of an offset from an alignment.</source>
        <translation>Для виміряного відхилення пункту від створу.</translation>
    </message>
    <message>
        <source>Used where an observation&apos;s sd is empty.</source>
        <translation>Застосовується до вимірів із порожнім sd.</translation>
    </message>
    <message>
        <source>For points that have no CRS of their own. Empty: a local grid in metres.</source>
        <translation>Для пунктів без власної СК. Порожньо: місцева СК у метрах.</translation>
    </message>
    <message>
        <source>Column: {name}</source>
        <translation>Стовпець: {name}</translation>
    </message>
    <message>
        <source>Where it is not called &apos;{name}&apos; or the like.</source>
        <translation>Якщо він не називається '{name}' чи подібно.</translation>
    </message>
    <message>
        <source>{source}, row {rows}: the geometry is not one point. Give each its own row.</source>
        <translation>{source}, рядок {rows}: геометрія не є однією точкою. Виділіть кожній окремий рядок.</translation>
    </message>
    <message>
        <source>The geometry of {points} is used, and differs from their e and n.</source>
        <translation>Для цих пунктів використано геометрію, що відрізняється від їхніх e та n: {points}.</translation>
    </message>
    <message>
        <source>The CRS of {source} is not in metres, but its heights are taken as metres.</source>
        <translation>СК шару {source} не в метрах, але його висоти вважаються заданими в метрах.</translation>
    </message>
    <message>
        <source>Columns of {source} that are not read: {names}.</source>
        <translation>{source}: не зчитано стовпці {names}.</translation>
    </message>
    <message>
        <source>Weighted control, because they have an sd: {points}.</source>
        <translation>Вихідні пункти з вагою, бо для них задано СКП: {points}.</translation>
    </message>
    <message>
        <source>Degrees of freedom</source>
        <translation>Ступені вільності</translation>
    </message>
    <message>
        <source>Datum defect</source>
        <translation>Дефект датуму</translation>
    </message>
    <message>
        <source>Weighted sum of squared residuals</source>
        <translation>Зважена сума квадратів поправок</translation>
    </message>
    <message>
        <source>A posteriori over a priori sigma</source>
        <translation>Відношення апостеріорної СКП до апріорної</translation>
    </message>
    <message>
        <source>The point with the largest error</source>
        <translation>Пункт із найбільшою похибкою</translation>
    </message>
    <message>
        <source>More sides</source>
        <translation>Додаткові сторони</translation>
    </message>
    <message>
        <source>A table of station and target: unobserved pairs whose precision is wanted.</source>
        <translation>Таблиця зі стовпцями station і target: пари пунктів без вимірів, для яких потрібна оцінка точності.</translation>
    </message>
    <message>
        <source>Draw relative ellipses</source>
        <translation>Будувати відносні еліпси</translation>
    </message>
    <message>
        <source>Adds the ellipse of each side, at its middle.</source>
        <translation>Додає еліпс кожної сторони в її середині.</translation>
    </message>
    <message>
        <source>Adjusted points</source>
        <translation>Врівноважені пункти</translation>
    </message>
    <message>
        <source>Sides</source>
        <translation>Сторони</translation>
    </message>
    <message>
        <source>A line for each pair: length, and at one sigma sd_along, sd_across and sd_dh (mm), sd_azimuth (″) and the relative ellipse.</source>
        <translation>Лінія для кожної пари: довжина length, а також на рівні 1σ sd_along, sd_across і sd_dh (мм), sd_azimuth (″) та відносний еліпс.</translation>
    </message>
    <message>
        <source>Error ellipses</source>
        <translation>Еліпси похибок</translation>
    </message>
    <message>
        <source>Magnified, at the chosen confidence. The fields and the legend state both.</source>
        <translation>Збільшені, для вибраної довірчої ймовірності. Обидві величини вказано в полях і легенді.</translation>
    </message>
    <message>
        <source>The verdict, a sketch, the settings, coordinates and residuals.</source>
        <translation>Висновок, схема, налаштування, координати й поправки.</translation>
    </message>
    <message>
        <source>How many times the errors are enlarged on the map. 0: to suit the points&apos; spacing.</source>
        <translation>У скільки разів збільшено похибки на карті. 0: відповідно до відстаней між пунктами.</translation>
    </message>
    <message>
        <source>Magnification</source>
        <translation>Збільшення</translation>
    </message>
    <message>
        <source>Both give the same result. The condition method takes about 1,300 points at most.</source>
        <translation>Обидва дають однаковий результат. Корелатний метод опрацьовує щонайбільше близько 1300 пунктів.</translation>
    </message>
    <message>
        <source>parametric</source>
        <translation>параметричний</translation>
    </message>
    <message>
        <source>condition</source>
        <translation>корелатний</translation>
    </message>
    <message>
        <source>Re-weight each kind of observation</source>
        <translation>Уточнити ваги кожного виду вимірів</translation>
    </message>
    <message>
        <source>Scales each kind&apos;s standard deviations until they agree with its residuals.</source>
        <translation>Масштабує СКП кожного виду вимірів, доки вони не узгодяться з його поправками.</translation>
    </message>
    <message>
        <source>Blunders</source>
        <translation>Грубі помилки</translation>
    </message>
    <message>
        <source>What happens to observations that fail the test of their standardized residual. The worst is treated first, and the network adjusted again.</source>
        <translation>Що робити з вимірами, які не проходять тесту нормованої поправки. Спершу опрацьовується найгірший, після чого мережа врівноважується знову.</translation>
    </message>
    <message>
        <source>flag</source>
        <translation>позначати</translation>
    </message>
    <message>
        <source>remove one by one</source>
        <translation>вилучати по одному</translation>
    </message>
    <message>
        <source>down-weight</source>
        <translation>зменшувати вагу</translation>
    </message>
    <message>
        <source>Significance of the blunder test (%)</source>
        <translation>Рівень значущості тесту на грубі помилки (%)</translation>
    </message>
    <message>
        <source>Of one observation&apos;s test. Empty: 0.1%, or 5% over their number if that is less.</source>
        <translation>Для тесту одного виміру. Порожньо: 0.1% або 5%, поділені на кількість вимірів, якщо це менше.</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Оцінка точності</translation>
    </message>
    <message>
        <source>A posteriori, it is scaled by the sigma ratio. Without redundancy it is a priori.</source>
        <translation>Апостеріорна оцінка масштабується на відношення СКП. Без надлишкових вимірів оцінка апріорна.</translation>
    </message>
    <message>
        <source>a posteriori</source>
        <translation>апостеріорна</translation>
    </message>
    <message>
        <source>a priori</source>
        <translation>апріорна</translation>
    </message>
    <message>
        <source>Of the drawn ellipses and of the global test.</source>
        <translation>Для побудованих еліпсів і глобального тесту.</translation>
    </message>
    <message>
        <source>Confidence (%)</source>
        <translation>Довірча ймовірність (%)</translation>
    </message>
    <message>
        <source>Reduce ground measurements to the grid</source>
        <translation>Редукувати виміри на площину проєкції</translation>
    </message>
    <message>
        <source>Applies height, the projection&apos;s scale, arc-to-chord, convergence, curvature and refraction. Leave it off for values that are already reduced.</source>
        <translation>Ураховує висоту, масштаб проєкції, перехід від дуги до хорди, зближення меридіанів, кривину Землі й рефракцію. Не вмикайте для вже редукованих значень.</translation>
    </message>
    <message>
        <source>Height of points without one (m)</source>
        <translation>Висота пунктів, для яких її не задано (м)</translation>
    </message>
    <message>
        <source>For the reduction. Empty: the mean of the given heights.</source>
        <translation>Для редукування. Порожньо: середнє із заданих висот.</translation>
    </message>
    <message>
        <source>Height of the geoid (m)</source>
        <translation>Висота геоїда (м)</translation>
    </message>
    <message>
        <source>Above the CRS&apos;s ellipsoid, for the reduction. 6 m change lengths by 1 mm/km.</source>
        <translation>Над еліпсоїдом СК, для редукування. Кожні 6 м змінюють довжини на 1 мм/км.</translation>
    </message>
    <message>
        <source>Refraction coefficient</source>
        <translation>Коефіцієнт рефракції</translation>
    </message>
    <message>
        <source>No point has a height, so the reduction takes 0 m. Give the mean height.</source>
        <translation>Жоден пункт не має висоти, тому для редукування прийнято 0 м. Задайте середню висоту.</translation>
    </message>
    <message>
        <source>In {crs}, grid and ground differ by {size:,.1f} {unit} for the {observation}. If the values were measured on the ground, they need &apos;Reduce ground measurements&apos;.</source>
        <translation>У СК {crs} значення на площині проєкції та на місцевості різняться на {size:.1f} {unit} (вимір: {observation}). Якщо значення виміряно на місцевості, увімкніть «Редукувати виміри на площину проєкції».</translation>
    </message>
    <message>
        <source>With their roles and weights.</source>
        <translation>З їхніми ролями й вагами.</translation>
    </message>
    <message>
        <source>A row for each, drawn as its sight.</source>
        <translation>Рядок для кожного виміру, зображений як його візирна лінія.</translation>
    </message>
    <message>
        <source>The network has correlations, which the adjustment needs. Save them too.</source>
        <translation>Мережа має кореляції, потрібні для врівноваження. Збережіть і їх.</translation>
    </message>
    <message>
        <source>{file} is also an input or another output of this run. Choose another name.</source>
        <translation>{file} уже є вхідним файлом або іншим результатом цього запуску. Виберіть іншу назву.</translation>
    </message>
    <message>
        <source>{file} is a folder. Give a file&apos;s name.</source>
        <translation>{file} — це тека. Укажіть назву файлу.</translation>
    </message>
    <message>
        <source>The input&apos;s field &apos;{old}&apos; is kept as &apos;{new}&apos;.</source>
        <translation>Поле вхідного шару '{old}' збережено як '{new}'.</translation>
    </message>
    <message>
        <source>The style of {output} cannot be saved: {cause}.</source>
        <translation>Не вдається зберегти стиль результату {output}: {cause}.</translation>
    </message>
    <message>
        <source>Of a text file that is not in UTF-8 or UTF-16, such as windows-1250 or windows-1251.</source>
        <translation>Для текстового файлу не в UTF-8 чи UTF-16, наприклад windows-1250 або windows-1251.</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Кодування</translation>
    </message>
    <message>
        <source>Isolines stop at these lines. Empty: those of the collocation that made the raster.</source>
        <translation>Ізолінії обриваються на цих лініях. Порожньо: розломи з колокації, якою створено растр.</translation>
    </message>
    <message>
        <source>Load sample data</source>
        <translation>Завантаження прикладів даних</translation>
    </message>
    <message>
        <source>example,demo,tutorial,synthetic,test data</source>
        <translation>приклад,демонстрація,навчання,синтетичні,тестові дані</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Приклад</translation>
    </message>
    <message>
        <source>One for each of the models.</source>
        <translation>По одному для кожної моделі.</translation>
    </message>
    <message>
        <source>Sample points</source>
        <translation>Пункти прикладу</translation>
    </message>
    <message>
        <source>Sample observations</source>
        <translation>Виміри прикладу</translation>
    </message>
    <message>
        <source>Sample fault</source>
        <translation>Розлом прикладу</translation>
    </message>
    <message>
        <source>Of the repeated levelling.</source>
        <translation>Для повторного нівелювання.</translation>
    </message>
    <message>
        <source>These data are synthetic.</source>
        <translation>Ці дані синтетичні.</translation>
    </message>
    <message>
        <source>repeated levelling</source>
        <translation>повторне нівелювання</translation>
    </message>
    <message>
        <source>spot heights</source>
        <translation>висотні точки</translation>
    </message>
    <message>
        <source>control network</source>
        <translation>опорна мережа</translation>
    </message>
    <message>
        <source>Characteristic lines and points</source>
        <translation>Характерні лінії й точки рельєфу</translation>
    </message>
    <message>
        <source>ridge,valley,thalweg,divide,summit,peak,pit,saddle,prominence,skeleton,elevation</source>
        <translation>вододіл,хребет,долина,тальвег,вершина,пік,улоговина,сідловина,відносна висота,скелет рельєфу,висота</translation>
    </message>
    <message>
        <source>The least relief that was used</source>
        <translation>Використаний найменший перепад висот</translation>
    </message>
    <message>
        <source>Least relief</source>
        <translation>Найменший перепад висот</translation>
    </message>
    <message>
        <source>In units of height, after the Z factor. 0: from the DEM&apos;s noise and relief.</source>
        <translation>В одиницях висоти, з урахуванням Z-фактора. 0: за шумом і перепадом висот ЦМР.</translation>
    </message>
    <message>
        <source>Ridges and valleys</source>
        <translation>Вододіли й тальвеги</translation>
    </message>
    <message>
        <source>Summits, pits and saddles</source>
        <translation>Вершини, улоговини й сідловини</translation>
    </message>
    <message>
        <source>With id, kind, z, prominence (a pit&apos;s depth), the id and height of the key saddle, and cut_short where the edge of the data leaves the prominence in doubt.</source>
        <translation>З полями id, kind, z, prominence (відносна висота, для улоговини — глибина), ідентифікатором і висотою ключової сідловини та cut_short, якщо через край даних відносна висота непевна.</translation>
    </message>
    <message>
        <source>The least relief is {relief:g}.</source>
        <translation>Найменший перепад висот: {relief:g}.</translation>
    </message>
    <message>
        <source>No ridge or valley has that much relief. Lower it, or use a coarser DEM.</source>
        <translation>Жоден вододіл чи тальвег не має такого перепаду висот. Зменште його або візьміть ЦМР із більшою коміркою.</translation>
    </message>
    <message>
        <source>Contours</source>
        <translation>Горизонталі</translation>
    </message>
    <message>
        <source>isolines,isohypses,filled bands,hypsometric,elevation</source>
        <translation>ізолінії,ізогіпси,кольорові смуги,гіпсометрія,висота</translation>
    </message>
    <message>
        <source>Traces contours and filled bands on the terrain surface.
Every vertex lies exactly on its level. Lines never cross, and have high ground on their left. A closed line around lower ground is flagged as a depression.
The bands cover all the data and share their edges with the lines. Ground exactly on a level belongs to the band above it.</source>
        <translation>Будує горизонталі та кольорові смуги на поверхні рельєфу.
Кожна вершина лежить точно на своєму рівні. Лінії ніколи не перетинаються, а вища місцевість лежить ліворуч від них. Замкнена лінія довкола нижчої місцевості позначається як западина.
Смуги покривають усі дані, а їхні межі збігаються з лініями. Місцевість, що лежить точно на рівні, належить до смуги над ним.</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Висота перерізу</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Початковий рівень</translation>
    </message>
    <message>
        <source>A height that has a contour, and an index contour.</source>
        <translation>Висота, на якій проходить горизонталь, причому потовщена.</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Рівні</translation>
    </message>
    <message>
        <source>A list such as 100, 102.5, 110, used instead of the interval. For decimal commas, separate with semicolons.</source>
        <translation>Список на зразок 100, 102.5, 110 замість висоти перерізу. Якщо дроби записано з комою, розділяйте значення крапкою з комою.</translation>
    </message>
    <message>
        <source>Index contour every</source>
        <translation>Потовщувати кожну n-ну горизонталь</translation>
    </message>
    <message>
        <source>Index contours are heavier and labelled. 0: none.</source>
        <translation>Потовщені горизонталі підписуються. 0: без них.</translation>
    </message>
    <message>
        <source>Minimum length, m</source>
        <translation>Найменша довжина, м</translation>
    </message>
    <message>
        <source>Shorter lines are left out and counted. The bands keep them.</source>
        <translation>Коротші лінії пропускаються й підраховуються. У смугах вони зберігаються.</translation>
    </message>
    <message>
        <source>Give the lines a Z</source>
        <translation>Додати лініям Z</translation>
    </message>
    <message>
        <source>Each vertex gets its level as Z.</source>
        <translation>Кожна вершина отримує свій рівень як Z.</translation>
    </message>
    <message>
        <source>Subdivisions of a cell</source>
        <translation>Кількість поділів комірки</translation>
    </message>
    <message>
        <source>More give smoother lines with more vertices. 0: from 2 on a large grid to 16 on a small one.</source>
        <translation>Що більше поділів, то плавніші лінії й більше вершин. 0: від 2 для великої сітки до 16 для малої.</translation>
    </message>
    <message>
        <source>Lines with level, is_index and depression.</source>
        <translation>Лінії з полями level, is_index і depression.</translation>
    </message>
    <message>
        <source>Filled bands</source>
        <translation>Кольорові смуги</translation>
    </message>
    <message>
        <source>Polygons with the levels below and above them: low and high.</source>
        <translation>Полігони з нижнім і верхнім рівнями: low і high.</translation>
    </message>
    <message>
        <source>Lines under the minimum length, left out: {count}.</source>
        <translation>Пропущено ліній, коротших за найменшу довжину: {count}.</translation>
    </message>
    <message>
        <source>No level crosses the DEM, whose heights run from {low:g} to {high:g}.</source>
        <translation>Жоден рівень не перетинає ЦМР, висоти якої лежать у межах від {low:g} до {high:g}.</translation>
    </message>
    <message>
        <source>Levels: {levels}.</source>
        <translation>Рівні: {levels}.</translation>
    </message>
    <message>
        <source>The interval is {interval:g}.</source>
        <translation>Висота перерізу: {interval:g}.</translation>
    </message>
    <message>
        <source>{count} subdivisions are used: only an even number can follow the edge of a gap.</source>
        <translation>Використано поділів: {count}, бо лише парна кількість дає змогу пройти краєм прогалини.</translation>
    </message>
    <message>
        <source>DEM from points</source>
        <translation>ЦМР за точками</translation>
    </message>
    <message>
        <source>interpolate,spot heights,levelling grid,kriging,collocation,elevation</source>
        <translation>інтерполяція,висотні точки,пікети,нівелювання за квадратами,кригінг,колокація,висота</translation>
    </message>
    <message>
        <source>Spot heights</source>
        <translation>Висотні точки</translation>
    </message>
    <message>
        <source>Without a CRS they are in a local grid in metres.</source>
        <translation>Без СК вважаються заданими в місцевій СК у метрах.</translation>
    </message>
    <message>
        <source>Height field</source>
        <translation>Поле висот</translation>
    </message>
    <message>
        <source>Empty: the points&apos; Z.</source>
        <translation>Порожньо: Z точок.</translation>
    </message>
    <message>
        <source>In the units of the CRS. Empty: a levelling grid&apos;s spacing, or one that suits the points.</source>
        <translation>В одиницях СК. Порожньо: крок нівелірної сітки або розмір, що відповідає точкам.</translation>
    </message>
    <message>
        <source>Treat a grid as scattered points</source>
        <translation>Вважати сітку нерегулярними точками</translation>
    </message>
    <message>
        <source>Fills missing nodes and gives an error everywhere.</source>
        <translation>Заповнює пропущені вузли й усюди дає похибку.</translation>
    </message>
    <message>
        <source>Standard deviation of the heights</source>
        <translation>СКП висот</translation>
    </message>
    <message>
        <source>For scattered points. 0 makes the surface pass through each. Empty: fitted.</source>
        <translation>Для нерегулярних точок. За значення 0 поверхня проходить через кожну з них. Порожньо: підбирається.</translation>
    </message>
    <message>
        <source>Mask cells farther from a point than, m</source>
        <translation>Маскувати комірки, віддалені від точок понад, м</translation>
    </message>
    <message>
        <source>DEM</source>
        <translation>ЦМР</translation>
    </message>
    <message>
        <source>The heights.</source>
        <translation>Висоти.</translation>
    </message>
    <message>
        <source>The standard deviation of the interpolation. For a levelling grid: 0 at its nodes, and no data between them.</source>
        <translation>СКП інтерполяції. Для нівелірної сітки: 0 у вузлах, а між ними даних немає.</translation>
    </message>
    <message>
        <source>The points of {layer} have no Z, or it is 0 throughout. Choose the height field (VALUE).</source>
        <translation>Точки шару {layer} не мають Z або воно всюди дорівнює 0. Виберіть «Поле висот» (VALUE).</translation>
    </message>
    <message>
        <source>The points form a grid of {columns} × {rows} nodes, {across:.6g} by {down:.6g} apart.</source>
        <translation>Точки утворюють сітку {columns} × {rows} вузлів із кроком {across:.6g} на {down:.6g}.</translation>
    </message>
    <message>
        <source>Collocation of {count} points: {function} covariance, noise {noise:.2g}, leave-one-out RMSE {rmse:.3g}.</source>
        <translation>Колокація (точок: {count}): коваріаційна функція — {function}, шум {noise:.2g}, СКП перехресної перевірки {rmse:.3g}.</translation>
    </message>
    <message>
        <source>These heights disagree with their neighbours; check them: {ids}.</source>
        <translation>Ці висоти не узгоджуються із сусідніми, перевірте їх: {ids}.</translation>
    </message>
    <message>
        <source>zero-work line</source>
        <translation>лінія нульових робіт</translation>
    </message>
    <message>
        <source>Model accuracy</source>
        <translation>Точність моделей</translation>
    </message>
    <message>
        <source>thinning,fisher,validation,rmse,interpolation,elevation</source>
        <translation>проріджування,фішер,перевірка,скп,rmse,інтерполяція,висота</translation>
    </message>
    <message>
        <source>Tests the four surface models on your DEM, and recommends one.
It keeps every k-th node, interpolates the rest and compares them with their true heights. F is the bilinear model&apos;s mean squared error over another&apos;s, and p its significance in Fisher&apos;s test. All four models are tested, whichever is chosen above.</source>
        <translation>Перевіряє чотири моделі поверхні на вашій ЦМР і рекомендує одну з них.
Залишає кожен k-й вузол, інтерполює решту й порівнює з їхніми справжніми висотами. F — відношення середнього квадрата похибки білінійної моделі до середнього квадрата похибки іншої, а p — його значущість за критерієм Фішера. Перевіряються всі чотири моделі, хоч би яку було вибрано вище.</translation>
    </message>
    <message>
        <source>Best model, as its number in the list</source>
        <translation>Найкраща модель (номер у списку)</translation>
    </message>
    <message>
        <source>Best model, as in the table</source>
        <translation>Найкраща модель (як у таблиці)</translation>
    </message>
    <message>
        <source>Thinning steps</source>
        <translation>Кроки проріджування</translation>
    </message>
    <message>
        <source>A list of k, each from 2 to 100.</source>
        <translation>Список значень k, кожне від 2 до 100.</translation>
    </message>
    <message>
        <source>Model errors</source>
        <translation>Похибки моделей</translation>
    </message>
    <message>
        <source>A row for each step and model: the number of nodes, RMSE, F and p.</source>
        <translation>Рядок для кожного кроку й моделі: кількість вузлів, СКП, F і p.</translation>
    </message>
    <message>
        <source>The recommendation, with the errors as a plot and a table.</source>
        <translation>Рекомендація та похибки у вигляді графіка й таблиці.</translation>
    </message>
    <message>
        <source>STEPS must be whole numbers from 2 to 100, such as 2, 3, 4.</source>
        <translation>STEPS має містити цілі числа від 2 до 100, наприклад 2, 3, 4.</translation>
    </message>
    <message>
        <source>Step {step:g} is left out: no node lies between kept nodes with data.</source>
        <translation>Крок {step:g} пропущено: між залишеними вузлами з даними немає жодного вузла.</translation>
    </message>
    <message>
        <source>Surface models on {layer}</source>
        <translation>Моделі поверхні: {layer}</translation>
    </message>
    <message>
        <source>Heights belong to pixel centres. Without a CRS it is a local grid in metres.</source>
        <translation>Висоти віднесено до центрів пікселів. Без СК вважається заданою в місцевій СК у метрах.</translation>
    </message>
    <message>
        <source>Surface model</source>
        <translation>Модель поверхні</translation>
    </message>
    <message>
        <source>Differential: exact on any quadratic surface. Smooth: bicubic, without kinks. Bilinear: never passes its nodes. Model accuracy compares them on your DEM.</source>
        <translation>Диференціальна: точна на будь-якій квадратичній поверхні. Гладка: бікубічна, без зламів. Білінійна: не виходить за межі висот своїх вузлів. Інструмент «Точність моделей» порівнює їх на вашій ЦМР.</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Канал</translation>
    </message>
    <message>
        <source>The band that holds the heights.</source>
        <translation>Канал, що містить висоти.</translation>
    </message>
    <message>
        <source>Z factor</source>
        <translation>Z-фактор</translation>
    </message>
    <message>
        <source>Multiplies the heights to give metres: 0.3048 for feet. Distances are converted from the CRS&apos;s unit, degrees included.</source>
        <translation>Множник, що переводить висоти в метри: 0.3048 для футів. Відстані переводяться з одиниць СК, зокрема й із градусів.</translation>
    </message>
    <message>
        <source>Z_FACTOR is 0, which would flatten the DEM. Use 1 for heights in metres.</source>
        <translation>Z_FACTOR дорівнює 0, що зробило б ЦМР пласкою. Для висот у метрах задайте 1.</translation>
    </message>
    <message>
        <source>{layer} has no data, so the result is empty.</source>
        <translation>Шар {layer} не має даних, тому результат порожній.</translation>
    </message>
    <message>
        <source>{layer} is constant: every height is {height:g}.</source>
        <translation>Шар {layer} сталий: усі висоти дорівнюють {height:g}.</translation>
    </message>
    <message>
        <source>The CRS of {layer} is not in metres, but its heights are taken as metres. If they are feet, set Z_FACTOR to 0.3048.</source>
        <translation>СК шару {layer} не в метрах, але його висоти вважаються заданими в метрах. Якщо вони у футах, задайте Z_FACTOR = 0.3048.</translation>
    </message>
    <message>
        <source>Lengths in the CRS of {layer} differ from those on the ground by {share:.0%}, and so will slopes, areas and volumes. Reproject it to a local CRS.</source>
        <translation>Довжини в СК шару {layer} відрізняються від довжин на місцевості на {share:.0%}, тож відрізнятимуться й крутість, площі та об’єми. Перепроєктуйте його в місцеву СК.</translation>
    </message>
    <message>
        <source>Only one of {layer} and {dem} has a CRS, so their coordinates are taken to be in the same one.</source>
        <translation>Лише один із шарів {layer} і {dem} має СК, тому їхні координати вважаються заданими в тій самій СК.</translation>
    </message>
    <message>
        <source>Resample DEM</source>
        <translation>Передискретизація ЦМР</translation>
    </message>
    <message>
        <source>interpolate,densify,resolution,cubic,elevation</source>
        <translation>інтерполяція,згущення,ресемплінг,роздільна здатність,кубічна,висота</translation>
    </message>
    <message>
        <source>Interpolates a DEM to another cell size on a slope-aware surface.
Lakes and graded pads stay flat, and their banks do not dip past them. The result is north-up, in the DEM&apos;s CRS. Each cell gets the height at its centre, so a coarser grid is sampled, not averaged.</source>
        <translation>Інтерполює ЦМР на інший розмір комірки за поверхнею, що враховує ухили.
Озера та сплановані майданчики лишаються пласкими, а їхні береги й укоси не прогинаються за їхній рівень. Результат орієнтовано на північ, у СК ЦМР. Кожна комірка отримує висоту свого центра, тож для грубішої сітки значення вибираються, а не усереднюються.</translation>
    </message>
    <message>
        <source>In the units of the DEM&apos;s CRS. Empty: half the DEM&apos;s.</source>
        <translation>В одиницях СК ЦМР. Порожньо: половина комірки ЦМР.</translation>
    </message>
    <message>
        <source>Empty: the DEM&apos;s.</source>
        <translation>Порожньо: як у ЦМР.</translation>
    </message>
    <message>
        <source>Resampled DEM</source>
        <translation>Передискретизована ЦМР</translation>
    </message>
    <message>
        <source>The heights of the surface.</source>
        <translation>Висоти поверхні.</translation>
    </message>
    <message>
        <source>No cell&apos;s centre lies on the DEM&apos;s data. Check the extent, and the cell size, which is in the CRS&apos;s units.</source>
        <translation>Центр жодної комірки не потрапляє на дані ЦМР. Перевірте охоплення й розмір комірки (в одиницях СК).</translation>
    </message>
    <message>
        <source>Sample heights</source>
        <translation>Визначення висот</translation>
    </message>
    <message>
        <source>drape,profile,spot height,section,elevation,z</source>
        <translation>накладання на рельєф,профіль,висотна точка,розріз,висота,z</translation>
    </message>
    <message>
        <source>Reads the terrain surface at points, or along lines as profiles.
Points get a Z, and the fields z, slope and aspect in degrees. Lines get more vertices, each with a Z, and the fields from_m and to_m (metres along the line), z_min and z_max.
A line is cut where the DEM has no data. A feature wholly off the data is kept, with NULL heights. The parts of a multipart feature become features of their own.</source>
        <translation>Визначає висоти поверхні рельєфу в точках або вздовж ліній як профілі.
Точки отримують Z і поля z, slope (крутість) та aspect (експозиція) у градусах. Лінії отримують додаткові вершини, кожну із Z, і поля from_m та to_m (метри вздовж лінії), z_min і z_max.
Лінія розривається там, де ЦМР не має даних. Об’єкт, що лежить цілком поза даними, зберігається з висотами NULL. Частини складеного об’єкта стають окремими об’єктами.</translation>
    </message>
    <message>
        <source>Points or lines</source>
        <translation>Точки або лінії</translation>
    </message>
    <message>
        <source>In any CRS, which the output keeps.</source>
        <translation>У будь-якій СК; результат її зберігає.</translation>
    </message>
    <message>
        <source>Step along lines, m</source>
        <translation>Крок уздовж ліній, м</translation>
    </message>
    <message>
        <source>The longest distance between vertices. Empty: half a cell.</source>
        <translation>Найбільша відстань між вершинами. Порожньо: половина комірки.</translation>
    </message>
    <message>
        <source>Features with heights</source>
        <translation>Об’єкти з висотами</translation>
    </message>
    <message>
        <source>The input, with Z.</source>
        <translation>Вхідні об’єкти із Z.</translation>
    </message>
    <message>
        <source>Profile points</source>
        <translation>Точки профілю</translation>
    </message>
    <message>
        <source>For lines: every vertex, with its distance in metres, z, slope and aspect.</source>
        <translation>Для ліній: кожна вершина з відстанню в метрах, z, slope та aspect.</translation>
    </message>
    <message>
        <source>{layer} holds neither points nor lines. For polygons, use &apos;Polygons to lines&apos; first.</source>
        <translation>Шар {layer} не містить ні точок, ні ліній. Для полігонів спершу запустіть «Перетворити полігони в лінії».</translation>
    </message>
    <message>
        <source>Features wholly or partly off the DEM&apos;s data ({count}): {ids}.</source>
        <translation>Об’єкти, що цілком або частково лежать поза даними ЦМР ({count}): {ids}.</translation>
    </message>
    <message>
        <source>This format cannot hold an unknown Z, so it is 0 where the field z is NULL.</source>
        <translation>Цей формат не підтримує невідомого Z, тому воно дорівнює 0 там, де поле z має значення NULL.</translation>
    </message>
    <message>
        <source>A step of {step:g} m makes {count:,.0f} vertices; the limit is {most:,.0f}. Use a longer step, or clip the lines.</source>
        <translation>За кроку {step:g} м кількість вершин становить {count:.0f}, а межа — {most:.0f}. Збільште крок або обріжте лінії.</translation>
    </message>
    <message>
        <source>profile</source>
        <translation>профіль</translation>
    </message>
    <message>
        <source>Slope and aspect</source>
        <translation>Крутість та експозиція схилів</translation>
    </message>
    <message>
        <source>gradient,steepness,exposure,elevation</source>
        <translation>градієнт,крутість,ухил,схил,експозиція,висота</translation>
    </message>
    <message>
        <source>Maps slope and aspect from the derivatives of the terrain surface, on the DEM&apos;s own grid.
Every pixel with a height gets a slope, at the border and beside gaps too. Where cells meet in a kink, the slopes on either side are averaged.</source>
        <translation>Обчислює крутість та експозицію схилів за похідними поверхні рельєфу на власній сітці ЦМР.
Крутість отримує кожен піксель із висотою, зокрема на краю та біля прогалин. Де комірки сходяться зі зламом, ухили з обох боків усереднюються.</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Крутість</translation>
    </message>
    <message>
        <source>In degrees.</source>
        <translation>У градусах.</translation>
    </message>
    <message>
        <source>Aspect</source>
        <translation>Експозиція</translation>
    </message>
    <message>
        <source>Downhill, in degrees clockwise from grid north. Level ground has none.</source>
        <translation>Напрямок униз схилом, у градусах за годинниковою стрілкою від півночі координатної сітки. Горизонтальні ділянки її не мають.</translation>
    </message>
    <message>
        <source>Volumes</source>
        <translation>Об’єми</translation>
    </message>
    <message>
        <source>cut,fill,earthworks,stockpile,reserves,grading,design plane</source>
        <translation>виїмка,насип,земляні роботи,відвал,запаси,вертикальне планування,проєктна площина</translation>
    </message>
    <message>
        <source>Integrates cut and fill between the terrain surface and a level, a plane or another raster.
Cut lies above the base and fill below it; net is cut less fill. Volumes are in m³ and areas in m². Each zone gets a row, with its mean height and the area that has no data.
A balanced design gives each zone the plane on which its cut equals its fill.
For reserves, give a seam's roof as the DEM, its floor as the base raster, and the density.</source>
        <translation>Обчислює об’єми виїмки й насипу між поверхнею рельєфу та рівнем, площиною або іншим растром.
Виїмка лежить над базовою поверхнею, насип — під нею; баланс (net) — це виїмка мінус насип. Об’єми — у м³, площі — у м². Кожна зона отримує рядок із середньою висотою та площею без даних.
Проєкт із нульовим балансом дає кожній зоні площину, для якої виїмка дорівнює насипу.
Для підрахунку запасів задайте покрівлю пласта як ЦМР, його підошву як базовий растр, а також густину.</translation>
    </message>
    <message>
        <source>Cut, m³</source>
        <translation>Виїмка, м³</translation>
    </message>
    <message>
        <source>Fill, m³</source>
        <translation>Насип, м³</translation>
    </message>
    <message>
        <source>Cut less fill, m³</source>
        <translation>Виїмка мінус насип, м³</translation>
    </message>
    <message>
        <source>Area with data, m²</source>
        <translation>Площа з даними, м²</translation>
    </message>
    <message>
        <source>Area without data, m²</source>
        <translation>Площа без даних, м²</translation>
    </message>
    <message>
        <source>Mean height</source>
        <translation>Середня висота</translation>
    </message>
    <message>
        <source>Mass of the cut, t</source>
        <translation>Маса виїмки, т</translation>
    </message>
    <message>
        <source>Of the design plane; positive where it rises that way.</source>
        <translation>Проєктної площини; додатний, якщо вона підвищується в цей бік.</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Зони</translation>
    </message>
    <message>
        <source>In any CRS. Empty: the whole DEM.</source>
        <translation>У будь-якій СК. Порожньо: уся ЦМР.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Рівень</translation>
    </message>
    <message>
        <source>The base&apos;s height, at the origin if it slopes. Empty: 0.</source>
        <translation>Висота базової поверхні; для похилої — у її початковій точці. Порожньо: 0.</translation>
    </message>
    <message>
        <source>Base raster</source>
        <translation>Базовий растр</translation>
    </message>
    <message>
        <source>Instead of a level: its first band, on any grid and in any CRS. The Z factor applies to it too.</source>
        <translation>Замість рівня: його перший канал, на будь-якій сітці й у будь-якій СК. Z-фактор застосовується й до нього.</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Проєкт</translation>
    </message>
    <message>
        <source>Balanced: each zone&apos;s plane passes through its mean height, with the slopes given or with those that fit best.</source>
        <translation>Нульовий баланс: площина кожної зони проходить через її середню висоту із заданими або найкраще підібраними ухилами.</translation>
    </message>
    <message>
        <source>as given</source>
        <translation>як задано</translation>
    </message>
    <message>
        <source>balanced, with the given slopes</source>
        <translation>нульовий баланс, задані ухили</translation>
    </message>
    <message>
        <source>balanced, with fitted slopes</source>
        <translation>нульовий баланс, підібрані ухили</translation>
    </message>
    <message>
        <source>Slope to the east, %</source>
        <translation>Ухил на схід, %</translation>
    </message>
    <message>
        <source>Slope to the north, %</source>
        <translation>Ухил на північ, %</translation>
    </message>
    <message>
        <source>Origin of a sloping plane</source>
        <translation>Початкова точка похилої площини</translation>
    </message>
    <message>
        <source>Where a given plane has the level.</source>
        <translation>Точка, у якій площина має заданий рівень.</translation>
    </message>
    <message>
        <source>Density, t/m³</source>
        <translation>Густина, т/м³</translation>
    </message>
    <message>
        <source>Gives the mass of the cut.</source>
        <translation>Дає масу виїмки.</translation>
    </message>
    <message>
        <source>Each zone with cut, fill, net, area, cut_area, fill_area, no_data, mean_h and tonnes, and its plane: level, slope_e, slope_n, origin_e and origin_n.</source>
        <translation>Кожна зона з полями cut, fill, net, area, cut_area, fill_area, no_data, mean_h і tonnes та її площина: level, slope_e, slope_n, origin_e і origin_n.</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Різниця</translation>
    </message>
    <message>
        <source>The DEM less the base, in the zones.</source>
        <translation>ЦМР мінус базова поверхня, у межах зон.</translation>
    </message>
    <message>
        <source>Zero-work line</source>
        <translation>Лінія нульових робіт</translation>
    </message>
    <message>
        <source>Where cut meets fill, with cut on its left. The field zone is the zone&apos;s row, from 1.</source>
        <translation>Межа виїмки й насипу; виїмка лежить ліворуч. Поле zone — номер рядка зони, від 1.</translation>
    </message>
    <message>
        <source>A base raster excludes a level, slopes and a balanced design. Clear one or the other.</source>
        <translation>Базовий растр несумісний із рівнем, ухилами та нульовим балансом. Очистьте щось одне.</translation>
    </message>
    <message>
        <source>This design finds its own level or slopes. Clear them, or choose the design &apos;as given&apos;.</source>
        <translation>Цей проєкт сам визначає рівень або ухили. Очистьте їх або виберіть проєкт «як задано».</translation>
    </message>
    <message>
        <source>A sloping plane needs the point at which it has the level. Give ORIGIN.</source>
        <translation>Для похилої площини потрібна точка, у якій вона має заданий рівень. Задайте ORIGIN.</translation>
    </message>
    <message>
        <source>Neither a level nor a base is given, so volumes are measured from height 0.</source>
        <translation>Не задано ні рівня, ні базового растра, тому об’єми обчислено від висоти 0.</translation>
    </message>
    <message>
        <source>{layer}, {id}: this is no valid polygon in the DEM&apos;s CRS. Check its CRS, or mend it with &apos;Fix geometries&apos;.</source>
        <translation>{layer}, {id}: це некоректний полігон у СК ЦМР. Перевірте його СК або скористайтеся інструментом «Виправити геометрії».</translation>
    </message>
    <message>
        <source>{layer} has no zones, so the result is empty.</source>
        <translation>Шар {layer} не має зон, тому результат порожній.</translation>
    </message>
    <message>
        <source>Some zones overlap, so the totals count that ground more than once.</source>
        <translation>Деякі зони перекриваються, тому в підсумках ці ділянки враховано більш ніж раз.</translation>
    </message>
    <message>
        <source>{area:,.6g} m² have no data and are not in the volumes: {ids}.</source>
        <translation>Площа {area:.6g} м² не має даних і не ввійшла в об’єми: {ids}.</translation>
    </message>
    <message>
        <source>The base lies above the DEM in parts of {ids}; the tonnes count only the rest.</source>
        <translation>Базова поверхня місцями лежить вище за ЦМР у зонах: {ids}; масу обчислено лише для решти.</translation>
    </message>
    <message>
        <source>{low} to {high}</source>
        <translation>{low} … {high}</translation>
    </message>
    <message>
        <source>below {value}</source>
        <translation>менше {value}</translation>
    </message>
    <message>
        <source>above {value}</source>
        <translation>понад {value}</translation>
    </message>
    <message>
        <source>An interval of {interval:g} makes too many bands to print. Use at least {least:g}.</source>
        <translation>Інтервал {interval:g} дає забагато смуг для друку. Задайте щонайменше {least:g}.</translation>
    </message>
    <message>
        <source>The background layer {layer} has no CRS. Set it, or leave the layer out.</source>
        <translation>Фоновий шар {layer} не має СК. Задайте її або вилучіть шар.</translation>
    </message>
    <message>
        <source>{layer} cannot be saved beside the project: {cause}. Check the free space.</source>
        <translation>Не вдається зберегти шар {layer} поруч із проєктом: {cause}. Перевірте вільне місце.</translation>
    </message>
    <message>
        <source>Isolines</source>
        <translation>Ізолінії</translation>
    </message>
    <message>
        <source>Velocity, mm/yr</source>
        <translation>Швидкість, мм/рік</translation>
    </message>
    <message>
        <source>Error (1σ), mm/yr</source>
        <translation>СКП (1σ), мм/рік</translation>
    </message>
    <message>
        <source>Not significant</source>
        <translation>Незначуще</translation>
    </message>
    <message>
        <source>not significant (95%)</source>
        <translation>незначуще (95%)</translation>
    </message>
    <message>
        <source>Velocity grid</source>
        <translation>Растр швидкостей</translation>
    </message>
    <message>
        <source>Error grid</source>
        <translation>Растр похибок</translation>
    </message>
    <message>
        <source>Coasts</source>
        <translation>Береги</translation>
    </message>
    <message>
        <source>Borders</source>
        <translation>Кордони</translation>
    </message>
    <message>
        <source>Land</source>
        <translation>Суходіл</translation>
    </message>
    <message>
        <source>coast</source>
        <translation>берег</translation>
    </message>
    <message>
        <source>border</source>
        <translation>кордон</translation>
    </message>
    <message>
        <source>unsteady</source>
        <translation>нерівномірний рух</translation>
    </message>
    <message>
        <source>fault</source>
        <translation>розлом</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>без значення</translation>
    </message>
    <message>
        <source>station of the second source</source>
        <translation>станція 2-го джерела</translation>
    </message>
    <message>
        <source>station</source>
        <translation>станція</translation>
    </message>
    <message>
        <source>station left out</source>
        <translation>пропущена станція</translation>
    </message>
    <message>
        <source>isoline above zero</source>
        <translation>додатна ізолінія</translation>
    </message>
    <message>
        <source>zero line</source>
        <translation>нульова ізолінія</translation>
    </message>
    <message>
        <source>isoline below zero</source>
        <translation>від’ємна ізолінія</translation>
    </message>
    <message>
        <source>new point</source>
        <translation>визначуваний пункт</translation>
    </message>
    <message>
        <source>datum point</source>
        <translation>пункт датуму</translation>
    </message>
    <message>
        <source>weighted control</source>
        <translation>вихідний з вагою</translation>
    </message>
    <message>
        <source>fixed point</source>
        <translation>фіксований пункт</translation>
    </message>
    <message>
        <source>angular</source>
        <translation>кутовий вимір</translation>
    </message>
    <message>
        <source>levelled</source>
        <translation>перевищення</translation>
    </message>
    <message>
        <source>measured length</source>
        <translation>лінійний вимір</translation>
    </message>
    <message>
        <source>unused</source>
        <translation>невикористаний</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>вилучений</translation>
    </message>
    <message>
        <source>suspect</source>
        <translation>підозрілий</translation>
    </message>
    <message>
        <source>side, with its sd in mm</source>
        <translation>сторона, СКП у мм</translation>
    </message>
    <message>
        <source>relative, {note}</source>
        <translation>відносний {note}</translation>
    </message>
    <message>
        <source>closes</source>
        <translation>у допуску</translation>
    </message>
    <message>
        <source>exceeds its tolerance</source>
        <translation>поза допуском</translation>
    </message>
    <message>
        <source>Graticule</source>
        <translation>Картографічна сітка</translation>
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
        <translation>Не вдається записати {file}. Перевірте вільне місце або зменште роздільну здатність.</translation>
    </message>
    <message>
        <source>No font is installed, so the map would have no text. Install DejaVu Sans.</source>
        <translation>Не встановлено жодного шрифту, тож карта була б без тексту. Установіть DejaVu Sans.</translation>
    </message>
    <message>
        <source>{file} cannot be written: {cause}. Check the free space.</source>
        <translation>Не вдається записати {file}: {cause}. Перевірте вільне місце.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Легенда</translation>
    </message>
    <message>
        <source>Hatched where the velocity is less than 1.96 times its error.</source>
        <translation>Штрихування: швидкість менша за 1.96 СКП.</translation>
    </message>
    <message>
        <source>Also hatched where the error is unknown.</source>
        <translation>Також там, де СКП невідома.</translation>
    </message>
    <message>
        <source>CRS: {crs}.</source>
        <translation>СК: {crs}.</translation>
    </message>
    <message>
        <source>Coasts and borders: Natural Earth.</source>
        <translation>Береги й кордони: Natural Earth.</translation>
    </message>
    <message>
        <source>contour</source>
        <translation>горизонталь</translation>
    </message>
    <message>
        <source>index contour</source>
        <translation>потовщена горизонталь</translation>
    </message>
    <message>
        <source>depression</source>
        <translation>западина</translation>
    </message>
    <message>
        <source>no height</source>
        <translation>без висоти</translation>
    </message>
    <message>
        <source>spot height</source>
        <translation>висотна точка</translation>
    </message>
    <message>
        <source>profile point</source>
        <translation>точка профілю</translation>
    </message>
    <message>
        <source>zone</source>
        <translation>зона</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>виїмка</translation>
    </message>
    <message>
        <source>fill</source>
        <translation>насип</translation>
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
        <translation>вододіл, порядок {rank}</translation>
    </message>
    <message>
        <source>saddle</source>
        <translation>сідловина</translation>
    </message>
    <message>
        <source>pit</source>
        <translation>улоговина</translation>
    </message>
    <message>
        <source>summit</source>
        <translation>вершина</translation>
    </message>
    <message>
        <source>A cell size of {cell:g} makes a grid of {columns:,.0f} × {rows:,.0f} cells, too large to hold: the limit is {most:,.0f} cells. Use a cell size of at least {least:.3g}, in the units of the output CRS, or a smaller extent.</source>
        <translation>Розмір комірки {cell:g} дає завелику сітку {columns:.0f} × {rows:.0f}: найбільша кількість комірок — {most:.0f}. Задайте розмір комірки щонайменше {least:.3g} в одиницях СК результату або зменште охоплення.</translation>
    </message>
    <message>
        <source>The barriers have {count:,} lines and {vertices:,} vertices, and at most {most} and {most_vertices:,} are taken. Keep the main faults, and simplify them.</source>
        <translation>У розломах ліній: {count}, вершин: {vertices}, а дозволено щонайбільше {most} і {most_vertices}. Залиште головні розломи та спростіть їх.</translation>
    </message>
    <message>
        <source>exponential</source>
        <translation>експоненційна</translation>
    </message>
    <message>
        <source>second-order Markov</source>
        <translation>марковська другого порядку</translation>
    </message>
    <message>
        <source>third-order Markov</source>
        <translation>марковська третього порядку</translation>
    </message>
    <message>
        <source>Hirvonen</source>
        <translation>Гірвонена</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>гауссова</translation>
    </message>
    <message>
        <source>That class width makes {count} distance classes. Use at least {width:g} km.</source>
        <translation>За такої ширини кількість класів відстаней становить {count}. Задайте щонайменше {width:g} км.</translation>
    </message>
    <message>
        <source>With the fixed parameters the stations&apos; covariance matrix cannot be solved. Raise the nugget, or leave it empty so that it is fitted.</source>
        <translation>За заданих параметрів коваріаційну матрицю станцій неможливо обернути. Збільште нагет-ефект або залиште його порожнім, щоб підібрати автоматично.</translation>
    </message>
    <message>
        <source>The points near {id} are too alike to solve. Give a larger nugget.</source>
        <translation>Точки поблизу {id} надто подібні, щоб знайти розв’язок. Збільште нагет-ефект.</translation>
    </message>
    <message>
        <source>Stations without a position, left out ({count}): {ids}.</source>
        <translation>Пропущено станції без координат ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Stations without a value, left out ({count}): {ids}.</source>
        <translation>Пропущено станції без значення ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Rows that repeat another&apos;s position, value and sigma, counted once ({count}): {ids}.</source>
        <translation>Рядки, що повторюють координати, значення й СКП іншого рядка, враховано один раз ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Stray stations far from the rest, left out ({count}): {ids}. Check their coordinates; if they are right, switch on &apos;Keep stray stations&apos; (KEEP_STRAYS).</source>
        <translation>Пропущено станції, віддалені від решти ({count}): {ids}. Перевірте їхні координати; якщо вони правильні, увімкніть «Зберігати віддалені станції» (KEEP_STRAYS).</translation>
    </message>
    <message>
        <source>The value or sigma of {ids} is too large to be a measurement. If it stands for &apos;no data&apos;, set it to NULL.</source>
        <translation>Значення або СКП завеликі, щоб бути результатом вимірювання: {ids}. Якщо так позначено «немає даних», задайте NULL.</translation>
    </message>
    <message>
        <source>The sigma of {ids} is negative, which a standard deviation cannot be. Check the choice of field; set unknown sigmas to NULL.</source>
        <translation>СКП не може бути від’ємною, але є такою для: {ids}. Перевірте вибір поля; для невідомих СКП задайте NULL.</translation>
    </message>
    <message>
        <source>Stations without a sigma, given the median of {sigma:.3g} ({count}): {ids}.</source>
        <translation>Станціям без СКП надано медіанне значення {sigma:.3g} ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Stations with sigma 0, whose only noise is the nugget ({count}): {ids}. If 0 means &apos;unknown&apos;, set it to NULL.</source>
        <translation>Станції із СКП 0, єдиним шумом яких є нагет-ефект ({count}): {ids}. Якщо 0 означає «невідомо», задайте NULL.</translation>
    </message>
    <message>
        <source>There are {count} stations, and the exact method takes at most {most}. Use the local one.</source>
        <translation>Кількість станцій: {count}, а точний метод опрацьовує щонайбільше {most}. Скористайтеся локальним.</translation>
    </message>
    <message>
        <source>There are {count} stations, and collocation takes at most {most}. Select a region, or thin the points.</source>
        <translation>Кількість станцій: {count}, а колокація опрацьовує щонайбільше {most}. Виберіть окремий регіон або прорідіть точки.</translation>
    </message>
    <message>
        <source>Too few stations: {count} distinct places have a value, and the trend &apos;{trend}&apos; needs {least}. Add stations, check the value field, or choose a simpler trend.</source>
        <translation>Замало станцій: різних місць зі значенням — {count}, а тренд «{trend}» потребує {least}. Додайте станції, перевірте поле значень або виберіть простіший тренд.</translation>
    </message>
    <message>
        <source>The field is constant: every station has the value {value:g}, so there is nothing to map. Check the choice of the value field.</source>
        <translation>Поле стале: усі станції мають значення {value:g}, тож картографувати нічого. Перевірте вибір поля значень.</translation>
    </message>
    <message>
        <source>The stations are collinear: they lie along one line, and say nothing of the field on either side. Add stations off the line, or check their coordinates.</source>
        <translation>Станції колінеарні: вони лежать на одній прямій і нічого не кажуть про поле обабіч неї. Додайте станції поза цією прямою або перевірте їхні координати.</translation>
    </message>
    <message>
        <source>The stations lie on one curve or on two lines, which leaves the trend &apos;{trend}&apos; undetermined. Choose a simpler trend.</source>
        <translation>Станції лежать на одній кривій або на двох прямих, тому тренд «{trend}» не визначається. Виберіть простіший тренд.</translation>
    </message>
    <message>
        <source>Stations {ids} share a position but differ in value, and with a nugget of 0 neither has any noise. Leave the nugget empty so that it is fitted.</source>
        <translation>Станції {ids} мають однакові координати, але різні значення, а за нульового нагет-ефекту жодна з них не має шуму. Залиште нагет-ефект порожнім, щоб підібрати його автоматично.</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>сталий</translation>
    </message>
    <message>
        <source>plane</source>
        <translation>лінійний</translation>
    </message>
    <message>
        <source>quadratic</source>
        <translation>квадратичний</translation>
    </message>
    <message>
        <source>The adjustment does not converge. The largest misclosures at the start values: {misclosures}. Check these observations, their ids, and the points&apos; coordinates.</source>
        <translation>Ітерації врівноваження не збігаються. Найбільші нев’язки за наближених значень: {misclosures}. Перевірте ці виміри, їхні ідентифікатори та координати пунктів.</translation>
    </message>
    <message>
        <source>With sd 0, these contradict the fixed points or other held observations: {observations}. Give them a standard deviation, or free a point.</source>
        <translation>Ці виміри із СКП 0 суперечать фіксованим пунктам або іншим фіксованим вимірам: {observations}. Задайте їм СКП або зробіть один із пунктів визначуваним.</translation>
    </message>
    <message>
        <source>The standard deviations around {points} differ too much, or the geometry is too weak, to compute with. Use sd 0 for an exact observation, and &apos;use&apos; 0 for a worthless one.</source>
        <translation>Обчислення неможливе: СКП надто різняться або геометрія заслабка поблизу пунктів: {points}. Для безпомилкового виміру задайте sd = 0, а для непридатного — 'use' = 0.</translation>
    </message>
    <message>
        <source>The instrument gives sd 0 for {observations}. Give it a positive error.</source>
        <translation>Прилад дає СКП 0 для вимірів: {observations}. Задайте йому додатну похибку.</translation>
    </message>
    <message>
        <source>There is no observation to use. Check the table and its &apos;use&apos; column.</source>
        <translation>Немає вимірів для опрацювання. Перевірте таблицю та її стовпець 'use'.</translation>
    </message>
    <message>
        <source>The coordinates of {points} are too large to be real. Correct them.</source>
        <translation>Координати цих пунктів неправдоподібно великі: {points}. Виправте їх.</translation>
    </message>
    <message>
        <source>The backsight is missing in row {row}. Give it in the column &apos;backsight&apos;.</source>
        <translation>У рядку {row} не вказано задній пункт. Укажіть його у стовпці 'backsight'.</translation>
    </message>
    <message>
        <source>One point is named twice in {observations}. Correct the ids.</source>
        <translation>Той самий пункт указано двічі у вимірах: {observations}. Виправте ідентифікатори.</translation>
    </message>
    <message>
        <source>There is no value for {observations}. Give one, or set &apos;use&apos; to 0.</source>
        <translation>Немає значення для вимірів: {observations}. Укажіть його або задайте 'use' = 0.</translation>
    </message>
    <message>
        <source>A number of {observations} is too large or too small to be real. Correct it.</source>
        <translation>Неправдоподібно велике або мале число у вимірах: {observations}. Виправте його.</translation>
    </message>
    <message>
        <source>The sd of {observations} is negative. Correct it, or leave it to the instrument.</source>
        <translation>Від’ємна СКП у вимірах: {observations}. Виправте її або залиште порожньою, щоб узяти з параметрів приладу.</translation>
    </message>
    <message>
        <source>The value of {observations} is not positive. Correct it, or set &apos;use&apos; to 0.</source>
        <translation>Недодатне значення у вимірах: {observations}. Виправте його або задайте 'use' = 0.</translation>
    </message>
    <message>
        <source>The length of {observations} is not positive. Give it in km, or give an sd.</source>
        <translation>Недодатна довжина ходу у вимірах: {observations}. Укажіть її в км або задайте СКП.</translation>
    </message>
    <message>
        <source>An observed coordinate needs its own sd. Give one for {observations}.</source>
        <translation>Виміряна координата потребує власної СКП. Задайте її для вимірів: {observations}.</translation>
    </message>
    <message>
        <source>Without a length, an sd or positions, these count as 1 km of levelling: {names}.</source>
        <translation>Ці виміри не мають довжини, СКП чи координат, тому вважаються нівелірним ходом завдовжки 1 км: {names}.</translation>
    </message>
    <message>
        <source>These run from mark to mark, so their hi and ht are not applied: {names}.</source>
        <translation>Ці виміри віднесено до центрів пунктів, тому їхні hi та ht не враховано: {names}.</translation>
    </message>
    <message>
        <source>Held exactly, because their sd is 0: {names}.</source>
        <translation>Зафіксовано, бо їхня СКП дорівнює 0: {names}.</translation>
    </message>
    <message>
        <source>No observation uses {names}. They stay as given.</source>
        <translation>У жодному вимірі не використано: {names}. Вони лишаються без змін.</translation>
    </message>
    <message>
        <source>The datum rests on computed start values for {names}. Give theirs to settle it.</source>
        <translation>Датум спирається на обчислені наближені координати пунктів: {names}. Задайте їхні координати, щоб закріпити його.</translation>
    </message>
    <message>
        <source>The network is too large or too densely joined to solve in memory. Adjust it in parts, or leave out sights and correlations between far points.</source>
        <translation>Мережа завелика або має забагато зв’язків, щоб розв’язати її в пам’яті. Врівноважте її частинами або вилучіть візирні лінії та кореляції між далекими пунктами.</translation>
    </message>
    <message>
        <source>repeated length or height</source>
        <translation>повторна довжина або перевищення</translation>
    </message>
    <message>
        <source>repeated angle</source>
        <translation>повторний кут</translation>
    </message>
    <message>
        <source>angles at a station</source>
        <translation>кути на станції</translation>
    </message>
    <message>
        <source>angle between control points</source>
        <translation>кут між вихідними пунктами</translation>
    </message>
    <message>
        <source>length between control points</source>
        <translation>довжина між вихідними пунктами</translation>
    </message>
    <message>
        <source>triangle, angles</source>
        <translation>трикутник, кути</translation>
    </message>
    <message>
        <source>triangle, side opposite an angle</source>
        <translation>трикутник, сторона проти кута</translation>
    </message>
    <message>
        <source>braced quadrilateral, from angles</source>
        <translation>геодезичний чотирикутник, за кутами</translation>
    </message>
    <message>
        <source>braced quadrilateral, from sides</source>
        <translation>геодезичний чотирикутник, за сторонами</translation>
    </message>
    <message>
        <source>central system, from angles</source>
        <translation>центральна система, за кутами</translation>
    </message>
    <message>
        <source>central system, from sides</source>
        <translation>центральна система, за сторонами</translation>
    </message>
    <message>
        <source>traverse, angles</source>
        <translation>хід, кути</translation>
    </message>
    <message>
        <source>traverse, east</source>
        <translation>хід, східна координата</translation>
    </message>
    <message>
        <source>traverse, north</source>
        <translation>хід, північна координата</translation>
    </message>
    <message>
        <source>traverse, end to end</source>
        <translation>хід, замикальна</translation>
    </message>
    <message>
        <source>levelling</source>
        <translation>нівелювання</translation>
    </message>
    <message>
        <source>vectors, east</source>
        <translation>вектори, східна складова</translation>
    </message>
    <message>
        <source>vectors, north</source>
        <translation>вектори, північна складова</translation>
    </message>
    <message>
        <source>vectors, up</source>
        <translation>вектори, вертикальна складова</translation>
    </message>
    <message>
        <source>The network has too many figures to list. Check it in parts.</source>
        <translation>У мережі забагато фігур, щоб їх перелічити. Перевірте її частинами.</translation>
    </message>
    <message>
        <source>The network has {count:,} observations and {unknowns:,} unknowns, and the condition method takes at most {most:,} and {most_unknowns:,}. Use the parametric method, which gives the same result.</source>
        <translation>У мережі вимірів: {count}, невідомих: {unknowns}, а корелатний метод опрацьовує щонайбільше {most} і {most_unknowns}. Скористайтеся параметричним методом, який дає той самий результат.</translation>
    </message>
    <message>
        <source>The design has no distance to measure. Add some, or choose another.</source>
        <translation>У проєкті немає відстаней для вимірювання. Додайте їх або виберіть інший проєкт.</translation>
    </message>
    <message>
        <source>No distance meter is good enough: with nearly perfect distances the point error is still {point:.3g} mm and the side error {side:.3g} mm. Improve the other observations or the layout.</source>
        <translation>Жоден віддалемір не забезпечить такої точності: навіть за майже безпомилкових відстаней похибка пункту становить {point:.3g} мм, а похибка сторони — {side:.3g} мм. Поліпште інші виміри або схему.</translation>
    </message>
    <message>
        <source>A layout has at most {most:,} points. Give fewer rows or columns.</source>
        <translation>Найбільша кількість пунктів у схемі — {most}. Задайте менше рядів або стовпців.</translation>
    </message>
    <message>
        <source>rows of equilateral triangles</source>
        <translation>ряди рівносторонніх трикутників</translation>
    </message>
    <message>
        <source>braced squares</source>
        <translation>геодезичні квадрати</translation>
    </message>
    <message>
        <source>model 1: triangles, two orders</source>
        <translation>модель 1: трикутники, два розряди</translation>
    </message>
    <message>
        <source>model 2: braced squares, two orders</source>
        <translation>модель 2: геодезичні квадрати, два розряди</translation>
    </message>
    <message>
        <source>model 3: triangles, three orders</source>
        <translation>модель 3: трикутники, три розряди</translation>
    </message>
    <message>
        <source>model 4: braced squares, three orders</source>
        <translation>модель 4: геодезичні квадрати, три розряди</translation>
    </message>
    <message>
        <source>construction grid with offsets</source>
        <translation>будівельна сітка зі створними вимірами</translation>
    </message>
    <message>
        <source>Sights need two or more points, each with a position. Missing: {points}.</source>
        <translation>Для візирних ліній потрібні принаймні два пункти, кожен із координатами. Бракує: {points}.</translation>
    </message>
    <message>
        <source>A range of {reach:g} m gives {count:,} sights. Give a shorter one.</source>
        <translation>За дальності {reach:g} м кількість візирних ліній становить {count}. Зменште дальність.</translation>
    </message>
    <message>
        <source>No two points are within {reach:g} m. Give a longer range.</source>
        <translation>Немає двох пунктів на відстані до {reach:g} м. Збільште дальність.</translation>
    </message>
    <message>
        <source>Order {order} cannot be computed alone. {cause}</source>
        <translation>Розряд {order} неможливо обчислити окремо. {cause}</translation>
    </message>
    <message>
        <source>directions both ways, and the distance</source>
        <translation>напрямки в обидва боки та відстань</translation>
    </message>
    <message>
        <source>the distance</source>
        <translation>відстань</translation>
    </message>
    <message>
        <source>directions both ways</source>
        <translation>напрямки в обидва боки</translation>
    </message>
    <message>
        <source>the height difference</source>
        <translation>перевищення</translation>
    </message>
    <message>
        <source>a vector</source>
        <translation>вектор</translation>
    </message>
    <message>
        <source>A plan needs the position of {points}, and for zenith angles and slope distances the height too. Give them approximately, and look for a mistyped id.</source>
        <translation>Для проєкту потрібні координати, а для зенітних і похилих відстаней — ще й висоти пунктів: {points}. Задайте їх наближено й перевірте, чи немає помилки в ідентифікаторі.</translation>
    </message>
    <message>
        <source>Two points lie at one place, so there is no sight for: {observations}. Correct their coordinates, or give both the same id if they are one point.</source>
        <translation>Два пункти збігаються, тому немає візирної лінії для вимірів: {observations}. Виправте їхні координати або, якщо це один пункт, задайте обом однаковий ідентифікатор.</translation>
    </message>
    <message>
        <source>The angles look like {unit}: read so, they fit with a sigma ratio of {{ratio:.2f}}. Check the angle unit.</source>
        <translation>Схоже, одиниця кутів — {unit}: за такого прочитання відношення СКП дорівнює {{ratio:.2f}}. Перевірте одиницю кутів.</translation>
    </message>
    <message>
        <source>East and north look swapped: with the two exchanged for {points}, the sigma ratio is {{ratio:.2f}}. Check the order of the coordinates.</source>
        <translation>Схоже, східну й північну координати переплутано: якщо поміняти їх місцями (пункти: {points}), відношення СКП дорівнює {{ratio:.2f}}. Перевірте порядок координат.</translation>
    </message>
    <message>
        <source>The approximate coordinates mislead: without them the sigma ratio is {ratio:.2f}. Correct those of the free points, or leave them empty.</source>
        <translation>Наближені координати хибні: без них відношення СКП дорівнює {ratio:.2f}. Виправте координати визначуваних пунктів або залиште їх порожніми.</translation>
    </message>
    <message>
        <source>{kind} {station} → {target}</source>
        <translation>{kind} {station} → {target}</translation>
    </message>
    <message>
        <source>{kind} of {target}</source>
        <translation>{kind} пункту {target}</translation>
    </message>
    <message>
        <source>direction</source>
        <translation>напрямок</translation>
    </message>
    <message>
        <source>angle</source>
        <translation>кут</translation>
    </message>
    <message>
        <source>{kind} at {station} from {backsight} to {target}</source>
        <translation>{kind} на {station} від {backsight} до {target}</translation>
    </message>
    <message>
        <source>azimuth</source>
        <translation>азимут</translation>
    </message>
    <message>
        <source>zenith angle</source>
        <translation>зенітна відстань</translation>
    </message>
    <message>
        <source>distance</source>
        <translation>відстань</translation>
    </message>
    <message>
        <source>slope distance</source>
        <translation>похила відстань</translation>
    </message>
    <message>
        <source>height difference</source>
        <translation>перевищення</translation>
    </message>
    <message>
        <source>vector east</source>
        <translation>східна складова вектора</translation>
    </message>
    <message>
        <source>vector north</source>
        <translation>північна складова вектора</translation>
    </message>
    <message>
        <source>vector up</source>
        <translation>вертикальна складова вектора</translation>
    </message>
    <message>
        <source>offset</source>
        <translation>відхилення від створу</translation>
    </message>
    <message>
        <source>{kind} of {target} from {station} → {backsight}</source>
        <translation>{kind} {station} → {backsight} для пункту {target}</translation>
    </message>
    <message>
        <source>easting</source>
        <translation>східна координата</translation>
    </message>
    <message>
        <source>northing</source>
        <translation>північна координата</translation>
    </message>
    <message>
        <source>height</source>
        <translation>висота</translation>
    </message>
    <message>
        <source>known rate</source>
        <translation>відома швидкість</translation>
    </message>
    <message>
        <source>{observation} (row {row})</source>
        <translation>{observation} (рядок {row})</translation>
    </message>
    <message>
        <source>{count:,} observations have sd 0, and at most {most:,} can be held exactly here. Leave sd empty to take it from the instrument, or give a small one.</source>
        <translation>Вимірів із СКП 0: {count}, а зафіксувати тут можна щонайбільше {most}. Залиште sd порожнім, щоб узяти СКП із параметрів приладу, або задайте мале значення.</translation>
    </message>
    <message>
        <source>Sections through benchmarks that were visited once have their run&apos;s mean date: {count:,}, changed by at most {days:.0f} days.</source>
        <translation>Секціям через репери, нівельовані лише раз, надано середню дату їхнього ходу. Кількість секцій: {count}; найбільша зміна, днів: {days:.0f}.</translation>
    </message>
    <message>
        <source>There is one campaign only: no benchmark was levelled at two different times. Add the repeated levelling, and check the column &apos;epoch&apos;.</source>
        <translation>Є лише один цикл: жоден репер не нівельовано у дві різні епохи. Додайте повторне нівелювання й перевірте стовпець 'epoch'.</translation>
    </message>
    <message>
        <source>No velocity can be determined: no two benchmarks are joined by levelling at two different times. Check that the campaigns use the same ids.</source>
        <translation>Неможливо визначити жодної швидкості: немає двох реперів, з’єднаних нівелюванням у дві різні епохи. Перевірте, чи в циклах використано ті самі ідентифікатори.</translation>
    </message>
    <message>
        <source>The known rates of {points} reach no other benchmark, because none is joined to them at two different times. Give a rate for one that is, or none at all.</source>
        <translation>Відомі швидкості ({points}) не передаються на жоден інший репер, бо жоден не з’єднано з ними у дві різні епохи. Задайте швидкість для репера, що має такий зв’язок, або не задавайте жодної.</translation>
    </message>
    <message>
        <source>These points are an island, which no observation ties to the rest: {points}. Look for a mistyped id, add a tie, or fix one of them.</source>
        <translation>Ці пункти ізольовані, жоден вимір не пов’язує їх із рештою: {points}. Перевірте, чи немає помилки в ідентифікаторі, додайте прив’язку або зафіксуйте один із них.</translation>
    </message>
    <message>
        <source>The observations do not determine {points}: they can move and every observation still fits, as a point does that hangs on one distance. Add observations to them, fix them, or leave them out.</source>
        <translation>Виміри не визначають пунктів: {points}. Їх можна зміщувати, не порушуючи жодного виміру, як пункт, прив’язаний лише однією відстанню. Додайте до них виміри, зафіксуйте їх або вилучіть.</translation>
    </message>
    <message>
        <source>The datum is incomplete: {points} can still shift, turn or stretch together (defect {defect}). Add an observation that stops this, such as an azimuth, or give more points the role &apos;fixed&apos; or &apos;datum&apos;.</source>
        <translation>Датум неповний: пункти {points} досі можуть разом зміщуватися, повертатися або змінювати масштаб (дефект {defect}). Додайте вимір, що це унеможливить, наприклад азимут, або задайте роль 'fixed' чи 'datum' більшій кількості пунктів.</translation>
    </message>
    <message>
        <source>The network has no datum in {axes} (defect {defect}): nothing holds {points}. Give control points their coordinates and the role &apos;fixed&apos;, or for a free network the role &apos;datum&apos;.</source>
        <translation>Мережа не має датуму ({axes}, дефект {defect}); не закріплено пункти: {points}. Задайте вихідним пунктам координати й роль 'fixed', а для вільної мережі — роль 'datum'.</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>план</translation>
    </message>
    <message>
        <source>The search stopped after {count} blunders, and more observations fail the test. The standard deviations are probably too small: check them.</source>
        <translation>Пошук зупинено (знайдено грубих помилок: {count}), але тесту не проходять ще й інші виміри. Імовірно, СКП замалі: перевірте їх.</translation>
    </message>
    <message>
        <source>{chosen} was taken for the blunder, but the network cannot tell it from: {others}. Measure them again; the coordinates near them may be wrong.</source>
        <translation>Грубою помилкою визнано вимір «{chosen}», але мережа не дає змоги відрізнити його від таких: {others}. Повторіть ці вимірювання; координати поблизу них можуть бути хибними.</translation>
    </message>
    <message>
        <source>No kind was re-weighted: each has a redundancy below 3.</source>
        <translation>Ваг не уточнено для жодного виду вимірів: надлишковість кожного менша за 3.</translation>
    </message>
    <message>
        <source>The variance components did not settle. There is too little redundancy for them.</source>
        <translation>Компоненти дисперсії не стабілізувалися. Для них замала надлишковість.</translation>
    </message>
    <message>
        <source>The network has no unknown to solve for. Free some points.</source>
        <translation>У мережі немає невідомих. Зробіть деякі пункти визначуваними.</translation>
    </message>
    <message>
        <source>{points}: a coordinate that the observations need is fixed, but not given. Give it, or make its role &apos;free&apos;.</source>
        <translation>{points}: координата, потрібна для вимірів, фіксована, але не задана. Задайте її або змініть її роль на 'free'.</translation>
    </message>
    <message>
        <source>The observations do not give one {what} for {points}. A point may hang on a single observation, lie on an island, or have two mirror places. Look for a mistyped id, add an observation, or give approximate coordinates.</source>
        <translation>За вимірами не визначається однозначно {what} пунктів: {points}. Пункт може бути прив’язаний лише одним виміром, бути ізольованим або мати два дзеркальні положення. Перевірте, чи немає помилки в ідентифікаторі, додайте вимір або задайте наближені координати.</translation>
    </message>
    <message>
        <source>position</source>
        <translation>положення</translation>
    </message>
    <message>
        <source>degrees</source>
        <translation>градуси</translation>
    </message>
    <message>
        <source>gon</source>
        <translation>гони</translation>
    </message>
    <message>
        <source>packed DDD.MMSS</source>
        <translation>формат DDD.MMSS</translation>
    </message>
    <message>
        <source>{count:,} observations are correlated with each other, and at most {most:,} may be. Leave out the slight correlations between groups of them.</source>
        <translation>Корельованих між собою вимірів: {count}, а дозволено щонайбільше {most}. Вилучіть слабкі кореляції між їхніми групами.</translation>
    </message>
    <message>
        <source>No errors can have the correlations given for: {observations}. Their matrix is not positive definite: check its order, signs and rounding.</source>
        <translation>Похибки не можуть мати кореляцій, заданих для вимірів: {observations}. Їхня матриця не є додатно визначеною: перевірте порядок, знаки й округлення.</translation>
    </message>
    <message>
        <source>Run the OSGeo4W installer and select python3-{package}.</source>
        <translation>Запустіть інсталятор OSGeo4W і виберіть python3-{package}.</translation>
    </message>
    <message>
        <source>Run &apos;python3 -m pip install {package}&apos; with the Python inside QGIS.app.</source>
        <translation>Виконайте 'python3 -m pip install {package}' за допомогою Python усередині QGIS.app.</translation>
    </message>
    <message>
        <source>Run &apos;flatpak run --command=pip3 org.qgis.qgis install --user {package}&apos;.</source>
        <translation>Виконайте 'flatpak run --command=pip3 org.qgis.qgis install --user {package}'.</translation>
    </message>
    <message>
        <source>Install your system&apos;s package, on Debian and Ubuntu with &apos;sudo apt install python3-{package}&apos;.</source>
        <translation>Установіть системний пакунок; у Debian та Ubuntu — командою 'sudo apt install python3-{package}'.</translation>
    </message>
    <message>
        <source>GeoNet needs scipy, which QGIS&apos;s Python lacks. {how} Then restart QGIS.</source>
        <translation>GeoNet потребує scipy, якого немає в Python програми QGIS. {how} Потім перезапустіть QGIS.</translation>
    </message>
    <message>
        <source>The heights run from {low:g} to {high:g}, which means {count:,.0f} levels and about {vertices:.1g} vertices; the limits are {most:,} and {most_vertices:.0g}. Use a larger interval or fewer subdivisions, and check that range for an undeclared no-data value.</source>
        <translation>Висоти лежать у межах від {low:g} до {high:g}, тож рівнів буде {count:.0f}, а вершин — близько {vertices:.1g}; межі — {most} і {most_vertices:.0g}. Збільште висоту перерізу або зменште кількість поділів і перевірте, чи немає в цьому діапазоні неоголошеного значення «немає даних».</translation>
    </message>
    <message>
        <source>differential</source>
        <translation>диференціальна</translation>
    </message>
    <message>
        <source>smooth</source>
        <translation>гладка</translation>
    </message>
    <message>
        <source>bilinear</source>
        <translation>білінійна</translation>
    </message>
    <message>
        <source>differential as published</source>
        <translation>диференціальна, як у публікації</translation>
    </message>
    <message>
        <source>The DEM has {count:,} cells, and characteristic lines take at most {most:,.0f}. Clip it, or use Resample DEM with a cell size of at least {cell:.3g}.</source>
        <translation>Кількість комірок ЦМР: {count}, а для характерних ліній дозволено щонайбільше {most:.0f}. Обріжте її або запустіть інструмент «Передискретизація ЦМР» із розміром комірки щонайменше {cell:.3g}.</translation>
    </message>
    <message>
        <source>{layer} holds the value {value:g}, which often stands for &apos;no data&apos; but is not declared so. It is taken as a height; if it is none, set it as the layer&apos;s no-data value.</source>
        <translation>Шар {layer} містить значення {value:g}, яке часто означає «немає даних», але таким не оголошене. Його прийнято за висоту; якщо це не висота, задайте його як значення «немає даних» шару.</translation>
    </message>
    <message>
        <source>{layer} holds {value:.3g} in row {row}, column {column}. That is no height but an undeclared no-data value. Declare it in the layer&apos;s properties, under Transparency, or with &apos;gdal_edit -a_nodata&apos;.</source>
        <translation>Шар {layer} містить {value:.3g} у рядку {row}, стовпці {column}. Це не висота, а неоголошене значення «немає даних». Оголосіть його у властивостях шару на вкладці «Прозорість» або командою 'gdal_edit -a_nodata'.</translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <translation>{names} і ще {count}</translation>
    </message>
    <message>
        <source>{source}: the header has letters in an unknown encoding. Set the encoding, or save as UTF-8.</source>
        <translation>{source}: заголовок містить літери в невідомому кодуванні. Задайте кодування або збережіть файл в UTF-8.</translation>
    </message>
    <message>
        <source>{source}: each of {headers} could be the column &apos;{name}&apos;. Rename the others, or choose one in the advanced parameters.</source>
        <translation>{source}: стовпцем '{name}' може бути будь-який із таких: {headers}. Перейменуйте зайві або виберіть один у додаткових параметрах.</translation>
    </message>
    <message>
        <source>{source} has no column &apos;{name}&apos;. Rename one of {headers}, or choose it in the advanced parameters.</source>
        <translation>{source} не має стовпця '{name}'. Перейменуйте один зі стовпців ({headers}) або виберіть його в додаткових параметрах.</translation>
    </message>
    <message>
        <source>has letters in an unknown encoding. Set the encoding, or save as UTF-8.</source>
        <translation>містить літери в невідомому кодуванні. Задайте кодування або збережіть файл в UTF-8.</translation>
    </message>
    <message>
        <source>{source}: the unit in &apos;{header}&apos; is not one of {units}. Convert the column.</source>
        <translation>{source}: одиниця в заголовку '{header}' не належить до таких: {units}. Перерахуйте стовпець.</translation>
    </message>
    <message>
        <source>is unknown. Use one of: {words}.</source>
        <translation>невідоме. Використайте одне з таких: {words}.</translation>
    </message>
    <message>
        <source>{source}, row {row}: &apos;{cell}&apos; in the column &apos;{column}&apos; {fault}</source>
        <translation>{source}, рядок {row}: значення '{cell}' у стовпці '{column}' {fault}</translation>
    </message>
    <message>
        <source>{row} (line {line})</source>
        <translation>{row} (рядок файлу {line})</translation>
    </message>
    <message>
        <source>is not a number. Correct it, or leave the cell empty.</source>
        <translation>не є числом. Виправте його або залиште клітинку порожньою.</translation>
    </message>
    <message>
        <source>{source} has no column &apos;{name}&apos;. Choose one of: {headers}.</source>
        <translation>{source} не має стовпця '{name}'. Виберіть один із таких: {headers}.</translation>
    </message>
    <message>
        <source>is not a year or a date. Write it as 1987.5 or 1987-07-02.</source>
        <translation>не є роком чи датою. Запишіть його як 1987.5 або 1987-07-02.</translation>
    </message>
    <message>
        <source>could have the day or the month first. Choose the order of dates.</source>
        <translation>може починатися і з дня, і з місяця. Виберіть «Порядок у датах».</translation>
    </message>
    <message>
        <source>this is not an input file of gama-local. Choose another.</source>
        <translation>це не вхідний файл gama-local. Виберіть інший.</translation>
    </message>
    <message>
        <source>&lt;{tag}&gt; cannot stand inside &lt;{parent}&gt;. Correct or remove it.</source>
        <translation>&lt;{tag}&gt; не може стояти всередині &lt;{parent}&gt;. Виправте або вилучіть його.</translation>
    </message>
    <message>
        <source>&lt;{tag}&gt; has no attribute {names}. Correct or remove it.</source>
        <translation>&lt;{tag}&gt; не може мати атрибута {names}. Виправте або вилучіть його.</translation>
    </message>
    <message>
        <source>entities and DTD declarations are not read. Write their text in place.</source>
        <translation>сутності й оголошення DTD не зчитуються. Впишіть замість них їхній текст.</translation>
    </message>
    <message>
        <source>an entity is not read. Write its text in place.</source>
        <translation>сутність не зчитується. Впишіть замість неї її текст.</translation>
    </message>
    <message>
        <source>the XML is damaged ({cause}). Mend it, or choose another file.</source>
        <translation>XML пошкоджено ({cause}). Виправте його або виберіть інший файл.</translation>
    </message>
    <message>
        <source>{file}, line {line}: {fault}</source>
        <translation>{file}, рядок {line}: {fault}</translation>
    </message>
    <message>
        <source>{file} has no observations. Choose another.</source>
        <translation>Файл {file} не містить вимірів. Виберіть інший.</translation>
    </message>
    <message>
        <source>the attribute &apos;{name}&apos; is missing. Give it.</source>
        <translation>бракує атрибута '{name}'. Задайте його.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; in &apos;{name}&apos; is not a number or an angle. Correct it.</source>
        <translation>'{text}' в атрибуті '{name}' не є числом чи кутом. Виправте значення.</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; cannot be &apos;{word}&apos;. Use one of: {words}.</source>
        <translation>'{name}' не може мати значення '{word}'. Використайте одне з таких: {words}.</translation>
    </message>
    <message>
        <source>an observation in the &lt;{tag}&gt; that ends here has no positive standard deviation. Give a stdev, a default or a &lt;cov-mat&gt;.</source>
        <translation>вимір в елементі &lt;{tag}&gt;, що тут закінчується, не має додатної СКП. Задайте stdev, типове значення або &lt;cov-mat&gt;.</translation>
    </message>
    <message>
        <source>&apos;conf-pr&apos; must lie between 0 and 1. Correct it.</source>
        <translation>'conf-pr' має лежати між 0 та 1. Виправте значення.</translation>
    </message>
    <message>
        <source>The file&apos;s latitude and ellipsoid are not applied: the model is flat.</source>
        <translation>Широту й еліпсоїд із файлу не враховано: модель пласка.</translation>
    </message>
    <message>
        <source>x and y come together. Give both or neither.</source>
        <translation>x та y задаються разом. Укажіть обидві координати або жодної.</translation>
    </message>
    <message>
        <source>&lt;cov-mat&gt; has dim {size:g} and {given} numbers, where its {count} observations and its band need {needed}. Correct it.</source>
        <translation>&lt;cov-mat&gt; має dim {size:g}, чисел у ній: {given}, а для її вимірів ({count}) і значення band потрібно {needed}. Виправте її.</translation>
    </message>
    <message>
        <source>a variance in &lt;cov-mat&gt; is not positive. Correct it.</source>
        <translation>дисперсія в &lt;cov-mat&gt; недодатна. Виправте її.</translation>
    </message>
    <message>
        <source>Left out, as Gama does, because a point in them is neither fixed nor adjusted: {observations}. Declare the point with &apos;fix&apos; or &apos;adj&apos; to use them.</source>
        <translation>Пропущено, як це робить і Gama, бо один із їхніх пунктів не є ні фіксованим, ні визначуваним: {observations}. Щоб використати їх, оголосіть пункт із 'fix' або 'adj'.</translation>
    </message>
    <message>
        <source>Gama has no offsets</source>
        <translation>Gama не підтримує відхилень від створу</translation>
    </message>
    <message>
        <source>Gama cannot hold an observation with sd 0</source>
        <translation>Gama не підтримує вимірів із СКП 0</translation>
    </message>
    <message>
        <source>{cause}: {observations}. Change these, or set their &apos;use&apos; to 0.</source>
        <translation>{cause}: {observations}. Змініть їх або задайте для них 'use' = 0.</translation>
    </message>
    <message>
        <source>XML cannot hold the id {id}. Rename the point.</source>
        <translation>XML не може містити ідентифікатора {id}. Перейменуйте пункт.</translation>
    </message>
    <message>
        <source>Gama cannot fix one coordinate of {point} alone. Give it a small sd.</source>
        <translation>Gama не може зафіксувати лише одну координату пункту {point}. Задайте їй малу СКП.</translation>
    </message>
    <message>
        <source>Gama takes only whole vectors, and e with n</source>
        <translation>Gama приймає лише повні вектори, а e — тільки разом із n</translation>
    </message>
    <message>
        <source>Gama cannot correlate different sets, or different groups of kinds</source>
        <translation>Gama не підтримує кореляцій між різними прийомами чи різними групами видів вимірів</translation>
    </message>
    <message>
        <source>Point id</source>
        <translation>Ідентифікатор пункту</translation>
    </message>
    <message>
        <source>Easting</source>
        <translation>Східна координата</translation>
    </message>
    <message>
        <source>Northing</source>
        <translation>Північна координата</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Висота</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Роль</translation>
    </message>
    <message>
        <source>Role of the height</source>
        <translation>Роль висоти</translation>
    </message>
    <message>
        <source>sd of the easting</source>
        <translation>СКП східної координати</translation>
    </message>
    <message>
        <source>sd of the northing</source>
        <translation>СКП північної координати</translation>
    </message>
    <message>
        <source>sd of the height</source>
        <translation>СКП висоти</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Розряд</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Станція</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ціль</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Значення</translation>
    </message>
    <message>
        <source>Backsight</source>
        <translation>Задній пункт</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>СКП</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Прийом</translation>
    </message>
    <message>
        <source>Instrument height</source>
        <translation>Висота приладу</translation>
    </message>
    <message>
        <source>Target height</source>
        <translation>Висота візирної цілі</translation>
    </message>
    <message>
        <source>Levelling length</source>
        <translation>Довжина нівелірного ходу</translation>
    </message>
    <message>
        <source>Epoch</source>
        <translation>Епоха</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Використання</translation>
    </message>
    <message>
        <source>Observation id</source>
        <translation>Ідентифікатор виміру</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Перший</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Другий</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Кореляція</translation>
    </message>
    <message>
        <source>is empty. Give every point an id.</source>
        <translation>порожнє. Задайте ідентифікатор кожному пункту.</translation>
    </message>
    <message>
        <source>{source}: the id &apos;{id}&apos; is given twice, in rows {rows}. Keep one of them.</source>
        <translation>{source}: ідентифікатор '{id}' задано двічі, у рядках {rows}. Залиште один із них.</translation>
    </message>
    <message>
        <source>belongs to a coordinate that is not given. Give that too.</source>
        <translation>стосується координати, якої не задано. Задайте і її.</translation>
    </message>
    <message>
        <source>is empty, but the other coordinate is not. Give both or neither.</source>
        <translation>порожнє, хоча другу координату задано. Укажіть обидві або жодної.</translation>
    </message>
    <message>
        <source>{source} has the columns x and y, and x is north to a surveyor but east in a GIS. Rename them e and n, or choose the easting and northing in the advanced parameters.</source>
        <translation>{source} має стовпці x та y, але для геодезиста вісь x спрямована на північ, а в ГІС — на схід. Перейменуйте їх на e та n або виберіть східну й північну координати в додаткових параметрах.</translation>
    </message>
    <message>
        <source>is no order. Give 1, 2, 3 and so on.</source>
        <translation>не є розрядом. Укажіть 1, 2, 3 тощо.</translation>
    </message>
    <message>
        <source>{source} holds residuals, which lack sets and heights. Choose the observations.</source>
        <translation>{source} містить поправки, де немає прийомів і висот приладу та цілей. Виберіть виміри.</translation>
    </message>
    <message>
        <source>is empty. Give the id of a point.</source>
        <translation>порожнє. Укажіть ідентифікатор пункту.</translation>
    </message>
    <message>
        <source>{source}: the unit of the column &apos;{name}&apos; is {unit}. Choose that angle unit.</source>
        <translation>{source}: одиниця стовпця '{name}' — {unit}. Виберіть цю одиницю кутів.</translation>
    </message>
    <message>
        <source>has minutes and seconds, but the angle unit is gon. Choose degrees.</source>
        <translation>містить мінути й секунди, але одиниця кутів — гони. Виберіть градуси.</translation>
    </message>
    <message>
        <source>is more than a full circle. The angles look like gon: check the angle unit.</source>
        <translation>більше за повне коло. Схоже, кути задано в гонах: перевірте одиницю кутів.</translation>
    </message>
    <message>
        <source>is more than a full circle. Correct it, and check its kind.</source>
        <translation>більше за повне коло. Виправте його й перевірте вид виміру.</translation>
    </message>
    <message>
        <source>has over 60 minutes or seconds, so it is not DDD.MMSS. Check the angle unit.</source>
        <translation>містить понад 60 мінут або секунд, тож це не DDD.MMSS. Перевірте одиницю кутів.</translation>
    </message>
    <message>
        <source>names no single observation. Give its id, or e:A for the weighted easting of A.</source>
        <translation>не вказує однозначно на вимір. Укажіть його id або e:A для східної координати пункту A, що має вагу.</translation>
    </message>
    <message>
        <source>is the first again. Give variances as &apos;sd&apos;.</source>
        <translation>повторює перший вимір. Дисперсії задавайте через 'sd'.</translation>
    </message>
    <message>
        <source>is no correlation. Give one between −1 and 1.</source>
        <translation>не є коефіцієнтом кореляції. Укажіть число між −1 та 1.</translation>
    </message>
    <message>
        <source>differs from an earlier row. Keep one.</source>
        <translation>відрізняється від значення в одному з попередніх рядків. Залиште одне.</translation>
    </message>
    <message>
        <source>is not a point of the network. Correct it.</source>
        <translation>не є пунктом мережі. Виправте його.</translation>
    </message>
    <message>
        <source>{file} has no single column &apos;{name}&apos;. Give a number or one of: {names}.</source>
        <translation>У файлі {file} стовпця '{name}' немає або він не єдиний. Укажіть номер або одну з назв: {names}.</translation>
    </message>
    <message>
        <source>{file}, line {line} has {count} columns where {width} are expected. Look for a missing value, a stray separator or a line that was cut short.</source>
        <translation>{file}, рядок {line}: кількість стовпців — {count}, а очікується {width}. Перевірте, чи немає пропущеного значення, зайвого роздільника або обірваного рядка.</translation>
    </message>
    <message>
        <source>{file} has no rows of numbers. Check that it is the right file.</source>
        <translation>У файлі {file} немає рядків із числами. Перевірте, чи це потрібний файл.</translation>
    </message>
    <message>
        <source>{file}, at or above line {line}: a quotation mark is misplaced. Mend it.</source>
        <translation>{file}, рядок {line} або вище: лапки стоять не на місці. Виправте це.</translation>
    </message>
    <message>
        <source>{file} cannot be read: {cause}. Check the path.</source>
        <translation>Не вдається прочитати {file}: {cause}. Перевірте шлях.</translation>
    </message>
    <message>
        <source>&apos;{encoding}&apos; is not a text encoding. Use a name such as windows-1250.</source>
        <translation>'{encoding}' не є кодуванням тексту. Укажіть назву на зразок windows-1250.</translation>
    </message>
    <message>
        <source>{file} is empty. Choose another file.</source>
        <translation>Файл {file} порожній. Виберіть інший.</translation>
    </message>
    <message>
        <source>{name}: &apos;{cell}&apos; is not a number. Give a list such as 100, 102.5, 110.</source>
        <translation>{name}: '{cell}' не є числом. Задайте список на зразок 100, 102.5, 110.</translation>
    </message>
    <message>
        <source>a table</source>
        <translation>таблиця</translation>
    </message>
    <message>
        <source>{file} is read as {format}.</source>
        <translation>Файл {file} зчитано у форматі: {format}.</translation>
    </message>
    <message>
        <source>{rows} rows describe {count} stations; the latest row of each is kept.</source>
        <translation>Рядків: {rows}, станцій: {count}; для кожної збережено найпізніший рядок.</translation>
    </message>
    <message>
        <source>No column of ids was found, so line numbers serve as ids.</source>
        <translation>Стовпця ідентифікаторів не знайдено, тому за них правлять номери рядків.</translation>
    </message>
    <message>
        <source>the vertical velocity</source>
        <translation>вертикальна швидкість</translation>
    </message>
    <message>
        <source>{ids}: a value such as 999 may stand for &apos;no data&apos;. If so, empty it.</source>
        <translation>{ids}: значення на зразок 999 може означати «немає даних». Якщо так, очистьте його.</translation>
    </message>
    <message>
        <source>No column for &apos;{role}&apos; was found. If there is one, name it in {name}.</source>
        <translation>Стовпця для '{role}' не знайдено. Якщо він є, укажіть його в параметрі {name}.</translation>
    </message>
    <message>
        <source>The file&apos;s own unit is overridden: all rates are taken as {unit}/yr.</source>
        <translation>Одиницю з файлу замінено: усі швидкості вважаються заданими в {unit}/рік.</translation>
    </message>
    <message>
        <source>the headers give no clear unit in mm, cm or m a year</source>
        <translation>у заголовках немає однозначної одиниці: мм, см чи м за рік</translation>
    </message>
    <message>
        <source>no unit is stated, and the values are small enough to be m/yr</source>
        <translation>одиницю не вказано, а значення настільки малі, що можуть бути в м/рік</translation>
    </message>
    <message>
        <source>No unit is stated; the values are taken as mm/yr.</source>
        <translation>Одиницю не вказано; значення вважаються заданими в мм/рік.</translation>
    </message>
    <message>
        <source>{file}: {doubt}. Choose &apos;Unit of the velocities&apos; (UNIT).</source>
        <translation>{file}: {doubt}. Задайте параметр «Одиниця швидкостей» (UNIT).</translation>
    </message>
    <message>
        <source>No station of {file} has coordinates. Check the columns and the ids.</source>
        <translation>Жодна станція у файлі {file} не має координат. Перевірте стовпці та ідентифікатори.</translation>
    </message>
    <message>
        <source>Stations without coordinates, kept without a position ({count}): {ids}.</source>
        <translation>Станції без координат збережено без геометрії ({count}): {ids}.</translation>
    </message>
    <message>
        <source>{file} has longitudes and latitudes. Clear CRS, or give a geographic one.</source>
        <translation>Файл {file} містить довготи й широти. Очистьте параметр CRS або задайте географічну СК.</translation>
    </message>
    <message>
        <source>{file} has no columns that are clearly coordinates; x and y are never guessed, because surveyors and GIS swap them. Give a &apos;Coordinates file&apos; (COORDINATES), or name the columns in EAST_COLUMN and NORTH_COLUMN. The columns are: {names}.</source>
        <translation>У файлі {file} немає стовпців, які однозначно є координатами; x та y ніколи не вгадуються, бо в геодезії та ГІС їхній порядок протилежний. Задайте «Файл координат» (COORDINATES) або вкажіть стовпці в EAST_COLUMN і NORTH_COLUMN. Наявні стовпці: {names}.</translation>
    </message>
    <message>
        <source>{file} has eastings and northings, but no CRS. Choose it in CRS.</source>
        <translation>Файл {file} містить східні й північні координати, але не має СК. Виберіть її в параметрі CRS.</translation>
    </message>
    <message>
        <source>{file}, line {line}: {x:g}, {y:g} is no longitude and latitude in degrees. Check whether they are swapped; for projected coordinates, choose their CRS.</source>
        <translation>{file}, рядок {line}: {x:g}, {y:g} не є довготою й широтою в градусах. Перевірте, чи їх не переплутано; для координат у проєкції виберіть їхню СК.</translation>
    </message>
    <message>
        <source>{file}: it is not clear which column holds {what}. Give its name or number in {parameter}, or add a header such as &apos;id,lon,lat,vu,su&apos;. The columns are: {names}.</source>
        <translation>{file}: незрозуміло, у якому стовпці міститься {what}. Укажіть його назву чи номер у параметрі {parameter} або додайте заголовок на зразок 'id,lon,lat,vu,su'. Наявні стовпці: {names}.</translation>
    </message>
    <message>
        <source>{file}: the columns {names} could all be &apos;{role}&apos;. Rename all but one.</source>
        <translation>{file}: кожен зі стовпців {names} може бути '{role}'. Перейменуйте всі, крім одного.</translation>
    </message>
    <message>
        <source>{file}: the column &apos;{name}&apos; may not be in decimal degrees east or north. Convert it; for projected coordinates, choose their CRS.</source>
        <translation>{file}: стовпець '{name}', можливо, задано не в десяткових градусах східної довготи чи північної широти. Перерахуйте його; для координат у проєкції виберіть їхню СК.</translation>
    </message>
    <message>
        <source>{file}, line {line}: {id} has a second, different position. Remove one.</source>
        <translation>{file}, рядок {line}: для {id} удруге задано координати, і вони інші. Вилучіть один із записів.</translation>
    </message>
    <message>
        <source>{file} has the format version {version}, of a newer GeoNet. Update the plugin.</source>
        <translation>Файл {file} має версію формату {version} з новішого GeoNet. Оновіть плагін.</translation>
    </message>
    <message>
        <source>{file} is damaged, or is no velocity covariance. Make it again with &apos;Velocities from levelling&apos;.</source>
        <translation>Файл {file} пошкоджено, або він не містить коваріаційної матриці швидкостей. Створіть його знову інструментом «Швидкості за нівелюванням».</translation>
    </message>
    <message>
        <source>it lacks {ids}</source>
        <translation>у ньому немає {ids}</translation>
    </message>
    <message>
        <source>the layer has {ids} more than once</source>
        <translation>у шарі повторюються {ids}</translation>
    </message>
    <message>
        <source>it has other velocities for {ids}</source>
        <translation>у ньому інші швидкості для {ids}</translation>
    </message>
    <message>
        <source>{file} belongs to other stations: {fault}. Use the file and the layer of one run of &apos;Velocities from levelling&apos;.</source>
        <translation>Файл {file} стосується інших станцій: {fault}. Використайте файл і шар з одного запуску інструмента «Швидкості за нівелюванням».</translation>
    </message>
    <message>
        <source>MIDAS with coordinates</source>
        <translation>MIDAS із координатами</translation>
    </message>
    <message>
        <source>There is no way from the CRS {source} to {target}. Choose another CRS.</source>
        <translation>Немає перетворення із СК {source} у {target}. Виберіть іншу СК.</translation>
    </message>
    <message>
        <source>{layer} has no CRS. Set it.</source>
        <translation>Шар {layer} не має СК. Задайте її.</translation>
    </message>
    <message>
        <source>{layer} has no lines. Choose another.</source>
        <translation>Шар {layer} не містить ліній. Виберіть інший.</translation>
    </message>
    <message>
        <source>{layer} cannot be shown in the map&apos;s CRS. Check its own.</source>
        <translation>Шар {layer} неможливо показати в СК карти. Перевірте його власну СК.</translation>
    </message>
    <message>
        <source>{layer} is not on the Earth. Check its CRS.</source>
        <translation>Шар {layer} лежить поза межами Землі. Перевірте його СК.</translation>
    </message>
    <message>
        <source>{layer}: a barrier cuts off an area without stations, around {x:.7g}, {y:.7g}. Nothing but the trend is known there. Add stations, shorten the barrier, or choose a smaller extent.</source>
        <translation>{layer}: розлом відтинає ділянку без станцій поблизу {x:.7g}, {y:.7g}. Там відомий лише тренд. Додайте станції, укоротіть розлом або зменште охоплення.</translation>
    </message>
    <message>
        <source>feature {number}</source>
        <translation>об’єкт {number}</translation>
    </message>
    <message>
        <source>{layer} has no points. For a file of velocities, run &apos;Import station velocities&apos; first.</source>
        <translation>Шар {layer} не містить точок. Для файлу швидкостей спершу запустіть «Імпорт швидкостей станцій».</translation>
    </message>
    <message>
        <source>{layer} has no CRS, so distances on the ground are unknown. Set its CRS, for example with &apos;Assign projection&apos;.</source>
        <translation>Шар {layer} не має СК, тому відстані на місцевості невідомі. Задайте його СК, наприклад інструментом «Додати проекцію».</translation>
    </message>
    <message>
        <source>{layer}: the coordinates of {ids} are not on the Earth in the layer&apos;s CRS. Check the CRS, and whether the two coordinates are swapped.</source>
        <translation>{layer}: у СК шару координати цих об’єктів лежать поза межами Землі: {ids}. Перевірте СК і чи не переплутано координати.</translation>
    </message>
    <message>
        <source>{layer} has no field &apos;{field}&apos;. Choose one of: {names}.</source>
        <translation>Шар {layer} не має поля '{field}'. Виберіть одне з таких: {names}.</translation>
    </message>
    <message>
        <source>Some stations cannot be shown in the output CRS. Choose another, or leave CRS empty.</source>
        <translation>Деякі станції неможливо показати в СК результату. Виберіть іншу або залиште параметр CRS порожнім.</translation>
    </message>
    <message>
        <source>The extent lies far from every station. Check its CRS: an extent without one is read in the output CRS. Or leave it empty.</source>
        <translation>Охоплення лежить далеко від усіх станцій. Перевірте його СК: охоплення без СК вважається заданим у СК результату. Або залиште його порожнім.</translation>
    </message>
    <message>
        <source>{source} is in the geographic CRS {crs}, and a network is computed in a plane. Reproject the points to a local grid, such as their UTM zone, with &apos;Reproject layer&apos;.</source>
        <translation>{source} має географічну СК {crs}, а мережа обчислюється на площині. Перепроєктуйте пункти в місцеву прямокутну СК, наприклад у їхню зону UTM, інструментом «Змінити проекцію шару».</translation>
    </message>
    <message>
        <source>At these points {crs} is mirrored, undefined or far from true scale. Check the CRS, or reproject the points to a local grid with axes east and north.</source>
        <translation>У цих пунктах СК {crs} дзеркальна, невизначена або дуже спотворює масштаб. Перевірте СК або перепроєктуйте пункти в місцеву СК з осями на схід і північ.</translation>
    </message>
    <message>
        <source>{layer} has no band {band}. Choose one from 1 to {count}.</source>
        <translation>Шар {layer} не має каналу {band}. Виберіть канал від 1 до {count}.</translation>
    </message>
    <message>
        <source>{layer} is not a grid of numbers. Choose a raster of values, not a picture.</source>
        <translation>Шар {layer} не є сіткою чисел. Виберіть растр значень, а не зображення.</translation>
    </message>
    <message>
        <source>{layer} cannot be read near row {row}. The file may be damaged or cut short.</source>
        <translation>Не вдається прочитати шар {layer} поблизу рядка {row}. Можливо, файл пошкоджений або неповний.</translation>
    </message>
    <message>
        <source>{output} cannot be written: {cause}. Check the free space and the format.</source>
        <translation>Не вдається записати результат {output}: {cause}. Перевірте вільне місце й формат.</translation>
    </message>
    <message>
        <source>{layer} does not lie on the Earth in its CRS. Check the CRS.</source>
        <translation>У своїй СК шар {layer} лежить поза межами Землі. Перевірте СК.</translation>
    </message>
    <message>
        <source>{layer} has no data in the area of the map. Choose another raster.</source>
        <translation>Шар {layer} не має даних у межах карти. Виберіть інший растр.</translation>
    </message>
    <message>
        <source>{layer} has no CRS, so it cannot be placed on a map. Set its CRS, for example with &apos;Assign projection&apos;.</source>
        <translation>Шар {layer} не має СК, тому його неможливо розмістити на карті. Задайте його СК, наприклад інструментом «Додати проекцію».</translation>
    </message>
    <message>
        <source>{output} was not written whole. Check the free space.</source>
        <translation>Результат {output} записано не повністю. Перевірте вільне місце.</translation>
    </message>
    <message>
        <source>{layer} reaches beyond a pole, so its CRS cannot be right. Assign the true CRS.</source>
        <translation>Шар {layer} сягає за полюс, тож його СК не може бути правильною. Призначте справжню СК.</translation>
    </message>
    <message>
        <source>GeoNet geodetic tools</source>
        <translation>Геодезичні інструменти GeoNet</translation>
    </message>
    <message>
        <source>The {name} method has the condition number {number}, which puts {digits:.1f} of {all} digits at risk.</source>
        <translation>Число обумовленості ({name} метод) дорівнює {number}; можлива втрата значущих цифр: {digits:.1f} із {all}.</translation>
    </message>
    <message>
        <source>The condition method is left out: there is no redundancy, or too many observations.</source>
        <translation>Корелатний метод пропущено: надлишкових вимірів немає або вимірів забагато.</translation>
    </message>
    <message>
        <source>The {name} method is the safer, but rounding harms neither.</source>
        <translation>Стійкішим є {name} метод, але округлення не шкодить жодному.</translation>
    </message>
    <message>
        <source>The {name} method is the safer.</source>
        <translation>Стійкішим є {name} метод.</translation>
    </message>
    <message>
        <source>One deformation holds {share:.0%} of the coordinates&apos; variance. At one sigma it moves the point {id} most, by {size:.2f} mm. Observations that resist it strengthen the network best.</source>
        <translation>На одну деформацію припадає {share:.0%} дисперсії координат. На рівні 1σ вона найбільше зміщує пункт {id} — на {size:.2f} мм. Виміри, що їй протидіють, найкраще підсилюють мережу.</translation>
    </message>
    <message>
        <source>Normal equations</source>
        <translation>Нормальні рівняння</translation>
    </message>
    <message>
        <source>Everything is in millimetres: an angle as the shift across its sight, an orientation as that across its set&apos;s typical sight. The datum&apos;s zero eigenvalues are left out. Geometry is the same network with equal, uncorrelated errors; weights can change its condition number by at most that of the observations&apos; covariance.</source>
        <translation>Усе подано в міліметрах: кут — як зміщення впоперек його візирної лінії, орієнтирний кут — як зміщення впоперек типової візирної лінії його прийому. Нульові власні значення, пов’язані з датумом, пропущено. Геометрія — це та сама мережа з рівними некорельованими похибками; ваги можуть змінити її число обумовленості щонайбільше в стільки разів, яким є число обумовленості коваріаційної матриці вимірів.</translation>
    </message>
    <message>
        <source>Adjusted observations</source>
        <translation>Врівноважені виміри</translation>
    </message>
    <message>
        <source>Angles taken as independent</source>
        <translation>Кути, прийняті за незалежні</translation>
    </message>
    <message>
        <source>Largest eigenvalue</source>
        <translation>Найбільше власне значення</translation>
    </message>
    <message>
        <source>Smallest eigenvalue</source>
        <translation>Найменше власне значення</translation>
    </message>
    <message>
        <source>Condition number</source>
        <translation>Число обумовленості</translation>
    </message>
    <message>
        <source>Due to geometry</source>
        <translation>Внесок геометрії</translation>
    </message>
    <message>
        <source>Factor due to weights</source>
        <translation>Множник через ваги</translation>
    </message>
    <message>
        <source>Largest possible factor</source>
        <translation>Найбільший можливий множник</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Нижня межа</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Верхня межа</translation>
    </message>
    <message>
        <source>Number of the eigenvalue</source>
        <translation>Номер власного значення</translation>
    </message>
    <message>
        <source>Of a large matrix only the extreme eigenvalues are computed, by Lanczos&apos;s method.</source>
        <translation>Для великої матриці обчислюються лише крайні власні значення, методом Ланцоша.</translation>
    </message>
    <message>
        <source>{name}, geometry alone</source>
        <translation>{name}, лише геометрія</translation>
    </message>
    <message>
        <source>Share of the largest</source>
        <translation>Частка від найбільшого</translation>
    </message>
    <message>
        <source>The eigenvalues of the observations' covariance run from {low} to {high} mm².</source>
        <translation>Власні значення коваріаційної матриці вимірів лежать у межах від {low} до {high} мм².</translation>
    </message>
    <message>
        <source>Adjustment can only lower each of them.</source>
        <translation>Врівноваження може лише зменшити кожне з них.</translation>
    </message>
    <message>
        <source>observed</source>
        <translation>виміряні</translation>
    </message>
    <message>
        <source>adjusted</source>
        <translation>врівноважені</translation>
    </message>
    <message>
        <source>Eigenvalue (mm²)</source>
        <translation>Власне значення (мм²)</translation>
    </message>
    <message>
        <source>Adjustment leaves {share:.0%} of their sum, and makes {zeros:,} of them zero.</source>
        <translation>Після врівноваження лишається {share:.0%} їхньої суми; кількість тих, що стають нульовими: {zeros}.</translation>
    </message>
    <message>
        <source>This needs a set of three or more directions, none held, and at most {most:,} unknowns.</source>
        <translation>Для цього потрібен прийом із трьох або більше напрямків, жоден з яких не фіксований, а невідомих має бути не більше ніж {most}.</translation>
    </message>
    <message>
        <source>directions, rigorously</source>
        <translation>напрямки, строго</translation>
    </message>
    <message>
        <source>independent angles, as claimed</source>
        <translation>незалежні кути, формальна оцінка</translation>
    </message>
    <message>
        <source>independent angles, in truth</source>
        <translation>незалежні кути, насправді</translation>
    </message>
    <message>
        <source>Angles formed from each set&apos;s first direction share its error. Ignoring that makes a point&apos;s true error up to {loss:.1%} larger than it need be.</source>
        <translation>Кути, утворені від першого напрямку прийому, мають спільну похибку цього напрямку. Нехтування цим збільшує справжню похибку пункту щонайбільше на {loss:.1%}.</translation>
    </message>
    <message>
        <source>Adjusted as</source>
        <translation>Врівноважено як</translation>
    </message>
    <message>
        <source>Weakest point (mm)</source>
        <translation>Найслабший пункт (мм)</translation>
    </message>
    <message>
        <source>Condition number of the coordinates</source>
        <translation>Число обумовленості для координат</translation>
    </message>
    <message>
        <source>North is up.</source>
        <translation>Північ угорі.</translation>
    </message>
    <message>
        <source>{points:,} points, {count:,} observations and {dof:,} degrees of freedom. Distances are taken as measured to {a:g} mm + {b:g} mm/km.</source>
        <translation>Пунктів: {points}, вимірів: {count}, ступенів вільності: {dof}. Прийнята точність відстаней: {a:g} мм + {b:g} мм/км.</translation>
    </message>
    <message>
        <source>Error of the</source>
        <translation>Похибка елемента</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Формула</translation>
    </message>
    <message>
        <source>By the formula</source>
        <translation>За формулою</translation>
    </message>
    <message>
        <source>Rigorous</source>
        <translation>Строго</translation>
    </message>
    <message>
        <source>From V. A. Vilensky and S. N. Khodorov (1987). S is the first-order side in km. With a in cm and b in cm/km they give cm and arcseconds. That of the azimuth holds only at S = {usual:g}.</source>
        <translation>За В. А. Віленським і С. Н. Ходоровим (1987). S — сторона першого розряду в км. Якщо a задано в см, а b — у см/км, формули дають см і секунди дуги. Формула для азимута справджується лише за S = {usual:g}.</translation>
    </message>
    <message>
        <source>Quick formulas</source>
        <translation>Наближені формули</translation>
    </message>
    <message>
        <source>Any distance meter will do: the other observations give the required precision.</source>
        <translation>Придатний будь-який віддалемір: потрібну точність забезпечують інші виміри.</translation>
    </message>
    <message>
        <source>The limit runs from {b:.3g} mm/km alone to {a:.3g} mm alone. Between them, an instrument needs about {sd:.3g} mm on a distance of {length:,.0f} m.</source>
        <translation>Межа проходить від {b:.3g} мм/км (лише b) до {a:.3g} мм (лише a). Між ними прилад має забезпечувати близько {sd:.3g} мм на відстані {length:.0f} м.</translation>
    </message>
    <message>
        <source>No instrument of the list qualifies.</source>
        <translation>Жоден прилад зі списку не придатний.</translation>
    </message>
    <message>
        <source>These qualify: {names}.</source>
        <translation>Придатні: {names}.</translation>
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
        <translation>Похибка пункту (мм)</translation>
    </message>
    <message>
        <source>Side error (mm)</source>
        <translation>Похибка сторони (мм)</translation>
    </message>
    <message>
        <source>Limited by</source>
        <translation>Що обмежує</translation>
    </message>
    <message>
        <source>Required point error: {size:g} mm.</source>
        <translation>Допустима похибка пункту: {size:g} мм.</translation>
    </message>
    <message>
        <source>Required side error: {size:g} mm.</source>
        <translation>Допустима похибка сторони: {size:g} мм.</translation>
    </message>
    <message>
        <source>Instruments of sd a + b·S inside the shaded region reach the required precision.</source>
        <translation>Прилади із СКП a + b·S у межах зафарбованої області забезпечують потрібну точність.</translation>
    </message>
    <message>
        <source>qualifies</source>
        <translation>придатний</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>непридатний</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Прилад</translation>
    </message>
    <message>
        <source>The edge of the region</source>
        <translation>Межа області</translation>
    </message>
    <message>
        <source>The velocity datum is the fixed rate of {points}.</source>
        <translation>Датум швидкостей задано фіксованою швидкістю: {points}.</translation>
    </message>
    <message>
        <source>The velocity datum is the weighted rate of {points}.</source>
        <translation>Датум швидкостей задано швидкістю з вагою: {points}.</translation>
    </message>
    <message>
        <source>No rate is known, so the velocity datum is a zero mean: all velocities are relative.</source>
        <translation>Відомих швидкостей немає, тому датум швидкостей задано нульовим середнім: усі швидкості відносні.</translation>
    </message>
    <message>
        <source>Benchmarks whose velocity cannot be determined ({count:,}): {points}.</source>
        <translation>Репери, швидкість яких визначити неможливо ({count}): {points}.</translation>
    </message>
    <message>
        <source>Benchmarks that do not move steadily ({count:,}): {points}.</source>
        <translation>Репери з нерівномірним рухом ({count}): {points}.</translation>
    </message>
    <message>
        <source>Observations used</source>
        <translation>Використано вимірів</translation>
    </message>
    <message>
        <source>Epochs</source>
        <translation>Епохи</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Пункт</translation>
    </message>
    <message>
        <source>Height, m</source>
        <translation>Висота, м</translation>
    </message>
    <message>
        <source>In the year</source>
        <translation>На рік</translation>
    </message>
    <message>
        <source>Steadiness, |w|</source>
        <translation>Рівномірність, |w|</translation>
    </message>
    <message>
        <source>Sketch</source>
        <translation>Схема</translation>
    </message>
    <message>
        <source>Settings and figures</source>
        <translation>Налаштування й показники</translation>
    </message>
    <message>
        <source>suspect or removed</source>
        <translation>підозрілі або вилучені</translation>
    </message>
    <message>
        <source>The network has no short condition, so nothing was checked. Adjust it instead.</source>
        <translation>У мережі немає коротких умов, тому нічого не перевірено. Натомість врівноважте її.</translation>
    </message>
    <message>
        <source>All conditions close within their tolerance: {count:,}.</source>
        <translation>Нев’язки всіх умов у межах допуску. Кількість умов: {count}.</translation>
    </message>
    <message>
        <source>Conditions that exceed their tolerance: {failing:,} of {count:,}.</source>
        <translation>Умови з недопустимою нев’язкою: {failing} із {count}.</translation>
    </message>
    <message>
        <source>Check these, which the conditions cannot tell apart: {names}.</source>
        <translation>Перевірте ці виміри, яких умови не дають змоги розрізнити: {names}.</translation>
    </message>
    <message>
        <source>Check the {name}: it looks wrong by {size:+,.1f} {unit}.</source>
        <translation>Перевірте вимір «{name}»: схоже, він хибний на {size:+,.1f} {unit}.</translation>
    </message>
    <message>
        <source>In no condition, and so not checked here: {names}.</source>
        <translation>Не входять у жодну умову, тому тут не перевірені: {names}.</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Умова</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Хід</translation>
    </message>
    <message>
        <source>Misclosure</source>
        <translation>Нев’язка</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Допуск</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Одиниця</translation>
    </message>
    <message>
        <source>% of tolerance</source>
        <translation>% допуску</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Умови</translation>
    </message>
    <message>
        <source>The local method is used: the covariance is fitted on a sample, and small collocations of neighbouring points are blended.</source>
        <translation>Застосовано локальний метод: коваріацію підібрано за вибіркою, а малі колокації сусідніх точок плавно об’єднано.</translation>
    </message>
    <message>
        <source>The field explains nothing beyond the trend: it predicts a station no better than the trend alone. Do not interpret its pattern.</source>
        <translation>Поле нічого не пояснює понад тренд: воно прогнозує швидкість станції не краще за сам тренд. Не інтерпретуйте його структуру.</translation>
    </message>
    <message>
        <source>The field explains little: {share:.0%} of the variation around the trend. Most of what sets stations apart is local movement or noise, so read its pattern with care.</source>
        <translation>Поле пояснює мало: {share:.0%} варіації відносно тренду. Відмінності між станціями — переважно місцеві рухи або шум, тож інтерпретуйте його структуру обережно.</translation>
    </message>
    <message>
        <source>The field explains {share:.0%} of the variation around the trend. The rest is local movement or noise.</source>
        <translation>Поле пояснює {share:.0%} варіації відносно тренду. Решта — місцеві рухи або шум.</translation>
    </message>
    <message>
        <source>The field explains most of the variation around the trend: {share:.0%}.</source>
        <translation>Поле пояснює більшу частину варіації відносно тренду: {share:.0%}.</translation>
    </message>
    <message>
        <source>Down-weighted outliers ({count}) are not counted in these figures.</source>
        <translation>Викиди зі зменшеною вагою ({count}) у цих показниках не враховано.</translation>
    </message>
    <message>
        <source>The second source lies {offset:+.2f} ± {sd:.2f} mm/yr from the first.</source>
        <translation>Друге джерело відрізняється від першого на {offset:+.2f} ± {sd:.2f} мм/рік.</translation>
    </message>
    <message>
        <source>The field has the second&apos;s datum.</source>
        <translation>Поле подано в датумі другого джерела.</translation>
    </message>
    <message>
        <source>The field has the first&apos;s datum.</source>
        <translation>Поле подано в датумі першого джерела.</translation>
    </message>
    <message>
        <source>The correlation reaches {ratio:.2g} times as far along the azimuth {azimuth:.0f}°.</source>
        <translation>Коефіцієнт анізотропії кореляції — {ratio:.2g} уздовж азимута {azimuth:.0f}°.</translation>
    </message>
    <message>
        <source>The velocities&apos; full covariance is used.</source>
        <translation>Використано повну коваріаційну матрицю швидкостей.</translation>
    </message>
    <message>
        <source>The field may jump across faults.</source>
        <translation>На розломах поле може мати розриви.</translation>
    </message>
    <message>
        <source>Least-squares collocation of {count} stations: {trend} trend, {function} covariance, half-length {length} km. Leave-one-out RMSE {rmse} mm/yr.</source>
        <translation>Середня квадратична колокація (станцій: {count}): тренд {trend}, коваріаційна функція {function}, радіус кореляції {length} км. СКП перехресної перевірки {rmse} мм/рік.</translation>
    </message>
    <message>
        <source>Movement differs from zero, at 95% confidence, on {share:.0%} of the mapped area.</source>
        <translation>За довірчої ймовірності 95% рух відрізняється від нуля на {share:.0%} закартографованої площі.</translation>
    </message>
    <message>
        <source>Notes on the input</source>
        <translation>Зауваження до вхідних даних</translation>
    </message>
    <message>
        <source>Each of the {count} stations was predicted from all the others. The predictions miss by {rmse:.3g} mm/yr (root mean square); the trend alone misses by {trend:.3g} mm/yr. {coverage:.0%} of the stations lie inside their 95% interval.</source>
        <translation>Швидкість кожної станції (усього: {count}) спрогнозовано за всіма іншими. СКП прогнозу становить {rmse:.3g} мм/рік, а за самим трендом — {trend:.3g} мм/рік. У своєму 95% інтервалі лежить {coverage:.0%} станцій.</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Функція</translation>
    </message>
    <message>
        <source>fitted</source>
        <translation>підібрано</translation>
    </message>
    <message>
        <source>given</source>
        <translation>задано</translation>
    </message>
    <message>
        <source>no sigmas</source>
        <translation>немає СКП</translation>
    </message>
    <message>
        <source>Covariance</source>
        <translation>Коваріація</translation>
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
        <translation>значно</translation>
    </message>
    <message>
        <source>Log-likelihood below the best</source>
        <translation>Логарифм правдоподібності нижчий за найкращий</translation>
    </message>
    <message>
        <source>Of the functions within 2 of the best log-likelihood, the roughest is chosen.</source>
        <translation>Із функцій, логарифм правдоподібності яких відрізняється від найкращого не більш ніж на 2, вибрано найменш гладку.</translation>
    </message>
    <message>
        <source>Stations more than {limit:g} standard deviations from their prediction: {count}.</source>
        <translation>Кількість станцій, що відхиляються від прогнозу більш ніж на {limit:g} СКП: {count}.</translation>
    </message>
    <message>
        <source>Residuals and outliers</source>
        <translation>Залишки й викиди</translation>
    </message>
    <message>
        <source>They are down-weighted.</source>
        <translation>Їхню вагу зменшено.</translation>
    </message>
    <message>
        <source>They keep their full weight; &apos;Down-weight outliers&apos; removes their bull&apos;s-eyes.</source>
        <translation>Вони зберігають повну вагу; параметр «Зменшувати вагу викидів» прибирає локальні аномалії довкола них.</translation>
    </message>
    <message>
        <source>Observed, mm/yr</source>
        <translation>Виміряно, мм/рік</translation>
    </message>
    <message>
        <source>Residual, mm/yr</source>
        <translation>Залишок, мм/рік</translation>
    </message>
    <message>
        <source>These are the {count} largest; the stations layer flags all.</source>
        <translation>Показано лише найбільші ({count}); у шарі станцій позначено всі.</translation>
    </message>
    <message>
        <source>distance classes</source>
        <translation>класи відстаней</translation>
    </message>
    <message>
        <source>variance, noise included</source>
        <translation>дисперсія разом із шумом</translation>
    </message>
    <message>
        <source>Distance, km</source>
        <translation>Відстань, км</translation>
    </message>
    <message>
        <source>Covariance, (mm/yr)²</source>
        <translation>Коваріація, (мм/рік)²</translation>
    </message>
    <message>
        <source>stations</source>
        <translation>станції</translation>
    </message>
    <message>
        <source>outliers</source>
        <translation>викиди</translation>
    </message>
    <message>
        <source>Predicted, mm/yr</source>
        <translation>Прогноз, мм/рік</translation>
    </message>
    <message>
        <source>{confidence:g}% ellipse, enlarged {times:,.0f} times</source>
        <translation>еліпс {confidence:g}%, збільшення ×{times:.0f}</translation>
    </message>
    <message>
        <source>There is no redundancy, so nothing checks the observations, and the precision is a priori.</source>
        <translation>Надлишкових вимірів немає, тому виміри нічим не контролюються, а оцінка точності апріорна.</translation>
    </message>
    <message>
        <source>The weights were fitted to the residuals, so the global test says nothing.</source>
        <translation>Ваги підібрано за поправками, тому глобальний тест неінформативний.</translation>
    </message>
    <message>
        <source>The network fails the global test: the sigma ratio {ratio:.2f} is above {high:.2f}. There is a blunder, a strain in the control, or the standard deviations are too small.</source>
        <translation>Мережа не проходить глобального тесту: відношення СКП {ratio:.2f} більше за {high:.2f}. Є груба помилка, вихідні пункти не узгоджуються між собою або СКП замалі.</translation>
    </message>
    <message>
        <source>The observations fit better than stated: the sigma ratio {ratio:.2f} is below {low:.2f}. The standard deviations are probably too large.</source>
        <translation>Виміри узгоджуються краще, ніж задано: відношення СКП {ratio:.2f} менше за {low:.2f}. Імовірно, СКП завеликі.</translation>
    </message>
    <message>
        <source>The network passes the global test: the sigma ratio {ratio:.2f} lies between {low:.2f} and {high:.2f}.</source>
        <translation>Мережа проходить глобальний тест: відношення СКП {ratio:.2f} лежить між {low:.2f} і {high:.2f}.</translation>
    </message>
    <message>
        <source>Down-weighted: {names}.</source>
        <translation>Зменшено вагу: {names}.</translation>
    </message>
    <message>
        <source>Removed as blunders: {names}.</source>
        <translation>Вилучено як грубі помилки: {names}.</translation>
    </message>
    <message>
        <source>Suspect observations: {count:,}. The worst is the {name}, with |w| = {size:.1f} against a limit of {limit:.2f}. One blunder can make its neighbours suspect too.</source>
        <translation>Підозрілих вимірів: {count}. Найгірший — {name}: |w| = {size:.1f} за порога {limit:.2f}. Через одну грубу помилку підозрілими можуть стати й сусідні виміри.</translation>
    </message>
    <message>
        <source>No observation in the result is suspect: the largest |w| is {size:.2f}.</source>
        <translation>Підозрілих вимірів у результаті немає: найбільше |w| дорівнює {size:.2f}.</translation>
    </message>
    <message>
        <source>The weakest point is {id}, with m_p = {size:.2f} mm.</source>
        <translation>Найслабший пункт — {id}: m_p = {size:.2f} мм.</translation>
    </message>
    <message>
        <source>The weakest point is {id}, with sd_h = {size:.2f} mm.</source>
        <translation>Найслабший пункт — {id}: sd_h = {size:.2f} мм.</translation>
    </message>
    <message>
        <source>There is no sketch, because the positions are in degrees.</source>
        <translation>Схеми немає, бо координати задано в градусах.</translation>
    </message>
    <message>
        <source>Hardly checked by the others, so that a blunder would go unseen: {names}.</source>
        <translation>Майже не контролюються іншими вимірами, тож груба помилка лишилася б непоміченою: {names}.</translation>
    </message>
    <message>
        <source>Observations from</source>
        <translation>Джерело вимірів</translation>
    </message>
    <message>
        <source>local, in metres</source>
        <translation>місцева, у метрах</translation>
    </message>
    <message>
        <source>Datum</source>
        <translation>Датум</translation>
    </message>
    <message>
        <source>free, defect {defect}</source>
        <translation>вільна мережа, дефект {defect}</translation>
    </message>
    <message>
        <source>from the control</source>
        <translation>за вихідними пунктами</translation>
    </message>
    <message>
        <source>Reduction to the grid</source>
        <translation>Редукування на площину проєкції</translation>
    </message>
    <message>
        <source>none</source>
        <translation>немає</translation>
    </message>
    <message>
        <source>Unknowns</source>
        <translation>Невідомі</translation>
    </message>
    <message>
        <source>Blunder test</source>
        <translation>Тест на грубі помилки</translation>
    </message>
    <message>
        <source>|w| &gt; {limit:.2f}; mdb at a power of {power:.0%}</source>
        <translation>|w| &gt; {limit:.2f}; mdb за потужності тесту {power:.0%}</translation>
    </message>
    <message>
        <source>points without a height at {height:.1f} m; geoid {geoid:g} m; refraction {k:g}</source>
        <translation>для пунктів без висоти прийнято {height:.1f} м; геоїд {geoid:g} м; рефракція {k:g}</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Ітерації</translation>
    </message>
    <message>
        <source>{ratio:.3f}; expected at {confidence:g}%: {low:.3f} to {high:.3f}</source>
        <translation>{ratio:.3f}; очікуване за ймовірності {confidence:g}%: від {low:.3f} до {high:.3f}</translation>
    </message>
    <message>
        <source>Sigma ratio</source>
        <translation>Відношення СКП</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Кількість</translation>
    </message>
    <message>
        <source>Redundancy</source>
        <translation>Надлишковість</translation>
    </message>
    <message>
        <source>Actual over stated sd</source>
        <translation>Фактична СКП / задана</translation>
    </message>
    <message>
        <source>The standard deviations were scaled by these, where the redundancy is at least 3.</source>
        <translation>СКП помножено на ці відношення там, де надлишковість не менша за 3.</translation>
    </message>
    <message>
        <source>A ratio is only a rough guide where the redundancy is below 10.</source>
        <translation>Якщо надлишковість менша за 10, відношення є лише орієнтовним.</translation>
    </message>
    <message>
        <source>Variance components</source>
        <translation>Компоненти дисперсії</translation>
    </message>
    <message>
        <source>free</source>
        <translation>визначуваний</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>фіксований</translation>
    </message>
    <message>
        <source>datum</source>
        <translation>пункт датуму</translation>
    </message>
    <message>
        <source>Of {count:,} rows, the worst {shown} are shown.</source>
        <translation>Показано найгірші рядки: {shown} із {count}.</translation>
    </message>
    <message>
        <source>weighted</source>
        <translation>з вагою</translation>
    </message>
    <message>
        <source>Standard deviations and the semi-axes a and b are in mm, at one sigma; az_a is in degrees.</source>
        <translation>Середні квадратичні похибки (СКП) та півосі a і b — у мм, на рівні 1σ; az_a — у градусах.</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>Координати</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Рядок</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Стан</translation>
    </message>
    <message>
        <source>r is the redundancy number, and mdb the minimal detectable error.</source>
        <translation>r — число надлишковості, mdb — найменша виявна помилка.</translation>
    </message>
    <message>
        <source>v is adjusted less observed, and w is v over its a priori sd.</source>
        <translation>v — поправка (врівноважене мінус виміряне), w — відношення v до її апріорної СКП.</translation>
    </message>
    <message>
        <source>Each condition says that its sum of residuals, numbered by their rows, and its misclosure make zero. The misclosure is the redundant observation as computed from the necessary ones, less its observed value; the tolerance is {limit:.2f} times its sd.</source>
        <translation>Кожна умова означає, що сума поправок, пронумерованих за їхніми рядками, разом із нев’язкою дорівнює нулю. Нев’язка — це надлишковий вимір, обчислений за необхідними, мінус його виміряне значення; допуск дорівнює її СКП, помноженій на {limit:.2f}.</translation>
    </message>
    <message>
        <source>Redundant observation</source>
        <translation>Надлишковий вимір</translation>
    </message>
    <message>
        <source>Correlate</source>
        <translation>Корелата</translation>
    </message>
    <message>
        <source>A plot is missing here because matplotlib is not installed. {how}</source>
        <translation>Тут бракує графіка, бо не встановлено matplotlib. {how}</translation>
    </message>
    <message>
        <source>Reports need Jinja2, which QGIS&apos;s Python lacks. {how}</source>
        <translation>Для звітів потрібен Jinja2, якого немає в Python програми QGIS. {how}</translation>
    </message>
    <message>
        <source>weakest point (mm)</source>
        <translation>найслабший пункт (мм)</translation>
    </message>
    <message>
        <source>weakest side (mm)</source>
        <translation>найслабша сторона (мм)</translation>
    </message>
    <message>
        <source>weakest azimuth (″)</source>
        <translation>найслабший азимут (″)</translation>
    </message>
    <message>
        <source>The weakest side is {side}, with {error:.2f} mm, or 1:{ratio:,.0f}.</source>
        <translation>Найслабша сторона — {side}: {error:.2f} мм, або 1:{ratio:.0f}.</translation>
    </message>
    <message>
        <source>The weakest azimuth is {side}, with {error:.2f}″.</source>
        <translation>Найслабший азимут — {side}: {error:.2f}″.</translation>
    </message>
    <message>
        <source>The plan has no redundancy: no blunder would be seen.</source>
        <translation>У проєкті немає надлишкових вимірів: жодної грубої помилки не буде виявлено.</translation>
    </message>
    <message>
        <source>order {order} alone, at the point {id}</source>
        <translation>розряд {order} окремо, пункт {id}</translation>
    </message>
    <message>
        <source>joint adjustment</source>
        <translation>спільне врівноваження</translation>
    </message>
    <message>
        <source>customary sum of squares</source>
        <translation>традиційна сума квадратів</translation>
    </message>
    <message>
        <source>corrected formula</source>
        <translation>уточнена формула</translation>
    </message>
    <message>
        <source>The corrected formula is M² = Σ mᵢ² − {factor:.3f} Σ (μᵢ/μⱼ) mᵢ mⱼ, where μ is an order's measuring error. It was fitted on a few layouts: rely on the joint result.</source>
        <translation>Уточнена формула: M² = Σ mᵢ² − {factor:.3f} Σ (μᵢ/μⱼ) mᵢ mⱼ, де μ — похибка вимірювань у розряді. Її підібрано лише за кількома схемами: покладайтеся на результат спільного врівноваження.</translation>
    </message>
    <message>
        <source>The corrected formula gives a negative square: it does not suit this network.</source>
        <translation>Уточнена формула дає від’ємний квадрат: для цієї мережі вона непридатна.</translation>
    </message>
    <message>
        <source>The corrected formula needs two or three orders that measure the same kind.</source>
        <translation>Для уточненої формули потрібні два або три розряди з тим самим видом вимірів.</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Розряди</translation>
    </message>
    <message>
        <source>Each order alone is computed with the points of earlier orders held fixed.</source>
        <translation>Кожен розряд окремо обчислено за фіксованих пунктів вищих розрядів.</translation>
    </message>
    <message>
        <source>Weakest point by</source>
        <translation>Оцінка найслабшого пункту</translation>
    </message>
    <message>
        <source>% over joint</source>
        <translation>% понад спільне</translation>
    </message>
    <message>
        <source>The points were moved {count} times at random, with an sd of {shift:g} m in e and n.</source>
        <translation>Пункти випадково зміщено із СКП {shift:g} м за e та n. Кількість повторень: {count}.</translation>
    </message>
    <message>
        <source>As planned</source>
        <translation>За проєктом</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Найменша</translation>
    </message>
    <message>
        <source>Greatest</source>
        <translation>Найбільша</translation>
    </message>
    <message>
        <source>Largest change (%)</source>
        <translation>Найбільша зміна (%)</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>Випробування</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Довжина (м)</translation>
    </message>
    <message>
        <source>Along (mm)</source>
        <translation>Поздовжня (мм)</translation>
    </message>
    <message>
        <source>Across (mm)</source>
        <translation>Поперечна (мм)</translation>
    </message>
    <message>
        <source>Azimuth (″)</source>
        <translation>Азимут (″)</translation>
    </message>
    <message>
        <source>Height (mm)</source>
        <translation>Висота (мм)</translation>
    </message>
    <message>
        <source>Errors of the sides</source>
        <translation>Похибки сторін</translation>
    </message>
    <message>
        <source>There is no sketch, because the points have no positions.</source>
        <translation>Схеми немає, бо пункти не мають координат.</translation>
    </message>
    <message>
        <source>relative ellipse</source>
        <translation>відносний еліпс</translation>
    </message>
    <message>
        <source>{size:g} mm of error</source>
        <translation>похибка {size:g} мм</translation>
    </message>
    <message>
        <source>{length:,g} m</source>
        <translation>{length:g} м</translation>
    </message>
    <message>
        <source>control or datum point</source>
        <translation>вихідний пункт або пункт датуму</translation>
    </message>
    <message>
        <source>Use the bilinear model: on this DEM no other predicts heights better.</source>
        <translation>Рекомендована модель — білінійна: на цій ЦМР жодна інша не прогнозує висот краще.</translation>
    </message>
    <message>
        <source>Use the {model} model, though it is not significantly better than the bilinear here.</source>
        <translation>Рекомендована модель — {model}, хоча тут її перевага над білінійною статистично незначуща.</translation>
    </message>
    <message>
        <source>Use the {model} model: its error is {ratio:.0%} of the bilinear model&apos;s, a significant gain.</source>
        <translation>Рекомендована модель — {model}: її похибка становить {ratio:.0%} від похибки білінійної, і ця перевага статистично значуща.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Крок</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Модель</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Вузли</translation>
    </message>
    <message>
        <source>RMSE</source>
        <translation>СКП</translation>
    </message>
    <message>
        <source>Ratio to bilinear</source>
        <translation>Відношення до білінійної</translation>
    </message>
    <message>
        <source>At step k, every k-th node is kept, and the nodes between them are interpolated and compared with their true heights. The recommendation follows the smallest step.</source>
        <translation>За кроку k залишається кожен k-й вузол, а вузли між ними інтерполюються й порівнюються з їхніми справжніми висотами. Рекомендацію дано за найменшим кроком.</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Похибки</translation>
    </message>
    <message>
        <source>The error of each model, in the DEM&apos;s unit of height.</source>
        <translation>Похибка кожної моделі в одиницях висоти ЦМР.</translation>
    </message>
    <message>
        <source>F is the bilinear model&apos;s mean squared error over the other&apos;s, and p the chance of so large an F between equally good models. Fisher&apos;s test takes the errors as independent, which neighbouring ones are not, so read p as a guide.</source>
        <translation>F — відношення середнього квадрата похибки білінійної моделі до середнього квадрата похибки іншої, а p — імовірність такого великого F для однаково точних моделей. Критерій Фішера вважає похибки незалежними, хоча сусідні такими не є, тому p лише орієнтовне.</translation>
    </message>
    <message>
        <source>is no height difference. Select only height differences, or set its &apos;use&apos; to 0.</source>
        <translation>не є перевищенням. Виберіть лише перевищення або задайте для цього рядка 'use' = 0.</translation>
    </message>
    <message>
        <source>{file}, line {line}: the id &apos;{id}&apos; is not in the expected encoding. Set &apos;Encoding&apos; (ENCODING), for example to windows-1250 or windows-1251.</source>
        <translation>{file}, рядок {line}: ідентифікатор '{id}' записано не в очікуваному кодуванні. Задайте «Кодування» (ENCODING), наприклад windows-1250 або windows-1251.</translation>
    </message>
    <message>
        <source>Obtained</source>
        <translation>Походження</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>мм</translation>
    </message>
    <message>
        <source>The two sources disagree far more than their sigmas allow. Check their units.</source>
        <translation>Два джерела розходяться значно більше, ніж дозволяють їхні СКП. Перевірте їхні одиниці.</translation>
    </message>
    <message>
        <source>These velocities come from levelling, whose errors are shared along the lines. Without their full covariance the map&apos;s errors will be far too small: give that file.</source>
        <translation>Ці швидкості отримано з нівелювання, похибки якого корельовані вздовж ліній. Без повної коваріації похибки карти будуть значно занижені: вкажіть цей файл.</translation>
    </message>
    <message>
        <source>A full covariance needs the exact method, which takes at most {most} stations. Choose that method, select fewer, or leave the covariance file out.</source>
        <translation>Для повної коваріації потрібен точний метод, де найбільша кількість станцій — {most}. Виберіть цей метод, зменште кількість станцій або не вказуйте файл коваріації.</translation>
    </message>
    <message>
        <source>this encoding is not read. Save the file as UTF-8.</source>
        <translation>це кодування не підтримується. Збережіть файл у UTF-8.</translation>
    </message>
    <message>
        <source>sd</source>
        <translation>СКП</translation>
    </message>
    <message>
        <source>Gives the precision and reliability that a planned network will have, from its geometry and the instrument alone.
The tables are those of &apos;Adjust network&apos;, without values. The plan may also be simply drawn: points need no ids, and each leg of a line between them is a sight. If the points have no roles, the network is taken as free.
With a column &apos;order&apos;, the joint result is set beside each order alone and the formulas that combine them.</source>
        <translation>Визначає точність і надійність запроєктованої мережі лише за її геометрією та приладом.
Таблиці ті самі, що й в інструменті «Врівноваження мережі», але без значень. Проєкт можна й просто накреслити: ідентифікатори пунктів не потрібні, а кожен відрізок лінії між ними є візирною лінією. Якщо ролі пунктів не задано, мережа вважається вільною.
За наявності стовпця 'order' спільний результат зіставляється з результатом кожного розряду окремо та з формулами, що їх поєднують.</translation>
    </message>
    <message>
        <source>{layer} is given as both the velocity and its error. Choose the error raster, or none.</source>
        <translation>Шар {layer} задано і як швидкість, і як її похибку. Виберіть растр похибок або не задавайте його.</translation>
    </message>
    <message>
        <source>The datum is that of the second source, but none is given. Give one, or choose the stations&apos; datum.</source>
        <translation>Вибрано датум другого джерела, але його не задано. Задайте друге джерело або виберіть датум станцій.</translation>
    </message>
    <message>
        <source>{style} belongs to {file}. Give the two files different names</source>
        <translation>{style} належить файлу {file}. Дайте цим двом файлам різні назви</translation>
    </message>
    <message>
        <source>{layer}: no fault reaches the stations or the map. Check the layer and its CRS.</source>
        <translation>{layer}: жоден розлом не сягає станцій чи карти. Перевірте шар і його СК.</translation>
    </message>
    <message>
        <source>Planned points</source>
        <translation>Запроєктовані пункти</translation>
    </message>
    <message>
        <source>Planned observations</source>
        <translation>Запроєктовані виміри</translation>
    </message>
    <message>
        <source>{label} [0: automatic]</source>
        <translation>{label} [0: автоматично]</translation>
    </message>
    <message>
        <source>Order of the point</source>
        <translation>Розряд пункту</translation>
    </message>
    <message>
        <source>QGIS has lost the definition of the CRS {crs}. Open its layer again.</source>
        <translation>QGIS втратив визначення СК {crs}. Відкрийте її шар ще раз.</translation>
    </message>
    <message>
        <source>{file} cannot take a table: it is no GeoPackage. Choose another name.</source>
        <translation>До {file} не можна додати таблицю: це не GeoPackage. Виберіть іншу назву.</translation>
    </message>
    <message>
        <source>{layer} declares the unit &apos;{unit}&apos;, but its values are taken as mm/yr.</source>
        <translation>У шарі {layer} оголошено одиницю '{unit}', але його значення прийнято за мм/рік.</translation>
    </message>
    <message>
        <source>Converted from {unit}/yr to mm/yr.</source>
        <translation>Переведено з {unit}/рік у мм/рік.</translation>
    </message>
    <message>
        <source>{usual} holds files that GeoNet did not write, or that were changed since. They stay, and the project&apos;s data goes into {folder}.</source>
        <translation>У {usual} є файли, які записав не GeoNet або які відтоді змінено. Вони залишаються, а дані проєкту записано в {folder}.</translation>
    </message>
    <message>
        <source>With the axes that {file} declares, its points lie outside the area of {crs}. If its x grows to the south and its y to the west, write axes-xy=&quot;sw&quot; in &lt;network&gt;.</source>
        <translation>З осями, оголошеними у {file}, його пункти лежать поза областю {crs}. Якщо його x зростає на південь, а y на захід, напишіть axes-xy=&quot;sw&quot; у &lt;network&gt;.</translation>
    </message>
    <message>
        <source>The observations of {count} epochs ({epochs}) are taken together, as if no point had moved between them. If one may have, select one epoch, or use &apos;Velocities from levelling&apos;.</source>
        <translation>Виміри кількох епох ({count}: {epochs}) узято разом, ніби жоден пункт між ними не зрушив. Якщо це не так, виберіть одну епоху або скористайтеся інструментом 'Швидкості за нівелюванням'.</translation>
    </message>
    <message>
        <source>The title of {source} speaks of {units}, but only a header gives a unit, as in &apos;value (ft)&apos;. Without one, lengths are in m and their sd in mm.</source>
        <translation>У назві таблиці {source} згадано {units}, але одиницю задає лише заголовок стовпця, як у 'value (ft)'. Без неї довжини подано в м, а їхні СКП у мм.</translation>
    </message>
    <message>
        <source>{file} holds the CRS of another file of that name, and {output} has a different one. Choose another name.</source>
        <translation>{file} містить СК іншого файлу з такою назвою, а {output} має іншу. Виберіть іншу назву.</translation>
    </message>
    <message>
        <source>{file} also held {tables}, so the earlier file is kept as {spare}. To add a table to a file, choose &apos;Save to GeoPackage&apos;.</source>
        <translation>{file} містив також {tables}, тому попередній файл збережено як {spare}. Щоб додати таблицю до файлу, виберіть 'Зберегти в GeoPackage'.</translation>
    </message>
    <message>
        <source>HTML files (*.html *.htm)</source>
        <translation>Файли HTML (*.html *.htm)</translation>
    </message>
    <message>
        <source>{layer} declares its heights in {unit}. They stay so, as do levels, and are converted for slopes and volumes.</source>
        <translation>У шарі {layer} висоти оголошено в одиницях {unit}. Вони, як і рівні, такими й лишаються, а для крутості та об’ємів переводяться в метри.</translation>
    </message>
    <message>
        <source>{layer} declares its heights in {unit}, but Z_FACTOR is used instead.</source>
        <translation>У шарі {layer} висоти оголошено в одиницях {unit}, але натомість використано Z_FACTOR.</translation>
    </message>
    <message>
        <source>{layer} declares the unit &apos;{unit}&apos;, which is no known length, so its heights are taken as metres. If they are not, set Z_FACTOR.</source>
        <translation>У шарі {layer} оголошено одиницю '{unit}', яка не є відомою мірою довжини, тому висоти прийнято за метри. Якщо це не так, задайте Z_FACTOR.</translation>
    </message>
    <message>
        <source>{layer} declares no unit, so its heights are taken in the DEM&apos;s: {unit}.</source>
        <translation>У шарі {layer} не оголошено одиниці, тому його висоти прийнято в одиницях ЦМР: {unit}.</translation>
    </message>
    <message>
        <source>{source}: rows behind a comment mark are left out: lines {lines}.</source>
        <translation>{source}: пропущено закоментовані рядки: {lines}.</translation>
    </message>
    <message>
        <source>{source}: rows of totals or means are left out: lines {lines}.</source>
        <translation>{source}: пропущено рядки підсумків або середніх: {lines}.</translation>
    </message>
    <message>
        <source>Columns of {source} that may matter, but are not read: {names}. If one does, rename it or choose it in the advanced parameters.</source>
        <translation>Стовпці {source}, які можуть бути важливими, але не прочитані: {names}. Якщо котрийсь потрібен, перейменуйте його або виберіть у додаткових параметрах.</translation>
    </message>
    <message>
        <source>These ids look alike, but are taken as different points: {ids}. If they are one point, retype them alike.</source>
        <translation>Ці ідентифікатори схожі на вигляд, але прийняті за різні пункти: {ids}. Якщо це один пункт, наберіть їх однаково.</translation>
    </message>
    <message>
        <source>may have a mark between its thousands, or another decimal mark than the rest of the column. Write them all alike.</source>
        <translation>може містити роздільник тисяч або інший десятковий знак, ніж решта стовпця. Запишіть усі числа однаково.</translation>
    </message>
    <message>
        <source>{file}, line {line}: &apos;{cell}&apos; in column &apos;{column}&apos; {fault}</source>
        <translation>{file}, рядок {line}: значення '{cell}' у стовпці '{column}' {fault}</translation>
    </message>
    <message>
        <source>{file} holds {size:,.0f} MB, and at most {most:,.0f} MB are read. Check that it is the right file, or split it.</source>
        <translation>{file} містить {size:.0f} МБ, а читається щонайбільше {most:.0f} МБ. Перевірте, чи це той файл, або поділіть його.</translation>
    </message>
    <message>
        <source>{file} is not a text file. Choose another, or save it as text.</source>
        <translation>{file} не є текстовим файлом. Виберіть інший або збережіть його як текст.</translation>
    </message>
    <message>
        <source>{file} has no header that can be read, so its columns are taken as id, latitude, longitude and height.</source>
        <translation>У файлі {file} немає заголовка, який можна прочитати, тому стовпці прийнято за ідентифікатор, широту, довготу й висоту.</translation>
    </message>
    <message>
        <source>{file}: it is not clear which of {names} are the ids and the coordinates. Give it the header &apos;id,lon,lat&apos;.</source>
        <translation>{file}: незрозуміло, які зі стовпців {names} містять ідентифікатори й координати. Додайте заголовок 'id,lon,lat'.</translation>
    </message>
    <message>
        <source>{file} holds {count} velocity solutions. Only the last is read.</source>
        <translation>{file} містить кілька розв’язків швидкостей ({count}). Прочитано лише останній.</translation>
    </message>
    <message>
        <source>{file} is read as GAMIT/GLOBK, with the vertical velocity in column 10, which its header calls &apos;{name}&apos;. If that is wrong, name the columns.</source>
        <translation>{file} прочитано як GAMIT/GLOBK, з вертикальною швидкістю у стовпці 10, який у заголовку названо '{name}'. Якщо це не так, укажіть стовпці.</translation>
    </message>
    <message>
        <source>its text names another unit than its format has</source>
        <translation>у його тексті названо іншу одиницю, ніж має його формат</translation>
    </message>
    <message>
        <source>the headers and the column of units disagree</source>
        <translation>заголовки і стовпець одиниць суперечать одне одному</translation>
    </message>
    <message>
        <source>its text speaks of centimetres, but not of the rates&apos; unit</source>
        <translation>у його тексті згадано сантиметри, але не одиницю швидкостей</translation>
    </message>
    <message>
        <source>east</source>
        <translation>схід</translation>
    </message>
    <message>
        <source>west</source>
        <translation>захід</translation>
    </message>
    <message>
        <source>north</source>
        <translation>північ</translation>
    </message>
    <message>
        <source>south</source>
        <translation>південь</translation>
    </message>
    <message>
        <source>The axes of {crs} point {first} and {second}. Columns of easting and northing hold these two coordinates, in that order. All else, such as azimuths, vectors and errors, refers to east and north.</source>
        <translation>Осі {crs} спрямовані на {first} і на {second}. Стовпці східної та північної координат містять ці дві координати в такому порядку. Усе інше, як-от азимути, вектори й похибки, віднесено до сходу й півночі.</translation>
    </message>
    <message>
        <source>is not a number. Correct it, or choose another field.</source>
        <translation>не є числом. Виправте його або виберіть інше поле.</translation>
    </message>
    <message>
        <source>{layer}, {id}: &apos;{text}&apos; in the field &apos;{field}&apos; {fault}</source>
        <translation>{layer}, {id}: значення '{text}' у полі '{field}' {fault}</translation>
    </message>
    <message>
        <source>A table cannot be added to {file}: {cause}. Stop editing the file, and check the free space.</source>
        <translation>Не вдається додати таблицю до {file}: {cause}. Завершіть редагування файлу й перевірте вільне місце.</translation>
    </message>
    <message>
        <source>it is locked</source>
        <translation>файл заблоковано</translation>
    </message>
    <message>
        <source>it is incomplete</source>
        <translation>файл неповний</translation>
    </message>
    <message>
        <source>{file}: this format cannot hold this grid as it is. Use .tif.</source>
        <translation>{file}: цей формат не може зберегти цю сітку без змін. Використайте .tif.</translation>
    </message>
    <message>
        <source>Of {file}, only &apos;{first}&apos; is read, and not {others}. To read another, put its name after the file&apos;s, as in {file}|layername={other}.</source>
        <translation>З {file} прочитано лише '{first}', але не {others}. Щоб прочитати інше, допишіть його назву після назви файлу: {file}|layername={other}.</translation>
    </message>
    <message>
        <source>{file} cannot be read as a spreadsheet or a layer. Save it as CSV.</source>
        <translation>Не вдається прочитати {file} як електронну таблицю чи шар. Збережіть файл як CSV.</translation>
    </message>
    <message>
        <source>{file} is read-only. Allow writing to it, or choose another name.</source>
        <translation>{file} доступний лише для читання. Дозвольте запис або виберіть іншу назву.</translation>
    </message>
    <message>
        <source>{file} cannot be replaced: it is loaded in QGIS or open in another program. Remove its layer or close it, or choose another name.</source>
        <translation>Не вдається замінити {file}: його завантажено в QGIS або відкрито в іншій програмі. Вилучіть його шар чи закрийте його, або виберіть іншу назву.</translation>
    </message>
    <message>
        <source>{file}: KML needs a CRS, and this output has none. Use a GeoPackage.</source>
        <translation>{file}: для KML потрібна СК, а цей результат її не має. Скористайтеся GeoPackage.</translation>
    </message>
    <message>
        <source>{output}: this format holds {size} bytes of a text, so texts are cut short in {count} rows. Use a GeoPackage.</source>
        <translation>{output}: цей формат вміщує {size} байт тексту, тому тексти обрізано; рядків: {count}. Скористайтеся GeoPackage.</translation>
    </message>
    <message>
        <source>{output}: row {row} has no geometry, and this format cannot hold such a row. Use a GeoPackage.</source>
        <translation>{output}: рядок {row} не має геометрії, а цей формат не може зберегти такий рядок. Скористайтеся GeoPackage.</translation>
    </message>
    <message>
        <source>{file} belongs to {owner}, and would be replaced. Choose another name.</source>
        <translation>{file} належить файлу {owner}, і його було б замінено. Виберіть іншу назву.</translation>
    </message>
    <message>
        <source>{file}: this format cannot hold the CRS {crs} whole. Use {suffix}.</source>
        <translation>{file}: цей формат не може повністю зберегти СК {crs}. Використайте {suffix}.</translation>
    </message>
    <message>
        <source>No cell&apos;s centre lies on the DEM&apos;s data. Check bounds and cell.</source>
        <translation>Центр жодної комірки не потрапляє на дані ЦМР. Перевірте bounds і cell.</translation>
    </message>
    <message>
        <source>Levels exclude an interval and an offset. Give one or the other.</source>
        <translation>Список рівнів виключає інтервал і зміщення. Задайте щось одне.</translation>
    </message>
    <message>
        <source>The zone has no data. Check its coordinates against the grid&apos;s.</source>
        <translation>У зоні немає даних. Звірте її координати з координатами сітки.</translation>
    </message>
    <message>
        <source>{area:,.6g} m² have no data and are not in the volumes.</source>
        <translation>Площа {area:.6g} м² не має даних і не ввійшла в об’єми.</translation>
    </message>
    <message>
        <source>Give a Gama file alone, or both points and observations.</source>
        <translation>Задайте або лише файл Gama, або і пункти, і виміри.</translation>
    </message>
    <message>
        <source>Give what read_network returns.</source>
        <translation>Передайте результат read_network.</translation>
    </message>
    <message>
        <source>{name} cannot be {given}. {remedy}</source>
        <translation>{name} не може мати значення {given}. {remedy}</translation>
    </message>
    <message>
        <source>Give numbers, with NaN for what is missing.</source>
        <translation>Задайте числа, а замість відсутніх — NaN.</translation>
    </message>
    <message>
        <source>{name} has the shape ({own}). Give it the shape ({wanted}).</source>
        <translation>{name} має форму ({own}). Надайте йому форму ({wanted}).</translation>
    </message>
    <message>
        <source>Give a number.</source>
        <translation>Задайте число.</translation>
    </message>
    <message>
        <source>Give at least {least:g}.</source>
        <translation>Задайте щонайменше {least:g}.</translation>
    </message>
    <message>
        <source>Give at most {most:g}.</source>
        <translation>Задайте щонайбільше {most:g}.</translation>
    </message>
    <message>
        <source>Give a number above 0.</source>
        <translation>Задайте число, більше за 0.</translation>
    </message>
    <message>
        <source>Use one of: {words}.</source>
        <translation>Використайте одне з таких: {words}.</translation>
    </message>
    <message>
        <source>Give west, south, east and north, in that order.</source>
        <translation>Задайте захід, південь, схід і північ, саме в такому порядку.</translation>
    </message>
    <message>
        <source>Give the path of a file.</source>
        <translation>Задайте шлях до файлу.</translation>
    </message>
    <message>
        <source>{x:g}, {y:g} at index {index} is no longitude and latitude in degrees. Check whether they are swapped; for projected coordinates, give their unit.</source>
        <translation>{x:g}, {y:g} за індексом {index} — не довгота й широта в градусах. Перевірте, чи їх не переставлено; для координат у проєкції задайте їхню одиницю (unit).</translation>
    </message>
    <message>
        <source>The covariance is not symmetric and positive semidefinite. Check the matrix.</source>
        <translation>Коваріаційна матриця не є симетричною й невід’ємно визначеною. Перевірте її.</translation>
    </message>
    <message>
        <source>The bounds lie far from every station. Check their order and their unit.</source>
        <translation>Межі лежать далеко від усіх станцій. Перевірте їхній порядок і одиницю.</translation>
    </message>
    <message>
        <source>Give a path, or a mapping of names to columns of one length.</source>
        <translation>Задайте шлях або словник назв і стовпців однакової довжини.</translation>
    </message>
    <message>
        <source>{name} has no data. Check what was read.</source>
        <translation>{name} не містить даних. Перевірте, що було прочитано.</translation>
    </message>
    <message>
        <source>The grid may be in degrees. Give its unit, as &apos;degree&apos; or &apos;m&apos;.</source>
        <translation>Можливо, сітка в градусах. Задайте її одиницю (unit): 'degree' або 'm'.</translation>
    </message>
    <message>
        <source>The grid reaches beyond the globe.</source>
        <translation>Сітка виходить за межі земної кулі.</translation>
    </message>
    <message>
        <source>The zone is no valid polygon. Give its vertices in order, so that no sides cross, and its holes inside it.</source>
        <translation>Зона — некоректний полігон. Задайте її вершини по порядку, щоб сторони не перетиналися, а отвори — всередині неї.</translation>
    </message>
    <message>
        <source>x and y look like degrees, but are taken as lengths. Check the unit.</source>
        <translation>x і y схожі на градуси, але вважаються довжинами. Перевірте одиницю (unit).</translation>
    </message>
    <message>
        <source>The covariance does not give the su of {ids}. Check its order, or omit su.</source>
        <translation>Коваріація не дає su для {ids}. Перевірте її порядок або не задавайте su.</translation>
    </message>
    <message>
        <source>The covariance is of other rows. Give ids, to match them.</source>
        <translation>Коваріація належить іншим рядкам. Задайте ids, щоб зіставити їх.</translation>
    </message>
    <message>
        <source>Places far from every station get little but the trend ({count}). Check the order and the unit of x and y.</source>
        <translation>Місця, далекі від усіх станцій, отримують майже лише тренд ({count}). Перевірте порядок і одиницю x та y.</translation>
    </message>
    <message>
        <source>Give a cell size, or GDAL&apos;s six numbers: (west, cell, 0, north, 0, -cell). Give rasterio&apos;s transform whole, since its numbers have another order.</source>
        <translation>Задайте розмір комірки або шість чисел GDAL: (захід, комірка, 0, північ, 0, -комірка). Перетворення rasterio передавайте цілим, бо його числа мають інший порядок.</translation>
    </message>
    <message>
        <source>In degrees the latitude matters, so give GDAL&apos;s six numbers.</source>
        <translation>У градусах важлива широта, тому задайте шість чисел GDAL.</translation>
    </message>
    <message>
        <source>Turns station velocities into a continuous field with its errors, by least-squares collocation.
Each velocity is taken as trend, regional signal and noise. The covariance of the signal and the size of the noise are fitted by restricted likelihood, unless you fix them under the advanced parameters. Distances are those on the ground, whatever the CRS.
Where the data demand it, the signal and the noise vary over the map, so that a subsidence bowl is kept and the error is large only on rough ground.
Every station is also predicted from all the others, which flags outliers and shows how much the field explains. Large sets are solved in tiles, without seams.</source>
        <translation>Перетворює швидкості станцій на неперервне поле з його похибками методом середньої квадратичної колокації.
Кожна швидкість розглядається як сума тренду, регіонального сигналу й шуму. Коваріація сигналу та рівень шуму підбираються методом обмеженої правдоподібності, якщо їх не задано в додаткових параметрах. Відстані беруться на місцевості, незалежно від СК.
Там, де цього вимагають дані, сигнал і шум змінюються по карті, тож мульда осідання зберігається, а похибка велика лише на неспокійних ділянках.
Для кожної станції також обчислюється прогноз за всіма іншими: це виявляє викиди й показує, яку частку варіації пояснює поле. Великі набори обробляються блоками, без швів.</translation>
    </message>
    <message>
        <source>The points to predict at, in their order, with value, its sd, and the noise that a station there would add (sd_noise). That uses a target&apos;s own standard deviation field, if it has one of the same name, and else the median.</source>
        <translation>Точки прогнозу в їхньому порядку, зі значенням (value), його СКП (sd) і шумом, який додала б станція в цьому місці (sd_noise). Для шуму береться власне поле СКП точки, якщо воно має ту саму назву, а інакше медіана.</translation>
    </message>
    <message>
        <source>Regional part</source>
        <translation>Регіональна складова</translation>
    </message>
    <message>
        <source>The broad, tectonic part of the velocity, in mm/yr.</source>
        <translation>Плавна, тектонічна складова швидкості, у мм/рік.</translation>
    </message>
    <message>
        <source>Local part</source>
        <translation>Локальна складова</translation>
    </message>
    <message>
        <source>The velocity less its regional part, in mm/yr: bowls, domes and slides.</source>
        <translation>Швидкість без регіональної складової, у мм/рік: мульди, куполи та зсуви.</translation>
    </message>
    <message>
        <source>How much the field explains, its local features and its outliers.</source>
        <translation>Яку частку варіації пояснює поле, його локальні аномалії та викиди.</translation>
    </message>
    <message>
        <source>Shows how alike the velocities of two stations are at each distance, and fits a covariance function.
The table has a row for each distance class: its limits and mean distance in km, the number of pairs, their covariance after the trend is removed, and the fitted value. The first row is the variance, noise included.
The results can be passed to Collocation, which then skips its own fit and gives the classical field.</source>
        <translation>Показує, наскільки подібні швидкості двох станцій залежно від відстані між ними, і підбирає коваріаційну функцію.
Таблиця має рядок для кожного класу відстаней: його межі й середня відстань у км, кількість пар, їхня коваріація після вилучення тренду та підібране значення. Перший рядок — дисперсія разом із шумом.
Результати можна передати в інструмент «Колокація», і тоді він не виконуватиме власного підбору й дасть класичне поле.</translation>
    </message>
    <message>
        <source>Adaptive collocation of {count} points: leave-one-out RMSE {rmse:.3g}.</source>
        <translation>Адаптивна колокація (точок: {count}): СКП перехресної перевірки {rmse:.3g}.</translation>
    </message>
    <message>
        <source>The DEM ignores these lone gross errors: {ids}. ADAPTIVE off keeps them.</source>
        <translation>ЦМР не враховує цих поодиноких грубих помилок: {ids}. Щоб їх зберегти, вимкніть ADAPTIVE.</translation>
    </message>
    <message>
        <source>logarithmic</source>
        <translation>логарифмічна</translation>
    </message>
    <message>
        <source>The classical field is used, because the adaptive one is switched off.</source>
        <translation>Використано класичне поле, бо адаптивне вимкнено.</translation>
    </message>
    <message>
        <source>The classical field is used, because a part of its covariance is given.</source>
        <translation>Використано класичне поле, бо частину його коваріації задано.</translation>
    </message>
    <message>
        <source>The classical field is used: one covariance for the whole map explains the stations as well as one that varies.</source>
        <translation>Використано класичне поле: одна коваріація для всієї карти пояснює станції не гірше за змінну.</translation>
    </message>
    <message>
        <source>The ground is evenly rough, so one covariance serves the whole map. It differs from the classical one, which would fit the stations worse or state too small an error.</source>
        <translation>Мінливість усюди однакова, тому для всієї карти досить однієї коваріації. Вона відрізняється від класичної, яка гірше описала б станції або занизила б похибку.</translation>
    </message>
    <message>
        <source>The adaptive field is used: it explains the stations better than the classical one, by {gain} in log-likelihood. Its errors follow the roughness of the ground.</source>
        <translation>Використано адаптивне поле: воно пояснює станції краще за класичне, на {gain} за логарифмом правдоподібності. Його похибки відповідають місцевій мінливості.</translation>
    </message>
    <message>
        <source>Adaptive or classical</source>
        <translation>Адаптивне чи класичне поле</translation>
    </message>
    <message>
        <source>It is the weighted mean of these fields. Where they differ, as on whether a few fast stations are noise or a bowl, the difference is added to the error.</source>
        <translation>Це зважене середнє наведених полів. Там, де вони розходяться, наприклад у тому, чи кілька швидких станцій є шумом, чи мульдою, розбіжність додається до похибки.</translation>
    </message>
    <message>
        <source>The full covariance is the same in each; only the nugget varies.</source>
        <translation>Повна коваріація в усіх однакова; змінюється лише нагет-ефект.</translation>
    </message>
    <message>
        <source>For so many stations only a part of the adaptive method serves. It fits one covariance, on blocks of them, and takes no mean of several fields. It looks for changes of roughness among {count} neighbours, so a feature of far fewer is smoothed. A lone gross error always loses its weight.</source>
        <translation>Для такої кількості станцій працює лише частина адаптивного методу. Він підбирає одну коваріацію за блоками станцій і не усереднює кількох полів. Зміни мінливості він шукає серед сусідніх станцій ({count}), тому аномалію зі значно меншої їх кількості буде згладжено. Поодинока груба помилка завжди втрачає вагу.</translation>
    </message>
    <message>
        <source>Of the noise, {size} mm/yr may be signal, and is added to the error.</source>
        <translation>Частина шуму, {size} мм/рік, може бути сигналом, тому її додано до похибки.</translation>
    </message>
    <message>
        <source>Every station helped to fit how rough its own ground is, so the leave-one-out figures are somewhat better than new stations would give.</source>
        <translation>Кожна станція брала участь у підборі мінливості довкола себе, тому показники перехресної перевірки дещо кращі, ніж дали б нові станції.</translation>
    </message>
    <message>
        <source>To get this field again, run the same input with ADAPTIVE automatic and the covariance left empty. To get the classical field of the section &apos;Covariance&apos;, type in its values.</source>
        <translation>Щоб отримати це поле знову, обробіть ті самі дані з автоматичним ADAPTIVE, не задаючи коваріації. Щоб отримати класичне поле з розділу «Коваріація», введіть його значення.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Вага</translation>
    </message>
    <message>
        <source>Steady signal</source>
        <translation>Однорідний сигнал</translation>
    </message>
    <message>
        <source>Local signal</source>
        <translation>Локальний сигнал</translation>
    </message>
    <message>
        <source>Usual noise, mm/yr</source>
        <translation>Типовий шум, мм/рік</translation>
    </message>
    <message>
        <source>{function}, {size} mm/yr, half-length {length} km</source>
        <translation>{function}, {size} мм/рік, радіус кореляції {length} км</translation>
    </message>
    <message>
        <source>{text}, drawn out {ratio:.2g} times along {azimuth:.0f}°</source>
        <translation>{text}, видовження {ratio:.2g} за азимутом {azimuth:.0f}°</translation>
    </message>
    <message>
        <source>Strongest local feature: {rate} ± {sd} mm/yr at latitude {north}°, longitude {east}°, where a station has {value} mm/yr.</source>
        <translation>Найсильніша локальна аномалія: {rate} ± {sd} мм/рік на широті {north}°, довготі {east}°, де станція має {value} мм/рік.</translation>
    </message>
    <message>
        <source>Local features</source>
        <translation>Локальні аномалії</translation>
    </message>
    <message>
        <source>No group of stations stands out from the regional field.</source>
        <translation>Жодна група станцій не виділяється на тлі регіонального поля.</translation>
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
        <source>Width, km</source>
        <translation>Ширина, км</translation>
    </message>
    <message>
        <source>Local peak, mm/yr</source>
        <translation>Локальний екстремум, мм/рік</translation>
    </message>
    <message>
        <source>Velocity there, mm/yr</source>
        <translation>Швидкість у ньому, мм/рік</translation>
    </message>
    <message>
        <source>Most extreme station, mm/yr</source>
        <translation>Крайнє значення станції, мм/рік</translation>
    </message>
    <message>
        <source>Supporting stations</source>
        <translation>Станції, що підтверджують</translation>
    </message>
    <message>
        <source>At each of these, three or more neighbouring stations leave the regional field the same way; the most extreme is named first. The width is that at half the peak.</source>
        <translation>У кожній із них три чи більше сусідніх станцій відхиляються від регіонального поля в один бік; першою названо станцію з найбільшим відхиленням. Ширину взято на половині екстремуму.</translation>
    </message>
    <message>
        <source>Only the {count} strongest are listed.</source>
        <translation>Наведено лише найсильніші ({count}).</translation>
    </message>
    <message>
        <source>Stations {ids} are down-weighted although they agree with each other, so the classical field may flatten a real feature there. The adaptive field keeps it.</source>
        <translation>Вагу станцій {ids} зменшено, хоча вони узгоджуються між собою, тож класичне поле може згладити там справжню аномалію. Адаптивне поле її зберігає.</translation>
    </message>
    <message>
        <source>Lone gross errors, which lose their weight ({count}): {ids}.</source>
        <translation>Поодинокі грубі помилки, що втрачають вагу ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Adaptive least-squares collocation of {count} stations: {trend} trend, signal and noise fitted from place to place. Leave-one-out RMSE {rmse} mm/yr.</source>
        <translation>Адаптивна середня квадратична колокація (станцій: {count}): тренд {trend}, сигнал і шум підібрано для кожного місця. СКП перехресної перевірки {rmse} мм/рік.</translation>
    </message>
    <message>
        <source>The correlation is {formula}, where r = {half:.4f} × distance / half-length. Typed back in, these values give the classical field.</source>
        <translation>Кореляція дорівнює {formula}, де r = {half:.4f} × відстань / радіус кореляції. Якщо ввести ці значення в параметри, вийде класичне поле.</translation>
    </message>
    <message>
        <source>Only the lone gross errors among them are down-weighted.</source>
        <translation>Вагу зменшено лише для поодиноких грубих помилок серед них.</translation>
    </message>
    <message>
        <source>1 if the adaptive field was used, else 0</source>
        <translation>1, якщо використано адаптивне поле, інакше 0</translation>
    </message>
    <message>
        <source>Adapt to local roughness</source>
        <translation>Пристосовуватися до місцевої мінливості</translation>
    </message>
    <message>
        <source>Automatic: the signal and the noise vary over the map as far as the data demand. Off, or with any part of the covariance given: one covariance for the whole map.</source>
        <translation>Автоматично: сигнал і шум змінюються по карті настільки, наскільки цього вимагають дані. Якщо вимкнено або задано будь-яку частину коваріації: одна коваріація для всієї карти.</translation>
    </message>
    <message>
        <source>off</source>
        <translation>вимкнено</translation>
    </message>
    <message>
        <source>A station that its neighbours contradict loses weight, so that one sinking benchmark makes no bull&apos;s-eye. Several neighbours that agree keep theirs in the adaptive field. The errors then describe well-behaved ground only.</source>
        <translation>Станція, якій суперечать сусідні, втрачає вагу, щоб один репер, що осідає, не створював локальної аномалії. Кілька узгоджених сусідніх станцій в адаптивному полі зберігають вагу. Похибки тоді описують лише спокійні ділянки.</translation>
    </message>
    <message>
        <source>Automatic: exact up to 1,500 stations for the adaptive field and 6,000 for the classical one, and local beyond.</source>
        <translation>Автоматично: точний до 1500 станцій для адаптивного поля й до 6000 для класичного, а далі локальний.</translation>
    </message>
    <message>
        <source>mm/yr per km</source>
        <translation>мм/рік на км</translation>
    </message>
    <message>
        <source>degrees from north</source>
        <translation>градуси від півночі</translation>
    </message>
    <message>
        <source>Report of the collocation</source>
        <translation>Звіт про колокацію</translation>
    </message>
    <message>
        <source>Report of the covariance</source>
        <translation>Звіт про коваріацію</translation>
    </message>
    <message>
        <source>Report of the levelling</source>
        <translation>Звіт про нівелювання</translation>
    </message>
    <message>
        <source>Lays out a velocity raster as a finished map sheet, and as a QGIS project to edit.
The sheet has filled bands centred on zero, labelled isolines, the stations, a legend, a scale bar, a graticule and a note of the method. With an error raster it adds a small map of the error, and hatches the area where movement is not significant at 95%.
The map&apos;s layers and its layout arrive in the project. The advanced parameters set the scale, the legend, a template and a series of sheets.</source>
        <translation>Оформлює растр швидкостей як готовий аркуш карти та як проєкт QGIS для редагування.
Аркуш має кольорові смуги з центром у нулі, підписані ізолінії, станції, легенду, лінійний масштаб, картографічну сітку та примітку про метод. З растром СКП додається мала карта похибок, а область, де рух незначущий на рівні 95%, штрихується.
Шари карти та її макет з'являються в проєкті. Додаткові параметри задають масштаб, легенду, шаблон і серію аркушів.</translation>
    </message>
    <message>
        <source>No station is near the field. Check the stations&apos; CRS.</source>
        <translation>Поблизу поля немає жодної станції. Перевірте СК станцій.</translation>
    </message>
    <message>
        <source>{error} comes from another collocation than {velocity}. Check the choice.</source>
        <translation>{error} походить з іншої колокації, ніж {velocity}. Перевірте вибір.</translation>
    </message>
    <message>
        <source>Report of the mapped field</source>
        <translation>Звіт про поле на карті</translation>
    </message>
    <message>
        <source>Report of the choice of instrument</source>
        <translation>Звіт про вибір приладу</translation>
    </message>
    <message>
        <source>Report of the conditioning</source>
        <translation>Звіт про обумовленість</translation>
    </message>
    <message>
        <source>Report of the design</source>
        <translation>Звіт про проєктування</translation>
    </message>
    <message>
        <source>Report of the misclosures</source>
        <translation>Звіт про нев'язки</translation>
    </message>
    <message>
        <source>Example layout template</source>
        <translation>Приклад шаблону макета</translation>
    </message>
    <message>
        <source>The movement map&apos;s own sheet, to edit and give to it as its template.</source>
        <translation>Власний аркуш карти рухів: відредагуйте його й задайте як її шаблон.</translation>
    </message>
    <message>
        <source>Layout templates (*.qpt)</source>
        <translation>Шаблони макетів (*.qpt)</translation>
    </message>
    <message>
        <source>In units of height, after the Z factor. 0: a round one that suits the DEM, or the breaks between the colours of a velocity from Collocation.</source>
        <translation>В одиницях висоти, після множника Z. 0: кругле значення, що пасує до ЦМР, або межі між кольорами швидкості з колокації.</translation>
    </message>
    <message>
        <source>Report of the model accuracy</source>
        <translation>Звіт про точність моделей</translation>
    </message>
    <message>
        <source>{stations} (thinned)</source>
        <translation>{stations} (вибірково)</translation>
    </message>
    <message>
        <source>outlier, with its rate</source>
        <translation>викид і його швидкість</translation>
    </message>
    <message>
        <source>sheet</source>
        <translation>аркуш</translation>
    </message>
    <message>
        <source>RAMP: &apos;{text}&apos; is neither a ramp of QGIS&apos;s style library nor a list of colours. Give a list such as #2166ac, white, #b2182b, or one of: {names}.</source>
        <translation>RAMP: '{text}' не є ні градієнтом із бібліотеки стилів QGIS, ні списком кольорів. Задайте список на зразок #2166ac, white, #b2182b або одне з: {names}.</translation>
    </message>
    <message>
        <source>Show the coloured bands</source>
        <translation>Показувати кольорові смуги</translation>
    </message>
    <message>
        <source>Off: a map of lines, without a legend.</source>
        <translation>Вимкнено: карта з ліній, без легенди.</translation>
    </message>
    <message>
        <source>Show the isolines</source>
        <translation>Показувати ізолінії</translation>
    </message>
    <message>
        <source>They lie on the edges of the bands.</source>
        <translation>Вони лежать на межах смуг.</translation>
    </message>
    <message>
        <source>Show the hatching</source>
        <translation>Показувати штрихування</translation>
    </message>
    <message>
        <source>Where the movement is not significant.</source>
        <translation>Там, де рух незначущий.</translation>
    </message>
    <message>
        <source>Show the stations</source>
        <translation>Показувати станції</translation>
    </message>
    <message>
        <source>An outlying one has its own rate beside it.</source>
        <translation>Біля викиду підписано його власну швидкість.</translation>
    </message>
    <message>
        <source>Show the faults</source>
        <translation>Показувати розломи</translation>
    </message>
    <message>
        <source>The isolines stop at them either way.</source>
        <translation>Ізолінії обриваються на них у будь-якому разі.</translation>
    </message>
    <message>
        <source>Show land, coasts and borders</source>
        <translation>Показувати суходіл, береги й кордони</translation>
    </message>
    <message>
        <source>From QGIS&apos;s world map.</source>
        <translation>З карти світу QGIS.</translation>
    </message>
    <message>
        <source>Show the title</source>
        <translation>Показувати заголовок</translation>
    </message>
    <message>
        <source>It names the layers&apos; group either way.</source>
        <translation>Він у будь-якому разі дає назву групі шарів.</translation>
    </message>
    <message>
        <source>Show the legend</source>
        <translation>Показувати шкалу</translation>
    </message>
    <message>
        <source>Of the bands.</source>
        <translation>Кольорових смуг.</translation>
    </message>
    <message>
        <source>Show the key</source>
        <translation>Показувати умовні позначення</translation>
    </message>
    <message>
        <source>Of the lines and the points.</source>
        <translation>Ліній і точок.</translation>
    </message>
    <message>
        <source>Show the error map</source>
        <translation>Показувати карту похибок</translation>
    </message>
    <message>
        <source>A small one, with its legend.</source>
        <translation>Малу, з її шкалою.</translation>
    </message>
    <message>
        <source>Show the scale</source>
        <translation>Показувати масштаб</translation>
    </message>
    <message>
        <source>As a bar and as a ratio.</source>
        <translation>Лінійний і числовий.</translation>
    </message>
    <message>
        <source>Show the north arrow</source>
        <translation>Показувати стрілку півночі</translation>
    </message>
    <message>
        <source>It points to true north. A map across which north turns by over 15° has none.</source>
        <translation>Вона вказує на істинну північ. Її немає на карті, де напрям на північ змінюється більш ніж на 15°.</translation>
    </message>
    <message>
        <source>Show the locator map</source>
        <translation>Показувати схему розташування</translation>
    </message>
    <message>
        <source>Of a series.</source>
        <translation>Аркушів серії.</translation>
    </message>
    <message>
        <source>Show the note of the method</source>
        <translation>Показувати примітку про метод</translation>
    </message>
    <message>
        <source>Your own note stays either way.</source>
        <translation>Ваша власна примітка лишається в будь-якому разі.</translation>
    </message>
    <message>
        <source>Organisation</source>
        <translation>Організація</translation>
    </message>
    <message>
        <source>Sheet number</source>
        <translation>Номер аркуша</translation>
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
        <translation>Система відліку</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Період</translation>
    </message>
    <message>
        <source>This sheet</source>
        <translation>Цей аркуш</translation>
    </message>
    <message>
        <source>The text of &apos;{id}&apos; does not fit on the sheet. Shorten it, or give it more room in a template.</source>
        <translation>Текст '{id}' не вміщується на аркуші. Скоротіть його або дайте йому більше місця в шаблоні.</translation>
    </message>
    <message>
        <source>{number} of {count}</source>
        <translation>{number} з {count}</translation>
    </message>
    <message>
        <source>The template&apos;s picture {file} is missing. Copy it there, or embed it.</source>
        <translation>Немає зображення шаблону {file}. Скопіюйте його туди або вбудуйте.</translation>
    </message>
    <message>
        <source>The projection&apos;s scale differs too much between the sheets for one scale bar, so there is none. Use a local CRS.</source>
        <translation>Масштаб проєкції надто різниться між аркушами для одного лінійного масштабу, тому його немає. Використайте місцеву СК.</translation>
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
        <translation>У {file} немає елемента з ідентифікатором '{id}', тому цього немає на аркуші.</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Сітка</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Аркуші</translation>
    </message>
    <message>
        <source>Index of the sheets</source>
        <translation>Схема аркушів</translation>
    </message>
    <message>
        <source>The map shows none of the field. Check EXTENT, CLIP and SERIES, and their CRS.</source>
        <translation>Карта не показує жодної частини поля. Перевірте EXTENT, CLIP і SERIES та їхні СК.</translation>
    </message>
    <message>
        <source>The steps between the levels are unequal.</source>
        <translation>Кроки між рівнями нерівні.</translation>
    </message>
    <message>
        <source>The sea is left blank.</source>
        <translation>Море не зафарбовано.</translation>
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
        <translation>лінійний масштаб</translation>
    </message>
    <message>
        <source>picture</source>
        <translation>зображення</translation>
    </message>
    <message>
        <source>label</source>
        <translation>напис</translation>
    </message>
    <message>
        <source>{file}: the item &apos;Map&apos; is under 10 mm across. Make it larger.</source>
        <translation>{file}: елемент 'Map' менший за 10 мм. Збільште його.</translation>
    </message>
    <message>
        <source>{file} has {count} items with the id &apos;{id}&apos;. Rename all but one.</source>
        <translation>У {file} елементів з ідентифікатором '{id}': {count}. Перейменуйте всі, крім одного.</translation>
    </message>
    <message>
        <source>{file}: the item &apos;{id}&apos; must be a {kind}. Replace it, or rename it.</source>
        <translation>{file}: елемент '{id}' повинен мати тип «{kind}». Замініть або перейменуйте його.</translation>
    </message>
    <message>
        <source>{file} has no map with the id &apos;Map&apos;. Set that under Item Properties &gt; Item ID, and save the template again.</source>
        <translation>У {file} немає карти з ідентифікатором 'Map'. Задайте його у властивостях елемента й збережіть шаблон знову.</translation>
    </message>
    <message>
        <source>{file} is no layout template, or is damaged. Make one with Layout &gt; Save as Template.</source>
        <translation>{file} не є шаблоном макета або пошкоджений. Створіть його командою Макет &gt; Зберегти як шаблон.</translation>
    </message>
    <message>
        <source>Vertical velocity</source>
        <translation>Вертикальна швидкість</translation>
    </message>
    <message>
        <source>Positive is up.</source>
        <translation>Додатний напрям — угору.</translation>
    </message>
    <message>
        <source>East velocity</source>
        <translation>Швидкість на схід</translation>
    </message>
    <message>
        <source>Positive is east.</source>
        <translation>Додатний напрям — на схід.</translation>
    </message>
    <message>
        <source>North velocity</source>
        <translation>Швидкість на північ</translation>
    </message>
    <message>
        <source>Positive is north.</source>
        <translation>Додатний напрям — на північ.</translation>
    </message>
    <message>
        <source>Line-of-sight velocity</source>
        <translation>Швидкість уздовж лінії візування</translation>
    </message>
    <message>
        <source>Velocity ({field})</source>
        <translation>Швидкість ({field})</translation>
    </message>
    <message>
        <source>{quantity}, mm/yr</source>
        <translation>{quantity}, мм/рік</translation>
    </message>
    <message>
        <source>{layer} has no polygons. Choose another.</source>
        <translation>{layer} не має полігонів. Виберіть інший шар.</translation>
    </message>
    <message>
        <source>{layer}, {id}: it cannot be shown in the map&apos;s CRS. Check its own.</source>
        <translation>{layer}, {id}: об'єкт не можна показати в СК карти. Перевірте його власну СК.</translation>
    </message>
    <message>
        <source>{layer}, {id}: it has no area. Draw its polygon, or delete the row.</source>
        <translation>{layer}, {id}: об'єкт не має площі. Накресліть його полігон або вилучіть рядок.</translation>
    </message>
    <message>
        <source>The eigenvalues of the normal equations, each as a share of the largest.</source>
        <translation>Власні значення нормальних рівнянь, кожне як частка найбільшого.</translation>
    </message>
    <message>
        <source>The eigenvalues of the observations&apos; covariance, before and after adjustment. Zeros are left out.</source>
        <translation>Власні значення коваріації вимірів до й після врівноваження. Нулі пропущено.</translation>
    </message>
    <message>
        <source>The marks are those of the list.</source>
        <translation>Позначки — прилади зі списку.</translation>
    </message>
    <message>
        <source>benchmark</source>
        <translation>репер</translation>
    </message>
    <message>
        <source>benchmark with a known rate</source>
        <translation>репер із відомою швидкістю</translation>
    </message>
    <message>
        <source>Stations against their predictions from the others; on the line the two agree.</source>
        <translation>Станції проти їхніх прогнозів за іншими; на лінії вони збігаються.</translation>
    </message>
    <message>
        <source>The dots are a sample.</source>
        <translation>Точки є вибіркою.</translation>
    </message>
    <message>
        <source>The covariance of pairs of stations, less the trend. Larger dots hold more pairs.</source>
        <translation>Коваріація пар станцій за вирахуванням тренду. Більші точки містять більше пар.</translation>
    </message>
    <message>
        <source>The curve is the given one.</source>
        <translation>Криву задано.</translation>
    </message>
    <message>
        <source>The curve is fitted to the stations by restricted likelihood, not to the dots.</source>
        <translation>Криву підібрано до станцій за обмеженою правдоподібністю, а не до точок.</translation>
    </message>
    <message>
        <source>It is drawn {shared} lower, because removing the trend takes away what all stations share.</source>
        <translation>Її накреслено на {shared} нижче, бо вилучення тренду забирає те, що спільне для всіх станцій.</translation>
    </message>
    <message>
        <source>It is that of the classical field, not of the adaptive one.</source>
        <translation>Це крива класичного поля, а не адаптивного.</translation>
    </message>
    <message>
        <source>The table, with {count:,} rows</source>
        <translation>Таблиця, рядків: {count}</translation>
    </message>
    <message>
        <source>Grey lines join the points that are observed together.</source>
        <translation>Сірі лінії сполучають пункти, між якими є виміри.</translation>
    </message>
    <message>
        <source>The observations are too many to draw.</source>
        <translation>Вимірів забагато, щоб їх накреслити.</translation>
    </message>
    <message>
        <source>The error ellipses are too many to draw.</source>
        <translation>Еліпсів похибок забагато, щоб їх накреслити.</translation>
    </message>
    <message>
        <source>The {confidence:g}% error ellipses are enlarged {times:,.0f} times.</source>
        <translation>Еліпси похибок ({confidence:g}%) збільшено в {times:.0f} разів.</translation>
    </message>
    <message>
        <source>{model} (copy)</source>
        <translation>{model} (копія)</translation>
    </message>
    <message>
        <source>Empty: the ground among the stations of the collocation, and a narrow rim.</source>
        <translation>Порожньо: місцевість між станціями колокації та вузька облямівка.</translation>
    </message>
    <message>
        <source>MAX_DISTANCE needs the stations. Give them, or leave it empty.</source>
        <translation>Для MAX_DISTANCE потрібні станції. Задайте їх або залиште його порожнім.</translation>
    </message>
    <message>
        <source>Mapped to about {distance} from the stations.</source>
        <translation>Закартовано приблизно до {distance} від станцій.</translation>
    </message>
    <message>
        <source>Mapped among the stations and about {distance} beyond them.</source>
        <translation>Закартовано між станціями та приблизно на {distance} за ними.</translation>
    </message>
    <message>
        <source>The polygons of the series give the extents, so EXTENT is not used.</source>
        <translation>Охоплення задають полігони серії, тому EXTENT не використовується.</translation>
    </message>
    <message>
        <source>At 1:{scale:.0f} the page does not hold all of {what}. Use a larger page or a smaller scale.</source>
        <translation>У масштабі 1:{scale:.0f} на сторінці не вміщується повністю: {what}. Візьміть більшу сторінку або дрібніший масштаб.</translation>
    </message>
    <message>
        <source>the area</source>
        <translation>територія</translation>
    </message>
    <message>
        <source>LABELS needs the stations. Give them, or leave it empty.</source>
        <translation>Для LABELS потрібні станції. Задайте їх або залиште його порожнім.</translation>
    </message>
    <message>
        <source>{layer} would make {count} sheets; the limit is {most}. Select fewer polygons.</source>
        <translation>{layer} дав би аркушів: {count}; межа — {most}. Виберіть менше полігонів.</translation>
    </message>
    <message>
        <source>Sheet {number}</source>
        <translation>Аркуш {number}</translation>
    </message>
    <message>
        <source>The field does not reach these sheets: {names}.</source>
        <translation>Поле не сягає цих аркушів: {names}.</translation>
    </message>
    <message>
        <source>{file} has several pages, which only a PDF can hold. Choose a PDF.</source>
        <translation>{file} має кілька сторінок, а їх вміщує лише PDF. Виберіть PDF.</translation>
    </message>
    <message>
        <source>This page is too large for a PNG of {dpi} dpi. Use at most {most}, or a PDF.</source>
        <translation>Ця сторінка завелика для PNG із {dpi} dpi. Візьміть не більше {most} або PDF.</translation>
    </message>
    <message>
        <source>Layers in QGIS show {usual}, so the project&apos;s data goes into {folder}.</source>
        <translation>Шари в QGIS показують {usual}, тому дані проєкту буде записано в {folder}.</translation>
    </message>
    <message>
        <source>{name} lies outside the field. Check its CRS and its place, or leave it empty.</source>
        <translation>{name} лежить поза полем. Перевірте СК і розташування або залиште порожнім.</translation>
    </message>
    <message>
        <source>The map fills the page. A template keeps its own.</source>
        <translation>Карта заповнює сторінку. Шаблон зберігає свою.</translation>
    </message>
    <message>
        <source>Add the map and its layout to the project</source>
        <translation>Додати карту та її макет до проєкту</translation>
    </message>
    <message>
        <source>As a group of layers. A plain processing.run or qgis_process adds nothing.</source>
        <translation>Як групу шарів. Звичайний processing.run або qgis_process нічого не додає.</translation>
    </message>
    <message>
        <source>Layout template</source>
        <translation>Шаблон макета</translation>
    </message>
    <message>
        <source>Your own .qpt, whose items are filled by their ids. Load sample data has an example.</source>
        <translation>Ваш власний .qpt, елементи якого заповнюються за ідентифікаторами. Приклад дає «Завантаження прикладів даних».</translation>
    </message>
    <message>
        <source>A PDF, PNG or SVG file. A series is one PDF, or pictures numbered _1, _2 and so on.</source>
        <translation>Файл PDF, PNG або SVG. Серія — це один PDF або зображення з номерами _1, _2 тощо.</translation>
    </message>
    <message>
        <source>Scale, 1 to</source>
        <translation>Масштаб, 1 до</translation>
    </message>
    <message>
        <source>Such as 1000000. Empty: the largest round scale at which all fits.</source>
        <translation>Наприклад, 1000000. Порожньо: найбільший круглий масштаб, у якому все вміщується.</translation>
    </message>
    <message>
        <source>What the map must show. Without a CRS of its own it is in the input&apos;s. Empty: the field.</source>
        <translation>Що має показувати карта. Без власної СК воно в СК вхідних даних. Порожньо: поле.</translation>
    </message>
    <message>
        <source>Clip to</source>
        <translation>Обрізати за</translation>
    </message>
    <message>
        <source>The map shows only these polygons, such as a country or a lease. Stations outside still count in the field.</source>
        <translation>Карта показує лише ці полігони, як-от країну чи ділянку. Станції поза ними все одно враховуються в полі.</translation>
    </message>
    <message>
        <source>A sheet for each polygon of</source>
        <translation>Аркуш для кожного полігона шару</translation>
    </message>
    <message>
        <source>All from one field, at one scale and with one legend. The project holds them as an atlas.</source>
        <translation>Усі з одного поля, в одному масштабі та з однією легендою. У проєкті вони є атласом.</translation>
    </message>
    <message>
        <source>Field with the sheets&apos; names</source>
        <translation>Поле з назвами аркушів</translation>
    </message>
    <message>
        <source>Empty: the field name, if there is one, or else their numbers.</source>
        <translation>Порожньо: поле name, якщо воно є, інакше їхні номери.</translation>
    </message>
    <message>
        <source>Paint the field over the sea</source>
        <translation>Зафарбовувати поле над морем</translation>
    </message>
    <message>
        <source>Off: it stops at the coast, unless many of the stations are at sea.</source>
        <translation>Вимкнено: воно закінчується на березі, якщо тільки багато станцій не стоїть у морі.</translation>
    </message>
    <message>
        <source>Empty: a round one, no finer than the usual error. It grows into a deep bowl.</source>
        <translation>Порожньо: круглий, не дрібніший за типову СКП. У глибокій мульді він зростає.</translation>
    </message>
    <message>
        <source>A list such as -10, -5, -2, 0, 2, used instead of the interval. The same breaks and ramp always give the same colours. For decimal commas, separate with semicolons.</source>
        <translation>Список на зразок -10, -5, -2, 0, 2 замість інтервалу. Ті самі межі й градієнт завжди дають ті самі кольори. За десяткових ком розділяйте крапкою з комою.</translation>
    </message>
    <message>
        <source>Colour ramp</source>
        <translation>Градієнт</translation>
    </message>
    <message>
        <source>Heading of the legend</source>
        <translation>Заголовок шкали</translation>
    </message>
    <message>
        <source>Such as Line-of-sight velocity. Empty: the component that is mapped.</source>
        <translation>Наприклад, «Швидкість уздовж лінії візування». Порожньо: складова, яку картографують.</translation>
    </message>
    <message>
        <source>Label the stations with</source>
        <translation>Підписувати станції полем</translation>
    </message>
    <message>
        <source>A label that would cover another is left out.</source>
        <translation>Підпис, що закрив би інший, пропускається.</translation>
    </message>
    <message>
        <source>Coordinate grid</source>
        <translation>Координатна сітка</translation>
    </message>
    <message>
        <source>Automatic: the template&apos;s own; else the graticule, or the projected grid on a sheet under 40 km across.</source>
        <translation>Автоматично: власна сітка шаблону; інакше картографічна, а на аркуші, вужчому за 40 км, прямокутна.</translation>
    </message>
    <message>
        <source>graticule</source>
        <translation>картографічна</translation>
    </message>
    <message>
        <source>projected grid</source>
        <translation>прямокутна</translation>
    </message>
    <message>
        <source>For the title block, which appears once any of its six texts is given.</source>
        <translation>Для основного напису, що з'являється, щойно задано будь-який із його шести текстів.</translation>
    </message>
    <message>
        <source>With the other side, it takes the place of the page size and the orientation.</source>
        <translation>Разом з іншою стороною замінює розмір і орієнтацію сторінки.</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Логотип</translation>
    </message>
    <message>
        <source>An SVG, PNG or JPEG picture.</source>
        <translation>Зображення SVG, PNG або JPEG.</translation>
    </message>
    <message>
        <source>Page width, mm</source>
        <translation>Ширина сторінки, мм</translation>
    </message>
    <message>
        <source>Page height, mm</source>
        <translation>Висота сторінки, мм</translation>
    </message>
    <message>
        <source>SCALE is the denominator. For 1:25,000 give 25000.</source>
        <translation>SCALE — це знаменник. Для 1:25 000 задайте 25000.</translation>
    </message>
    <message>
        <source>Give both PAGE_WIDTH and PAGE_HEIGHT, in mm from {least} to {most}, or neither.</source>
        <translation>Задайте і PAGE_WIDTH, і PAGE_HEIGHT, у мм від {least} до {most}, або жодного.</translation>
    </message>
    <message>
        <source>BREAKS: the legend has room for {most} finite numbers. Give no more.</source>
        <translation>BREAKS: шкала вміщує скінченних чисел: {most}. Не задавайте більше.</translation>
    </message>
    <message>
        <source>BREAKS are given, so INTERVAL is not used.</source>
        <translation>Задано BREAKS, тому INTERVAL не використовується.</translation>
    </message>
    <message>
        <source>{file} is missing or is no picture. Give an SVG, PNG or JPEG file.</source>
        <translation>{file} відсутній або не є зображенням. Задайте файл SVG, PNG або JPEG.</translation>
    </message>
    <message>
        <source>Report of the pre-analysis</source>
        <translation>Звіт про попередній розрахунок</translation>
    </message>
    <message>
        <source>Report of the adjustment</source>
        <translation>Звіт про врівноваження</translation>
    </message>
    <message>
        <source>Map sheet: {title}</source>
        <translation>Аркуш карти: {title}</translation>
    </message>
    <message>
        <source>The map &apos;{title}&apos; is in the project.</source>
        <translation>Карту «{title}» додано до проєкту.</translation>
    </message>
    <message>
        <source>Open the layout</source>
        <translation>Відкрити макет</translation>
    </message>
    <message>
        <source>Edit a Copy in the Model Designer…</source>
        <translation>Редагувати копію в конструкторі моделей…</translation>
    </message>
    <message>
        <source>Scale 1:{scale}; on the ground 1:{true}</source>
        <translation>Масштаб 1:{scale}; на місцевості 1:{true}</translation>
    </message>
    <message>
        <source>Takes station velocities to a finished map sheet in one step.
It fits the covariance, maps the field and its error by collocation as far as the stations reach, and lays out the sheet. The report says how much the field explains.
The map&apos;s layers and its layout arrive in the project. The advanced parameters set the scale, the legend, a template and a series of sheets.
To choose the grid, run Collocation and then Movement map from rasters.</source>
        <translation>За один крок перетворює швидкості станцій на готовий аркуш карти.
Підбирає коваріацію, картографує поле та його похибку колокацією в межах станцій і оформлює аркуш. Звіт повідомляє, скільки пояснює поле.
Шари карти та її макет з’являються в проєкті. Додаткові параметри задають масштаб, легенду, шаблон і серію аркушів.
Щоб вибрати сітку, запустіть «Колокація», а потім «Карта рухів за растрами».</translation>
    </message>
    <message>
        <source>The template&apos;s grid is too fine for this scale, so another is drawn.</source>
        <translation>Сітка шаблону задрібна для цього масштабу, тому накреслено іншу.</translation>
    </message>
    <message>
        <source>{name}: &apos;{text}&apos; is not a number. Write it as 25000 or 0.5.</source>
        <translation>{name}: '{text}' не є числом. Запишіть його як 25000 або 0.5.</translation>
    </message>
    <message>
        <source>A sheet needs a projection with north up, which {crs} is not. Choose another, or none.</source>
        <translation>Аркушу потрібна проєкція з північчю вгорі, а {crs} такою не є. Виберіть іншу або жодної.</translation>
    </message>
    <message>
        <source>The template&apos;s CRS, {template}, does not suit these data, so the map is in {crs}.</source>
        <translation>СК шаблону, {template}, не пасує до цих даних, тому карта в {crs}.</translation>
    </message>
    <message>
        <source>{file} is the project that is open, and would be replaced. Choose another name.</source>
        <translation>{file} — це відкритий проєкт, і його було б замінено. Виберіть іншу назву.</translation>
    </message>
    <message>
        <source>CRS of the map</source>
        <translation>СК карти</translation>
    </message>
    <message>
        <source>A projected one. Empty: the template&apos;s, or else the data&apos;s own or one that suits them.</source>
        <translation>Спроєктована. Порожньо: СК шаблону, інакше власна СК даних або та, що їм пасує.</translation>
    </message>
    <message>
        <source>Opacity of the bands, %</source>
        <translation>Непрозорість смуг, %</translation>
    </message>
    <message>
        <source>Empty: 100, or 75 over background layers.</source>
        <translation>Порожньо: 100 або 75 над фоновими шарами.</translation>
    </message>
    <message>
        <source>BREAKS: some commas may be decimal. Separate the numbers with semicolons.</source>
        <translation>BREAKS: деякі коми можуть бути десятковими. Розділіть числа крапкою з комою.</translation>
    </message>
    <message>
        <source>Import instrument file</source>
        <translation>Імпорт файлу приладу</translation>
    </message>
    <message>
        <source>total station,level,leica,gsi,sokkia,sdr,nikon,raw,trimble,jxl,dini,m5,rw5,star*net</source>
        <translation>тахеометр,нівелір,leica,gsi,sokkia,sdr,nikon,raw,trimble,jxl,dini,m5,rw5,star*net</translation>
    </message>
    <message>
        <source>Reads the file of a total station or a digital level into the tables that the other network tools take: Leica GSI, Sokkia SDR, Nikon RAW, Trimble JobXML, Trimble/Zeiss M5, Carlson RW5 or STAR*NET.
Each reading becomes a row, in degrees and metres, with its set-up, set, face, date, file and line. Level lines become sections between marks. The log says what was not used.
Stored coordinates are start values. Give control points, or name the stored points to fix; otherwise the survey is a free network.</source>
        <translation>Читає файл тахеометра або цифрового нівеліра в таблиці, які приймають інші інструменти для мереж: Leica GSI, Sokkia SDR, Nikon RAW, Trimble JobXML, Trimble/Zeiss M5, Carlson RW5 або STAR*NET.
Кожен відлік стає рядком, у градусах і метрах, зі стоянкою, прийомом, кругом, датою, файлом і рядком файлу. Нівелірні ходи стають секціями між реперами. Журнал повідомляє, що не використано.
Збережені координати є початковими значеннями. Задайте вихідні пункти або назвіть збережені пункти, які треба зафіксувати; інакше мережа буде вільною.</translation>
    </message>
    <message>
        <source>The number of set-ups</source>
        <translation>Кількість стоянок</translation>
    </message>
    <message>
        <source>The number of sights</source>
        <translation>Кількість наведень</translation>
    </message>
    <message>
        <source>With their codes and roles. Only stored and control points have a position.</source>
        <translation>З кодами й ролями. Положення мають лише збережені та вихідні пункти.</translation>
    </message>
    <message>
        <source>Empty for these formats, none of which holds correlations.</source>
        <translation>Для цих форматів порожня: жоден із них не містить кореляцій.</translation>
    </message>
    <message>
        <source>Set-ups: {set_ups:,}. Sights: {sights:,}. Points: {points:,}.</source>
        <translation>Стоянок: {set_ups}. Наведень: {sights}. Пунктів: {points}.</translation>
    </message>
    <message>
        <source>A line for each condition: kind, route, misclosure, tolerance, unit, exceeded, and its suspects. A traverse also has its length (m) and the N of its closure 1:N, as ratio.</source>
        <translation>Лінія для кожної умови: kind (вид), route (хід), misclosure (нев’язка), tolerance (допуск), unit (одиниця), exceeded (перевищено допуск) і підозрілі виміри. Хід має також length (довжина, м) і ratio — N його відносної нев’язки 1:N.</translation>
    </message>
    <message>
        <source>The verdict, the suspect observations, a sketch, the traverses, the set-ups and the conditions.</source>
        <translation>Висновок, підозрілі виміри, схема, ходи, стоянки та умови.</translation>
    </message>
    <message>
        <source>Sample instrument file</source>
        <translation>Приклад файлу приладу</translation>
    </message>
    <message>
        <source>That of the field survey, whichever sample is chosen.</source>
        <translation>Файл польового знімання, хоч би який приклад було вибрано.</translation>
    </message>
    <message>
        <source>Leica GSI files (*.gsi)</source>
        <translation>Файли Leica GSI (*.gsi)</translation>
    </message>
    <message>
        <source>field survey</source>
        <translation>польове знімання</translation>
    </message>
    <message>
        <source>Give the id of each alias in a mapping.</source>
        <translation>Задайте словник з ідентифікатором для кожного псевдоніма.</translation>
    </message>
    <message>
        <source>The network is in parts that no observation joins, each on its own datum: {names}.</source>
        <translation>Мережа складається з частин, не зв’язаних вимірами, кожна з власним датумом: {names}.</translation>
    </message>
    <message>
        <source>A station looks set up twice: with a new set at each return to {points}, the sigma ratio is {{ratio:.2f}}. Give each set-up its own number in the column &apos;set&apos;.</source>
        <translation>Схоже, прилад ставили на станції двічі: з новим прийомом при кожному поверненні на {points} відношення СКП дорівнює {{ratio:.2f}}. Дайте кожній стоянці власний номер у стовпці 'set'.</translation>
    </message>
    <message>
        <source>The lengths look like feet: read so, they fit with a sigma ratio of {ratio:.2f}. Choose the unit of length.</source>
        <translation>Довжини схожі на фути: якщо читати їх так, відношення СКП дорівнює {ratio:.2f}. Виберіть одиницю довжини.</translation>
    </message>
    <message>
        <source>grid azimuth</source>
        <translation>дирекційний кут</translation>
    </message>
    <message>
        <source>These directions are taken as in the first face, but nothing shows that they are: {names}. Give the face, 1 or 2, in a column &apos;face&apos;.</source>
        <translation>Ці напрямки вважаються виміряними при крузі ліво, але ніщо цього не підтверджує: {names}. Задайте круг, 1 або 2, у стовпці 'face'.</translation>
    </message>
    <message>
        <source>Left out, being sighted from one station only and without a distance: {points}. Look for a mistyped id, or add a distance or a sight from another station.</source>
        <translation>Пропущено, бо їх спостерігали лише з однієї станції та без відстані: {points}. Пошукайте помилку в ідентифікаторі або додайте відстань чи наведення з іншої станції.</translation>
    </message>
    <message>
        <source>These only orient their station, and get no position: {points}.</source>
        <translation>Ці пункти лише орієнтують свою станцію і не отримують положення: {points}.</translation>
    </message>
    <message>
        <source>The circle was turned within a set, as when a station is set up twice, so a new set begins at: {places}. Check this, and give each its own number in the column &apos;set&apos;.</source>
        <translation>Лімб повернуто всередині прийому, як при повторному встановленні приладу, тому новий прийом починається тут: {places}. Перевірте це й дайте кожному власний номер у стовпці 'set'.</translation>
    </message>
    <message>
        <source>station {station}, row {row}</source>
        <translation>станція {station}, рядок {row}</translation>
    </message>
    <message>
        <source>Plumb sights, each taken as a vector straight up or down: {names}.</source>
        <translation>Прямовисні наведення, кожне взято як вектор прямо вгору або вниз: {names}.</translation>
    </message>
    <message>
        <source>Trigonometric levelling: {points} get heights only. Each zenith angle and its distance are taken as one height difference.</source>
        <translation>Тригонометричне нівелювання: {points} отримують лише висоти. Кожну зенітну відстань разом із її довжиною взято як одне перевищення.</translation>
    </message>
    <message>
        <source>The Earth is taken as flat, which is wrong by {size:,.1f} mm in height for the {observation}. Unless the values are reduced already, allow for curvature and refraction.</source>
        <translation>Землю вважають плоскою, що дає помилку {size:.1f} мм у висоті для виміру: {observation}. Якщо значення ще не редуковано, врахуйте кривину й рефракцію.</translation>
    </message>
    <message>
        <source>{source}: hi is empty, and taken from the same set-up, in rows {rows}.</source>
        <translation>{source}: hi порожнє, його взято з тієї самої стоянки в рядках {rows}.</translation>
    </message>
    <message>
        <source>{source}: hi is empty, and taken as 0, in rows {rows}. Give it, even if it is 0.</source>
        <translation>{source}: hi порожнє, його взято за 0 в рядках {rows}. Задайте його, навіть якщо це 0.</translation>
    </message>
    <message>
        <source>{source}: ht is empty, and taken as 0, in rows {rows}. Give it, even if it is 0.</source>
        <translation>{source}: ht порожнє, його взято за 0 в рядках {rows}. Задайте його, навіть якщо це 0.</translation>
    </message>
    <message>
        <source>{source}: hi or ht is over 30 m in rows {rows}. Check it, and its unit.</source>
        <translation>{source}: hi або ht перевищує 30 м у рядках {rows}. Перевірте значення та його одиницю.</translation>
    </message>
    <message>
        <source>is longer than a staff. Correct it, or give the unit in the header: &apos;bs (mm)&apos;.</source>
        <translation>більше за довжину рейки. Виправте його або вкажіть одиницю в заголовку: 'bs (mm)'.</translation>
    </message>
    <message>
        <source>{source}: every foresight has a minus, which is taken as &apos;to be subtracted&apos;, and not as an inverted staff. Check a height.</source>
        <translation>{source}: кожен передній відлік має мінус; його прочитано як «відняти», а не як перевернуту рейку. Перевірте якусь висоту.</translation>
    </message>
    <message>
        <source>{source}: the distances rise from row to row. Each is taken as that of its own set-up: if they count from the start, give their differences.</source>
        <translation>{source}: відстані зростають від рядка до рядка. Кожну взято як довжину своєї стоянки: якщо їх відлічено від початку, задайте їхні різниці.</translation>
    </message>
    <message>
        <source>follows another backsight. Add the foresight.</source>
        <translation>іде за іншим заднім відліком. Додайте передній.</translation>
    </message>
    <message>
        <source>has no backsight before it. Add that.</source>
        <translation>не має заднього відліку перед собою. Додайте його.</translation>
    </message>
    <message>
        <source>has no foresight after it. Add that, or remove the row.</source>
        <translation>не має переднього відліку після себе. Додайте його або вилучіть рядок.</translation>
    </message>
    <message>
        <source>{source}: these rows have no reading, and are left out: {rows}.</source>
        <translation>{source}: ці рядки не мають відліків, їх пропущено: {rows}.</translation>
    </message>
    <message>
        <source>{source}: the column &apos;{name}&apos; seems to hold angles above the horizon. Convert them to zenith angles, or if they are such, call the column &apos;zenith&apos;.</source>
        <translation>{source}: стовпець '{name}', схоже, містить кути нахилу. Перетворіть їх на зенітні відстані, а якщо це вони і є, назвіть стовпець 'zenith'.</translation>
    </message>
    <message>
        <source>{source}: &apos;{name}&apos; is taken as the slope distance. If not, call it &apos;HD&apos;.</source>
        <translation>{source}: '{name}' взято за похилу відстань. Якщо це не так, назвіть стовпець 'HD'.</translation>
    </message>
    <message>
        <source>{source}: &apos;{name}&apos; is taken as the reading of the circle, and the backsight is not used. If it is the angle from the backsight, call it &apos;angle&apos;.</source>
        <translation>{source}: '{name}' взято за відлік по лімбу, а задній пункт не використано. Якщо це кут від заднього пункту, назвіть стовпець 'angle'.</translation>
    </message>
    <message>
        <source>Code of the point</source>
        <translation>Код пункту</translation>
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
        <translation>Код цілі</translation>
    </message>
    <message>
        <source>Instrument&apos;s file</source>
        <translation>Файл приладу</translation>
    </message>
    <message>
        <source>Line of that file</source>
        <translation>Рядок цього файлу</translation>
    </message>
    <message>
        <source>is empty or given twice. Correct it.</source>
        <translation>порожнє або задане двічі. Виправте його.</translation>
    </message>
    <message>
        <source>is an alias of two ids. Give the name that is to stay in the column &apos;id&apos;.</source>
        <translation>є псевдонімом двох ідентифікаторів. Назву, що має лишитися, вкажіть у стовпці 'id'.</translation>
    </message>
    <message>
        <source>Oriented only as the instrument&apos;s circle was set, by a grid azimuth that nothing checks: {stations}. Set its &apos;use&apos; to 0 if you add control.</source>
        <translation>Орієнтовано лише так, як було встановлено лімб приладу, дирекційним кутом без контролю: {stations}. Якщо додасте вихідні пункти, задайте йому 'use' 0.</translation>
    </message>
    <message>
        <source>Give control points, or name stored points to fix.</source>
        <translation>Задайте вихідні пункти або назвіть збережені пункти, які треба зафіксувати.</translation>
    </message>
    <message>
        <source>The control does not hold the survey in plan, so it is a free network on {points}.</source>
        <translation>Вихідні пункти не закріплюють знімання в плані, тому це вільна мережа з датумом на {points}.</translation>
    </message>
    <message>
        <source>No height is fixed, so heights count from that of {points}, or from 0.</source>
        <translation>Жодну висоту не зафіксовано, тому висоти відлічуються від висоти {points} або від 0.</translation>
    </message>
    <message>
        <source>The survey has {count} parts that no observation joins, which begin at {points}. Each needs control of its own, or aliases or marks that join it.</source>
        <translation>Частин знімання, не зв’язаних вимірами: {count}; вони починаються з {points}. Кожній потрібні власні вихідні пункти або псевдоніми чи репери, що її приєднають.</translation>
    </message>
    <message>
        <source>{file} holds no readings of a total station or a level. Choose another file.</source>
        <translation>{file} не містить відліків тахеометра чи нівеліра. Виберіть інший файл.</translation>
    </message>
    <message>
        <source>{file}, line {line}: a section from {point} to itself is not used.</source>
        <translation>{file}, рядок {line}: секцію від {point} до нього самого не використано.</translation>
    </message>
    <message>
        <source>These aliases or marks occur in no file: {names}.</source>
        <translation>Цих псевдонімів або реперів немає в жодному файлі: {names}.</translation>
    </message>
    <message>
        <source>Most zenith angles are nearly plumb. If the instrument counted them from the horizon, distances and heights will be wrong: set it to zenith angles.</source>
        <translation>Більшість зенітних відстаней майже прямовисні. Якщо прилад відлічував їх від горизонту, відстані й висоти будуть хибними: перемкніть його на зенітні відстані.</translation>
    </message>
    <message>
        <source>Some codes have letters in an unknown encoding. Set the encoding.</source>
        <translation>Деякі коди мають літери в невідомому кодуванні. Задайте кодування.</translation>
    </message>
    <message>
        <source>{file}: targets without an id, or with that of their station, are named after their line: {names}.</source>
        <translation>{file}: цілі без ідентифікатора або з ідентифікатором своєї станції названо за їхнім рядком: {names}.</translation>
    </message>
    <message>
        <source>{file}: records that hold no reading, by type: {counts}.</source>
        <translation>{file}: записи без відліків, за типами: {counts}.</translation>
    </message>
    <message>
        <source>{type} ({count}; line {lines})</source>
        <translation>{type} ({count}; рядок {lines})</translation>
    </message>
    <message>
        <source>{file}: records that may matter, but are not read: {counts}.</source>
        <translation>{file}: записи, що можуть бути важливими, але не читаються: {counts}.</translation>
    </message>
    <message>
        <source>{file}, line {line} is left out: {fault}. Mend it, and import again.</source>
        <translation>{file}, рядок {line} пропущено: {fault}. Виправте його й імпортуйте знову.</translation>
    </message>
    <message>
        <source>{file}: more damaged lines are left out: {lines}.</source>
        <translation>{file}: пропущено й інші пошкоджені рядки: {lines}.</translation>
    </message>
    <message>
        <source>{file}, line {line}: {fault}. Later records depend on this one: mend it.</source>
        <translation>{file}, рядок {line}: {fault}. Від цього запису залежать наступні: виправте його.</translation>
    </message>
    <message>
        <source>{file} names no unit of length, and is read in metres. If that is wrong, choose one.</source>
        <translation>{file} не вказує одиниці довжини, його прочитано в метрах. Якщо це не так, виберіть одиницю.</translation>
    </message>
    <message>
        <source>{file}, line {line}: an id has letters in an unknown encoding. Set the encoding, or save as UTF-8.</source>
        <translation>{file}, рядок {line}: ідентифікатор має літери в невідомому кодуванні. Задайте кодування або збережіть файл в UTF-8.</translation>
    </message>
    <message>
        <source>its id or a coordinate is missing or impossible</source>
        <translation>ідентифікатор чи координата відсутні або неможливі</translation>
    </message>
    <message>
        <source>the station has no id</source>
        <translation>станція не має ідентифікатора</translation>
    </message>
    <message>
        <source>an angle is outside the circle</source>
        <translation>кут виходить за межі кола</translation>
    </message>
    <message>
        <source>a distance is negative or too long</source>
        <translation>відстань від’ємна або завелика</translation>
    </message>
    <message>
        <source>it has no reading</source>
        <translation>немає відліку</translation>
    </message>
    <message>
        <source>a point is missing or named twice</source>
        <translation>пункт відсутній або названий двічі</translation>
    </message>
    <message>
        <source>{file}, line {line}: a sight comes before any station. Give the id of the station.</source>
        <translation>{file}, рядок {line}: наведення йде раніше за будь-яку станцію. Задайте ідентифікатор станції.</translation>
    </message>
    <message>
        <source>code {code}</source>
        <translation>код {code}</translation>
    </message>
    <message>
        <source>deleted</source>
        <translation>вилучені</translation>
    </message>
    <message>
        <source>its {reference} names no record</source>
        <translation>{reference} не вказує на жоден запис</translation>
    </message>
    <message>
        <source>the staff reading or its distance is missing or impossible</source>
        <translation>відлік по рейці чи відстань до неї відсутні або неможливі</translation>
    </message>
    <message>
        <source>the set-up before it has no backsight</source>
        <translation>попередня стоянка не має заднього відліку</translation>
    </message>
    <message>
        <source>{file}, line {lines}: the stored height does not follow from the readings, so records were changed or are missing. The readings are used.</source>
        <translation>{file}, рядок {lines}: збережена висота не випливає з відліків, отже записи змінено або їх бракує. Використано відліки.</translation>
    </message>
    <message>
        <source>{file}, line {lines}: the backsight is not on the last foresight&apos;s point, so a new line begins. Check the ids.</source>
        <translation>{file}, рядок {lines}: задній відлік узято не на точці останнього переднього, тому починається новий хід. Перевірте ідентифікатори.</translation>
    </message>
    <message>
        <source>{file}, line {lines}: a backsight without a foresight is left out.</source>
        <translation>{file}, рядок {lines}: задній відлік без переднього пропущено.</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>забраковані</translation>
    </message>
    <message>
        <source>replaced</source>
        <translation>замінені</translation>
    </message>
    <message>
        <source>backsight without an id</source>
        <translation>задній пункт без ідентифікатора</translation>
    </message>
    <message>
        <source>{file} names no unit of angle, and is read as DDD.MMSS.</source>
        <translation>{file} не вказує одиниці кутів, його прочитано як DDD.MMSS.</translation>
    </message>
    <message>
        <source>{file} is in none of the formats {formats}. If it is, choose its format. A table goes into &apos;Adjust network&apos; as it is, and a file of GNU Gama into &apos;Import Gama file&apos;.</source>
        <translation>{file} не має жодного з форматів {formats}. Якщо має, виберіть його формат. Таблицю можна подати прямо у «Врівноваження мережі», а файл GNU Gama — в «Імпорт файлу Gama».</translation>
    </message>
    <message>
        <source>{file} is the same as {other}, and would count twice. Leave one out.</source>
        <translation>{file} збігається з {other}, і його було б враховано двічі. Вилучіть один.</translation>
    </message>
    <message>
        <source>{file} holds nothing that is read as {format}. Check the format.</source>
        <translation>{file} не містить нічого, що читається як {format}. Перевірте формат.</translation>
    </message>
    <message>
        <source>{file} ends within line {line}. Check that its last number is whole.</source>
        <translation>{file} закінчується всередині рядка {line}. Перевірте, чи не обрізано його останнє число.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a number</source>
        <translation>'{text}' не є числом</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; has over 60 minutes or seconds</source>
        <translation>'{text}' має понад 60 мінут або секунд</translation>
    </message>
    <message>
        <source>the setting &apos;{text}&apos; is not known</source>
        <translation>налаштування '{text}' невідоме</translation>
    </message>
    <message>
        <source>its fields are cut short or shifted</source>
        <translation>поля обрізано або зсунуто</translation>
    </message>
    <message>
        <source>it holds two records, so a line end is missing</source>
        <translation>тут два записи, отже бракує кінця рядка</translation>
    </message>
    <message>
        <source>dummy sight</source>
        <translation>фіктивне наведення</translation>
    </message>
    <message>
        <source>the header, which gives the units, is missing</source>
        <translation>бракує заголовка, що задає одиниці</translation>
    </message>
    <message>
        <source>{file}, line {line}: the job leaves the atmospheric correction to the software, and it is not applied. Correct the distances if it matters.</source>
        <translation>{file}, рядок {line}: проєкт залишає атмосферну поправку програмі, і її не введено. Виправте відстані, якщо це суттєво.</translation>
    </message>
    <message>
        <source>{file} says neither .2D nor .3D, so its distances are taken as horizontal.</source>
        <translation>{file} не містить ні .2D, ні .3D, тому його відстані взято за горизонтальні.</translation>
    </message>
    <message>
        <source>{file} does not say which coordinate comes first, and is read with north first. If that is wrong, choose the order of the coordinates.</source>
        <translation>{file} не вказує, яка координата перша, його прочитано з північною першою. Якщо це не так, виберіть порядок координат.</translation>
    </message>
    <message>
        <source>no set has begun with DB</source>
        <translation>прийом не розпочато рядком DB</translation>
    </message>
    <message>
        <source>the traverse before it has no TE line</source>
        <translation>попередній хід не має рядка TE</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not an angle</source>
        <translation>'{text}' не є кутом</translation>
    </message>
    <message>
        <source>a standard error is not positive</source>
        <translation>СКП не додатна</translation>
    </message>
    <message>
        <source>The sights contradict the stored position of {points}, so it is left out.</source>
        <translation>Виміри суперечать збереженому положенню {points}, тому його не використано.</translation>
    </message>
    <message>
        <source>The stored height of {points} looks like a dummy, so it is left out.</source>
        <translation>Збережена висота {points} схожа на фіктивну, тому її не використано.</translation>
    </message>
    <message>
        <source>No coordinates are stored for {points}, or only dummies, so it cannot be fixed. Check the id, or give it in the table of control points.</source>
        <translation>Для {points} не збережено координат або є лише фіктивні, тому зафіксувати неможливо. Перевірте ідентифікатор або задайте пункт у таблиці вихідних пунктів.</translation>
    </message>
    <message>
        <source>The file has several positions for {points}, and the last is fixed. Check it.</source>
        <translation>Файл має кілька положень для {points}, зафіксовано останнє. Перевірте його.</translation>
    </message>
    <message>
        <source>The position of {points} is fixed, but was computed from a sight. Check it.</source>
        <translation>Положення {points} зафіксовано, але його обчислено з наведення. Перевірте його.</translation>
    </message>
    <message>
        <source>The survey names none of the control points: {points}. Check their ids.</source>
        <translation>У зніманні немає жодного з вихідних пунктів: {points}. Перевірте їхні ідентифікатори.</translation>
    </message>
    <message>
        <source>The survey does not name these control points: {points}.</source>
        <translation>У зніманні немає цих вихідних пунктів: {points}.</translation>
    </message>
    <message>
        <source>The file has other coordinates for the control points {points}, so none of its own is used. If it should agree with them, check their unit and their order.</source>
        <translation>Файл має інші координати вихідних пунктів {points}, тому жодних його власних не використано. Якщо вони мали б збігатися, перевірте їхню одиницю й порядок.</translation>
    </message>
    <message>
        <source>These ids of the levelling occur more than once, and are taken as different points: {points}. If one is a mark, name it among the marks or the points.</source>
        <translation>Ці ідентифікатори нівелювання трапляються більше одного разу, їх узято за різні точки: {points}. Якщо якийсь із них є репером, назвіть його серед реперів або пунктів.</translation>
    </message>
    <message>
        <source>Taken as turning points, and summed into their sections: {points}. To keep one, name it among the marks.</source>
        <translation>Узято за сполучні точки й підсумовано в їхніх секціях: {points}. Щоб зберегти якусь, назвіть її серед реперів.</translation>
    </message>
    <message>
        <source>Levelling lengths are in km, which makes lines of {length:,.0f} km: {names}. If they are metres, their sds are 32 times too large and blunders pass. Call the column &apos;length (m)&apos;, or &apos;length (km)&apos; if it is right.</source>
        <translation>Довжини нівелірних ходів задаються в км, тож виходять ходи по {length:.0f} км: {names}. Якщо це метри, їхні СКП завищено у 32 рази й грубі помилки лишаються непоміченими. Назвіть стовпець 'length (m)' або, якщо все правильно, 'length (km)'.</translation>
    </message>
    <message>
        <source>{source}: &apos;{name}&apos; is taken as the standard deviation. If it is the slope distance, call it so.</source>
        <translation>{source}: '{name}' взято за СКП. Якщо це похила відстань, так і назвіть стовпець.</translation>
    </message>
    <message>
        <source>The observations are in feet, but these columns have no unit and are taken as metres: {names}. Give the unit in their headers, or choose the unit of length.</source>
        <translation>Виміри задано у футах, але ці стовпці не мають одиниці, їх узято в метрах: {names}. Вкажіть одиницю в їхніх заголовках або виберіть одиницю довжини.</translation>
    </message>
    <message>
        <source>is a bearing. Give it the kind &apos;azimuth&apos;.</source>
        <translation>є румбом. Задайте йому вид 'azimuth'.</translation>
    </message>
    <message>
        <source>{file}, line {line}</source>
        <translation>{file}, рядок {line}</translation>
    </message>
    <message>
        <source>is not an angle. Write it as 53.13, 53°07'48&quot;, 53-07-48 or N 53-07-48 E.</source>
        <translation>не є кутом. Запишіть його як 53.13, 53°07'48&quot;, 53-07-48 або N 53-07-48 E.</translation>
    </message>
    <message>
        <source>Reducing to the grid needs points with positions in a projected CRS. Set their CRS; or for a local grid switch the reduction off, and allow for curvature instead.</source>
        <translation>Для редукування на площину потрібні пункти з положенням у спроєктованій СК. Задайте їхню СК; а для місцевої системи вимкніть редукування й натомість врахуйте кривину.</translation>
    </message>
    <message>
        <source>The weakest traverse, {route}, closes by {size:,.1f} mm in {length:,.1f} m: {ratio}.</source>
        <translation>Найслабший хід, {route}, має нев’язку {size:.1f} мм на {length:.1f} м: {ratio}.</translation>
    </message>
    <message>
        <source>Angular ({unit})</source>
        <translation>Кутова ({unit})</translation>
    </message>
    <message>
        <source>Linear (mm)</source>
        <translation>Лінійна (мм)</translation>
    </message>
    <message>
        <source>Closure</source>
        <translation>Відносна</translation>
    </message>
    <message>
        <source>Angles balanced</source>
        <translation>Після ув’язки кутів</translation>
    </message>
    <message>
        <source>The closure is that of the angles as measured. In the last column, the angular misclosure is first shared equally among them.</source>
        <translation>Відносну нев’язку обчислено за виміряними кутами. В останньому стовпці кутову нев’язку спершу розподілено між ними порівну.</translation>
    </message>
    <message>
        <source>Traverses</source>
        <translation>Ходи</translation>
    </message>
    <message>
        <source>{a:g} mm + {b:g} mm/km; direction {direction:g} {unit}, zenith angle {zenith:g} {unit}; levelling {levelling:g} mm/√km; offset {offset:g} mm; centring {centring:g} mm, of targets {of_target:g} mm; hi and ht {heights:g} mm</source>
        <translation>{a:g} мм + {b:g} мм/км; напрямок {direction:g} {unit}, зенітна відстань {zenith:g} {unit}; нівелювання {levelling:g} мм/√км; відхилення від створу {offset:g} мм; центрування {centring:g} мм, цілей {of_target:g} мм; hi та ht {heights:g} мм</translation>
    </message>
    <message>
        <source>local grid on a sphere, true to scale at {height:g} m; refraction {k:g}</source>
        <translation>місцева система на сфері, без спотворення довжин на висоті {height:g} м; рефракція {k:g}</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Код</translation>
    </message>
    <message>
        <source>The largest collimation error is {size:+.1f}{unit}, at {station}.</source>
        <translation>Найбільша колімаційна похибка — {size:+.1f}{unit}, на станції {station}.</translation>
    </message>
    <message>
        <source>The largest index error is {size:+.1f}{unit}, at {station}.</source>
        <translation>Найбільше місце зеніту — {size:+.1f}{unit}, на станції {station}.</translation>
    </message>
    <message>
        <source>It cancels in the mean of both faces, but swells their residuals and stays in sights of one face. Have the instrument adjusted.</source>
        <translation>Ця похибка зникає в середньому з двох кругів, але збільшує їхні поправки й лишається у вимірах при одному крузі. Від’юстуйте прилад.</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Прийомів</translation>
    </message>
    <message>
        <source>Collimation</source>
        <translation>Колімація</translation>
    </message>
    <message>
        <source>Index error</source>
        <translation>Місце зеніту</translation>
    </message>
    <message>
        <source>Spread of directions</source>
        <translation>Розмах напрямків</translation>
    </message>
    <message>
        <source>Spread of zenith angles</source>
        <translation>Розмах зенітних відстаней</translation>
    </message>
    <message>
        <source>Spread of distances</source>
        <translation>Розмах відстаней</translation>
    </message>
    <message>
        <source>Angles are in {unit}, and distances in mm. Collimation and index error are half the mean difference between the faces. A spread is the largest difference between two rounds to one target.</source>
        <translation>Кути — в {unit}, відстані — в мм. Колімація та місце зеніту — половина середньої різниці між кругами. Розмах — найбільша різниця між двома прийомами на одну ціль.</translation>
    </message>
    <message>
        <source>Set-ups</source>
        <translation>Стоянки</translation>
    </message>
    <message>
        <source>Field file to coordinates</source>
        <translation>Від польового файлу до координат</translation>
    </message>
    <message>
        <source>Imports an instrument&apos;s file, checks its misclosures, adjusts it and draws the plan. Every point comes out with its code and its errors, ready for &apos;DEM from points&apos;.</source>
        <translation>Імпортує файл приладу, перевіряє нев’язки, врівноважує та креслить план. Кожна точка виходить із кодом і похибками, готова для інструмента «ЦМР за точками».</translation>
    </message>
    <message>
        <source>as the file says</source>
        <translation>як указано у файлі</translation>
    </message>
    <message>
        <source>Instrument file</source>
        <translation>Файл приладу</translation>
    </message>
    <message>
        <source>As the instrument or its controller wrote it.</source>
        <translation>Такий, яким його записав прилад або контролер.</translation>
    </message>
    <message>
        <source>More files</source>
        <translation>Інші файли</translation>
    </message>
    <message>
        <source>Of other days or instruments, in any of the formats. Equal ids are one point.</source>
        <translation>Інших днів або приладів, у будь-якому з форматів. Однакові ідентифікатори — один пункт.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Формат</translation>
    </message>
    <message>
        <source>It is told from the records, whatever the file&apos;s extension.</source>
        <translation>Визначається за записами, незалежно від розширення файлу.</translation>
    </message>
    <message>
        <source>Control points</source>
        <translation>Вихідні пункти</translation>
    </message>
    <message>
        <source>A point layer, or a table with id, e, n and h. They replace stored coordinates, and are fixed unless they have another role or an sd.</source>
        <translation>Точковий шар або таблиця з id, e, n і h. Вони замінюють збережені координати й фіксуються, якщо не мають іншої ролі чи СКП.</translation>
    </message>
    <message>
        <source>Stored points to fix</source>
        <translation>Збережені пункти, які зафіксувати</translation>
    </message>
    <message>
        <source>Ids, with commas, whose coordinates in the file are control. *: all that were keyed in.</source>
        <translation>Ідентифікатори, через кому, чиї координати у файлі є вихідними. *: усі введені з клавіатури.</translation>
    </message>
    <message>
        <source>The id of the station, for a file that names none.</source>
        <translation>Ідентифікатор станції для файлу, що її не називає.</translation>
    </message>
    <message>
        <source>Aliases</source>
        <translation>Псевдоніми</translation>
    </message>
    <message>
        <source>Columns: id, alias. Each alias is another name of that point, as in a closing sight.</source>
        <translation>Стовпці: id, alias. Кожен псевдонім — інша назва цього пункту, як у замикальному наведенні.</translation>
    </message>
    <message>
        <source>Empty: that of the control points, or a local grid in metres.</source>
        <translation>Порожньо: СК вихідних пунктів або місцева система в метрах.</translation>
    </message>
    <message>
        <source>Numbered marks in level lines</source>
        <translation>Нумеровані репери в нівелірних ходах</translation>
    </message>
    <message>
        <source>Ids, with commas, that are marks and not turning points. Ids with letters and the ends of lines always are. *: give every point a height.</source>
        <translation>Ідентифікатори, через кому, що є реперами, а не сполучними точками. Ідентифікатори з літерами й кінці ходів є ними завжди. *: дати висоту кожній точці.</translation>
    </message>
    <message>
        <source>As 2024-06-14, for a file without dates. Empty: any date in the file&apos;s name.</source>
        <translation>У вигляді 2024-06-14, для файлу без дат. Порожньо: дата з назви файлу, якщо вона там є.</translation>
    </message>
    <message>
        <source>Unit of length</source>
        <translation>Одиниця довжини</translation>
    </message>
    <message>
        <source>For a file that names none or does not say which foot, and for control points that have no CRS and no unit in their headers.</source>
        <translation>Для файлу, що її не вказує або не каже, який це фут, і для вихідних пунктів без СК та без одиниці в заголовках.</translation>
    </message>
    <message>
        <source>Order of the coordinates</source>
        <translation>Порядок координат</translation>
    </message>
    <message>
        <source>For a file that names none, as is usual with STAR*NET.</source>
        <translation>Для файлу, що його не вказує, як зазвичай у STAR*NET.</translation>
    </message>
    <message>
        <source>north first</source>
        <translation>спершу північна</translation>
    </message>
    <message>
        <source>east first</source>
        <translation>спершу східна</translation>
    </message>
    <message>
        <source>GSI code of a station</source>
        <translation>Код станції в GSI</translation>
    </message>
    <message>
        <source>Word 41 of the code line that begins a set-up, with the id in 42 and hi in 43.</source>
        <translation>Слово 41 кодового рядка, що починає стоянку, з ідентифікатором у слові 42 та hi у слові 43.</translation>
    </message>
    <message>
        <source>The points lie outside the area of {crs}. Check the CRS, and the order and the unit of the coordinates.</source>
        <translation>Пункти лежать поза областю {crs}. Перевірте СК, а також порядок і одиницю координат.</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not a date. Write it as 2024-06-14.</source>
        <translation>'{text}' не є датою. Запишіть її як 2024-06-14.</translation>
    </message>
    <message>
        <source>The control points are in {own}, not in {crs}. Reproject them, or leave the CRS empty.</source>
        <translation>Вихідні пункти задано в {own}, а не в {crs}. Перепроєктуйте їх або залиште СК порожньою.</translation>
    </message>
    <message>
        <source>Also of azimuths. An angle gets √2 times as much.</source>
        <translation>Також для азимутів. Кут отримує в √2 разів більше.</translation>
    </message>
    <message>
        <source>Of the instrument over its mark.</source>
        <translation>Приладу над його центром.</translation>
    </message>
    <message>
        <source>Zenith angle sd (″, or cc with gon)</source>
        <translation>СКП зенітної відстані (″, для гонів — cc)</translation>
    </message>
    <message>
        <source>Empty: as a direction.</source>
        <translation>Порожньо: як для напрямку.</translation>
    </message>
    <message>
        <source>Centring sd of targets (mm)</source>
        <translation>СКП центрування цілей (мм)</translation>
    </message>
    <message>
        <source>Empty: as the instrument&apos;s.</source>
        <translation>Порожньо: як для приладу.</translation>
    </message>
    <message>
        <source>Sd of hi and ht (mm)</source>
        <translation>СКП hi та ht (мм)</translation>
    </message>
    <message>
        <source>Of the height of the instrument, and of each target. Empty: 0.</source>
        <translation>Висоти приладу та кожної цілі. Порожньо: 0.</translation>
    </message>
    <message>
        <source>For a survey with several. A row for each name in the observations&apos; column &apos;instrument&apos;. Columns: instrument, and any of distance_a, distance_b, direction_sd, zenith_sd, levelling_sd, centring_sd, target_centring_sd, height_sd.</source>
        <translation>Для знімання кількома приладами. Рядок для кожної назви зі стовпця 'instrument' вимірів. Стовпці: instrument і будь-які з distance_a, distance_b, direction_sd, zenith_sd, levelling_sd, centring_sd, target_centring_sd, height_sd.</translation>
    </message>
    <message>
        <source>Table of instruments</source>
        <translation>Таблиця приладів</translation>
    </message>
    <message>
        <source>Not in the table of instruments, so weighted by the parameters: {names}.</source>
        <translation>Немає в таблиці приладів, тому ваги взято з параметрів: {names}.</translation>
    </message>
    <message>
        <source>No observation names the instruments {names}.</source>
        <translation>Жоден вимір не називає приладів {names}.</translation>
    </message>
    <message>
        <source>metres</source>
        <translation>метри</translation>
    </message>
    <message>
        <source>feet</source>
        <translation>фути</translation>
    </message>
    <message>
        <source>US survey feet</source>
        <translation>геодезичні фути США</translation>
    </message>
    <message>
        <source>Columns: kind (direction, angle, azimuth, grid_azimuth, zenith, distance, slope_distance, dh, vector_e, vector_n, vector_h, offset), station, target, value; where needed backsight, sd, set, face, hi, ht, length (km), order, use. An sd of 0 holds a value. Or a row for each sight: station, target, hz, zenith, slope_distance, hi, ht. Or a level book: point, bs, is, fs.</source>
        <translation>Стовпці: kind (direction, angle, azimuth, grid_azimuth, zenith, distance, slope_distance, dh, vector_e, vector_n, vector_h, offset), station, target, value; за потреби backsight, sd, set, face, hi, ht, length (км), order, use. Значення з sd 0 дотримується точно. Або рядок на кожне наведення: station, target, hz, zenith, slope_distance, hi, ht. Або нівелірний журнал: point, bs, is, fs.</translation>
    </message>
    <message>
        <source>Of distances, readings and heights whose header gives none, and of coordinates without a CRS. Results are in metres.</source>
        <translation>Для відстаней, відліків і висот, чий заголовок її не вказує, і для координат без СК. Результати — в метрах.</translation>
    </message>
    <message>
        <source>Allow for curvature and refraction on a local grid</source>
        <translation>Врахувати кривину й рефракцію в місцевій системі</translation>
    </message>
    <message>
        <source>The grid then lies on a sphere, and the plumb lines converge. It matters for zenith angles over 200 m. Reducing to the grid of a CRS includes it.</source>
        <translation>Тоді система лежить на сфері, а прямовисні лінії сходяться. Це суттєво для зенітних відстаней на понад 200 м. Редукування на площину СК це вже містить.</translation>
    </message>
    <message>
        <source>Height of the local grid (m)</source>
        <translation>Висота місцевої системи (м)</translation>
    </message>
    <message>
        <source>With curvature: the height at which the grid is true to scale. Empty: 0. For a grid of ground distances, give the height of the site.</source>
        <translation>З урахуванням кривини: висота, на якій система не спотворює довжин. Порожньо: 0. Для системи з наземними відстанями задайте висоту ділянки.</translation>
    </message>
    <message>
        <source>For zenith angles, with the reduction or curvature.</source>
        <translation>Для зенітних відстаней, при редукуванні або врахуванні кривини.</translation>
    </message>
    <message>
        <source>The local grid lies at height 0, where lengths differ from those on the ground by {size:.0f} mm/km. For a grid of ground distances, give its height.</source>
        <translation>Місцева система лежить на висоті 0, де довжини відрізняються від наземних на {size:.0f} мм/км. Для системи з наземними відстанями задайте її висоту.</translation>
    </message>
    <message>
        <source>Azimuths are taken from true north, which in {crs} is {size:,.1f} {unit} from grid north for the {observation}. Give a grid bearing the kind &apos;grid_azimuth&apos;.</source>
        <translation>Азимути відлічуються від істинної півночі, яка в {crs} відхиляється від півночі сітки на {size:.1f} {unit} для виміру: {observation}. Дирекційному куту задайте вид 'grid_azimuth'.</translation>
    </message>
    <message>
        <source>Coordinates, and at one sigma in mm: sd_e, sd_n, sd_h, the point error m_p, the ellipse a, b and az_a (degrees), and the inner circle; cov_en in mm²; the code.</source>
        <translation>Координати, а також у мм на рівні 1σ: sd_e, sd_n, sd_h, похибка пункту m_p, еліпс a, b та az_a (градуси) і внутрішнє коло; cov_en у мм²; код.</translation>
    </message>
    <message>
        <source>A line for each input row: residual (adjusted less observed), redundancy, the standardized residual w, the minimal detectable error mdb, and the status. The worst suspect between two points is marked, and origin is the place in an instrument&apos;s file.</source>
        <translation>Лінія для кожного вхідного рядка: residual (врівноважене мінус виміряне), redundancy, нормована поправка w, найменша виявна помилка mdb і статус. Поле worst позначає найгірший підозрілий вимір між двома пунктами, а origin — місце у файлі приладу.</translation>
    </message>
    <message>
        <source>The instrument stood at another position than the one kept for {points}. If one id serves different stations, rename them: they are taken as one point.</source>
        <translation>Прилад стояв не в тому положенні, яке збережено для {points}. Якщо один ідентифікатор позначає різні станції, перейменуйте їх: їх узято за один пункт.</translation>
    </message>
    <message>
        <source>Of the repeated levelling and the control network.</source>
        <translation>Повторного нівелювання та опорної мережі.</translation>
    </message>
    <message>
        <source>Of the topographic survey.</source>
        <translation>Топографічного знімання.</translation>
    </message>
    <message>
        <source>Sample contours</source>
        <translation>Горизонталі прикладу</translation>
    </message>
    <message>
        <source>Sample breaklines</source>
        <translation>Структурні лінії прикладу</translation>
    </message>
    <message>
        <source>Sample stream</source>
        <translation>Струмок прикладу</translation>
    </message>
    <message>
        <source>Sample lake</source>
        <translation>Озеро прикладу</translation>
    </message>
    <message>
        <source>breakline</source>
        <translation>структурна лінія</translation>
    </message>
    <message>
        <source>topographic survey</source>
        <translation>топографічне знімання</translation>
    </message>
    <message>
        <source>Makes a DEM from spot heights, in their CRS.
Points that form a rectangular levelling grid, at any bearing, become its nodes exactly; missing nodes have no data. With a cell size, that grid is resampled on the differential surface.
Scattered points are interpolated by collocation, which also gives the error. It adapts to flat and to rough ground, and solves large sets in tiles, without seams. Only the surveyed ground is painted, so a corridor stays a corridor.
For contours or breaklines, with or without points, use &apos;DEM from survey&apos; (geonet:demfromsurvey).</source>
        <translation>Будує ЦМР за висотними точками в їхній СК.
Точки, що утворюють прямокутну нівелірну сітку будь-якої орієнтації, стають точно її вузлами; пропущені вузли не мають даних. Якщо задано розмір комірки, сітка передискретизується за диференціальною поверхнею.
Нерегулярні точки інтерполюються колокацією, яка дає й похибку. Вона пристосовується до рівної та пересіченої місцевості, а великі набори обробляє блоками, без швів. Заповнюється лише знята місцевість, тож коридор лишається коридором.
Для горизонталей чи структурних ліній, з точками або без, використайте «ЦМР за зніманням» (geonet:demfromsurvey).</translation>
    </message>
    <message>
        <source>For scattered points. Empty: mask the ground that was not surveyed. 0: no mask, so the points&apos; whole bounding box is painted.</source>
        <translation>Для розкиданих точок. Порожньо: маскувати незняту місцевість. 0: без маски, тож заповнюється весь охопний прямокутник точок.</translation>
    </message>
    <message>
        <source>{layer} has lines or polygons, and this tool takes only points. For contours and breaklines, use &apos;DEM from survey&apos; (geonet:demfromsurvey).</source>
        <translation>{layer} містить лінії або полігони, а цей інструмент приймає лише точки. Для горизонталей і структурних ліній використайте «ЦМР за зніманням» (geonet:demfromsurvey).</translation>
    </message>
    <message>
        <source>DEM from survey</source>
        <translation>ЦМР за зніманням</translation>
    </message>
    <message>
        <source>interpolate,contours,breaklines,spot heights,tin,topo to raster,dxf,streams,lakes,elevation</source>
        <translation>інтерполяція,горизонталі,структурні лінії,висотні точки,tin,topo to raster,dxf,водотоки,озера,висота</translation>
    </message>
    <message>
        <source>Makes a DEM from any mix of spot heights, contours and breaklines, in any CRSs.
Breaklines stay sharp, streams run downhill and lakes are flat. The ground between two contours lies between their levels, hilltops are rounded, and ridges and valleys carry on through the gaps. Only the surveyed ground is painted.
The report gives the error of left-out data, and points at likely blunders. For a raster of errors, use &apos;DEM from points&apos;.</source>
        <translation>Будує ЦМР з будь-якого поєднання висотних точок, горизонталей і структурних ліній у будь-яких системах координат.
Структурні лінії лишаються різкими, водотоки течуть униз, озера пласкі. Поверхня між двома горизонталями лежить між їхніми рівнями, вершини заокруглені, а вододіли й тальвеги тривають через прогалини. Заповнюється лише знята місцевість.
Звіт подає похибку на вилучених даних і вказує ймовірні грубі помилки. Растр похибок дає «ЦМР за точками».</translation>
    </message>
    <message>
        <source>RMSE of left-out data</source>
        <translation>СКП на вилучених даних</translation>
    </message>
    <message>
        <source>Contour lines</source>
        <translation>Лінії горизонталей</translation>
    </message>
    <message>
        <source>They may have gaps, and run either way. A line whose Z varies is taken as a breakline.</source>
        <translation>Можуть мати розриви й будь-який напрямок. Лінія зі змінним Z вважається структурною.</translation>
    </message>
    <message>
        <source>Level field</source>
        <translation>Поле рівня</translation>
    </message>
    <message>
        <source>Empty: the lines&apos; Z.</source>
        <translation>Порожньо: Z ліній.</translation>
    </message>
    <message>
        <source>Breaklines</source>
        <translation>Структурні лінії</translation>
    </message>
    <message>
        <source>Edges of roads, banks, ditches and walls. With Z they are held; without, the slope may break there.</source>
        <translation>Брівки доріг, укосів, канав і стін. Із Z вони витримуються; без Z на них може ламатися ухил.</translation>
    </message>
    <message>
        <source>Streams</source>
        <translation>Водотоки</translation>
    </message>
    <message>
        <source>With Z or without, drawn either way. Their beds are cut so that they never rise.</source>
        <translation>Із Z або без, у будь-якому напрямку. Їхні русла врізаються так, щоб ніде не підніматися.</translation>
    </message>
    <message>
        <source>Lakes</source>
        <translation>Озера</translation>
    </message>
    <message>
        <source>Each is flat: at its Z, at the spot heights in it, or at the level of its shore.</source>
        <translation>Кожне пласке: на своєму Z, на висотних точках у ньому або на рівні берега.</translation>
    </message>
    <message>
        <source>Lakes&apos; level field</source>
        <translation>Поле рівня озер</translation>
    </message>
    <message>
        <source>It comes before their Z.</source>
        <translation>Має перевагу над їхнім Z.</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>Межа</translation>
    </message>
    <message>
        <source>All inside it is painted, and nothing else. Data outside it still count.</source>
        <translation>Заповнюється все всередині неї, і тільки це. Дані поза нею теж враховуються.</translation>
    </message>
    <message>
        <source>In the units of the output CRS. Empty: one that suits the data.</source>
        <translation>В одиницях вихідної системи координат. Порожньо: відповідно до даних.</translation>
    </message>
    <message>
        <source>The cells start at its north-west corner. A part has the same heights as the whole. Empty: all that is painted.</source>
        <translation>Комірки починаються з його північно-західного кута. Частина має ті самі висоти, що й ціле. Порожньо: усе заповнене.</translation>
    </message>
    <message>
        <source>Paint up to this distance from the data, m</source>
        <translation>Заповнювати до цієї відстані від даних, м</translation>
    </message>
    <message>
        <source>Empty: within the data&apos;s outline. 0: their whole bounding box.</source>
        <translation>Порожньо: у межах контуру даних. 0: увесь їхній охопний прямокутник.</translation>
    </message>
    <message>
        <source>Empty: that of the first layer with a projected one. Layers without a CRS are taken to be in it.</source>
        <translation>Порожньо: система першого шару, що має проєкцію. Шари без системи координат вважаються заданими в ній.</translation>
    </message>
    <message>
        <source>Leave out likely blunders</source>
        <translation>Вилучати ймовірні грубі помилки</translation>
    </message>
    <message>
        <source>Otherwise they are reported, and stay in the DEM.</source>
        <translation>Інакше про них повідомляється, і вони лишаються в ЦМР.</translation>
    </message>
    <message>
        <source>Keep stray points</source>
        <translation>Зберігати віддалені точки</translation>
    </message>
    <message>
        <source>By default, a few points far from all the rest are left out with a warning.</source>
        <translation>Типово кілька точок, далеких від усіх інших, вилучаються з попередженням.</translation>
    </message>
    <message>
        <source>Residuals and blunders</source>
        <translation>Відхилення та грубі помилки</translation>
    </message>
    <message>
        <source>The spot heights and a sample of the lines: z, its residual from the DEM and its error when left_out, in the unit of the heights; for a likely blunder, its kind and the expected height.</source>
        <translation>Висотні точки й вибірка з ліній: z, відхилення від ЦМР (residual) і похибка після вилучення (left_out) в одиницях висот; для ймовірної грубої помилки — її вид і очікувана висота.</translation>
    </message>
    <message>
        <source>DEM report</source>
        <translation>Звіт про ЦМР</translation>
    </message>
    <message>
        <source>The errors, the likely blunders, and the lakes and streams.</source>
        <translation>Похибки, ймовірні грубі помилки, озера й водотоки.</translation>
    </message>
    <message>
        <source>The coordinates are not degrees, as their CRS says. Assign the true CRS.</source>
        <translation>Координати не в градусах, хоча так каже їхня система координат. Призначте справжню.</translation>
    </message>
    <message>
        <source>The DEM has {columns} × {rows} cells of {cell:g}.</source>
        <translation>ЦМР має {columns} × {rows} комірок розміром {cell:g}.</translation>
    </message>
    <message>
        <source>Fill voids</source>
        <translation>Заповнити прогалини</translation>
    </message>
    <message>
        <source>nodata,holes,gaps,mend,inpaint,interpolate,elevation</source>
        <translation>немає даних,дірки,прогалини,відновлення,інтерполяція,висота</translation>
    </message>
    <message>
        <source>Mends the holes of a DEM with the surface of &apos;DEM from survey&apos;, which carries slopes, ridges and valleys across them.
Every valid cell keeps its value. The outer edge of the data does not grow, unless you ask.</source>
        <translation>Заповнює дірки в ЦМР поверхнею інструмента «ЦМР за зніманням», яка продовжує через них схили, вододіли й тальвеги.
Кожна комірка з даними зберігає своє значення. Зовнішній край даних не розширюється, якщо цього не попросити.</translation>
    </message>
    <message>
        <source>The number of cells that were filled</source>
        <translation>Кількість заповнених комірок</translation>
    </message>
    <message>
        <source>Its holes must be declared as no data.</source>
        <translation>Її дірки мають бути позначені як «немає даних».</translation>
    </message>
    <message>
        <source>Largest void to fill, m² [0: any]</source>
        <translation>Найбільша прогалина для заповнення, м² [0: будь-яка]</translation>
    </message>
    <message>
        <source>Larger ones, such as lakes, stay empty.</source>
        <translation>Більші, як-от озера, лишаються порожніми.</translation>
    </message>
    <message>
        <source>Fill voids at the edge too</source>
        <translation>Заповнювати й прогалини на краю</translation>
    </message>
    <message>
        <source>Those that reach the raster&apos;s edge. Their heights are extrapolated.</source>
        <translation>Ті, що сягають краю растра. Їхні висоти екстраполюються.</translation>
    </message>
    <message>
        <source>Filled DEM</source>
        <translation>Заповнена ЦМР</translation>
    </message>
    <message>
        <source>On the DEM&apos;s own grid.</source>
        <translation>На власній сітці ЦМР.</translation>
    </message>
    <message>
        <source>Filled cells</source>
        <translation>Заповнені комірки</translation>
    </message>
    <message>
        <source>1 where a cell was filled, and 0 elsewhere.</source>
        <translation>1 там, де комірку заповнено, і 0 в інших місцях.</translation>
    </message>
    <message>
        <source>Hillshade</source>
        <translation>Відмивка рельєфу</translation>
    </message>
    <message>
        <source>From 0 to 1, lit from the north-west at 45°. It is drawn over a DEM's colours.</source>
        <translation>Від 0 до 1, освітлення з північного заходу під 45°. Малюється поверх кольорів ЦМР.</translation>
    </message>
    <message>
        <source>shade</source>
        <translation>тінь</translation>
    </message>
    <message>
        <source>light</source>
        <translation>світло</translation>
    </message>
    <message>
        <source>as it was</source>
        <translation>без змін</translation>
    </message>
    <message>
        <source>filled</source>
        <translation>заповнено</translation>
    </message>
    <message>
        <source>left-out error over {limit:g}</source>
        <translation>похибка після вилучення понад {limit:g}</translation>
    </message>
    <message>
        <source>likely blunder</source>
        <translation>ймовірна груба помилка</translation>
    </message>
    <message>
        <source>stream</source>
        <translation>водотік</translation>
    </message>
    <message>
        <source>lake</source>
        <translation>озеро</translation>
    </message>
    <message>
        <source>No cell would get a height. Check that EXTENT and BOUNDARY lie on the survey, and that CELL_SIZE, which is in the units of the CRS, is smaller than they are.</source>
        <translation>Жодна комірка не отримає висоти. Перевірте, що EXTENT і BOUNDARY лежать на зніманні, а CELL_SIZE, заданий в одиницях системи координат, менший за них.</translation>
    </message>
    <message>
        <source>A DEM needs heights in at least three places. Give spot heights (POINTS), contours (CONTOURS) or breaklines with Z (BREAKLINES).</source>
        <translation>Для ЦМР потрібні висоти принаймні у трьох місцях. Задайте висотні точки (POINTS), горизонталі (CONTOURS) або структурні лінії із Z (BREAKLINES).</translation>
    </message>
    <message>
        <source>contours: a line needs one z at all its vertices. Check these: {lines}.</source>
        <translation>contours: лінія повинна мати один z у всіх вершинах. Перевірте ці: {lines}.</translation>
    </message>
    <message>
        <source>{name}: a number is missing or too large in these rows: {rows}. Leave them out.</source>
        <translation>{name}: у цих рядках число відсутнє або завелике: {rows}. Вилучіть їх.</translation>
    </message>
    <message>
        <source>Spot heights that disagree with their neighbours ({count}): {ids}.</source>
        <translation>Висотні точки, що не узгоджуються із сусідніми ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Contours whose level seems wrong ({count}): {ids}.</source>
        <translation>Горизонталі, рівень яких видається хибним ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Breaklines that cross at different heights ({count}): {ids}.</source>
        <translation>Структурні лінії, що перетинаються на різних висотах ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Spot heights in a lake, which is made flat over them ({count}): {ids}.</source>
        <translation>Висотні точки в озері, яке над ними зроблено пласким ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Streams that were cut into rising ground to run downhill ({count}): {ids}.</source>
        <translation>Водотоки, врізані в підйом місцевості, щоб текти вниз ({count}): {ids}.</translation>
    </message>
    <message>
        <source>The DEM holds these likely blunders. Correct them, or switch on &apos;Leave out likely blunders&apos; (DROP_BLUNDERS).</source>
        <translation>ЦМР містить ці ймовірні грубі помилки. Виправте їх або ввімкніть «Вилучати ймовірні грубі помилки» (DROP_BLUNDERS).</translation>
    </message>
    <message>
        <source>The DEM is made without the likely blunders, but for crossing breaklines.</source>
        <translation>ЦМР побудовано без імовірних грубих помилок, окрім перетинів структурних ліній.</translation>
    </message>
    <message>
        <source>{layer} has no voids. If a value such as 0 or −9999 stands for them, set it as the layer's no-data value.</source>
        <translation>{layer} не має прогалин. Якщо їх позначає значення на зразок 0 чи −9999, задайте його для шару як «немає даних».</translation>
    </message>
    <message>
        <source>Voids filled: {count}, with {cells} cells.</source>
        <translation>Заповнено прогалин: {count}, комірок: {cells}.</translation>
    </message>
    <message>
        <source>Voids left at the edge (see FILL_EDGES): {count}, with {cells} cells.</source>
        <translation>Лишилося прогалин на краю (див. FILL_EDGES): {count}, комірок: {cells}.</translation>
    </message>
    <message>
        <source>Voids left as larger than MAX_AREA: {count}, with {cells} cells.</source>
        <translation>Лишилося прогалин, більших за MAX_AREA: {count}, комірок: {cells}.</translation>
    </message>
    <message>
        <source>{layer}: features that are not points, or are lettering, left out ({count}): {ids}.</source>
        <translation>{layer}: об'єкти, що не є точками або є написами, вилучено ({count}): {ids}.</translation>
    </message>
    <message>
        <source>{layer}: features that are not lines, left out ({count}): {ids}.</source>
        <translation>{layer}: об'єкти, що не є лініями, вилучено ({count}): {ids}.</translation>
    </message>
    <message>
        <source>{layer}: features that enclose no area, left out ({count}): {ids}.</source>
        <translation>{layer}: об'єкти, що не охоплюють площі, вилучено ({count}): {ids}.</translation>
    </message>
    <message>
        <source>{layer} is empty.</source>
        <translation>{layer} не має об'єктів.</translation>
    </message>
    <message>
        <source>{layer}: {ids} cannot be transformed to {crs}. Check the layer&apos;s CRS.</source>
        <translation>{layer}: {ids} не вдається перетворити в {crs}. Перевірте систему координат шару.</translation>
    </message>
    <message>
        <source>There are too few data to leave any out, so the error is unknown.</source>
        <translation>Даних замало, щоб щось вилучити, тож похибка невідома.</translation>
    </message>
    <message>
        <source>Left-out data are met with an RMSE of {rmse}, in the unit of the heights ({count} tried).</source>
        <translation>Вилучені дані відтворено з СКП {rmse} в одиницях висот (перевірено: {count}).</translation>
    </message>
    <message>
        <source>Likely blunders: {count}. Check them before you use the DEM.</source>
        <translation>Ймовірних грубих помилок: {count}. Перевірте їх, перш ніж користуватися ЦМР.</translation>
    </message>
    <message>
        <source>No likely blunder was found.</source>
        <translation>Ймовірних грубих помилок не знайдено.</translation>
    </message>
    <message>
        <source>The survey, with the likely blunders in red.</source>
        <translation>Знімання; ймовірні грубі помилки позначено червоним.</translation>
    </message>
    <message>
        <source>a height of 0</source>
        <translation>висота 0</translation>
    </message>
    <message>
        <source>unlike its neighbours</source>
        <translation>несхожа на сусідні</translation>
    </message>
    <message>
        <source>a wrong level</source>
        <translation>хибний рівень</translation>
    </message>
    <message>
        <source>crossing breaklines</source>
        <translation>перетин структурних ліній</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Дані</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Об'єкт</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Вада</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Очікувано</translation>
    </message>
    <message>
        <source>Only the first {count} are listed. The residuals layer has all.</source>
        <translation>Наведено лише перші {count}. Шар відхилень містить усі.</translation>
    </message>
    <message>
        <source>Likely blunders</source>
        <translation>Ймовірні грубі помилки</translation>
    </message>
    <message>
        <source>contours</source>
        <translation>горизонталі</translation>
    </message>
    <message>
        <source>breaklines</source>
        <translation>структурні лінії</translation>
    </message>
    <message>
        <source>Misfit, RMS</source>
        <translation>Відхилення, сер. кв.</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Вилучено</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Середнє</translation>
    </message>
    <message>
        <source>95% within</source>
        <translation>95% у межах</translation>
    </message>
    <message>
        <source>Largest</source>
        <translation>Найбільше</translation>
    </message>
    <message>
        <source>Left-out heights less those of the DEM made without them.</source>
        <translation>Вилучені висоти мінус висоти ЦМР, побудованої без них.</translation>
    </message>
    <message>
        <source>The misfit is a height less the DEM&apos;s at its place, bilinear between cells, which cuts the corner at a breakline. The other figures come from making the DEM again, several times, without a tenth of the spot heights and of the contours&apos; levels; a large survey is tried in five patches. A left-out contour leaves twice the usual gap, so its error is more than the DEM&apos;s. Likely blunders take no part.</source>
        <translation>Відхилення — це висота мінус висота ЦМР у її місці, білінійна між комірками, що зрізає кут на структурній лінії. Решту чисел отримано кількаразовою побудовою ЦМР без десятої частини висотних точок і рівнів горизонталей; велике знімання перевіряється на п'яти ділянках. Вилучена горизонталь лишає вдвічі більший проміжок, тож її похибка більша за похибку ЦМР. Ймовірні грубі помилки не враховуються.</translation>
    </message>
    <message>
        <source>the data</source>
        <translation>дані</translation>
    </message>
    <message>
        <source>the ground along its shore</source>
        <translation>місцевість уздовж берега</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Звідки</translation>
    </message>
    <message>
        <source>Upper end</source>
        <translation>Верхній кінець</translation>
    </message>
    <message>
        <source>Lower end</source>
        <translation>Нижній кінець</translation>
    </message>
    <message>
        <source>Deepest cut</source>
        <translation>Найглибше врізання</translation>
    </message>
    <message>
        <source>Survey to topographic plan</source>
        <translation>Від знімання до топографічного плану</translation>
    </message>
    <message>
        <source>Makes a DEM from spot heights, contours and breaklines, and from it a hillshade, labelled contours, ridges and valleys.</source>
        <translation>Будує ЦМР з висотних точок, горизонталей і структурних ліній, а з неї — відмивку, підписані горизонталі, вододіли й тальвеги.</translation>
    </message>
    <message>
        <source>{share:.0f}% of the points&apos; bounding box is farther from them than MAX_DISTANCE, and has no data.</source>
        <translation>{share:.0f}% охопного прямокутника точок лежить далі від них, ніж MAX_DISTANCE, і не має даних.</translation>
    </message>
    <message>
        <source>{share:.0f}% of the points&apos; bounding box was not surveyed, and has no data. To paint up to some distance from the points, give MAX_DISTANCE; 0 paints the whole box.</source>
        <translation>{share:.0f}% охопного прямокутника точок не знято, і там немає даних. Щоб заповнити до певної відстані від точок, задайте MAX_DISTANCE; 0 заповнює весь прямокутник.</translation>
    </message>
    <message>
        <source>{layers}: there is no CRS, so the coordinates are taken to be in {crs}.</source>
        <translation>{layers}: системи координат немає, тож координати вважаються заданими в {crs}.</translation>
    </message>
    <message>
        <source>The layers&apos; CRSs have different units of length. Heights are not converted: make sure that all are in one unit.</source>
        <translation>Системи координат шарів мають різні одиниці довжини. Висоти не перераховуються: переконайтеся, що всі вони в одній одиниці.</translation>
    </message>
    <message>
        <source>{layer}: the height of {ids} is too large to be one. If it stands for &apos;no data&apos;, set it to NULL.</source>
        <translation>{layer}: висота {ids} завелика для висоти. Якщо вона означає «немає даних», замініть її на NULL.</translation>
    </message>
    <message>
        <source>{layer} has no Z, or it is 0 throughout. Choose its height field ({field}).</source>
        <translation>{layer} не має Z, або він скрізь 0. Виберіть поле висоти ({field}).</translation>
    </message>
    <message>
        <source>{layer}: features without a height, left out ({count}): {ids}.</source>
        <translation>{layer}: об'єкти без висоти вилучено ({count}): {ids}.</translation>
    </message>
    <message>
        <source>{layer}: lines that are not level, taken as breaklines ({count}): {ids}.</source>
        <translation>{layer}: негоризонтальні лінії взято як структурні ({count}): {ids}.</translation>
    </message>
    <message>
        <source>{layer}: points far from all other data, left out ({count}): {ids}. Check their coordinates; if they are right, switch on &apos;Keep stray points&apos; (KEEP_STRAYS).</source>
        <translation>{layer}: точки, далекі від усіх інших даних, вилучено ({count}): {ids}. Перевірте їхні координати; якщо вони правильні, увімкніть «Зберігати віддалені точки» (KEEP_STRAYS).</translation>
    </message>
    <message>
        <source>{one} and {other} lie far apart, so they are not of one survey. Check their CRSs, and whether x and y are swapped.</source>
        <translation>{one} і {other} лежать далеко одне від одного, тож не належать до одного знімання. Перевірте їхні системи координат і чи не переставлено x та y.</translation>
    </message>
    <message>
        <source>{layer}: Z is 0 throughout, and is taken as no height ({count}): {ids}.</source>
        <translation>{layer}: Z скрізь 0 і вважається відсутністю висоти ({count}): {ids}.</translation>
    </message>
    <message>
        <source>A cell size of {cell:g} is more than the whole survey, which is {size:.3g} across. It is in the units of the output CRS, which may be degrees.</source>
        <translation>Комірка {cell:g} більша за все знімання, що має {size:.3g} упоперек. Розмір задається в одиницях вихідної системи координат, а це можуть бути градуси.</translation>
    </message>
    <message>
        <source>Heights of 0, or a no-data code, among others far from it ({count}): {ids}.</source>
        <translation>Висоти 0 або коди «немає даних» серед далеких від них ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Streams and lakes with a height of 0 or a no-data code, which is not used ({count}): {ids}.</source>
        <translation>Водотоки й озера з висотою 0 або кодом «немає даних», яку не використано ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Streams and lakes whose heights are far from the ground&apos;s. Check them ({count}): {ids}.</source>
        <translation>Водотоки й озера, висоти яких далекі від висот місцевості. Перевірте їх ({count}): {ids}.</translation>
    </message>
    <message>
        <source>Most spot heights are far from the contours, usually by {offset:+.3g}. Check that both have one datum and one unit.</source>
        <translation>Більшість висотних точок далека від горизонталей, зазвичай на {offset:+.3g}. Перевірте, чи мають вони одну систему висот і одну одиницю.</translation>
    </message>
    <message>
        <source>Most breaklines are far from the other heights, usually by {offset:+.3g}. Check that all have one datum and one unit.</source>
        <translation>Більшість структурних ліній далека від інших висот, зазвичай на {offset:+.3g}. Перевірте, чи всі мають одну систему висот і одну одиницю.</translation>
    </message>
    <message>
        <source>Draws ridges and valleys as connected, ranked lines, and finds summits, pits and saddles.
A line lies inside the cell, where the section across it is highest or lowest. It is kept if, within ten cells, the ground on both sides falls or rises by the least relief. Rivers are also followed through broader valleys and across plains, to the sea or the edge of the data; on_plain is 1 there. For broader ridges, resample the DEM to a larger cell first.
Lines run on over saddles, and so close into loops. The filter on_saddle = 0 leaves trees that run downhill: valleys only join, and ridges only part.
Summits need that much prominence, and pits that much depth. Raising the least relief takes lesser lines away and leaves the greater ones in place.</source>
        <translation>Будує вододіли й тальвеги як зв'язані ранжовані лінії та знаходить вершини, западини й сідловини.
Лінія лежить усередині комірки там, де поперечний переріз найвищий або найнижчий. Вона зберігається, якщо в межах десяти комірок поверхня з обох боків спадає чи піднімається на найменший рельєф. Річки простежуються також широкими долинами та через рівнини до моря або краю даних; там on_plain дорівнює 1. Для ширших вододілів спершу перерахуйте ЦМР на більшу комірку.
Лінії тривають через сідловини й тому замикаються в петлі. Фільтр on_saddle = 0 лишає дерева, що йдуть униз: тальвеги лише зливаються, а вододіли лише розгалужуються.
Вершини потребують такого самого перевищення, а западини — глибини. Збільшення найменшого рельєфу прибирає дрібніші лінії й лишає більші на місці.</translation>
    </message>
    <message>
        <source>Lines with Z that run downhill between junctions: kind, rank (Strahler&apos;s order, from 1), length in metres, the mean relief across them, on_plain (1 across a plain or a wide floor, 0 in a true valley) and on_saddle (1 over a saddle).</source>
        <translation>Лінії із Z, що йдуть униз між вузлами: kind, rank (порядок Стралера, від 1), довжина в метрах, середній рельєф упоперек, on_plain (1 на рівнині або широкому дні, 0 у справжній долині) і on_saddle (1 через сідловину).</translation>
    </message>
    <message>
        <source>across a plain, rank {rank}</source>
        <translation>через рівнину, ранг {rank}</translation>
    </message>
    <message>
        <source>ridge over a saddle, rank {rank}</source>
        <translation>вододіл через сідловину, ранг {rank}</translation>
    </message>
    <message>
        <source>valley over a saddle</source>
        <translation>тальвег через сідловину</translation>
    </message>
    <message>
        <source>Align velocities</source>
        <translation>Узгодження швидкостей</translation>
    </message>
    <message>
        <source>combine,merge,join,reference frame,velrot,gnss,gps,rotation</source>
        <translation>об’єднання,злиття,поєднання,система відліку,velrot,гнсс,gnss,gps,обертання</translation>
    </message>
    <message>
        <source>Joins two solutions of horizontal velocities in the frame of one of them.
It finds the sites that they share by their places, not their names, fits the rotation between the two there, and takes it off the first. The output has the stations of both, so a shared site has a row from each.
Vertical velocities are not changed; the report says by how much they differ.</source>
        <translation>Об’єднує два розв’язки горизонтальних швидкостей у системі відліку одного з них.
Знаходить спільні пункти за положенням, а не за назвами, оцінює за ними взаємне обертання розв’язків і віднімає його від першого. Результат містить станції обох розв’язків, тож спільний пункт має по рядку з кожного.
Вертикальні швидкості не змінюються; у звіті вказано, наскільки вони різняться.</translation>
    </message>
    <message>
        <source>Latitude of the pole, °</source>
        <translation>Широта полюса, °</translation>
    </message>
    <message>
        <source>Longitude of the pole, °</source>
        <translation>Довгота полюса, °</translation>
    </message>
    <message>
        <source>Rate, °/Myr</source>
        <translation>Кутова швидкість, °/млн років</translation>
    </message>
    <message>
        <source>Pairs of stations at one site</source>
        <translation>Кількість пар станцій на спільних пунктах</translation>
    </message>
    <message>
        <source>Their differences after the rotation, mm/yr</source>
        <translation>Їхні розбіжності після обертання, мм/рік</translation>
    </message>
    <message>
        <source>Reference stations</source>
        <translation>Опорні станції</translation>
    </message>
    <message>
        <source>A station pairs with the nearest of the reference within this distance.</source>
        <translation>Станція утворює пару з найближчою опорною в межах цієї відстані.</translation>
    </message>
    <message>
        <source>Aligned stations</source>
        <translation>Узгоджені станції</translation>
    </message>
    <message>
        <source>The rows of both in the reference&apos;s frame, with ve and vn as they were in ve_in and vn_in, their source, and the id of a paired station&apos;s partner.</source>
        <translation>Рядки обох розв’язків в опорній системі відліку, з початковими ve і vn у ve_in і vn_in, джерелом та ідентифікатором парної станції.</translation>
    </message>
    <message>
        <source>Report of the alignment</source>
        <translation>Звіт про узгодження</translation>
    </message>
    <message>
        <source>The rotation, and the sites that disagree.</source>
        <translation>Обертання та пункти з розбіжностями.</translation>
    </message>
    <message>
        <source>{count} stations of {layer} have one of {reference} within {distance:g} m. The rotation is fitted to their differences, and taken off the first.</source>
        <translation>Станцій шару {layer}, що мають пару в шарі {reference} у межах {distance:g} м: {count}. Обертання оцінено за різницями їхніх швидкостей і віднято від першого шару.</translation>
    </message>
    <message>
        <source>Alignment of {layer} to {reference}</source>
        <translation>Узгодження {layer} з {reference}</translation>
    </message>
    <message>
        <source>The vertical velocities are not aligned: at the shared sites they differ by {offset:+.2f} mm/yr (median). To map them together, give one solution as the second source.</source>
        <translation>Вертикальні швидкості не узгоджено: на спільних пунктах вони різняться на {offset:+.2f} мм/рік (медіана). Щоб картографувати їх разом, задайте один розв’язок як друге джерело.</translation>
    </message>
    <message>
        <source>Up and east from radar</source>
        <translation>Вертикальна й східна швидкості за радаром</translation>
    </message>
    <message>
        <source>insar,egms,line of sight,los,ascending,descending,decompose,subsidence</source>
        <translation>insar,egms,лінія візування,los,висхідна орбіта,низхідна орбіта,розкладання,осідання</translation>
    </message>
    <message>
        <source>Turns the line-of-sight rates of an ascending and a descending radar track into up and east velocities, in every cell that both see.
The points need the fields that &apos;Import station velocities&apos; writes: v_los and s_los in mm/yr, positive towards the satellite; and los_e, los_n and los_u, the unit vector from the ground to the satellite. Both tracks must share their reference and their period.
Radar hardly sees north, so that velocity is assumed. The log says how much it matters.
The fields are vu and ve; su and se, which take in the stated sigmas and the scatter within the cell; their correlation corr_ue; that scatter; and n_asc and n_desc, the numbers of points.</source>
        <translation>Перетворює швидкості вздовж лінії візування з висхідного й низхідного треків радара на вертикальну та східну швидкості в кожній комірці, видимій з обох.
Точки повинні мати поля, які записує «Імпорт швидкостей станцій»: v_los і s_los у мм/рік, додатний напрямок — до супутника; los_e, los_n і los_u — одиничний вектор від поверхні до супутника. Обидва треки повинні мати спільні початок відліку та період.
Радар майже не чутливий до руху на північ, тому цю швидкість задають. У журналі вказано, наскільки вона впливає.
Поля: vu і ve; su і se, що враховують задані СКП та розкид у комірці; їхня кореляція corr_ue; сам розкид; n_asc і n_desc — кількості точок.</translation>
    </message>
    <message>
        <source>Points with v_los, s_los, los_e, los_n and los_u, in any CRS.</source>
        <translation>Точки з v_los, s_los, los_e, los_n і los_u, у будь-якій СК.</translation>
    </message>
    <message>
        <source>Ascending track</source>
        <translation>Висхідний трек</translation>
    </message>
    <message>
        <source>Descending track</source>
        <translation>Низхідний трек</translation>
    </message>
    <message>
        <source>In the units of the ascending track&apos;s projection; in metres if it has degrees. Automatic: 100 m, or more where the points are sparse.</source>
        <translation>В одиницях проєкції висхідного треку; у метрах, якщо його координати в градусах. Автоматично: 100 м або більше, якщо точки розріджені.</translation>
    </message>
    <message>
        <source>Assumed north velocity, mm/yr</source>
        <translation>Прийнята швидкість на північ, мм/рік</translation>
    </message>
    <message>
        <source>Of the whole area, in the frame of the rates: from GNSS, for example.</source>
        <translation>Для всієї території, у системі відліку радарних швидкостей: наприклад, за даними ГНСС.</translation>
    </message>
    <message>
        <source>Up and east</source>
        <translation>Вертикальна й східна швидкості</translation>
    </message>
    <message>
        <source>A station among each cell&apos;s points.</source>
        <translation>По одній станції серед точок кожної комірки.</translation>
    </message>
    <message>
        <source>The cells are {size:g} m wide, in {crs}.</source>
        <translation>Розмір комірок — {size:g} м, у {crs}.</translation>
    </message>
    <message>
        <source>{layer} lacks the line-of-sight fields {names}. Read a radar file, such as EGMS L2b, with &apos;Import station velocities&apos;.</source>
        <translation>У шарі {layer} бракує полів лінії візування: {names}. Зчитайте радарний файл, як-от EGMS L2b, інструментом «Імпорт швидкостей станцій».</translation>
    </message>
    <message>
        <source>No point of {layer} has a position and all of {names}. Fill them in.</source>
        <translation>Жодна точка шару {layer} не має водночас координат і всіх значень {names}. Заповніть їх.</translation>
    </message>
    <message>
        <source>{layer}: points without a position, a rate or a line of sight, left out ({count}): {ids}.</source>
        <translation>{layer}: пропущено точки без координат, швидкості або лінії візування ({count}): {ids}.</translation>
    </message>
    <message>
        <source>{layer} has points that lie outside {crs}. Check its CRS.</source>
        <translation>Шар {layer} має точки поза межами {crs}. Перевірте його СК.</translation>
    </message>
    <message>
        <source>{layer} has no s_los, so only the scatter within cells gives its errors.</source>
        <translation>Шар {layer} не має s_los, тому його похибки визначено лише за розкидом у комірках.</translation>
    </message>
    <message>
        <source>{layer}: where s_los is NULL or 0, its median is taken ({count}).</source>
        <translation>{layer}: де s_los дорівнює NULL або 0, узято медіану цього поля ({count}).</translation>
    </message>
    <message>
        <source>Cells solved: {cells}. Left out, as not seen from both sides: {others} cells, with {ascending} ascending and {descending} descending points.</source>
        <translation>Обчислено комірок: {cells}. Пропущено комірок, не видимих з обох боків: {others}; у них точок висхідного треку: {ascending}, низхідного: {descending}.</translation>
    </message>
    <message>
        <source>The north velocity is assumed to be {north:g} mm/yr, and the errors do not cover that. Each 1 mm/yr more would change up by {up:+.3f} and east by {east:+.3f} mm/yr (medians).</source>
        <translation>Швидкість на північ прийнято рівною {north:g} мм/рік, і похибки цього припущення не враховують. Кожен додатковий 1 мм/рік змінив би вертикальну швидкість на {up:+.3f}, а східну — на {east:+.3f} мм/рік (медіани).</translation>
    </message>
    <message>
        <source>Rates are taken as positive towards the satellite, with one reference for both tracks.</source>
        <translation>Швидкості вважаються додатними в напрямку до супутника, зі спільним для обох треків початком відліку.</translation>
    </message>
    <message>
        <source>The ascending track is seen from the east, as a descending one usually is. Swapped layers, or a radar that looks left, do no harm. But if los_e has the wrong sign, so has ve.</source>
        <translation>Висхідний трек знято зі сходу, як зазвичай низхідний. Переплутані шари або радар лівого огляду результату не шкодять. Але якщо los_e має хибний знак, то й ve також.</translation>
    </message>
    <message>
        <source>Remove plate rotation</source>
        <translation>Вилучення обертання плити</translation>
    </message>
    <message>
        <source>euler pole,plate,itrf,reference frame,gnss,gps,block,rotation,eurasia</source>
        <translation>полюс ейлера,плита,itrf,система відліку,гнсс,gnss,gps,блок,обертання,євразія</translation>
    </message>
    <message>
        <source>Takes a rigid rotation off horizontal velocities, so that they are relative to a plate or a block.
The rotation is that of a plate of ITRF2014 or ITRF2020, a pole that you type in, or one that is estimated from the stable stations by weighted least squares.
The report has the pole with its covariance, the test of the stable stations, and their outliers. The stations&apos; own errors and their vertical velocities stay as they are.</source>
        <translation>Віднімає від горизонтальних швидкостей обертання твердого тіла, щоб отримати швидкості відносно плити чи блока.
Обертання задається плитою з ITRF2014 або ITRF2020, уведеним полюсом Ейлера або полюсом, оціненим за стабільними станціями зваженим методом найменших квадратів.
Звіт містить полюс із коваріаційною матрицею, тест стабільних станцій та викиди серед них. Власні похибки станцій і їхні вертикальні швидкості не змінюються.</translation>
    </message>
    <message>
        <source>χ² of the stable stations</source>
        <translation>χ² стабільних станцій</translation>
    </message>
    <message>
        <source>Give all three to remove a pole of your own. Positive is anticlockwise.</source>
        <translation>Задайте всі три значення, щоб вилучити обертання навколо власного полюса. Додатне — проти годинникової стрілки.</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>Плита</translation>
    </message>
    <message>
        <source>A plate suits velocities in the ITRF of its model, or in a frame aligned to it.</source>
        <translation>Плита придатна для швидкостей в ITRF її моделі або в узгодженій із нею системі відліку.</translation>
    </message>
    <message>
        <source>estimate from the stable stations</source>
        <translation>оцінити за стабільними станціями</translation>
    </message>
    <message>
        <source>Stable stations</source>
        <translation>Стабільні станції</translation>
    </message>
    <message>
        <source>A condition on their fields or places. They give the rotation, or test a given one. Empty: all.</source>
        <translation>Умова на їхні поля або положення. За ними оцінюється обертання або перевіряється задане. Порожньо: усі.</translation>
    </message>
    <message>
        <source>Remove ITRF2020&apos;s origin rate too</source>
        <translation>Вилучати й швидкість початку координат ITRF2020</translation>
    </message>
    <message>
        <source>A translation of 0.9 mm/yr that was estimated with its plates. ITRF2014 has none.</source>
        <translation>Поступальний рух 0.9 мм/рік, оцінений разом з обертанням її плит. В ITRF2014 його немає.</translation>
    </message>
    <message>
        <source>Stations less the rotation</source>
        <translation>Станції з вилученим обертанням</translation>
    </message>
    <message>
        <source>Every input row, with ve and vn less the rotation, and as they were in ve_in and vn_in. A stable one has its residual in σ (pole_z) and an outlier flag.</source>
        <translation>Усі вхідні рядки з ve і vn без обертання та їхніми початковими значеннями у ve_in і vn_in. Стабільні станції мають залишок в одиницях σ (pole_z) та ознаку викиду.</translation>
    </message>
    <message>
        <source>Report of the rotation</source>
        <translation>Звіт про обертання</translation>
    </message>
    <message>
        <source>The pole, its errors, and the outliers.</source>
        <translation>Полюс, його похибки та викиди.</translation>
    </message>
    <message>
        <source>{count} stable stations fixed</source>
        <translation>стабільні станції ({count})</translation>
    </message>
    <message>
        <source>Rotation of {layer}</source>
        <translation>Обертання: {layer}</translation>
    </message>
    <message>
        <source>Give either a plate, or all of POLE_LAT, POLE_LON and RATE, or none of these.</source>
        <translation>Задайте або плиту, або POLE_LAT, POLE_LON і RATE разом, або нічого з цього.</translation>
    </message>
    <message>
        <source>Only a plate of ITRF2020 has an origin rate, so none is removed.</source>
        <translation>Швидкість початку координат є лише для плит ITRF2020, тому її не вилучено.</translation>
    </message>
    <message>
        <source>The rotation is that of {plate}.</source>
        <translation>Використано обертання плити: {plate}.</translation>
    </message>
    <message>
        <source>The model&apos;s origin rate, 0.9 mm/yr, is removed too.</source>
        <translation>Швидкість початку координат моделі, 0.9 мм/рік, також вилучено.</translation>
    </message>
    <message>
        <source>The model&apos;s origin rate, 0.9 mm/yr, is not removed.</source>
        <translation>Швидкість початку координат моделі, 0.9 мм/рік, не вилучено.</translation>
    </message>
    <message>
        <source>{plate} fixed ({model})</source>
        <translation>{plate} нерухома ({model})</translation>
    </message>
    <message>
        <source>less {pole}</source>
        <translation>мінус {pole}</translation>
    </message>
    <message>
        <source>STABLE holds for no station of {layer} that has a velocity. Check it.</source>
        <translation>Умова STABLE не виконується для жодної станції шару {layer}, що має швидкість. Перевірте її.</translation>
    </message>
    <message>
        <source>Horizontal field and strain</source>
        <translation>Горизонтальне поле й деформації</translation>
    </message>
    <message>
        <source>strain rate,shear,dilatation,vector,kriging,gpsgridder,gnss,gps,interpolation</source>
        <translation>швидкість деформації,зсув,дилатація,вектор,кригінг,gpsgridder,гнсс,gnss,gps,інтерполяція</translation>
    </message>
    <message>
        <source>Turns horizontal station velocities into a continuous field and its strain rate, with their errors.
East and north are collocated together on the globe, as a rotation, a signal and noise, so a rigid plate has no strain in any frame. The covariance is fitted, and follows zones of shear without their being drawn in. A lone station that moves on its own is left out and named.
Velocities are true east and north in mm/yr, whatever the CRS, and strain rates are in nanostrain/yr. The report defines each.</source>
        <translation>Перетворює горизонтальні швидкості станцій на неперервне поле та швидкості його деформації, з їхніми похибками.
Колокація східної й північної складових виконується спільно на земній кулі, як сума обертання, сигналу й шуму, тож жорстка плита не має деформацій у жодній системі відліку. Коваріація підбирається й сама враховує зони зсуву, креслити їх не потрібно. Поодинока станція з власним рухом пропускається, а її назва повідомляється.
Швидкості подано в мм/рік на істинні схід і північ незалежно від СК, а швидкості деформації — у нанострейнах за рік. Означення всіх величин наведено у звіті.</translation>
    </message>
    <message>
        <source>Horizontal velocity</source>
        <translation>Горизонтальна швидкість</translation>
    </message>
    <message>
        <source>The bands ve and vn, in mm/yr.</source>
        <translation>Канали ve і vn, у мм/рік.</translation>
    </message>
    <message>
        <source>Error of the horizontal velocity</source>
        <translation>Похибка горизонтальної швидкості</translation>
    </message>
    <message>
        <source>The bands se and sn, in mm/yr, and their correlation corr.</source>
        <translation>Канали se і sn, у мм/рік, та їхня кореляція corr.</translation>
    </message>
    <message>
        <source>Strain rate</source>
        <translation>Швидкість деформації</translation>
    </message>
    <message>
        <source>Named bands: shear, dilatation, invariant, rotation, the principal rates eps1 and eps2, the azimuth of eps1, and the tensor; then the error of each.</source>
        <translation>Іменовані канали: shear (зсув), dilatation (дилатація), invariant (інваріант), rotation (обертання), головні швидкості деформації eps1 і eps2, азимут eps1 і тензор; далі похибка кожного.</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Стрілки</translation>
    </message>
    <message>
        <source>The field at evenly spread points, drawn with 95% ellipses.</source>
        <translation>Поле в рівномірно розміщених точках, з еліпсами 95%.</translation>
    </message>
    <message>
        <source>Strain crosses</source>
        <translation>Хрести деформацій</translation>
    </message>
    <message>
        <source>The principal axes, where the shear is significant and greatest.</source>
        <translation>Головні осі там, де зсув значущий і найбільший.</translation>
    </message>
    <message>
        <source>Every input row, with the field there (signal_e, signal_n), the leave-one-out residual (loo_e, loo_n), its length in σ (loo_z), an outlier flag, and whether it was used (fit_status).</source>
        <translation>Усі вхідні рядки зі значенням поля в цьому місці (signal_e, signal_n), залишком перехресної перевірки (loo_e, loo_n), його довжиною в одиницях σ (loo_z), ознакою викиду та ознакою використання (fit_status).</translation>
    </message>
    <message>
        <source>The points to predict at, with all that the rasters hold, and the noise that a station there would add (se_noise, sn_noise, corr_noise). That uses a target&apos;s own se, sn and corr, or else the stations&apos; median.</source>
        <translation>Точки прогнозу з усіма величинами растрів і шумом, який додала б станція в цьому місці (se_noise, sn_noise, corr_noise). Для шуму беруться власні se, sn і corr точки, а інакше медіана за станціями.</translation>
    </message>
    <message>
        <source>Report of the horizontal field</source>
        <translation>Звіт про горизонтальне поле</translation>
    </message>
    <message>
        <source>How much the field explains, the definitions of strain, and the outliers.</source>
        <translation>Яку частку варіації пояснює поле, означення деформацій та викиди.</translation>
    </message>
    <message>
        <source>Horizontal field of {layer}</source>
        <translation>Горизонтальне поле: {layer}</translation>
    </message>
    <message>
        <source>Hatched where it does not differ from zero at 95% confidence.</source>
        <translation>Штрихування: значення не відрізняється від нуля за довірчої ймовірності 95%.</translation>
    </message>
    <message>
        <source>Horizontal speed</source>
        <translation>Модуль горизонтальної швидкості</translation>
    </message>
    <message>
        <source>Maximum shear</source>
        <translation>Максимальний зсув</translation>
    </message>
    <message>
        <source>Shear is (ε1 − ε2)/2.</source>
        <translation>Зсув дорівнює (ε1 − ε2)/2.</translation>
    </message>
    <message>
        <source>Dilatation</source>
        <translation>Дилатація</translation>
    </message>
    <message>
        <source>Positive is extension.</source>
        <translation>Додатні значення — розтяг.</translation>
    </message>
    <message>
        <source>Horizontal movement map</source>
        <translation>Карта горизонтальних рухів</translation>
    </message>
    <message>
        <source>strain rate,shear,arrows,vectors,psvelo,gnss,gps,layout,pdf</source>
        <translation>швидкість деформації,зсув,стрілки,вектори,psvelo,гнсс,gnss,gps,макет,pdf</translation>
    </message>
    <message>
        <source>Takes horizontal station velocities to a finished map sheet in one step.
The sheet has arrows with 95% ellipses and a reference arrow, over bands of speed, shear, dilatation or the vertical velocity; strain crosses; and hatching where the bands are not significant. The key names the frame.
Where the plate&apos;s own motion would make all arrows alike, the stations&apos; mean rotation is removed, and the sheet says so. For a plate&apos;s own frame, run &apos;Remove plate rotation&apos; first.
The map&apos;s layers and its layout arrive in the project. The advanced parameters set the scale, the legend, a template and a series of sheets.</source>
        <translation>За один крок перетворює горизонтальні швидкості станцій на готовий аркуш карти.
Аркуш містить стрілки з еліпсами 95% і масштабну стрілку поверх смуг модуля швидкості, зсуву, дилатації або вертикальної швидкості; хрести деформацій; штрихування там, де значення смуг незначущі. В умовних позначеннях указано систему відліку.
Якщо через рух самої плити всі стрілки були б однаковими, середнє обертання станцій вилучається, про що зазначено на аркуші. Для системи відліку самої плити спершу запустіть «Вилучення обертання плити».
Шари карти та її макет з’являються в проєкті. Додаткові параметри задають масштаб, легенду, шаблон і серію аркушів.</translation>
    </message>
    <message>
        <source>1 if the mean rotation was removed, else 0</source>
        <translation>1, якщо середнє обертання вилучено, інакше 0</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Показувати кольором</translation>
    </message>
    <message>
        <source>The vertical velocity needs the field vu, and uses su.</source>
        <translation>Для вертикальної швидкості потрібне поле vu; використовується також su.</translation>
    </message>
    <message>
        <source>Mean rotation</source>
        <translation>Середнє обертання</translation>
    </message>
    <message>
        <source>keep</source>
        <translation>залишити</translation>
    </message>
    <message>
        <source>remove</source>
        <translation>вилучити</translation>
    </message>
    <message>
        <source>Arrows of</source>
        <translation>Стрілки показують</translation>
    </message>
    <message>
        <source>The stations have their stated errors, and the field its own.</source>
        <translation>Для станцій показано їхні задані похибки, а для поля — його власні.</translation>
    </message>
    <message>
        <source>the field, evenly spread</source>
        <translation>поле в рівномірно розміщених точках</translation>
    </message>
    <message>
        <source>Report of the horizontal map</source>
        <translation>Звіт про карту горизонтальних рухів</translation>
    </message>
    <message>
        <source>Vertical: {note}</source>
        <translation>Вертикальна складова: {note}</translation>
    </message>
    <message>
        <source>that of the input</source>
        <translation>як у вхідних даних</translation>
    </message>
    <message>
        <source>mean rotation removed</source>
        <translation>без середнього обертання</translation>
    </message>
    <message>
        <source>The arrows are those of the field.</source>
        <translation>Стрілки показують поле.</translation>
    </message>
    <message>
        <source>Arrows: {shown} of {count} stations, with their stated errors.</source>
        <translation>Стрілками показано станцій: {shown} із {count}, з їхніми заданими похибками.</translation>
    </message>
    <message>
        <source>Arrows: {shown} of {count} stations, with the fitted noise.</source>
        <translation>Стрілками показано станцій: {shown} із {count}, з підібраним шумом.</translation>
    </message>
    <message>
        <source>Column of the east-north correlation</source>
        <translation>Стовпець кореляції східної й північної швидкостей</translation>
    </message>
    <message>
        <source>Column of the line-of-sight velocity</source>
        <translation>Стовпець швидкості вздовж лінії візування</translation>
    </message>
    <message>
        <source>Column of the line-of-sight sigma</source>
        <translation>Стовпець СКП швидкості вздовж лінії візування</translation>
    </message>
    <message>
        <source>gnss,gps,globk,pbo,midas,gmt,psvelo,sinex,ssc,bernese,egms,insar,csv,uplift,subsidence</source>
        <translation>гнсс,gnss,gps,globk,pbo,midas,gmt,psvelo,sinex,ssc,bernese,egms,insar,csv,підняття,осідання</translation>
    </message>
    <message>
        <source>Reads a file of station velocities into a point layer, in mm/yr.
It recognises GAMIT/GLOBK, PBO, MIDAS, GMT psvelo, SINEX, SSC and Bernese files, the products of the European Ground Motion Service, and tables with a header such as id, lon, lat, vu, su. Where a column, the unit or the CRS cannot be known, it stops and says which parameter to set.
The fields are id; vu, ve and vn, the up, east and north velocities; su, se and sn, their standard deviations; corr, the correlation of east and north; and frame, where the file names its reference frame.
A radar&apos;s line-of-sight rate is not a vertical one. It goes to v_los and s_los, with the unit vector towards the satellite in los_e, los_n and los_u.</source>
        <translation>Зчитує файл швидкостей станцій у точковий шар, у мм/рік.
Розпізнає файли GAMIT/GLOBK, PBO, MIDAS, GMT psvelo, SINEX, SSC і Bernese, продукти European Ground Motion Service, а також таблиці із заголовком на зразок id, lon, lat, vu, su. Якщо стовпець, одиницю чи СК визначити неможливо, зупиняється й повідомляє, який параметр задати.
Поля: id; vu, ve і vn — вертикальна, східна й північна швидкості; su, se і sn — їхні середні квадратичні похибки (СКП); corr — кореляція східної й північної швидкостей; frame — система відліку, якщо її названо у файлі.
Швидкість уздовж лінії візування радара не є вертикальною. Вона записується у v_los і s_los, а одиничний вектор у напрямку супутника — у los_e, los_n і los_u.</translation>
    </message>
    <message>
        <source>A file of GNSS or radar velocities, a delimited table, a spreadsheet or a point layer. A text file may be in a .zip or a .gz.</source>
        <translation>Файл швидкостей ГНСС або радара, таблиця з роздільниками, електронна таблиця чи точковий шар. Текстовий файл може бути в архіві .zip або .gz.</translation>
    </message>
    <message>
        <source>For files without coordinates, such as MIDAS: a table with the header id, lon, lat, or rows of id, latitude, longitude and height without a header. For Bernese, the .CRD file, unless it lies beside the .VEL.</source>
        <translation>Для файлів без координат, як-от MIDAS: таблиця із заголовком id, lon, lat або рядки з ідентифікатором, широтою, довготою й висотою без заголовка. Для Bernese — файл .CRD, якщо він не лежить поруч із .VEL.</translation>
    </message>
    <message>
        <source>This format has its coordinates in {crs}, but CRS overrides that.</source>
        <translation>У цьому форматі координати задано в {crs}, але параметр CRS має перевагу.</translation>
    </message>
    <message>
        <source>Velocity profile</source>
        <translation>Профіль швидкостей</translation>
    </message>
    <message>
        <source>swath,section,transect,fault,slip rate,gnss,gps,plot</source>
        <translation>смуга,розріз,трансекта,розлом,швидкість зміщення,гнсс,gnss,gps,графік</translation>
    </message>
    <message>
        <source>Plots the velocities along a line: parallel to it, across it, and up.
It takes the stations in a swath on both sides, and draws the field on the line with its 95% band. The field is fitted to all the stations, unless you give its rasters.
Draw the line across a fault: the parallel part then shows shortening or extension, and the part across it strike-slip.</source>
        <translation>Будує графіки швидкостей уздовж лінії: поздовжньої, поперечної та вертикальної.
Бере станції у смузі обабіч лінії та показує поле на самій лінії з довірчою смугою 95%. Поле підбирається за всіма станціями, якщо не задано його растрів.
Проведіть лінію впоперек розлому: тоді поздовжня складова покаже стиск або розтяг, а поперечна — зсув за простяганням.</translation>
    </message>
    <message>
        <source>Stations in the swaths</source>
        <translation>Кількість станцій у смугах</translation>
    </message>
    <message>
        <source>Empty: fitted to the stations.</source>
        <translation>Порожньо: підбирається за станціями.</translation>
    </message>
    <message>
        <source>Profile lines</source>
        <translation>Лінії профілів</translation>
    </message>
    <message>
        <source>Each runs from its first vertex to its last.</source>
        <translation>Кожна йде від своєї першої вершини до останньої.</translation>
    </message>
    <message>
        <source>Width of the swath, m</source>
        <translation>Ширина смуги, м</translation>
    </message>
    <message>
        <source>Half of it lies on each side. Automatic: a fifth of the line&apos;s length.</source>
        <translation>По половині з кожного боку. Автоматично: п’ята частина довжини лінії.</translation>
    </message>
    <message>
        <source>Error of the vertical velocity</source>
        <translation>Похибка вертикальної швидкості</translation>
    </message>
    <message>
        <source>Stations in the swath</source>
        <translation>Станції у смузі</translation>
    </message>
    <message>
        <source>In their order along the line: dist along it and offset to its left, in metres; v_par, v_across to the left, and vu, with their errors.</source>
        <translation>У порядку розташування вздовж лінії: dist уздовж неї та offset ліворуч від неї, у метрах; v_par, v_across (ліворуч) і vu з їхніми похибками.</translation>
    </message>
    <message>
        <source>Field along the line</source>
        <translation>Поле вздовж лінії</translation>
    </message>
    <message>
        <source>With the same columns.</source>
        <translation>З тими самими стовпцями.</translation>
    </message>
    <message>
        <source>Plots of the profile</source>
        <translation>Графіки профілю</translation>
    </message>
    <message>
        <source>Parallel, across and up, for each line.</source>
        <translation>Поздовжня, поперечна й вертикальна швидкості для кожної лінії.</translation>
    </message>
    <message>
        <source>No station lies within {half:g} m of the line. Check WIDTH, which is in metres, and the line&apos;s CRS.</source>
        <translation>У межах {half:g} м від лінії немає жодної станції. Перевірте WIDTH (задається в метрах) і СК лінії.</translation>
    </message>
    <message>
        <source>Frame: {frame}</source>
        <translation>Система: {frame}</translation>
    </message>
    <message>
        <source>Velocity profile of {layer}</source>
        <translation>Профіль швидкостей: {layer}</translation>
    </message>
    <message>
        <source>{error} needs {velocity}. Give both, or neither.</source>
        <translation>Для {error} потрібен параметр {velocity}. Задайте обидва або жодного.</translation>
    </message>
    <message>
        <source>The stations are plotted without a field. {cause}</source>
        <translation>Станції показано без поля. {cause}</translation>
    </message>
    <message>
        <source>Makes synthetic data with which to try the tools and the models. None of it was measured.
Repeated levelling has three campaigns over a dome, a basin and a fault. Spot heights cover a small mountain range. The control network has directions and distances, and one blunder to find. The field survey is a Leica GSI file of a traverse with detail points, and its two control points. The topographic survey has spot heights, contours, a road&apos;s breaklines, a stream and a lake. The GNSS velocities ride on a plate, and cross a fault and a rift; one station is on a landslide.</source>
        <translation>Створює синтетичні дані, на яких можна випробувати інструменти й моделі. Це не результати справжніх вимірювань.
Повторне нівелювання — три цикли на території з куполом, западиною та розломом. Висотні точки вкривають невеликий гірський хребет. Опорна мережа містить напрямки, відстані та одну грубу помилку, яку треба знайти. Польове знімання — це файл Leica GSI з ходом і пікетами та два його вихідні пункти. Топографічне знімання має висотні точки, горизонталі, структурні лінії дороги, струмок і озеро. Швидкості ГНСС містять рух плити й охоплюють розлом і рифт; одна станція стоїть на зсувному схилі.</translation>
    </message>
    <message>
        <source>Benchmarks, spot heights, network points or stations.</source>
        <translation>Репери, висотні точки, пункти мережі або станції.</translation>
    </message>
    <message>
        <source>Sample velocity file</source>
        <translation>Приклад файлу швидкостей</translation>
    </message>
    <message>
        <source>That of the GNSS velocities, whichever sample is chosen.</source>
        <translation>Файл швидкостей ГНСС, хоч би який приклад було вибрано.</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Файли CSV (*.csv)</translation>
    </message>
    <message>
        <source>GNSS velocities</source>
        <translation>Швидкості ГНСС</translation>
    </message>
    <message>
        <source>outlier</source>
        <translation>викид</translation>
    </message>
    <message>
        <source>Error (1σ)</source>
        <translation>СКП (1σ)</translation>
    </message>
    <message>
        <source>The bands are only {step:g} {unit} wide, where the usual error is {error} {unit}, so the map shows more detail than the data hold.</source>
        <translation>Ширина смуг — лише {step:g} {unit} за типової похибки {error} {unit}, тож карта показує більше деталей, ніж містять дані.</translation>
    </message>
    <message>
        <source>The mapped field runs from {low} to {high} {unit}.</source>
        <translation>Поле на карті змінюється від {low} до {high} {unit}.</translation>
    </message>
    <message>
        <source>Isolines every {interval} {unit}.</source>
        <translation>Ізолінії проведено через {interval} {unit}.</translation>
    </message>
    <message>
        <source>Show the arrows</source>
        <translation>Показувати стрілки</translation>
    </message>
    <message>
        <source>They are thinned where they crowd.</source>
        <translation>У місцях скупчення вони проріджуються.</translation>
    </message>
    <message>
        <source>Show the ellipses</source>
        <translation>Показувати еліпси</translation>
    </message>
    <message>
        <source>Of 95%, at the arrows&apos; tips.</source>
        <translation>Довірчі, 95%, на кінцях стрілок.</translation>
    </message>
    <message>
        <source>Show the strain crosses</source>
        <translation>Показувати хрести деформацій</translation>
    </message>
    <message>
        <source>The principal axes, where shear is significant.</source>
        <translation>Головні осі там, де зсув значущий.</translation>
    </message>
    <message>
        <source>{quantity}: grid</source>
        <translation>{quantity}: растр</translation>
    </message>
    <message>
        <source>{length:g} mm of an arrow is {rate}.</source>
        <translation>{length:g} мм стрілки — це {rate}.</translation>
    </message>
    <message>
        <source>Crosses: principal rates (nε is nanostrain), where shear is significant.</source>
        <translation>Хрести: головні швидкості деформації (nε — нанострейн) там, де зсув значущий.</translation>
    </message>
    <message>
        <source>Scales for the key</source>
        <translation>Масштаби для умовних позначень</translation>
    </message>
    <message>
        <source>95% ellipse</source>
        <translation>еліпс 95%</translation>
    </message>
    <message>
        <source>nε/yr</source>
        <translation>nε/рік</translation>
    </message>
    <message>
        <source>extension, {rate}</source>
        <translation>розтяг, {rate}</translation>
    </message>
    <message>
        <source>shortening, {rate}</source>
        <translation>стиск, {rate}</translation>
    </message>
    <message>
        <source>Too few stations: {count} distinct places have an east and a north velocity, and a field needs {least}. Add stations, or check the fields.</source>
        <translation>Замало станцій: різних місць зі східною й північною швидкостями — {count}, а для поля потрібно {least}. Додайте станції або перевірте поля шару.</translation>
    </message>
    <message>
        <source>These stations give strain across {least} to {most} km, not {length:g} km. Choose a length between them, or none.</source>
        <translation>Ці станції дають деформації на базі від {least} до {most} км, а не {length:g} км. Виберіть довжину в цих межах або не задавайте її.</translation>
    </message>
    <message>
        <source>The stations near {id} are too alike to solve. Remove those that repeat each other.</source>
        <translation>Станції поблизу {id} надто подібні, щоб отримати розв’язок. Вилучіть ті, що дублюють одна одну.</translation>
    </message>
    <message>
        <source>Amur</source>
        <translation>Амурська плита</translation>
    </message>
    <message>
        <source>Antarctica</source>
        <translation>Антарктида</translation>
    </message>
    <message>
        <source>Arabia</source>
        <translation>Аравія</translation>
    </message>
    <message>
        <source>Australia</source>
        <translation>Австралія</translation>
    </message>
    <message>
        <source>Caribbean</source>
        <translation>Карибська плита</translation>
    </message>
    <message>
        <source>Eurasia</source>
        <translation>Євразія</translation>
    </message>
    <message>
        <source>India</source>
        <translation>Індія</translation>
    </message>
    <message>
        <source>Nazca</source>
        <translation>Наска</translation>
    </message>
    <message>
        <source>North America</source>
        <translation>Північна Америка</translation>
    </message>
    <message>
        <source>Nubia</source>
        <translation>Нубія</translation>
    </message>
    <message>
        <source>Pacific</source>
        <translation>Тихоокеанська плита</translation>
    </message>
    <message>
        <source>South America</source>
        <translation>Південна Америка</translation>
    </message>
    <message>
        <source>Somalia</source>
        <translation>Сомалійська плита</translation>
    </message>
    <message>
        <source>A rotation needs at least two stations at different places, and there are {count}. Add stations, or check their coordinates.</source>
        <translation>Для обертання потрібні щонайменше дві станції в різних місцях, а їх {count}. Додайте станції або перевірте їхні координати.</translation>
    </message>
    <message>
        <source>Only one of east and north has standard deviations. Give both, or neither.</source>
        <translation>СКП задано лише для однієї зі складових, східної чи північної. Задайте для обох або для жодної.</translation>
    </message>
    <message>
        <source>The correlation of {ids} is not between −1 and 1. Check the choice of field; a covariance must be divided by both sigmas.</source>
        <translation>Кореляція для {ids} лежить поза межами від −1 до 1. Перевірте вибір поля; коваріацію треба поділити на обидві СКП.</translation>
    </message>
    <message>
        <source>{layer}: the line of sight of {ids} is not a unit vector. Check los_e, los_n and los_u.</source>
        <translation>{layer}: вектор лінії візування для {ids} не одиничний. Перевірте los_e, los_n і los_u.</translation>
    </message>
    <message>
        <source>{layer}: the line of sight of {ids} points down. It must point from the ground to the satellite: negate los_e, los_n and los_u, and make sure that v_los is positive towards the satellite.</source>
        <translation>{layer}: лінію візування для {ids} спрямовано вниз. Вона має йти від поверхні до супутника: змініть знаки los_e, los_n і los_u та переконайтеся, що швидкість v_los додатна в напрямку до супутника.</translation>
    </message>
    <message>
        <source>{layer}: s_los of {ids} is negative. Set unknown sigmas to NULL.</source>
        <translation>{layer}: значення s_los для {ids} від’ємне. Для невідомих СКП задайте NULL.</translation>
    </message>
    <message>
        <source>No cell of {size:g} m holds points of both {first} and {second}. Check that they cover the same ground, and their CRSs; or enlarge &apos;Cell size&apos; (CELL_SIZE).</source>
        <translation>Жодна комірка розміром {size:g} м не містить точок обох шарів, {first} і {second}. Перевірте, чи вкривають вони ту саму територію, та їхні СК; або збільште «Розмір комірки» (CELL_SIZE).</translation>
    </message>
    <message>
        <source>{first} and {second} have the same geometry: they see the ground from one side, so up cannot be told from east. Give one ascending and one descending track.</source>
        <translation>Шари {first} і {second} мають однакову геометрію знімання: поверхню видно з одного боку, тому вертикальний рух не відрізнити від східного. Задайте один висхідний і один низхідний трек.</translation>
    </message>
    <message>
        <source>Give True or False for each station.</source>
        <translation>Задайте True або False для кожної станції.</translation>
    </message>
    <message>
        <source>{other} is not the Bernese {suffix} file that {file} needs. Give that one.</source>
        <translation>{other} не є файлом Bernese {suffix}, потрібним для {file}. Задайте потрібний файл.</translation>
    </message>
    <message>
        <source>The velocities are from {velocities}, and the positions from {positions}.</source>
        <translation>Швидкості взято з {velocities}, а координати — з {positions}.</translation>
    </message>
    <message>
        <source>A Bernese velocity file has no standard deviations.</source>
        <translation>Файл швидкостей Bernese не містить СКП.</translation>
    </message>
    <message>
        <source>{file}: stations with no flag, or NNR, are kept ({count}): {ids}. Their velocities may be a priori values or a plate model&apos;s, not estimates.</source>
        <translation>{file}: збережено станції без прапорця або з прапорцем NNR ({count}): {ids}. Їхні швидкості можуть бути не оцінками, а апріорними значеннями або значеннями з моделі руху плит.</translation>
    </message>
    <message>
        <source>{file} is one half of a Bernese solution, and there is no single {name} beside it. Give the .VEL as &apos;Velocity file&apos; (INPUT), and the .CRD as &apos;Coordinates file&apos; (COORDINATES).</source>
        <translation>{file} — лише половина розв’язку Bernese, а однозначно знайти поруч {name} не вдалося. Задайте .VEL як «Файл швидкостей» (INPUT), а .CRD — як «Файл координат» (COORDINATES).</translation>
    </message>
    <message>
        <source>{file}, line {line}: {id} has a second, different row. Remove one.</source>
        <translation>{file}, рядок {line}: для {id} є другий рядок з іншими даними. Вилучіть один із них.</translation>
    </message>
    <message>
        <source>{file} cannot be unpacked. Get it again, or unpack it with another program.</source>
        <translation>Не вдається розпакувати {file}. Отримайте його знову або розпакуйте іншою програмою.</translation>
    </message>
    <message>
        <source>{file} holds no single table, but: {names}. Unpack it, and choose one file.</source>
        <translation>{file} містить не одну таблицю, а: {names}. Розпакуйте його й виберіть один файл.</translation>
    </message>
    <message>
        <source>{file}, line {line} is not as {format} has it. Look for a missing value, or a line that was cut short.</source>
        <translation>{file}, рядок {line} не відповідає формату {format}. Перевірте, чи не пропущено значення й чи не обірвано рядок.</translation>
    </message>
    <message>
        <source>{file} holds no velocities. A daily or weekly solution has positions only: use a cumulative one, over several years.</source>
        <translation>{file} не містить швидкостей. Добовий або тижневий розв’язок має лише координати: використайте накопичений, за кілька років.</translation>
    </message>
    <message>
        <source>{file}: stations without a velocity, left out ({count}): {ids}.</source>
        <translation>{file}: пропущено станції без швидкості ({count}): {ids}.</translation>
    </message>
    <message>
        <source>{rows} solutions describe {count} stations; the last of each is kept.</source>
        <translation>Розв’язків: {rows}, станцій: {count}; для кожної збережено останній.</translation>
    </message>
    <message>
        <source>{file}, line {line}: the position of {id} is not on the Earth. Check that X, Y and Z are geocentric, and in metres.</source>
        <translation>{file}, рядок {line}: положення {id} не на поверхні Землі. Перевірте, чи X, Y і Z геоцентричні та задані в метрах.</translation>
    </message>
    <message>
        <source>{file} gives no correlations between X, Y and Z, so se, sn, su and corr come from their sigmas alone. That usually makes su too small, and se and sn too large.</source>
        <translation>{file} не містить кореляцій між X, Y і Z, тому se, sn, su і corr отримано лише з їхніх СКП. Зазвичай це занижує su та завищує se і sn.</translation>
    </message>
    <message>
        <source>nanostrain/yr</source>
        <translation>нанострейн/рік</translation>
    </message>
    <message>
        <source>γ = √((εee − εnn)²/4 + εen²). Some authors print twice this.</source>
        <translation>γ = √((εee − εnn)²/4 + εen²). Деякі автори наводять удвічі більше значення.</translation>
    </message>
    <message>
        <source>εee + εnn, the change of area. Positive is extension.</source>
        <translation>εee + εnn, зміна площі. Додатні значення — розтяг.</translation>
    </message>
    <message>
        <source>Second invariant</source>
        <translation>Другий інваріант</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Обертання</translation>
    </message>
    <message>
        <source>nrad/yr</source>
        <translation>нрад/рік</translation>
    </message>
    <message>
        <source>(∂vn/∂e − ∂ve/∂n)/2, positive anticlockwise. It depends on the frame.</source>
        <translation>(∂vn/∂e − ∂ve/∂n)/2, додатне проти годинникової стрілки. Залежить від системи відліку.</translation>
    </message>
    <message>
        <source>Greatest principal rate</source>
        <translation>Найбільша головна швидкість деформації</translation>
    </message>
    <message>
        <source>Least principal rate</source>
        <translation>Найменша головна швидкість деформації</translation>
    </message>
    <message>
        <source>Azimuth of ε1</source>
        <translation>Азимут ε1</translation>
    </message>
    <message>
        <source>½ atan2(2εen, εnn − εee), clockwise from true north, from 0 to 180.</source>
        <translation>½ atan2(2εen, εnn − εee), за годинниковою стрілкою від істинної півночі, від 0 до 180.</translation>
    </message>
    <message>
        <source>{file} has no header, so its columns are taken as lon, lat, ve, vn, se, sn and corr. If that is wrong, name the columns.</source>
        <translation>{file} не має заголовка, тому його стовпці прийнято за lon, lat, ve, vn, se, sn і corr. Якщо це не так, укажіть стовпці.</translation>
    </message>
    <message>
        <source>{file} has a radar&apos;s geometry, and no column that is clearly the line-of-sight rate. Name it in V_LOS_COLUMN; or, if a column is truly vertical, in VU_COLUMN.</source>
        <translation>{file} містить геометрію радарного знімання, але не має стовпця, який напевно є швидкістю вздовж лінії візування. Укажіть його в V_LOS_COLUMN; а якщо стовпець справді містить вертикальну швидкість — у VU_COLUMN.</translation>
    </message>
    <message>
        <source>{file} speaks of a line of sight, but has a column of vertical rates. If they are not vertical, name it in V_LOS_COLUMN.</source>
        <translation>У файлі {file} згадано лінію візування, але є стовпець вертикальних швидкостей. Якщо вони не вертикальні, укажіть його в V_LOS_COLUMN.</translation>
    </message>
    <message>
        <source>{file}: the line of sight is computed for a radar that looks to the right, from the incidence in degrees from the vertical, and the heading of the flight clockwise from north. Check that these are meant.</source>
        <translation>{file}: лінію візування обчислено для радара правого огляду за кутом падіння в градусах від вертикалі та курсом польоту за годинниковою стрілкою від півночі. Перевірте, чи саме це мається на увазі.</translation>
    </message>
    <message>
        <source>{file} gives no line of sight that can be used, so its rates cannot be turned into up and east. Add the columns los_e, los_n and los_u, or incidence and heading in degrees.</source>
        <translation>{file} не містить придатної лінії візування, тому його швидкості неможливо розкласти на вертикальну й східну. Додайте стовпці los_e, los_n і los_u або incidence і heading у градусах.</translation>
    </message>
    <message>
        <source>A standard deviation of 0.0 is a rounded one, and is taken as {sigma:g} ({count}).</source>
        <translation>СКП 0.0 є наслідком округлення, тому її прийнято за {sigma:g} ({count}).</translation>
    </message>
    <message>
        <source>{file}: only the name of an EGMS level 3 file tells whether it holds up or east, and this one does not. Restore the name, or give mean_velocity in VU_COLUMN for a U file, in VE_COLUMN for an E file.</source>
        <translation>{file}: лише з назви файлу EGMS рівня 3 видно, вертикальна в ньому швидкість чи східна, а ця назва цього не вказує. Відновіть назву або задайте mean_velocity у VU_COLUMN для файлу U чи у VE_COLUMN для файлу E.</translation>
    </message>
    <message>
        <source>Its mean_velocity is read as {role}.</source>
        <translation>Його стовпець mean_velocity прочитано як {role}.</translation>
    </message>
    <message>
        <source>{file}: the column &apos;{name}&apos; is a rate along the radar&apos;s line of sight, not {wanted}. Clear {parameter}. &apos;Up and east from radar&apos; makes vu and ve from two tracks.</source>
        <translation>{file}: стовпець '{name}' — це швидкість уздовж лінії візування радара, а не {wanted}. Очистьте {parameter}. Інструмент «Вертикальна й східна швидкості за радаром» обчислює vu і ve за двома треками.</translation>
    </message>
    <message>
        <source>{file}: by the file&apos;s name, &apos;{name}&apos; is {role}, not {wanted}. Clear {parameter}.</source>
        <translation>{file}: судячи з назви файлу, '{name}' — це {role}, а не {wanted}. Очистьте {parameter}.</translation>
    </message>
    <message>
        <source>{file} is read as {format}, which has no columns to choose. Clear {names}.</source>
        <translation>{file} читається як {format}, де стовпців не вибирають. Очистьте {names}.</translation>
    </message>
    <message>
        <source>is no correlation, which lies between -1 and 1. Correct it; or, if the column holds something else, give it another header.</source>
        <translation>не є коефіцієнтом кореляції, який лежить між -1 та 1. Виправте значення; а якщо стовпець містить щось інше, змініть його заголовок.</translation>
    </message>
    <message>
        <source>These rates are along the radar&apos;s line of sight, so vu is empty. &apos;Up and east from radar&apos; makes it from an ascending and a descending track.</source>
        <translation>Це швидкості вздовж лінії візування радара, тому поле vu порожнє. Інструмент «Вертикальна й східна швидкості за радаром» обчислює його за висхідним і низхідним треками.</translation>
    </message>
    <message>
        <source>{file}, line {line}: a second solution begins. Split the file there.</source>
        <translation>{file}, рядок {line}: починається другий розв’язок. Розділіть файл у цьому місці.</translation>
    </message>
    <message>
        <source>{file}, line {line}: the block {name} has no end. Get the whole file again.</source>
        <translation>{file}, рядок {line}: блок {name} не завершено. Отримайте повний файл знову.</translation>
    </message>
    <message>
        <source>{file}: its matrix is not of the kind COVA or CORR, and is not used.</source>
        <translation>{file}: його матриця не належить до типу COVA чи CORR, тому її не використано.</translation>
    </message>
    <message>
        <source>{file}, line {line}: {id} has a second {kind} in one solution. Remove one.</source>
        <translation>{file}, рядок {line}: для {id} в одному розв’язку двічі задано {kind}. Вилучіть одне зі значень.</translation>
    </message>
    <message>
        <source>{file}, line {line}: {id} lacks {names}. Add them, or remove the station.</source>
        <translation>{file}, рядок {line}: для {id} бракує {names}. Додайте їх або вилучіть станцію.</translation>
    </message>
    <message>
        <source>{file}, line {line}: the matrix holds no possible covariance for the velocity of {id}. Check that its title, COVA or CORR, is right.</source>
        <translation>{file}, рядок {line}: матриця містить неможливу коваріацію швидкості {id}. Перевірте, чи правильно вказано її тип у заголовку: COVA або CORR.</translation>
    </message>
    <message>
        <source>{file}: the matrix and STD_DEV disagree for {ids}. The matrix is used.</source>
        <translation>{file}: матриця та STD_DEV не узгоджуються для {ids}. Використано матрицю.</translation>
    </message>
    <message>
        <source>{file}: the matrix lacks {ids}, whose errors come from STD_DEV alone.</source>
        <translation>{file}: у матриці немає {ids}; їхні похибки взято лише з STD_DEV.</translation>
    </message>
    <message>
        <source>The field explains little: {share:.0%} of what a rigid rotation leaves. Most of that is local movement or noise, so read the strain with care.</source>
        <translation>Поле пояснює мало: {share:.0%} руху, що лишається після жорсткого обертання. Здебільшого це місцеві рухи або шум, тож тлумачте деформації обережно.</translation>
    </message>
    <message>
        <source>The field explains {share:.0%} of the movement that a rigid rotation leaves.</source>
        <translation>Поле пояснює {share:.0%} руху, що лишається після жорсткого обертання.</translation>
    </message>
    <message>
        <source>Lone stations that their neighbours contradict grossly, left out of the field ({count}): {ids}. If they are right, switch on &apos;Keep gross outliers&apos; (KEEP_OUTLIERS).</source>
        <translation>З поля вилучено поодинокі станції, що різко суперечать сусіднім ({count}): {ids}. Якщо їхні дані правильні, увімкніть «Зберігати грубі викиди» (KEEP_OUTLIERS).</translation>
    </message>
    <message>
        <source>Slip on the faults is not counted as strain.</source>
        <translation>Зміщення по розломах не вважається деформацією.</translation>
    </message>
    <message>
        <source>Collocation of the horizontal velocities of {count} stations; leave-one-out RMSE {rmse} mm/yr.</source>
        <translation>Колокація горизонтальних швидкостей (станцій: {count}); СКП перехресної перевірки {rmse} мм/рік.</translation>
    </message>
    <message>
        <source>Each of the {count} stations was predicted from all the others. The predictions miss by {rmse:.3g} mm/yr (root mean square of the vectors); a rigid rotation misses by {rigid:.3g} mm/yr. {coverage:.0%} of the stations lie inside their 95% ellipse. Every station helps to fit the model, so new ones would do somewhat worse.</source>
        <translation>Швидкість кожної станції (усього: {count}) спрогнозовано за всіма іншими. СКП прогнозу (за довжинами векторів) становить {rmse:.3g} мм/рік, а за самим жорстким обертанням — {rigid:.3g} мм/рік. У своєму еліпсі 95% лежить {coverage:.0%} станцій. Кожна станція бере участь у підборі моделі, тому для нових результат був би дещо гіршим.</translation>
    </message>
    <message>
        <source>At 95% confidence, shear is significant on {shear:.0%} of the mapped area, and dilatation on {dilatation:.0%}.</source>
        <translation>За довірчої ймовірності 95% зсув значущий на {shear:.0%} площі карти, а дилатація — на {dilatation:.0%}.</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Означення</translation>
    </message>
    <message>
        <source>Usual error</source>
        <translation>Типова похибка</translation>
    </message>
    <message>
        <source>Each gradient is the difference of the field between two points that far apart, so a narrower zone appears wider and weaker than it is. e and n are true east and north, and 1 mm/yr over 1 km is 1000 nanostrain/yr.</source>
        <translation>Кожен градієнт обчислено за різницею значень поля у двох точках на такій відстані, тому вужча зона видається ширшою й слабшою, ніж є насправді. e і n — істинні схід і північ; 1 мм/рік на 1 км — це 1000 нанострейн/рік.</translation>
    </message>
    <message>
        <source>Noise raises the shear and the second invariant, which cannot be negative. Along a sharp fault some shear leaks into the dilatation; trust only what exceeds its error.</source>
        <translation>Шум завищує зсув і другий інваріант, які не можуть бути від’ємними. Уздовж різкого розлому частина зсуву потрапляє в дилатацію; довіряйте лише значенням, що перевищують свою похибку.</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>пропущено</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>збережено</translation>
    </message>
    <message>
        <source>Stations more than 3.4σ from their prediction, which for a vector is as rare as 3σ: {count}.</source>
        <translation>Кількість станцій, що відхиляються від прогнозу більш ніж на 3.4σ (для вектора це так само рідко, як 3σ): {count}.</translation>
    </message>
    <message>
        <source>East, mm/yr</source>
        <translation>На схід, мм/рік</translation>
    </message>
    <message>
        <source>North, mm/yr</source>
        <translation>На північ, мм/рік</translation>
    </message>
    <message>
        <source>In the field</source>
        <translation>Участь у полі</translation>
    </message>
    <message>
        <source>Each station in the field less its prediction from the others.</source>
        <translation>Швидкість кожної врахованої в полі станції мінус її прогноз за іншими.</translation>
    </message>
    <message>
        <source>variance without curl, (mm/yr)²</source>
        <translation>дисперсія безвихрової частини, (мм/рік)²</translation>
    </message>
    <message>
        <source>variance without divergence, (mm/yr)²</source>
        <translation>дисперсія бездивергентної частини, (мм/рік)²</translation>
    </message>
    <message>
        <source>length L, km</source>
        <translation>довжина L, км</translation>
    </message>
    <message>
        <source>Smooth part</source>
        <translation>Гладка складова</translation>
    </message>
    <message>
        <source>Rough part</source>
        <translation>Негладка складова</translation>
    </message>
    <message>
        <source>The covariance is fitted on blocks of the stations, and small collocations of neighbouring stations are blended.</source>
        <translation>Коваріацію підібрано за блоками станцій, а малі колокації сусідніх станцій плавно об’єднано.</translation>
    </message>
    <message>
        <source>The velocities are a rotation of the Earth&apos;s surface, a smooth signal, a rough signal and noise. The field is the mean of two fits by restricted likelihood: one evenly rough, and one that is rougher where the first strains, and drawn out along such zones. Their disagreement is part of the error.</source>
        <translation>Швидкості є сумою обертання земної поверхні, гладкого сигналу, негладкого сигналу й шуму. Поле — це середнє двох розв’язків, підібраних за обмеженою правдоподібністю: в одному мінливість усюди однакова, а в другому вона більша там, де перший дає деформації, і витягнута вздовж таких зон. Їхня розбіжність входить у похибку.</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Однакова мінливість</translation>
    </message>
    <message>
        <source>Varying</source>
        <translation>Змінна мінливість</translation>
    </message>
    <message>
        <source>{rate}°/Myr about {latitude}, {longitude}</source>
        <translation>{rate}°/млн років навколо {latitude}, {longitude}</translation>
    </message>
    <message>
        <source>A rotation of {pole} leaves {rms} mm/yr (root mean square) at {count} stations.</source>
        <translation>Після вилучення обертання {pole} середній квадратичний залишок становить {rms} мм/рік (станцій: {count}).</translation>
    </message>
    <message>
        <source>That is {factor:.1f} times what their stated errors allow: those are too small, or the stations do not move as one block.</source>
        <translation>Це в {factor:.1f} раза більше, ніж допускають їхні задані похибки: або похибки занижено, або станції не рухаються як єдиний блок.</translation>
    </message>
    <message>
        <source>That agrees with their stated errors.</source>
        <translation>Це узгоджується з їхніми заданими похибками.</translation>
    </message>
    <message>
        <source>Taking this rotation off makes the stable stations faster, not slower. Check the plate, and whether a rotation has been removed from them already.</source>
        <translation>Вилучення цього обертання збільшує швидкості стабільних станцій, а не зменшує. Перевірте плиту, а також чи не вилучено з них обертання раніше.</translation>
    </message>
    <message>
        <source>Outliers that still count in the rotation ({count}): {ids}. To leave them out, switch on &apos;Leave outliers out&apos; (DROP_OUTLIERS).</source>
        <translation>Викиди, які все ж ураховано в обертанні ({count}): {ids}. Щоб їх пропустити, увімкніть «Пропускати викиди» (DROP_OUTLIERS).</translation>
    </message>
    <message>
        <source>Outliers left out of the rotation ({count}): {ids}.</source>
        <translation>Викиди, пропущені під час оцінювання обертання ({count}): {ids}.</translation>
    </message>
    <message>
        <source>χ² is {chi2:.2f} with {dof} degrees of freedom.</source>
        <translation>χ² дорівнює {chi2:.2f}; ступенів вільності: {dof}.</translation>
    </message>
    <message>
        <source>In the fit</source>
        <translation>Участь у підборі</translation>
    </message>
    <message>
        <source>Stations more than 3.4σ from the rotation, by the scatter of the others: {count}. For a vector that is as rare as 3σ.</source>
        <translation>Кількість станцій, що відхиляються від обертання більш ніж на 3.4σ за розкидом інших: {count}. Для вектора це так само рідко, як 3σ.</translation>
    </message>
    <message>
        <source>What the rotation leaves at each station.</source>
        <translation>Залишок на кожній станції після вилучення обертання.</translation>
    </message>
    <message>
        <source>ω{axis}, mas/yr</source>
        <translation>ω{axis}, мс дуги/рік</translation>
    </message>
    <message>
        <source>The rotation</source>
        <translation>Обертання</translation>
    </message>
    <message>
        <source>v = ω × X, with X on the WGS 84 ellipsoid. Positive is anticlockwise, seen from above the pole.</source>
        <translation>v = ω × X, де X лежить на еліпсоїді WGS 84. Додатне обертання — проти годинникової стрілки, якщо дивитися на полюс згори.</translation>
    </message>
    <message>
        <source>The pole's standard ellipse is {most}° by {least}°, along the azimuth {bearing:.0f}°.</source>
        <translation>Середній квадратичний еліпс похибок полюса: {most}° на {least}°, витягнутий за азимутом {bearing:.0f}°.</translation>
    </message>
    <message>
        <source>The place of the pole is ill-determined, as that of a small block or a slow rotation is. Compare the velocities that it predicts, not the pole.</source>
        <translation>Положення полюса визначено ненадійно, як це буває для малого блока чи повільного обертання. Порівнюйте обчислені за ним швидкості, а не сам полюс.</translation>
    </message>
    <message>
        <source>The errors are scaled by {factor}, to match the stations&apos; scatter.</source>
        <translation>Похибки помножено на {factor}, щоб вони відповідали розкиду станцій.</translation>
    </message>
    <message>
        <source>Covariance, (mas/yr)²</source>
        <translation>Коваріація, (мс дуги/рік)²</translation>
    </message>
    <message>
        <source>Parallel, mm/yr</source>
        <translation>Поздовжня, мм/рік</translation>
    </message>
    <message>
        <source>Along the line, positive towards its end. A rise is extension.</source>
        <translation>Уздовж лінії, додатна в напрямку її кінця. Зростання означає розтяг.</translation>
    </message>
    <message>
        <source>Across, mm/yr</source>
        <translation>Поперечна, мм/рік</translation>
    </message>
    <message>
        <source>Across the line, positive to its left. A fall is right-lateral shear.</source>
        <translation>Упоперек лінії, додатна ліворуч від неї. Спадання означає правий зсув.</translation>
    </message>
    <message>
        <source>Up, mm/yr</source>
        <translation>Вертикальна, мм/рік</translation>
    </message>
    <message>
        <source>{name}: {count} stations lie in a swath {length} km long and {width} km wide, which starts along the azimuth {bearing:.0f}°.</source>
        <translation>{name}: смуга завдовжки {length} км і завширшки {width} км, з початковим азимутом {bearing:.0f}°; станцій у ній: {count}.</translation>
    </message>
    <message>
        <source>Bars and bands are 95% intervals. The field is that on the line itself, so stations to its side may rightly differ from it.</source>
        <translation>Відрізки та смуги — довірчі інтервали 95%. Поле показано на самій лінії, тому станції збоку від неї можуть закономірно від нього відрізнятися.</translation>
    </message>
    <message>
        <source>field</source>
        <translation>поле</translation>
    </message>
    <message>
        <source>Velocity file to strain map</source>
        <translation>Від файлу швидкостей до карти деформацій</translation>
    </message>
    <message>
        <source>Imports a file of GNSS velocities, takes the rotation of a plate or of the stable stations off them, and prints their arrows over the strain rate.</source>
        <translation>Імпортує файл швидкостей ГНСС, віднімає від них обертання плити або стабільних станцій і друкує їхні стрілки на тлі швидкості деформації.</translation>
    </message>
    <message>
        <source>it gives a text</source>
        <translation>вираз повертає текст</translation>
    </message>
    <message>
        <source>{name} is no condition: {cause}. Give one such as {example}.</source>
        <translation>{name} не є умовою: {cause}. Задайте умову на зразок {example}.</translation>
    </message>
    <message>
        <source>in the legend&apos;s unit</source>
        <translation>в одиницях легенди</translation>
    </message>
    <message>
        <source>Isoline interval, {unit}</source>
        <translation>Інтервал ізоліній, {unit}</translation>
    </message>
    <message>
        <source>Breaks between the bands, {unit}</source>
        <translation>Межі між смугами, {unit}</translation>
    </message>
    <message>
        <source>From low to high: the name of one in QGIS&apos;s style library, such as Spectral, or colours such as #2166ac, white, #b2182b. A minus sign first reverses it. Empty: blue to red, or yellow to red for what has no sign.</source>
        <translation>Від низьких до високих: назва з бібліотеки стилів QGIS, як-от Spectral, або кольори на зразок #2166ac, white, #b2182b. Мінус на початку обертає його. Порожньо: від синього до червоного, а для величин без знака — від жовтого до червоного.</translation>
    </message>
    <message>
        <source>Its rates are along a radar&apos;s line of sight: map the field v_los, or turn two tracks into up and east first.</source>
        <translation>Його швидкості задано вздовж лінії візування радара: картографуйте поле v_los або спершу обчисліть за двома треками вертикальну й східну швидкості.</translation>
    </message>
    <message>
        <source>Its velocities are horizontal: use &apos;Horizontal movement map&apos;.</source>
        <translation>Його швидкості горизонтальні: скористайтеся інструментом «Карта горизонтальних рухів».</translation>
    </message>
    <message>
        <source>It has east velocities: choose the field ve.</source>
        <translation>Він містить східні швидкості: виберіть поле ve.</translation>
    </message>
    <message>
        <source>{layer} has no values in &apos;{field}&apos;. {remedy}</source>
        <translation>Шар {layer} не має значень у полі '{field}'. {remedy}</translation>
    </message>
    <message>
        <source>Length over which strain is taken, km</source>
        <translation>Довжина бази обчислення деформацій, км</translation>
    </message>
    <message>
        <source>Gross outliers left out</source>
        <translation>Кількість пропущених грубих викидів</translation>
    </message>
    <message>
        <source>Lines across which the velocity may jump, as at a creeping fault. Their slip does not count as strain. A locked fault needs no line.</source>
        <translation>Лінії, на яких швидкість може змінюватися стрибком, як на розломі з крипом. Зміщення по них не вважається деформацією. Для замкненого розлому лінія не потрібна.</translation>
    </message>
    <message>
        <source>Velocities are differenced across this length. A longer one gives a smoother map with smaller errors. Empty: the usual distance from a station to its third neighbour.</source>
        <translation>На цій відстані беруться різниці швидкостей. Довша база дає гладшу карту з меншими похибками. Порожньо: типова відстань від станції до третьої найближчої.</translation>
    </message>
    <message>
        <source>Keep gross outliers</source>
        <translation>Зберігати грубі викиди</translation>
    </message>
    <message>
        <source>Off: a lone station that its neighbours contradict by some 7σ is left out and named.</source>
        <translation>Вимкнено: поодинока станція, що розходиться із сусідніми приблизно на 7σ, пропускається, а її назва повідомляється.</translation>
    </message>
    <message>
        <source>{layer} has {count} lines. Give from 1 to {most}.</source>
        <translation>Кількість ліній у шарі {layer}: {count}. Задайте від 1 до {most}.</translation>
    </message>
    <message>
        <source>Line {number}</source>
        <translation>Лінія {number}</translation>
    </message>
    <message>
        <source>{layer}, {id}: it has no length, or is not on the Earth. Draw it again.</source>
        <translation>{layer}, {id}: лінія має нульову довжину або лежить поза Землею. Накресліть її знову.</translation>
    </message>
    <message>
        <source>{name} must have the bands {bands}, and {layer} has {count}. Choose another.</source>
        <translation>Растр {name} повинен мати канали {bands}, а кількість каналів шару {layer} — {count}. Виберіть інший.</translation>
    </message>
    <message>
        <source>{layer} has no values along the line.</source>
        <translation>Шар {layer} не має значень уздовж лінії.</translation>
    </message>
    <message>
        <source>East velocity field</source>
        <translation>Поле зі східною швидкістю</translation>
    </message>
    <message>
        <source>North velocity field</source>
        <translation>Поле з північною швидкістю</translation>
    </message>
    <message>
        <source>East standard deviation field</source>
        <translation>Поле із СКП східної швидкості</translation>
    </message>
    <message>
        <source>North standard deviation field</source>
        <translation>Поле із СКП північної швидкості</translation>
    </message>
    <message>
        <source>East-north correlation field</source>
        <translation>Поле з кореляцією східної й північної швидкостей</translation>
    </message>
    <message>
        <source>Points in any CRS with ve and vn, true east and north in mm/yr, and perhaps se, sn and corr, as &apos;Import station velocities&apos; writes them.</source>
        <translation>Точки в будь-якій СК з ve і vn (на істинні схід і північ, у мм/рік) та, за наявності, se, sn і corr, як їх записує «Імпорт швидкостей станцій».</translation>
    </message>
    <message>
        <source>Empty: {field}.</source>
        <translation>Порожньо: {field}.</translation>
    </message>
    <message>
        <source>Stations over 3.4σ from the rotation are always flagged; this refits it without them.</source>
        <translation>Станції, що відхиляються від обертання більш ніж на 3.4σ, позначаються завжди; цей параметр оцінює обертання заново без них.</translation>
    </message>
    <message>
        <source>Leave outliers out</source>
        <translation>Пропускати викиди</translation>
    </message>
    <message>
        <source>{layer} has no station with both &apos;{east}&apos; and &apos;{north}&apos;. Import a file that has them, or choose the fields in the advanced parameters. It has: {names}.</source>
        <translation>У шарі {layer} немає станцій, що мають і '{east}', і '{north}'. Імпортуйте файл, який їх містить, або виберіть поля в додаткових параметрах. Наявні поля: {names}.</translation>
    </message>
    <message>
        <source>{layer} mixes the frames {frames}. Join them with &apos;Align velocities&apos;.</source>
        <translation>У шарі {layer} змішано системи відліку {frames}. Об’єднайте їх інструментом «Узгодження швидкостей».</translation>
    </message>
    <message>
        <source>Largest distance at one site, m</source>
        <translation>Радіус збігу пунктів, м</translation>
    </message>
    <message>
        <source>The plates&apos; rotations are for velocities in an ITRF, but these are in &apos;{frame}&apos;.</source>
        <translation>Обертання плит задано для швидкостей в ITRF, а ці подано в системі «{frame}».</translation>
    </message>
    <message>
        <source>Automatic: removed where it is four times the movement that it leaves, in a network over 10 km across. Strain is the same either way.</source>
        <translation>Автоматично: вилучається, якщо воно вчетверо перевищує залишковий рух, а мережа ширша за 10 км. Деформації від цього не залежать.</translation>
    </message>
    <message>
        <source>Velocity of the reference arrow, mm/yr</source>
        <translation>Швидкість масштабної стрілки, мм/рік</translation>
    </message>
    <message>
        <source>It is 10 mm long. Give it to make several maps alike. Empty: a round rate that suits the arrows.</source>
        <translation>Її довжина 10 мм. Задайте, щоб кілька карт мали однаковий масштаб стрілок. Порожньо: кругле значення, що пасує до стрілок.</translation>
    </message>
    <message>
        <source>The stations&apos; mean rotation, {pole} or some {speed} mm/yr here, is removed.</source>
        <translation>Вилучено середнє обертання станцій: {pole}, тут це близько {speed} мм/рік.</translation>
    </message>
    <message>
        <source>The two solutions share too few sites within {distance:g} m: {count}, where {least} are needed. Check their CRSs; if the coordinates are rounded, allow a larger distance.</source>
        <translation>Спільних пунктів двох розв’язків у межах {distance:g} м: {count}, а потрібно щонайменше {least}. Перевірте їхні СК; якщо координати округлено, збільште відстань.</translation>
    </message>
    <message>
        <source>The field predicts the stations no better than one rigid rotation, which misses them by {rigid:.2f} mm/yr. They show no pattern of strain: do not interpret it.</source>
        <translation>Поле прогнозує швидкості станцій не краще за одне жорстке обертання, яке помиляється на {rigid:.2f} мм/рік. Картини деформацій вони не показують: не інтерпретуйте її.</translation>
    </message>
    <message>
        <source>Strain is taken across {length}.</source>
        <translation>Деформації обчислено на базі {length}.</translation>
    </message>
    <message>
        <source>{id} ({speed} mm/yr)</source>
        <translation>{id} ({speed} мм/рік)</translation>
    </message>
    <message>
        <source>Left out for moving on their own: {ids}.</source>
        <translation>Вилучено як такі, що рухаються відокремлено: {ids}.</translation>
    </message>
    <message>
        <source>The rotation is uncertain by up to {error} mm/yr at {id}, far more than the stations&apos; own errors, which do not include that. Fit it to stations that are spread more widely.</source>
        <translation>Похибка обертання сягає {error} мм/рік на станції {id}: це набагато більше за власні похибки станцій, до яких вона не входить. Визначте його за станціями, розташованими ширше.</translation>
    </message>
    <message>
        <source>Dotted lines mark its bends. A step there comes from its turning, not from the ground.</source>
        <translation>Пунктиром позначено злами лінії. Стрибок там спричинено її поворотом, а не рухом земної поверхні.</translation>
    </message>
    <message>
        <source>{layer} has no vertical velocities in &apos;vu&apos;. Colour the map by another quantity.</source>
        <translation>У шарі {layer} немає вертикальних швидкостей у полі «vu». Виберіть для розфарбування карти іншу величину.</translation>
    </message>
    <message>
        <source>The stations differ from the velocity raster by some {shift} mm/yr throughout. Check that both are in one frame.</source>
        <translation>Швидкості станцій усюди відрізняються від растра швидкостей приблизно на {shift} мм/рік. Перевірте, що вони в одній системі відліку.</translation>
    </message>
</context>
</TS>
