import {
  BarController,
  BarElement,
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  SubTitle,
  Title,
} from 'chart.js';
import annotation from 'chartjs-plugin-annotation';

Chart.register(BarController, BarElement, LineController, LineElement, PointElement, LinearScale, LogarithmicScale);
Chart.register(Filler, Legend, Title, SubTitle, annotation);

/** Chart.js with the parts that `chartConfiguration` relies on. It draws on a browser's canvas and on Node's. */
export { Chart };
