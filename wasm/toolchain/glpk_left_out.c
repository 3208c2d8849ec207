// Stands in for the parts of GLPK that only a setting switches on, and that core/lp never does. The linker
// cannot know that. To use one, delete its lines here and add its files to BuildGLPK.cmake.
#include "env.h"
#include "ios.h"
#include "npp.h"
#include "scfint.h"

#define LEFT_OUT(declaration)                           \
  declaration {                                         \
    xerror("%s is left out of this build\n", __func__); \
    __builtin_unreachable();                            \
  }

// The presolver, and the scaling that follows it.
LEFT_OUT(NPP* npp_create_wksp(void))
LEFT_OUT(void npp_load_prob(NPP* npp, glp_prob* problem, int names, int solution, int scaling))
LEFT_OUT(int npp_simplex(NPP* npp, const glp_smcp* settings))
LEFT_OUT(int npp_integer(NPP* npp, const glp_iocp* settings))
LEFT_OUT(void npp_build_prob(NPP* npp, glp_prob* problem))
LEFT_OUT(void npp_postprocess(NPP* npp, glp_prob* problem))
LEFT_OUT(void npp_unload_sol(NPP* npp, glp_prob* problem))
LEFT_OUT(void npp_delete_wksp(NPP* npp))
LEFT_OUT(void glp_scale_prob(glp_prob* problem, int flags))

// Schur-complement updates of the basis: the default is Forrest–Tomlin.
LEFT_OUT(SCFINT* scfint_create(int type))
LEFT_OUT(int scfint_factorize(SCFINT* basis, int n, int (*column)(void*, int, int[], double[]), void* info))
LEFT_OUT(int scfint_update(SCFINT* basis, int method, int j, int length, const int rows[],
                           const double values[]))
LEFT_OUT(void scfint_ftran(SCFINT* basis, double x[]))
LEFT_OUT(void scfint_btran(SCFINT* basis, double x[]))
LEFT_OUT(double scfint_estimate(SCFINT* basis))
LEFT_OUT(void scfint_delete(SCFINT* basis))

// Gomory, mixed-integer rounding and clique cuts.
LEFT_OUT(int glp_gmi_gen(glp_prob* problem, glp_prob* pool, int most))
LEFT_OUT(glp_mir* glp_mir_init(glp_prob* problem))
LEFT_OUT(int glp_mir_gen(glp_prob* problem, glp_mir* generator, glp_prob* pool))
LEFT_OUT(void glp_mir_free(glp_mir* generator))
LEFT_OUT(glp_cfg* glp_cfg_init(glp_prob* problem))
LEFT_OUT(int glp_clq_cut(glp_prob* problem, glp_cfg* graph, int columns[], double values[]))
LEFT_OUT(void glp_cfg_free(glp_cfg* graph))

// The feasibility pump and proximity search.
LEFT_OUT(void ios_feas_pump(glp_tree* tree))
LEFT_OUT(void ios_proxy_heur(glp_tree* tree))

// Writing a file, which would bring in zlib.
LEFT_OUT(int glp_write_mip(glp_prob* problem, const char* path))
