import csszyx from 'csszyx/webpack';
import HtmlPlugin from 'html-webpack-plugin';
import ExtractPlugin from 'mini-css-extract-plugin';

export default {
  entry: './src/main.tsx',
  resolve: { extensions: ['.tsx', '.ts', '.js'] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: 'esbuild-loader' },
      { test: /\.css$/, use: [ExtractPlugin.loader, 'css-loader', 'postcss-loader'] },
    ],
  },
  plugins: [csszyx(), new ExtractPlugin(), new HtmlPlugin({ title: 'csszyx on webpack' })],
  devServer: { host: 'localhost' },
};
