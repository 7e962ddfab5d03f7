export const GLU_FALSE = 0;
export const GLU_TRUE = 1;

export const GLU_SMOOTH = 100000;
export const GLU_FLAT = 100001;
export const GLU_NONE = 100002;
export const GLU_POINT = 100010;
export const GLU_LINE = 100011;
export const GLU_FILL = 100012;
export const GLU_SILHOUETTE = 100013;
export const GLU_OUTSIDE = 100020;
export const GLU_INSIDE = 100021;

export const GLU_BEGIN = 100100;
export const GLU_VERTEX = 100101;
export const GLU_END = 100102;
export const GLU_ERROR = 100103;
export const GLU_EDGE_FLAG = 100104;
export const GLU_TESS_BEGIN = 100100;
export const GLU_TESS_VERTEX = 100101;
export const GLU_TESS_END = 100102;
export const GLU_TESS_ERROR = 100103;
export const GLU_TESS_EDGE_FLAG = 100104;
export const GLU_TESS_COMBINE = 100105;
export const GLU_TESS_BEGIN_DATA = 100106;
export const GLU_TESS_VERTEX_DATA = 100107;
export const GLU_TESS_END_DATA = 100108;
export const GLU_TESS_ERROR_DATA = 100109;
export const GLU_TESS_EDGE_FLAG_DATA = 100110;
export const GLU_TESS_COMBINE_DATA = 100111;

export const GLU_TESS_WINDING_ODD = 100130;
export const GLU_TESS_WINDING_NONZERO = 100131;
export const GLU_TESS_WINDING_POSITIVE = 100132;
export const GLU_TESS_WINDING_NEGATIVE = 100133;
export const GLU_TESS_WINDING_ABS_GEQ_TWO = 100134;
export const GLU_TESS_WINDING_RULE = 100140;
export const GLU_TESS_BOUNDARY_ONLY = 100141;
export const GLU_TESS_TOLERANCE = 100142;

export const GLU_TESS_NEED_COMBINE_CALLBACK = 100156;
