import type { GroupRow } from '../../api';
import { COLOR_ATTACHMENTS, COLOR_FORMATS, COUNTED_FORMATS, TABLE_FORMATS } from './formats';
import * as state from './state-variables';

/** The enums of pixel rectangles, the imaging subset and the choice of buffers. */
// prettier-ignore
export const pixelGroups: Record<string, GroupRow> = {
  AccumOperation: { members: ['ACCUM', 'LOAD', 'RETURN', 'MULT', 'ADD'], uses: ['Accum.op'] },
  ColorFormat: {
    members: COLOR_FORMATS,
    uses: [
      'ColorSubTable.format', 'ColorTable.format', 'ConvolutionFilter1D.format',
      'ConvolutionFilter2D.format', 'GetColorTable.format', 'GetConvolutionFilter.format',
      'GetHistogram.format', 'GetMinmax.format', 'GetSeparableFilter.format',
      'SeparableFilter2D.format',
    ],
  },
  ColorTableOrProxy: {
    members: [
      'COLOR_TABLE', 'POST_CONVOLUTION_COLOR_TABLE', 'POST_COLOR_MATRIX_COLOR_TABLE',
      'PROXY_COLOR_TABLE', 'PROXY_POST_CONVOLUTION_COLOR_TABLE',
      'PROXY_POST_COLOR_MATRIX_COLOR_TABLE',
    ],
    uses: ['ColorTable.target', 'GetColorTableParameter.target'],
  },
  ColorTableParameter: {
    members: ['COLOR_TABLE_SCALE', 'COLOR_TABLE_BIAS'],
    counts: { COLOR_TABLE_SCALE: 4, COLOR_TABLE_BIAS: 4 },
    uses: ['ColorTableParameter.pname'],
  },
  ColorTableQuery: {
    members: [
      'COLOR_TABLE_SCALE', 'COLOR_TABLE_BIAS', 'COLOR_TABLE_FORMAT', 'COLOR_TABLE_WIDTH',
      'COLOR_TABLE_INTENSITY_SIZE', 'COLOR_TABLE_RED_SIZE', 'COLOR_TABLE_GREEN_SIZE',
      'COLOR_TABLE_BLUE_SIZE', 'COLOR_TABLE_ALPHA_SIZE', 'COLOR_TABLE_LUMINANCE_SIZE',
    ],
    counts: { COLOR_TABLE_SCALE: 4, COLOR_TABLE_BIAS: 4 },
    uses: ['GetColorTableParameter.pname'],
  },
  ColorTableTarget: {
    members: ['COLOR_TABLE', 'POST_CONVOLUTION_COLOR_TABLE', 'POST_COLOR_MATRIX_COLOR_TABLE'],
    uses: [
      'ColorSubTable.target', 'ColorTableParameter.target', 'CopyColorSubTable.target',
      'CopyColorTable.target', 'GetColorTable.target',
    ],
  },
  Convolution1DTarget: {
    members: ['CONVOLUTION_1D'],
    uses: ['ConvolutionFilter1D.target', 'CopyConvolutionFilter1D.target'],
  },
  Convolution2DTarget: {
    members: ['CONVOLUTION_2D'],
    uses: ['ConvolutionFilter2D.target', 'CopyConvolutionFilter2D.target'],
  },
  ConvolutionFilterTarget: {
    members: ['CONVOLUTION_1D', 'CONVOLUTION_2D'],
    uses: ['GetConvolutionFilter.target'],
  },
  ConvolutionParameter: {
    members: [
      'CONVOLUTION_BORDER_MODE', 'CONVOLUTION_BORDER_COLOR', 'CONVOLUTION_FILTER_SCALE',
      'CONVOLUTION_FILTER_BIAS',
    ],
    counts: {
      CONVOLUTION_BORDER_COLOR: 4, CONVOLUTION_FILTER_SCALE: 4, CONVOLUTION_FILTER_BIAS: 4,
    },
    uses: ['ConvolutionParameterfv.pname', 'ConvolutionParameteriv.pname'],
  },
  ConvolutionQuery: {
    members: [
      'CONVOLUTION_BORDER_MODE', 'CONVOLUTION_BORDER_COLOR', 'CONVOLUTION_FILTER_SCALE',
      'CONVOLUTION_FILTER_BIAS', 'CONVOLUTION_FORMAT', 'CONVOLUTION_WIDTH', 'CONVOLUTION_HEIGHT',
      'MAX_CONVOLUTION_WIDTH', 'MAX_CONVOLUTION_HEIGHT',
    ],
    counts: {
      CONVOLUTION_BORDER_COLOR: 4, CONVOLUTION_FILTER_SCALE: 4, CONVOLUTION_FILTER_BIAS: 4,
    },
    uses: ['GetConvolutionParameter.pname'],
  },
  ConvolutionScalar: {
    members: ['CONVOLUTION_BORDER_MODE'],
    uses: ['ConvolutionParameterf.pname', 'ConvolutionParameteri.pname'],
  },
  ConvolutionTarget: {
    members: ['CONVOLUTION_1D', 'CONVOLUTION_2D', 'SEPARABLE_2D'],
    uses: ['ConvolutionParameter.target', 'GetConvolutionParameter.target'],
  },
  CopyType: { members: ['COLOR', 'DEPTH', 'STENCIL', 'DEPTH_STENCIL'], uses: ['CopyPixels.type'] },
  CountedFormat: {
    members: COUNTED_FORMATS,
    uses: ['Histogram.internalformat', 'Minmax.internalformat'],
  },
  DrawBufferMode: {
    members: [
      'NONE', 'FRONT_AND_BACK', 'FRONT', 'FRONT_LEFT', 'FRONT_RIGHT', 'BACK', 'BACK_LEFT',
      'BACK_RIGHT', 'LEFT', 'RIGHT', 'AUX0', 'AUX1', 'AUX2', 'AUX3', ...COLOR_ATTACHMENTS,
    ],
    uses: ['DrawBuffer.buf'],
  },
  HistogramOrProxy: {
    members: ['HISTOGRAM', 'PROXY_HISTOGRAM'],
    uses: ['GetHistogramParameter.target', 'Histogram.target'],
  },
  HistogramQuery: {
    members: [
      'HISTOGRAM_WIDTH', 'HISTOGRAM_FORMAT', 'HISTOGRAM_SINK', 'HISTOGRAM_RED_SIZE',
      'HISTOGRAM_GREEN_SIZE', 'HISTOGRAM_BLUE_SIZE', 'HISTOGRAM_ALPHA_SIZE',
      'HISTOGRAM_LUMINANCE_SIZE',
    ],
    uses: ['GetHistogramParameter.pname'],
  },
  HistogramTarget: {
    members: ['HISTOGRAM'],
    uses: ['GetHistogram.target', 'ResetHistogram.target'],
  },
  MinmaxQuery: { members: ['MINMAX_FORMAT', 'MINMAX_SINK'], uses: ['GetMinmaxParameter.pname'] },
  MinmaxTarget: {
    members: ['MINMAX'],
    uses: ['GetMinmax.target', 'GetMinmaxParameter.target', 'Minmax.target', 'ResetMinmax.target'],
  },
  PixelFormat: {
    members: [...COLOR_FORMATS, 'COLOR_INDEX', 'STENCIL_INDEX', 'DEPTH_COMPONENT', 'DEPTH_STENCIL'],
    uses: ['DrawPixels.format', 'ReadPixels.format'],
  },
  PixelMapName: {
    members: [
      'PIXEL_MAP_I_TO_I', 'PIXEL_MAP_S_TO_S', 'PIXEL_MAP_R_TO_R', 'PIXEL_MAP_G_TO_G',
      'PIXEL_MAP_B_TO_B', 'PIXEL_MAP_A_TO_A', 'PIXEL_MAP_I_TO_R', 'PIXEL_MAP_I_TO_G',
      'PIXEL_MAP_I_TO_B', 'PIXEL_MAP_I_TO_A',
    ],
    uses: ['GetPixelMap.map', 'PixelMap.map'],
  },
  PixelStoreParameter: { members: state.PIXEL_STORE, uses: ['PixelStore.pname'] },
  PixelTransferParameter: { members: state.PIXEL_TRANSFER, uses: ['PixelTransfer.pname'] },
  PixelType: {
    members: [
      'BYTE', 'SHORT', 'INT', 'UNSIGNED_BYTE', 'UNSIGNED_SHORT', 'UNSIGNED_INT', 'FLOAT', 'BITMAP',
      'UNSIGNED_BYTE_3_3_2', 'UNSIGNED_BYTE_2_3_3_REV', 'UNSIGNED_SHORT_5_6_5',
      'UNSIGNED_SHORT_5_5_5_1', 'UNSIGNED_SHORT_1_5_5_5_REV', 'UNSIGNED_SHORT_5_6_5_REV',
      'UNSIGNED_SHORT_4_4_4_4', 'UNSIGNED_SHORT_4_4_4_4_REV', 'UNSIGNED_INT_8_8_8_8',
      'UNSIGNED_INT_10_10_10_2', 'UNSIGNED_INT_2_10_10_10_REV', 'UNSIGNED_INT_8_8_8_8_REV',
      'UNSIGNED_INT_24_8',
    ],
    uses: [
      'ColorSubTable.type', 'ColorTable.type', 'ConvolutionFilter1D.type',
      'ConvolutionFilter2D.type', 'DrawPixels.type', 'GetColorTable.type',
      'GetConvolutionFilter.type', 'GetHistogram.type', 'GetMinmax.type', 'GetSeparableFilter.type',
      'GetTexImage.type', 'ReadPixels.type', 'SeparableFilter2D.type', 'TexImage1D.type',
      'TexImage2D.type', 'TexImage3D.type', 'TexSubImage1D.type', 'TexSubImage2D.type',
      'TexSubImage3D.type',
    ],
  },
  ReadBufferMode: {
    members: [
      'FRONT', 'FRONT_LEFT', 'FRONT_RIGHT', 'BACK', 'BACK_LEFT', 'BACK_RIGHT', 'LEFT', 'RIGHT',
      'AUX0', 'AUX1', 'AUX2', 'AUX3', 'FRONT_AND_BACK', 'NONE', ...COLOR_ATTACHMENTS,
    ],
    uses: ['ReadBuffer.src'],
  },
  SeparableTarget: {
    members: ['SEPARABLE_2D'],
    uses: ['GetSeparableFilter.target', 'SeparableFilter2D.target'],
  },
  TableFormat: {
    members: TABLE_FORMATS,
    uses: [
      'ColorTable.internalformat', 'ConvolutionFilter1D.internalformat',
      'ConvolutionFilter2D.internalformat', 'CopyColorTable.internalformat',
      'CopyConvolutionFilter1D.internalformat', 'CopyConvolutionFilter2D.internalformat',
      'SeparableFilter2D.internalformat',
    ],
  },
};
